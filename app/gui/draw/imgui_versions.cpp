#include "app/gui/draw/imgui_versions.hpp"

#include <GLFW/glfw3.h>
#include <imgui_impl_glfw.h>
#include <imgui_internal.h>

#include <array>

#include "app/assets/assets.hpp"

namespace pivotlab::gui {
namespace {

constexpr bool has_event_queue = IMGUI_VERSION_NUM >= 18700;

struct Mouse {
  ImVec2 position{-FLT_MAX, -FLT_MAX};
  std::array<bool, 3> down{};
};

Mouse& mouse() {
  static Mouse state;
  return state;
}

}  // namespace

void load_widget_font(float size, float pixel_ratio) {
  // Latin, Greek, Cyrillic, punctuation, subscripts, fractions, arrows and the signs of mathematics.
  static constexpr std::array<ImWchar, 17> ranges = {0x20,   0x17F,  0x218,  0x21B,  0x384,  0x3CE,
                                                     0x400,  0x49F,  0x2010, 0x20AC, 0x2150, 0x2194,
                                                     0x2212, 0x2265, 0xFFFD, 0xFFFD, 0};
  ImGuiIO& io = ImGui::GetIO();
  const std::string_view file = font_file("Inter-Regular.otf");
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.OversampleH = 2;
  config.RasterizerMultiply = 1.1F;
  io.Fonts->Clear();
  io.Fonts->AddFontFromMemoryTTF(const_cast<char*>(file.data()), static_cast<int>(file.size()),
                                 size * pixel_ratio, &config, ranges.data());
  io.Fonts->Build();
  io.FontGlobalScale = 1 / pixel_ratio;
}

void feed_key(GLFWwindow* window, int key, int scancode, int action, int modifiers) {
  ImGui_ImplGlfw_KeyCallback(window, key, scancode, action, modifiers);
#if IMGUI_VERSION_NUM < 18700
  // A modifier may have been pressed before the window had the keyboard.
  if (key < GLFW_KEY_LEFT_SHIFT) {
    ImGuiIO& io = ImGui::GetIO();
    io.KeyCtrl = (modifiers & GLFW_MOD_CONTROL) != 0;
    io.KeyShift = (modifiers & GLFW_MOD_SHIFT) != 0;
  }
#endif
}

void feed_button(int button, bool is_down) {
  if (button < 0 || button >= static_cast<int>(mouse().down.size())) return;
  mouse().down.at(static_cast<std::size_t>(button)) = is_down;
#if IMGUI_VERSION_NUM >= 18700
  ImGui::GetIO().AddMouseButtonEvent(button, is_down);
#endif
}

void feed_wheel(Point turn) {
#if IMGUI_VERSION_NUM >= 18700
  ImGui::GetIO().AddMouseWheelEvent(turn.x, turn.y);
#else
  ImGui::GetIO().MouseWheelH += turn.x;
  ImGui::GetIO().MouseWheel += turn.y;
#endif
}

void feed_position(Point position) {
  mouse().position = {position.x, position.y};
#if IMGUI_VERSION_NUM >= 18700
  ImGui::GetIO().AddMousePosEvent(position.x, position.y);
#endif
}

void overrule_polled_mouse() {
  if (has_event_queue) return;
  ImGuiIO& io = ImGui::GetIO();
  io.MousePos = mouse().position;
  std::copy(mouse().down.begin(), mouse().down.end(), io.MouseDown);
}

bool is_typing() {
  return ImGui::GetActiveID() != 0 && ImGui::GetActiveID() == ImGui::GetCurrentContext()->InputTextState.ID;
}

void leave_text_field() {
  if (is_typing()) ImGui::ClearActiveID();
}

void close_menus() { ImGui::ClosePopupsExceptModals(); }

TextOverlay overlay_of_last_text_field() {
  const ImGuiWindow* field = ImGui::GetCurrentWindow()->DC.ChildWindows.back();
  const ImGuiInputTextState* editing =
      ImGui::IsItemActive() ? &ImGui::GetCurrentContext()->InputTextState : nullptr;
  const ImVec2 padding = ImGui::GetStyle().FramePadding;
#if IMGUI_VERSION_NUM >= 19120
  const float scrolled = editing != nullptr ? editing->Scroll.x : 0;
#else
  const float scrolled = editing != nullptr ? editing->ScrollX : 0;
#endif
  const ImRect clip = field->InnerClipRect;
  return {field->DrawList,
          {field->Pos.x + padding.x - scrolled, field->Pos.y + padding.y - field->Scroll.y},
          {{clip.Min.x, clip.Min.y}, {clip.Max.x, clip.Max.y}}};
}

}  // namespace pivotlab::gui
