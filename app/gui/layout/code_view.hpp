#pragma once

#include <optional>
#include <string>
#include <vector>
#include "app/gui/draw/frame.hpp"
#include "app/gui/draw/views.hpp"

namespace pivotlab::gui {

/// A QR code of the present step, as large as there is room for.
class CodeView {
 public:
  void draw(Frame& frame, Rect area, float type);

 private:
  struct Code {
    std::string link;
    std::vector<std::vector<bool>> is_dark;  ///< Empty if the link is too long.
  };

  static Code code_of(const AppState& state);

  Cached<Code> code_;
  DocumentView caption_;
};

}  // namespace pivotlab::gui
