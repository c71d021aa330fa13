#pragma once

#include "app/gui/draw/views.hpp"
#include "app/gui/panels/picture_view.hpp"

namespace pivotlab::gui {

/// The region with the path of the pivots, or with the iterates of an approximate method.
class GeometryPanel {
 public:
  void draw(Frame& frame);

 private:
  void draw_toolbar(Frame& frame, const Region& region);
  void draw_simplex(Frame& frame, const Region& region);
  void draw_approximation(Frame& frame);

  PictureView picture_;
  PageView text_;
  Cached<Region> region_;
  Cached<FigureLayout> by_step_;
  Cached<GridLayout> table_;
  std::optional<std::pair<std::shared_ptr<const StandardForm>, Approximation>> solved_;
  std::shared_ptr<const ApproximateRun> run_;
  Obstacle obstacle_ = Obstacle::too_large;
  std::size_t revealed_ = 0;
};

}  // namespace pivotlab::gui
