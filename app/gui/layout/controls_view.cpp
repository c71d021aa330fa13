#include "app/gui/layout/controls_view.hpp"

#include <imgui_stdlib.h>
#include <utility>

#include "app/gui/draw/painter.hpp"
#include "app/gui/layout/page_mirror.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::gui {
namespace {

/// A label that is mathematics is set like the page.
bool is_formula(const Text& label) { return !label.empty() && !is<Words>(label.atoms().front()); }

float type_of(const Frame& frame, const Text& label) {
  return is_formula(label) ? frame.prose_size() : label_size * frame.scale;
}

Face face_of(const Control& control) {
  const auto* caption = std::get_if<Caption>(&control.kind);
  return is_formula(control.label)                           ? Face::roman
         : caption != nullptr && caption->mark == Mark::none ? Face::bold
                                                             : Face::sans;
}

float label_width(const Frame& frame, const Control& control) {
  return Painter(frame).one_line(control.label, face_of(control)).width * type_of(frame, control.label);
}

std::string short_label(const Control& control) { return abridged(plain_text(control.label), 34); }

float width_of(const Frame& frame, const Control& control) {
  const ImGuiStyle& style = ImGui::GetStyle();
  const float width = match(
      control.kind,
      [&](const Button& button) {
        return button.look == Button::Look::link ? button_width(plain_text(control.label))
                                                 : label_width(frame, control) + 2 * style.FramePadding.x;
      },
      [&](const Toggle&) { return checkbox_width(short_label(control)); },
      [&](const Options&) { return combo_width(short_label(control)); },
      [&](const TextField& field) {
        return (control.label.empty() ? 0 : label_width(frame, control) + style.ItemSpacing.x) +
               field.letters * 0.48F * ImGui::GetFontSize() + 2 * style.FramePadding.x;
      },
      [&](const Caption&) { return label_width(frame, control); });
  return std::ceil(frame.is_narrow ? std::max(width, thumb_size * frame.scale) : width);
}

void draw_label(const Frame& frame, const Control& control, Point left_middle, Mark mark, float room) {
  Painter(frame).label(control.label, left_middle, type_of(frame, control.label), mark, face_of(control),
                       room);
}

/// Dear ImGui has no hint for a field of several lines.
void draw_hint_over(const Frame& frame, const std::string& hint) {
  const auto overlay = overlay_of_last_text_field();
  if (!overlay) return;
  overlay->list->PushClipRect(vec(overlay->clip.low), vec(overlay->clip.high));
  overlay->list->AddText(nullptr, 0, vec(overlay->origin), frame.palette().muted, hint.c_str(), nullptr,
                         overlay->clip.high.x - overlay->origin.x);
  overlay->list->PopClipRect();
}

void draw_button(Frame& frame, const Control& control, const Button& button, Rect area) {
  const bool is_main = button.look == Button::Look::main;
  if (button.look == Button::Look::link) {
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ImGui::GetStyle().FramePadding.x);
    if (link(frame, plain_text(control.label))) frame.act(button.effects);
    return mark_last(frame, control.name);
  }
  ImGui::BeginDisabled(!button.is_enabled);
  if (is_main) begin_main_look(frame);
  if (ImGui::Button("##button", vec(area.size()))) frame.act(button.effects);
  if (is_main) end_main_look();
  const float width = std::min(label_width(frame, control), area.width());
  draw_label(frame, control, area.centre() - Point{width / 2, 0}, is_main ? Mark::paper : Mark::none,
             area.width());
  ImGui::EndDisabled();
  mark_last(frame, control.name);
  if (frame.landmarks != nullptr && (control.zone == Zone::main || control.zone == Zone::answer) &&
      control.name != plain_text(control.label))
    mark_last(frame, plain_text(control.label));
  if (!button.tip.empty() && ImGui::IsItemHovered()) tooltip(button.tip);
}

}  // namespace

ControlsView::Flow ControlsView::flow(const Frame& frame, const Page& page, std::initializer_list<Zone> zones,
                                      float width) {
  const Point gap = point_of(ImGui::GetStyle().ItemSpacing);
  const float height = ImGui::GetFrameHeight();
  const bool is_low = ImGui::GetIO().DisplaySize.y < 500 * frame.scale;
  Flow flow;
  Point at;
  for (const Zone zone : zones) {
    for (const Control& control : page.controls) {
      if (control.zone != zone) continue;
      const float own = std::min(width_of(frame, control), width);
      // A caption stays with all that follows it in its zone, if a line can hold them.
      float together = 0;
      for (const Control* next = &control;
           is<Caption>(control.kind) && next != page.controls.data() + page.controls.size() &&
           next->zone == zone;
           ++next)
        together += width_of(frame, *next) + gap.x;
      if (at.x > 0 && (control.starts_line ||
                       at.x + (together - gap.x <= width ? std::max(own, together - gap.x) : own) > width))
        at = {0, flow.size.y + gap.y};
      const auto* field = std::get_if<TextField>(&control.kind);
      const float tall =
          height +
          (field != nullptr
               ? static_cast<float>(std::min<std::size_t>(field->lines, is_low ? 2 : field->lines) - 1) *
                     ImGui::GetFontSize()
               : 0);
      flow.items.push_back({&control, {at, at + Point{own, tall}}});
      flow.size = {std::max(flow.size.x, at.x + own), std::max(flow.size.y, at.y + tall)};
      at.x += own + (is<Toggle>(control.kind) ? 2.0F : 1.0F) * gap.x;
    }
  }
  return flow;
}

void ControlsView::justify(Flow& flow, float width) {
  if (flow.items.empty() || flow.items.back().area.low.y > 0) return;
  const float extra = std::floor((width - flow.size.x) / static_cast<float>(flow.items.size()));
  float shift = 0;
  for (Flow::Item& item : flow.items) {
    item.area.low.x += shift;
    item.area.high.x += shift += extra;
  }
}

void ControlsView::follow_question(const Page& page) {
  // The second click of two takes the keyboard from the field that the first gave it to.
  if (!page.question.empty() && !page.first_field.empty() && is_second_click() &&
      ImGui::IsMouseReleased(ImGuiMouseButton_Left) && !is_typing())
    wants_keyboard_ = true;
  const std::string question = page.question + page.first_field;
  if (std::exchange(question_, question) == question) return;
  wants_keyboard_ = !page.first_field.empty();
  // Dear ImGui shows its own copy of the text for as long as the field has the keyboard.
  if (!page.question.empty()) leave_text_field();
}

void ControlsView::draw_field(Frame& frame, const Page& page, const Control& control, const TextField& field,
                              Point size) {
  bool has_tabbed = false;
  const auto on_tab = [](ImGuiInputTextCallbackData* data) {
    *static_cast<bool*>(data->UserData) = true;
    return 0;
  };
  const bool waits = field.keeps == TextField::Keeps::whole_input;
  const bool is_first = control.name == page.first_field;
  if (is_first && std::exchange(wants_keyboard_, false)) focus_next_field(frame);
  if (frame.mirror != nullptr) frame.mirror->place(element_name(page, control), {cursor(), cursor() + size});
  const FieldLook look(frame);
  ImGui::SetNextItemWidth(std::max(size.x, 1.0F));
  std::string text = field.text;
  if (field.lines > 1) {
    if (ImGui::InputTextMultiline("##field", &text, vec(size)) && ImGui::IsItemActive())
      frame.act(as_action(field.typed(control.name, text)));
    mark_last(frame, control.name);
    if (text.empty()) draw_hint_over(frame, field.hint);
    return;
  }
  const bool has_changed =
      ImGui::InputTextWithHint("##field", field.hint.c_str(), &text,
                               (waits ? ImGuiInputTextFlags_AutoSelectAll : 0) |
                                   (field.tab_enters ? ImGuiInputTextFlags_CallbackCompletion : 0),
                               on_tab, &has_tabbed);
  mark_last(frame, control.name);
  if (has_changed && waits) typed_ = text;
  if (has_changed && !waits && ImGui::IsItemActive()) frame.act(as_action(field.typed(control.name, text)));
  const bool is_complete = waits && ImGui::IsItemDeactivatedAfterEdit();
  if (is_complete) frame.act(as_action(field.typed(control.name, typed_)));
  const bool has_entered = !waits && ImGui::IsItemDeactivated() && is_enter_down();
  if (is_complete || has_entered || has_tabbed) frame.act(field.on_enter);
  if (has_entered && !page.first_field.empty() && !field.on_enter.empty()) wants_keyboard_ = true;
}

void ControlsView::draw(Frame& frame, const Page& page, const Flow& flow, Point corner) {
  for (const Flow::Item& item : flow.items) {
    const Control& control = *item.control;
    const Rect area = item.area.placed({std::floor(corner.x), std::floor(corner.y)}, 1);
    const Point left_middle{area.low.x, area.centre().y};
    ImGui::SetCursorScreenPos(vec(area.low));
    ImGui::PushID(control.name.c_str());
    match(
        control.kind, [&](const Button& button) { draw_button(frame, control, button, area); },
        [&](const Toggle& toggle) {
          if (bool is_on = toggle.is_on; checkbox(frame, short_label(control), is_on, control.name))
            frame.act(toggle.effects);
        },
        [&](const Options& options) {
          const auto labels = mapped(
              options.options, [](const Options::Option& option) { return std::string_view(option.label); });
          if (const auto picked =
                  combo(frame, control.name, short_label(control), labels, options.selected, area.width()))
            frame.act(options.options[*picked].effects);
        },
        [&](const TextField& field) {
          const float before =
              control.label.empty() ? 0 : label_width(frame, control) + ImGui::GetStyle().ItemSpacing.x;
          draw_label(frame, control, left_middle, is_formula(control.label) ? Mark::none : Mark::muted,
                     area.width());
          ImGui::SetCursorScreenPos(vec(area.low + Point{std::floor(before), 0}));
          draw_field(frame, page, control, field, area.size() - Point{before, 0});
        },
        [&](const Caption& caption) {
          draw_label(frame, control, left_middle, caption.mark, area.width());
          ImGui::Dummy(vec(area.size()));
        });
    if (frame.mirror != nullptr) frame.mirror->place(element_name(page, control), area);
    ImGui::PopID();
  }
}

}  // namespace pivotlab::gui
