#pragma once

#include <functional>
#include <optional>
#include <stdexcept>
#include <string>

#include "app/platform/input.hpp"
#include "app/platform/screens.hpp"
#include "app/platform/surroundings.hpp"
#include "core/grading/course_record.hpp"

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
  std::function<void(const input::Event&)> receive;
  std::function<void(const std::string& path)> open;
  std::function<void()> redraw;
  /// The program may end at any moment after this. False if work would then be lost.
  std::function<bool()> keep_work;
  /// The user has asked for the window to close, which the program does when it is ready.
  std::function<void()> close;
  /// What is opened next was not picked in a dialog. A browser does not always say that one was cancelled.
  std::function<void()> expect_any_file;
};

enum class Pointer { arrow, text, hand, sideways };

/// Throws NoWindow.
GLFWwindow* create_window();
const char* shading_language();
/// The factor by which the system wants things enlarged.
float density(GLFWwindow* window);
void set_pointer(GLFWwindow* window, Pointer pointer);

Screens screens(GLFWwindow* window);
/// Fills the screen of this name; if there is none, the one that the window is on.
void fill_screen(GLFWwindow* window, const std::string& name);
void leave_full_screen(GLFWwindow* window);

/// Valid until the next call.
const char* clipboard();
void set_clipboard(const char* text);

/// The address that a link to this program begins with; empty on a desktop.
std::string page_address();
/// Before a folder is written. In a browser, what a cancelled job has left must not get into the download.
void start_folder(const std::string& path);
/// Hands a file or a folder that has just been written to the user, where the program's files are not the
/// user's own. Gives the name under which it is to be found.
std::string deliver_file(const std::string& path);
Surroundings surroundings();
Launch launch();
/// Has a browser's page mirror the screen. See `Mirror`.
void show_mirror(const std::string& json);
/// False if the course system did not take it.
bool tell_course_system(const CourseReport& report);
/// Calls `use`, perhaps later, with a function that gives the folder of the browser build or throws
/// FileError.
void with_site(const std::function<void(const std::function<std::string()>&)>& use);

/// True once the window has been told to close. A browser says false at once, and goes on calling the
/// program.
bool run(GLFWwindow* window, const Program& program);

}  // namespace pivotlab::host
