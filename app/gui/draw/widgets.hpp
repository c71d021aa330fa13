#pragma once

#include <span>

#include "app/gui/draw/frame.hpp"
#include "app/gui/draw/mirrored.hpp"

// Dear ImGui's widgets in this window's manner. Each leaves a landmark under its label.

namespace pivotlab::gui {

using Labels = std::span<const std::string_view>;

inline constexpr float label_size = 14;
/// The least size of what is touched on a narrow screen.
inline constexpr float thumb_size = 44;

/// Gives the widgets the size that the frame's layout needs.
void size_widgets(const Frame& frame);
/// Of a line of a list.
float row_height(const Frame& frame);
/// A label with a name of its own, for where two would be alike.
std::string named(std::string_view label, std::string_view name);
/// Leaves a landmark at the last item, if its middle is in view.
void mark_last(const Frame& frame, std::string_view name);

Rect last_item();
Point cursor();
Point room();
/// The width that a button with this label takes, with the spacing after it.
float button_width(std::string_view label);
/// Puts the next item, of this width, at the right end of the line if there is room for it.
void align_right(float width);

/// Keeps the next item, of this width, on the same line if there is room for it.
void same_line_or_wrap(float width);

/// One whose label is a sign is named by its tip.
bool button(const Frame& frame, std::string_view label, Sentence tip = {}, bool enabled = true,
            std::optional<bool> is_on = {});
bool main_button(const Frame& frame, std::string_view label, Sentence tip = {}, bool enabled = true);
/// Text that acts when clicked.
bool link(const Frame& frame, std::string_view label, Sentence tip = {});
bool tab(const Frame& frame, std::string_view label, bool selected);
/// The label wraps. The landmark has the label's name unless another is given.
bool checkbox(const Frame& frame, std::string_view label, bool& value, std::string_view name = {});
float checkbox_width(std::string_view label);
/// Makes the buttons up to `end_main_look` stand out.
void begin_main_look(const Frame& frame);
void end_main_look();
/// Buttons in a row, of which one is down. Gives the one that was clicked.
std::optional<std::size_t> segments(const Frame& frame, Labels labels, std::size_t selected,
                                    const std::string& landmark_prefix = "");
float segments_width(Labels labels);
std::optional<std::size_t> combo(const Frame& frame, const std::string& id, std::string_view shown,
                                 Labels labels, std::optional<std::size_t> selected, float width);
float combo_width(std::string_view shown);
/// Gives the keyboard to the next field. What is typed meanwhile waits for it.
void focus_next_field(Frame& frame);
/// True when Enter is pressed in it.
bool text_field(const Frame& frame, const std::string& id, std::string& text, float width,
                std::string_view hint = "");

/// Gives the fields that are drawn meanwhile an edge that can be seen.
class FieldLook {
 public:
  explicit FieldLook(const Frame& frame) { ImGui::PushStyleColor(ImGuiCol_Border, frame.palette().edge); }
  FieldLook(const FieldLook&) = delete;
  FieldLook& operator=(const FieldLook&) = delete;
  ~FieldLook() { ImGui::PopStyleColor(); }
};

/// A field that shows `value` until the user types in it. Gives the new number on Enter or on leaving it.
class NumberField {
 public:
  std::optional<Rational> draw(const Frame& frame, const std::string& id, const Rational& value, float width);
  /// What was wrong with the last text, if anything.
  void draw_error(const Frame& frame) const;

 private:
  std::string typed_;
  std::string error_;
};

/// On a narrow screen a menu unfolds in place. If it gives true, call `end_menu`.
bool begin_menu(const Frame& frame, std::string_view label, bool enabled = true);
void end_menu(const Frame& frame);
bool menu_item(const Frame& frame, std::string_view label, const char* keys = nullptr, bool selected = false,
               bool enabled = true);
void menu_toggle(const Frame& frame, std::string_view label, bool& value);

/// One item for each value of an enumeration, labelled in its order.
template <class Enum>
void menu_choice(const Frame& frame, Labels labels, Enum& value) {
  for (const auto k : up_to(labels.size())) {
    if (menu_item(frame, labels[k], nullptr, value == static_cast<Enum>(k))) value = static_cast<Enum>(k);
  }
}

template <class Enum>
void submenu_choice(const Frame& frame, std::string_view title, Labels labels, Enum& value) {
  if (!begin_menu(frame, title)) return;
  menu_choice(frame, labels, value);
  end_menu(frame);
}

void tooltip(std::string_view text);
void wrapped_text(const Frame& frame, std::string_view text, Mark mark = Mark::none);
/// One line of typeset text, as tall as a button.
void label(const Frame& frame, const Text& text, Mark mark = Mark::none, Face prose = Face::sans);
void heading(const Frame& frame, std::string_view text);

/// A part of the window, from construction to destruction.
class Pane {
 public:
  enum class Scroll { none, vertical, both };
  Pane(const char* id, Rect area, Point padding = {}, ImU32 ground = 0, Scroll scroll = Scroll::none);
  Pane(const Pane&) = delete;
  Pane& operator=(const Pane&) = delete;
  ~Pane();
};

/// What is left of the current pane, from the cursor on.
Rect rest_of_pane();

/// Opens and begins a modal dialog while `is_open`. If it gives true, call ImGui::EndPopup.
bool begin_dialog(const Frame& frame, std::string_view heading_text, bool is_open, float width);

void close_button(Frame& frame, std::string_view text = s::cancel);

}  // namespace pivotlab::gui
