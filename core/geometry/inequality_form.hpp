#pragma once

#include "core/geometry/approximate.hpp"

namespace pivotlab {

/// The problem as approximate.hpp describes it, with u scaled so that the box is [-1, 1] in each coordinate.
struct InequalityForm {
  std::vector<Floats> rows;  ///< Of G, each of length 1. Where the region is open, the box closes it.
  Floats limits;
  Floats costs;
  /// The stated variables are `origin` plus u times `directions`.
  Floats origin;
  std::vector<Floats> directions;
  Floats stated_costs;
  double stated_constant = 0;

  Floats stated_direction(const Floats& u) const;
  Iterate iterate_at(const Floats& u, double gap) const;
};

double dot(const Floats& a, const Floats& b);
/// point + step * direction.
Floats moved(Floats point, const Floats& direction, double step);

ApproximateRun interior_point(const InequalityForm& form);
ApproximateRun ellipsoid(const InequalityForm& form);

}  // namespace pivotlab
