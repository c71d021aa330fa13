#pragma once

#include "app/gui/panels/screen.hpp"
#include "app/gui/shell/shell.hpp"

namespace pivotlab::gui {

struct Keystroke {
  int key = 0;           ///< GLFW's code; for a character, that of the US key that types it.
  bool command = false;  ///< Ctrl, or Cmd on a Mac.
  bool shift = false;
};

/// True if the keystroke was a shortcut, which Dear ImGui must then not see.
bool run_shortcut(Keystroke stroke, Shell& shell, Screen& screen);

}  // namespace pivotlab::gui
