#include "core/formats/solvers/portable.hpp"
#include "core/formats/solvers/readers.hpp"
#include "core/formats/solvers/scanner.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

using Kind = Scanner::Kind;

constexpr Dialect cplex{"\\", false, "_!\"#$%&?@`'{}|~", "_!\"#$%&()/,.;?@`'{}|~[]"};

enum class Section { none, rows, bounds, integers, binaries, end };

/// Takes the heading that stands here. A heading begins its line, and is no label and no part of a row.
Section take_heading(Scanner& in) {
  if (in.at(Kind::end)) return Section::end;
  if (!in.peek().starts_line || !in.at(Kind::name)) return Section::none;
  Scanner ahead = in.after();
  Section section = Section::none;
  if ((in.at_word(" subject ") && ahead.at_word(" to ")) ||
      (in.at_word(" such ") && ahead.at_word(" that "))) {
    ahead.take();
    ahead.take(":");
    section = Section::rows;
  } else if (ahead.at(":") || ahead.at(Kind::relation)) {
    return Section::none;
  }
  if (in.at_word(" st s.t. st. ")) section = Section::rows;
  if (in.at_word(" bounds bound ")) section = Section::bounds;
  if (in.at_word(" general generals gen integer integers int ")) section = Section::integers;
  if (in.at_word(" binary binaries bin ")) section = Section::binaries;
  if (in.at_word(" end ")) section = Section::end;
  if (in.at_word(" sos ")) refuse_feature(in.peek().span, "special ordered sets (SOS)");
  if (in.at_word(" semi semis ")) refuse_feature(in.peek().span, "semi-continuous variables");
  if (section != Section::none) in = ahead;
  return section;
}

bool at_heading(const Scanner& in) {
  if (!in.peek().starts_line && !in.at(Kind::end)) return false;
  Scanner ahead = in;
  return take_heading(ahead) != Section::none;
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
      if (const Section next = take_heading(in_); next != Section::none) {
        section = next;
      } else if (section == Section::none) {
        in_.fail("+, - or the heading Subject To");
      } else if (section == Section::rows) {
        read_row();
      } else if (section == Section::bounds) {
        read_bound();
      } else {
        const Scanner::Item name = in_.take_name();
        builder_.declare_integer(solver_variable(name, builder_), section == Section::binaries, name.span);
      }
    }
    if (!in_.at(Kind::end)) throw InputError(in_.peek().span, "nothing may follow End");
    Reading reading = builder_.finish(ProblemBuilder::Order::by_subscript);
    undo_workarounds(reading.problem, text_);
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

  std::string take_label() {
    if (!in_.at(Kind::name) || !in_.after().at(":")) return "";
    std::string label = in_.take().text;
    in_.take();
    return label;
  }

  Linear read_sum() {
    const auto stops = [](const Scanner& in) {
      return at_heading(in) || (in.at(Kind::name) && in.peek().starts_line && in.after().at(":"));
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
    Linear sum = read_sum();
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
    if (!in_.at(Kind::name) || in_.at_word(" inf infinity ")) {
      const Rational limit = in_.take_signed_number();
      before = {mirrored(in_.take_relation()), limit};
    }
    const Scanner::Item name = in_.take_name();
    const std::size_t variable = solver_variable(name, builder_);
    if (before) set_solver_bound(builder_, variable, before->first, before->second, name.span);
    if (in_.at_word(" free ")) {
      in_.take();
      builder_.bounds(variable) = {};
    } else if (!before || in_.at(Kind::relation)) {
      const Relation relation = in_.take_relation();
      set_solver_bound(builder_, variable, relation, in_.take_signed_number(), name.span);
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
};

}  // namespace

Reading read_cplex(std::string_view text, std::size_t from) { return CplexReader(text, from).read(); }

void set_solver_bound(ProblemBuilder& builder, std::size_t variable, Relation relation, const Rational& limit,
                      Span span) {
  const auto finite = unless_infinite(limit);
  if (!finite && relation != (limit.sign() > 0 ? Relation::at_most : Relation::at_least)) {
    throw InputError(span, "no number meets this infinite bound");
  }
  Interval& bounds = builder.bounds(variable);
  const bool repeats = (relation != Relation::at_least && bounds.upper) ||
                       (relation != Relation::at_most && bounds.lower && !bounds.lower->is_zero());
  if (repeats) builder.note(Severity::note, span, "this bound replaces an earlier one of the same kind");
  if (relation != Relation::at_most) bounds.lower = finite;
  if (relation != Relation::at_least) bounds.upper = finite;
}

}  // namespace pivotlab
