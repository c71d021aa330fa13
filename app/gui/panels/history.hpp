#pragma once

#include "app/gui/draw/frame.hpp"

namespace pivotlab::gui {

/// The tree of steps. A branch is indented under the step that it leaves from.
class HistoryPanel {
 public:
  void draw(Frame& frame);

 private:
  struct Line {
    StepId step;
    std::size_t indent;
    bool opens_branch;
  };

  void list_steps(const History& history);
  static void draw_line(Frame& frame, const Line& line, const Names& names, float height);

  std::vector<Line> lines_;
  std::shared_ptr<const StandardForm> listed_form_;
  std::optional<StepId> revealed_;
};

}  // namespace pivotlab::gui
