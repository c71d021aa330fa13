#pragma once

#include "core/document/sentence.hpp"

// Ranging, and what lies beyond a range.
namespace pivotlab::sentence {

inline constexpr Sentence sensitivity_heading = "Sensitivity";
inline constexpr Sentence sensitivity_intro =
    "Each range says how far one number can move, with the others fixed, while this basis stays optimal.";
inline constexpr Sentence needs_optimum =
    "Sensitivity is read from an optimal dictionary, and this step is not one.";
inline constexpr Sentence has_no_optimum = "The problem is {status}, so it has no optimal basis to analyse.";
inline constexpr Sentence costs_caption = "Costs";
inline constexpr Sentence rhs_caption = "Right-hand sides";
inline constexpr Sentence head_variable = "variable";
inline constexpr Sentence head_row = "row";
inline constexpr Sentence head_value = "value";
inline constexpr Sentence head_used = "used";
inline constexpr Sentence head_reduced = "reduced";
inline constexpr Sentence head_cost = "cost";
inline constexpr Sentence head_shadow = "shadow";
inline constexpr Sentence head_price = "price";
inline constexpr Sentence head_rhs = "RHS";
inline constexpr Sentence head_range = "range";
inline constexpr Sentence head_may = "may";
inline constexpr Sentence head_fall = "fall";
inline constexpr Sentence head_rise = "rise";
inline constexpr Sentence head_objective_at = "{objective} at";
inline constexpr Sentence head_low = "low";
inline constexpr Sentence head_high = "high";
inline constexpr Sentence head_enters = "enters";
inline constexpr Sentence head_leaves = "leaves";
inline constexpr Sentence head_at_low = "at low";
inline constexpr Sentence head_at_high = "at high";
inline constexpr Sentence tied_by_redundancy =
    "The right-hand side of {rows} cannot move alone: a redundant equality would then contradict the others.";

}  // namespace pivotlab::sentence
