#pragma once

#include "app/gui/layout/page_mirror.hpp"
#include "app/gui/layout/page_view.hpp"
#include "app/gui/layout/present.hpp"
#include "app/gui/panels/dialogs.hpp"
#include "app/gui/panels/history.hpp"
#include "app/gui/panels/problem.hpp"

namespace pivotlab::gui {

/// The whole window: it shares the room among the page and the panels. It needs Dear ImGui, but no OpenGL.
class Screen {
 public:
  void draw(Frame& frame);
  void edit_problem() { problem_.take_keyboard(); }

 private:
  void draw_wide(Frame& frame, const Page& page);
  void draw_narrow(Frame& frame, const Page& page);
  void draw_page(Frame& frame, const Page& page, Rect spare);

  Cached<Page> page_;
  PageView page_view_;
  PageMirror page_mirror_;
  PresentView present_;
  ProblemPanel problem_;
  HistoryPanel history_;
  Dialogs dialogs_;
};

}  // namespace pivotlab::gui
