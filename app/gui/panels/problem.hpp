#pragma once

#include "app/gui/draw/views.hpp"
#include "app/gui/panels/coefficient_grid.hpp"

namespace pivotlab::gui {

/// The problem: edited as text or as a grid, and typeset as it was understood.
class ProblemPanel {
 public:
  void draw(Frame& frame);
  /// The width that it would like, in layout units, at this scale.
  static float wanted_width(const Frame& frame, float scale);
  void take_keyboard() { wants_keyboard_ = true; }

 private:
  void draw_editor(Frame& frame, float height);
  void draw_font_warning(Frame& frame);
  static void draw_diagnostics(Frame& frame);

  CoefficientGrid grid_;
  Cached<Document> statement_;
  DocumentView understood_;
  Cached<Point> text_size_;
  int cursor_ = -1;  ///< In the text, as far as the editor has scrolled to it.
  Cached<std::string> font_warning_;
  std::string text_;
  std::optional<std::uint64_t> revision_;
  bool wants_keyboard_ = false;
  bool awaits_apply_ = false;
};

}  // namespace pivotlab::gui
