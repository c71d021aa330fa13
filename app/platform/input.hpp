#pragma once

#include <string>
#include <variant>

#include "core/typeset/canvas.hpp"

// What the user does to the window, in the same terms on a desktop and in a browser.

namespace pivotlab::input {

struct Keystroke {
  int key = 0;           ///< See `key_meant`; 0 for text that no one key stands for.
  bool command = false;  ///< Ctrl, or Cmd on a Mac.
  bool shift = false;
  bool is_repeat = false;
  char32_t typed = 0;  ///< What it puts in a text field, if anything.
};
/// Shift by itself, which changes what the mouse does.
struct Shift {
  bool is_down;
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
/// One finger, which went down at a place, moves what is there.
struct Swipe {
  Point at;
  Point by;
};

struct Pinch {
  Point at;
  Point by;
  float factor = 1;
};

/// What is done to an element of a browser's page, which stands for something on the screen.
struct Use {
  /// `press_again` is the second half of a double click. A choice among options is typed, as its number.
  enum class How { press, press_again, type, enter, reveal };
  std::string element;
  How how = How::press;
  std::string text{};
};

using Event = std::variant<Keystroke, Shift, Button, Motion, Wheel, Swipe, Pinch, Use>;

/// The key that a shortcut takes a press for: a capital, a digit, '+' or '-', or GLFW's code of a key such as
/// Enter; otherwise 0. `position` is GLFW's code, which names the key at that place on a US keyboard, and
/// `character` is what the user's layout makes of it.
int key_meant(int position, char32_t character);

}  // namespace pivotlab::input
