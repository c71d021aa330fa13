#pragma once

#include "app/gui/draw/views.hpp"

namespace pivotlab::gui {

class SensitivityPanel {
 public:
  void draw(Frame& frame);

 private:
  PageView report_;
};

}  // namespace pivotlab::gui
