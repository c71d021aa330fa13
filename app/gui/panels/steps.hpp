#pragma once

#include "app/gui/panels/dictionaries.hpp"
#include "app/gui/panels/picture_view.hpp"
#include "core/teach/guidance.hpp"

namespace pivotlab::gui {

/// The current step: its dictionaries, the one before, what happened and what to do next.
class StepsPanel {
 public:
  void draw(Frame& frame);

 private:
  void draw_head(Frame& frame) const;
  /// Draws from the bottom of `area` upwards, and gives the height taken.
  float draw_account(Frame& frame, Rect area);
  void draw_previous(Frame& frame, const GridLayout& previous, Rect area, float em);

  Dictionaries dictionaries_;
  PictureView picture_;
  Cached<Guidance> guidance_;
  Cached<std::optional<GridLayout>> previous_;
  PageView account_;
  PageView prompt_;
  std::uint64_t revealed_ = 0;
};

/// What the window says and marks at the current step.
Guidance current_guidance(const Desk& desk);

/// Undo, Redo, Hint, Next step, Run and the rule, in one line.
void draw_controls(Frame& frame);

/// As the menus name them.
const std::vector<std::string>& rule_labels();

}  // namespace pivotlab::gui
