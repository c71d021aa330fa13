#pragma once

#include "app/gui/layout/grids_view.hpp"
#include "app/gui/layout/picture_view.hpp"

namespace pivotlab::gui {

/// The exhibits of a page or a beat: side by side where there is width, and otherwise one above the other.
class Stage {
 public:
  struct Room {
    StageRoom grids;
    float figure_height = 0;
    float figure_type = 16;  ///< In layout units.
    bool scrolls = false;    ///< Then exhibits that stand above each other each have all of the height.
  };

  /// Gives the height that they would like.
  float plan(const Frame& frame, const std::vector<Exhibit>& exhibits, const RunAhead& run, const Room& room);
  void draw(Frame& frame, const std::vector<Exhibit>& exhibits, Rect area);

 private:
  struct Place {
    GridsView grids;
    PictureView picture;
    Cached<FigureLayout> chart;
    float height = 0;
  };

  std::vector<Place> places_;
  Room room_;
};

}  // namespace pivotlab::gui
