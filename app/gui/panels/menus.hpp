#pragma once

#include "app/gui/draw/frame.hpp"

namespace pivotlab::gui {

void draw_menu_bar(Frame& frame);
/// The same for a narrow screen, as a list that unfolds.
void draw_menu_list(Frame& frame);

}  // namespace pivotlab::gui
