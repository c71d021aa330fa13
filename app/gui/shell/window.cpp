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
/// The OpenGL header of Windows stops at version 1.1, which lacks GL_CLAMP_TO_EDGE.
constexpr int clamp_to_edge = 0x812F;

Point point_from(double x, double y) { return {static_cast<float>(x), static_cast<float>(y)}; }

}  // namespace

Window::Window(Shell& shell) : shell_(shell), window_(host::create_window()) {
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().ConfigInputTextCursorBlink = false;
  ImGui_ImplGlfw_InitForOpenGL(window_, false);
  ImGui_ImplOpenGL3_Init(host::shading_language());
  host::connect_clipboard();
  install_callbacks();

  glGenTextures(1, &glyph_texture_);
  glBindTexture(GL_TEXTURE_2D, glyph_texture_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, clamp_to_edge);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, clamp_to_edge);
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
  const float density = host::density(window_);
  glfwGetWindowSize(window_, &width, nullptr);
  glfwGetFramebufferSize(window_, &pixels, nullptr);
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

void Window::follow_full_screen() {
  if (shell_.state().is_presenting == is_full_screen_) return;
  is_full_screen_ = !is_full_screen_;
  host::set_full_screen(window_, is_full_screen_);
  wake();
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
  auto* const texture = reinterpret_cast<ImTextureID>(std::uintptr_t{glyph_texture_});
  Frame frame{shell_.state(),
              glyphs_,
              texture,
              scale_,
              pixel_ratio_,
              shell_.job_progress(),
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
  if (frame.is_busy || !frame.actions.empty() || !frame.requests.empty() || !input_.empty() ||
      input_.is_held())
    wake();
  if (leaves_landmarks && frames_due_ == 0) write_landmarks(landmarks);
}

std::optional<double> Window::turn() {
  if (shell_.work()) wake();
  if (frames_due_ > 0) {
    --frames_due_;
    draw();
  }
  if (shell_.wants_to_quit()) glfwSetWindowShouldClose(window_, GLFW_TRUE);
  return frames_due_ > 0 ? 0 : shell_.seconds_until_work();
}

bool Window::run() {
  return host::run(window_, {[this] { return turn(); }, [this] { shell_.autosave(); }});
}

}  // namespace pivotlab::gui
