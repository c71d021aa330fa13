#include "app/gui/draw/mirrored.hpp"

#include <charconv>
#include "core/support/formatted.hpp"
#include "core/writers/svg.hpp"

namespace pivotlab::gui {
namespace {

using How = input::Use::How;

bool is_press(const input::Use* use) {
  return use != nullptr && (use->how == How::press || use->how == How::press_again);
}

}  // namespace

void mirror_style(const Frame& frame) {
  if (frame.mirror == nullptr) return;
  const auto css = [](ImU32 colour) {
    return formatted("rgb({} {} {})", colour >> IM_COL32_R_SHIFT & 0xFFU, colour >> IM_COL32_G_SHIFT & 0xFFU,
                     colour >> IM_COL32_B_SHIFT & 0xFFU);
  };
  const Palette& palette = frame.palette();
  frame.mirror->style = {{"ground", css(palette.control)},  {"panel", css(palette.panel)},
                         {"ink", css(palette.ink)},         {"muted", css(palette.muted)},
                         {"edge", css(palette.edge)},       {"accent", css(palette.entering)},
                         {"trouble", css(palette.trouble)}, {"type", formatted("{}px", 14 * frame.zoom())}};
}

bool is_mirrored(const Frame& frame) { return frame.mirror != nullptr && !frame.mirror->is_muted; }

void enter_region(const Frame& frame, MirrorRegion region) {
  if (frame.mirror != nullptr) frame.mirror->region = region;
}

// One that is disabled keeps the focus, so that the user's place is not lost.
bool mirror_button(const Frame& frame, const MirroredButton& button, std::optional<Rect> area) {
  if (!is_mirrored(frame)) return false;
  Element element{"button", button.name, button.label};
  if (!button.is_enabled) element.attributes["aria-disabled"] = "true";
  if (!button.tip.empty() && button.tip != button.label) element.attributes["aria-description"] = button.tip;
  if (button.is_on) element.attributes[button.state] = *button.is_on ? "true" : "false";
  return is_press(frame.mirror->add(std::move(element), area)) && button.is_enabled;
}

bool mirror_checkbox(const Frame& frame, const std::string& name, const std::string& label, bool is_on,
                     std::optional<Rect> area) {
  return is_mirrored(frame) &&
         is_press(frame.mirror->add(
             {"button", name, label, {{"role", "checkbox"}, {"aria-checked", is_on ? "true" : "false"}}},
             area));
}

std::optional<std::size_t> mirror_choice(const Frame& frame, const std::string& name, std::string_view shown,
                                         std::span<const std::string_view> labels,
                                         std::optional<std::size_t> selected, std::optional<Rect> area) {
  if (!is_mirrored(frame)) return std::nullopt;
  std::string options = selected ? "" : "<option value=\"\" disabled>" + xml_escaped(shown) + "</option>";
  for (const auto k : up_to(labels.size()))
    options += formatted("<option value=\"{}\">{}</option>", k, xml_escaped(labels[k]));
  const input::Use* use = frame.mirror->add(
      {"select", name, "", {{"aria-label", name}}, options, selected ? std::to_string(*selected) : ""}, area);
  std::size_t picked = labels.size();
  if (use != nullptr) std::from_chars(use->text.data(), use->text.data() + use->text.size(), picked);
  return picked < labels.size() ? std::optional(picked) : std::nullopt;
}

FieldUse mirror_field(const Frame& frame, const MirroredField& field, std::string& text,
                      std::optional<Rect> area) {
  if (!is_mirrored(frame)) return {};
  Element element{field.has_lines ? "textarea" : "input", field.name, "",
                  {{"aria-label", field.label}},          "",         text};
  if (!field.hint.empty()) element.attributes["placeholder"] = field.hint;
  if (field.holds_numbers) element.attributes["data-numbers"] = "";
  if (field.waits) element.attributes["data-waits"] = "";
  if (field.is_read_only) element.attributes["readonly"] = "";
  if (field.answers_prompt) element.attributes["aria-describedby"] = "prompt";
  if (!field.underlay.empty()) element.attributes["data-underlay"] = field.underlay;
  const input::Use* use = frame.mirror->add(std::move(element), area);
  if (use == nullptr || field.is_read_only) return {};
  if (use->how == How::type) text = use->text;
  return {use->how == How::type, use->how == How::enter};
}

void mirror_text(const Frame& frame, const char* tag, std::string_view text) {
  if (is_mirrored(frame) && !text.empty()) frame.mirror->add({tag, tag, std::string(text)});
}

void mirror_markup(const Frame& frame, const std::string& name, const std::string& markup) {
  if (is_mirrored(frame) && !markup.empty())
    frame.mirror->add({"div", "text " + name, "", {{"data-name", name}}, markup});
}

void mirror_drag_area(const Frame& frame, const char* kind, Rect area, bool scrolls) {
  if (frame.mirror != nullptr)
    frame.mirror->add(
        {"div", std::string("drag ") + kind, "", {{"data-drags", scrolls ? "sideways" : "freely"}}}, area);
}

}  // namespace pivotlab::gui
