#include "core/document/curve_plot.hpp"
#include "core/document/sentence.hpp"

namespace pivotlab {
namespace {

constexpr float small = 0.82F;

constexpr Sentence curve_title = "A graph of {value} against {parameter}";
constexpr Sentence curve_everywhere = "The slope is {slope} everywhere. ";
constexpr Sentence curve_up_to = "Up to {end} the slope is {slope}. ";
constexpr Sentence curve_between = "From {start} to {end} the slope is {slope}. ";
constexpr Sentence curve_from = "From {start} on the slope is {slope}. ";
constexpr Sentence curve_corner = "There is a corner at {place}. ";
constexpr Sentence curve_below = "Below {start} the problem is {status}. ";
constexpr Sentence curve_above = "Above {end} the problem is {status}. ";
constexpr Sentence curve_marker = "The marker is at {place}.";

Text curve_in_words(const CurvePlot& plot) {
  Text text;
  for (const Curve::Piece& piece : plot.curve.pieces) {
    const auto& [start, end] = piece.steps;
    text += start && end ? say<curve_between>(*start, *end, piece.slope)
            : start      ? say<curve_from>(*start, piece.slope)
            : end        ? say<curve_up_to>(*end, piece.slope)
                         : say<curve_everywhere>(piece.slope);
  }
  const Interval domain = plot.curve.domain();
  const Text status = words(spell(plot.curve.beyond));
  if (domain.lower && domain.lower != plot.allowed.lower) text += say<curve_below>(*domain.lower, status);
  if (domain.upper && domain.upper != plot.allowed.upper) text += say<curve_above>(*domain.upper, status);
  for (const Rational& t : plot.curve.breakpoints())
    text += say<curve_corner>(tuple_of({t, plot.curve.value_at(t).value()}));
  const Rational now = plot.marker.value_or(plot.base);
  const auto height = plot.curve.value_at(now);
  return text + say<curve_marker>(height ? tuple_of({now, *height}) : equation(plot.parameter, now));
}

float share_between(const Rational& x, const Rational& low, const Rational& high) {
  return static_cast<float>(((x - low) / (high - low)).to_double());
}

class Plotter {
 public:
  Plotter(const CurvePlot& plot, Point size)
      : plot_(plot), span_(plot.span()), area_(CurvePlot::axes_area(size)), figure_{size, {}} {
    Vector values;
    for (const Curve::Piece& piece : plot.curve.pieces)
      append(values, {piece.value_at(left_of(piece)), piece.value_at(right_of(piece))});
    if (plot.level) values.push_back(*plot.level);
    const auto [least, most] = std::minmax_element(values.begin(), values.end());
    const Rational margin = *least == *most ? 1 : (*most - *least) / 8;
    heights_ = {*least - margin, *most + margin};
  }

  Figure draw() {
    draw_axes();
    draw_beyond(-1);
    draw_beyond(1);
    if (plot_.level)
      stroke(at(span_.first, *plot_.level), at(span_.second, *plot_.level), Mark::good, 0.06F, true);
    for (const Curve::Piece& piece : plot_.curve.pieces) {
      const bool is_current = piece.steps.contains(plot_.base) && !piece.basis.empty();
      stroke(on(piece, left_of(piece)), on(piece, right_of(piece)), is_current ? Mark::entering : Mark::none,
             is_current ? 0.17F : 0.1F);
    }
    if (plot_.marker) draw_marker(*plot_.marker);
    for (const Rational& t : plot_.curve.breakpoints()) draw_breakpoint(t);
    label_x(plot_.base, Mark::muted);
    label_x(span_.first, Mark::muted);
    label_x(span_.second, Mark::muted);
    if (plot_.level)
      labels_.place({at(span_.first, *plot_.level)}, {-1, 0}, {{}, *plot_.level, Mark::good, small},
                    LabelPlacer::Turning::none);
    for (const Curve::Piece& piece : plot_.curve.pieces) label_slope(piece);
    figure_.title = say<curve_title>(plot_.value, plot_.parameter);
    figure_.description = curve_in_words(plot_);
    return std::move(figure_);
  }

 private:
  Rational left_of(const Curve::Piece& piece) const { return piece.steps.lower.value_or(span_.first); }
  Rational right_of(const Curve::Piece& piece) const { return piece.steps.upper.value_or(span_.second); }
  float x_of(const Rational& t) const {
    return area_.low.x + area_.width() * share_between(t, span_.first, span_.second);
  }
  Point at(const Rational& t, const Rational& value) const {
    return {x_of(t), area_.high.y - area_.height() * share_between(value, heights_.first, heights_.second)};
  }
  Point on(const Curve::Piece& piece, const Rational& t) const { return at(t, piece.value_at(t)); }

  void stroke(Point from, Point to, Mark mark, float thickness, bool dashed = false) {
    figure_.shapes.emplace_back(Figure::Stroke{{from, to}, mark, thickness, dashed});
    labels_.avoid(from, to);
  }

  void label_x(const Rational& t, Mark mark) {
    labels_.place({{x_of(t), area_.high.y - 0.1F}}, {0, 1}, {{}, t, mark, small}, LabelPlacer::Turning::none);
  }

  void draw_axes() {
    const Point origin{area_.low.x, area_.high.y};
    figure_.add_arrow(origin, area_.high + Point{0.8F, 0}, Mark::muted, 0.05F);
    figure_.add_arrow(origin, area_.low - Point{0, 0.8F}, Mark::muted, 0.05F);
    labels_.place({area_.low - Point{-0.1F, 0.65F}}, {1, 0}, {{}, plot_.value, Mark::none, 0.9F});
    const Figure::Label name{{area_.centre().x, figure_.size.y - 0.6F}, plot_.parameter, Mark::none, 0.9F};
    figure_.shapes.emplace_back(name);
    labels_.keep_clear(LabelPlacer::area_of(name));
  }

  void draw_beyond(int side) {
    const auto end = plot_.curve.domain().end(side);
    if (!end || end == plot_.allowed.end(side)) return;
    const float from = x_of(*end);
    const float to = side > 0 ? area_.high.x : area_.low.x;
    figure_.shapes.emplace_back(
        Figure::Fill{{{from, area_.low.y}, {to, area_.low.y}, {to, area_.high.y}, {from, area_.high.y}},
                     Mark::trouble,
                     0.1F});
    const Figure::Label word{{}, words(spell(plot_.curve.beyond)), Mark::trouble, small};
    const float half = LabelPlacer::area_of(word).width() / 2;
    const float middle = std::clamp((from + to) / 2, area_.low.x + half, area_.high.x - half);
    labels_.place({{middle, area_.centre().y}, {middle, area_.low.y}}, {0, 1}, word,
                  LabelPlacer::Turning::none);
  }

  void draw_marker(const Rational& t) {
    if (t < span_.first || t > span_.second) return;
    stroke({x_of(t), area_.low.y}, {x_of(t), area_.high.y}, Mark::leaving, 0.07F, true);
    label_x(t, Mark::leaving);
    if (const auto value = plot_.curve.value_at(t)) {
      figure_.add_ring(at(t, *value), 0.34F, Mark::leaving);
      labels_.place({at(span_.first, *value)}, {-1, 0}, {{}, *value, Mark::leaving, small},
                    LabelPlacer::Turning::none);
    }
  }

  void draw_breakpoint(const Rational& t) {
    const Rational value = plot_.curve.value_at(t).value();
    const Point point = at(t, value);
    stroke({area_.low.x, point.y}, point, Mark::muted, 0.03F, true);
    stroke(point, {point.x, area_.high.y}, Mark::muted, 0.03F, true);
    figure_.shapes.emplace_back(Figure::Dot{point, 0.19F, Mark::none});
    label_x(t, Mark::none);
    labels_.place({at(span_.first, value)}, {-1, 0}, {{}, value, Mark::none, small},
                  LabelPlacer::Turning::none);
  }

  void label_slope(const Curve::Piece& piece) {
    const Point from = on(piece, left_of(piece));
    const Point along = on(piece, right_of(piece)) - from;
    if (along.length() < 2.5F) return;
    labels_.place({from + along * 0.5F, from + along * 0.3F, from + along * 0.7F}, {along.y, -along.x},
                  {{}, words("slope ") + piece.slope, Mark::muted, 0.76F});
  }

  const CurvePlot& plot_;
  std::pair<Rational, Rational> span_;
  std::pair<Rational, Rational> heights_;
  Rect area_;
  Figure figure_;
  LabelPlacer labels_{figure_};
};

}  // namespace

std::pair<Rational, Rational> CurvePlot::span() const {
  Vector marks = curve.breakpoints();
  marks.push_back(base);
  const auto [least, most] = std::minmax_element(marks.begin(), marks.end());
  const Rational margin = *least == *most ? std::max(Rational(2), base.abs() / 2) : (*most - *least) / 4;
  const Rational step = round_step(margin / 2);
  // The marker gets no margin: one would grow without end under a drag to the edge.
  const Rational now = marker.value_or(base);
  const Rational low = std::min(now, ((*least - margin) / step).floor() * step);
  const Rational high = std::max(now, -(-(*most + margin) / step).floor() * step);
  return {std::max(low, allowed.lower.value_or(low)), std::min(high, allowed.upper.value_or(high))};
}

float CurvePlot::share_of(const Rational& t) const {
  const auto [low, high] = span();
  return share_between(t, low, high);
}

Rational CurvePlot::snapped(float share, float tolerance) const {
  constexpr float fine = 10000;
  const auto [low, high] = span();
  const Rational t = low + (high - low) * Rational(std::lround(std::clamp(share, 0.0F, 1.0F) * fine),
                                                   static_cast<int>(fine));
  Vector marks = curve.breakpoints();
  marks.push_back(base);
  Rational nearest = least_by(marks, [&](const Rational& mark) { return (mark - t).abs(); });
  if (std::abs(share_between(nearest, low, high) - share) <= tolerance) return nearest;
  const Rational step = round_step((high - low) / 100);
  return std::clamp((t / step + Rational(1, 2)).floor() * step, low, high);
}

Rect CurvePlot::axes_area(Point size) { return {{3, 1.4F}, size - Point{1.2F, 2.9F}}; }

Figure CurvePlot::figure(Point size) const { return Plotter(*this, size).draw(); }

}  // namespace pivotlab
