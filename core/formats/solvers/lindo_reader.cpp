#include "core/formats/solvers/readers.hpp"
#include "core/formats/solvers/scanner.hpp"
#include "core/support/index.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

using Kind = Scanner::Kind;

constexpr Dialect lindo{"!", false, "_", "_.#$%&@'"};

bool at_subject_to(const Scanner& in) {
  return in.at_word(" st s.t. st. ") || (in.at_word(" subject such ") && in.after().at_word(" to that "));
}

bool at_keyword(const Scanner& in) {
  return in.at(Kind::end) || in.at_word(" end title ") || at_subject_to(in);
}

class LindoReader {
 public:
  LindoReader(std::string_view text, std::size_t from) : text_(text), in_(text, from, lindo) {}

  Reading read() {
    take_title();
    const bool maximises = in_.at_word(" max maximize maximise ");
    if (!maximises && !in_.at_word(" min minimize minimise ")) in_.fail("MAX or MIN");
    builder_.problem().sense = maximises ? Sense::maximise : Sense::minimise;
    in_.take();
    builder_.problem().objective_name = take_label();
    builder_.set_objective(read_sum());
    if (!at_subject_to(in_)) in_.fail("+, - or SUBJECT TO");
    if (in_.at_word(" subject such ")) in_.take();
    in_.take();
    while (!in_.at_word(" end ") && !in_.at(Kind::end)) {
      if (!take_title()) read_row();
    }
    if (in_.take().kind == Kind::end)
      builder_.note(Severity::warning, in_.previous(), "there is no END: the file may be cut off");
    while (!in_.at(Kind::end)) {
      if (!take_title()) read_declaration();
    }
    drop_infinite_sides(builder_);
    question_comments();
    return builder_.finish(ProblemBuilder::Order::by_subscript);
  }

 private:
  bool take_title() {
    if (!in_.at_word(" title ")) return false;
    builder_.problem().title = in_.take_line();
    return true;
  }

  /// LINDO's own listings number the rows: such a label is no name.
  std::string take_label() {
    if ((!in_.at(Kind::name) && !in_.at(Kind::number)) || !in_.after().at(")")) return "";
    std::string label = in_.take().text;
    in_.take();
    return label;
  }

  /// LINDO does not tell capitals from small letters. The first spelling is kept.
  std::size_t variable(Scanner::Item name) {
    const std::string written = name.text;
    name.text = spellings_.emplace(lower_case(written), written).first->second;
    const std::size_t j = solver_variable(name, builder_);
    if (written != name.text) {
      builder_.note_once(
          "case", Severity::note, name.span,
          "LINDO does not tell capitals from small letters, so " + written + " is " + name.text);
    }
    // Nobody writes one variable twice in a sum, in two spellings.
    if (in_this_sum_.emplace(j, written).first->second != written) builder_.call_unlikely();
    return j;
  }

  Linear read_sum() {
    in_this_sum_.clear();
    return read_signed_sum(in_, builder_, at_keyword,
                           [&](const Scanner::Item& name) { return variable(name); });
  }

  /// In CPLEX LP, "!cap: x <= 4" is a row.
  void question_comments() {
    for (const std::string& line :
         text_.find('!') == std::string_view::npos ? std::vector<std::string>() : split(text_, '\n')) {
      const std::size_t colon = line.find(':');
      if (line.starts_with('!') && colon < line.find(' ') &&
          line.find_first_of("<>=", colon) != std::string::npos)
        builder_.call_unlikely();
    }
  }

  void read_row() {
    const Scanner::Item first = in_.peek();
    const std::string name = take_label();
    Linear sum = read_sum();
    const Relation relation = in_.take_relation();
    sum.constant -= in_.take_signed_number();
    const Span span = first.span.through(in_.previous());
    if (has_row_ && !first.starts_line && name.empty() && first.text == "-" &&
        span.in(text_).find('\n') != std::string_view::npos) {
      throw InputError(
          first.span,
          "this has two readings, the start of a new row and more of the right-hand side before it");
    }
    has_row_ = true;
    add_solver_row(builder_, name, sum, relation, span);
  }

  void read_declaration() {
    if (in_.at_word(" qcp ")) refuse_feature(in_.peek().span, "quadratic terms");
    if (!in_.at_word(" free slb sub gin int inte integer ")) in_.fail("FREE, SLB, SUB, GIN, INT or TITLE");
    const std::string word = in_.word();
    const Span span = in_.take().span;
    const bool is_integer = word == "gin" || word.starts_with("int");
    const auto declare_integer = [&](std::size_t j) {
      word == "gin" ? builder_.declare_integer(j, span) : bounds_.set_binary(j, span);
    };
    if (is_integer && in_.at(Kind::number)) {
      const Rational first_few = in_.take_number();
      for (const auto j : up_to(builder_.problem().variables.size())) {
        if (static_cast<std::int64_t>(j) < first_few) declare_integer(j);
      }
      return;
    }
    in_this_sum_.clear();
    const Scanner::Item name = in_.take_name();
    if (!spellings_.contains(lower_case(name.text)))
      throw InputError(name.span, "the problem has no variable " + name.text);
    const std::size_t j = variable(name);
    if (is_integer) {
      declare_integer(j);
    } else if (word == "free") {
      bounds_.set_free(j, name.span);
    } else {
      bounds_.set(j, word == "slb" ? Relation::at_least : Relation::at_most, in_.take_signed_number(),
                  name.span);
    }
  }

  std::string_view text_;
  Scanner in_;
  ProblemBuilder builder_;
  SolverBounds bounds_{builder_, SolverBounds::Winner::later};
  std::map<std::size_t, std::string> in_this_sum_;
  std::unordered_map<std::string, std::string> spellings_;
  bool has_row_ = false;
};

}  // namespace

Reading read_lindo(std::string_view text, std::size_t from) { return LindoReader(text, from).read(); }

}  // namespace pivotlab
