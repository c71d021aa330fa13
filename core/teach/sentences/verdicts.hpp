#pragma once

#include "core/document/sentence.hpp"

// Verdicts and their proofs.
namespace pivotlab::sentence {

inline constexpr Sentence result_heading = "Result";
inline constexpr Sentence optimal = "Optimal: ${objective} = {value}$ at {point}.";
inline constexpr Sentence unique = "No other point is optimal.";
inline constexpr Sentence not_unique =
    "The optimal point is not unique: {point} is optimal too, and so is every point between the two.";
inline constexpr Sentence not_unique_ray =
    "The optimal point is not unique: optimal points go on without end, through {point}.";
inline constexpr Sentence problem_as_stated = "the problem as stated";
inline constexpr Sentence optimal_proof_rows =
    "Proof, checked against {problem}: {combination} gives {inequality}.";
inline constexpr Sentence optimal_proof_bounds = "Proof, checked against {problem}: no row is needed.";
inline constexpr Sentence optimal_proof_end =
    "So every feasible point has {bound}, and this point attains it.";
inline constexpr Sentence optimal_proof_signs =
    "With {conditions}, every feasible point then has {bound}, and this point attains it.";
inline constexpr Sentence infeasible = "Infeasible: no point meets all the constraints.";
inline constexpr Sentence infeasible_x0 =
    "Phase 1 is at its optimum with ${variable} = {value}$, and not at zero.";
inline constexpr Sentence infeasible_big_m = "No pivot lowers the penalty any further, yet {artificials}.";
inline constexpr Sentence infeasible_row = "{variable} is {value}, and no variable in its row can raise it.";
inline constexpr Sentence infeasible_bounds = "The bounds {bounds} contradict each other.";
inline constexpr Sentence infeasible_proof_false = "That is false at every point.";
inline constexpr Sentence infeasible_proof_signs =
    "But with {conditions}, its left side is at least {least}.";
inline constexpr Sentence unbounded_above = "Unbounded: {objective} can be made as large as you like.";
inline constexpr Sentence unbounded_below = "Unbounded: {objective} can be made as small as you like.";
inline constexpr Sentence unbounded_reason = "{variable} improves the objective, and no row limits it.";
inline constexpr Sentence unbounded_proof =
    "Proof, checked against {problem}: {points} is feasible for every ${t} >= 0$, and there "
    "${objective} = {value}$.";
inline constexpr Sentence unfinished = "Unfinished: the last step gives no verdict yet.";
inline constexpr Sentence cycling =
    "Cycling: the same basis comes back every {length} pivots, so this rule never ends.";
inline constexpr Sentence pivots_taken = "Pivots taken: {count}.";
inline constexpr Sentence cycle_met = "A cycle of length {length} was met on the way.";
inline constexpr Sentence steps_were_skipped =
    "Steps were skipped: floating point proposed a basis, but every number here is exact.";
inline constexpr Sentence at_pivot_limit =
    "A run stops after {count} pivots in a row. To go on, skip to the end, or choose another rule and run it "
    "from an earlier step.";

}  // namespace pivotlab::sentence
