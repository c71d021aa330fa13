#include "core/typeset/figure_layout.hpp"

#include <numbers>

#include "core/support/algorithms.hpp"

namespace pivotlab {
namespace {

std::vector<Point> placed(std::vector<Point> points, Point origin, float em) {
  for (Point& point : points) point = origin + point * em;
  return points;
}

void draw_dashes(Canvas& canvas, const std::vector<Point>& points, Mark mark, float thickness, float em) {
  constexpr float most_dashes = 500;
  for (std::size_t k = 1; k < points.size(); ++k) {
    const Point along = points[k] - points[k - 1];
    const float dashes = std::clamp(std::round(along.length() / (0.55F * em)), 1.0F, most_dashes);
    for (int dash = 0; static_cast<float>(dash) < dashes; ++dash) {
      const Point from = points[k - 1] + along * (static_cast<float>(dash) / dashes);
      canvas.stroke({from, from + along * (0.6F / dashes)}, mark, thickness);
    }
  }
}

std::vector<Point> circle(const Figure::Dot& dot) {
  constexpr int corners = 20;
  std::vector<Point> points;
  for (int k = 0; k < corners; ++k) {
    const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(k) / corners;
    points.push_back(dot.centre + Point{std::cos(angle), std::sin(angle)} * dot.radius);
  }
  return points;
}

}  // namespace

FigureLayout::FigureLayout(Figure figure, const TypeStyle& style) : figure_(std::move(figure)) {
  for (const Figure::Shape& shape : figure_.shapes) {
    if (const auto* label = std::get_if<Figure::Label>(&shape))
      labels_.push_back(typeset(label->text, style));
  }
}

void FigureLayout::draw(Canvas& canvas, Point origin, float em) const {
  auto box = labels_.begin();
  for (const Figure::Shape& shape : figure_.shapes) {
    match(
        shape,
        [&](const Figure::Stroke& s) {
          const auto points = placed(s.points, origin, em);
          s.dashed ? draw_dashes(canvas, points, s.mark, s.thickness * em, em)
                   : canvas.stroke(points, s.mark, s.thickness * em);
        },
        [&](const Figure::Fill& f) { canvas.fill(placed(f.corners, origin, em), f.mark, f.opacity); },
        [&](const Figure::Dot& dot) { canvas.fill(placed(circle(dot), origin, em), dot.mark, 1); },
        [&](const Figure::Label& label) {
          const Point baseline = label.centre + Point{-box->width / 2, maths_axis} * label.scale;
          (box++)->draw(canvas, origin + baseline * em, em * label.scale, label.mark);
        });
  }
}

}  // namespace pivotlab
