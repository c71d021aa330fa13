#pragma once

#include <imgui.h>

#include <optional>
#include "core/typeset/canvas.hpp"

// All that differs among Dear ImGui 1.86 to 1.92, and all that reaches into its internals. Its GLFW back end
// is not used, since each version reads keys and the mouse in another way: input comes through the calls
// below.

namespace pivotlab::gui {

/// Makes Dear ImGui's context, set to behave alike in every version.
void start_imgui();
void connect_clipboard(const char* (*get)(), void (*set)(const char*));

/// The steps of making the interface font; see `WidgetFont`. `size` is in layout units.
void clear_widget_font();
float widget_font_pixels(float size, float pixel_ratio);
void finish_widget_font(float size, float pixel_ratio);
/// Has the OpenGL back end send that font to the graphics card again.
void renew_font_texture();
/// Stands in for that back end, where frames are drawn for no screen.
void draw_without_graphics();

void feed_key(ImGuiKey key, bool is_down);
void feed_modifiers(bool command, bool shift);
void feed_button(int button, bool is_down);
void feed_wheel(Point turn);
void feed_position(Point position);

/// Between these two, a list draws from the OpenGL texture of this number.
void push_texture(ImDrawList& list, unsigned texture);
void pop_texture(ImDrawList& list);
/// A child window with the style's padding and no border.
void begin_padded_child(const char* id, ImVec2 size, ImGuiWindowFlags flags);

/// Whether all of the area is in view in the current window, or can be brought there.
bool can_be_scrolled_to(Rect area);

/// Scrolls the current window, and those around it, as little as shows the area.
void scroll_into_view(Rect area);
/// Moves the contents of the innermost window at a place that can go that way.
void scroll_by_finger(Point at, Point by);
/// Whether a menu or a dialog is open over the current window.
bool is_under_popup();
bool is_in_menu_bar();
/// Whether a text field has the keyboard. Dear ImGui's own flag for this is a frame late.
bool is_typing();
bool is_enter_down();
/// Whether the button goes down or up in this frame for the second time in a row at one place.
bool is_second_click();
/// Takes the keyboard from a text field and keeps what was typed, which Escape would not.
void leave_text_field();
void close_menus();

/// For drawing over the multi-line text field that was just made.
struct TextOverlay {
  ImDrawList* list;
  Point origin;  ///< Of its first character.
  Rect clip;
};
/// Nothing if the field is out of sight: Dear ImGui then makes no window for it.
std::optional<TextOverlay> overlay_of_last_text_field();

/// 0 for what cannot be clicked.
ImGuiID last_item_id();

}  // namespace pivotlab::gui
