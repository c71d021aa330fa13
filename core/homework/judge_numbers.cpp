#include "core/document/step_grids.hpp"
#include "core/formats/text/reader.hpp"
#include "core/homework/diagnosis.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/teach/variation.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// The number at a place, in the sign that it has on the page. A missing row is the objective's, and a
/// missing column that of the constants.
Symbolic shown_number(const Dictionary& d, std::optional<Row> row, std::optional<Column> column,
                      const ShownObjective& objective, const Notation& notation) {
  if (row)
    return column ? Symbolic(d.coefficient(*row, *column) * (notation.shows_tableau() ? -1 : 1))
                  : d.constant(*row);
  if (column) return d.cost(*column) * objective.entry_sign;
  return d.value() * sign_of(objective.sense) *
         (notation.shows_tableau() && notation.style == Style::bertsimas ? -1 : 1);
}

Text describe(const Place& place, const Names& names) {
  if (place.basic)
    return place.nonbasic ? say<s::entry_coefficient>(names(*place.nonbasic), names(*place.basic))
                          : say<s::entry_constant>(names(*place.basic));
  return place.nonbasic ? say<s::entry_cost>(names(*place.nonbasic)) : say<s::entry_value>();
}

/// Epsilons are told apart by their subscripts alone, since a typed one has no rank.
Symbolic by_subscripts(const Symbolic& number) {
  Symbolic result = number.plain();
  for (const auto& [symbol, coefficient] : number.parts())
    result += Symbolic({symbol.big_m, symbol.epsilon, symbol.epsilon}, coefficient);
  return result;
}

std::optional<Rational> read_end(const std::string& text) {
  const std::string word = lower_case(trimmed(text));
  return word.empty() || word.ends_with("inf") || word.ends_with("infinity") || word.ends_with("∞")
             ? std::nullopt
             : std::optional(read_number(text));
}

}  // namespace

bool is_rounding(std::string_view text, const Rational& typed, const Rational& right) {
  const auto digits = typed.exact_decimal();
  if (typed == right || typed.is_integer() || !digits || text.find_first_of(".,") == std::string_view::npos)
    return false;
  const auto places = static_cast<int>(digits->size() - digits->find('.') - 1);
  const Rational unit = Rational::power_of_ten(-places);
  const Rational error = (typed - right).abs();
  return error * 2 <= unit || (places > 1 && error < unit && typed.abs() < right.abs());
}

EntryFacts::EntryFacts(const State& before, const Pivot& pivot, const Place& place, const Names& names)
    : description(describe(place, names)) {
  const Dictionary& d = before.dictionary;
  const Row r = d.row_of(pivot.leaving).value();
  const Column c = d.column_of(pivot.entering).value();
  const Dictionary next = d.pivot(r, c);
  const auto row = place.basic ? std::optional(next.row_of(*place.basic).value()) : std::nullopt;
  const auto column = place.nonbasic ? std::optional(next.column_of(*place.nonbasic).value()) : std::nullopt;
  const auto shown = [&](const Dictionary& of, std::optional<Row> i, std::optional<Column> j) {
    return shown_number(of, i, j, names.shown_objective(before.start), names.notation());
  };
  right = shown(next, row, column);
  in_pivot_row = row == r;
  // Solved for the entering variable, the pivot row is divided by this; the leaving variable had the entry 1.
  const Rational divisor = -d.coefficient(r, c);
  if (in_pivot_row) {
    working = operand(right * divisor) + tight("/") + operand(divisor);
    likely_slips = {{-right, Slip::lost_sign},
                    {right * divisor, Slip::not_divided},
                    {-right * divisor, Slip::not_divided}};
    return;
  }
  const Symbolic old = column == c ? 0 : shown(d, row, column);
  const Symbolic factor = shown(d, row, c);
  const Symbolic from_pivot_row = shown(next, r, column);
  const bool adds =
      (right - old).is_zero() ? !names.notation().shows_tableau() : right - old == factor * from_pivot_row;
  working = old + op(adds ? "+" : "−") + operand(factor) + op("·") + operand(from_pivot_row);
  const Slip unchanged = row ? Slip::row_unchanged : Slip::objective_not_updated;
  likely_slips = {{old, unchanged},
                  {-right, Slip::lost_sign},
                  {old - (right - old), Slip::lost_sign},
                  {old + (right - old) * divisor, Slip::not_divided}};
  if (column == c && !names.notation().shows_tableau())
    likely_slips.insert(likely_slips.begin(), {factor, unchanged});
}

std::vector<Place> typing_order(const State& after, const Pivot& pivot, const Notation& notation) {
  const Dictionary d = as_shown(after, notation);
  std::vector<std::optional<Variable>> rows{pivot.entering};
  for (const Variable basic : d.basic()) {
    if (basic != pivot.entering) rows.emplace_back(basic);
  }
  rows.emplace_back();
  std::vector<std::optional<Variable>> columns(d.nonbasic().begin(), d.nonbasic().end());
  if (notation.shows_tableau()) std::sort(columns.begin(), columns.end());
  columns.insert(
      notation.shows_tableau() && notation.style != Style::bertsimas ? columns.end() : columns.begin(),
      std::nullopt);
  std::vector<Place> places;
  for (const auto& row : rows) {
    for (const auto& column : columns) places.push_back({row, column});
  }
  return places;
}

Judgement judge_entry(const EntryFacts& facts, const std::string& typed) {
  const Symbolic number = read_symbolic(typed);
  // The learner may leave out the products of M with an epsilon, which cannot be typed.
  const auto matches = [&](const Symbolic& other) {
    Symbolic difference = by_subscripts(other) - number;
    return difference.plain().is_zero() && all_of(difference.parts(), [](const auto& part) {
             return part.symbol.big_m && part.symbol.epsilon != 0;
           });
  };
  if (matches(facts.right)) return std::nullopt;
  const auto likely = position_if(facts.likely_slips, [&](const auto& slip) { return matches(slip.first); });
  if (!likely && number.parts().empty() && facts.right.parts().empty() &&
      is_rounding(typed, number.plain(), facts.right.plain()))
    return Mistake{Slip::rounded, say<s::is_rounded>()};
  const Slip slip = likely ? facts.likely_slips[*likely].second : Slip::arithmetic;
  const Sentence named = slip == Slip::lost_sign               ? s::slip_sign
                         : slip == Slip::not_divided           ? s::slip_not_divided
                         : slip == Slip::row_unchanged         ? s::slip_unchanged
                         : slip == Slip::objective_not_updated ? s::slip_objective
                                                               : "";
  const Text bare = say<s::entry_wrong>(facts.description, number);
  return Mistake{slip, sentences({bare, say<s::entry_comes_from>(facts.working, facts.right), words(named)}),
                 // To hear that the sign is wrong is to hear the answer.
                 sentences({bare, slip == Slip::lost_sign ? Text() : words(named)}),
                 sentences({bare, words(named), say<s::look_entry>(facts.working)})};
}

std::vector<Direction> range_questions(const Problem& problem) {
  constexpr std::size_t of_each = 2;
  std::vector<Direction> questions;
  for (const auto i : up_to(std::min(of_each, problem.constraints.size())))
    questions.push_back(Direction::of_rhs(problem, i));
  for (const auto j : up_to(std::min(of_each, problem.variables.size())))
    questions.push_back(Direction::of_cost(problem, j));
  return questions;
}

Judgement judge_range(const State& optimal, const Direction& direction, const RangeAnswer& answer,
                      const Names& names) {
  const Interval typed{read_end(answer.low), read_end(answer.high)};
  const Range range = range_along(optimal, direction);
  const Rational base = Parameter(direction, names).base;
  const Interval right = range.steps.shifted(base);
  const auto wrong = [](Text why) { return Mistake{Slip::wrong_range, std::move(why)}; };
  const auto negated = [](const std::optional<Rational>& end) {
    return end ? std::optional(-*end) : std::nullopt;
  };
  if (typed == right) return std::nullopt;
  const auto is_close = [](const std::string& text, const std::optional<Rational>& given,
                           const std::optional<Rational>& end) {
    return given == end || (given && end && is_rounding(text, *given, *end));
  };
  if (is_close(answer.low, typed.lower, right.lower) && is_close(answer.high, typed.upper, right.upper))
    return Mistake{Slip::rounded, say<s::is_rounded>()};
  if (typed == range.steps) return Mistake{Slip::change_for_value, say<s::range_as_change>(base)};
  if (typed == Interval{negated(range.steps.upper), negated(range.steps.lower)}.shifted(base))
    return wrong(say<s::range_mirrored>());
  if (!typed.contains(base)) return wrong(say<s::range_excludes>(base));
  const int side = is_close(answer.low, typed.lower, right.lower) ? 1 : -1;
  const Text end = words(side < 0 ? s::lower : s::upper);
  const Text too_wide = say<s::range_too_wide_bare>(end);
  if (range.breaks_redundancy) return Mistake{Slip::wrong_range, say<s::range_is_point>(), too_wide};
  if (typed.end(-side) == right.end(-side) && (!typed.end(side) || typed.end(side) == base))
    return Mistake{Slip::one_end_only, say<s::range_one_end>(end)};
  if (typed.end(side) && right.contains(*typed.end(side))) return wrong(say<s::range_too_narrow>(end));
  const Text why = say<s::range_too_wide>(end, names((side < 0 ? range.at_lower : range.at_upper).value()));
  return Mistake{Slip::wrong_range, why, too_wide, why};
}

}  // namespace pivotlab
