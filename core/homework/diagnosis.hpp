#pragma once

#include "core/analysis/ranging.hpp"
#include "core/worksheet/practice.hpp"

// Each judge gives nothing for a right answer. An answer that cannot be read throws InputError: a slip of the
// keyboard is no mistake in the mathematics.

namespace pivotlab {

enum class Slip {
  not_improving,
  max_for_min,
  no_limit,
  zero_ratio_skipped,
  ratio_not_least,
  not_negative,
  wrong_phase,
  against_rule,
  skipped_steps,
  stopped_early,
  wrong_verdict,
  wrong_solution,
  lost_sign,
  not_divided,
  row_unchanged,
  objective_not_updated,
  arithmetic,
  wrong_range,
  against_terms,
  rounded,
  not_standard,
  objective_not_negated,
  right_side_not_turned,
  free_not_split,
  constant_lost,
  not_equivalent,
  direction,
  not_transposed,
  sign_of_variable,
  relation_of_row,
  not_swapped,
  slack_row_priced,
  dual_not_feasible,
  not_complementary,
  condition_holds,
  sign_of_price,
  wrong_column,
  change_for_value,
  one_end_only,
  primal_for_dual,
  not_substituted,
  basis_transposed,
  order_of_basis,
  other_dictionary,
  wrong_side,
  wrong_way,
  allows_too_much,
  forbids_too_much,
  wrong_objective,
  rounded_wrong_way,
  not_fractional,
  closed_too_soon,
  stopped_at_first,
  negative_fraction,
  cuts_integer_point,
  cuts_nothing
};
template <>
struct Spelling<Slip> {
  static constexpr std::array words = {"not-improving",
                                       "max-for-min",
                                       "no-limit",
                                       "zero-ratio-skipped",
                                       "ratio-not-least",
                                       "not-negative",
                                       "wrong-phase",
                                       "against-rule",
                                       "skipped-steps",
                                       "stopped-early",
                                       "wrong-verdict",
                                       "wrong-solution",
                                       "lost-sign",
                                       "not-divided",
                                       "row-unchanged",
                                       "objective-not-updated",
                                       "arithmetic",
                                       "wrong-range",
                                       "against-terms",
                                       "rounded",
                                       "not-standard",
                                       "objective-not-negated",
                                       "right-side-not-turned",
                                       "free-not-split",
                                       "constant-lost",
                                       "not-equivalent",
                                       "direction",
                                       "not-transposed",
                                       "sign-of-variable",
                                       "relation-of-row",
                                       "not-swapped",
                                       "slack-row-priced",
                                       "dual-not-feasible",
                                       "not-complementary",
                                       "condition-holds",
                                       "sign-of-price",
                                       "wrong-column",
                                       "change-for-value",
                                       "one-end-only",
                                       "primal-for-dual",
                                       "not-substituted",
                                       "basis-transposed",
                                       "order-of-basis",
                                       "other-dictionary",
                                       "wrong-side",
                                       "wrong-way",
                                       "allows-too-much",
                                       "forbids-too-much",
                                       "wrong-objective",
                                       "rounded-wrong-way",
                                       "not-fractional",
                                       "closed-too-soon",
                                       "stopped-at-first",
                                       "negative-fraction",
                                       "cuts-integer-point",
                                       "cuts-nothing"};
};

struct Mistake {
  Slip slip = Slip::arithmetic;
  Text why;
  /// If `why` gives the answer away: what may be said where no hint would, and where hints say where to look.
  Text bare{};
  Text pointed{};

  /// For someone who is allowed this many levels of hint.
  const Text& told(std::size_t hints) const {
    if (hints >= hint_levels || bare.empty()) return why;
    return hints + 1 == hint_levels && !pointed.empty() ? pointed : bare;
  }
  /// A rounded number has to be given again, and costs nothing.
  bool counts() const { return slip != Slip::rounded; }
};

using Judgement = std::optional<Mistake>;

/// Any legal move is right, unless `fixed` gives a method and a rule. Ties are free, except under Bland's.
Judgement judge_move(const State& state, const Move& move, const std::optional<Strategy>& fixed,
                     const Names& names);

/// The start that the strategy would begin here.
Start start_for(const State& state, const Strategy& strategy);
/// Whether a move keeps to the method and the start, as far as the assignment names them.
Judgement judge_terms(const State& state, const Move& move, const Assignment& assignment,
                      const Strategy& strategy, const Names& names);

/// The moves, none of them a choice, that bring a state to this verdict; nothing if it does not show it.
std::optional<std::vector<Move>> moves_to_verdict(const State& state, Status status);
/// The stated variables whose values a declaration gives: all but the left-hand ones of a dictionary.
std::vector<std::size_t> declared_variables(const Problem& problem);
Judgement judge_declaration(const State& state, const Declaration& declaration, const Names& names);

/// Whether `typed`, which was read from `text`, is `right` as a rounded or a cut-off decimal, and not
/// exactly.
bool is_rounding(std::string_view text, const Rational& typed, const Rational& right);

/// One number of the dictionary after a pivot, in the signs of the notation.
struct EntryFacts {
  EntryFacts(const State& before, const Pivot& pivot, const Place& place, const Names& names);

  Text description;
  Symbolic right;
  Text working;
  bool in_pivot_row = false;
  std::vector<std::pair<Symbolic, Slip>> likely_slips;
};

/// The places of a state's numbers in the order in which they are typed: the pivot row first.
std::vector<Place> typing_order(const State& after, const Pivot& pivot, const Notation& notation);
Judgement judge_entry(const EntryFacts& facts, const std::string& typed);

/// The numbers whose ranges an exercise asks for: the first few right-hand sides and costs.
std::vector<Direction> range_questions(const Problem& problem);
Judgement judge_range(const State& optimal, const Direction& direction, const RangeAnswer& answer,
                      const Names& names);

}  // namespace pivotlab
