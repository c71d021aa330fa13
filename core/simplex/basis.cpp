#include "core/simplex/basis.hpp"

namespace pivotlab {
namespace {

using Reason = Refusal::Reason;

/// Pivots in each wanted variable in turn, never at the expense of another, as far as that is possible.
Dictionary bring_in(Dictionary d, const std::vector<Variable>& wanted) {
  for (const Variable variable : wanted) {
    const auto j = d.column_of(variable);
    if (!j) continue;
    for (const Row i : d.rows()) {
      if (d.coefficient_sign(i, *j) == 0 || contains(wanted, d.basic(i))) continue;
      d = d.pivot(i, *j);
      break;
    }
  }
  return d;
}

/// `present`, with those that `preferred` lists first and in its order.
std::vector<Variable> in_order(const std::vector<Variable>& present, std::vector<Variable> preferred) {
  std::erase_if(preferred, [&](Variable variable) { return !contains(present, variable); });
  for (const Variable variable : present) {
    if (!contains(preferred, variable)) preferred.push_back(variable);
  }
  return preferred;
}

State state_at(std::shared_ptr<const StandardForm> form, Dictionary dictionary) {
  State state;
  state.system = std::shared_ptr<const System>(form, &form->system());
  state.form = std::move(form);
  state.dictionary = std::move(dictionary);
  return state;
}

}  // namespace

std::variant<State, Refusal> jump_to_basis(const State& state, const std::vector<Variable>& basis) {
  const Dictionary& first = state.form->dictionary();
  std::vector<bool> occurs(state.form->variable_count());
  std::vector<bool> is_named(occurs.size());
  for (const auto* variables : {&first.basic(), &first.nonbasic()}) {
    for (const Variable variable : *variables) occurs[variable.index] = true;
  }
  for (const Variable variable : basis) {
    if (variable.index >= occurs.size() || !occurs[variable.index])
      return Refusal{Reason::not_in_dictionary, {variable}, {}};
    if (is_named[variable.index]) return Refusal{Reason::repeated_in_basis, {variable}, {}};
    is_named[variable.index] = true;
  }
  if (basis.size() != first.rows().size()) return Refusal{Reason::wrong_basis_size, basis, {}};

  if (auto there = first.with_basis(basis)) return state_at(state.form, std::move(*there));

  const Dictionary d = bring_in(first, basis);
  const Variable dependent =
      basis[position_if(basis, [&](Variable variable) { return !d.row_of(variable); }).value()];
  // Its column in A is -B times its column here, which is non-zero only in rows of the wanted basis.
  Refusal singular{Reason::singular_basis, {dependent}, {}};
  for (const Term& entry : sparse(d.column(d.column_of(dependent).value()))) {
    singular.variables.push_back(d.basic(Row{entry.index}));
    singular.weights.push_back(-entry.coefficient);
  }
  return singular;
}

std::optional<Variable> counterpart(const StandardForm& from, Variable variable, const StandardForm& to) {
  const Role& role = from.role(variable);
  // New decision variables come last, so the old ones keep their numbers.
  if (role.kind == Role::Kind::auxiliary || role.kind == Role::Kind::decision) return variable;
  const Equation& old = from.equations()[role.origin];
  const auto k = position_if(
      to.equations(), [&](const Equation& e) { return e.source == old.source && e.origin == old.origin; });
  if (!k) return std::nullopt;
  return role.kind == Role::Kind::slack ? to.slack(*k) : to.artificial(*k);
}

State carry_basis_over(const State& state, const std::vector<Change>& changes) {
  const StandardForm& old = *state.form;
  auto form = std::make_shared<const StandardForm>(changed(old.problem(), changes), old.equalities(),
                                                   old.original_size());
  const auto carried = [&](const std::vector<Variable>& variables) {
    std::vector<Variable> result;
    for (const Variable variable : variables) {
      if (const auto same = counterpart(old, variable, *form)) result.push_back(*same);
    }
    return result;
  };
  const std::vector<Variable> nonbasic = carried(state.dictionary.nonbasic());
  std::vector<Variable> basic = carried(state.dictionary.basic());
  for (const Variable variable : form->dictionary().basic()) {
    const bool is_slack = form->role(variable).kind == Role::Kind::slack;
    if (is_slack && !contains(basic, variable) && !contains(nonbasic, variable)) basic.push_back(variable);
  }
  const Dictionary d = bring_in(form->dictionary(), basic);
  State next =
      state_at(std::move(form), d.reordered(in_order(d.basic(), basic), in_order(d.nonbasic(), nonbasic)));
  next.continues_dual = true;
  return next;
}

}  // namespace pivotlab
