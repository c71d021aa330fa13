#include <array>

#include "core/formats/languages/arrays.hpp"
#include "core/formats/languages/readers.hpp"
#include "core/formats/limits.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/support/index.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

constexpr Dialect program{"#", false, "_", "_."};

/// In the order of linprog's arguments. SciPy has the pairs of bounds where MATLAB has `lower`.
enum class Argument { costs, inequalities, limits, equalities, targets, lower, upper };

/// The names that people give the arguments, in lower case and without underscores.
std::optional<Argument> argument_called(std::string name) {
  const bool is_capital = name == "A";
  std::erase(name, '_');
  name = is_capital ? "aub" : name == "a" ? "" : lower_case(name);
  constexpr std::array names = {" c f ", " aub aineq ", " b bub bineq ", " aeq ",
                                " beq ", " lb bounds ", " ub "};
  const auto at = position_if(
      names, [&](std::string_view list) { return list.find(" " + name + " ") != std::string::npos; });
  return at ? std::optional(static_cast<Argument>(*at)) : std::nullopt;
}

class LinprogReader {
 public:
  LinprogReader(std::string_view text, bool is_matlab)
      : is_matlab_(is_matlab), text_(without_comments_and_strings(text, is_matlab)), in_(text_, 0, program) {}

  Reading read() {
    while (!in_.at(Scanner::Kind::end)) {
      if (!in_.take(";") && !in_.take(",")) statement();
    }
    if (!call_) take_arguments_by_name();
    if (!arguments_.contains(Argument::costs))
      throw InputError(call_.value_or(Span()),
                       "linprog needs its costs, as the first argument or under the name c or f");
    warn_of_unused_matrices();
    set_variables();
    set_integers();
    add_rows(Argument::inequalities, Argument::limits, Relation::at_most);
    add_rows(Argument::equalities, Argument::targets, Relation::equal);
    is_matlab_ ? set_matlab_bounds() : set_scipy_bounds();
    drop_infinite_sides(builder_);
    return builder_.finish(ProblemBuilder::Order::as_written);
  }

 private:
  struct Given {
    Array array;
    Span span;
  };

  /// Moves past an expression, or with `whole_statement` past its commas too. Gives the call of linprog in
  /// it.
  std::optional<Scanner> skip(Scanner& in, bool whole_statement) const {
    std::optional<Scanner> call;
    int depth = 0;
    do {
      if (!call && in.peek().text.ends_with("linprog") && in.after().at("(")) call = in;
      depth += in.at("(") || in.at("[") || in.at("{") ? 1 : in.at(")") || in.at("]") || in.at("}") ? -1 : 0;
      in.take();
    } while (
        !in.at(Scanner::Kind::end) &&
        (depth > 0 || (whole_statement ? !in.peek().starts_line && !in.at(";") && !(is_matlab_ && in.at(","))
                                       : !in.at(",") && !in.at(")"))));
    return call;
  }

  static bool at_equals(const Scanner& in) {
    return in.at(Scanner::Kind::relation) && in.peek().relation == Relation::equal;
  }

  // What follows the call only looks at its result.
  void statement() {
    Scanner end = in_;
    const auto call = skip(end, true);
    const Span span = in_.peek().span.through(end.previous());
    if (call && call_) {
      builder_.note(Severity::warning, call->peek().span, "only the first call of linprog is read");
    } else if (call) {
      in_ = *call;
      read_call();
    } else if (!call_ && in_.at(Scanner::Kind::name) && at_equals(in_.after())) {
      assign(span);
    } else if (!call_) {
      pass_over(span);
    }
    in_ = end;
  }

  void assign(Span statement) {
    const std::string name = in_.take().text;
    in_.take();
    places_[name] = statement;
    try {
      Array value = read_range(in_);
      if (in_.peek().span.begin < statement.end) in_.fail("the end of the statement");
      bindings_.insert_or_assign(name, std::move(value));
    } catch (const InputError& error) {
      bindings_.insert_or_assign(name, error.diagnostic);
    }
  }

  void pass_over(Span statement) {
    if (in_.at_word(" for while if ")) refuse_unread(in_.peek().span, "loops and branches of a program");
    const std::string name = in_.peek().text.substr(0, in_.peek().text.find('.'));
    const bool is_harmless =
        in_.at_word(" import from print disp fprintf clc clear close format pkg def function end _ ");
    if (bindings_.contains(name) && in_.peek().span.end != statement.end) {
      bindings_[name] = Diagnostic{
          Severity::error, statement, "this change to " + name + " is not read: give the matrix whole", {}};
    } else if (!is_harmless && !bindings_.contains(name)) {
      builder_.note(Severity::warning, statement, "this statement is not read");
    }
  }

  void read_call() {
    call_ = in_.peek().span;

    const bool has_integers = in_.take().text.ends_with("intlinprog");
    in_.take();
    for (std::size_t k = 0; !in_.at(")"); ++k) {
      const bool is_named = in_.at(Scanner::Kind::name) && at_equals(in_.after());
      const std::size_t position = has_integers && k > 1 ? k - 1 : k;
      std::optional<Argument> argument;
      if (is_named) {
        const bool names_integers = in_.peek().text == "integrality";
        argument = argument_called(in_.take().text);
        in_.take();
        if (names_integers) read_integers();
      } else if (has_integers && k == 1) {
        read_integers();
      } else if (position < (is_matlab_ ? 7U : 6U)) {
        argument = static_cast<Argument>(position);
      }
      argument ? read_argument(*argument) : void(skip(in_, false));
      if (!in_.take(",") && !in_.at(")")) in_.fail("a comma or a closing bracket");
    }
  }

  /// An array, or MATLAB's "1:3".
  Array read_range(Scanner& in) const {
    Array first = ArrayReader(in, bindings_, is_matlab_).sum();
    if (!is_matlab_ || first.size() != 1 || !in.take(":")) return first;
    const Array last = ArrayReader(in, bindings_, is_matlab_).sum();
    if (last.size() != 1 || in.at(":") ||
        last.rows[0][0].value - first.rows[0][0].value > static_cast<std::int64_t>(variable_limit))
      in.fail("a range such as 1:3");
    Array range{{{}}};
    for (Rational k = first.rows[0][0].value; k <= last.rows[0][0].value; k += 1)
      range.rows[0].push_back({k});
    return range;
  }

  void read_integers() {
    Scanner ahead = in_;
    try {
      integers_.array = read_range(ahead);
      integers_.span = in_.peek().span.through(ahead.previous());
    } catch (const InputError& error) {
      builder_.note(Severity::warning, in_.peek().span,
                    formatted("which variables are integers cannot be read ({}), so this is only the linear "
                              "relaxation: list them in brackets",
                              error.what()));
    }
  }

  /// MATLAB lists their numbers. SciPy has 0 or 1 for each variable, or one for all.
  void set_integers() {
    const std::vector<Array::Entry> entries = integers_.array.entries();
    const std::size_t n = builder_.problem().variables.size();
    for (const auto k : up_to(is_matlab_ || entries.size() != 1 ? entries.size() : n)) {
      const Rational& entry = entries[std::min(k, entries.size() - 1)].value;
      const auto j =
          is_matlab_
              ? position_if(up_to(n),
                            [&](std::size_t one) { return entry == static_cast<std::int64_t>(one + 1); })
              : k;
      if (!is_matlab_ && entry.is_zero()) continue;
      if (j && *j < n && (is_matlab_ || entry == 1)) {
        builder_.declare_integer(*j, integers_.span);
      } else {
        builder_.note_once("no integer", Severity::warning, integers_.span,
                           "an entry here names no variable, or no plain integer one, and is left out: this "
                           "is a relaxation");
      }
    }
  }

  void read_argument(Argument argument) {
    const Span start = in_.peek().span;
    Array array = ArrayReader(in_, bindings_, is_matlab_).sum();
    const bool is_none = array.size() == 1 && array.rows[0][0].kind == Array::Entry::Kind::none;
    if (array.size() > 0 && !is_none)
      arguments_[argument] = {std::move(array), start.through(in_.previous())};
  }

  void take_arguments_by_name() {
    for (const auto& [name, place] : places_) {
      const auto argument = argument_called(name);
      if (!argument) continue;
      if (arguments_.contains(*argument))
        throw InputError(place, "another name has given this argument of linprog already");
      in_ = Scanner(std::string_view(text_).substr(0, place.begin + name.size()), place.begin, program);
      read_argument(*argument);
    }
  }

  /// A name that stands only once in the program has been given a value for nothing.
  void warn_of_unused_matrices() {
    std::map<std::string, std::size_t> mentions;
    for (Scanner all(text_, 0, program); !all.at(Scanner::Kind::end);) ++mentions[all.take().text];
    for (const auto& [name, place] : places_) {
      const auto* array = std::get_if<Array>(&bindings_.at(name));
      const bool is_used = mentions[name] > 1 || (!call_ && argument_called(name));
      if (!is_used && (array == nullptr ? !call_ : array->size() > 0))
        builder_.note(Severity::warning, place, name + " is not an argument of linprog, so it is left out");
    }
  }

  std::vector<Rational> finite_entries(const std::vector<Array::Entry>& entries, Span span) const {
    return mapped(entries, [&](const Array::Entry& entry) {
      if (entry.kind != Array::Entry::Kind::finite)
        throw InputError(span, "only a side or a bound can be infinite or None");
      return entry.value;
    });
  }

  static Rational side_of(const Array::Entry& entry, int open_side) {
    if (entry.kind == Array::Entry::Kind::finite) return entry.value;
    return Rational::power_of_ten(30) *
           (entry.kind == Array::Entry::Kind::none ? open_side : entry.value.sign());
  }

  void set_variables() {
    const auto& [costs, span] = arguments_[Argument::costs];
    if (costs.rows.size() > 1 && costs.columns() > 1) throw InputError(span, "the costs must be a vector");
    builder_.problem().sense = Sense::minimise;
    for (const Rational& cost : finite_entries(costs.entries(), span)) {
      const std::size_t j =
          builder_.variable("x" + std::to_string(builder_.problem().variables.size() + 1), span);
      builder_.problem().variables[j].cost = cost;
    }
    builder_.note(call_ ? Severity::note : Severity::warning, span,
                  formatted("this is read as {}'s linprog, which minimises, and whose variables are {} "
                            "unless they have bounds",
                            is_matlab_ ? "MATLAB" : "SciPy", is_matlab_ ? "free" : "non-negative"));
  }

  void add_rows(Argument left, Argument right, Relation relation) {
    if (!arguments_.contains(left) && !arguments_.contains(right)) return;
    const auto& [matrix, span] = arguments_[left];
    const std::vector<Array::Entry> sides = arguments_[right].array.entries();
    const std::size_t n = builder_.problem().variables.size();
    if (matrix.columns() != n || matrix.rows.size() != sides.size()) {
      throw InputError(
          matrix.size() > 0 ? span : arguments_[right].span,
          formatted("with {} costs and {} right-hand sides the matrix must be {} by {}, but it is {} by {}",
                    n, sides.size(), sides.size(), n, matrix.rows.size(), matrix.columns()));
    }
    for (const auto i : up_to(sides.size())) {
      Linear difference{{}, -side_of(sides[i], 1)};
      const std::vector<Rational> row = finite_entries(matrix.rows[i], span);
      for (const auto j : up_to(n)) difference.add(j, row[j], span);
      builder_.add_row("", difference, relation, span);
    }
  }

  void set_matlab_bounds() {
    const std::size_t n = builder_.problem().variables.size();
    for (const auto j : up_to(n)) builder_.bounds(j) = {};
    for (const int side : {-1, 1}) {
      const auto& [array, span] = arguments_[side < 0 ? Argument::lower : Argument::upper];
      const std::vector<Array::Entry> ends = array.entries();
      if (!ends.empty() && ends.size() != n) {
        builder_.note(
            Severity::warning, span,
            formatted("there are {} bounds here for {} variables; as in MATLAB, they go to the first ones",
                      ends.size(), n));
      }
      for (const auto j : up_to(std::min(n, ends.size())))
        bounds_.set(j, side < 0 ? Relation::at_least : Relation::at_most, side_of(ends[j], side), span);
    }
  }

  void set_scipy_bounds() {
    if (arguments_.contains(Argument::upper))
      throw InputError(arguments_[Argument::upper].span,
                       "SciPy takes its bounds as pairs, under the name bounds");
    const auto& [pairs, span] = arguments_[Argument::lower];
    if (pairs.size() == 0) return;
    const std::size_t n = builder_.problem().variables.size();
    if (pairs.columns() != 2 || (pairs.rows.size() != 1 && pairs.rows.size() != n))
      throw InputError(span,
                       formatted("expected one pair of bounds, or one for each of the {} variables", n));
    for (const auto j : up_to(n)) {
      const auto& pair = pairs.rows[pairs.rows.size() == 1 ? 0 : j];
      bounds_.set(j, Relation::at_least, side_of(pair[0], -1), span);
      bounds_.set(j, Relation::at_most, side_of(pair[1], 1), span);
    }
  }

  bool is_matlab_;
  std::string text_;
  Scanner in_;
  ProblemBuilder builder_;
  SolverBounds bounds_{builder_, SolverBounds::Winner::later};
  Bindings bindings_;
  std::map<std::string, Span> places_;
  std::map<Argument, Given> arguments_;
  Given integers_;
  std::optional<Span> call_;
};

}  // namespace

Reading read_linprog(std::string_view text, Format language) {
  return LinprogReader(text, language == Format::matlab).read();
}

}  // namespace pivotlab
