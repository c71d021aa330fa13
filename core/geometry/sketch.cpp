#include "core/geometry/sketch.hpp"

#include <numbers>

#include "core/geometry/inequality_form.hpp"

namespace pivotlab {

std::vector<Point> convex_hull(std::vector<Point> points) {
  std::erase_if(points, [](Point p) { return !std::isfinite(p.length()); });
  // On a fine grid the points of one upright edge sort along it, and the turns below are worked out exactly.
  for (Point& p : points) p = {std::round(p.x * 256) / 256, std::round(p.y * 256) / 256};
  std::sort(points.begin(), points.end(),
            [](Point a, Point b) { return std::pair(a.x, a.y) < std::pair(b.x, b.y); });
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() < 3) return points;
  std::vector<Point> hull;
  for (int half = 0; half < 2; ++half) {
    const std::size_t start = hull.size();
    for (const Point p : points) {
      while (hull.size() >= start + 2) {
        const Point a = hull.back() - hull[hull.size() - 2];
        const Point b = p - hull.back();
        if (double{a.x} * b.y > double{a.y} * b.x) break;
        hull.pop_back();
      }
      hull.push_back(p);
    }
    hull.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return hull;
}

std::vector<HalfSpace> within_box(const Region& region, const ViewBox& box) {
  std::vector<HalfSpace> all = region.half_spaces;
  for (const auto k : up_to(box.size())) {
    const Vector axis = unit_vector(box.size(), k);
    append(all, {{axis, box[k].second}, {scaled(axis, -1), -box[k].first}});
  }
  return all;
}

Sketch::Sketch(const Scene& shown, Point size, Rect frame, std::function<Point(const Floats&)> project)
    : scene(shown), picture{{size, {}}, {}, {}, {}, {}}, frame_(frame), project_(std::move(project)) {}

void Sketch::line(Point from, Point to, Mark mark, float thickness, bool dashed) {
  const auto part = clipped(from, to, frame_);
  if (!part) return;
  picture.figure.shapes.emplace_back(Figure::Stroke{{part->first, part->second}, mark, thickness, dashed});
  labels.avoid(part->first, part->second);
}

void Sketch::polyline(const std::vector<Point>& points, Mark mark, float thickness, bool dashed) {
  if (all_of(points, [&](Point p) { return frame_.contains(p); })) {
    picture.figure.shapes.emplace_back(Figure::Stroke{points, mark, thickness, dashed});
    return;
  }
  for (std::size_t k = 1; k < points.size(); ++k) line(points[k - 1], points[k], mark, thickness, dashed);
}

// The polygon is cut to the frame: what is left is spanned by its cut edges and the frame's corners within
// it.
void Sketch::fill(const std::vector<Point>& corners, Mark mark, float opacity) {
  if (corners.size() < 3) return;
  std::vector<Point> kept;
  for (const auto k : up_to(corners.size())) {
    if (const auto part = clipped(corners[k], corners[(k + 1) % corners.size()], frame_))
      append(kept, {part->first, part->second});
  }
  for (const Point corner :
       {frame_.low, frame_.high, Point{frame_.low.x, frame_.high.y}, Point{frame_.high.x, frame_.low.y}}) {
    const auto is_inside_edge = [&](std::size_t k) {
      const Point a = corners[(k + 1) % corners.size()] - corners[k];
      const Point b = corner - corners[k];
      return a.x * b.y - a.y * b.x >= 0;
    };
    if (all_of(up_to(corners.size()), is_inside_edge)) kept.push_back(corner);
  }
  if (kept = convex_hull(kept); kept.size() >= 3)
    picture.figure.shapes.emplace_back(Figure::Fill{kept, mark, opacity});
}

void Sketch::arrow(Point from, Point to, Mark mark, float thickness, bool dashed) {
  const auto part = clipped(from, to, frame_);
  if (!part) return;
  picture.figure.add_arrow(part->first, part->second, mark, thickness, dashed);
  labels.avoid(part->first, part->second);
}

void Sketch::dot(Point centre, float radius, Mark mark, bool hollow) {
  if (!frame_.grown(0.1F).contains(centre)) return;
  hollow ? picture.figure.add_ring(centre, radius, mark)
         : void(picture.figure.shapes.emplace_back(Figure::Dot{centre, radius, mark}));
  labels.keep_clear(Rect{centre, centre}.grown(radius * 0.7F));
}

Text Sketch::wall_label(const Region::Wall& wall) const {
  const Text zero = wall.slack && scene.shows == Scene::Shows::all
                        ? equation(scene.names(*wall.slack), Rational())
                        : Text();
  return wall.row ? scene.names.stated_row(*wall.row) + words(zero.empty() ? "" : ": ") + zero : zero;
}

void Sketch::draw_path() {
  for (std::size_t k = 1; k < scene.path.size(); ++k) {
    const bool is_outside = !scene.path[k - 1].is_feasible || !scene.path[k].is_feasible;
    const Point from = at(scene.path[k - 1].point);
    const Point along = at(scene.path[k].point) - from;
    arrow(from, from + along * std::max(0.5F, 1 - 0.22F / along.length()),
          is_outside ? Mark::trouble : Mark::entering, 0.15F, is_outside || scene.path[k].is_jumped_to);
  }
  for (const Scene::Stop& stop : scene.path) {
    const bool is_current = &stop == &scene.path.back();
    dot(at(stop.point), is_current ? 0.34F : 0.22F, stop.is_feasible ? Mark::entering : Mark::trouble,
        !stop.is_feasible);
  }
  for (const Scene::Neighbour& neighbour : scene.neighbours) {
    if (!frame_.grown(0.1F).contains(at(neighbour.point))) continue;
    dot(at(neighbour.point), 0.27F, Mark::none, true);
    picture.targets.push_back({at(neighbour.point), neighbour.pivot});
  }
}

void Sketch::draw_edge() {
  const Vector& start = scene.path.back().point;
  const Point from = at(start);
  const Point along = at(moved(start, scene.edge.value(), 1)) - from;
  if (!(along.length() > 1e-6F)) return;
  const Point far = from + along * (frame_.size().length() / along.length());
  if (scene.is_endless) {
    const auto part = clipped(from, far, frame_.grown(-0.6F));
    if (!part) return;
    arrow(from, part->second, Mark::trouble, 0.16F, false);
    labels.place({from + (part->second - from) * 0.75F, from + (part->second - from) * 0.5F},
                 {along.y, -along.x}, {{}, words("no limit"), Mark::trouble, 0.85F});
    return;
  }
  line(from, far, Mark::entering, 0.06F, true);
  for (const Scene::Limit& limit : scene.limits) {
    if (limit.is_tightest) arrow(from, at(limit.point), Mark::entering, 0.15F, false);
  }
  for (const Scene::Limit& limit : scene.limits) {
    const Point p = at(limit.point);
    const Mark mark = limit.is_tightest ? Mark::leaving : Mark::muted;
    dot(p, limit.is_tightest ? 0.3F : 0.2F, mark);
    if (frame_.grown(0.1F).contains(p))
      labels.place({p}, {-along.y, along.x}, {{}, scene.names(limit.variable), mark, 0.9F});
  }
}

Point Sketch::at_stated(const Floats& x) const {
  return project_(mapped(scene.region.axes, [&](std::size_t j) { return x[j]; }));
}

void Sketch::draw_run() {
  constexpr std::size_t ellipses_shown = 4;
  constexpr int corners = 72;
  const ApproximateRun& run = *scene.run;
  if (!run.central_path.empty())
    polyline(mapped(run.central_path, [&](const Floats& x) { return at_stated(x); }), Mark::good, 0.08F);
  for (std::size_t k = scene.iterate - std::min(scene.iterate, ellipses_shown - 1); k <= scene.iterate; ++k) {
    const Iterate& iterate = run.iterates[k];
    const Point centre = at_stated(iterate.point);
    const auto axes = mapped(iterate.half_axes, [&](const Floats& axis) {
      return at_stated(moved(iterate.point, axis, 1)) - centre;
    });
    // The shadow of the ellipsoid has the matrix S = sum of a a'; its Cholesky factor maps a circle onto it.
    std::array<float, 3> s{};
    for (const Point a : axes) s = {s[0] + a.x * a.x, s[1] + a.x * a.y, s[2] + a.y * a.y};
    if (!(s[0] > 1e-6F)) continue;
    const Point first{std::sqrt(s[0]), s[1] / std::sqrt(s[0])};
    const Point second{0, std::sqrt(std::max(0.0F, s[2] - first.y * first.y))};
    polyline(mapped(up_to(corners + 1),
                    [&](std::size_t c) {
                      const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(c) / corners;
                      return centre + first * std::cos(angle) + second * std::sin(angle);
                    }),
             k == scene.iterate ? Mark::leaving : Mark::muted, k == scene.iterate ? 0.11F : 0.04F);
  }
  const std::size_t first =
      scene.iterate -
      std::min<std::size_t>(scene.iterate, run.central_path.empty() ? ellipses_shown - 1 : 200);
  for (std::size_t k = first; k <= scene.iterate; ++k) {
    const Point p = at_stated(run.iterates[k].point);
    if (k > first) line(at_stated(run.iterates[k - 1].point), p, Mark::leaving, 0.06F);
    dot(p, k == scene.iterate ? 0.28F : 0.15F, Mark::leaving, !run.iterates[k].is_feasible);
  }
  caption(words(run.central_path.empty() ? "approximate" : "approximate; the central path is green"),
          Mark::leaving);
}

void Sketch::draw_progress() {
  for (const Vector& vertex : scene.generators&& scene.generators->lines.empty() && scene.dimension() <= 3
                                  ? scene.generators->points
                                  : Matrix())
    dot(at(vertex), 0.14F, Mark::none);
  if (scene.run) return draw_run();
  draw_path();
  if (scene.edge) draw_edge();
}

void Sketch::label_vertices(bool all) {
  const Matrix& vertices =
      scene.generators && scene.generators->lines.empty() ? scene.generators->points : Matrix();
  Point middle = vertices.empty() ? frame_.centre() : Point();
  for (const Vector& vertex : vertices)
    middle = middle + at(vertex) * (1 / static_cast<float>(vertices.size()));
  Matrix done;
  const auto label = [&](const Vector& x, const Text& more, Mark mark) {
    if (contains(done, x) || !frame_.grown(0.1F).contains(at(x))) return;
    done.push_back(x);
    const Text text =
        (scene.dimension() <= 3 ? tuple_of(x) : equation(scene.names.objective(), scene.objective_at(x))) +
        more;
    labels.place({at(x)}, at(x) - middle + Point{0.01F, -0.01F},
                 {{}, text, mark, mark == Mark::none ? 0.82F : 0.92F});
  };
  for (auto stop = scene.path.rbegin();
       stop != scene.path.rend() && !scene.run && done.size() < (all ? 12U : 1U); ++stop) {
    const Text stalls = stop->stalls == 0 ? Text() : words(", ") + count(stop->stalls + 1) + words(" bases");
    label(stop->point, stalls,
          !stop->is_feasible            ? Mark::trouble
          : stop == scene.path.rbegin() ? Mark::entering
                                        : Mark::none);
  }
  for (std::size_t k = 0; all && k < std::min<std::size_t>(vertices.size(), 24); ++k)
    label(vertices[k], {}, Mark::none);
}

void Sketch::caption(const Text& text, Mark mark) {
  const float right = picture.figure.size.x;
  labels.place({{right, 0.8F}, {right, 2}, {right, 3.2F}}, {-1, 0}, {{}, text, mark, 0.85F},
               LabelPlacer::Turning::none);
}

}  // namespace pivotlab
