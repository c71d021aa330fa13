#pragma once

#include "core/simplex/revised_trail.hpp"

namespace pivotlab {

/// The rule itself if it cannot cycle, and otherwise Bland's.
inline Rule rule_without_cycles(Rule rule) { return rule == Rule::lexicographic ? rule : Rule::bland; }

enum class OnCycle { bland, stop };
template <>
struct Spelling<OnCycle> {
  static constexpr std::array words = {"bland", "stop"};
};

/// Where a run ends unfinished. A worksheet has room for these and some more.
inline constexpr std::size_t most_pivots_in_a_row = 140'000;

inline bool is_at_pivot_limit(const Step& step) {
  return step.status == Status::unfinished && step.pivots_in_a_row >= most_pivots_in_a_row;
}

struct RunLimits {
  OnCycle on_cycle = OnCycle::bland;
  std::optional<std::size_t> max_pivots;  ///< Counted from the root. It replaces the usual limit.
};

/// The strategy as it applies at a step: once a cycle has closed, a rule that can cycle yields to Bland's.
Strategy strategy_at(const Step& step, Strategy strategy);

/// Lets a strategy choose. The revised method chooses from LU factors, which it keeps from move to move.
class Runner {
 public:
  Runner(History& history, const Strategy& strategy, const RunLimits& limits = {})
      : history_(history),
        strategy_(strategy),
        limits_(limits),
        trail_(history, strategy.refactorise_every) {}

  /// Takes the next move. Nothing at a verdict or a limit.
  std::optional<StepId> advance(StepId from);
  /// Advances to the end and returns the last step.
  StepId run(StepId from);

 private:
  History& history_;
  Strategy strategy_;
  RunLimits limits_;
  RevisedTrail trail_;
};

struct RuleOutcome {
  Rule rule = Rule::largest;
  StepId from;
  StepId end;
};

/// Runs every rule from a step, as branches of the history.
std::vector<RuleOutcome> compare_rules(History& history, StepId from, Strategy strategy);

/// Takes a pivot that the user named, after the changes of phase that it takes for granted.
std::variant<StepId, Refusal> take_named_pivot(History& history, StepId& at, const Pivot& pivot,
                                               const Strategy& strategy);

}  // namespace pivotlab
