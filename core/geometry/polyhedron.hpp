#pragma once

#include <optional>

#include "core/number/rational.hpp"

namespace pivotlab {

/// normal'x <= limit.
struct HalfSpace {
  Vector normal;
  Rational limit;

  bool is_tight_at(const Vector& x) const { return dot(normal, x) == limit; }
};

/// A polyhedron as the convex hull of its points, plus its rays and its lines.
/// Where there are no lines, the points are its vertices and the rays its extreme rays.
struct Generators {
  Matrix points;
  Matrix rays;
  Matrix lines;
};

/// By the double description method, exactly and in any dimension. Nothing if it takes more than `most` of
/// them.
std::optional<Generators> generators_of(const std::vector<HalfSpace>& half_spaces, std::size_t dimension,
                                        std::size_t most = 400);

}  // namespace pivotlab
