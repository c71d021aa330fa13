#include "core/geometry/picture.hpp"

#include "core/geometry/description.hpp"
#include "core/geometry/sketch.hpp"

namespace pivotlab {

ViewBox fitted_box(const Scene& scene) {
  Matrix points = scene.generators ? scene.generators->points : Matrix();
  if (scene.lattice) append(points, scene.lattice->corners);
  const bool is_open =
      !scene.generators || !scene.generators->rays.empty() || !scene.generators->lines.empty();
  const bool shows_walls = points.empty() || (is_open && points.size() < 2);
  for (const Scene::Stop& stop : scene.path) points.push_back(stop.point);
  ViewBox box;
  for (const auto k : up_to(scene.dimension())) {
    Vector marks = mapped(points, [&](const Vector& x) { return x[k]; });
    marks.emplace_back();
    for (const HalfSpace& half : shows_walls ? scene.region.half_spaces : std::vector<HalfSpace>()) {
      if (!half.normal[k].is_zero()) marks.push_back(half.limit / half.normal[k]);
    }
    const auto [least, most] = std::minmax_element(marks.begin(), marks.end());
    const Rational spare = *least == *most ? 2 : (*most - *least) / 2;
    const auto opens = [&](int side) {
      return scene.generators &&
             (any_of(scene.generators->rays, [&](const Vector& ray) { return ray[k].sign() == side; }) ||
              any_of(scene.generators->lines, [&](const Vector& line) { return !line[k].is_zero(); }));
    };
    box.emplace_back(*least - (opens(-1) ? spare : 0), *most + (opens(1) || *least == *most ? spare : 0));
  }
  return box;
}

Picture draw_scene(const Scene& scene, const ViewBox& box, const Camera& camera, Point size) {
  const auto is_drawable = [](const auto& ends) {
    return std::isnormal((ends.second - ends.first).to_double()) && std::isfinite(ends.first.to_double());
  };
  Picture picture;
  if (scene.dimension() == 0 || !all_of(box, is_drawable) || size.x < 6 || size.y < 5) {
    picture.figure = {size,
                      {Figure::Label{size * 0.5F, words("There is nothing to draw here."), Mark::muted}}};
  } else {
    picture = (scene.dimension() == 3 && scene.generators ? solid_picture : plane_picture)(scene, box, camera,
                                                                                           size);
  }
  describe(scene, picture.figure);
  return picture;
}

Figure objective_by_step(const History& history, StepId step, const Names& names, Point size) {
  constexpr std::size_t most_points = 400;
  std::vector<StepId> steps = history.path_to(step);
  std::erase_if(steps, [&](StepId id) {
    return history[id].start != history[step].start || history[id].form != history[step].form;
  });
  const auto value_of = [&](StepId id) {
    return names.objective_reading(history[id].start, history[id].value).second.plain();
  };
  const std::size_t stride = 1 + steps.size() / most_points;
  std::vector<StepId> shown;
  for (std::size_t k = (steps.size() - 1) % stride; k < steps.size(); k += stride) shown.push_back(steps[k]);
  const Vector values = mapped(shown, value_of);
  const auto least = std::min_element(values.begin(), values.end());
  const auto most = std::max_element(values.begin(), values.end());
  const Rect area{{1.2F, 2.2F}, size - Point{1.4F, 2.4F}};
  const std::size_t first = history[shown.front()].depth;
  const auto span = static_cast<float>(std::max<std::size_t>(history[step].depth - first, 1));
  Figure figure{size,
                {},
                names.objective_reading(history[step].start, 0).first + words(" by step"),
                words("It goes from ") + values.front() + words(" to ") + values.back() + words(".")};
  LabelPlacer labels(figure);
  figure.add_arrow({area.low.x, area.high.y + 0.4F}, area.high + Point{1, 0.4F}, Mark::muted, 0.05F);
  figure.add_arrow({area.low.x, area.high.y + 0.4F}, area.low - Point{0, 1.4F}, Mark::muted, 0.05F);
  labels.place({area.low - Point{0, 1.4F}}, {1, 0}, {{}, figure.title, Mark::none, 0.9F});
  const auto points = mapped(up_to(shown.size()), [&](std::size_t k) {
    const float height =
        *least == *most ? 0.5F : static_cast<float>(((values[k] - *least) / (*most - *least)).to_double());
    return Point{area.low.x + area.width() * static_cast<float>(history[shown[k]].depth - first) / span,
                 area.high.y - area.height() * height};
  });
  if (points.size() > 1) figure.shapes.emplace_back(Figure::Stroke{points, Mark::entering, 0.1F});
  for (std::size_t k = 1; k < points.size(); ++k) labels.avoid(points[k - 1], points[k]);
  for (std::size_t k = points.size(); k-- > 0;) {
    if (points.size() > 30 && k != 0 && k + 1 != points.size()) continue;
    figure.shapes.emplace_back(
        Figure::Dot{points[k], 0.2F, history[shown[k]].degenerate ? Mark::leaving : Mark::entering});
    labels.place({{points[k].x, area.high.y + 0.3F}}, {0, 1},
                 {{}, count(history[shown[k]].depth), Mark::muted, 0.8F}, LabelPlacer::Turning::none);
    labels.place({points[k]}, {-0.4F, -1}, {{}, values[k], Mark::none, 0.82F});
  }
  return figure;
}

}  // namespace pivotlab
