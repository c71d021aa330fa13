#pragma once

#include "core/simplex/history.hpp"

namespace pivotlab {

enum class OnCycle { bland, stop };
template <>
struct Spelling<OnCycle> {
  static constexpr std::array words = {"bland", "stop"};
};

struct RunLimits {
  OnCycle on_cycle = OnCycle::bland;
  std::optional<std::size_t> max_pivots;  ///< Counted from the root.
};

/// The strategy as it applies at a step: once a cycle has closed, a rule that can cycle yields to Bland's.
Strategy strategy_at(const Step& step, Strategy strategy);

/// Takes the strategy's next move. Nothing at a verdict or a limit.
std::optional<StepId> advance(History& history, StepId from, const Strategy& strategy,
                              const RunLimits& limits = {});

/// Advances to the end and returns the last step.
StepId run(History& history, StepId from, const Strategy& strategy, const RunLimits& limits = {});

/// Takes a pivot that the user named, after the changes of phase that it takes for granted.
std::variant<StepId, Refusal> take_named_pivot(History& history, StepId& at, const Pivot& pivot,
                                               const Strategy& strategy);

}  // namespace pivotlab
