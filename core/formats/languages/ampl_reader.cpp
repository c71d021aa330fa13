#include <utility>

#include "core/formats/languages/formula.hpp"
#include "core/formats/languages/readers.hpp"
#include "core/support/index.hpp"

namespace pivotlab {
namespace {

constexpr Dialect ampl{"#", true, "_", "_."};

class AmplReader {
 public:
  explicit AmplReader(std::string_view text) : in_(text, 0, ampl) {}

  Reading read() {
    while (!in_.at(Scanner::Kind::end)) {
      if (in_.take(";")) continue;
      statement();
      if (!in_.take(";") && !in_.at(Scanner::Kind::end)) in_.fail("a semicolon");
    }
    if (!has_objective_)
      throw InputError(in_.previous(),
                       "there is no objective: one statement must begin with maximize or minimize");
    note_free_variables();
    drop_infinite_sides(builder_);
    return builder_.finish(ProblemBuilder::Order::as_written);
  }

 private:
  void statement() {
    const bool is_label = in_.after().at(":");
    if (in_.at_word(" set ") && !is_label) refuse_unread(in_.peek().span, "sets and sums of AMPL");
    if (!is_label && in_.at_word(" solve display printf print option reset end data model expand "))
      return skip_command();
    if (!is_label && in_.at_word(" var param "))
      return in_.take().text == "var" ? read_variable() : read_parameter();
    if (!is_label && in_.at_word(" maximize minimize ")) return read_objective();
    if (in_.at_word(" subject subj ") && in_.after().at_word(" to ")) in_.take();
    if (in_.at_word(" to s.t. ")) in_.take();
    const std::string name = take_declared_name().text;
    if (!in_.take(":")) in_.fail("a colon after the name of the row");
    read_formula_row(in_, formulas_, builder_, name);
  }

  /// These do not change the problem.
  void skip_command() {
    for (bool in_quotes = false; !in_.at(Scanner::Kind::end) && (in_quotes || !in_.at(";"));)
      in_quotes = in_quotes != (in_.take().text == "\"");
  }

  Scanner::Item take_declared_name() {
    Scanner::Item name = in_.take_name();
    if (in_.at("{")) refuse_unread(name.span.through(in_.peek().span), "sets and sums of AMPL");
    return name;
  }

  void read_objective() {
    if (std::exchange(has_objective_, true))
      throw InputError(in_.peek().span, "there is an objective already, and a problem has only one");
    builder_.problem().sense = in_.word() == "maximize" ? Sense::maximise : Sense::minimise;
    in_.take();
    builder_.problem().objective_name = take_declared_name().text;
    if (!in_.take(":")) in_.fail("a colon after the name of the objective");
    builder_.set_objective(formulas_.formula());
  }

  void read_parameter() {
    const Scanner::Item name = take_declared_name();
    const bool has_value =
        in_.take(":") || in_.at_word(" default ") || in_.peek().relation == Relation::equal;
    if (in_.at(";") || !has_value)
      refuse_unread(name.span, "parameters that get their values from a data section");
    in_.take();
    parameters_[name.text] = formulas_.constant();
  }

  void read_variable() {
    const Scanner::Item name = take_declared_name();
    if (builder_.find_variable(name.text)) throw InputError(name.span, name.text + " is declared twice");
    const std::size_t j = builder_.variable(name.text, name.span);
    builder_.bounds(j) = {};
    while (!in_.at(";") && !in_.at(Scanner::Kind::end)) {
      const Span span = in_.peek().span;
      if (in_.at(Scanner::Kind::relation)) {
        const Relation relation = in_.take_relation();
        bounds_.set(j, relation, formulas_.constant(), span);
      } else if (in_.at_word(" integer binary ")) {
        in_.take().text == "binary" ? bounds_.set_binary(j, span) : builder_.declare_integer(j, span);
      } else if (in_.take(":")) {
        in_.take_relation();
        formulas_.constant();
        builder_.note(Severity::note, span,
                      "a starting value plays no part in the simplex method, and is left out");
      } else if (!in_.take(",")) {
        in_.fail("a bound, integer, binary or a semicolon");
      }
    }
  }

  Linear value_of(const Scanner::Item& name) {
    if (in_.at("{") || in_.at("["))
      refuse_unread(name.span.through(in_.peek().span), "sets and sums of AMPL");
    if (const auto j = builder_.find_variable(name.text)) return {{{*j, 1}}, 0};
    if (const auto found = parameters_.find(name.text); found != parameters_.end())
      return {{}, found->second};
    if (name.text == "Infinity") return {{}, Rational::power_of_ten(30)};
    throw InputError(name.span, name.text + " has not been declared with var or param");
  }

  void note_free_variables() {
    const auto& variables = builder_.problem().variables;
    for (const auto j : up_to(variables.size())) {
      if (variables[j].bounds.lower) continue;
      builder_.note_once("free", Severity::note, builder_.first_mention(j),
                         "in AMPL a variable with no lower bound may be negative");
    }
  }

  Scanner in_;
  ProblemBuilder builder_;
  SolverBounds bounds_{builder_, SolverBounds::Winner::tighter};
  FormulaReader formulas_{in_, [this](const Scanner::Item& name) { return value_of(name); }};
  std::map<std::string, Rational> parameters_;
  bool has_objective_ = false;
};

}  // namespace

Reading read_ampl(std::string_view text) { return AmplReader(text).read(); }

}  // namespace pivotlab
