#pragma once

#include <imgui.h>

#include <deque>
#include <functional>
#include <optional>

#include "app/platform/input.hpp"
#include "core/support/algorithms.hpp"

namespace pivotlab::gui {

/// Keeps the user's input in order and hands it to Dear ImGui as fast as that can take it: it sees only the
/// state at each frame, and needs some frames to move the keyboard. So nothing is lost on a slow machine.
class InputQueue {
 public:
  /// True if the keystroke was a shortcut, which Dear ImGui must then not see.
  using Shortcut = std::function<bool(const input::Keystroke&)>;

  void push(const input::Event& event);
  bool is_idle() const { return events_.empty() && !pressed_; }
  /// Keeps keys back for this many frames, while it is not settled where they will go.
  void hold_keys(int frames) { frames_to_hold_ = std::max(frames_to_hold_, frames); }
  /// What Dear ImGui knows nothing of, and the panels are given.
  struct Rest {
    std::optional<input::Use> use;
    std::optional<input::Pinch> pinch;
  };

  /// Hands on as much as one frame can take.
  Rest feed(const Shortcut& shortcut);
  bool has_uses() const { return any_of(events_, is<input::Use, input::Event>); }

 private:
  /// Each takes its event if this frame has room for it, and says whether it has room for more.
  bool feed_keystroke(const input::Keystroke& stroke, const Shortcut& shortcut);
  bool feed_pointer(const input::Event& event);

  std::deque<input::Event> events_;
  std::optional<ImGuiKey>
      pressed_;  ///< In the last frame. Keys are tapped, so they repeat as the system says.
  int frames_to_hold_ = 0;
  bool has_typed_ = false;  ///< In this frame, like the next.
  bool has_moved_ = false;
  bool shift_ = false;
  Point pointer_;
  bool is_pointer_resting_ = false;
};

}  // namespace pivotlab::gui
