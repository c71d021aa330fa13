#include "core/simplex/strategy.hpp"

namespace pivotlab {
namespace {

bool can_improve_with_real_variable(const State& state) {
  const Dictionary& d = state.dictionary;
  return any_of(possible_entering(d), [&](Column j) { return !state.form->is_temporary(d.nonbasic(j)); });
}

/// Whether x0 stands in every row as it was added, so that one pivot makes them all feasible.
bool awaits_special_pivot(const Dictionary& d) {
  const auto j = d.column_of(StandardForm::auxiliary);
  return j && all_of(d.column(*j), [](const Rational& entry) { return entry == 1; });
}

Task own_objective_task(const State& state, const Strategy& strategy) {
  const Dictionary& d = state.dictionary;
  if (state.temporary_row()) return Task::begin_start;
  if (is_feasible(d)) return is_dual_feasible(d) ? Task::done : Task::primal_pivot;
  const bool wants_dual =
      state.continues_dual || strategy.method == Method::dual || strategy.start == Start::dual;
  return wants_dual && is_dual_feasible(d) ? Task::dual_pivot : Task::begin_start;
}

// Where a pivot by hand has broken what a start must keep, the start is wound up and begun again.
Task start_task(const State& state) {
  const Dictionary& d = state.dictionary;
  const Task wind_up = state.temporary_row() ? Task::drive_out : Task::restore_objective;
  if (state.start == Start::dual) return !is_feasible(d) && is_dual_feasible(d) ? Task::dual_pivot : wind_up;
  if (!is_feasible(d)) return awaits_special_pivot(d) ? Task::special_pivot : wind_up;
  if (!temporaries_are_zero(state)) return is_dual_feasible(d) ? Task::done : Task::primal_pivot;
  return state.start == Start::big_m && can_improve_with_real_variable(state) ? Task::primal_pivot : wind_up;
}

Move special_pivot(const Dictionary& d) {
  std::vector<Row> rows;
  for (const Row i : d.rows()) rows.push_back(i);
  const Row lowest = least_by(rows, [&](Row i) { return std::pair(d.constant(i), d.basic(i)); });
  return Pivot{StandardForm::auxiliary, d.basic(lowest)};
}

// The equations are independent, so the row holds a real variable. The least |cost / coefficient| keeps an
// optimal Big-M dictionary optimal.
Move drive_out(const State& state) {
  const Dictionary& d = state.dictionary;
  const Row i = state.temporary_row().value();
  std::vector<Column> candidates;
  for (const Column j : d.columns()) {
    if (!state.form->is_temporary(d.nonbasic(j)) && !d.coefficient(i, j).is_zero()) candidates.push_back(j);
  }
  const Column chosen = least_by(candidates, [&](Column j) {
    const bool keeps_optimality = state.start == Start::big_m;
    return std::pair(keeps_optimality ? d.cost(j) / -d.coefficient(i, j).abs() : 0, d.nonbasic(j));
  });
  return Pivot{d.nonbasic(chosen), d.basic(i)};
}

Move simplex_move(const State& state, const Strategy& strategy, Side side, const PivotChooser& chooser) {
  const Dictionary d = side == Side::primal ? state.dictionary : state.dictionary.dual();
  Move move =
      chooser ? chooser(side)
              : choose_primal_pivot(
                    d, side == Side::primal ? entering_candidates(state) : possible_entering(d), strategy);
  auto* pivot = std::get_if<Pivot>(&move);
  if (pivot == nullptr) return state.perturbation ? DropEpsilons{} : move;
  if (strategy.rule == Rule::lexicographic && !state.perturbation &&
      (strategy.perturb == PerturbWhen::start || is_degenerate(d))) {
    return Perturb{strategy.epsilons, side};
  }
  if (side == Side::dual) std::swap(pivot->entering, pivot->leaving);
  return move;
}

}  // namespace

bool must_lower_penalty(const State& state) {
  return state.start == Start::big_m && !temporaries_are_zero(state) && !big_m_proves_infeasible(state);
}

Task next_task(const State& state, const Strategy& strategy) {
  if (state.witness) return Task::done;
  const Task task = state.start ? start_task(state) : own_objective_task(state, strategy);
  if (!state.perturbation) return task;
  const Task served = state.perturbation->side == Side::primal ? Task::primal_pivot : Task::dual_pivot;
  return task == served ? task : Task::drop_epsilons;
}

Status status_of(const State& state) {
  if (next_task(state, {}) != Task::done) return Status::unfinished;
  if (!state.witness) return state.start ? Status::infeasible : Status::optimal;
  const bool is_ray = state.dictionary.column_of(*state.witness) && temporaries_are_zero(state);
  return is_ray ? Status::unbounded : Status::infeasible;
}

std::optional<Move> next_move(const State& state, const Strategy& strategy, const PivotChooser& chooser) {
  switch (next_task(state, strategy)) {
    case Task::done: break;
    case Task::begin_start:
      return BeginStart{state.temporary_row() && strategy.start != Start::big_m ? Start::artificial
                                                                                : strategy.start};
    case Task::special_pivot: return special_pivot(state.dictionary);
    case Task::primal_pivot: return simplex_move(state, strategy, Side::primal, chooser);
    case Task::dual_pivot: return simplex_move(state, strategy, Side::dual, chooser);
    case Task::drive_out: return drive_out(state);
    case Task::restore_objective: return RestoreObjective{};
    case Task::drop_epsilons: return DropEpsilons{};
  }
  return std::nullopt;
}

std::optional<Pivot> complete_pivot(const State& state, Variable chosen, const Strategy& strategy) {
  const bool enters = state.dictionary.column_of(chosen).has_value();
  const Dictionary d = enters ? state.dictionary : state.dictionary.dual();
  const bool is_special =
      chosen == StandardForm::auxiliary && next_task(state, strategy) == Task::special_pivot;
  const Move move =
      is_special ? special_pivot(d) : choose_primal_pivot(d, {d.column_of(chosen).value()}, strategy);
  const auto* pivot = std::get_if<Pivot>(&move);
  if (pivot == nullptr) return std::nullopt;
  return enters ? *pivot : Pivot{pivot->leaving, pivot->entering};
}

}  // namespace pivotlab
