#pragma once

#include <variant>

#include "core/simplex/state.hpp"

// The interior-point and the ellipsoid method, in floating point. Both work on the first dictionary, read as
//
//   maximise c'u  subject to  G u <= h,
//
// where u holds its nonbasic variables (a free variable in one piece) and each inequality says that one
// variable is not negative. Exact arithmetic is used only beforehand: to say why a method cannot proceed, and
// to find a box that holds an optimum.

namespace pivotlab {

using Floats = std::vector<double>;
Floats floats_of(const Vector& x);

enum class Approximation { interior_point, ellipsoid };
template <>
struct Spelling<Approximation> {
  static constexpr std::array words = {"interior-point", "ellipsoid"};
};

enum class Obstacle { infeasible, unbounded, no_interior, too_large };

struct Iterate {
  Floats point;  ///< Of the stated variables.
  double objective = 0;
  /// The duality gap, or how much the objective can vary over the ellipsoid.
  double gap = 0;
  bool is_feasible = true;
  /// The ellipsoid is `point` plus these half-axes times the unit ball; one entry for each stated variable.
  std::vector<Floats> half_axes{};
};

struct ApproximateRun {
  Approximation method = Approximation::interior_point;
  std::vector<Iterate> iterates;  ///< The last is the best that was found.
  std::vector<Floats> central_path{};
  bool has_converged = false;
};

std::variant<ApproximateRun, Obstacle> approximate(const StandardForm& form, Approximation method);

/// The basis of the vertex that a point is closest to being: its largest variables, as far as they are
/// independent.
JumpToBasis round_to_basis(const StandardForm& form, const Floats& point);

}  // namespace pivotlab
