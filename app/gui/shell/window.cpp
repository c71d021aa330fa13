#include "app/gui/shell/window.hpp"

#include <GLFW/glfw3.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <cmath>
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <utility>

#include "app/gui/draw/imgui_versions.hpp"
#include "core/worksheet/json_field.hpp"

namespace pivotlab::gui {
namespace {

/// Dear ImGui learns sizes a frame late, so each event is followed by a few.
constexpr int frames_after_event = 3;
constexpr float widget_font_size = 17;

std::string last_error() {
  const char* description = nullptr;
  glfwGetError(&description);
  return description != nullptr ? description : "no reason was given";
}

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
  return window;
}

Point point_from(double x, double y) { return {static_cast<float>(x), static_cast<float>(y)}; }

}  // namespace

Window::Window(Shell& shell) : shell_(shell), window_(create_window()) {
  glfwMakeContextCurrent(window_);
  glfwSwapInterval(1);
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().ConfigInputTextCursorBlink = false;
  ImGui_ImplGlfw_InitForOpenGL(window_, false);
  ImGui_ImplOpenGL3_Init("#version 150");
  install_callbacks();

  glGenTextures(1, &glyph_texture_);
  glBindTexture(GL_TEXTURE_2D, glyph_texture_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, Glyphs::atlas_size, Glyphs::atlas_size, 0, GL_RGBA,
               GL_UNSIGNED_BYTE, nullptr);
  if (const char* path = std::getenv("PIVOTLAB_LANDMARKS")) landmarks_path_ = path;
  wake();
}

Window::~Window() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplGlfw_Shutdown();
  ImGui::DestroyContext();
  glfwTerminate();
}

void Window::wake() { frames_due_ = frames_after_event; }

void Window::receive(const InputQueue::Event& event) {
  input_.push(event);
  wake();
}

void Window::install_callbacks() {
  static constexpr auto self = [](GLFWwindow* window) {
    return static_cast<Window*>(glfwGetWindowUserPointer(window));
  };
  glfwSetWindowUserPointer(window_, this);
  glfwSetKeyCallback(window_, [](GLFWwindow* w, int key, int scancode, int action, int modifiers) {
    self(w)->receive(InputQueue::Key{key, scancode, action, modifiers});
  });
  glfwSetCharCallback(window_,
                      [](GLFWwindow* w, unsigned code) { self(w)->receive(InputQueue::Character{code}); });
  glfwSetMouseButtonCallback(window_, [](GLFWwindow* w, int button, int action, int /*modifiers*/) {
    self(w)->receive(InputQueue::Button{button, action == GLFW_PRESS});
  });
  glfwSetCursorPosCallback(window_, [](GLFWwindow* w, double x, double y) {
    self(w)->receive(InputQueue::Motion{point_from(x, y)});
  });
  glfwSetCursorEnterCallback(window_, [](GLFWwindow* w, int entered) {
    if (entered == GLFW_FALSE && !ImGui::IsAnyMouseDown())
      self(w)->receive(InputQueue::Motion{{-FLT_MAX, -FLT_MAX}});
  });
  glfwSetScrollCallback(window_, [](GLFWwindow* w, double x, double y) {
    self(w)->receive(InputQueue::Wheel{point_from(x, y)});
  });
  glfwSetWindowRefreshCallback(window_, [](GLFWwindow* w) { self(w)->wake(); });
  glfwSetFramebufferSizeCallback(window_,
                                 [](GLFWwindow* w, int /*width*/, int /*height*/) { self(w)->wake(); });
  glfwSetDropCallback(window_, [](GLFWwindow* w, int count, const char** paths) {
    for (int k = 0; k < count; ++k) self(w)->shell_.open(paths[k]);
    self(w)->wake();
  });
}

// A dense screen shows either as more pixels for each layout unit (macOS) or as a factor alone (Windows,
// X11).
void Window::follow_scale_and_theme() {
  int width = 0;
  int pixels = 0;
  float density = 1;
  glfwGetWindowSize(window_, &width, nullptr);
  glfwGetFramebufferSize(window_, &pixels, nullptr);
  glfwGetWindowContentScale(window_, &density, nullptr);
  const float ratio = width > 0 && pixels > 0 ? static_cast<float>(pixels) / static_cast<float>(width) : 1;
  const Preferences& preferences = shell_.state().preferences;
  const float scale = std::max(1.0F, density / ratio) * static_cast<float>(preferences.zoom) / 100;
  if (scale != scale_ || ratio != pixel_ratio_) {
    load_widget_font(std::round(widget_font_size * scale), ratio);
    if (frames_drawn_ > 0) {
      ImGui_ImplOpenGL3_DestroyFontsTexture();
      ImGui_ImplOpenGL3_CreateFontsTexture();
    }
  }
  if (scale != scale_ || preferences.theme != theme_) style_widgets(palette_of(preferences.theme), scale);
  scale_ = scale;
  pixel_ratio_ = ratio;
  theme_ = preferences.theme;
}

// It fills the screen that it is on, which for a lecturer is the projector that it was dragged to.
void Window::follow_full_screen() {
  if (shell_.state().is_presenting == windowed_.has_value()) return;
  wake();
  if (const auto before = std::exchange(windowed_, std::nullopt)) {
    return glfwSetWindowMonitor(window_, nullptr, (*before)[0], (*before)[1], (*before)[2], (*before)[3],
                                GLFW_DONT_CARE);
  }
  auto& [x, y, width, height] = windowed_.emplace();
  glfwGetWindowPos(window_, &x, &y);
  glfwGetWindowSize(window_, &width, &height);
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  GLFWmonitor* chosen = glfwGetPrimaryMonitor();
  for (int k = 0; k < count; ++k) {
    int left = 0;
    int top = 0;
    glfwGetMonitorPos(monitors[k], &left, &top);
    const GLFWvidmode* mode = glfwGetVideoMode(monitors[k]);
    if (mode != nullptr &&
        Rect{point_from(left, top), point_from(left + mode->width, top + mode->height)}.contains(
            point_from(x + width / 2.0, y + height / 2.0)))
      chosen = monitors[k];
  }
  if (const GLFWvidmode* mode = chosen != nullptr ? glfwGetVideoMode(chosen) : nullptr)
    glfwSetWindowMonitor(window_, chosen, 0, 0, mode->width, mode->height, mode->refreshRate);
}

void Window::upload_glyphs() {
  const auto [begin, end] = glyphs_.take_changed_rows();
  if (begin == end) return;
  const auto coverage = glyphs_.pixels().begin();
  std::vector<ImU32> white(static_cast<std::size_t>(end - begin) * Glyphs::atlas_size);
  std::transform(coverage + std::ptrdiff_t{begin} * Glyphs::atlas_size,
                 coverage + std::ptrdiff_t{end} * Glyphs::atlas_size, white.begin(),
                 [](std::uint8_t alpha) { return IM_COL32(255, 255, 255, alpha); });
  glBindTexture(GL_TEXTURE_2D, glyph_texture_);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, begin, Glyphs::atlas_size, end - begin, GL_RGBA, GL_UNSIGNED_BYTE,
                  white.data());
}

void Window::write_landmarks(const Landmarks& landmarks) const {
  nlohmann::json json{{"frames", frames_drawn_},
                      {"title", title_},
                      {"areas", nlohmann::json::object()},
                      {"texts", nlohmann::json::object()}};
  for (const auto& [name, area] : landmarks.areas)
    json["areas"].emplace(name, nlohmann::json{area.low.x, area.low.y, area.high.x, area.high.y});
  for (const auto& [name, text] : landmarks.texts) json["texts"].emplace(name, text);
  write_file(landmarks_path_, compact(json));
}

void Window::draw() {
  input_.feed(window_, [&](Keystroke stroke) { return run_shortcut(stroke, shell_, screen_); });
  follow_full_screen();
  follow_scale_and_theme();
  if (glyphs_.start_frame()) wake();
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplGlfw_NewFrame();
  overrule_polled_mouse();
  ImGui::NewFrame();

  Landmarks landmarks;
  const bool leaves_landmarks = !landmarks_path_.empty() && frames_due_ == 0 && input_.empty();
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Dear ImGui carries a texture's number in a pointer.
  Frame frame{shell_.state(),
              glyphs_,
              reinterpret_cast<ImTextureID>(std::uintptr_t{glyph_texture_}),
              scale_,
              pixel_ratio_,
              shell_.export_progress(),
              leaves_landmarks ? &landmarks : nullptr,
              hovered_};
  screen_.draw(frame);
  shell_.chooser().draw(frame);
  ImGui::Render();

  upload_glyphs();
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  glfwSwapBuffers(window_);
  ++frames_drawn_;

  hovered_ = frame.now_hovered;
  for (const Action& action : frame.actions) shell_.act(action);
  for (const Request& request : frame.requests) shell_.serve(request);
  if (const std::string title = shell_.state().desk().title() + " - PivotLab"; title != title_) {
    title_ = title;
    glfwSetWindowTitle(window_, title_.c_str());
  }
  if (!frame.actions.empty() || !frame.requests.empty() || !input_.empty() || input_.is_held()) wake();
  if (leaves_landmarks && frames_due_ == 0) write_landmarks(landmarks);
}

void Window::turn() {
  if (shell_.work()) wake();
  if (frames_due_ == 0) return;
  --frames_due_;
  draw();
}

void Window::run() {
  while (glfwWindowShouldClose(window_) == GLFW_FALSE && !shell_.wants_to_quit()) {
    turn();
    const auto seconds = shell_.seconds_until_work();
    if (frames_due_ > 0 || seconds == 0.0) {
      glfwPollEvents();
    } else if (seconds) {
      glfwWaitEventsTimeout(*seconds);
    } else {
      glfwWaitEvents();
    }
  }
}

}  // namespace pivotlab::gui
