#include "app/platform/host.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <filesystem>
#include "app/platform/course_package.hpp"

namespace pivotlab::host {
namespace {

std::string last_error() {
  const char* description = nullptr;
  glfwGetError(&description);
  return description != nullptr ? description : "no reason was given";
}

/// X11 and Windows enlarge a new window by the screen's scale, which can make it larger than the screen.
void fit_to_screen(GLFWwindow* window) {
  constexpr int least_width = 360;
  constexpr int least_height = 360;
  glfwSetWindowSizeLimits(window, least_width, least_height, GLFW_DONT_CARE, GLFW_DONT_CARE);
  GLFWmonitor* monitor = glfwGetPrimaryMonitor();
  if (monitor == nullptr) return;
  int width = 0;
  int height = 0;
  int most_width = 0;
  int most_height = 0;
  glfwGetWindowSize(window, &width, &height);
  glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &most_width, &most_height);
  if (most_width <= 0 || most_height <= 0 || (width <= most_width && height <= most_height)) return;
  glfwSetWindowSize(window, std::min(width, most_width), std::min(height, most_height));
}

/// Wayland's stand-in pointers have odd sizes. GLFW offers them at twice the scale, and a strict compositor
/// then ends the program.
bool lacks_pointer_theme() {
  std::error_code ignored;
  return std::getenv("WAYLAND_DISPLAY") != nullptr && std::getenv("XCURSOR_THEME") == nullptr &&
         !std::filesystem::exists("/usr/share/icons/default/index.theme", ignored);
}

}  // namespace

GLFWwindow* create_window() {
#ifdef GLFW_PLATFORM_X11
  // Otherwise GLFW tries Wayland first, whose library then prints an error.
  if (std::getenv("WAYLAND_DISPLAY") == nullptr && glfwPlatformSupported(GLFW_PLATFORM_X11) == GLFW_TRUE)
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
  if (glfwInit() == GLFW_FALSE)
    throw NoWindow("there is no display to open a window on (" + last_error() + ")");
  // A forward-compatible 3.2 core context is the oldest modern one that macOS gives.
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 2);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
  glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
  glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  glfwWindowHintString(GLFW_X11_CLASS_NAME, "pivotlab");
  glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "pivotlab");
#ifdef GLFW_WAYLAND_APP_ID
  glfwWindowHintString(GLFW_WAYLAND_APP_ID, "pivotlab");
#endif
  GLFWwindow* window = glfwCreateWindow(1280, 720, "PivotLab", nullptr, nullptr);
  if (window == nullptr) {
    const std::string reason = last_error();
    glfwTerminate();
    throw NoWindow("this display has no OpenGL 3.2 (" + reason + ")");
  }
  fit_to_screen(window);
  glfwMakeContextCurrent(window);
  glfwSwapInterval(1);
  return window;
}

const char* shading_language() { return "#version 150"; }

float density(GLFWwindow* window) {
  float factor = 1;
  glfwGetWindowContentScale(window, &factor, nullptr);
  return factor;
}

void set_pointer(GLFWwindow* window, Pointer pointer) {
  if (density(window) > 1 && lacks_pointer_theme()) return;
  static const std::array<GLFWcursor*, 4> shapes = {nullptr, glfwCreateStandardCursor(GLFW_IBEAM_CURSOR),
                                                    glfwCreateStandardCursor(GLFW_HAND_CURSOR),
                                                    glfwCreateStandardCursor(GLFW_HRESIZE_CURSOR)};
  glfwSetCursor(window, shapes.at(static_cast<std::size_t>(pointer)));
}

const char* clipboard() {
  const char* text = glfwGetClipboardString(nullptr);
  return text != nullptr ? text : "";
}

void set_clipboard(const char* text) { glfwSetClipboardString(nullptr, text); }

std::string page_address() { return ""; }

void start_folder(const std::string& /*path*/) {}

std::string deliver_file(const std::string& path) { return path; }

Surroundings surroundings() { return {}; }

Launch launch() { return {}; }

void show_mirror(const std::string& /*json*/) {}

bool tell_course_system(const CourseReport& /*report*/) { return false; }

void with_site(const std::function<void(const std::function<std::string()>&)>& use) {
  use([] { return find_site(); });
}

}  // namespace pivotlab::host
