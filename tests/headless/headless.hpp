#pragma once

#include <utility>

#include "app/gui/draw/imgui_versions.hpp"
#include "app/gui/draw/widget_font.hpp"
#include "app/gui/panels/screen.hpp"

namespace pivotlab::test {

/// The window's state and panels, drawing frames that no screen shows.
class Headless {
 public:
  Headless() {
    gui::start_imgui();
    gui::draw_without_graphics();
  }
  Headless(const Headless&) = delete;
  Headless& operator=(const Headless&) = delete;
  ~Headless() { ImGui::DestroyContext(); }

  void act(const gui::Action& action) { gui::update(state, action); }

  /// Draws a frame, and gives the actions of its panels. Their requests for files are dropped.
  std::vector<gui::Action> actions_of_frame(gui::Landmarks* landmarks = nullptr) {
    if (const float scale = static_cast<float>(state.preferences.zoom) / 100;
        std::exchange(scale_, scale) != scale) {
      gui::style_widgets(gui::palette_of(Theme::light), scale);
      font_.load(glyphs_, std::round(17 * scale), 1);
    }
    ImGui::GetIO().DisplaySize = gui::vec(size);
    glyphs_.start_frame();
    ImGui::NewFrame();
    if (state.surroundings.is_browser) mirror.emplace(std::exchange(use, std::nullopt));
    gui::Frame frame{state, glyphs_, 0, scale_, 1, {}, landmarks, hovered_, mirror ? &*mirror : nullptr};
    screen_.draw(frame);
    ImGui::Render();
    hovered_ = frame.now_hovered;
    return std::move(frame.actions);
  }

  void draw() {
    for (const gui::Action& action : actions_of_frame()) act(action);
  }

  /// What the screen shows when it has come to rest.
  gui::Landmarks look() {
    for (int k = 0; k < 3; ++k) draw();
    gui::Landmarks landmarks;
    actions_of_frame(&landmarks);
    return landmarks;
  }

  gui::AppState state;
  Point size{1280, 720};
  /// As a browser: what the next frame is to carry out, and the elements of the last.
  std::optional<input::Use> use;
  std::optional<gui::Mirror> mirror;

 private:
  gui::Glyphs glyphs_;
  gui::WidgetFont font_;
  gui::Screen screen_;
  std::optional<Place> hovered_;
  float scale_ = 0;
};

}  // namespace pivotlab::test
