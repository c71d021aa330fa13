#include "core/formats/solvers/portable.hpp"
#include "core/formats/solvers/readers.hpp"
#include "core/formats/solvers/scanner.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

using Kind = Scanner::Kind;

constexpr Dialect cplex{"\\", false, "_!\"#$%&?@`'{}|~", "_!\"#$%&()/,.;?@`'{}|~[]"};

/// Semi-continuous variables and ordered sets are refused only if the section holds any.
enum class Section { none, rows, bounds, integers, binaries, semi_continuous, ordered_sets, end };

/// Takes the heading that stands here. A heading begins its line, and is no label and no part of a row.
Section take_heading(Scanner& in, ProblemBuilder& builder) {
  if (in.at(Kind::end)) return Section::end;
  if (!in.peek().starts_line || !in.at(Kind::name)) return Section::none;
  Scanner ahead = in.after();
  const auto is_pair = [&](const char* first, const char* second) {
    return in.at_word(first) && ahead.at_word(second);
  };
  Section section = Section::none;
  if (is_pair(" subject ", " to ") || is_pair(" such ", " that ") || is_pair(" lazy ", " constraints ") ||
      is_pair(" user ", " cuts ")) {
    ahead.take();
    ahead.take(":");
    section = Section::rows;
  } else if (in.at_word(" semi ") && ahead.at("-") && ahead.after().at_word(" continuous ")) {
    ahead = ahead.after().after();
  } else if (ahead.at(":") || ahead.at(Kind::relation)) {
    return Section::none;
  }
  const bool has_company = section == Section::none && !ahead.peek().starts_line && !ahead.at(Kind::end);
  const bool is_indented = section == Section::none && in.source()[in.peek().span.begin - 1] != '\n';
  const bool is_term = has_company && ahead.at_sign() && !in.at_word(" st s.t. st. bounds bound ");
  const bool is_variable = is_term || ((has_company || is_indented) && builder.find_variable(in.peek().text));
  if (in.at_word(" st s.t. st. ")) section = Section::rows;
  if (in.at_word(" bounds bound ")) section = Section::bounds;
  if (in.at_word(" general generals gen integer integers int ")) section = Section::integers;
  if (in.at_word(" binary binaries bin ")) section = Section::binaries;
  if (in.at_word(" semi semis ")) section = Section::semi_continuous;
  if (in.at_word(" sos ")) section = Section::ordered_sets;
  if (in.at_word(" end ")) section = Section::end;
  if (section != Section::none && is_variable) builder.correct_misreading();
  if (section == Section::none || is_variable) return Section::none;
  in = ahead;
  return section;
}

class CplexReader {
 public:
  CplexReader(std::string_view text, std::size_t from) : text_(text), in_(text, from, cplex) {}

  Reading read() {
    read_title();
    read_objective();
    for (Section section = Section::none; section != Section::end;) {
      if (in_.at(Kind::end))
        builder_.note(Severity::warning, in_.previous(), "there is no End: the file may be cut off");
      if (const Section next = take_heading(in_, builder_); next != Section::none) {
        section = next;
      } else if (section == Section::none) {
        in_.fail("+, - or the heading Subject To");
      } else if (section == Section::rows) {
        read_row();
      } else if (section == Section::bounds) {
        read_bound();
      } else {
        read_declaration(section);
      }
    }
    if (!in_.at(Kind::end)) throw InputError(in_.peek().span, "nothing may follow End");
    warn_of_constant_in_comment();
    drop_infinite_sides(builder_);
    Reading reading = builder_.finish(ProblemBuilder::Order::by_subscript);
    undo_workarounds(reading, text_);
    return reading;
  }

 private:
  void read_title() {
    const std::string_view comments = text_.substr(0, in_.peek().span.begin);
    for (const std::string_view key : {"Problem name:", "Problem:"}) {
      const auto at = comments.find(key);
      if (at == std::string_view::npos) continue;
      std::string_view title = comments.substr(at + key.size(), comments.find('\n', at) - at - key.size());
      if (title.ends_with("*\\")) title.remove_suffix(2);
      builder_.problem().title = abridged(trimmed(title), name_limit);
    }
  }

  void warn_of_constant_in_comment() {
    constexpr std::string_view key = "\\* constant term = ";
    const std::size_t at = text_.find(key);
    if (at == std::string_view::npos) return;
    const Span number{at + key.size(), std::min(text_.find_first_of(" \n", at + key.size()), text_.size())};
    builder_.note(Severity::warning, {at, number.end},
                  "glpsol has put the objective's constant in this comment, so the optimum here lacks the " +
                      in_quotes(number.in(text_)) + ": to count it, write it as a term of the objective");
  }

  void read_declaration(Section section) {
    if (section == Section::semi_continuous) refuse_feature(in_.peek().span, "semi-continuous variables");
    if (section == Section::ordered_sets) refuse_feature(in_.peek().span, "special ordered sets (SOS)");
    const Scanner::Item name = in_.take_name();
    const std::size_t variable = solver_variable(name, builder_);
    section == Section::binaries ? bounds_.set_binary(variable, name.span)
                                 : builder_.declare_integer(variable, name.span);
  }

  std::string take_label() {
    if (!in_.at(Kind::name) || !in_.after().at(":")) return "";
    std::string label = in_.take().text;
    in_.take();
    return label;
  }

  Linear read_sum() {
    const auto stops = [this](const Scanner& in) {
      if (!in.peek().starts_line) return in.at(Kind::end);
      Scanner ahead = in;
      return take_heading(ahead, builder_) != Section::none || (in.at(Kind::name) && in.after().at(":"));
    };
    return read_signed_sum(in_, builder_, stops,
                           [&](const Scanner::Item& name) { return solver_variable(name, builder_); });
  }

  void read_objective() {
    const bool maximises = in_.at_word(" max maximize maximise maximum ");
    if (!maximises && !in_.at_word(" min minimize minimise minimum ")) in_.fail("Maximize or Minimize");
    builder_.problem().sense = maximises ? Sense::maximise : Sense::minimise;
    in_.take();
    builder_.problem().objective_name = take_label();
    builder_.set_objective(read_sum());
  }

  void read_row() {
    const Span start = in_.peek().span;
    const std::string name = take_label();
    const bool opens_with_infinity = in_.at_sign() && in_.after().at_infinity() &&
                                     in_.after().after().at(Kind::relation) &&
                                     !builder_.find_variable(in_.after().peek().text);
    Linear sum = opens_with_infinity ? Linear{{}, in_.take_signed_number()} : read_sum();
    const Relation relation = in_.take_relation();
    const bool is_two_sided = sum.is_constant() && relation != Relation::equal && two_sided_ahead();
    const Rational other_side = sum.constant;
    if (is_two_sided) {
      sum = read_sum();
      if (in_.take_relation() != relation)
        throw InputError(in_.previous(), "the two relations of a row must point the same way");
    }
    const Rational rhs = in_.take_signed_number();
    const Span span = start.through(in_.previous());
    if (in_.at("-") && in_.after().at(Kind::relation))
      refuse_feature(in_.peek().span, "indicator constraints");
    if (!in_.peek().starts_line && !in_.at(Kind::end) && !in_.after().at(":"))
      in_.fail("the end of the line, since a right-hand side is one number");
    if (is_two_sided) return builder_.add_two_sided_row(name, other_side, sum, relation, rhs, span);
    if (!unless_infinite(rhs) && relation == (rhs.sign() > 0 ? Relation::at_most : Relation::at_least)) {
      return builder_.note(Severity::note, span,
                           "this row has an infinite right-hand side, so it is left out");
    }
    sum.constant -= rhs;
    add_solver_row(builder_, name, sum, relation, span);
  }

  bool two_sided_ahead() const {
    Scanner ahead = in_;
    ahead.take_signs();
    if (ahead.at(Kind::number)) ahead.take();
    return ahead.at(Kind::name) && !ahead.peek().starts_line;
  }

  void read_bound() {
    std::optional<std::pair<Relation, Rational>> before;
    const bool names_variable =
        builder_.find_variable(in_.peek().text) && !in_.after().after().at(Kind::name);
    if (!in_.at(Kind::name) || (in_.at_infinity() && !names_variable && !in_.after().at_word(" free "))) {
      const Rational limit = in_.take_signed_number();
      before = {mirrored(in_.take_relation()), limit};
    }
    const Scanner::Item name = in_.take_name();
    const std::size_t variable = solver_variable(name, builder_);
    if (before) bounds_.set(variable, before->first, before->second, name.span);
    if (in_.at_word(" free ")) {
      in_.take();
      bounds_.set_free(variable, name.span);
    } else if (!before || in_.at(Kind::relation)) {
      const Relation relation = in_.take_relation();
      bounds_.set(variable, relation, in_.take_signed_number(), name.span);
      const Interval& bounds = builder_.bounds(variable);
      if (!before && relation == Relation::at_most && bounds.lower == Rational() && bounds.upper &&
          bounds.upper->sign() <= 0) {
        builder_.note(
            Severity::warning, name.span,
            "an upper bound leaves the lower bound at 0; to remove that, write -inf <= " + name.text);
      }
    }
  }

  std::string_view text_;
  Scanner in_;
  ProblemBuilder builder_;
  SolverBounds bounds_{builder_, SolverBounds::Winner::later};
};

}  // namespace

Reading read_cplex(std::string_view text, std::size_t from) { return CplexReader(text, from).read(); }

}  // namespace pivotlab
