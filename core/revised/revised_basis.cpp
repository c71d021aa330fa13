#include "core/revised/revised_basis.hpp"

#include "core/support/algorithms.hpp"

namespace pivotlab {

Matrix columns_of(const System& system, const std::vector<Variable>& variables) {
  Matrix matrix(system.rhs.size(), Vector(variables.size()));
  for (const auto k : up_to(variables.size())) {
    for (const Term& entry : system.columns[variables[k].index]) matrix[entry.index][k] = entry.coefficient;
  }
  return matrix;
}

RevisedBasis::RevisedBasis(std::shared_ptr<const System> system, std::vector<Variable> basic,
                           std::vector<Variable> nonbasic)
    : system_(std::move(system)),
      basic_(std::move(basic)),
      nonbasic_(std::move(nonbasic)),
      factors_(columns_of(*system_, basic_)),
      values_(factors_.solve(system_->rhs)) {
  price();
}

SymbolicVector RevisedBasis::costs_of(const std::vector<Variable>& variables) const {
  SymbolicVector costs;
  for (const Variable variable : variables) costs.push_back(system_->costs[variable.index]);
  return costs;
}

Symbolic RevisedBasis::weighted(const SymbolicVector& y, Variable variable) const {
  Symbolic sum;
  for (const Term& entry : system_->columns[variable.index]) sum += y[entry.index] * entry.coefficient;
  return sum;
}

void RevisedBasis::price() {
  multipliers_ = factors_.solve_transposed(costs_of(basic_));
  costs_ = costs_of(nonbasic_);
  for (const Column j : columns()) costs_[j.index] -= weighted(multipliers_, nonbasic(j));
}

Vector RevisedBasis::column(Column column) const {
  Vector entries;
  for (const Symbolic& entry : factors_.solve(symbolic(original_column(nonbasic(column)))))
    entries.push_back(-entry.plain());
  return entries;
}

Vector RevisedBasis::row(Row row) const {
  const SymbolicVector of_inverse =
      factors_.solve_transposed(symbolic(unit_vector(basic_.size(), row.index)));
  Vector entries;
  for (const Variable variable : nonbasic_) entries.push_back(-weighted(of_inverse, variable).plain());
  return entries;
}

void RevisedBasis::pivot(const Pivot& pivot, Factors::Update* stages) {
  const std::size_t p = position_of(basic_, pivot.leaving).value();
  const std::size_t q = position_of(nonbasic_, pivot.entering).value();
  const Vector direction = column({q});
  const Symbolic step = values_[p] / -direction[p];
  for (const auto i : up_to(values_.size())) values_[i] += step * direction[i];
  values_[p] = step;
  factors_.replace(p, original_column(pivot.entering), stages);
  std::swap(basic_[p], nonbasic_[q]);
  price();
}

}  // namespace pivotlab
