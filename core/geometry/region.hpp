#pragma once

#include "core/geometry/polyhedron.hpp"
#include "core/model/standard_form.hpp"

namespace pivotlab {

/// The feasible region, in the space of those stated variables that are not slacks.
struct Region {
  /// What a half-space stands for.
  struct Wall {
    std::optional<Variable> slack;   ///< The variable of the dictionary that is zero on it.
    std::optional<std::size_t> row;  ///< Nothing for a bound.
  };

  explicit Region(const StandardForm& form);

  std::vector<std::size_t> axes;  ///< Stated variables.
  std::vector<HalfSpace> half_spaces;
  std::vector<Wall> walls;
  Vector costs;

  Vector on_axes(const Vector& stated) const;
};

/// A point of the region, or with `is_direction` a ray, with its slack variables filled in.
Vector with_slacks(const StandardForm& form, const Region& region, const Vector& x, bool is_direction);

}  // namespace pivotlab
