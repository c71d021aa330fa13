#pragma once

#include <deque>
#include <functional>
#include <variant>

#include "app/gui/shell/shortcuts.hpp"

struct GLFWwindow;

namespace pivotlab::gui {

/// Keeps the user's input in order and hands it on a little at a time. Dear ImGui 1.86 sees only the state at
/// each frame, so without this a quick key or click is lost on a slow machine.
class InputQueue {
 public:
  struct Key {
    int key;
    int scancode;
    int action;
    int modifiers;
  };
  struct Character {
    unsigned code;
  };
  struct Button {
    int button;
    bool is_down;
  };
  struct Motion {
    Point to;
  };
  struct Wheel {
    Point turn;
  };
  using Event = std::variant<Key, Character, Button, Motion, Wheel>;

  void push(Event event) { events_.push_back(event); }
  bool empty() const { return events_.empty(); }
  /// Whether a key is down that repeats in a text field, which takes frames.
  bool is_held() const { return held_key_ != 0; }
  /// Hands on as much as one frame can take.
  void feed(GLFWwindow* window, const std::function<bool(Keystroke)>& shortcut);

 private:
  std::deque<Event> events_;
  int frames_to_settle_ = 0;
  int held_key_ = 0;
  Point pointer_;
  bool is_pointer_resting_ = false;
};

}  // namespace pivotlab::gui
