#pragma once

#include <variant>
#include <vector>

#include "core/model/problem.hpp"

// Changes that a "what if" makes to a stated problem. Rows and variables keep their positions.

namespace pivotlab {

struct SetRhs {
  std::size_t constraint = 0;
  Rational value;
  friend bool operator==(const SetRhs&, const SetRhs&) = default;
};

struct SetCost {
  std::size_t variable = 0;
  Rational value;
  friend bool operator==(const SetCost&, const SetCost&) = default;
};

struct SetCoefficient {
  std::size_t constraint = 0;
  std::size_t variable = 0;
  Rational value;
  friend bool operator==(const SetCoefficient&, const SetCoefficient&) = default;
};

struct AddConstraint {
  Constraint constraint;
  friend bool operator==(const AddConstraint&, const AddConstraint&) = default;
};

struct AddVariable {
  DecisionVariable variable;
  Terms column;  ///< Over the constraints.
  friend bool operator==(const AddVariable&, const AddVariable&) = default;
};

using Change = std::variant<SetRhs, SetCost, SetCoefficient, AddConstraint, AddVariable>;

Problem changed(Problem problem, const std::vector<Change>& changes);

}  // namespace pivotlab
