#pragma once

#include "app/gui/draw/views.hpp"
#include "app/gui/layout/arrangement.hpp"

namespace pivotlab::gui {

using RunAhead = std::shared_ptr<const std::vector<Glimpse>>;

/// A grid or a pair, in a size and an arrangement that suit every step of the run.
class GridsView {
 public:
  /// Gives the height that they would like.
  float plan(const Frame& frame, const Grids& grids, const RunAhead& run, const StageRoom& room);
  void draw(Frame& frame, const Grids& grids, Rect area);

 private:
  void follow_run(const Frame& frame, const RunAhead& run);
  GridLayout lay_out(const Frame& frame, Grid grid) const;
  void draw_one(Frame& frame, const Grids& grids, std::size_t k, Rect area);

  std::array<Cached<GridLayout>, 2> layouts_;
  RunAhead run_;
  std::array<Point, 2> needs_of_side_;  ///< The most that a step of the run has needed.
  /// For which room and grids the usual kind of `arrangement_` was chosen.
  std::optional<std::tuple<Point, std::size_t, bool>> arranged_for_;
  bool has_tall_rows_ = false;
  GridNeeds needs_;
  Arrangement arrangement_;
  std::uint64_t revision_ = 0;
  int frames_to_reveal_ = 0;
};

/// The items of a menu that copy a grid.
void copy_items(Frame& frame, const std::function<Grid()>& make);

}  // namespace pivotlab::gui
