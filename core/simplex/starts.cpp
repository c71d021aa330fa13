#include "core/simplex/starts.hpp"

#include "core/simplex/candidates.hpp"

namespace pivotlab {
namespace {

using Reason = Refusal::Reason;

Terms negated(Terms column) {
  for (Term& entry : column) entry.coefficient = -entry.coefficient;
  return column;
}

// Adding x0 to every row of the dictionary gives it the column -B (1, ..., 1) in A.
Dictionary with_auxiliary(const Dictionary& d, System& system) {
  Vector column(d.rows().size());
  for (const Variable basic : d.basic()) {
    for (const Term& entry : system.columns[basic.index]) column[entry.index] -= entry.coefficient;
  }
  system.columns[StandardForm::auxiliary.index] = sparse(column);
  return d.with_column_of_ones(StandardForm::auxiliary);
}

// x = b + ... with b < 0 becomes a = -b - ... + x.
Dictionary with_artificials(const StandardForm& form, DictionaryParts parts, System& system) {
  for (const auto i : up_to(parts.basic.size())) {
    if (parts.constants[i].sign() >= 0) continue;
    const Variable negative = parts.basic[i];
    parts.negate_row({i});
    if (!form.is_temporary(negative)) {
      parts.add_column(negative, unit_vector(parts.basic.size(), i));
      parts.basic[i] = form.artificial(form.kept_equations()[i]);
    }
    system.columns[parts.basic[i].index] = negated(system.columns[negative.index]);
  }
  return Dictionary(std::move(parts));
}

}  // namespace

std::variant<State, Refusal> begin_start(State state, Start start) {
  if (state.start) return Refusal{Reason::start_under_way, {}, {}};
  if (state.perturbation) return Refusal{Reason::epsilons_present, {}, {}};
  if (state.temporary_row() && !uses_artificials(start))
    return Refusal{Reason::start_needs_artificials, {}, {}};
  if (!state.temporary_row() && is_feasible(state.dictionary))
    return Refusal{Reason::start_not_needed, {}, {}};

  Dictionary& d = state.dictionary;
  System system = *state.system;
  if (start != Start::big_m) {
    system.costs.assign(system.costs.size(), 0);
    system.constant = 0;
  }
  if (start == Start::x0) {
    d = with_auxiliary(d, system);
    system.costs[StandardForm::auxiliary.index] = -1;
  } else if (start == Start::dual) {
    for (const Variable nonbasic : d.nonbasic()) system.costs[nonbasic.index] = -1;
  } else {
    d = with_artificials(*state.form, d.parts(), system);
    const Symbolic penalty = start == Start::big_m ? Symbolic(Symbol::m(), -1) : -1;
    for (const Variable basic : d.basic()) {
      if (state.form->is_temporary(basic)) system.costs[basic.index] = penalty;
    }
  }
  d = d.with_objective(system.costs, system.constant);
  state.system = std::make_shared<const System>(std::move(system));
  state.start = start;
  return state;
}

std::variant<State, Refusal> restore_objective(State state) {
  if (!state.start) return Refusal{Reason::nothing_to_restore, {}, {}};
  if (state.perturbation) return Refusal{Reason::epsilons_present, {}, {}};
  if (const auto row = state.temporary_row()) {
    return Refusal{Reason::temporary_still_basic, {state.dictionary.basic(*row)}, {}};
  }
  Dictionary& d = state.dictionary;
  std::vector<Variable> kept = d.nonbasic();
  std::erase_if(kept, [&](Variable variable) { return state.form->is_temporary(variable); });
  state.system = std::shared_ptr<const System>(state.form, &state.form->system());
  d = d.reordered(d.basic(), kept).with_objective(state.system->costs, state.system->constant);
  state.start.reset();
  state.continues_dual = false;
  return state;
}

}  // namespace pivotlab
