#include "app/platform/host.hpp"

#include <GLFW/glfw3.h>
#include <emscripten.h>
#include <emscripten/bind.h>
#include <imgui.h>

#include "app/platform/web/page.hpp"

// Emscripten's GLFW knows nothing of touch, the pixel ratio, the clipboard or keyboard layouts. So it only
// makes the context here: page.js listens to the browser, and its events go to the window's callbacks.

namespace pivotlab::host {
namespace {

struct Connection {
  GLFWwindow* window = nullptr;
  Program program;
  GLFWkeyfun key = nullptr;
  GLFWcharfun character = nullptr;
  GLFWmousebuttonfun button = nullptr;
  GLFWcursorposfun motion = nullptr;
  GLFWscrollfun wheel = nullptr;
  GLFWdropfun drop = nullptr;
  GLFWwindowrefreshfun refresh = nullptr;
};

Connection to;

EMSCRIPTEN_BINDINGS(host) {
  using emscripten::function;
  function(
      "turn", +[] { return to.program.turn().value_or(-1); });
  function(
      "keepWork", +[] { to.program.keep_work(); });
  function(
      "refresh", +[] { to.refresh(to.window); });
  function(
      "cursor", +[] { return ImGui::GetMouseCursor(); });
  function(
      "key", +[](int key, int action, int modifiers) { to.key(to.window, key, 0, action, modifiers); });
  function(
      "character", +[](unsigned code) { to.character(to.window, code); });
  function(
      "button", +[](int button, int action) { to.button(to.window, button, action, 0); });
  function(
      "motion", +[](double x, double y) { to.motion(to.window, x, y); });
  function(
      "wheel", +[](double x, double y) { to.wheel(to.window, x, y); });
  function(
      "open", +[](std::string path) {
        const char* name = path.c_str();
        to.drop(to.window, 1, &name);
      });
}

}  // namespace

GLFWwindow* create_window() {
  GLFWwindow* window = nullptr;
  if (page().call<bool>("hasWebGl") && glfwInit() == GLFW_TRUE)
    window = glfwCreateWindow(640, 480, "PivotLab", nullptr, nullptr);
  if (window == nullptr) throw NoWindow("this browser has no WebGL, or it is switched off");
  glfwMakeContextCurrent(window);
  return window;
}

const char* shading_language() { return "#version 100"; }

void connect_clipboard() {
  ImGui::GetIO().SetClipboardTextFn = [](void* /*unused*/, const char* text) {
    page().call<void>("copy", std::string(text));
  };
  ImGui::GetIO().GetClipboardTextFn = [](void* /*unused*/) {
    static std::string text;
    text = page()["clipboard"].as<std::string>();
    return text.c_str();
  };
}

float density(GLFWwindow* /*window*/) { return page()["ratio"].as<float>(); }

void set_full_screen(GLFWwindow* /*window*/, bool on) { page().call<void>("setFullScreen", on); }

const char* key_name(int /*key*/, int /*scancode*/) { return nullptr; }

std::string page_address() { return page().call<std::string>("address"); }

void deliver_file(const std::string& path) { page().call<void>("download", path); }

bool run(GLFWwindow* window, const Program& program) {
  to = {window,
        program,
        glfwSetKeyCallback(window, nullptr),
        glfwSetCharCallback(window, nullptr),
        glfwSetMouseButtonCallback(window, nullptr),
        glfwSetCursorPosCallback(window, nullptr),
        glfwSetScrollCallback(window, nullptr),
        glfwSetDropCallback(window, nullptr),
        glfwSetWindowRefreshCallback(window, nullptr)};
  glfwSetCursorEnterCallback(window, nullptr);
  page().call<void>("start");
  return false;
}

}  // namespace pivotlab::host
