#include "core/simplex/run.hpp"

namespace pivotlab {

Strategy strategy_at(const Step& step, Strategy strategy) {
  if (step.after_cycle) strategy.rule = rule_without_cycles(strategy.rule);
  return strategy;
}

std::optional<StepId> Runner::advance(StepId from) {
  const Step& step = history_[from];
  if (step.closes_cycle && limits_.on_cycle == OnCycle::stop) return std::nullopt;
  const State state = history_.state(from);
  const Strategy strategy = strategy_at(step, strategy_);
  const PivotChooser from_factors = [&](Side side) {
    const RevisedBasis& basis = trail_.at(from);
    if (side == Side::primal) return choose_primal_pivot(basis, entering_candidates(state, basis), strategy);
    const RevisedDual dual{basis};
    return choose_primal_pivot(dual, possible_entering(dual), strategy);
  };
  const auto move =
      next_move(state, strategy, strategy.method == Method::revised ? from_factors : PivotChooser());
  if (!move) return std::nullopt;
  if (is<Pivot>(*move) && (limits_.max_pivots ? step.pivots >= *limits_.max_pivots : is_at_pivot_limit(step)))
    return std::nullopt;
  return std::get<StepId>(history_.take(from, *move));
}

StepId Runner::run(StepId from) {
  while (const auto next = advance(from)) from = *next;
  return from;
}

std::vector<RuleOutcome> compare_rules(History& history, StepId from, Strategy strategy) {
  std::vector<RuleOutcome> outcomes;
  for (const Rule rule : all_values<Rule>()) {
    strategy.rule = rule;
    outcomes.push_back({rule, from, Runner(history, strategy).run(from)});
  }
  return outcomes;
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
    at = Runner(history, strategy).advance(at).value();
  }
}

}  // namespace pivotlab
