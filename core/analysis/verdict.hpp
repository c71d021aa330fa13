#pragma once

#include "core/analysis/certificate.hpp"
#include "core/simplex/state.hpp"

namespace pivotlab {

/// The basic solution, as values of the stated variables.
Vector stated_point(const State& state);
/// The shadow prices of the basis, optimal or not. The state has the problem's own objective.
Vector stated_duals(const State& state);

/// The verdict that a state has reached, read off its dictionary and checked against the stated problem.
/// Throws std::logic_error if the check fails: no unproved verdict is ever shown.
std::optional<Verdict> verdict_of(const State& state);

/// Another optimal point, and how to get there.
struct OtherOptimum {
  Vector point;
  std::vector<Pivot> pivots;     ///< From the optimal dictionary; all but the last are degenerate.
  bool on_endless_edge = false;  ///< The point lies on a ray of optima that starts where the pivots end.
};

/// Nothing if the optimal point is unique. A zero cost alone does not settle this where the optimum is
/// degenerate, so the optimal face is searched.
std::optional<OtherOptimum> other_optimum(const State& optimal);

/// The last state of a run with the default strategy.
State solved(Problem problem);
Verdict solve(Problem problem);

}  // namespace pivotlab
