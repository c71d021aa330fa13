#pragma once

#include <string_view>
#include <vector>

#include "core/document/document.hpp"

// What typesetting needs of a font and of a surface. The window and the PDF writer each supply both.

namespace pivotlab {

struct Point {
  float x = 0;
  float y = 0;  ///< Downwards.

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
  Rect grown(float by) const { return {low - Point{by, by}, high + Point{by, by}}; }
  /// From ems about `origin` to the units of a canvas.
  Rect placed(Point origin, float em) const { return {origin + low * em, origin + high * em}; }
};

enum class Face { roman, italic, sans, bold };

class Metrics {
 public:
  virtual ~Metrics() = default;
  /// In ems.
  virtual float advance(Face face, std::string_view text) const = 0;
};

class Canvas {
 public:
  virtual ~Canvas() = default;
  virtual void text(Point baseline, Face face, float size, std::string_view text, Mark mark) = 0;
  /// A horizontal or vertical rule, kept sharp.
  virtual void rule(Rect area, Mark mark) = 0;
  /// A pale ground behind text.
  virtual void shade(Rect area, Mark mark) = 0;
  virtual void frame(Rect area, Mark mark, float thickness) = 0;
};

}  // namespace pivotlab
