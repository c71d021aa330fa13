#pragma once

#include "core/document/sentence.hpp"

// The dual problem, complementary slackness and Lagrangian relaxation.
namespace pivotlab::sentence {

inline constexpr Sentence dual_heading = "The dual problem";
inline constexpr Sentence dual_intro =
    "The dual has a variable for each row and a row for each variable. Its variables weight the rows so that "
    "their sum bounds the objective.";
inline constexpr Sentence bridge =
    "The dual dictionary has non-negative variables of its own, and {equations}.";
inline constexpr Sentence no_bridge =
    "An equality with no slack has no partner in the dual dictionary, so {multipliers} is not found there.";
inline constexpr Sentence dual_two_sides = "The multiplier of {row} is that of both its sides: {equation}.";
inline constexpr Sentence dual_ray =
    "The problem is infeasible, and the proof is a ray of this dual: {ray}. Added to a feasible point of the "
    "dual, it gives another, and changes the dual's objective by {change}. So the dual is unbounded, unless "
    "it is "
    "infeasible too.";
inline constexpr Sentence dual_ray_signs =
    "The dual of a minimum weights $>=$ rows positively, so these signs are opposite to those of a proof "
    "that adds "
    "$<=$ rows.";
inline constexpr Sentence dual_bounds_as_rows =
    "First, bounds and second sides are written as rows of their own.";
inline constexpr Sentence sign_natural =
    "the row already points the way of the bound, so its weight is not negative";
inline constexpr Sentence sign_reversed =
    "the row points the other way, so a negative weight must turn it round";
inline constexpr Sentence sign_free = "an equality can be weighted with either sign";
inline constexpr Sentence row_natural =
    "multiplied by a non-negative variable, its dual row keeps its direction";
inline constexpr Sentence row_reversed = "multiplied by a non-positive variable, its dual row turns round";
inline constexpr Sentence row_equal = "for a variable of either sign, the cost must be matched exactly";
inline constexpr Sentence head_why = "why";
inline constexpr Sentence row_is = "{row} is {relation}";
inline constexpr Sentence its_row_is = "its row is {relation}";
inline constexpr Sentence both_conditions = "Primal: {primal}.  Dual: {dual}.";
inline constexpr Sentence weight_of_row = "{row} gets a weight, with {sign}: {why}.";
inline constexpr Sentence dual_objective_of_max =
    "The weighted right-hand sides bound the maximum from above. The dual seeks the least such bound.";
inline constexpr Sentence dual_objective_of_min =
    "The weighted right-hand sides bound the minimum from below. The dual seeks the greatest such bound.";
inline constexpr Sentence row_of_variable =
    "The column of {variable} becomes a row, with its cost on the right. With {sign}, it is a {relation} "
    "row.";

inline constexpr Sentence pairs_heading = "Complementary pairs";
inline constexpr Sentence pairs_auxiliary = "These are the pairs of the problem that this phase solves.";
inline constexpr Sentence slack_of = "slack of {row}";
inline constexpr Sentence slack_of_bound = "slack of the upper bound on {variable}";
inline constexpr Sentence part_of = "part of {variable}";
inline constexpr Sentence pairs_as_stated =
    "In the problem as stated, a row is paired with its multiplier and a variable with its reduced cost:";
inline constexpr Sentence reduced_cost_is = "reduced cost {value}";
inline constexpr Sentence primal_feasibility = "Primal feasibility";
inline constexpr Sentence dual_feasibility = "Dual feasibility";
inline constexpr Sentence complementary_slackness = "Complementary slackness";
inline constexpr Sentence holds = "holds";
inline constexpr Sentence fails = "fails";
inline constexpr Sentence basis_gap =
    "In each pair one variable is nonbasic, so the products add up to a gap of {gap}: both objectives stand "
    "at {value}.";
inline constexpr Sentence basis_gap_proves = "With both sides feasible, that proves both optimal.";
inline constexpr Sentence basis_gap_idle = "That proves nothing until both sides are feasible.";

inline constexpr Sentence guess_heading = "A guess checked";
inline constexpr Sentence guess_infeasible = "The point is not feasible: {violations}.";
inline constexpr Sentence guess_violation = "{name} is {level}, but needs {limits}";
inline constexpr Sentence guess_optimal = "The point is feasible and optimal, with ${objective} = {value}$.";
inline constexpr Sentence guess_not_optimal =
    "The point is feasible, with ${objective} = {value}$, but it is not optimal.";
inline constexpr Sentence guess_demands =
    "Complementary slackness demands a multiplier of 0 for each row with room to spare, and a tight dual row "
    "for each variable that is off its bounds:";
inline constexpr Sentence guess_solution = "These conditions are met by {y}, which proves the point optimal.";
inline constexpr Sentence guess_no_solution =
    "No multipliers meet these conditions. Indeed, a small step along {direction} stays feasible and "
    "improves the "
    "objective.";
inline constexpr Sentence guess_gap_to_optimum =
    "Against the optimal multipliers {y}, the pairs show where it falls short:";
inline constexpr Sentence guess_unbounded =
    "The problem is unbounded, so no multipliers are feasible and there is no gap to measure.";
inline constexpr Sentence guess_with_y = "With your multipliers {y}:";
inline constexpr Sentence guess_gap =
    "The primal value is {primal} and the dual value {dual}, so the gap is {gap}. Where both sides are "
    "feasible, a pair's share of it is its slack times the size of its partner.";
inline constexpr Sentence guess_y_proves = "Your multipliers prove the point optimal.";
inline constexpr Sentence guess_y_bounds =
    "Your multipliers are feasible, so they bound the optimum, but the gap is still open.";
inline constexpr Sentence guess_y_infeasible =
    "Your multipliers are not feasible for the dual, so they bound nothing.";

inline constexpr Sentence relaxation_heading = "Lagrangian relaxation";
inline constexpr Sentence relax_nothing = "Choose the rows to relax.";
inline constexpr Sentence relax_wrong_sign =
    "The multiplier of {row} must have {condition}. With the other sign, feasible points are penalised and "
    "the result bounds nothing.";
inline constexpr Sentence relax_terms =
    "The relaxed rows leave the constraints, and the objective gains {terms}:";
inline constexpr Sentence relax_upper =
    "The relaxed optimum is {value}, at {point}. It is an upper bound: ${objective} <= {value}$.";
inline constexpr Sentence relax_lower =
    "The relaxed optimum is {value}, at {point}. It is a lower bound: ${objective} >= {value}$.";
inline constexpr Sentence relax_unbounded =
    "The relaxed problem is unbounded, so these multipliers give no bound.";
inline constexpr Sentence relax_infeasible =
    "The rows that are kept are infeasible by themselves, so the whole problem is.";
inline constexpr Sentence relax_gap = "The true optimum is {optimum}, so the gap is {gap}.";
inline constexpr Sentence relax_closed = "That is the true optimum: the gap is closed.";
inline constexpr Sentence relax_no_optimum = "The problem itself is {status}, so there is no gap to close.";
inline constexpr Sentence relax_nowhere_finite =
    "With the other multipliers as they are, no multiplier of {row} gives a finite bound.";
inline constexpr Sentence multiplier_of = "multiplier of {row}";
inline constexpr Sentence bound = "bound";

}  // namespace pivotlab::sentence
