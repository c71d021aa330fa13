#include "app/gui/panels/navigation.hpp"

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "app/gui/panels/dialogs.hpp"
#include "core/pages/printing.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/plain.hpp"
#include "core/writers/spoken.hpp"
#include "core/writers/svg.hpp"
#include "core/writers/tikz.hpp"

namespace pivotlab::gui {
namespace {

std::vector<const PageKind*> parts_of(Tab tab) {
  auto kinds = page_kinds();
  std::erase_if(kinds, [&](const PageKind* kind) { return kind->tab != tab || !kind->is_part(); });
  return kinds;
}

void open_part(Frame& frame, const PageKind& kind) {
  frame.act(action::ShowView{frame.work().views.of(kind.name)});
}

void layout_switch(Frame& frame) {
  if (const auto picked =
          segments(frame, s::layout_labels, frame.work().settings.notation.shows_tableau() ? 1 : 0))
    frame.edit_settings([&](Settings& settings) { settings.notation.layout = static_cast<Layout>(*picked); });
}

/// What is left of the File menu where there are no menus.
void file_buttons(Frame& frame) {
  if (button(frame, s::download)) frame.ask(request::Save{});
  if (frame.state.framing != Launch::As::course) return;
  same_line_or_wrap(button_width(s::open));
  if (button(frame, s::open)) frame.ask(request::Open{});
}

Sentence pin_label(const Frame& frame) { return frame.desk().pin_of_view() ? s::unpin : s::pin; }

void page_tools(Frame& frame, const Page& page) {
  // Its label may change during the click, when that ends the typing of a value.
  if (button(frame, named(pin_label(frame), "#pin"), s::pin_tip)) frame.act(action::TogglePin{});
  mark_last(frame, pin_label(frame));
  ImGui::SameLine();
  if (button(frame, s::export_page)) ImGui::OpenPopup("formats");
  if (!ImGui::BeginPopup("formats")) return;
  const NumberStyle numbers = frame.work().settings.notation.numbers;
  if (!all_of(page.exhibits, is<Grids, Exhibit>)) {
    if (menu_item(frame, s::picture_as_svg))
      frame.ask(request::ExportText{".svg", svg_picture(first_figure(page).value(), numbers)});
    if (menu_item(frame, s::picture_as_tikz))
      frame.ask(request::ExportText{".tikz", tikz_picture(first_figure(page).value(), numbers) + "\n"});
    ImGui::Separator();
  }
  for (const LogFormat format : document_formats()) {
    if (menu_item(frame, format_label(format))) frame.ask(request::ExportPage{format});
  }
  ImGui::EndPopup();
}

/// The page, with what has been typed on it.
Text pin_text(const Pin& pin) {
  std::vector<std::string> inputs;
  for (const auto& [name, text] : pin.view.inputs) {
    if (name != "camera") inputs.push_back(text);
  }
  const Text page = words(kind_of(pin.view).label);
  return inputs.empty() ? page : say<s::titled>(page, words(joined(inputs, "; ")));
}

}  // namespace

void draw_tabs(Frame& frame) {
  const bool is_practising = frame.desk().is_practising();
  const Tab open = is_practising ? Tab::steps : kind_of(frame.desk().view()).tab;
  for (const Tab each : is_practising ? std::vector{Tab::steps} : tabs_for(frame.work().problem())) {
    if (each != Tab::steps) ImGui::SameLine();
    if (tab(frame, s::tab_labels.at(static_cast<std::size_t>(each)), each == open))
      frame.act(action::ShowTab{each});
  }
  const float line = last_item().high.y + 2 * frame.scale;
  const bool has_menus = frame.state.has_menus();
  const bool can_open = frame.state.framing == Launch::As::course;
  align_right(segments_width(s::layout_labels) + (has_menus ? 0 : button_width(s::download)) +
              (can_open ? button_width(s::open) : 0));
  if (!has_menus) {
    file_buttons(frame);
    ImGui::SameLine();
  }
  layout_switch(frame);
  Painter(frame).fill({{cursor().x, line}, {cursor().x + room().x, line}}, frame.palette().line);
}

Rect draw_parts(Frame& frame, const Page& page) {
  const PageKind& open = kind_of(frame.desk().view());
  const auto parts = parts_of(open.tab);
  if (parts.size() < 2 || frame.desk().is_practising()) return {};
  const auto labels = mapped(parts, [](const PageKind* kind) { return kind->label; });
  if (const auto picked = segments(frame, labels, position_of(parts, &open).value_or(parts.size())))
    open_part(frame, *parts[*picked]);
  const Rect last = last_item();
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  align_right(button_width(pin_label(frame)) + button_width(s::export_page) - gap);
  const Rect spare{{last.high.x + gap, last.low.y},
                   {cursor().y == last.low.y ? cursor().x - gap : last.high.x, last.high.y}};
  page_tools(frame, page);
  return spare;
}

void draw_page_list(Frame& frame, const Page& page) {
  if (!frame.state.has_menus()) file_buttons(frame);
  layout_switch(frame);
  if (!frame.desk().is_practising()) {
    same_line_or_wrap(button_width(pin_label(frame)) + button_width(s::export_page));
    page_tools(frame, page);
  }
  for (const Tab each :
       frame.desk().is_practising() ? std::vector<Tab>() : tabs_for(frame.work().problem())) {
    const auto parts = parts_of(each);
    if (parts.size() > 1) wrapped_text(frame, s::tab_labels.at(static_cast<std::size_t>(each)), Mark::muted);
    for (const PageKind* kind : parts) {
      if (menu_item(frame, kind->label, nullptr, kind == &kind_of(frame.desk().view())))
        open_part(frame, *kind);
    }
  }
  const auto& desks = frame.state.desks;
  if (desks.size() < 2) return;
  wrapped_text(frame, s::worksheets, Mark::muted);
  for (const auto k : up_to(desks.size())) {
    ImGui::PushID(static_cast<int>(k));
    if (menu_item(frame, desks[k].label(60), nullptr, k == frame.state.active))
      frame.act(action::SwitchDesk{k});
    ImGui::PopID();
  }
}

void draw_pins(Frame& frame) {
  const auto& pins = frame.work().pins;
  if (pins.empty() || frame.desk().is_practising()) return;
  wrapped_text(frame, s::pinned_pages, Mark::muted);
  const float line = ImGui::GetFrameHeight();
  const Pane pane("pins",
                  {cursor(), cursor() + Point{room().x, std::min(line * static_cast<float>(pins.size()),
                                                                 0.4F * room().y)}},
                  {}, 0, Pane::Scroll::vertical);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  const float tool = frame.is_narrow ? thumb_size * frame.scale : 16 * frame.scale;
  for (const auto k : up_to(pins.size())) {
    const std::string number = std::to_string(k + 1);
    const auto part = [&](const std::string& name, float width, const Text& text, Sentence tip) {
      const bool clicked = ImGui::InvisibleButton((name + number).c_str(), {std::max(width, 1.0F), line});
      mark_last(frame, name + number);
      const Rect area = last_item();
      Painter painter(frame);
      const bool is_open = tip.empty() && frame.desk().pin_of_view() == k;
      if (is_open || ImGui::IsItemHovered())
        painter.fill(area, ImGui::GetColorU32(is_open ? ImGuiCol_Header : ImGuiCol_HeaderHovered),
                     4 * frame.scale);
      const float inset = tip.empty() ? 4 * frame.scale : width / 2 - 4 * frame.scale;
      painter.label(text, {area.low.x + inset, area.centre().y}, 13 * frame.scale,
                    tip.empty() ? Mark::none : Mark::muted, Face::sans, width - inset);
      if (ImGui::IsItemHovered())
        tooltip(tip.empty() ? tell<s::pinned_page>(plain_text(text), frame.work().history[pins[k].step].depth)
                            : std::string(tip));
      return mirror_button(frame, {name + number, tip.empty() ? spoken(text) : std::string(tip)}, area) ||
             clicked;
    };
    if (part("pin ", room().x - 2 * tool, pin_text(pins[k]), {})) frame.act(action::OpenPin{k});
    ImGui::SameLine();
    if (part("raise pin ", tool, words(k == 0 ? "" : "↑"), s::show_it_earlier))
      frame.act(action::MovePinUp{k});
    ImGui::SameLine();
    if (part("remove pin ", tool, words("×"), s::unpin)) frame.act(action::RemovePin{k});
  }
  ImGui::PopStyleVar();
}

}  // namespace pivotlab::gui
