#include "app/platform/host.hpp"

#include <GLFW/glfw3.h>

namespace pivotlab::host {
namespace {

std::string last_error() {
  const char* description = nullptr;
  glfwGetError(&description);
  return description != nullptr ? description : "no reason was given";
}

/// The window's place while it does not fill a screen.
struct Placement {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
};

GLFWmonitor* monitor_at(int x, int y) {
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  for (int k = 0; k < count; ++k) {
    int left = 0;
    int top = 0;
    glfwGetMonitorPos(monitors[k], &left, &top);
    const GLFWvidmode* mode = glfwGetVideoMode(monitors[k]);
    if (mode != nullptr && x >= left && x < left + mode->width && y >= top && y < top + mode->height)
      return monitors[k];
  }
  return glfwGetPrimaryMonitor();
}

}  // namespace

GLFWwindow* create_window() {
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
  int width = 1280;
  int height = 720;
  if (const GLFWvidmode* mode =
          glfwGetPrimaryMonitor() != nullptr ? glfwGetVideoMode(glfwGetPrimaryMonitor()) : nullptr;
      mode != nullptr && mode->width < width) {
    width = mode->width;
    height = mode->height;
  }
  GLFWwindow* window = glfwCreateWindow(width, height, "PivotLab", nullptr, nullptr);
  if (window == nullptr) {
    const std::string reason = last_error();
    glfwTerminate();
    throw NoWindow("this display has no OpenGL 3.2 (" + reason + ")");
  }
  glfwSetWindowSizeLimits(window, 640, 480, GLFW_DONT_CARE, GLFW_DONT_CARE);
  glfwMakeContextCurrent(window);
  glfwSwapInterval(1);
  return window;
}

const char* shading_language() { return "#version 150"; }

void connect_clipboard() {}

float density(GLFWwindow* window) {
  float factor = 1;
  glfwGetWindowContentScale(window, &factor, nullptr);
  return factor;
}

// It fills the screen that it is on, which for a lecturer is the projector that it was dragged to.
void set_full_screen(GLFWwindow* window, bool on) {
  static Placement before;
  if (!on)
    return glfwSetWindowMonitor(window, nullptr, before.x, before.y, before.width, before.height,
                                GLFW_DONT_CARE);
  glfwGetWindowPos(window, &before.x, &before.y);
  glfwGetWindowSize(window, &before.width, &before.height);
  GLFWmonitor* monitor = monitor_at(before.x + before.width / 2, before.y + before.height / 2);
  if (const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr)
    glfwSetWindowMonitor(window, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

const char* key_name(int key, int scancode) { return glfwGetKeyName(key, scancode); }

std::string page_address() { return ""; }

void deliver_file(const std::string& /*path*/) {}

bool run(GLFWwindow* window, const Program& program) {
  for (auto seconds = program.turn(); glfwWindowShouldClose(window) == GLFW_FALSE; seconds = program.turn()) {
    if (seconds == 0.0) {
      glfwPollEvents();
    } else if (seconds) {
      glfwWaitEventsTimeout(*seconds);
    } else {
      glfwWaitEvents();
    }
  }
  program.keep_work();
  return true;
}

}  // namespace pivotlab::host
