#pragma once

#include "app/gui/layout/code_view.hpp"
#include "app/gui/layout/page_mirror.hpp"
#include "app/gui/layout/stage.hpp"

namespace pivotlab::gui {

/// For a lecture hall: one beat of any page, on the whole screen.
class PresentView {
 public:
  void draw(Frame& frame, const Page& page, Rect area);

 private:
  /// Type as large as lets all of a document fit.
  struct Fitted {
    DocumentLayout layout;
    float em;
  };
  static Fitted fit(const Frame& frame, const Document& document, Point room, float largest);

  void draw_sentence(Frame& frame, const Text& sentence, Rect strip, float unit);
  void draw_blocks(Frame& frame, const Beat& beat, Rect area, float unit);

  Cached<std::vector<Beat>> beats_;
  Stage stage_;
  CodeView code_;
  PageMirror mirror_;
  Cached<Fitted> sentence_;
  Cached<Fitted> blocks_;
  std::uint64_t revision_ = 0;
  int frames_to_scroll_ = 0;
};

}  // namespace pivotlab::gui
