#include "app/gui/shell/window.hpp"

#include <GLFW/glfw3.h>
#include <imgui_impl_opengl3.h>

#include <cmath>
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <utility>

#include "app/gui/draw/imgui_versions.hpp"
#include "core/formats/text/characters.hpp"
#include "core/storage/json_field.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab::gui {
namespace {

/// Dear ImGui learns sizes a frame late, so each event is followed by a few.
constexpr int frames_after_event = 3;
/// It moves the keyboard to a field in up to this many.
constexpr int frames_to_focus = 3;
constexpr float widget_font_size = 17;
/// The OpenGL header of Windows stops at version 1.1, which lacks GL_CLAMP_TO_EDGE.
constexpr int clamp_to_edge = 0x812F;

/// Word writes a formula in letters from beyond U+FFFF, which an older Dear ImGui's fields cannot hold.
const char* pasted_text() {
  static std::string text;
  text.clear();
  for (const char32_t c : characters(host::clipboard())) text += to_utf8(c > 0xFFFF ? plain_character(c) : c);
  return text.c_str();
}

}  // namespace

Window::Window(Shell& shell) : shell_(shell), window_(host::create_window()) {
  start_imgui();
  connect_clipboard(pasted_text, host::set_clipboard);
  ImGui_ImplOpenGL3_Init(host::shading_language());
  follow_screens();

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
  ImGui::DestroyContext();
  glfwTerminate();
}

void Window::wake() { frames_due_ = frames_after_event; }

// A dense screen shows either as more pixels for each layout unit (Wayland, macOS) or as a factor alone
// (Windows, X11).
void Window::follow_scale_and_theme() {
  int width = 0;
  int height = 0;
  int pixels = 0;
  const float density = host::density(window_);
  glfwGetWindowSize(window_, &width, &height);
  glfwGetFramebufferSize(window_, &pixels, nullptr);
  const float ratio = width > 0 && pixels > 0 ? static_cast<float>(pixels) / static_cast<float>(width) : 1;
  ImGui::GetIO().DisplaySize = {static_cast<float>(width), static_cast<float>(height)};
  ImGui::GetIO().DisplayFramebufferScale = {ratio, ratio};
  const Preferences& preferences = shell_.state().preferences;
  const float scale = std::max(1.0F, density / ratio) * static_cast<float>(preferences.zoom) / 100;
  if (scale == scale_ && ratio == pixel_ratio_ && shell_.state().theme() == theme_ &&
      !widget_font_.has_grown())
    return;
  style_widgets(palette_of(shell_.state().theme()), scale);
  widget_font_.load(glyphs_, std::round(widget_font_size * scale), ratio);
  if (frames_drawn_ > 0) renew_font_texture();
  scale_ = scale;
  pixel_ratio_ = ratio;
  theme_ = shell_.state().theme();
}

void Window::admit_users_text() {
  const AppState& state = shell_.state();
  if (shell_.chooser().is_open()) widget_font_.admit(shell_.chooser().shown_text());
  if (std::exchange(admitted_revision_, state.revision) == state.revision) return;
  // The beginning of a long file has its title and its names.
  constexpr std::size_t longest = 20000;
  const Desk& desk = state.desk();
  const Cover& cover = desk.work.cover;
  for (const std::string* text :
       {&desk.editor_text(), &desk.lesson, &state.message.text, &cover.name, &cover.course, &cover.exercise})
    widget_font_.admit(std::string_view(*text).substr(0, longest));
  for (const auto& input : desk.view().inputs) widget_font_.admit(input.second);
  for (const auto& note : desk.work.notes) widget_font_.admit(note.second);
  for (const Diagnostic& diagnostic : desk.diagnostics) widget_font_.admit(diagnostic.message);
  widget_font_.admit(desk.title());
}

// A projector that is plugged in or pulled out during a lecture is followed too.
void Window::follow_screens() {
  const AppState& state = shell_.state();
  const auto wanted = state.is_presenting ? std::optional(state.preferences.projector) : std::nullopt;
  if (wanted != projector_ || (wanted && host::screens(window_).all != state.screens.all)) {
    wanted ? host::fill_screen(window_, *wanted) : host::leave_full_screen(window_);
    projector_ = wanted;
    wake();
  }
  if (const Screens now = host::screens(window_); now != state.screens) shell_.act(action::SetScreens{now});
  if (const Surroundings now = host::surroundings(); now != state.surroundings)
    shell_.act(action::SetSurroundings{now});
}

void Window::follow_pointer() {
  const ImGuiMouseCursor shape = ImGui::GetMouseCursor();
  const host::Pointer wanted = shape == ImGuiMouseCursor_TextInput  ? host::Pointer::text
                               : shape == ImGuiMouseCursor_Hand     ? host::Pointer::hand
                               : shape == ImGuiMouseCursor_ResizeEW ? host::Pointer::sideways
                                                                    : host::Pointer::arrow;
  if (std::exchange(pointer_, wanted) != wanted) host::set_pointer(window_, wanted);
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
                      {"size", {ImGui::GetIO().DisplaySize.x, ImGui::GetIO().DisplaySize.y}},
                      {"scale", scale_ * pixel_ratio_},
                      {"screen", shell_.state().screens.filled},
                      {"clipped", landmarks.clipped},
                      {"areas", nlohmann::json::object()},
                      {"texts", nlohmann::json::object()}};
  for (const auto& [name, area] : landmarks.areas)
    json["areas"].emplace(name, nlohmann::json{area.low.x, area.low.y, area.high.x, area.high.y});
  for (const auto& [name, text] : landmarks.texts) json["texts"].emplace(name, text);
  write_file(landmarks_path_, compact(json));
}

// A frame that has not caught up with the typing would put old text back into its field.
void Window::publish(Mirror mirror) {
  if (!mirror.focus.empty()) owed_focus_ = mirror.focus;
  if (mirror.use() || input_.has_uses()) return;
  mirror.focus = std::exchange(owed_focus_, "");
  host::show_mirror(mirror.json(shown_mirror_));
  shown_mirror_ = std::move(mirror);
}

void Window::draw() {
  const InputQueue::Rest rest =
      input_.feed([&](const input::Keystroke& stroke) { return run_shortcut(stroke, shell_, screen_); });
  follow_screens();
  admit_users_text();
  follow_scale_and_theme();
  if (glyphs_.start_frame()) wake();
  const auto before = std::exchange(last_frame_, std::chrono::steady_clock::now());
  ImGui::GetIO().DeltaTime = std::max(std::chrono::duration<float>(last_frame_ - before).count(), 1e-4F);
  ImGui_ImplOpenGL3_NewFrame();
  ImGui::NewFrame();

  Landmarks landmarks;
  const bool leaves_landmarks = !landmarks_path_.empty() && frames_due_ == 0 && input_.is_idle();
  Mirror mirror(rest.use);
  Frame frame{shell_.state(),
              glyphs_,
              glyph_texture_,
              scale_,
              pixel_ratio_,
              shell_.job_progress(),
              leaves_landmarks ? &landmarks : nullptr,
              hovered_,
              shell_.state().surroundings.is_browser ? &mirror : nullptr,
              rest.pinch,
              shell_.job_note()};
  screen_.draw(frame);
  shell_.chooser().draw(frame);
  ImGui::Render();
  follow_pointer();

  upload_glyphs();
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  glfwSwapBuffers(window_);
  ++frames_drawn_;

  hovered_ = frame.now_hovered;
  if (frame.mirror != nullptr) publish(std::move(mirror));
  for (const Action& action : frame.actions) shell_.act(action);
  for (const Request& request : frame.requests) shell_.serve(request);
  if (const std::string title = tell<s::window_title>(shell_.state().desk().title()); title != title_) {
    title_ = title;
    glfwSetWindowTitle(window_, title_.c_str());
  }
  const bool has_changed = !frame.actions.empty() || !frame.requests.empty() || rest.use;
  input_.hold_keys(frame.moves_keyboard ? frames_to_focus : has_changed ? 1 : 0);
  if (frame.moves_keyboard || has_changed || !input_.is_idle()) wake();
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
  const auto receive = [this](const input::Event& event) {
    if (const auto* stroke = std::get_if<input::Keystroke>(&event)) {
      widget_font_.admit(stroke->typed);
      if (stroke->command && stroke->key == 'V') widget_font_.admit(host::clipboard());
    }
    if (const auto* use = std::get_if<input::Use>(&event)) widget_font_.admit(use->text);
    input_.push(event);
    wake();
  };
  const auto open = [this](const std::string& path) {
    shell_.open(path);
    wake();
  };
  const auto keep_work = [this] {
    shell_.autosave();
    wake();
    return !shell_.would_lose_work();
  };
  const auto close = [this] {
    shell_.chooser().cancel();
    shell_.serve(request::Quit{});
    wake();
  };
  return host::run(window_, {[this] { return turn(); }, receive, open, [this] { wake(); }, keep_work, close,
                             [this] { shell_.expect_any_file(); }});
}

}  // namespace pivotlab::gui
