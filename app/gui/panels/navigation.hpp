#pragma once

#include "app/gui/draw/frame.hpp"

// The ways from one page to another.

namespace pivotlab::gui {

/// The five tabs, and the choice of dictionary or tableau.
void draw_tabs(Frame& frame);
/// The parts of the open tab, with Pin and Export, if it has several. Gives the room that is left between.
Rect draw_parts(Frame& frame, const Page& page);
/// The same for a narrow screen, as one list, with the open worksheets.
void draw_page_list(Frame& frame, const Page& page);
/// The pinned pages in the order of the lecture, if there are any.
void draw_pins(Frame& frame);

}  // namespace pivotlab::gui
