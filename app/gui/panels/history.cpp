#include "app/gui/panels/history.hpp"

#include <cmath>

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/sentences/steps.hpp"
#include "core/writers/spoken.hpp"

namespace pivotlab::gui {
namespace {

/// The one word that says most about a step.
Paragraph mark_of(const Step& step) {
  if (step.status == Status::optimal && step.form->problem().has_integers())
    return {words(s::mark_relaxed), Mark::muted};
  if (step.status != Status::unfinished)
    return {words(spell(step.status)), step.status == Status::optimal ? Mark::good : Mark::trouble};
  if (step.repeats) return {words(step.closes_cycle ? s::mark_cycle : s::mark_repeated), Mark::trouble};
  if (!step.feasible) return {words(s::stands_not_feasible), Mark::trouble};
  return {words(step.degenerate ? s::mark_degenerate : ""), Mark::leaving};
}

}  // namespace

void HistoryPanel::list_steps(const History& history) {
  lines_.clear();
  std::vector<Line> waiting{{History::root, 0, false}};
  while (!waiting.empty()) {
    const Line line = waiting.back();
    waiting.pop_back();
    lines_.push_back(line);
    const auto& children = history[line.step].children;
    if (!children.empty()) waiting.push_back({children.front(), line.indent, false});
    for (std::size_t k = children.size(); k-- > 1;) waiting.push_back({children[k], line.indent + 1, true});
  }
  listed_form_ = history[History::root].form;
  revealed_.reset();
}

void HistoryPanel::draw_line(Frame& frame, const Line& line, const Names& names, float height) {
  const Step& step = frame.work().history[line.step];
  const float unit = frame.scale;
  ImGui::PushID(static_cast<int>(line.step.index));
  if (ImGui::InvisibleButton("step", {std::max(room().x, 1.0F), height})) frame.act(action::GoTo{line.step});
  ImGui::PopID();
  const Rect area = last_item();
  frame.landmark("history " + std::to_string(line.step.index), area);
  Painter painter(frame);
  const bool is_current = line.step == frame.work().current;
  if (is_mirrored(frame)) {
    const std::string name = "step " + std::to_string(line.step.index);
    const std::string heard = spoken(say<s::step_in_history>(count(step.depth), step_label(step, names)));
    if (mirror_button(frame, {name, heard, true, {}, is_current, "aria-current"}, area))
      frame.act(action::GoTo{line.step});
  }
  if (is_current || ImGui::IsItemHovered())
    painter.fill(area, ImGui::GetColorU32(is_current ? ImGuiCol_Header : ImGuiCol_HeaderHovered), 4 * unit);

  const auto rail = [&](std::size_t indent) {
    return area.low.x + (10 + 11 * static_cast<float>(std::min<std::size_t>(indent, 4))) * unit;
  };
  const Point node{rail(line.indent), area.low.y + 12 * unit};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImU32 grey = with_opacity(frame.palette().muted, 0.5F);
  for (const auto outer : up_to(line.indent))
    painter.fill({{rail(outer), area.low.y}, {rail(outer) + unit, area.high.y}}, grey);
  if (line.opens_branch) list.AddLine({rail(line.indent - 1), area.low.y}, vec(node), grey, unit);
  const float top = step.parent && !line.opens_branch ? area.low.y : node.y;
  painter.fill({{node.x, top}, {node.x + unit, step.children.empty() ? node.y : area.high.y}}, grey);
  const ImU32 dot = is_current ? frame.palette().entering : frame.palette().muted;
  // A square marks a step of Phase 1.
  const Point centre = node + Point{unit / 2, 0};
  const float radius = (is_current ? 4.5F : 3.2F) * unit;
  step.start ? painter.fill(Rect{centre, centre}.grown(radius), dot)
             : list.AddCircleFilled(vec(centre), radius, dot);

  const bool hides = frame.desk().is_practising();
  const float left = node.x + 11 * unit;
  const float label_end = left + painter.label(step_label(step, names), {left, node.y}, 16 * unit, Mark::none,
                                               Face::roman, area.high.x - left);
  const float value_end =
      left + painter.label(hides ? Text() : step_value(step, names), {left, node.y + 17 * unit}, 14.5F * unit,
                           Mark::muted, Face::roman, area.high.x - left);
  const auto aside = [&](const Paragraph& note, float after, float y) {
    const float width = typeset(note.text, {&frame.glyphs, {}, Face::sans}).width * 11 * unit;
    if (after + width + 8 * unit > area.high.x) return false;
    painter.label(note.text, {area.high.x - width - 4 * unit, y}, 11 * unit, note.mark);
    return true;
  };
  const Paragraph phase{words(!step.start                  ? ""
                              : step.start == Start::big_m ? s::phase_big_m
                                                           : s::phase_one),
                        Mark::muted};
  const Paragraph own = hides ? Paragraph() : mark_of(step);
  const Paragraph mark = own.text.empty() ? phase : own;
  const bool mark_is_below = aside(mark, value_end, node.y + 17 * unit);
  if (!mark_is_below) aside(mark, label_end, node.y);
  if (mark_is_below && !own.text.empty()) aside(phase, label_end, node.y);
}

void HistoryPanel::draw(Frame& frame) {
  const Worksheet& work = frame.work();
  frame.is_narrow ? mirror_text(frame, "h2", s::history) : heading(frame, s::history);
  if (lines_.size() != work.history.size() || listed_form_ != work.history[History::root].form)
    list_steps(work.history);

  Rect area = rest_of_pane();
  const float split = area.high.y - ImGui::GetFrameHeight();
  {
    const Pane pane("note", {{area.low.x, split}, area.high});
    const auto found = work.notes.find(work.current);
    const std::string kept = found == work.notes.end() ? "" : found->second;
    std::string note = kept;
    ImGui::PushID(static_cast<int>(work.current.index));
    if (text_field(frame, "note", note, room().x, s::add_a_note) || note != kept)
      frame.act(action::SetNote{note});
    ImGui::PopID();
    if (ImGui::IsItemHovered() && !ImGui::IsItemActive() && !kept.empty()) tooltip(kept);
  }
  area.high.y = split - 6 * frame.scale;
  const Pane pane("steps", area, {}, 0, Pane::Scroll::vertical);
  const float height = std::floor((frame.is_narrow ? thumb_size : 41) * frame.scale);
  const NameCache names(work.settings.notation);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(lines_.size()), height);
  // Tab must find a line beyond those in view.
  const int spare = is_mirrored(frame) ? 2 : 0;
  while (clipper.Step()) {
    const int first = std::max(clipper.DisplayStart - spare, 0);
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - height * static_cast<float>(clipper.DisplayStart - first));
    for (int k = first; k < std::min(clipper.DisplayEnd + spare, static_cast<int>(lines_.size())); ++k) {
      const Line& line = lines_[static_cast<std::size_t>(k)];
      draw_line(frame, line, names.of(work.history[line.step].form), height);
    }
  }
  ImGui::PopStyleVar();
  if (revealed_ == work.current) return;
  revealed_ = work.current;
  const float top = height * static_cast<float>(position_if(lines_, [&](const Line& line) {
                                                  return line.step == work.current;
                                                }).value());
  ImGui::SetScrollY(std::min(std::max(ImGui::GetScrollY(), top + height - ImGui::GetWindowHeight()), top));
}

}  // namespace pivotlab::gui
