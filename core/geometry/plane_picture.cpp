#include "core/geometry/sketch.hpp"

namespace pivotlab {
namespace {

/// A round fraction near a float, for ticks and for cutting the region at the edge of the view.
Rational rounded(double value, const Rational& step) {
  return Rational(std::llround(std::clamp(value / step.to_double(), -1e15, 1e15))) * step;
}

/// One axis of the plane. A single variable is drawn along a second axis that has no variable.
struct Axis {
  std::optional<std::size_t> variable;
  double origin = 0;  ///< Where 0 lies in the figure.
  double scale = 1;   ///< Ems for each unit.
  Rational extent = 1;

  float to_figure(double x) const { return static_cast<float>(std::clamp(origin + scale * x, -1e6, 1e6)); }
  double from_figure(float at) const { return (at - origin) / scale; }
  double of(const Floats& x) const { return variable ? x[*variable] : 0; }
  /// A round step that is at least this many ems long.
  Rational step(double ems) const {
    return round_step(
        extent *
        Rational(std::max<std::int64_t>(1, std::llround(1e6 * ems / std::abs(scale * extent.to_double()))),
                 1'000'000));
  }
};

std::array<Axis, 2> axes_of(const Scene& scene, const ViewBox& box, const Camera& camera, Rect frame) {
  std::array<Axis, 2> axes;
  std::array<double, 2> middles{};
  for (const auto k : up_to(2)) {
    const std::size_t variable =
        scene.dimension() > 2 ? std::min(camera.shown.at(k), scene.dimension() - 1) : k;
    if (variable < scene.dimension()) {
      axes[k] = {variable, 0, 1, box[variable].second - box[variable].first};
      middles[k] = ((box[variable].first + box[variable].second) / 2).to_double();
    }
    axes[k].scale = (k == 0 ? frame.width() : frame.height()) * 0.74 / axes[k].extent.to_double();
  }
  // Angles are kept true unless that would leave a sliver.
  const double smaller = std::min(axes[0].scale, axes[1].scale);
  if (std::max(axes[0].scale, axes[1].scale) < 3 * smaller) axes[0].scale = axes[1].scale = smaller;
  axes[0].scale *= camera.zoom;
  axes[1].scale *= -camera.zoom;
  const Point centre = frame.centre() + camera.pan + Point{-0.04F * frame.width(), 0.04F * frame.height()};
  axes[0].origin = centre.x - axes[0].scale * middles[0];
  axes[1].origin = centre.y - axes[1].scale * middles[1];
  return axes;
}

class PlanePicture {
 public:
  PlanePicture(const Scene& scene, const ViewBox& box, const Camera& camera, Point size)
      : scene_(scene),
        frame_(Rect{{}, size}.grown(-0.2F)),
        axes_(axes_of(scene, box, camera, frame_)),
        sketch_(scene, size, frame_, [axes = axes_](const Floats& x) {
          return Point{axes[0].to_figure(axes[0].of(x)), axes[1].to_figure(axes[1].of(x))};
        }) {}

  Picture draw_for_question() {
    if (scene_.shows == Scene::Shows::region) draw_region();
    draw_axes();
    draw_walls();
    for (const Vector& point : scene_.picked)
      sketch_.picture.figure.shapes.emplace_back(Figure::Dot{sketch_.at(point), 0.26F, Mark::leaving});
    for (const auto& label : late_labels_) label();
    label_ticks();
    sketch_.picture.point_at = [axes = axes_](Point p) {
      return Vector{rounded(axes[0].from_figure(p.x), axes[0].step(0.1)),
                    rounded(axes[1].from_figure(p.y), axes[1].step(0.1))};
    };
    return std::move(sketch_.picture);
  }

  Picture draw() {
    if (scene_.shows != Scene::Shows::all) return draw_for_question();
    const bool is_projection = scene_.dimension() > 2;
    is_projection ? draw_shadow() : draw_region();
    if (scene_.lattice) draw_lattice(*scene_.lattice);
    draw_axes();
    if (!is_projection) draw_walls();
    if (!is_projection) draw_level_line();
    sketch_.draw_progress();
    if (is_projection)
      sketch_.caption(words("projection onto ") + name_of(axes_[0]) + words(" and ") + name_of(axes_[1]),
                      Mark::muted);
    if (scene_.generators && scene_.generators->points.empty())
      sketch_.caption(words("no point is feasible"), Mark::trouble);
    sketch_.label_vertices(!is_projection);
    for (const auto& label : late_labels_) label();
    label_ticks();
    // Within a label, one would read as a decimal point.
    for (const Point at : outer_points_) {
      if (sketch_.labels.is_clear(at))
        sketch_.picture.figure.shapes.emplace_back(Figure::Dot{at, 0.05F, Mark::muted});
    }
    return std::move(sketch_.picture);
  }

 private:
  Text name_of(const Axis& axis) const {
    return axis.variable ? scene_.names.stated_variable(scene_.region.axes[*axis.variable]) : Text();
  }
  Point origin() const { return {axes_[0].to_figure(0), axes_[1].to_figure(0)}; }
  /// Where the axes cross: at the origin, or near the edge if that is out of view.
  Point crossing() const {
    if (frame_.contains(origin())) return origin();
    return {std::clamp(origin().x, frame_.low.x + 1.6F, frame_.high.x - 1),
            std::clamp(origin().y, frame_.low.y + 1, frame_.high.y - 1.4F)};
  }

  /// The gradient of normal'x in the figure.
  std::pair<double, double> gradient(const Vector& normal) const {
    const Floats entries = floats_of(normal);
    return {axes_[0].of(entries) / axes_[0].scale, axes_[1].of(entries) / axes_[1].scale};
  }

  Point unit_gradient(const Vector& normal) const {
    const auto [x, y] = gradient(normal);
    return {static_cast<float>(x / std::hypot(x, y)), static_cast<float>(y / std::hypot(x, y))};
  }

  /// The visible part of the line normal'x = limit.
  std::optional<std::pair<Point, Point>> trace(const Vector& normal, const Rational& limit) const {
    const auto [x, y] = gradient(normal);
    const Point centre = frame_.centre();
    const double distance =
        (limit.to_double() - x * (centre.x - axes_[0].origin) - y * (centre.y - axes_[1].origin)) /
        std::hypot(x, y);
    const float reach = frame_.size().length();
    if (!(std::abs(distance) < reach)) return std::nullopt;
    const Point across = unit_gradient(normal);
    const Point foot = centre + across * static_cast<float>(distance);
    return clipped(foot + Point{across.y, -across.x} * reach, foot - Point{across.y, -across.x} * reach,
                   frame_);
  }

  void draw_outline(const std::vector<Point>& hull, bool with_edge) {
    sketch_.fill(hull, Mark::region, 0.16F);
    for (std::size_t k = 0; k < hull.size() && (with_edge || hull.size() == 2); ++k) {
      sketch_.line(hull[k], hull[(k + 1) % hull.size()], Mark::region, hull.size() == 2 ? 0.36F : 0.06F);
    }
  }

  ViewBox in_view() const {
    ViewBox view;
    for (const auto k : up_to(scene_.dimension())) {
      const Rect wide = frame_.grown(3);
      const Rational a = rounded(axes_[k].from_figure(k == 0 ? wide.low.x : wide.high.y), axes_[k].step(1));
      view.emplace_back(a,
                        rounded(axes_[k].from_figure(k == 0 ? wide.high.x : wide.low.y), axes_[k].step(1)));
    }
    return view;
  }

  std::vector<Point> outline_of(std::vector<HalfSpace> half_spaces) const {
    Region piece = scene_.region;
    piece.half_spaces = std::move(half_spaces);
    const auto cut = generators_of(within_box(piece, in_view()), scene_.dimension(), 2500);
    return cut ? convex_hull(mapped(cut->points, [&](const Vector& x) { return sketch_.at(x); }))
               : std::vector<Point>();
  }

  void draw_region() { draw_outline(outline_of(scene_.region.half_spaces), false); }

  void draw_lattice(const Scene::Lattice& lattice) {
    if (!lattice.removed.empty()) sketch_.fill(outline_of(lattice.whole), Mark::muted, 0.07F);
    for (const auto& piece : lattice.removed) {
      sketch_.fill(outline_of(piece), Mark::paper, 1);
      sketch_.fill(outline_of(piece), Mark::trouble, 0.22F);
    }
    constexpr float least_spacing = 0.45F;
    const ViewBox view = in_view();
    std::array<Vector, 2> values;
    for (const auto k : up_to(2)) {
      if (!scene_.names.form().problem().variables[scene_.region.axes[k]].is_integer) continue;
      if (std::abs(axes_[k].scale) < least_spacing)
        return sketch_.caption(words("integer points: zoom in to see them"), Mark::muted);
      for (Rational x = view[k].first.floor(); x <= view[k].second; x += 1) values[k].push_back(x);
    }
    // With one integer variable, its whole values are lines.
    for (const auto k : up_to(2)) {
      for (const Rational& x : values[1 - k].empty() ? values[k] : Vector()) {
        if (const auto line = trace(unit_vector(2, k), x))
          sketch_.line(line->first, line->second, Mark::muted, 0.03F, true);
      }
    }
    for (const Rational& x : values[0]) {
      for (const Rational& y : values[1]) {
        const Vector point{x, y};
        const bool is_inside = all_of(
            lattice.whole, [&](const HalfSpace& half) { return dot(half.normal, point) <= half.limit; });
        const Point at = sketch_.at(point);
        if (!frame_.contains(at)) continue;
        if (is_inside) {
          sketch_.labels.avoid(at, at);
          sketch_.picture.figure.shapes.emplace_back(Figure::Dot{at, 0.13F, Mark::region});
        } else {
          outer_points_.push_back(at);
        }
      }
    }
  }

  void draw_shadow() {
    if (!scene_.generators) return;
    std::vector<Point> points;
    Matrix directions = scene_.generators->rays;
    for (const Vector& line : scene_.generators->lines) append(directions, {line, scaled(line, -1)});
    for (const Vector& vertex : scene_.generators->points) {
      const Point p = sketch_.at(vertex);
      points.push_back(p);
      for (const Vector& direction : directions) {
        const Point along = sketch_.at(moved(vertex, direction, 1)) - p;
        if (along.length() > 1e-5F)
          points.push_back(p + along * (20 * frame_.size().length() / along.length()));
      }
    }
    draw_outline(convex_hull(points), true);
  }

  void draw_axes() {
    const Point c = crossing();
    const std::array<std::pair<Point, Point>, 2> lines = {
        {{{frame_.low.x, c.y}, {frame_.high.x, c.y}}, {{c.x, frame_.high.y}, {c.x, frame_.low.y}}}};
    for (const auto k : up_to(2)) {
      if (!axes_[k].variable) continue;
      sketch_.picture.figure.add_arrow(lines[k].first, lines[k].second, Mark::muted, 0.05F);
      sketch_.labels.avoid(lines[k].first, lines[k].second);
      sketch_.labels.place({lines[k].second}, k == 0 ? Point{-0.8F, 1} : Point{-1, 0.8F},
                           {{}, name_of(axes_[k]), Mark::none, 1});
    }
  }

  void label_ticks() {
    const Point c = crossing();
    for (const auto k : up_to(2)) {
      if (!axes_[k].variable) continue;
      const Rational step = axes_[k].step(k == 0 ? 3 : 2.4);
      Rational x = rounded(axes_[k].from_figure(k == 0 ? frame_.low.x : frame_.high.y), step);
      for (int ticks = 0; ticks < 60; ++ticks, x += step) {
        const Point p = k == 0 ? Point{axes_[0].to_figure(x.to_double()), c.y}
                               : Point{c.x, axes_[1].to_figure(x.to_double())};
        if (x.is_zero() || !frame_.grown(-1).contains(p)) continue;
        const Point out = k == 0 ? Point{0, 1} : Point{-1, 0};
        sketch_.picture.figure.shapes.emplace_back(Figure::Stroke{{p, p + out * 0.22F}, Mark::muted, 0.05F});
        sketch_.labels.place(
            {p}, out,
            {{}, words((x.sign() < 0 ? "−" : "") + x.abs().exact_decimal().value()), Mark::muted, 0.72F},
            LabelPlacer::Turning::none);
      }
    }
  }

  void draw_walls() {
    const Region& region = scene_.region;
    for (const auto k : up_to(region.walls.size())) {
      const HalfSpace& half = region.half_spaces[k];
      const Region::Wall wall = region.walls[k];
      const auto line = trace(half.normal, half.limit);
      if (!line) continue;
      const Point from = line->first;
      const Point along = line->second - from;
      const bool is_lit = sketch_.is_lit(wall);
      const Mark mark = is_lit ? Mark::leaving
                        : sketch_.is_active(wall) || (wall.row && scene_.shows != Scene::Shows::all)
                            ? Mark::none
                            : Mark::muted;
      sketch_.line(from, line->second, mark, is_lit ? 0.2F : sketch_.is_active(wall) ? 0.11F : 0.05F);
      if (wall.slack) sketch_.picture.walls.push_back({from, line->second, *wall.slack});
      const bool is_axis = !wall.row && half.limit.is_zero();
      const bool is_second_side = !wall.slack && k > 0 && region.walls[k - 1].row == wall.row;
      if (is_axis || is_second_side) continue;
      // Short strokes mark the side that the constraint rules out.
      const Point outwards = unit_gradient(half.normal);
      for (const float share : {0.03F, 0.05F, 0.07F, 0.93F, 0.95F, 0.97F}) {
        if (wall.slack && scene_.shows == Scene::Shows::all)
          sketch_.line(from + along * share, from + along * share + outwards * 0.35F, mark, 0.04F);
      }
      late_labels_.emplace_back([=, this] {
        const auto anchors = mapped(std::array{0.14F, 0.86F, 0.22F, 0.78F, 0.3F, 0.7F, 0.4F, 0.6F, 0.5F},
                                    [&](float share) { return from + along * share; });
        const Figure::Label label{{}, sketch_.wall_label(wall), mark, 0.82F};
        // In a question, the side on which a label stands must tell nothing.
        const Point side =
            outwards * (scene_.shows == Scene::Shows::lines && outwards.x < outwards.y ? -1.0F : 1.0F);
        sketch_.labels.place(anchors, side, label, LabelPlacer::Turning::to_the_other_side);
      });
    }
  }

  void draw_level_line() {
    const Vector& costs = scene_.region.costs;
    const Problem& problem = scene_.names.form().problem();
    const Rational level = scene_.level.value_or(scene_.objective_at(scene_.path.back().point));
    Vector marks = scene_.generators ? mapped(scene_.generators->points,
                                              [&](const Vector& x) { return scene_.objective_at(x); })
                                     : Vector();
    const auto [gx, gy] = gradient(costs);
    const double per_em = std::hypot(gx, gy);
    if (!std::isnormal(per_em)) return;
    const Rational step = round_step(costs[0].abs() * axes_[0].step(0.1) +
                                     (costs.size() > 1 ? costs[1].abs() * axes_[1].step(0.1) : 0));
    sketch_.picture.level_at = [=, axes = axes_, entries = floats_of(costs),
                                constant = problem.constant.to_double()](Point p) {
      const double value = constant + axes[0].of(entries) * axes[0].from_figure(p.x) +
                           axes[1].of(entries) * axes[1].from_figure(p.y);
      const auto near = position_if(
          marks, [&](const Rational& mark) { return std::abs(mark.to_double() - value) < 0.3 * per_em; });
      return near ? marks[*near] : rounded(value, step);
    };
    const auto line = sketch_.picture.level_line =
        scene_.run ? std::nullopt : trace(costs, level - problem.constant);
    if (!line) return;
    const Point from = line->first;
    const Point along = line->second - from;
    sketch_.line(from, line->second, Mark::good, 0.09F, true);
    const Point uphill = unit_gradient(scaled(costs, sign_of(problem.sense)));
    const Point root =
        from +
        along * ((from + along * 0.2F - sketch_.at(scene_.path.back().point)).length() > 3 ? 0.2F : 0.8F);
    sketch_.picture.figure.add_arrow(root, root + uphill * 1.7F, Mark::good, 0.09F);
    sketch_.labels.avoid(root, root + uphill * 1.7F);
    late_labels_.insert(late_labels_.begin(), [=, this] {
      sketch_.labels.place({root + uphill * 1.7F, root, from + along * 0.5F}, uphill,
                           {{}, equation(scene_.names.objective(), level), Mark::good, 0.88F});
    });
  }

  const Scene& scene_;
  Rect frame_;
  std::array<Axis, 2> axes_;
  Sketch sketch_;
  std::vector<std::function<void()>> late_labels_;  ///< Placed after every line and every vertex.
  std::vector<Point> outer_points_;                 ///< Of the lattice, outside the region.
};

}  // namespace

Picture plane_picture(const Scene& scene, const ViewBox& box, const Camera& camera, Point size) {
  return PlanePicture(scene, box, camera, size).draw();
}

}  // namespace pivotlab
