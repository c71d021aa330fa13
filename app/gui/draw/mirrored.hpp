#pragma once

#include <span>
#include "app/gui/draw/frame.hpp"

// The elements that stand for widgets in a `Mirror`. Without one, all of these do nothing.
namespace pivotlab::gui {

struct MirroredButton {
  std::string name;
  std::string label;
  bool is_enabled = true;
  Sentence tip{};
  std::optional<bool> is_on{};
  const char* state = "aria-pressed";  ///< The attribute that tells `is_on`.
};

struct MirroredField {
  std::string name;
  std::string label;
  std::string hint{};
  bool holds_numbers = false;
  bool waits = false;  ///< Its text comes once it is complete, and not with each key.
  bool has_lines = false;
  bool is_read_only = false;
  bool answers_prompt = false;
  std::string underlay{};  ///< Its text as markup, with marks that show through it.
};

struct FieldUse {
  bool has_changed = false;
  bool has_entered = false;
};

/// Gives the fields the colours and the size of the canvas.
void mirror_style(const Frame& frame);
bool is_mirrored(const Frame& frame);
void enter_region(const Frame& frame, MirrorRegion region);

/// These give true, or the new choice, when the element has been used.
bool mirror_button(const Frame& frame, const MirroredButton& button, std::optional<Rect> area);
bool mirror_checkbox(const Frame& frame, const std::string& name, const std::string& label, bool is_on,
                     std::optional<Rect> area);
/// `shown` stands first if nothing is selected.
std::optional<std::size_t> mirror_choice(const Frame& frame, const std::string& name, std::string_view shown,
                                         std::span<const std::string_view> labels,
                                         std::optional<std::size_t> selected, std::optional<Rect> area);
FieldUse mirror_field(const Frame& frame, const MirroredField& field, std::string& text,
                      std::optional<Rect> area);

void mirror_text(const Frame& frame, const char* tag, std::string_view text);
void mirror_markup(const Frame& frame, const std::string& name, const std::string& markup);
/// Says that fingers drag this area: a "picture" or a "slider". Where it scrolls, only a sideways drag is its
/// own.
void mirror_drag_area(const Frame& frame, const char* kind, Rect area, bool scrolls);

}  // namespace pivotlab::gui
