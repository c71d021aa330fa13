#pragma once

#include "app/gui/draw/frame.hpp"

namespace pivotlab::gui {

void draw_menu_bar(Frame& frame);

/// Menu items that copy a grid as LaTeX or as text.
void copy_items(Frame& frame, const std::function<Grid()>& make);

}  // namespace pivotlab::gui
