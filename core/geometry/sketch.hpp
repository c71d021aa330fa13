#pragma once

#include "core/geometry/picture.hpp"

namespace pivotlab {

/// The corners of the convex hull, in order.
std::vector<Point> convex_hull(std::vector<Point> points);
/// The half-spaces of the region and then those of the box.
std::vector<HalfSpace> within_box(const Region& region, const ViewBox& box);

/// What the plane and the solid picture share: the path, the edge being followed, and the vertices' labels.
class Sketch {
 public:
  /// `project` takes the region's coordinates to the figure's. Lines are cut at the edge of `frame`.
  Sketch(const Scene& shown, Point size, Rect frame, std::function<Point(const Floats&)> project);

  Point at(const Vector& x) const { return project_(floats_of(x)); }
  void line(Point from, Point to, Mark mark, float thickness, bool dashed = false);
  void polyline(const std::vector<Point>& points, Mark mark, float thickness, bool dashed = false);
  void fill(const std::vector<Point>& corners, Mark mark, float opacity);
  bool is_lit(const Region::Wall& wall) const { return wall.slack && contains(scene.lit, *wall.slack); }
  bool is_active(const Region::Wall& wall) const {
    return wall.slack && !scene.run && contains(scene.active, *wall.slack);
  }
  /// "c1: x3 = 0".
  Text wall_label(const Region::Wall& wall) const;

  /// The path or the approximate run, the neighbours, and the edge being followed.
  void draw_progress();
  /// The current point's label comes first, and then those of as many vertices as there is room for.
  void label_vertices(bool all);
  void caption(const Text& text, Mark mark);

  const Scene& scene;
  Picture picture;
  LabelPlacer labels{picture.figure};

 private:
  void arrow(Point from, Point to, Mark mark, float thickness, bool dashed);
  void dot(Point centre, float radius, Mark mark, bool hollow = false);
  void draw_path();
  void draw_edge();
  void draw_run();
  Point at_stated(const Floats& x) const;

  Rect frame_;
  std::function<Point(const Floats&)> project_;
};

Picture plane_picture(const Scene& scene, const ViewBox& box, const Camera& camera, Point size);
Picture solid_picture(const Scene& scene, const ViewBox& box, const Camera& camera, Point size);

}  // namespace pivotlab
