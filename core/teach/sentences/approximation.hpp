#pragma once

#include "core/document/sentence.hpp"

// The two methods that work in floating point.
namespace pivotlab::sentence {

inline constexpr Sentence interior_point =
    "Approximate, in floating point. Each iteration is a Newton step towards the central path, on which "
    "every product of a slack and its multiplier is the same $μ$; then $μ$ shrinks.";
inline constexpr Sentence ellipsoid =
    "Approximate, in floating point. Each iteration cuts the ellipsoid through its centre, by a violated row "
    "or else by the objective, and encloses the half that holds the optimum.";
inline constexpr Sentence obstacle_infeasible =
    "The problem is infeasible, so there is no point for the method to approach.";
inline constexpr Sentence obstacle_unbounded =
    "The problem is unbounded, so the iterates would run off without end.";
inline constexpr Sentence obstacle_no_interior =
    "The feasible region has no interior: no point meets every inequality strictly, and the method needs "
    "such points.";
inline constexpr Sentence obstacle_too_large =
    "This method is for small problems: at most 20 dimensions and 100 rows, with numbers that floating point "
    "can hold.";
inline constexpr Sentence not_converged =
    "Rounding errors stopped the method before it reached its tolerance.";

}  // namespace pivotlab::sentence
