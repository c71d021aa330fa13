#include "app/gui/draw/widgets.hpp"

#include <imgui_stdlib.h>

#include <cmath>

#include "app/gui/draw/imgui_versions.hpp"
#include "app/gui/draw/painter.hpp"
#include "core/formats/text/reader.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/spoken.hpp"

namespace pivotlab::gui {
namespace {

std::string shown_part(std::string_view label) { return std::string(label.substr(0, label.find("##"))); }

Point text_size(std::string_view text, float wrap_width = -1) {
  return point_of(ImGui::CalcTextSize(text.data(), text.data() + text.size(), false, wrap_width));
}

/// Centred in the height of `area`, and wrapped to its width.
void draw_text(std::string_view text, Rect area, ImU32 colour) {
  const float top = area.centre().y - text_size(text, area.width()).y / 2;
  ImGui::GetWindowDrawList()->AddText(nullptr, 0, {std::floor(area.low.x), std::floor(top)},
                                      ImGui::GetColorU32(colour), text.data(), text.data() + text.size(),
                                      area.width());
}

void draw_tick(Rect box, ImU32 colour) {
  const std::array<ImVec2, 3> tick = {vec(box.low + Point{0.22F, 0.52F} * box.width()),
                                      vec(box.low + Point{0.42F, 0.72F} * box.width()),
                                      vec(box.low + Point{0.78F, 0.28F} * box.width())};
  ImGui::GetWindowDrawList()->AddPolyline(tick.data(), 3, colour, 0, box.width() / 7);
}

bool mirror_last(const Frame& frame, std::string_view label, Sentence tip, bool enabled = true,
                 std::optional<bool> is_on = {}, const char* state = "aria-pressed") {
  if (!is_mirrored(frame)) return false;
  const std::string shown = shown_part(label);
  // As in Dear ImGui, "###" gives a name that outlasts a change of the label.
  const auto lasting = label.find("###");
  return mirror_button(
      frame,
      {std::string(lasting == std::string::npos ? label : label.substr(lasting)),
       character_count(shown) > 1 || tip.empty() ? shown : std::string(tip), enabled, tip, is_on, state},
      last_item());
}

/// An invisible button for text that is drawn by hand.
bool hot_area(const Frame& frame, std::string_view name, float width, float height = 0) {
  const bool clicked = ImGui::InvisibleButton(
      std::string(name).c_str(), {std::max(width, frame.is_narrow ? thumb_size * frame.scale : 1),
                                  std::max(height, ImGui::GetFrameHeight())});
  if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  mark_last(frame, name);
  return clicked;
}

}  // namespace

void size_widgets(const Frame& frame) {
  const float above = frame.is_narrow ? std::ceil((thumb_size * frame.scale - ImGui::GetFontSize()) / 2)
                                      : std::floor(5 * frame.scale);
  ImGui::GetStyle().FramePadding = {std::floor(9 * frame.scale), above};
}

float row_height(const Frame& frame) {
  return frame.is_narrow ? ImGui::GetFrameHeight() - ImGui::GetStyle().ItemSpacing.y : ImGui::GetFontSize();
}

std::string named(std::string_view label, std::string_view name) {
  return std::string(label).append("##").append(name);
}

void mark_last(const Frame& frame, std::string_view name) {
  if (frame.landmarks == nullptr) return;
  if (last_item_id() != 0) frame.landmarks->ids.emplace_back(name, last_item_id());
  frame.expect_in_reach(name, last_item());
  if (Painter(frame).clip().contains(last_item().centre())) frame.landmark(std::string(name), last_item());
}

Rect last_item() { return {point_of(ImGui::GetItemRectMin()), point_of(ImGui::GetItemRectMax())}; }
Point cursor() { return point_of(ImGui::GetCursorScreenPos()); }
Point room() { return point_of(ImGui::GetContentRegionAvail()); }
Rect rest_of_pane() { return {cursor(), cursor() + room()}; }

float button_width(std::string_view label) {
  return text_size(shown_part(label)).x + 2 * ImGui::GetStyle().FramePadding.x +
         ImGui::GetStyle().ItemSpacing.x;
}

void same_line_or_wrap(float width) {
  ImGui::SameLine();
  if (room().x < width) ImGui::NewLine();
}

void align_right(float width) {
  same_line_or_wrap(width);
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(0.0F, room().x - width));
}

void tooltip(std::string_view text) {
  // After a click it stays away until the pointer moves on, since it may cover the next control.
  const ImGuiIO& io = ImGui::GetIO();
  if (std::hypot(io.MousePos.x - io.MouseClickedPos[0].x, io.MousePos.y - io.MouseClickedPos[0].y) <
      ImGui::GetFontSize() / 2)
    return;
  ImGui::BeginTooltip();
  ImGui::PushTextWrapPos(ImGui::GetFontSize() * 28);
  ImGui::TextUnformatted(text.data(), text.data() + text.size());
  ImGui::PopTextWrapPos();
  ImGui::EndTooltip();
}

bool button(const Frame& frame, std::string_view label, Sentence tip, bool enabled,
            std::optional<bool> is_on) {
  ImGui::BeginDisabled(!enabled);
  const bool clicked = ImGui::Button(std::string(label).c_str(),
                                     {std::max(button_width(label) - ImGui::GetStyle().ItemSpacing.x,
                                               frame.is_narrow ? thumb_size * frame.scale : 0),
                                      0});
  ImGui::EndDisabled();
  mark_last(frame, label);
  const bool is_pressed = mirror_last(frame, label, tip, enabled, is_on);
  if (!tip.empty() && ImGui::IsItemHovered()) {
    ImGui::PushStyleColor(ImGuiCol_Text, frame.palette().ink);
    tooltip(tip);
    ImGui::PopStyleColor();
  }
  return clicked || is_pressed;
}

void begin_main_look(const Frame& frame) {
  const Palette& palette = frame.palette();
  ImGui::PushStyleColor(ImGuiCol_Text, palette.paper);
  ImGui::PushStyleColor(ImGuiCol_Button, palette.entering);
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, with_opacity(palette.entering, 0.88F));
  ImGui::PushStyleColor(ImGuiCol_ButtonActive, with_opacity(palette.entering, 0.75F));
}

void end_main_look() { ImGui::PopStyleColor(4); }

bool main_button(const Frame& frame, std::string_view label, Sentence tip, bool enabled) {
  begin_main_look(frame);
  const bool clicked = button(frame, label, tip, enabled);
  end_main_look();
  return clicked;
}

bool link(const Frame& frame, std::string_view label, Sentence tip) {
  const std::string shown = shown_part(label);
  const float width = text_size(shown).x;
  const bool clicked = hot_area(frame, label, width);
  const Point left = last_item().centre() - Point{width / 2, 0};
  draw_text(shown, {left, left + Point{width + 2, 0}}, frame.palette().entering);
  const Point below = left + Point{0, ImGui::GetFontSize() / 2};
  if (ImGui::IsItemHovered()) Painter(frame).rule({below, below + Point{width, 0}}, Mark::entering);
  return mirror_last(frame, label, tip) || clicked;
}

bool tab(const Frame& frame, std::string_view label, bool selected) {
  const float size = label_size * frame.scale;
  const float inset = 6 * frame.scale;
  const std::string shown = shown_part(label);
  const bool clicked = hot_area(frame, label, frame.glyphs.advance(Face::bold, shown) * size + 2 * inset);
  const Rect area = last_item();
  Painter painter(frame);
  painter.label(words(shown), {area.low.x + inset, area.centre().y}, size,
                selected || ImGui::IsItemHovered() ? Mark::none : Mark::muted,
                selected ? Face::bold : Face::sans);
  if (selected)
    painter.rule({{area.low.x, area.high.y}, {area.high.x, area.high.y + 2 * frame.scale}}, Mark::entering);
  return mirror_last(frame, label, {}, true, selected, "aria-current") || clicked;
}

float checkbox_width(std::string_view label) { return text_size(label).x + 1.5F * ImGui::GetFontSize() + 2; }

bool checkbox(const Frame& frame, std::string_view label, bool& value, std::string_view name) {
  const float side = ImGui::GetFontSize();
  const float width = std::min(checkbox_width(label), std::max(room().x, 4 * side));
  bool clicked = hot_area(frame, name.empty() ? label : name, width, text_size(label, width - 1.5F * side).y);
  clicked = mirror_checkbox(frame, std::string(name.empty() ? label : name), std::string(label), value,
                            last_item()) ||
            clicked;
  value = value != clicked;
  const Rect area = last_item();
  const Rect box{{area.low.x, area.centre().y - side / 2}, {area.low.x + side, area.centre().y + side / 2}};
  Painter painter(frame);
  painter.fill(box, ImGui::GetColorU32(ImGui::IsItemHovered() ? ImGuiCol_FrameBgHovered : ImGuiCol_FrameBg),
               3 * frame.scale);
  painter.frame(box, Mark::muted, 1);
  if (value) draw_tick(box, frame.palette().entering);
  draw_text(label, {area.low + Point{1.5F * side, 0}, {area.low.x + width, area.high.y}},
            frame.palette().ink);
  return clicked;
}

std::optional<std::size_t> segments(const Frame& frame, Labels labels, std::size_t selected,
                                    const std::string& landmark_prefix) {
  std::optional<std::size_t> clicked;
  for (const auto k : up_to(labels.size())) {
    if (k > 0) ImGui::SameLine(0, 2 * frame.scale);
    if (k > 0 && room().x < button_width(labels[k]) - ImGui::GetStyle().ItemSpacing.x - 1) ImGui::NewLine();
    ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, k == selected ? 1.0F : 0.0F);
    ImGui::PushStyleColor(ImGuiCol_Button, k == selected ? ImGui::GetColorU32(ImGuiCol_Header) : 0);
    ImGui::PushStyleColor(ImGuiCol_Text, k == selected ? frame.palette().ink : frame.palette().muted);
    if (button(frame, labels[k], {}, true, k == selected)) clicked = k;
    if (!landmark_prefix.empty()) mark_last(frame, landmark_prefix + std::string(labels[k]));
    ImGui::PopStyleColor(2);
    ImGui::PopStyleVar();
  }
  return clicked;
}

float segments_width(Labels labels) {
  float width = 0;
  for (const auto& label : labels) width += button_width(label) - ImGui::GetStyle().ItemSpacing.x * 0.7F;
  return width;
}

float combo_width(std::string_view shown) {
  return text_size(shown).x + 2 * ImGui::GetStyle().FramePadding.x + ImGui::GetFontSize();
}

std::optional<std::size_t> combo(const Frame& frame, const std::string& id, std::string_view shown,
                                 Labels labels, std::optional<std::size_t> selected, float width) {
  const Rect area{cursor(), cursor() + Point{width, ImGui::GetFrameHeight()}};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  frame.expect_in_reach(id, area);
  if (Painter(frame).clip().contains(area.centre())) frame.landmark(id, area);
  std::optional<std::size_t> picked = mirror_choice(frame, id, shown, labels, selected, area);
  ImGui::SetNextItemWidth(width);
  const bool is_open = ImGui::BeginCombo(("##" + id).c_str(), std::string(shown).c_str(),
                                         ImGuiComboFlags_HeightLarge | ImGuiComboFlags_NoArrowButton);
  const Point tip = Point{area.high.x, area.centre().y} + Point{-12, 3} * frame.scale;
  list.AddTriangleFilled(vec(tip), vec(tip + Point{-4, -5} * frame.scale),
                         vec(tip + Point{4, -5} * frame.scale), frame.palette().muted);
  if (!is_open) return picked;
  for (const auto k : up_to(labels.size())) {
    ImGui::PushID(static_cast<int>(k));
    if (menu_item(frame, labels[k], nullptr, k == selected)) picked = k;
    ImGui::PopID();
  }
  ImGui::EndCombo();
  return picked;
}

void focus_next_field(Frame& frame) {
  if (frame.mirror != nullptr) {
    frame.mirror->focuses_next_field = true;
    return;
  }
  // Dear ImGui 1.90.1 finds the field only in the pane that has the focus.
  ImGui::SetWindowFocus();
  ImGui::SetKeyboardFocusHere();
  frame.moves_keyboard = true;
}

bool text_field(const Frame& frame, const std::string& id, std::string& text, float width,
                std::string_view hint) {
  const FieldLook look(frame);
  ImGui::SetNextItemWidth(width);
  const bool entered = ImGui::InputTextWithHint(("##" + id).c_str(), std::string(hint).c_str(), &text,
                                                ImGuiInputTextFlags_EnterReturnsTrue);
  mark_last(frame, id);
  return mirror_field(frame, {id, id, std::string(hint)}, text, last_item()).has_entered || entered;
}

std::optional<Rational> NumberField::draw(const Frame& frame, const std::string& id, const Rational& value,
                                          float width) {
  std::string text = value.str();
  const FieldLook look(frame);
  ImGui::SetNextItemWidth(width);
  if (ImGui::InputText(("##" + id).c_str(), &text, ImGuiInputTextFlags_AutoSelectAll)) typed_ = text;
  mark_last(frame, id);
  const bool is_mirror_typed = mirror_field(frame, {id, id, "", true, true}, text, last_item()).has_changed;
  if (is_mirror_typed) typed_ = text;
  if (!is_mirror_typed && !ImGui::IsItemDeactivatedAfterEdit()) return std::nullopt;
  error_.clear();
  try {
    return typed_.empty() ? 0 : read_number(typed_);
  } catch (const InputError& error) {
    error_ = tell<s::input_not_taken>(in_quotes(typed_), error.what());
    return std::nullopt;
  }
}

void NumberField::draw_error(const Frame& frame) const {
  if (!error_.empty()) wrapped_text(frame, error_, Mark::trouble);
}

bool begin_menu(const Frame& frame, std::string_view label, bool enabled) {
  const std::string text(label);
  const auto is_toggled = [&](bool is_open, Point size) {
    return mirror_button(frame, {"menu " + text, text, enabled, {}, is_open, "aria-expanded"},
                         Rect{cursor(), cursor() + size});
  };
  if (frame.is_narrow) {
    if (!enabled) return false;
    const bool was_open = ImGui::GetStateStorage()->GetBool(ImGui::GetID(text.c_str()));
    if (is_toggled(was_open, {room().x, ImGui::GetFrameHeight()})) ImGui::SetNextItemOpen(!was_open);
    const bool is_open =
        ImGui::TreeNodeEx(text.c_str(), ImGuiTreeNodeFlags_FramePadding | ImGuiTreeNodeFlags_SpanAvailWidth);
    mark_last(frame, "menu " + text);
    return is_open;
  }
  frame.landmark("menu " + text, {cursor(), cursor() + text_size(text)});
  if (frame.landmarks != nullptr)
    frame.landmarks->ids.emplace_back("menu " + text, ImGui::GetID(text.c_str()));
  const bool was_open = ImGui::IsPopupOpen(text.c_str());
  if (is_toggled(was_open,
                 text_size(text) + Point{0, is_in_menu_bar() ? 2 * ImGui::GetStyle().FramePadding.y : 0}) &&
      !was_open)
    ImGui::OpenPopup(text.c_str());
  return ImGui::BeginMenu(text.c_str(), enabled);
}

void end_menu(const Frame& frame) { frame.is_narrow ? ImGui::TreePop() : ImGui::EndMenu(); }

bool menu_item(const Frame& frame, std::string_view label, const char* keys, bool selected, bool enabled) {
  const std::string text(label);
  const auto is_pressed = [&] {
    if (!mirror_last(frame, label, {}, enabled, selected ? std::optional(true) : std::nullopt)) return false;
    close_menus();
    return true;
  };
  if (!frame.is_narrow) {
    const bool clicked = ImGui::MenuItem(text.c_str(), keys, selected, enabled);
    mark_last(frame, label);
    return is_pressed() || clicked;
  }
  const float side = ImGui::GetFontSize();
  const Point size = text_size(label, ImGui::GetIO().DisplaySize.x * 0.68F) + Point{2, 0};
  const Point corner = cursor();
  const float height = std::max(row_height(frame), size.y);
  ImGui::BeginDisabled(!enabled);
  const bool clicked =
      ImGui::Selectable(("##" + text).c_str(), false, 0,
                        {std::max(room().x - ImGui::GetStyle().ItemSpacing.x, size.x + 1.5F * side), height});
  mark_last(frame, label);
  if (selected)
    draw_tick({corner + Point{0, (height - side) / 2}, corner + Point{side, (height + side) / 2}},
              frame.palette().entering);
  draw_text(label, {corner + Point{1.5F * side, 0}, corner + Point{1.5F * side + size.x, height}},
            frame.palette().ink);
  ImGui::EndDisabled();
  return is_pressed() || clicked;
}

void menu_toggle(const Frame& frame, std::string_view label, bool& value) {
  if (menu_item(frame, label, nullptr, value)) value = !value;
}

void wrapped_text(const Frame& frame, std::string_view text, Mark mark) {
  ImGui::PushStyleColor(ImGuiCol_Text, frame.palette().of(mark));
  ImGui::TextWrapped("%s", std::string(text).c_str());
  frame.expect_in_reach(text, last_item());
  mirror_text(frame, "p", text);
  ImGui::PopStyleColor();
}

void label(const Frame& frame, const Text& text, Mark mark, Face prose) {
  const float height = ImGui::GetFrameHeight();
  const float size = prose == Face::roman ? frame.prose_size() : label_size * frame.scale;
  ImGui::Dummy(
      {Painter(frame).label(text, cursor() + Point{0, height / 2}, size, mark, prose, room().x), height});
  if (is_mirrored(frame)) mirror_text(frame, prose == Face::bold ? "h2" : "p", spoken(text));
}

void heading(const Frame& frame, std::string_view text) { label(frame, words(text), Mark::none, Face::bold); }

Pane::Pane(const char* id, Rect area, Point padding, ImU32 ground, Scroll scroll) {
  ImGui::SetCursorScreenPos({std::floor(area.low.x), std::floor(area.low.y)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, vec(padding));
  ImGui::PushStyleColor(ImGuiCol_ChildBg, ground);
  const ImGuiWindowFlags scrolling = scroll == Scroll::none
                                         ? ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse
                                     : scroll == Scroll::both ? ImGuiWindowFlags_HorizontalScrollbar
                                                              : 0;
  begin_padded_child(id, {std::max(std::ceil(area.width()), 4.0F), std::max(std::ceil(area.height()), 4.0F)},
                     scrolling);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
}

Pane::~Pane() { ImGui::EndChild(); }

bool begin_dialog(const Frame& frame, std::string_view heading_text, bool is_open, float width) {
  const std::string title(heading_text);
  if (is_open && !ImGui::IsPopupOpen(title.c_str())) ImGui::OpenPopup(title.c_str());
  if (!ImGui::IsPopupOpen(title.c_str())) return false;
  const Point screen = point_of(ImGui::GetIO().DisplaySize);
  const float fitted = std::min(width * frame.scale, screen.x * 0.96F);
  ImGui::SetNextWindowPos(vec(screen * 0.5F), ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSizeConstraints({fitted, 0}, {fitted, screen.y * 0.94F});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding,
                      vec(Point{frame.is_narrow ? 10.0F : 20.0F, 16} * frame.scale));
  const bool begun = ImGui::BeginPopupModal(
      title.c_str(), nullptr,
      ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize);
  ImGui::PopStyleVar();
  if (!begun) return false;
  if (is_open) {
    enter_region(frame, MirrorRegion::dialog);
    heading(frame, shown_part(title));
    return true;
  }
  ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
  return false;
}

void close_button(Frame& frame, std::string_view text) {
  if (button(frame, text == s::cancel ? named(text, "dialog") : std::string(text)))
    frame.act(action::ShowDialog{Dialog::none});
}

}  // namespace pivotlab::gui
