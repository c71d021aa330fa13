#pragma once

#include "app/gui/draw/widgets.hpp"

namespace pivotlab::gui {

/// The controls of a page, in lines that wrap.
class ControlsView {
 public:
  struct Flow {
    struct Item {
      const Control* control;
      Rect area;  ///< From the corner of the flow.
    };
    std::vector<Item> items;
    Point size;
  };

  /// Those of these zones, one zone after another.
  static Flow flow(const Frame& frame, const Page& page, std::initializer_list<Zone> zones, float width);
  /// Widens the buttons of a single line until they fill it.
  static void justify(Flow& flow, float width);
  void draw(Frame& frame, const Page& page, const Flow& flow, Point corner);
  /// Call it once in each frame, before `draw`.
  void follow_question(const Page& page);

 private:
  void draw_field(Frame& frame, const Page& page, const Control& control, const TextField& field, Point size);

  std::string typed_;  ///< In the field that has the keyboard, until its text is complete.
  std::string question_;
  bool wants_keyboard_ = false;
};

}  // namespace pivotlab::gui
