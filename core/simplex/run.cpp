#include "core/simplex/run.hpp"

namespace pivotlab {

Strategy strategy_at(const Step& step, Strategy strategy) {
  if (step.after_cycle && strategy.rule != Rule::lexicographic) strategy.rule = Rule::bland;
  return strategy;
}

std::optional<StepId> advance(History& history, StepId from, const Strategy& strategy,
                              const RunLimits& limits) {
  const Step& step = history[from];
  if (step.closes_cycle && limits.on_cycle == OnCycle::stop) return std::nullopt;
  const auto move = next_move(history.state(from), strategy_at(step, strategy));
  if (!move) return std::nullopt;
  if (is<Pivot>(*move) && limits.max_pivots && step.pivots >= *limits.max_pivots) return std::nullopt;
  return std::get<StepId>(history.take(from, *move));
}

StepId run(History& history, StepId from, const Strategy& strategy, const RunLimits& limits) {
  while (const auto next = advance(history, from, strategy, limits)) from = *next;
  return from;
}

std::variant<StepId, Refusal> take_named_pivot(History& history, StepId& at, const Pivot& pivot,
                                               const Strategy& strategy) {
  while (true) {
    const State state = history.state(at);
    const Task task = next_task(state, strategy);
    const bool names_x0 = pivot.entering == StandardForm::auxiliary;
    const bool names_temporary =
        state.form->is_temporary(pivot.entering) || state.form->is_temporary(pivot.leaving);
    // Without x0 in it, a pivot on an infeasible dictionary is meant for that dictionary.
    const bool begins = task == Task::begin_start && (names_x0 || strategy.start != Start::x0);
    const bool ends =
        (task == Task::restore_objective || task == Task::drop_epsilons) && state.start && !names_temporary;
    if (!begins && !ends) return history.take(at, pivot);
    at = advance(history, at, strategy).value();
  }
}

}  // namespace pivotlab
