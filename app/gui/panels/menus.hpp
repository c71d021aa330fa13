#pragma once

#include "app/gui/draw/frame.hpp"

namespace pivotlab::gui {

void draw_menu_bar(Frame& frame);

}  // namespace pivotlab::gui
