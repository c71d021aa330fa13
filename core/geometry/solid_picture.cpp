#include "core/geometry/inequality_form.hpp"
#include "core/geometry/sketch.hpp"

// Each axis is scaled to the same length, so that a body as lopsided as the Klee-Minty cube can be followed.

namespace pivotlab {
namespace {

/// A parallel projection. `towards` points at the viewer, in the scaled coordinates.
struct Viewpoint {
  Floats middle;
  Floats extent;
  Floats right;
  Floats up;
  Floats towards;
  Point centre;
  float scale = 1;

  Viewpoint(const ViewBox& box, const Camera& camera, Point size)
      : middle(mapped(box, [](const auto& ends) { return ((ends.first + ends.second) / 2).to_double(); })),
        extent(mapped(box, [](const auto& ends) { return (ends.second - ends.first).to_double(); })),
        centre(size * 0.5F + camera.pan + Point{0, 0.02F * size.y}),
        scale(camera.zoom * std::min(size.x / 1.85F, size.y / 1.62F)) {
    const double turn = camera.turn;
    const double tilt = camera.tilt;
    right = {-std::sin(turn), std::cos(turn), 0};
    up = {-std::cos(turn) * std::sin(tilt), -std::sin(turn) * std::sin(tilt), std::cos(tilt)};
    towards = {std::cos(turn) * std::cos(tilt), std::sin(turn) * std::cos(tilt), std::sin(tilt)};
  }

  Point operator()(const Floats& x) const {
    const Floats unit = mapped(
        up_to(3), [&](std::size_t k) { return std::clamp((x[k] - middle[k]) / extent[k], -1e4, 1e4); });
    return centre + Point{static_cast<float>(dot(right, unit)), static_cast<float>(-dot(up, unit))} * scale;
  }

  /// The cosine between a face's outward normal and the line of sight.
  float facing(const Vector& normal) const {
    const Floats unit = mapped(up_to(3), [&](std::size_t k) { return normal[k].to_double() * extent[k]; });
    return static_cast<float>(dot(unit, towards) / std::sqrt(dot(unit, unit)));
  }
};

class SolidPicture {
 public:
  SolidPicture(const Scene& scene, const ViewBox& box, const Camera& camera, Point size)
      : scene_(scene),
        box_(box),
        view_(box, camera, size),
        sketch_(scene, size, Rect{{}, size}.grown(-0.2F), view_),
        half_spaces_(within_box(scene.region, box)) {
    corners_ = generators_of(half_spaces_, 3, 2500).value_or(Generators()).points;
    for (const Vector& corner : corners_) {
      auto& tight = tight_.emplace_back();
      for (const auto k : up_to(half_spaces_.size())) {
        if (half_spaces_[k].is_tight_at(corner) && !sparse(half_spaces_[k].normal).empty())
          tight.push_back(k);
      }
    }
  }

  Picture draw() {
    draw_axes();
    draw_faces(false);
    draw_edges(false);
    draw_faces(true);
    draw_edges(true);
    sketch_.draw_progress();
    if (corners_.empty()) sketch_.caption(words("no point is feasible"), Mark::trouble);
    if (!scene_.generators->rays.empty() || !scene_.generators->lines.empty())
      sketch_.caption(words("the region goes on beyond the cut"), Mark::muted);
    sketch_.label_vertices(true);
    for (const auto& label : late_labels_) label();
    return std::move(sketch_.picture);
  }

 private:
  std::size_t walls() const { return scene_.region.walls.size(); }

  void draw_axes() {
    for (const auto k : up_to(3)) {
      const Vector axis = unit_vector(3, k);
      const Rational margin = (box_[k].second - box_[k].first) / 6;
      const Point from = sketch_.at(scaled(axis, box_[k].first));
      const Point to = sketch_.at(scaled(axis, box_[k].second + margin));
      const auto part = clipped(from, to, Rect{{}, sketch_.picture.figure.size}.grown(-0.9F));
      if (!part) continue;
      sketch_.picture.figure.add_arrow(part->first, part->second, Mark::muted, 0.04F);
      sketch_.labels.avoid(part->first, part->second);
      sketch_.labels.place({part->second}, to - from,
                           {{}, scene_.names.stated_variable(scene_.region.axes[k]), Mark::none, 1});
    }
  }

  void draw_faces(bool in_front) {
    for (const auto k : up_to(walls())) {
      const float facing = view_.facing(half_spaces_[k].normal);
      std::vector<Point> points;
      for (const auto c : up_to(corners_.size())) {
        if (contains(tight_[c], k)) points.push_back(sketch_.at(corners_[c]));
      }
      if (points.empty() || (facing > 0) != in_front) continue;
      const std::vector<Point> hull = convex_hull(points);
      const Region::Wall wall = scene_.region.walls[k];
      const bool is_lit = sketch_.is_lit(wall);
      sketch_.fill(hull, is_lit ? Mark::leaving : Mark::region,
                   is_lit     ? 0.35F
                   : in_front ? 0.07F + 0.17F * (1 - facing)
                              : 0.04F);
      if (hull.size() < 3 || (!is_lit && (!in_front || !wall.row))) continue;
      Point middle;
      for (const Point p : hull) middle = middle + p * (1 / static_cast<float>(hull.size()));
      if (wall.slack)
        sketch_.picture.walls.push_back({middle - Point{1.5F, 0}, middle + Point{1.5F, 0}, *wall.slack});
      late_labels_.emplace_back([=, this] {
        sketch_.labels.place({middle + Point{0, 0.7F}}, {0, -1},
                             {{}, sketch_.wall_label(wall), is_lit ? Mark::leaving : Mark::region, 0.78F});
      });
    }
  }

  // Two corners span an edge when no third lies on all the planes that they share.
  void draw_edges(bool in_front) {
    for (const auto a : up_to(corners_.size())) {
      for (const auto b : up_to(a)) {
        std::vector<std::size_t> both;
        std::set_intersection(tight_[a].begin(), tight_[a].end(), tight_[b].begin(), tight_[b].end(),
                              std::back_inserter(both));
        const auto is_third = [&](std::size_t c) {
          return c != a && c != b &&
                 std::includes(tight_[c].begin(), tight_[c].end(), both.begin(), both.end());
        };
        if (both.size() < 2 || any_of(up_to(corners_.size()), is_third)) continue;
        if (any_of(both, [&](std::size_t k) { return view_.facing(half_spaces_[k].normal) > 0; }) != in_front)
          continue;
        const bool is_cut = both[1] >= walls();
        sketch_.line(sketch_.at(corners_[a]), sketch_.at(corners_[b]),
                     is_cut     ? Mark::region
                     : in_front ? Mark::none
                                : Mark::muted,
                     in_front && !is_cut ? 0.07F : 0.04F, !in_front);
      }
    }
  }

  const Scene& scene_;
  const ViewBox& box_;
  Viewpoint view_;
  Sketch sketch_;
  std::vector<HalfSpace> half_spaces_;
  Matrix corners_;
  std::vector<std::vector<std::size_t>> tight_;
  std::vector<std::function<void()>> late_labels_;
};

}  // namespace

Picture solid_picture(const Scene& scene, const ViewBox& box, const Camera& camera, Point size) {
  return SolidPicture(scene, box, camera, size).draw();
}

}  // namespace pivotlab
