#pragma once

#include "core/document/figure.hpp"
#include "core/geometry/scene.hpp"

namespace pivotlab {

/// The part of each axis that a picture takes in.
using ViewBox = std::vector<std::pair<Rational, Rational>>;

/// Round ends around the vertices, the path and the origin, with room for rays.
ViewBox fitted_box(const Scene& scene);

struct Camera {
  static constexpr float least_zoom = 0.1F;
  static constexpr float most_zoom = 500;

  Point pan;  ///< In ems.
  float zoom = 1;
  float turn = 0.55F;  ///< About the third axis, in radians.
  float tilt = 0.38F;
  std::array<std::size_t, 2> shown{0, 1};  ///< The axes of a projection.
  friend bool operator==(const Camera&, const Camera&) = default;
};

/// A figure, and what can be pointed at in it.
struct Picture {
  struct Target {
    Point at;
    Pivot pivot;
  };
  struct Line {
    Point from;
    Point to;
    Variable slack;
  };

  Figure figure;
  std::vector<Target> targets;
  std::vector<Line> walls;
  std::optional<std::pair<Point, Point>> level_line;
  /// The round value, or that of a vertex, which the objective has at a point of a two-variable figure.
  std::function<Rational(Point)> level_at;
  /// The round coordinates of a point of a two-variable figure.
  std::function<Vector(Point)> point_at{};
};

/// The plane for two variables, the polyhedron for three, and otherwise a projection that says it is one.
Picture draw_scene(const Scene& scene, const ViewBox& box, const Camera& camera, Point size);

/// The objective at each step of a path.
Figure objective_by_step(const History& history, StepId step, const Names& names, Point size);

}  // namespace pivotlab
