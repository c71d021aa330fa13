#include "core/teach/explain_verdict.hpp"

#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/sentences/verdicts.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

bool has_added_rows(const StandardForm& form) {
  return form.problem().constraints.size() > form.original_size().rows;
}

/// What a proof holds for.
Text proved_of(const StandardForm& form) {
  return words(!form.problem().has_integers() ? s::problem_as_stated
               : has_added_rows(form)         ? s::relaxation_with_rows
                                              : s::the_relaxation);
}

/// "1/2 (c1) + (c3) gives 3x1 + 2x2 <= 13". With `sign` -1 the inequality is turned round.
Text combined_rows(const StandardForm& form, const Vector& weights, int sign) {
  const Problem& problem = form.problem();
  Sum combination;
  for (const Term& weight : sparse(weights)) {
    combination.add(weight.coefficient, bracketed(words(problem.constraints[weight.index].name)));
  }
  const Text inequality = linear_text(problem, sparse(problem.combine_rows(weights))) +
                          op(sign > 0 ? "≤" : "≥") +
                          sign * combined_limit(problem, scaled(weights, sign)).value();
  return say<s::optimal_proof_rows>(proved_of(form), combination.text(), inequality);
}

/// The bounds that hold down `coefficients`'x.
Text limiting_bounds(const Problem& problem, const Vector& coefficients) {
  std::vector<Text> bounds;
  for (const Term& term : sparse(coefficients)) {
    const auto& variable = problem.variables[term.index];
    const int sign = term.coefficient.sign();
    bounds.push_back(letter(variable.name) + op(sign > 0 ? "≤" : "≥") + variable.bounds.end(sign).value());
  }
  return together(bounds);
}

std::vector<Paragraph> explain(const Optimal& optimal, const State& state, const Names& names) {
  const Problem& problem = state.form->problem();
  Text uniqueness = say<s::unique>();
  if (const auto other = other_optimum(state)) {
    const Text point = point_text(problem, other->point);
    uniqueness = other->on_endless_edge ? say<s::not_unique_ray>(point) : say<s::not_unique>(point);
  }
  const int sign = sign_of(problem.sense);
  const Text bound = names.objective() + op(sign > 0 ? "≤" : "≥") + optimal.value;
  const Text conditions = limiting_bounds(problem, scaled(reduced_costs(problem, optimal.duals), sign));
  return {{sentences({say<s::optimal>(names.objective(), optimal.value, point_text(problem, optimal.point)),
                      uniqueness}),
           Mark::good},
          {sentences({sparse(optimal.duals).empty() ? say<s::optimal_proof_bounds>(proved_of(*state.form))
                                                    : combined_rows(*state.form, optimal.duals, sign),
                      conditions.empty() ? say<s::optimal_proof_end>(bound)
                                         : say<s::optimal_proof_signs>(conditions, bound)})}};
}

Text reason_for_infeasibility(const State& state, const Names& names) {
  const Dictionary& d = state.dictionary;
  if (const auto row = state.witness ? d.row_of(*state.witness) : std::nullopt) {
    return say<s::infeasible_row>(names(*state.witness), d.constant(*row));
  }
  if (state.start != Start::big_m) {
    return say<s::infeasible_x0>(
        state.start == Start::x0 ? names(StandardForm::auxiliary) : names.artificial_sum(), -d.value());
  }
  std::vector<Variable> positive;
  for (const Row i : d.rows()) {
    if (state.form->is_temporary(d.basic(i)) && !d.constant(i).is_zero()) positive.push_back(d.basic(i));
  }
  return say<s::infeasible_big_m>(values_text(d, positive, names));
}

std::vector<Paragraph> explain(const Infeasible& infeasible, const State& state, const Names& names) {
  const Problem& problem = state.form->problem();
  const Paragraph verdict{sentences({say<s::infeasible>(), reason_for_infeasibility(state, names)}),
                          Mark::trouble};
  for (const auto& variable : problem.variables) {
    if (variable.bounds.is_empty())
      return {verdict, {say<s::infeasible_bounds>(within(letter(variable.name), variable.bounds))}};
  }
  const Vector negated = scaled(problem.combine_rows(infeasible.farkas), -1);
  const Text conditions = limiting_bounds(problem, negated);
  const Text contradiction =
      conditions.empty()
          ? say<s::infeasible_proof_false>()
          : say<s::infeasible_proof_signs>(conditions, -greatest_within_bounds(problem, negated).value());
  return {verdict, {sentences({combined_rows(*state.form, infeasible.farkas, 1), contradiction})}};
}

std::vector<Paragraph> explain(const Unbounded& unbounded, const State& state, const Names& names) {
  const Problem& problem = state.form->problem();
  const bool t_is_taken = problem.find_variable("t").has_value();
  const Text t = letter(t_is_taken ? "λ" : "t");
  std::vector<Text> coordinates;
  for (const auto j : up_to(problem.variables.size())) {
    coordinates.push_back(
        equation(names.stated_variable(j), Sum().add(unbounded.point[j]).add(unbounded.ray[j], t).text()));
  }
  const Text value =
      Sum().add(problem.objective_at(unbounded.point)).add(dot(problem.costs(), unbounded.ray), t).text();
  const Text verdict = problem.sense == Sense::maximise ? say<s::unbounded_above>(names.objective())
                                                        : say<s::unbounded_below>(names.objective());
  return {{sentences({verdict, say<s::unbounded_reason>(names(state.witness.value()))}), Mark::trouble},
          {say<s::unbounded_proof>(proved_of(*state.form), separated(coordinates, words(", ")), t,
                                   names.objective(), value)}};
}

}  // namespace

std::vector<Paragraph> explain_verdict(const State& state, const Names& names) {
  const auto verdict = verdict_of(state);
  if (!verdict) return {};
  auto told = std::visit([&](const auto& proof) { return explain(proof, state, names); }, *verdict);
  if (!state.form->problem().has_integers()) return told;
  told.front() = {sentences(
      {has_added_rows(*state.form) ? say<s::in_node>() : say<s::in_relaxation>(), told.front().text})};
  return told;
}

}  // namespace pivotlab
