#include "app/gui/shell/input_queue.hpp"

#include <GLFW/glfw3.h>

#include <utility>

#include "app/gui/draw/imgui_versions.hpp"

namespace pivotlab::gui {
namespace {

/// The keys that a text field acts on, beyond those that type.
std::optional<ImGuiKey> editing_key(const input::Keystroke& stroke) {
  if (stroke.key < GLFW_KEY_ESCAPE && !stroke.command) return std::nullopt;
  switch (stroke.key) {
    case GLFW_KEY_ENTER: return ImGuiKey_Enter;
    case GLFW_KEY_TAB: return ImGuiKey_Tab;
    case GLFW_KEY_BACKSPACE: return ImGuiKey_Backspace;
    case GLFW_KEY_INSERT: return ImGuiKey_Insert;
    case GLFW_KEY_DELETE: return ImGuiKey_Delete;
    case GLFW_KEY_RIGHT: return ImGuiKey_RightArrow;
    case GLFW_KEY_LEFT: return ImGuiKey_LeftArrow;
    case GLFW_KEY_DOWN: return ImGuiKey_DownArrow;
    case GLFW_KEY_UP: return ImGuiKey_UpArrow;
    case GLFW_KEY_PAGE_UP: return ImGuiKey_PageUp;
    case GLFW_KEY_PAGE_DOWN: return ImGuiKey_PageDown;
    case GLFW_KEY_HOME: return ImGuiKey_Home;
    case GLFW_KEY_END: return ImGuiKey_End;
    case 'A': return ImGuiKey_A;
    case 'C': return ImGuiKey_C;
    case 'V': return ImGuiKey_V;
    case 'X': return ImGuiKey_X;
    case 'Y': return ImGuiKey_Y;
    case 'Z': return ImGuiKey_Z;
    default: return std::nullopt;
  }
}

}  // namespace

// A key that is held must not run on after it has been let go.
void InputQueue::push(const input::Event& event) {
  const auto typed_in = [](const input::Event& one) {
    const auto* use = std::get_if<input::Use>(&one);
    return use != nullptr && use->how == input::Use::How::type ? use->element : "";
  };
  // Of a field's texts in a row only the last matters.
  if (!events_.empty() && !typed_in(event).empty() && typed_in(event) == typed_in(events_.back()))
    events_.pop_back();
  const auto* stroke = std::get_if<input::Keystroke>(&event);
  if (stroke == nullptr || !stroke->is_repeat || events_.empty()) events_.push_back(event);
}

bool InputQueue::feed_keystroke(const input::Keystroke& stroke, const Shortcut& shortcut) {
  const auto key = editing_key(stroke);
  const bool only_types = stroke.typed != 0 && !stroke.command;
  if (has_typed_ && !only_types) return false;
  events_.pop_front();
  if (shortcut(stroke)) {
    // While the keys or a clicker lead, a pointer that was left somewhere marks nothing.
    is_pointer_resting_ = true;
    feed_position({-FLT_MAX, -FLT_MAX});
    hold_keys(1);
    return false;
  }
  if (only_types) {
    ImGui::GetIO().AddInputCharacter(stroke.typed);
    has_typed_ = true;
  } else if (key) {
    feed_modifiers(stroke.command, stroke.shift);
    feed_key(*key, true);
    pressed_ = key;
    hold_keys(1);
  }
  return !pressed_;
}

bool InputQueue::feed_pointer(const input::Event& event) {
  const auto* motion = std::get_if<input::Motion>(&event);
  const auto* button = std::get_if<input::Button>(&event);
  if (motion != nullptr) pointer_ = motion->to;
  if (std::exchange(is_pointer_resting_, false) || motion != nullptr) {
    feed_position(pointer_);
    has_moved_ = true;
  }
  // A thing must be under the pointer for a frame before it is clicked or scrolled.
  if (motion == nullptr && (has_moved_ || has_typed_)) return false;
  events_.pop_front();
  if (const auto* wheel = std::get_if<input::Wheel>(&event)) feed_wheel(wheel->turn);
  if (button == nullptr || button->button < 0 || button->button > ImGuiMouseButton_Middle) return true;
  feed_button(button->button, button->is_down);
  hold_keys(1);
  return false;
}

InputQueue::Rest InputQueue::feed(const Shortcut& shortcut) {
  Rest rest;
  if (pressed_) feed_key(*std::exchange(pressed_, std::nullopt), false);
  feed_modifiers(false, shift_);
  const bool holds_keys = frames_to_hold_ > 0;
  if (holds_keys) --frames_to_hold_;
  has_typed_ = has_moved_ = false;
  for (bool has_room = true; has_room && !events_.empty();) {
    const input::Event event = events_.front();
    if (const auto* stroke = std::get_if<input::Keystroke>(&event)) {
      has_room = !holds_keys && feed_keystroke(*stroke, shortcut);
    } else if (const auto* shift = std::get_if<input::Shift>(&event)) {
      feed_modifiers(false, shift_ = shift->is_down);
      events_.pop_front();
    } else if (const auto* swipe = std::get_if<input::Swipe>(&event)) {
      scroll_by_finger(swipe->at, swipe->by);
      events_.pop_front();
    } else if (const auto* pinch = std::get_if<input::Pinch>(&event)) {
      const input::Pinch so_far = rest.pinch.value_or(input::Pinch());
      rest.pinch = {pinch->at, so_far.by + pinch->by, so_far.factor * pinch->factor};
      events_.pop_front();
    } else if (const auto* use = std::get_if<input::Use>(&event)) {
      // Each must meet the screen as the one before has left it.
      rest.use = *use;
      events_.pop_front();
      hold_keys(1);
      has_room = false;
    } else {
      has_room = feed_pointer(event);
    }
  }
  return rest;
}

}  // namespace pivotlab::gui
