#pragma once

#include <functional>
#include <optional>
#include <stdexcept>
#include <string>

struct GLFWwindow;

// What differs between a desktop's window and a page in a browser. Each of desktop/ and web/ defines all of
// it.

namespace pivotlab::host {

/// There is no display, or no OpenGL on it.
class NoWindow : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What the event loop asks of the program.
struct Program {
  /// Works and draws, and gives the seconds until it should be called again; nothing to wait for an event.
  std::function<std::optional<double>()> turn;
  std::function<void()> keep_work;  ///< The program may end at any moment after this.
};

/// Throws NoWindow.
GLFWwindow* create_window();
const char* shading_language();
/// Connects the clipboard to Dear ImGui, where its GLFW back end cannot.
void connect_clipboard();
/// The factor by which the system wants things enlarged.
float density(GLFWwindow* window);
void set_full_screen(GLFWwindow* window, bool on);
/// What is printed on a key in the user's layout; null if that is not known.
const char* key_name(int key, int scancode);
/// The address that a link to this program begins with; empty on a desktop.
std::string page_address();
/// Hands a file that has just been written to the user, where the program's files are not the user's own.
void deliver_file(const std::string& path);
/// True once the window has been told to close. A browser says false at once, and goes on calling the
/// program.
bool run(GLFWwindow* window, const Program& program);

}  // namespace pivotlab::host
