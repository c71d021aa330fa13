#pragma once

#include <optional>
#include <variant>

#include "core/model/problem.hpp"

// Verdicts with their proofs, in the terms of the stated problem. The checker knows nothing of pivots.

namespace pivotlab {

struct Optimal {
  Vector point;
  Rational value;
  Vector duals;  ///< The rate of change of the stated objective with each right-hand side.
};

struct Infeasible {
  /// Positive on a row's upper side, negative on its lower side. The weighted sum of the rows is a <=
  /// inequality that no point within the variables' bounds meets.
  Vector farkas;
};

struct Unbounded {
  Vector point;
  Vector ray;
};

using Verdict = std::variant<Optimal, Infeasible, Unbounded>;

bool is_feasible(const Problem& problem, const Vector& point);
/// Cost minus column times duals, for each variable.
Vector reduced_costs(const Problem& problem, const Vector& duals);
/// The weighted sum of the rows' upper sides (positive weights) and lower sides (negative weights).
/// Nothing if a weight asks for a side that its row does not have.
std::optional<Rational> combined_limit(const Problem& problem, const Vector& weights);
/// The greatest value of coefficients'x within the variables' bounds; nothing if there is none.
std::optional<Rational> greatest_within_bounds(const Problem& problem, const Vector& coefficients);

bool certifies(const Problem& problem, const Verdict& verdict);

}  // namespace pivotlab
