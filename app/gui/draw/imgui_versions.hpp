#pragma once

#include <imgui.h>

#include "core/typeset/canvas.hpp"

// The calls that differ between Dear ImGui 1.86 and later versions, or that reach into its internals.

struct GLFWwindow;

namespace pivotlab::gui {

/// Makes the interface font. `size` is in layout units.
void load_widget_font(float size, float pixel_ratio);

void feed_key(GLFWwindow* window, int key, int scancode, int action, int modifiers);
void feed_button(int button, bool is_down);
void feed_wheel(Point turn);
void feed_position(Point position);
/// Call between the back end's NewFrame and Dear ImGui's: 1.86 polls the mouse there, ahead of the queue.
void overrule_polled_mouse();

/// Whether a text field has the keyboard. Dear ImGui's own flag for this is a frame late.
bool is_typing();
/// Takes the keyboard from a text field and keeps what was typed, which Escape would not.
void leave_text_field();
void close_menus();

/// For drawing over the multi-line text field that was just made.
struct TextOverlay {
  ImDrawList* list;
  Point origin;  ///< Of its first character.
  Rect clip;
};
TextOverlay overlay_of_last_text_field();

}  // namespace pivotlab::gui
