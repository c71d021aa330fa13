#include "core/document/figure.hpp"

#include <numbers>

#include "core/support/algorithms.hpp"

namespace pivotlab {

void Figure::add_arrow(Point from, Point to, Mark mark, float thickness, bool dashed) {
  const float length = (to - from).length();
  if (!(length > 0.01F)) return;
  const Point along = (to - from) * (std::min(0.35F + 2.4F * thickness, length * 0.7F) / length);
  const Point across = Point{-along.y, along.x} * 0.38F;
  shapes.emplace_back(Stroke{{from, to - along * 0.8F}, mark, thickness, dashed});
  shapes.emplace_back(Fill{{to, to - along + across, to - along - across}, mark, 1});
}

void Figure::add_ring(Point centre, float radius, Mark mark) {
  shapes.emplace_back(Dot{centre, radius, mark});
  shapes.emplace_back(Dot{centre, radius - 0.08F, Mark::paper});
}

Rect LabelPlacer::area_of(const Figure::Label& label) {
  const bool is_tall = any_of(label.text.atoms(), [](const Atom& a) {
    return is<Rational>(a) && !std::get<Rational>(a).is_integer();
  });
  const Point half =
      Point{static_cast<float>(estimated_width(label.text, {})) * 0.47F + 0.08F, is_tall ? 0.82F : 0.55F} *
      label.scale;
  return {label.centre - half, label.centre + half};
}

bool LabelPlacer::is_free(Rect area, bool may_cross_lines) const {
  const Rect whole{{}, figure_.size};
  return whole.contains(area.low) && whole.contains(area.high) &&
         !any_of(taken_, [&](Rect other) { return other.overlaps(area); }) &&
         (may_cross_lines || !any_of(lines_, [&](const auto& line) {
            return clipped(line.first, line.second, area).has_value();
          }));
}

bool LabelPlacer::is_clear(Point at) const {
  return !any_of(taken_, [&](Rect area) { return area.grown(0.15F).contains(at); });
}

bool LabelPlacer::add_leader(Point from, const Figure::Label& label) {
  const Point to = clipped(from, label.centre, area_of(label)).value_or(std::pair(from, from)).first;
  const auto is_left = [](Point a, Point b, Point p) {
    return (b - a).x * (p - a).y > (b - a).y * (p - a).x;
  };
  const auto crosses = [&](const std::pair<Point, Point>& other) {
    const auto [a, b] = other;
    return is_left(from, to, a) != is_left(from, to, b) && is_left(a, b, from) != is_left(a, b, to);
  };
  if (any_of(taken_, [&](Rect other) { return clipped(from, to, other).has_value(); }) ||
      any_of(leaders_, crosses))
    return false;
  leaders_.emplace_back(from, to);
  figure_.shapes.emplace_back(Figure::Stroke{{from, to}, label.mark, 0.03F});
  return true;
}

bool LabelPlacer::place(const std::vector<Point>& anchors, Point away, Figure::Label label, Turning turning) {
  const Point half = area_of(label).size() * 0.5F;
  const float first = std::atan2(away.y, away.x);
  constexpr float beside = 0.34F;
  const bool names_line = turning == Turning::to_the_other_side;
  // A label first moves away from its point, on a thin line, and only then covers what is drawn. That of a
  // line then keeps its leader, or it would seem to name the line that it covers.
  for (const auto& [gap, may_cross_lines] :
       {std::pair(beside, false), {1.3F, false}, {2.4F, false}, {names_line ? 0.9F : beside, true}}) {
    if (gap != beside && turning == Turning::none) continue;
    for (const Point anchor : anchors) {
      for (const int turn : {0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6}) {
        if (turn != 0 && turning != Turning::freely && (turn != 6 || turning == Turning::none)) continue;
        const float angle = first + static_cast<float>(turn) * std::numbers::pi_v<float> / 6;
        const Point unit{std::cos(angle), std::sin(angle)};
        // Far enough along `unit` that the whole label lies beyond the anchor.
        label.centre = anchor + unit * (std::abs(unit.x) * half.x + std::abs(unit.y) * half.y + gap);
        const Rect area = area_of(label);
        if (!is_free(area, may_cross_lines)) continue;
        if (gap != beside && !add_leader(anchor + unit * (names_line ? 0 : beside), label)) continue;
        keep_clear(area);
        if (may_cross_lines)
          figure_.shapes.emplace_back(
              Figure::Fill{{area.low, {area.high.x, area.low.y}, area.high, {area.low.x, area.high.y}},
                           Mark::paper,
                           0.85F});
        figure_.shapes.emplace_back(std::move(label));
        return true;
      }
    }
  }
  return false;
}

std::optional<std::pair<Point, Point>> clipped(Point from, Point to, Rect area) {
  double enter = 0;
  double leave = 1;
  const auto clip = [&](double start, double end, double low, double high) {
    if (start == end) return start >= low && start <= high;
    const double a = (low - start) / (end - start);
    const double b = (high - start) / (end - start);
    enter = std::max(enter, std::min(a, b));
    leave = std::min(leave, std::max(a, b));
    return enter <= leave;
  };
  if (!std::isfinite((to - from).length()) || !clip(from.x, to.x, area.low.x, area.high.x) ||
      !clip(from.y, to.y, area.low.y, area.high.y))
    return std::nullopt;
  return std::pair(from + (to - from) * static_cast<float>(enter),
                   from + (to - from) * static_cast<float>(leave));
}

Rational round_step(const Rational& size) {
  Rational power = 1;
  while (power > size) power /= 10;
  while (power * 10 < size) power *= 10;
  for (const int multiple : {1, 2, 5}) {
    if (power * multiple >= size) return power * multiple;
  }
  return power * 10;
}

}  // namespace pivotlab
