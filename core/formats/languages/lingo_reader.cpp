#include <utility>

#include "core/formats/languages/formula.hpp"
#include "core/formats/languages/readers.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

constexpr Dialect lingo{"!", false, "_@", "_@", ';'};

class LingoReader {
 public:
  explicit LingoReader(std::string_view text) : in_(text, 0, lingo) {}

  Reading read() {
    if (in_.at_word(" model ") && in_.after().at(":")) in_ = in_.after().after();
    while (!in_.at(Scanner::Kind::end) && !in_.at_word(" end ")) {
      if (in_.take(";")) continue;
      statement();
      if (!in_.at(";") && !in_.peek().starts_line && !in_.at(Scanner::Kind::end)) in_.fail("a semicolon");
    }
    in_.take();
    in_.take(";");
    if (!in_.at(Scanner::Kind::end)) throw InputError(in_.peek().span, "nothing may follow END");
    if (!has_objective_)
      throw InputError(in_.previous(), "there is no objective: one statement must begin with MAX = or MIN =");
    warn_of_long_comments();
    drop_infinite_sides(builder_);
    return builder_.finish(ProblemBuilder::Order::by_subscript);
  }

 private:
  void statement() {
    if (in_.at_word(" sets data calc init ") && in_.after().at(":"))
      refuse_unread(in_.peek().span, "sets, data and sums of LINGO");
    if (in_.at_word(" title ")) {
      const std::string line = in_.take_line();
      builder_.problem().title = trimmed(line.substr(0, line.find(';')));
      return;
    }
    std::string label;
    if (in_.take("[")) {
      label = in_.at(Scanner::Kind::number) ? in_.take().text : in_.take_name().text;
      if (!in_.take("]")) in_.fail("a closing bracket");
    }
    if (in_.at_word(" @free @bnd @gin @bin ")) return read_domain();
    if (!in_.at_word(" max min ")) return read_formula_row(in_, formulas_, builder_, label);
    if (std::exchange(has_objective_, true))
      throw InputError(in_.peek().span, "there is an objective already, and a problem has only one");
    builder_.problem().sense = in_.word() == "max" ? Sense::maximise : Sense::minimise;
    builder_.problem().objective_name = label;
    in_.take();
    if (!in_.at(Scanner::Kind::relation) || in_.take_relation() != Relation::equal)
      in_.fail("= after MAX or MIN");
    builder_.set_objective(formulas_.formula());
  }

  /// A comment runs to its semicolon, and people forget that.
  void warn_of_long_comments() {
    const std::string_view text = in_.source();
    for (std::size_t at = 0; (at = text.find('!', at)) != std::string_view::npos;) {
      const Span comment{at, std::min(text.find(';', at), text.size())};
      const std::string_view words = comment.in(text);
      if (words.find_first_of("<>=@", words.find('\n')) != std::string_view::npos)
        builder_.note(
            Severity::warning, comment,
            "in LINGO a comment ends only at a semicolon, so this one takes the next statement with it");
      at = comment.end;
    }
  }

  void read_domain() {
    const std::string function = in_.word();
    const Span span = in_.take().span;
    const auto expect = [&](const char* sign) {
      if (!in_.take(sign)) in_.fail(in_quotes(sign));
    };
    expect("(");
    if (function == "@bnd") {
      const Rational lower = formulas_.constant();
      expect(",");
      const std::size_t j = variable(in_.take_name());
      expect(",");
      bounds_.set(j, Relation::at_least, lower, span);
      bounds_.set(j, Relation::at_most, formulas_.constant(), span);
    } else {
      const std::size_t j = variable(in_.take_name());
      if (function == "@free") bounds_.set_free(j, span);
      if (function == "@bin") bounds_.set_binary(j, span);
      if (function == "@gin") builder_.declare_integer(j, span);
    }
    expect(")");
  }

  /// LINGO does not tell capitals from small letters. The first spelling is kept.
  std::size_t variable(const Scanner::Item& name) {
    if (name.text.starts_with('@')) refuse_unread(name.span, "sets, sums and functions of LINGO");
    return builder_.variable(spellings_.emplace(lower_case(name.text), name.text).first->second, name.span);
  }

  Scanner in_;
  ProblemBuilder builder_;
  SolverBounds bounds_{builder_, SolverBounds::Winner::later};
  FormulaReader formulas_{in_, [this](const Scanner::Item& name) {
                            return Linear{{{variable(name), 1}}, 0};
                          }};
  std::unordered_map<std::string, std::string> spellings_;
  bool has_objective_ = false;
};

}  // namespace

Reading read_lingo(std::string_view text) { return LingoReader(text).read(); }

}  // namespace pivotlab
