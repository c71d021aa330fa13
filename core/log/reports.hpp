#pragma once

#include "core/analysis/lagrangian.hpp"
#include "core/log/log.hpp"

// Each analysis as it is exported: its document and its JSON.

namespace pivotlab {

Report comparison_report(const History& history, const std::vector<RuleOutcome>& outcomes);
/// The derivation of a direction's range, and the curve along it.
Report variation_report(const State& optimal, const Direction& direction, const Names& names);
Report dual_report(const Problem& problem);
Report guess_report(const Names& names, const Vector& x, const std::optional<Vector>& y);
/// The multipliers have the right signs. With `along`, the bound is plotted along that row's multiplier.
Report relaxation_report(const Names& names, const Multipliers& multipliers,
                         std::optional<std::size_t> along);

}  // namespace pivotlab
