#pragma once

#include "app/gui/draw/frame.hpp"
#include "core/typeset/figure_layout.hpp"

namespace pivotlab::gui {

/// A picture that answers the mouse: drag to pan or turn, the wheel to zoom, a click on a ring to pivot.
class PictureView {
 public:
  /// In a column that scrolls, the wheel is the column's.
  void draw(Frame& frame, const RegionPicture& shown, Rect area, float em, bool has_wheel);

 private:
  void follow_mouse(Frame& frame, const Scene& scene, Point origin, float em, bool has_wheel);
  void zoom_about(Point place, float factor);
  void follow_drag(const Scene& scene, Point mouse, float em);

  Cached<Scene> scene_;
  /// The page's own, except during a drag. They are sent when that ends.
  Camera camera_;
  std::optional<Rational> level_;
  bool drags_level_ = false;
  std::optional<std::tuple<std::uint64_t, Camera, Point, std::vector<Variable>, std::optional<Rational>>>
      drawn_;
  Picture picture_;
  std::optional<FigureLayout> layout_;
};

}  // namespace pivotlab::gui
