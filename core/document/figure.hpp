#pragma once

#include <cmath>
#include <variant>
#include <vector>

#include "core/document/text.hpp"

namespace pivotlab {

/// What a colour means. Each is backed by a shape or a word. What is `hidden` keeps its room for a later
/// beat.
enum class Mark { none, muted, entering, leaving, pivot, trouble, good, region, paper, hidden };

struct Point {
  float x = 0;
  float y = 0;  ///< Downwards.

  float length() const { return std::hypot(x, y); }
  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend Point operator*(Point a, float factor) { return {a.x * factor, a.y * factor}; }
  friend bool operator==(const Point&, const Point&) = default;
};

struct Rect {
  Point low;
  Point high;

  float width() const { return high.x - low.x; }
  float height() const { return high.y - low.y; }
  Point size() const { return high - low; }
  Point centre() const { return (low + high) * 0.5F; }
  bool contains(Point p) const { return p.x >= low.x && p.x < high.x && p.y >= low.y && p.y < high.y; }
  bool overlaps(const Rect& o) const {
    return low.x < o.high.x && o.low.x < high.x && low.y < o.high.y && o.low.y < high.y;
  }
  Rect grown(float by) const { return {low - Point{by, by}, high + Point{by, by}}; }
  /// From ems about `origin` to the units of a canvas.
  Rect placed(Point origin, float em) const { return {origin + low * em, origin + high * em}; }
};

/// A picture in ems from its top left corner, drawn in the order of its shapes.
struct Figure {
  struct Stroke {
    std::vector<Point> points;
    Mark mark = Mark::none;
    float thickness = 0.06F;
    bool dashed = false;
  };
  struct Fill {
    std::vector<Point> corners;  ///< Convex.
    Mark mark = Mark::none;
    float opacity = 1;
  };
  struct Dot {
    Point centre;
    float radius = 0.2F;
    Mark mark = Mark::none;
  };
  struct Label {
    Point centre;
    Text text;
    Mark mark = Mark::none;
    float scale = 1;
  };
  using Shape = std::variant<Stroke, Fill, Dot, Label>;

  Point size;
  std::vector<Shape> shapes;
  Text title{};
  Text description{};  ///< What it shows, for someone who cannot see it.

  void add_arrow(Point from, Point to, Mark mark, float thickness, bool dashed = false);
  void add_ring(Point centre, float radius, Mark mark);
};

/// Puts labels near their points, clear of each other, of what has been set aside and of the figure's edge.
class LabelPlacer {
 public:
  explicit LabelPlacer(Figure& figure) : figure_(figure) {}

  enum class Turning { none, to_the_other_side, freely };

  void keep_clear(Rect area) { taken_.push_back(area); }
  /// Labels avoid lines where they can.
  void avoid(Point from, Point to) { lines_.emplace_back(from, to); }
  /// Beside the first of `anchors` that has room, as nearly as possible in the direction `away`.
  /// False, with nothing drawn, if none has.
  bool place(const std::vector<Point>& anchors, Point away, Figure::Label label,
             Turning turning = Turning::freely);

  static Rect area_of(const Figure::Label& label);
  bool is_clear(Point at) const;

 private:
  bool is_free(Rect area, bool may_cross_lines) const;
  /// False if it would run through a label, a point or another leader.
  bool add_leader(Point from, const Figure::Label& label);

  Figure& figure_;
  std::vector<Rect> taken_;
  std::vector<std::pair<Point, Point>> lines_;
  std::vector<std::pair<Point, Point>> leaders_;
};

/// The part of a segment that lies in a rectangle.
std::optional<std::pair<Point, Point>> clipped(Point from, Point to, Rect area);

/// 1, 2 or 5 times a power of ten: the least such number that is at least `size`, which is positive.
Rational round_step(const Rational& size);

}  // namespace pivotlab
