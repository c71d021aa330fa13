#include "app/platform/host.hpp"

#include <GLFW/glfw3.h>
#include <emscripten.h>
#include <emscripten/bind.h>

#include <array>

#include "app/platform/course_package.hpp"
#include "app/platform/files.hpp"
#include "app/platform/web/page.hpp"
#include "app/platform/zip.hpp"

// Emscripten's GLFW knows nothing of touch, the pixel ratio, the clipboard or keyboard layouts. So it only
// makes the context here: page.js listens to the browser, and calls the functions that are bound below.

namespace pivotlab::host {
namespace {

Program running;
std::function<void(const std::function<std::string()>&)> site_user;

EMSCRIPTEN_BINDINGS(host) {
  using emscripten::function;
  function(
      "turn", +[] { return running.turn().value_or(-1); });
  function(
      "keepWork", +[] { return running.keep_work(); });
  function(
      "refresh", +[] { running.redraw(); });
  function(
      "keyMeant", +[](int position, unsigned character) { return input::key_meant(position, character); });
  function(
      "key", +[](int key, bool command, bool shift, bool is_repeat, unsigned typed) {
        running.receive(input::Keystroke{key, command, shift, is_repeat, typed});
      });
  function(
      "shift", +[](bool is_down) { running.receive(input::Shift{is_down}); });
  function(
      "button", +[](int button, bool is_down) {
        running.receive(input::Button{button, is_down});
      });
  function(
      "motion", +[](float x, float y) {
        running.receive(input::Motion{{x, y}});
      });
  function(
      "wheel", +[](float x, float y) {
        running.receive(input::Wheel{{x, y}});
      });
  function(
      "swipe", +[](float x, float y, float right, float down) {
        running.receive(input::Swipe{{x, y}, {right, down}});
      });
  function(
      "pinch", +[](float x, float y, float right, float down, float factor) {
        running.receive(input::Pinch{{x, y}, {right, down}, factor});
      });
  function(
      "use", +[](std::string element, int how, std::string text) {
        running.receive(input::Use{std::move(element), static_cast<input::Use::How>(how), std::move(text)});
      });
  function(
      "takeSite", +[](std::string folder, std::string error) {
        site_user([&] { return error.empty() ? folder : throw FileError(error); });
      });
  function(
      "expectAnyFile", +[] { running.expect_any_file(); });
  function(
      "open", +[](std::string path) { running.open(path); });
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

float density(GLFWwindow* /*window*/) { return page()["ratio"].as<float>(); }

void set_pointer(GLFWwindow* /*window*/, Pointer pointer) {
  constexpr std::array names = {"default", "text", "pointer", "ew-resize"};
  page().call<void>("setPointer", std::string(names.at(static_cast<std::size_t>(pointer))));
}

// A page fills the screen that the browser is on, and is told of no other.
Screens screens(GLFWwindow* /*window*/) { return {}; }

void fill_screen(GLFWwindow* /*window*/, const std::string& /*name*/) {
  page().call<void>("setFullScreen", true);
}

void leave_full_screen(GLFWwindow* /*window*/) { page().call<void>("setFullScreen", false); }

const char* clipboard() {
  static std::string text;
  text = page()["clipboard"].as<std::string>();
  return text.c_str();
}

void set_clipboard(const char* text) { page().call<void>("copy", std::string(text)); }

std::string page_address() { return page().call<std::string>("address"); }

void start_folder(const std::string& path) { std::filesystem::remove_all(path); }

// A folder goes as one zip file.
std::string deliver_file(const std::string& path) {
  namespace fs = std::filesystem;
  std::string file = path;
  if (fs::is_directory(path)) {
    std::vector<NamedBytes> files;
    for (const auto& entry : fs::directory_iterator(path))
      files.push_back(
          {(fs::path(path).filename() / entry.path().filename()).string(), read_file(entry.path())});
    write_file(file += ".zip", zip_of(files));
    fs::remove_all(path);
  }
  page().call<void>("download", file);
  return fs::path(file).filename().string();
}

Surroundings surroundings() {
  const auto told = page().call<emscripten::val>("surroundings");
  return {true, told["isDark"].as<bool>(), told["wantsContrast"].as<bool>(),
          told["keyboardHeight"].as<float>()};
}

Launch launch() {
  const auto told = emscripten::val::global("launch");
  const auto text = [&](const char* name) { return told[name].as<std::string>(); };
  return {text("as") == "course"     ? Launch::As::course
          : text("as") == "embedded" ? Launch::As::embedded
                                     : Launch::As::whole,
          text("exercise"),
          told["hasCourseSystem"].as<bool>(),
          text("studentId"),
          text("studentName"),
          text("suspendData"),
          most_suspend_data - told["suspendDataTaken"].as<std::size_t>()};
}

void show_mirror(const std::string& json) { emscripten::val::global("mirror").call<void>("show", json); }

bool tell_course_system(const CourseReport& report) {
  return emscripten::val::global("course").call<bool>("report", report.score, report.is_finished,
                                                      report.suspend_data);
}

void with_site(const std::function<void(const std::function<std::string()>&)>& use) {
  site_user = use;
  auto names = emscripten::val::array();
  for (const char* name : site_files) names.call<void>("push", std::string(name));
  page().call<void>("fetchSite", names);
}

bool run(GLFWwindow* /*window*/, const Program& program) {
  running = program;
  page().call<void>("start");
  return false;
}

}  // namespace pivotlab::host
