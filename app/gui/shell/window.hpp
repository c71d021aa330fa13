#pragma once

#include "app/gui/draw/widget_font.hpp"
#include "app/gui/shell/input_queue.hpp"
#include "app/gui/shell/shortcuts.hpp"
#include "app/platform/host.hpp"

namespace pivotlab::gui {

/// The GLFW window and its OpenGL context. It draws only after something has happened.
class Window {
 public:
  explicit Window(Shell& shell);
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;
  ~Window();

  /// See `host::run`.
  bool run();

 private:
  void wake();
  /// Does the work that is due, and draws a frame if one is needed.
  std::optional<double> turn();
  void follow_scale_and_theme();
  void admit_users_text();
  void follow_screens();
  void follow_pointer();
  void draw();
  void upload_glyphs();
  void publish(Mirror mirror);
  void write_landmarks(const Landmarks& landmarks) const;

  Shell& shell_;
  GLFWwindow* window_ = nullptr;
  InputQueue input_;
  Screen screen_;
  Glyphs glyphs_;
  WidgetFont widget_font_;
  std::optional<std::uint64_t> admitted_revision_;
  unsigned glyph_texture_ = 0;
  float scale_ = 0;
  float pixel_ratio_ = 0;
  std::optional<Theme> theme_;
  std::optional<Place> hovered_;
  Mirror shown_mirror_;
  std::string owed_focus_;  ///< Asked for by a frame that was not mirrored.
  std::string title_;
  std::string landmarks_path_;
  std::optional<std::string> projector_;  ///< While it fills a screen, the one that was asked for.
  host::Pointer pointer_ = host::Pointer::arrow;
  std::chrono::steady_clock::time_point last_frame_ = std::chrono::steady_clock::now();
  int frames_due_ = 0;
  std::uint64_t frames_drawn_ = 0;
};

}  // namespace pivotlab::gui
