#include "app/gui/shell/input_queue.hpp"

#include <GLFW/glfw3.h>

#include <cctype>

#include "app/gui/draw/imgui_versions.hpp"
#include "app/platform/host.hpp"

namespace pivotlab::gui {
namespace {

/// Ctrl+Z must follow the letter on the key, and not its position.
int key_by_layout(const InputQueue::Key& key) {
  const char* name =
      key.key >= 0 && key.key < GLFW_KEY_ESCAPE ? host::key_name(key.key, key.scancode) : nullptr;
  if (name != nullptr && name[0] > 0 && name[1] == 0) {
    if (name[0] == '+') return GLFW_KEY_EQUAL;
    if (std::isalpha(name[0]) != 0 || name[0] == '-' || name[0] == '=') return std::toupper(name[0]);
  }
  return key.key;
}

}  // namespace

void InputQueue::feed(GLFWwindow* window, const std::function<bool(Keystroke)>& shortcut) {
  // A dialog that has just opened takes the keyboard two frames later.
  if (frames_to_settle_ > 0) {
    --frames_to_settle_;
    return;
  }
  bool has_moved = false;
  bool has_typed = false;
  for (; !events_.empty(); events_.pop_front()) {
    const Event event = events_.front();
    if (is_pointer_resting_ && (is<Button>(event) || is<Wheel>(event))) {
      is_pointer_resting_ = false;
      return feed_position(pointer_);
    }
    if (const auto* motion = std::get_if<Motion>(&event)) {
      feed_position(pointer_ = motion->to);
      is_pointer_resting_ = false;
      has_moved = true;
    } else if (const auto* wheel = std::get_if<Wheel>(&event)) {
      feed_wheel(wheel->turn);
    } else if (const auto* character = std::get_if<Character>(&event)) {
      ImGui::GetIO().AddInputCharacter(character->code);
      has_typed = true;
    } else if (const auto* button = std::get_if<Button>(&event)) {
      if (has_moved || has_typed) return;
      feed_button(button->button, button->is_down);
      return events_.pop_front();
    } else {
      const Key key = std::get<Key>(event);
      // AltGr, which types characters, arrives as Ctrl and Alt together.
      const bool command =
          (key.modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0 && (key.modifiers & GLFW_MOD_ALT) == 0;
      const bool only_types = (key.key < GLFW_KEY_ESCAPE && !command) || key.key >= GLFW_KEY_LEFT_SHIFT;
      if (has_typed && !only_types) return;
      const int code = key_by_layout(key);
      if (key.action != GLFW_RELEASE && shortcut({code, command, (key.modifiers & GLFW_MOD_SHIFT) != 0})) {
        // While the keys or a clicker lead, a pointer that was left somewhere marks nothing.
        is_pointer_resting_ = true;
        feed_position({-FLT_MAX, -FLT_MAX});
        frames_to_settle_ = command || code >= GLFW_KEY_F1 ? 3 : 0;
        return events_.pop_front();
      }
      if (key.key >= 0) feed_key(window, code, key.scancode, key.action, key.modifiers);
      if (!only_types) held_key_ = key.action == GLFW_RELEASE ? 0 : code;
      if (key.action == GLFW_RELEASE && code == held_key_) held_key_ = 0;
      if (!only_types) return events_.pop_front();
    }
  }
}

}  // namespace pivotlab::gui
