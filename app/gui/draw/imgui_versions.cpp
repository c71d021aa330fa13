#include "app/gui/draw/imgui_versions.hpp"

#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <cstdint>
#include <type_traits>

#define HAS_INPUT_EVENTS (IMGUI_VERSION_NUM >= 18700)
#define HAS_MODIFIER_FLAGS (IMGUI_VERSION_NUM >= 18900)
#define HAS_CHILD_FLAGS (IMGUI_VERSION_NUM >= 19000)
#define HAS_PLATFORM_CLIPBOARD (IMGUI_VERSION_NUM >= 19110)
#define HAS_SCALABLE_FONTS (IMGUI_VERSION_NUM >= 19200)

namespace pivotlab::gui {
namespace {

// These are templates so that the compiler can tell what this version has.

template <class Io>
void hide_debugging_aids(Io& io) {
  if constexpr (requires { io.ConfigDebugHighlightIdConflicts; }) io.ConfigDebugHighlightIdConflicts = false;
}

template <class Id>
Id texture_id(std::uintptr_t texture) {
  if constexpr (std::is_pointer_v<Id>) {
    return reinterpret_cast<Id>(texture);  // NOLINT(performance-no-int-to-ptr): it is only carried.
  } else {
    return texture;
  }
}

template <class TextState>
float sideways_scroll(const TextState& state) {
  if constexpr (requires { state.ScrollX; }) {
    return state.ScrollX;
  } else {
    return state.Scroll.x;
  }
}

/// From 1.89.5 a field that has been left writes its text back once more, over what the program has put
/// there.
template <class Context>
void forget_last_edit(Context& context) {
  if constexpr (requires { context.InputTextDeactivatedState; }) context.InputTextDeactivatedState.ID = 0;
}

}  // namespace

void start_imgui() {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;
  io.ConfigMacOSXBehaviors = false;
  hide_debugging_aids(io);
#if HAS_INPUT_EVENTS
  io.ConfigInputTrickleEventQueue = false;
#else
  for (int key = 0; key < ImGuiKey_COUNT; ++key) io.KeyMap[key] = key;
#endif
}

void connect_clipboard(const char* (*get)(), void (*set)(const char*)) {
  static const auto paste = get;
  static const auto copy = set;
#if HAS_PLATFORM_CLIPBOARD
  ImGui::GetPlatformIO().Platform_GetClipboardTextFn = [](ImGuiContext*) { return paste(); };
  ImGui::GetPlatformIO().Platform_SetClipboardTextFn = [](ImGuiContext*, const char* text) { copy(text); };
#else
  ImGui::GetIO().GetClipboardTextFn = [](void*) { return paste(); };
  ImGui::GetIO().SetClipboardTextFn = [](void*, const char* text) { copy(text); };
#endif
}

void clear_widget_font() {
  // From 1.92 the old font goes only when the new one is there, since the context must always have one.
#if !HAS_SCALABLE_FONTS
  ImGui::GetIO().Fonts->Clear();
#endif
}

float widget_font_pixels(float size, float pixel_ratio) {
  return HAS_SCALABLE_FONTS ? size : size * pixel_ratio;
}

void finish_widget_font([[maybe_unused]] float size, [[maybe_unused]] float pixel_ratio) {
  ImGuiIO& io = ImGui::GetIO();
#if HAS_SCALABLE_FONTS
  while (io.Fonts->Fonts.size() > 1) io.Fonts->RemoveFont(io.Fonts->Fonts[0]);
  ImGui::GetStyle().FontSizeBase = size;
#else
  io.Fonts->Build();
  io.FontGlobalScale = 1 / pixel_ratio;
#endif
}

void renew_font_texture() {
#if !HAS_SCALABLE_FONTS
  ImGui_ImplOpenGL3_DestroyFontsTexture();
  ImGui_ImplOpenGL3_CreateFontsTexture();
#endif
}

void draw_without_graphics() {
  ImGui::GetIO().BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
#if HAS_SCALABLE_FONTS
  ImGui::GetIO().BackendFlags |= ImGuiBackendFlags_RendererHasTextures;
#endif
}

#if HAS_INPUT_EVENTS

void feed_key(ImGuiKey key, bool is_down) { ImGui::GetIO().AddKeyEvent(key, is_down); }

void feed_modifiers(bool command, bool shift) {
#if HAS_MODIFIER_FLAGS
  feed_key(ImGuiMod_Ctrl, command);
  feed_key(ImGuiMod_Shift, shift);
#else
  feed_key(ImGuiKey_ModCtrl, command);
  feed_key(ImGuiKey_ModShift, shift);
#endif
}

void feed_button(int button, bool is_down) { ImGui::GetIO().AddMouseButtonEvent(button, is_down); }

void feed_wheel(Point turn) { ImGui::GetIO().AddMouseWheelEvent(turn.x, turn.y); }

void feed_position(Point position) { ImGui::GetIO().AddMousePosEvent(position.x, position.y); }

#else

void feed_key(ImGuiKey key, bool is_down) { ImGui::GetIO().KeysDown[key] = is_down; }

void feed_modifiers(bool command, bool shift) {
  ImGui::GetIO().KeyCtrl = command;
  ImGui::GetIO().KeyShift = shift;
}

void feed_button(int button, bool is_down) { ImGui::GetIO().MouseDown[button] = is_down; }

void feed_wheel(Point turn) {
  ImGui::GetIO().MouseWheelH += turn.x;
  ImGui::GetIO().MouseWheel += turn.y;
}

void feed_position(Point position) { ImGui::GetIO().MousePos = {position.x, position.y}; }

#endif

void push_texture(ImDrawList& list, unsigned texture) {
#if HAS_SCALABLE_FONTS
  list.PushTexture(texture_id<ImTextureID>(texture));
#else
  list.PushTextureID(texture_id<ImTextureID>(texture));
#endif
}

void pop_texture(ImDrawList& list) {
#if HAS_SCALABLE_FONTS
  list.PopTexture();
#else
  list.PopTextureID();
#endif
}

void begin_padded_child(const char* id, ImVec2 size, ImGuiWindowFlags flags) {
#if HAS_CHILD_FLAGS
  ImGui::BeginChild(id, size, ImGuiChildFlags_AlwaysUseWindowPadding, flags);
#else
  ImGui::BeginChild(id, size, false, flags | ImGuiWindowFlags_AlwaysUseWindowPadding);
#endif
}

bool can_be_scrolled_to(Rect area) {
  constexpr float tolerance = 2;
  for (const ImGuiWindow* window = ImGui::GetCurrentWindowRead();; window = window->ParentWindow) {
    const bool scrolls = (window->Flags & ImGuiWindowFlags_NoScrollbar) == 0;
    const ImRect inner = scrolls ? window->InnerRect : window->Rect();
    const Point back = scrolls ? Point{window->ScrollbarX ? window->Scroll.x : 0, window->Scroll.y} : Point();
    const Point on =
        scrolls ? Point{window->ScrollbarX ? window->ScrollMax.x : 0, window->ScrollMax.y} - back : Point();
    const Rect shown{{inner.Min.x, inner.Min.y}, {inner.Max.x, inner.Max.y}};
    const Rect reach = Rect{shown.low - back, shown.high + on}.grown(tolerance);
    if (!reach.contains(area.low) || !reach.contains(area.high)) return false;
    // Scrolled into view, it stands somewhere in this window.
    const auto inside = [&](Point p) {
      return Point{std::clamp(p.x, shown.low.x, std::max(shown.low.x, shown.high.x)),
                   std::clamp(p.y, shown.low.y, std::max(shown.low.y, shown.high.y))};
    };
    area = {inside(area.low), inside(area.high)};
    if ((window->Flags & ImGuiWindowFlags_ChildWindow) == 0 || (window->Flags & ImGuiWindowFlags_Popup) != 0)
      break;
  }
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const Rect whole = Rect{{}, {screen.x, screen.y}}.grown(tolerance);
  return whole.contains(area.low) && whole.contains(area.high);
}

void scroll_into_view(Rect area) {
  ImGui::ScrollToRect(ImGui::GetCurrentWindow(), {area.low.x, area.low.y, area.high.x, area.high.y});
}

void scroll_by_finger(Point at, Point by) {
  const ImGuiWindow* dialog = ImGui::GetTopMostPopupModal();
  ImGuiWindow* window = nullptr;
  for (ImGuiWindow* each : ImGui::GetCurrentContext()->Windows) {
    if (each->Active && !each->Hidden && each->OuterRectClipped.Contains({at.x, at.y}) &&
        (dialog == nullptr || each->RootWindow == dialog))
      window = each;
  }
  const int axis = std::abs(by.x) > std::abs(by.y) ? 0 : 1;
  const auto along = [axis](ImVec2 pair) { return axis == 0 ? pair.x : pair.y; };
  for (; window != nullptr;
       window = (window->Flags & ImGuiWindowFlags_ChildWindow) != 0 ? window->ParentWindow : nullptr) {
    const float from = along(along(window->ScrollTarget) < FLT_MAX ? window->ScrollTarget : window->Scroll);
    const float to = std::clamp(from - along({by.x, by.y}), 0.0F, along(window->ScrollMax));
    if (to == from || !(axis == 0 ? window->ScrollbarX : window->ScrollbarY)) continue;
    return axis == 0 ? ImGui::SetScrollX(window, to) : ImGui::SetScrollY(window, to);
  }
}

bool is_under_popup() {
  const ImGuiContext& context = *ImGui::GetCurrentContext();
  return context.OpenPopupStack.Size > context.BeginPopupStack.Size;
}

bool is_in_menu_bar() { return ImGui::GetCurrentWindowRead()->DC.MenuBarAppending; }

bool is_typing() {
  return ImGui::GetInputTextState(ImGui::GetActiveID()) != nullptr && ImGui::IsAnyItemActive();
}

bool is_second_click() {
  return ImGui::GetIO().MouseClickedLastCount[0] > 1 &&
         (ImGui::IsMouseClicked(ImGuiMouseButton_Left) || ImGui::IsMouseReleased(ImGuiMouseButton_Left));
}

bool is_enter_down() {
#if HAS_INPUT_EVENTS
  return ImGui::IsKeyDown(ImGuiKey_Enter);
#else
  return ImGui::GetIO().KeysDown[ImGuiKey_Enter];
#endif
}

void leave_text_field() {
  if (is_typing()) ImGui::ClearActiveID();
  forget_last_edit(*ImGui::GetCurrentContext());
}

void close_menus() { ImGui::ClosePopupsExceptModals(); }

std::optional<TextOverlay> overlay_of_last_text_field() {
  const ImGuiWindow* around = ImGui::GetCurrentWindow();
  if (around->SkipItems || around->DC.ChildWindows.empty() || !ImGui::IsItemVisible()) return std::nullopt;
  const ImGuiWindow* field = around->DC.ChildWindows.back();
  const float scrolled =
      ImGui::IsItemActive() ? sideways_scroll(ImGui::GetCurrentContext()->InputTextState) : 0;
  const ImVec2 padding = ImGui::GetStyle().FramePadding;
  const ImRect clip = field->InnerClipRect;
  return TextOverlay{field->DrawList,
                     {field->Pos.x + padding.x - scrolled, field->Pos.y + padding.y - field->Scroll.y},
                     {{clip.Min.x, clip.Min.y}, {clip.Max.x, clip.Max.y}}};
}

ImGuiID last_item_id() { return ImGui::GetItemID(); }

}  // namespace pivotlab::gui
