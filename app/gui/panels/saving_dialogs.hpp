#pragma once

#include "app/gui/draw/frame.hpp"

// The questions that stand between work and its loss.

namespace pivotlab::gui {

void draw_close_unsaved(Frame& frame);
void draw_quit_unsaved(Frame& frame);
void draw_replace_file(Frame& frame);
void draw_hand_in(Frame& frame);

}  // namespace pivotlab::gui
