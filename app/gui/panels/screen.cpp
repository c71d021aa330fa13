#include "app/gui/panels/screen.hpp"

#include <cmath>

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "app/gui/panels/menus.hpp"
#include "app/gui/panels/navigation.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_step.hpp"
#include "core/writers/plain.hpp"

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
        desks[k].label(std::max<std::size_t>(letters, 9) - 7) + (desks[k].unsaved ? " •" : "");
    if (tab(frame, title + "##" + std::to_string(k), k == frame.state.active))
      frame.act(action::SwitchDesk{k});
    ImGui::SameLine(0, 2 * frame.scale);
    if (k == frame.state.active && link(frame, "×", s::close_worksheet)) frame.act(action::CloseDesk{});
    ImGui::SameLine(0, 10 * frame.scale);
  }
  area.low.y += height;
}

void draw_message(Frame& frame, Rect& area) {
  const Message& message = frame.state.message;
  if (message.text.empty() && !frame.job_progress) return;
  enter_region(frame, MirrorRegion::message);
  const bool offers_download = message.offers_download && frame.state.surroundings.is_browser;
  const Point padding = Point{12, 4} * frame.scale;
  const float text_width =
      area.width() - button_width(offers_download ? s::download : s::dismiss) - 2 * padding.x;
  const float text_height = ImGui::CalcTextSize(message.text.c_str(), nullptr, false, text_width).y;
  const float height = std::max(text_height + 2 * ImGui::GetStyle().FramePadding.y,
                                (offers_download ? 2.0F : 1.0F) * ImGui::GetFrameHeight()) +
                       2 * padding.y;
  const ImU32 ground =
      with_opacity(message.is_error ? frame.palette().trouble : frame.palette().entering, 0.12F);
  const Pane pane("message", {{area.low.x, area.high.y - height}, area.high}, padding, ground);
  area.high.y -= height;
  if (frame.job_progress) {
    ImGui::ProgressBar(*frame.job_progress, {text_width, 0}, frame.job_note.c_str());
    mirror_text(frame, "p", s::in_progress);
    ImGui::SameLine();
    if (button(frame, named(s::cancel, "job"))) frame.ask(request::CancelJob{});
    return;
  }
  ImGui::AlignTextToFramePadding();
  ImGui::PushTextWrapPos(text_width + padding.x);
  wrapped_text(frame, message.text, message.is_error ? Mark::trouble : Mark::none);
  ImGui::PopTextWrapPos();
  frame.report("message", message.text);
  ImGui::SetCursorPos({text_width + 2 * padding.x, padding.y});
  if (offers_download) {
    if (link(frame, named(s::download, "message"))) frame.ask(request::Save{});
    ImGui::SetCursorPos({text_width + 2 * padding.x, padding.y + ImGui::GetFrameHeight()});
  }
  if (link(frame, s::dismiss)) frame.act(action::Say{});
  if (frame.mirror != nullptr) frame.mirror->announcements.push_back({message.text, ""});
}

Point screen_size() { return point_of(ImGui::GetIO().DisplaySize); }

// A keyboard that comes up must not change the layout under the field that called it.
bool is_narrow_at(const Frame& frame, float scale) {
  return screen_size().x < 900 * scale ||
         screen_size().y + frame.state.surroundings.keyboard_height < 500 * scale;
}

float history_width(float scale) {
  const float screen = screen_size().x;
  return std::floor(std::min(std::clamp(screen * 0.15F, 145 * scale, 230 * scale), screen * 0.2F));
}

/// The room of the page at the usual zoom. The bars above it are only estimated.
Point usual_room(const Frame& frame) {
  const float unit = frame.unit();
  if (is_narrow_at(frame, unit))
    return screen_size() + Point{0, frame.state.surroundings.keyboard_height} -
           Point{16, thumb_size + 24} * unit;
  const Preferences& preferences = frame.state.preferences;
  const float sides = (preferences.problem_panel ? ProblemPanel::wanted_width(frame, unit) + 1 : 0) +
                      (preferences.history_panel ? history_width(unit) + 1 : 0);
  const bool has_parts = !frame.desk().is_practising() && kind_of(frame.desk().view()).tab != Tab::steps;
  const float bars = (frame.state.has_menus() ? 80.0F : 53.0F) +
                     (frame.state.desks.size() > 1 ? 35.0F : 0.0F) + (has_parts ? 34.0F : 0.0F);
  return screen_size() - Point{sides + 32 * unit, bars * unit};
}

void draw_sheet_buttons(Frame& frame, Sentence page_label) {
  const std::array<std::pair<Sheet, Sentence>, 4> sheets = {{{Sheet::menu, s::menu},
                                                             {Sheet::pages, page_label},
                                                             {Sheet::problem, s::problem},
                                                             {Sheet::history, s::history}}};
  const float gap = 4 * frame.scale;
  Painter painter(frame);
  const auto width_of = [&](Sentence text) {
    return (painter.one_line(words(text)).width * label_size + 16) * frame.scale;
  };
  const bool has_menus = frame.state.has_menus();
  const float rest = room().x - 2 * gap - (has_menus ? gap + width_of(s::menu) : 0) - width_of(s::problem) -
                     width_of(s::history);
  for (const auto& [sheet, text] : sheets) {
    const bool is_open = frame.state.sheet == sheet;
    const std::string name = sheet == Sheet::pages ? "pages" : std::string(text);
    if (sheet == Sheet::menu && !has_menus) continue;
    if (sheet != (has_menus ? Sheet::menu : Sheet::pages)) ImGui::SameLine(0, gap);
    if (is_open) begin_main_look(frame);
    const bool clicked = ImGui::Button(("##" + name).c_str(),
                                       {std::max(sheet == Sheet::pages ? rest : width_of(text), 1.0F), 0});
    if (mirror_button(frame, {name, std::string(text), true, {}, is_open, "aria-expanded"}, last_item()) ||
        clicked)
      frame.act(action::ShowSheet{is_open ? Sheet::none : sheet});
    if (is_open) end_main_look();
    mark_last(frame, name);
    const Rect area = last_item();
    painter.label(words(text), {area.low.x + 8 * frame.scale, area.centre().y}, label_size * frame.scale,
                  is_open ? Mark::paper : Mark::none, sheet == Sheet::pages ? Face::bold : Face::sans,
                  area.width() - 12 * frame.scale);
  }
}

}  // namespace

void Screen::draw(Frame& frame) {
  // Zooming out does not widen a narrow layout, which would make its dictionary jump in size.
  frame.is_narrow = is_narrow_at(frame, std::max(frame.scale, frame.unit()));
  size_widgets(frame);
  mirror_style(frame);
  const Page& page = page_.get(frame, [&] { return page_of(situation_of(frame.state)); });
  if (page.is_unfinished) frame.act(action::GoOn{});
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(vec(screen_size()));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::Begin("screen", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                   (frame.state.is_presenting || frame.is_narrow || !frame.state.has_menus()
                        ? 0
                        : ImGuiWindowFlags_MenuBar) |
                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::PopStyleVar(3);
  mirror_text(frame, "h1", frame.desk().title());
  if (frame.state.is_presenting) {
    present_.draw(frame, page, {{}, screen_size()});
  } else {
    frame.is_narrow ? draw_narrow(frame, page) : draw_wide(frame, page);
  }
  // The second half of a double click would answer a question that nobody has seen yet.
  const bool is_pressed_again = frame.mirror != nullptr && frame.mirror->use() &&
                                frame.mirror->use()->how == input::Use::How::press_again;
  if (frame.desk().is_practising() && (is_second_click() || is_pressed_again)) {
    std::erase_if(frame.actions, [](const Action& action) {
      return is<action::Choose>(action) || is<action::GiveAnswer>(action) || is<action::GiveLine>(action) ||
             is<action::ShowHint>(action) || is<action::Refuse>(action);
    });
  }
  dialogs_.draw(frame);
  ImGui::End();
}

void Screen::draw_page(Frame& frame, const Page& page, Rect spare) {
  const PageKind& kind = frame.desk().is_practising() ? practise_page : kind_of(frame.desk().view());
  {
    const MutedMirror muted(frame);
    page_view_.draw(frame, page, std::string(kind.name), kind.tab == Tab::steps ? "account" : spell(kind.tab),
                    {rest_of_pane(), usual_room(frame), is_narrow_at(frame, frame.unit()), spare});
  }
  page_mirror_.add(frame, page);
  if (frame.landmarks == nullptr || &kind != &steps_page) return;
  const Worksheet& work = frame.work();
  frame.report("step",
               plain_text(page.title + words(": ") + step_value(work.history[work.current], work.names()) +
                          words(", ") + page.status.value().text));
}

void Screen::draw_wide(Frame& frame, const Page& page) {
  enter_region(frame, MirrorRegion::menus);
  if (frame.state.has_menus()) draw_menu_bar(frame);
  Rect area{cursor(), screen_size()};
  draw_desk_tabs(frame, area);
  draw_message(frame, area);
  divider(frame, area.low, {area.high.x, area.low.y});
  area.low.y += 1;
  const Preferences& preferences = frame.state.preferences;
  if (preferences.problem_panel) {
    const float edge = area.low.x + ProblemPanel::wanted_width(frame, frame.scale);
    divider(frame, {edge, area.low.y}, {edge, area.high.y});
    const Pane pane("problem", {area.low, {edge, area.high.y}}, Point{12, 8} * frame.scale,
                    frame.palette().panel);
    enter_region(frame, MirrorRegion::problem);
    problem_.draw(frame);
    area.low.x = edge + 1;
  }
  if (preferences.history_panel) {
    const float edge = area.high.x - history_width(frame.scale);
    divider(frame, {edge - 1, area.low.y}, {edge - 1, area.high.y});
    const Pane pane("history", {{edge, area.low.y}, area.high}, Point{8, 8} * frame.scale,
                    frame.palette().panel);
    enter_region(frame, MirrorRegion::history);
    draw_pins(frame);
    history_.draw(frame);
    area.high.x = edge - 1;
  }
  const Pane pane("middle", area, {16 * frame.unit(), 8 * frame.scale});
  enter_region(frame, MirrorRegion::menus);
  draw_tabs(frame);
  const Rect spare = draw_parts(frame, page);
  enter_region(frame, MirrorRegion::page);
  draw_page(frame, page, spare);
}

void Screen::draw_narrow(Frame& frame, const Page& page) {
  const Point margin = Point{8, 4} * frame.unit();
  Rect area{{}, screen_size()};
  // What a keyboard leaves of the screen is for the field and what it is about.
  if (frame.state.surroundings.keyboard_height == 0) {
    area.low.y = ImGui::GetFrameHeight() + 2 * margin.y;
    enter_region(frame, MirrorRegion::menus);
    const Pane pane("bar", {{}, {area.high.x, area.low.y}}, margin, frame.palette().panel);
    draw_sheet_buttons(frame,
                       frame.desk().is_practising() ? s::practise : kind_of(frame.desk().view()).label);
  }
  draw_message(frame, area);
  enter_region(frame, MirrorRegion::page);
  const Sheet sheet = frame.state.sheet;
  const bool is_list = sheet == Sheet::menu || sheet == Sheet::pages;
  const Pane pane(
      std::array{"middle", "menu", "pages", "problem", "history"}.at(static_cast<std::size_t>(sheet)), area,
      Point{8, 8} * frame.unit(), sheet == Sheet::none ? 0 : frame.palette().panel,
      is_list ? Pane::Scroll::vertical : Pane::Scroll::none);
  switch (sheet) {
    case Sheet::none: return draw_page(frame, page, {});
    case Sheet::menu: return draw_menu_list(frame);
    case Sheet::pages: return draw_page_list(frame, page);
    case Sheet::problem: return problem_.draw(frame);
    case Sheet::history: draw_pins(frame); return history_.draw(frame);
  }
}

}  // namespace pivotlab::gui
