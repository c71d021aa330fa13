#pragma once

#include <map>

#include "core/analysis/certificate.hpp"
#include "core/analysis/parametric.hpp"

// A relaxed row a'x <= b leaves the constraints, and y (b - a'x) joins the objective. The multiplier y has
// the sign of a shadow price, so at a feasible point the new term can only flatter the objective: the relaxed
// optimum is a bound.

namespace pivotlab {

/// The multiplier of each relaxed row.
using Multipliers = std::map<std::size_t, Rational>;

/// The multipliers of a row that give a bound.
Interval multiplier_range(const Problem& problem, std::size_t row);

/// Every multiplier lies in its range.
Problem relaxed_problem(const Problem& problem, const Multipliers& multipliers);

/// The shadow prices of the same rows, which close the gap; nothing if the problem has no optimum.
std::optional<Multipliers> best_multipliers(const Problem& problem, Multipliers multipliers);

/// The multiplier's range; for a two-sided row, the half of it that the multiplier is in.
Interval plotted_range(const Problem& problem, const Multipliers& multipliers, std::size_t row);

/// The bound as a function of one row's multiplier, with the others fixed. Nothing if it is nowhere finite.
std::optional<Curve> bound_curve(const Problem& problem, const Multipliers& multipliers, std::size_t row);

}  // namespace pivotlab
