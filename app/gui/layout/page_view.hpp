#pragma once

#include "app/gui/layout/controls_view.hpp"
#include "app/gui/layout/stage.hpp"

namespace pivotlab::gui {

/// Lays out any page, wide or narrow.
class PageView {
 public:
  struct Room {
    Rect area;
    Point usual;  ///< The size of `area` at the usual zoom.
    bool is_usually_narrow = false;
    Rect spare{};  ///< Part of a line above, where the controls of the head go if they fit.
  };

  /// `name` is for its panes, and `text_name` for the landmark of its document.
  void draw(Frame& frame, const Page& page, const std::string& name, const std::string& text_name,
            const Room& room);

 private:
  /// The most height that the document takes in the run, at the usual zoom.
  float text_need(const Frame& frame, const Page& page, float width);
  Stage::Room stage_room(const Frame& frame, const Page& page, const Room& room, Point actual);

  // These three take their room from an edge of `area`.
  void draw_head(Frame& frame, const Page& page, Rect spare, Rect& area);
  void draw_foot(Frame& frame, const Page& page, Rect& area);
  /// False, with nothing drawn, if it is too long for a strip.
  bool draw_prompt(Frame& frame, const Page& page, Rect& area);

  void draw_cramped(Frame& frame, const Page& page, const Room& room);
  void draw_held_stage(Frame& frame, const Page& page, const Room& room, Rect area, float prompt_height);
  // These draw at the cursor, in a pane that scrolls.
  void draw_column(Frame& frame, const Page& page, const Room& room, bool has_prompt);
  void draw_flow(Frame& frame, const Page& page, std::initializer_list<Zone> zones);
  void draw_text(Frame& frame, const Page& page);

  Stage stage_;
  ControlsView controls_;
  DocumentView document_;
  DocumentView narrowed_;  ///< The same, beside the aside.
  DocumentView prompt_;
  Cached<GridLayout> aside_;
  std::string text_name_;
  std::tuple<RunAhead, float, float> text_need_;  ///< With the run and the width that it was measured for.
  std::optional<StepId> scrolled_for_;
};

}  // namespace pivotlab::gui
