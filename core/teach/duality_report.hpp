#pragma once

#include "core/analysis/duality.hpp"
#include "core/analysis/lagrangian.hpp"
#include "core/document/curve_plot.hpp"
#include "core/document/document.hpp"
#include "core/document/notation.hpp"

namespace pivotlab {

/// The complementary pairs of a step, which of the three conditions hold, and the gap.
Document explain_pairs(const State& state, const Names& names);

/// Whether x is feasible and optimal, by complementary slackness; and what y shows, if it is given.
Document explain_guess(const Names& names, const Vector& x, const std::optional<Vector>& y);

/// Why these multipliers give no bound, if one has the wrong sign.
std::optional<Text> wrong_multiplier(const Names& names, const Multipliers& multipliers);
Document explain_relaxation(const Names& names, const Multipliers& multipliers);
std::optional<CurvePlot> bound_plot(const Names& names, const Multipliers& multipliers, std::size_t row);

}  // namespace pivotlab
