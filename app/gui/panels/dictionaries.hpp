#pragma once

#include "app/gui/draw/views.hpp"
#include "core/document/step_grids.hpp"

namespace pivotlab::gui {

/// The primal and the dual of the current step, as large as fits, and the pivots made by clicking in them.
class Dictionaries {
 public:
  /// `largest` is the largest size of type, in layout units.
  void draw(Frame& frame, Rect area, const Emphasis& emphasis, Sides sides, float largest);
  /// Any two captioned grids. `cursor` is framed in the second.
  void draw_pair(Frame& frame, Rect area, const std::function<std::pair<Grid, Grid>()>& make, Sides sides,
                 float largest, std::optional<Place> cursor = {});
  /// Which sides the last frame showed.
  Sides shown() const { return shown_; }

 private:
  struct Layouts {
    GridLayout primal;
    GridLayout dual;
  };
  struct Fit {
    float em = 0;
    bool stacked = false;
  };

  Fit fit_both(Point primal, Point dual, Point room, float largest) const;
  void draw_side(Frame& frame, Side side, const GridLayout& layout, Rect area, float em) const;
  static void draw_copy_menu(Frame& frame, const Grid& grid);

  Cached<Layouts> layouts_;
  Sides shown_ = Sides::both;
  std::optional<Place> cursor_;
  bool was_stacked_ = false;
  std::uint64_t revealed_ = 0;
};

}  // namespace pivotlab::gui
