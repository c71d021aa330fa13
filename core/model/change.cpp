#include "core/model/change.hpp"

#include "core/support/algorithms.hpp"

namespace pivotlab {

Problem changed(Problem problem, const std::vector<Change>& changes) {
  const auto set_coefficient = [&](const SetCoefficient& set) {
    Constraint& row = problem.constraints.at(set.constraint);
    Vector coefficients = dense(row.terms, problem.variables.size());
    coefficients.at(set.variable) = set.value;
    row.terms = sparse(coefficients);
    if (row.basic && coefficients[*row.basic] != 1) row.basic.reset();
  };
  for (const Change& change : changes) {
    match(
        change, [&](const SetRhs& set) { problem.constraints.at(set.constraint).rhs = set.value; },
        [&](const SetCost& set) { problem.variables.at(set.variable).cost = set.value; }, set_coefficient,
        [&](const AddConstraint& add) { problem.constraints.push_back(add.constraint); },
        [&](const AddVariable& add) {
          problem.variables.push_back(add.variable);
          for (const Term& entry : add.column) {
            set_coefficient({entry.index, problem.variables.size() - 1, entry.coefficient});
          }
        });
  }
  return problem;
}

}  // namespace pivotlab
