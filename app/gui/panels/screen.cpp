#include "app/gui/panels/screen.hpp"

#include <cmath>

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "app/gui/panels/menus.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab::gui {
namespace {

void divider(const Frame& frame, Point from, Point to) {
  Painter(frame).fill({from, to}, frame.palette().line);
}

/// Each of these bars takes its room from the top or the bottom of `area`.
void draw_desk_tabs(Frame& frame, Rect& area) {
  const auto& desks = frame.state.desks;
  if (desks.size() < 2) return;
  const float height = ImGui::GetFrameHeight() + 8 * frame.scale;
  const Pane pane("desks", {area.low, {area.high.x, area.low.y + height}}, Point{8, 2} * frame.scale,
                  frame.palette().panel);
  const auto letters =
      static_cast<std::size_t>(area.width() / frame.scale / static_cast<float>(desks.size()) / 8);
  for (const auto k : up_to(desks.size())) {
    const std::string title =
        abridged(desks[k].title(), std::max<std::size_t>(letters, 9) - 7) + (desks[k].unsaved ? " •" : "");
    if (tab(frame, title + "##" + std::to_string(k), k == frame.state.active))
      frame.act(action::SwitchDesk{k});
    ImGui::SameLine(0, 2 * frame.scale);
    if (k == frame.state.active && link(frame, "×")) frame.act(action::CloseDesk{});
    ImGui::SameLine(0, 10 * frame.scale);
  }
  area.low.y += height;
}

void draw_message(Frame& frame, Rect& area) {
  const Message& message = frame.state.message;
  if (message.text.empty() && !frame.job_progress) return;
  const Point padding = Point{12, 4} * frame.scale;
  const float text_width = area.width() - button_width("Dismiss") - 2 * padding.x;
  const float text_height = ImGui::CalcTextSize(message.text.c_str(), nullptr, false, text_width).y;
  const float height = text_height + 2 * (padding.y + ImGui::GetStyle().FramePadding.y);
  const ImU32 ground =
      with_opacity(message.is_error ? frame.palette().trouble : frame.palette().entering, 0.12F);
  const Pane pane("message", {{area.low.x, area.high.y - height}, area.high}, padding, ground);
  area.high.y -= height;
  if (frame.job_progress) {
    ImGui::ProgressBar(*frame.job_progress, {text_width, 0}, "");
    ImGui::SameLine();
    if (button(frame, "Cancel##job")) frame.ask(request::CancelJob{});
    return;
  }
  ImGui::AlignTextToFramePadding();
  ImGui::PushTextWrapPos(text_width + padding.x);
  wrapped_text(frame, message.text, message.is_error ? Mark::trouble : Mark::none);
  ImGui::PopTextWrapPos();
  if (frame.landmarks != nullptr) frame.landmarks->texts.emplace_back("message", message.text);
  ImGui::SetCursorPos({text_width + 2 * padding.x, padding.y});
  if (link(frame, "Dismiss")) frame.act(action::Say{});
}

void draw_tabs(Frame& frame) {
  const std::vector<std::string> names = {"Steps", "Geometry", "Matrix", "Sensitivity", "Duality"};
  for (const auto k : up_to(frame.desk().is_practising() ? 1 : names.size())) {
    if (k > 0) ImGui::SameLine();
    if (tab(frame, names[k], frame.state.tab == static_cast<Tab>(k)))
      frame.act(action::ShowTab{static_cast<Tab>(k)});
  }
  const float line = last_item().high.y + 2 * frame.scale;
  const std::vector<std::string> layouts = {"Dictionary", "Tableau"};
  align_right(segments_width(layouts));
  if (const auto picked = segments(frame, layouts, frame.work().settings.notation.shows_tableau() ? 1 : 0)) {
    frame.edit_settings([&](Settings& settings) { settings.notation.layout = static_cast<Layout>(*picked); });
  }
  divider(frame, {cursor().x, line}, {cursor().x + room().x, line});
}

}  // namespace

void Screen::draw_middle(Frame& frame) {
  draw_tabs(frame);
  if (frame.desk().is_practising()) return practise_.draw(frame);
  Rect area = rest_of_pane();
  if (frame.state.tab == Tab::geometry && frame.desk().overlay.method) return geometry_.draw(frame);
  const float controls = ImGui::GetFrameHeight();
  {
    const Pane pane("tab", {area.low, area.high - Point{0, controls + 10 * frame.scale}});
    switch (frame.state.tab) {
      case Tab::steps: steps_.draw(frame); break;
      case Tab::geometry: geometry_.draw(frame); break;
      case Tab::matrix: matrix_.draw(frame); break;
      case Tab::sensitivity: sensitivity_.draw(frame); break;
      case Tab::duality: duality_.draw(frame); break;
    }
  }
  area.low.y = area.high.y - controls;
  const Pane pane("controls", area);
  draw_controls(frame);
}

void Screen::draw(Frame& frame) {
  const Point size = point_of(ImGui::GetIO().DisplaySize);
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(vec(size));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::Begin("PivotLab", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                   (frame.state.is_presenting ? 0 : ImGuiWindowFlags_MenuBar) |
                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::PopStyleVar(3);
  frame.state.is_presenting ? present_.draw(frame, {{}, size}) : draw_panels(frame);
  dialogs_.draw(frame);
  ImGui::End();
}

void Screen::draw_panels(Frame& frame) {
  const Point size = point_of(ImGui::GetIO().DisplaySize);
  draw_menu_bar(frame);
  Rect area{cursor(), size};
  draw_desk_tabs(frame, area);
  draw_message(frame, area);
  divider(frame, area.low, {area.high.x, area.low.y});
  area.low.y += 1;
  const Preferences& preferences = frame.state.preferences;
  if (preferences.problem_panel) {
    const float edge = area.low.x + std::floor(ProblemPanel::wanted_width(frame));
    divider(frame, {edge, area.low.y}, {edge, area.high.y});
    const Pane pane("problem", {area.low, {edge, area.high.y}}, Point{12, 8} * frame.scale,
                    frame.palette().panel);
    problem_.draw(frame);
    area.low.x = edge + 1;
  }
  if (preferences.history_panel) {
    const float edge =
        area.high.x -
        std::floor(std::min(std::clamp(size.x * 0.15F, 168 * frame.scale, 230 * frame.scale), size.x * 0.2F));
    divider(frame, {edge - 1, area.low.y}, {edge - 1, area.high.y});
    const Pane pane("history", {{edge, area.low.y}, area.high}, Point{8, 8} * frame.scale,
                    frame.palette().panel);
    history_.draw(frame);
    area.high.x = edge - 1;
  }
  const Pane pane("middle", area, Point{16, 8} * frame.scale);
  draw_middle(frame);
}

}  // namespace pivotlab::gui
