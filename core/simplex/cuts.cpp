#include "core/simplex/cuts.hpp"

#include "core/simplex/candidates.hpp"

namespace pivotlab {
namespace {

using CutReason = Refusal::Reason;

std::optional<Refusal> obstacle_to_new_row(const State& state) {
  if (state.start || state.perturbation || state.temporary_row() || !is_feasible(state.dictionary))
    return Refusal{CutReason::relaxation_unsolved, {}, {}};
  if (state.form->problem().constraints.size() >= state.form->original_size().rows + most_added_rows)
    return Refusal{CutReason::too_many_rows, {}, {}};
  return std::nullopt;
}

/// The least factor that makes it an integer at every integer point, if one does.
std::optional<Rational> integer_scale(const Problem& problem, const Affine& quantity) {
  Rational scale = quantity.constant.denominator();
  for (const Term& term : quantity.terms) {
    if (!problem.variables[term.index].is_integer) return std::nullopt;
    scale *= (scale * term.coefficient).denominator();
  }
  return scale;
}

Affine times(Affine quantity, const Rational& factor) {
  quantity.constant *= factor;
  for (Term& term : quantity.terms) term.coefficient *= factor;
  return quantity;
}

/// A decision variable's row is taken for the stated variable, so that a shift by a fraction does no harm.
Affine source_of(const StandardForm& form, const Cut& cut) {
  if (!cut.source) return {0, sparse(scaled(form.problem().costs(), sign_of(form.problem().sense)))};
  const Role& role = form.role(*cut.source);
  return role.kind == Role::Kind::decision ? Affine{0, {{role.origin, 1}}}
                                           : in_stated_variables(form, *cut.source);
}

std::string new_row_name(const Problem& problem, const std::string& stem) {
  std::size_t number = 1;
  for (const Constraint& row : problem.constraints) {
    if (const NameParts parts(row.name); row.name.starts_with(stem) && parts.stem == stem)
      number = std::max(number, parts.subscript().value_or(0) + 1);
  }
  std::string name = stem + std::to_string(number);
  while (problem.find_constraint(name)) name += '\'';
  return name;
}

/// Fills in g_j, and gives the integer a_j - e_j.
Rational weigh(GomoryCut::Entry& entry, const Rational& f0, bool is_mixed) {
  Rational e = entry.scale ? fractional_part(entry.coefficient) : entry.coefficient;
  if (is_mixed && entry.scale && e > f0) e -= 1;
  entry.weight = e.sign() >= 0 ? e : -e * f0 / (1 - f0);
  return entry.coefficient - e;
}

}  // namespace

Affine in_stated_variables(const StandardForm& form, Variable variable) {
  const Role& role = form.role(variable);
  if (form.is_temporary(variable)) return {};
  if (role.kind == Role::Kind::decision) {
    const Substitution& s = form.substitutions()[role.origin];
    return variable == s.first ? times({-s.offset, {{role.origin, 1}}}, s.sign) : Affine();
  }
  const Equation& e = form.equations()[role.origin];
  if (e.source == Equation::Source::upper_bound)
    return {form.problem().variables[e.origin].bounds.upper.value(), {{e.origin, -1}}};
  if (e.slack_sign == 0) return {};
  const Constraint& row = form.problem().constraints[e.origin];
  return times({-row.limits().end(e.slack_sign).value(), row.terms}, -e.slack_sign);
}

std::variant<GomoryCut, Refusal> derive_cut(const State& state, const Cut& cut, bool is_mixed) {
  if (auto obstacle = obstacle_to_new_row(state)) return std::move(*obstacle);
  const StandardForm& form = *state.form;
  const Problem& problem = form.problem();
  const Dictionary& d = state.dictionary;
  const auto scale = integer_scale(problem, source_of(form, cut));
  GomoryCut derived;
  derived.source_scale = scale.value_or(1);
  derived.source = times(source_of(form, cut), derived.source_scale);
  derived.value = derived.source.constant +
                  dot(derived.source.terms, form.stated_point(d.basic_solution(form.variable_count())));
  derived.is_mixed = is_mixed || !problem.is_pure();
  if (!scale || derived.value.is_integer()) return Refusal{CutReason::not_fractional, {}, {}};

  const Rational f0 = fractional_part(derived.value);
  const std::size_t n = problem.variables.size();
  Vector left(n);
  Rational right = -f0;
  Vector split = dense(derived.source.terms, n);
  derived.split_at = derived.value.floor() - derived.source.constant;
  for (const Column j : d.columns()) {
    const Affine t = in_stated_variables(form, d.nonbasic(j));
    const Rational rate =
        dot(derived.source.terms, form.stated_direction(d.edge_direction(j, form.variable_count())));
    const bool is_free = form.is_half_of_free_variable(d.nonbasic(j));
    if (rate.is_zero() || (is_free && t.terms.empty())) continue;
    GomoryCut::Entry entry{d.nonbasic(j), integer_scale(problem, t), {}, {}};
    entry.coefficient = -rate / entry.scale.value_or(1);
    const Rational whole = weigh(entry, f0, derived.is_mixed) * entry.scale.value_or(1);
    // The argument needs T_j >= 0 wherever it has a weight.
    if (is_free && !entry.weight.is_zero())
      return Refusal{CutReason::free_variable_nonbasic, {d.nonbasic(j)}, {}};
    left = moved(left, dense(t.terms, n), -GomoryCut::plain_weight(entry));
    right += GomoryCut::plain_weight(entry) * t.constant;
    split = moved(split, dense(t.terms, n), whole);
    derived.split_at -= whole * t.constant;
    derived.entries.push_back(std::move(entry));
  }
  derived.split = sparse(split);
  // The fractional cut is the lower side of its split. With equalities it has many spellings, and only this
  // one shows that its slack is an integer.
  derived.row = {new_row_name(problem, "cut"),
                 derived.is_mixed ? sparse(left) : derived.split,
                 Relation::at_most,
                 derived.is_mixed ? right : derived.split_at,
                 {},
                 {}};
  return derived;
}

std::vector<Cut> possible_cuts(const State& state) {
  const StandardForm& form = *state.form;
  std::vector<Cut> cuts = mapped(form.substitutions(), [](const Substitution& s) { return Cut{s.first}; });
  for (const Variable basic : state.dictionary.basic()) {
    if (form.role(basic).kind == Role::Kind::slack) cuts.push_back({basic});
  }
  cuts.emplace_back();
  std::erase_if(cuts, [&](const Cut& cut) { return is<Refusal>(derive_cut(state, cut)); });
  return cuts;
}

Constraint branching_row(const Problem& problem, const Branch& branch, const Rational& value) {
  return {new_row_name(problem, "branch"),
          {{branch.variable, 1}},
          branch.is_up ? Relation::at_least : Relation::at_most,
          value.floor() + (branch.is_up ? 1 : 0),
          {},
          {}};
}

std::variant<Constraint, Refusal> branching_row(const State& state, const Branch& branch) {
  if (auto obstacle = obstacle_to_new_row(state)) return std::move(*obstacle);
  const StandardForm& form = *state.form;
  const Vector x = form.stated_point(state.dictionary.basic_solution(form.variable_count()));
  if (!contains(form.problem().fractional_at(x), branch.variable))
    return Refusal{CutReason::not_fractional, {}, {}};
  return branching_row(form.problem(), branch, x[branch.variable]);
}

}  // namespace pivotlab
