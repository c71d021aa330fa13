#include "core/simplex/state.hpp"

#include "core/simplex/basis.hpp"
#include "core/simplex/candidates.hpp"
#include "core/simplex/cuts.hpp"
#include "core/simplex/starts.hpp"

namespace pivotlab {
namespace {

using Reason = Refusal::Reason;
using Outcome = std::variant<State, Refusal>;

Outcome take(State state, const Pivot& pivot) {
  const Dictionary& d = state.dictionary;
  const auto column = d.column_of(pivot.entering);
  const auto row = d.row_of(pivot.leaving);
  if (!column) {
    return Refusal{
        d.row_of(pivot.entering) ? Reason::already_basic : Reason::not_in_dictionary, {pivot.entering}, {}};
  }
  if (!row) {
    return Refusal{
        d.column_of(pivot.leaving) ? Reason::not_basic : Reason::not_in_dictionary, {pivot.leaving}, {}};
  }
  if (d.coefficient_sign(*row, *column) == 0)
    return Refusal{Reason::zero_pivot, {pivot.entering, pivot.leaving}, {}};

  state.continues_dual = kind_of(state, pivot) == PivotKind::dual && is_dual_feasible(d);
  state.dictionary = d.pivot(*row, *column);
  // Outside a start, an artificial variable only holds the place of an equality that is now solved.
  if (!state.start && state.form->is_temporary(pivot.leaving)) {
    std::vector<Variable> kept = d.nonbasic();
    std::erase(kept, pivot.leaving);
    state.dictionary = d.reordered(d.basic(), kept);
  }
  return state;
}

Outcome take(State state, const Perturb& perturb) {
  if (state.perturbation) return Refusal{Reason::epsilons_present, {}, {}};
  Border border = state.dictionary.border();
  System system = *state.system;
  const std::size_t count =
      perturb.side == Side::primal ? state.dictionary.basic().size() : state.dictionary.nonbasic().size();
  for (const auto k : up_to(count)) {
    const std::size_t rank = perturb.order == EpsilonOrder::ascending ? count - k : k + 1;
    const Symbolic epsilon(Symbol{false, rank, k + 1}, 1);
    if (perturb.side == Side::primal) {
      // x_B = B^-1 b + epsilon belongs to the right-hand side b + B epsilon.
      border.constants[k] += epsilon;
      for (const Term& entry : system.columns[state.dictionary.basic()[k].index]) {
        system.rhs[entry.index] += epsilon * entry.coefficient;
      }
      system.constant -= system.costs[state.dictionary.basic()[k].index] * epsilon;
    } else {
      border.costs[k] -= epsilon;
      system.costs[state.dictionary.nonbasic()[k].index] -= epsilon;
    }
  }
  state.dictionary = state.dictionary.with_border(std::move(border));
  state.system = std::make_shared<const System>(std::move(system));
  state.perturbation = perturb;
  return state;
}

Outcome take(State state, const DropEpsilons& /*unused*/) {
  if (!state.perturbation) return Refusal{Reason::no_epsilons, {}, {}};
  Border border = state.dictionary.border();
  System system = *state.system;
  for (auto* numbers : {&border.constants, &border.costs, &system.rhs, &system.costs}) {
    for (auto& number : *numbers) number = number.without_epsilons();
  }
  border.value = border.value.without_epsilons();
  system.constant = system.constant.without_epsilons();
  state.dictionary = state.dictionary.with_border(std::move(border));
  state.system = std::make_shared<const System>(std::move(system));
  state.perturbation.reset();
  return state;
}

bool is_endless_edge(const Dictionary& d, Column j) {
  return is_feasible(d) && d.cost(j).sign() > 0 && ratio_test(d, j).tightest.empty();
}

bool proves_something(const State& state, Variable witness) {
  const Dictionary& d = state.dictionary;
  if (const auto i = d.row_of(witness)) {
    return d.constant(*i).sign() < 0 && all_of(d.columns(), [&](Column j) {
             return d.coefficient(*i, j).sign() <= 0 || state.form->is_temporary(d.nonbasic(j));
           });
  }
  const auto j = d.column_of(witness);
  if (!j || !is_endless_edge(d, *j)) return false;
  if (state.start == Start::big_m) return temporaries_are_zero(state) || big_m_proves_infeasible(state);
  return !state.start && !state.temporary_row();
}

Outcome take(State state, const Conclude& conclude) {
  if (state.perturbation) return Refusal{Reason::epsilons_present, {}, {}};
  if (!proves_something(state, conclude.witness))
    return Refusal{Reason::proves_nothing, {conclude.witness}, {}};
  state.witness = conclude.witness;
  return state;
}

Outcome take(const State& state, const BeginStart& begin) { return begin_start(state, begin.start); }
Outcome take(const State& state, const RestoreObjective& /*unused*/) { return restore_objective(state); }
Outcome take(const State& state, const JumpToBasis& jump) {
  Outcome outcome = jump_to_basis(state, jump.basis);
  // Where a guess is not quite feasible, dual pivots keep most of it.
  if (auto* there = std::get_if<State>(&outcome)) there->continues_dual = jump.skips_steps;
  return outcome;
}

Outcome take(const State& state, const ChangeProblem& change) {
  return carry_basis_over(state, change.changes);
}
Outcome take(const State& state, const Branch& branch) {
  const auto row = branching_row(state, branch);
  return is<Refusal>(row) ? Outcome(std::get<Refusal>(row))
                          : carry_basis_over(state, {AddConstraint{std::get<Constraint>(row)}});
}

Outcome take(const State& state, const Cut& cut) {
  const auto derived = derive_cut(state, cut);
  return is<Refusal>(derived) ? Outcome(std::get<Refusal>(derived))
                              : carry_basis_over(state, {AddConstraint{std::get<GomoryCut>(derived).row}});
}

Outcome take(State state, const Refactorise& /*unused*/) { return state; }

}  // namespace

std::optional<Row> State::temporary_row() const {
  for (const Row i : dictionary.rows()) {
    if (form->is_temporary(dictionary.basic(i))) return i;
  }
  return std::nullopt;
}

State first_state(std::shared_ptr<const StandardForm> form) {
  State state;
  state.system = std::shared_ptr<const System>(form, &form->system());
  state.dictionary =
      form->equalities() == Equalities::artificial ? form->dictionary_with_artificials() : form->dictionary();
  state.form = std::move(form);
  return state;
}

std::variant<State, Refusal> try_move(const State& state, const Move& move) {
  State open = state;
  open.witness.reset();
  return std::visit([&](const auto& chosen) { return take(std::move(open), chosen); }, move);
}

PivotKind kind_of(const State& before, const Pivot& pivot) {
  const Dictionary& d = before.dictionary;
  if (pivot.entering == StandardForm::auxiliary && !is_feasible(d)) return PivotKind::special;
  const Row i = d.row_of(pivot.leaving).value();
  if (before.form->is_temporary(pivot.leaving)) {
    const Column j = d.column_of(pivot.entering).value();
    const bool improves = d.cost(j).sign() > 0 && d.coefficient(i, j).sign() < 0;
    if (!before.start || !is_feasible(d) || (d.constant(i).is_zero() && !improves))
      return PivotKind::drive_out;
  }
  return d.constant_sign(i) < 0 ? PivotKind::dual : PivotKind::primal;
}

bool is_degenerate(const State& before, const Pivot& pivot) {
  const Dictionary& d = before.dictionary;
  if (kind_of(before, pivot) == PivotKind::dual) return d.cost_sign(d.column_of(pivot.entering).value()) == 0;
  return d.constant_sign(d.row_of(pivot.leaving).value()) == 0;
}

bool temporaries_are_zero(const State& state) {
  const Dictionary& d = state.dictionary;
  return all_of(d.rows(), [&](Row i) {
    return !state.form->is_temporary(d.basic(i)) || d.constant(i).plain().is_zero();
  });
}

bool big_m_proves_infeasible(const State& state) {
  const Dictionary& d = state.dictionary;
  return d.value().part(Symbol::m()).sign() < 0 &&
         all_of(d.columns(), [&](Column j) { return d.cost(j).part(Symbol::m()).sign() <= 0; });
}

}  // namespace pivotlab
