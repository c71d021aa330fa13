#include <GLFW/glfw3.h>

#include <cfloat>
#include <utility>

#include "app/platform/host.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab::host {
namespace {

/// GLFW reports a key and then, apart from it, the character that it gave. They are joined here, and handed
/// on when GLFW has no more to say.
struct Listener {
  Program program;
  std::vector<input::Event> events;
  std::optional<int> open_key;  ///< The position of the last event's key, while a character may yet follow.

  void add(const input::Event& event) {
    events.push_back(event);
    open_key.reset();
  }

  input::Keystroke& last_keystroke() { return std::get<input::Keystroke>(events.back()); }

  void hand_on() {
    open_key.reset();
    for (const input::Event& event : std::exchange(events, {})) program.receive(event);
  }
};

Listener listener;

/// AltGr, which types characters, arrives on Windows as Ctrl and Alt together.
bool is_command(int modifiers) {
  return (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0 && (modifiers & GLFW_MOD_ALT) == 0;
}

/// What the key gives by itself in the user's layout; 0 for a dead key.
char32_t printed_on(int key, int scancode) {
  const char* name = key < GLFW_KEY_ESCAPE ? glfwGetKeyName(key, scancode) : nullptr;
  std::size_t at = 0;
  return name != nullptr && *name != 0 ? next_character(name, at) : 0;
}

void on_key(GLFWwindow* /*window*/, int key, int scancode, int action, int modifiers) {
  if (key == GLFW_KEY_LEFT_SHIFT || key == GLFW_KEY_RIGHT_SHIFT)
    return listener.add(input::Shift{action != GLFW_RELEASE});
  if (action == GLFW_RELEASE) return;
  listener.add(input::Keystroke{input::key_meant(key, printed_on(key, scancode)), is_command(modifiers),
                                (modifiers & GLFW_MOD_SHIFT) != 0, action == GLFW_REPEAT});
  const bool is_on_keypad = key >= GLFW_KEY_KP_0 && key <= GLFW_KEY_KP_ADD;
  if (key < GLFW_KEY_ESCAPE || is_on_keypad) listener.open_key = key;
}

// Only this tells what a key gives with Ctrl and Shift held, as the "+" of a Swiss keyboard needs.
void on_modified_character(GLFWwindow* /*window*/, unsigned character, int /*modifiers*/) {
  if (listener.open_key) listener.last_keystroke().key = input::key_meant(*listener.open_key, character);
}

void on_character(GLFWwindow* /*window*/, unsigned character) {
  if (!listener.open_key) listener.add(input::Keystroke{});
  listener.last_keystroke().typed = character;
  listener.open_key.reset();
}

Point point_from(double x, double y) { return {static_cast<float>(x), static_cast<float>(y)}; }

void listen_to(GLFWwindow* window) {
  glfwSetKeyCallback(window, on_key);
  glfwSetCharModsCallback(window, on_modified_character);
  glfwSetCharCallback(window, on_character);
  glfwSetMouseButtonCallback(window, [](GLFWwindow*, int button, int action, int /*modifiers*/) {
    listener.add(input::Button{button, action == GLFW_PRESS});
  });
  glfwSetCursorPosCallback(
      window, [](GLFWwindow*, double x, double y) { listener.add(input::Motion{point_from(x, y)}); });
  glfwSetCursorEnterCallback(window, [](GLFWwindow* entered_window, int entered) {
    if (entered == GLFW_FALSE && glfwGetMouseButton(entered_window, GLFW_MOUSE_BUTTON_LEFT) == GLFW_RELEASE)
      listener.add(input::Motion{{-FLT_MAX, -FLT_MAX}});
  });
  glfwSetScrollCallback(
      window, [](GLFWwindow*, double x, double y) { listener.add(input::Wheel{point_from(x, y)}); });
  glfwSetDropCallback(window, [](GLFWwindow*, int count, const char** paths) {
    for (int k = 0; k < count; ++k) listener.program.open(paths[k]);
  });
  glfwSetWindowCloseCallback(window, [](GLFWwindow* closing) {
    glfwSetWindowShouldClose(closing, GLFW_FALSE);
    listener.program.close();
  });
  glfwSetWindowRefreshCallback(window, [](GLFWwindow*) { listener.program.redraw(); });
  glfwSetFramebufferSizeCallback(window, [](GLFWwindow*, int, int) { listener.program.redraw(); });
  glfwSetWindowContentScaleCallback(window, [](GLFWwindow*, float, float) { listener.program.redraw(); });
  glfwSetMonitorCallback([](GLFWmonitor*, int) { listener.program.redraw(); });
}

}  // namespace

bool run(GLFWwindow* window, const Program& program) {
  listener.program = program;
  listen_to(window);
  for (auto seconds = program.turn(); glfwWindowShouldClose(window) == GLFW_FALSE; seconds = program.turn()) {
    if (seconds == 0.0) {
      glfwPollEvents();
    } else if (seconds) {
      glfwWaitEventsTimeout(*seconds);
    } else {
      glfwWaitEvents();
    }
    listener.hand_on();
  }
  program.keep_work();
  return true;
}

}  // namespace pivotlab::host
