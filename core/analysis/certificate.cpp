#include "core/analysis/certificate.hpp"

#include "core/support/algorithms.hpp"
#include "core/support/index.hpp"

namespace pivotlab {
namespace {

/// The greatest value of the sum of weight times quantity, with each quantity in its interval.
template <class IntervalOf>
std::optional<Rational> greatest_sum(const Vector& weights, IntervalOf interval_of) {
  Rational sum;
  for (const Term& term : sparse(weights)) {
    const auto end = interval_of(term.index).end(term.coefficient.sign());
    if (!end) return std::nullopt;
    sum += term.coefficient * *end;
  }
  return sum;
}

// c'x = y'Ax + d'x, and each part is bounded by the limits of the rows and of the variables.
bool holds(const Problem& problem, const Optimal& optimal) {
  if (!is_feasible(problem, optimal.point) || problem.objective_at(optimal.point) != optimal.value)
    return false;
  const int sign = sign_of(problem.sense);
  const auto from_rows = combined_limit(problem, scaled(optimal.duals, sign));
  const auto from_bounds =
      greatest_within_bounds(problem, scaled(reduced_costs(problem, optimal.duals), sign));
  return from_rows && from_bounds && problem.constant + sign * (*from_rows + *from_bounds) == optimal.value;
}

bool holds(const Problem& problem, const Infeasible& infeasible) {
  if (any_of(problem.variables, [](const auto& variable) { return variable.bounds.is_empty(); })) return true;
  const auto limit = combined_limit(problem, infeasible.farkas);
  const auto minus_least =
      greatest_within_bounds(problem, scaled(problem.combine_rows(infeasible.farkas), -1));
  return limit && minus_least && -*minus_least > *limit;
}

bool holds(const Problem& problem, const Unbounded& unbounded) {
  const auto never_leaves = [](const Interval& interval, const Rational& rate) {
    return rate.is_zero() || !interval.end(rate.sign());
  };
  return is_feasible(problem, unbounded.point) &&
         dot(problem.costs(), unbounded.ray).sign() == sign_of(problem.sense) &&
         all_of(up_to(problem.variables.size()),
                [&](std::size_t j) { return never_leaves(problem.variables[j].bounds, unbounded.ray[j]); }) &&
         all_of(problem.constraints, [&](const Constraint& row) {
           return never_leaves(row.limits(), dot(row.terms, unbounded.ray));
         });
}

}  // namespace

bool is_feasible(const Problem& problem, const Vector& point) {
  return all_of(up_to(problem.variables.size()),
                [&](std::size_t j) { return problem.variables[j].bounds.contains(point[j]); }) &&
         all_of(problem.constraints,
                [&](const Constraint& row) { return row.limits().contains(dot(row.terms, point)); });
}

Vector reduced_costs(const Problem& problem, const Vector& duals) {
  return moved(problem.costs(), problem.combine_rows(duals), -1);
}

std::optional<Rational> combined_limit(const Problem& problem, const Vector& weights) {
  return greatest_sum(weights, [&](std::size_t i) { return problem.constraints[i].limits(); });
}

std::optional<Rational> greatest_within_bounds(const Problem& problem, const Vector& coefficients) {
  return greatest_sum(coefficients, [&](std::size_t j) { return problem.variables[j].bounds; });
}

bool certifies(const Problem& problem, const Verdict& verdict) {
  return std::visit([&](const auto& proof) { return holds(problem, proof); }, verdict);
}

}  // namespace pivotlab
