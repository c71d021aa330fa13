#include "app/gui/panels/homework_dialogs.hpp"

#include <imgui_stdlib.h>

#include "app/gui/draw/widgets.hpp"
#include "app/gui/panels/steps.hpp"
#include "core/homework/generate.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::gui {
namespace {

void count_field(const Frame& frame, const char* name, std::size_t& value, std::size_t least,
                 std::size_t most) {
  int number = static_cast<int>(value);
  ImGui::SetNextItemWidth(112 * frame.scale);
  ImGui::InputInt(name, &number);
  value = std::clamp(static_cast<std::size_t>(std::max(number, 0)), least, most);
}

}  // namespace

void cover_fields(Frame& frame) {
  Cover cover = frame.work().cover;
  const float width = (room().x - 2 * ImGui::GetStyle().ItemSpacing.x) / 3;
  text_field(frame, "name", cover.name, width, "Name");
  ImGui::SameLine();
  text_field(frame, "course", cover.course, width, "Course");
  ImGui::SameLine();
  text_field(frame, "exercise", cover.exercise, width, "Exercise");
  if (cover != frame.work().cover) frame.act(action::SetCover{cover});
}

void HomeworkDialogs::draw_terms(Frame& frame) {
  const std::string& rule = rule_labels()[static_cast<std::size_t>(frame.work().settings.strategy.rule)];
  checkbox(frame, "The rule must be followed: " + rule + "###rule", assignment_.fixes_rule);
  checkbox(frame, "Each new dictionary is typed", assignment_.types_dictionaries);
  checkbox(frame, "Ranges are asked for at the end", assignment_.asks_ranges);
  const std::vector<std::string> hints = {"No hints", "Hints: the question to ask",
                                          "Hints: also where to look", "Hints: also the answer"};
  assignment_.hints =
      combo(frame, "hints", hints[assignment_.hints], hints, 260 * frame.scale).value_or(assignment_.hints);
}

void HomeworkDialogs::draw_class(Frame& frame) {
  wrapped_text(frame, "One line for each student: a seed, and perhaps a comma and a name.", Mark::muted);
  ImGui::InputTextMultiline("##class", &class_list_, {room().x, 80 * frame.scale});
  frame.landmark("class list", last_item());
  draw_terms(frame);
  if (!main_button(frame, "Write the assignments and keys…")) return;
  try {
    const Cover cover{"", frame.work().cover.course, frame.work().cover.exercise};
    frame.ask(request::SaveClassSet{{recipe_, frame.work().settings, assignment_, cover},
                                    read_class_list(class_list_)});
    frame.act(action::ShowDialog{Dialog::none});
    error_.clear();
  } catch (const InputError& error) {
    error_ = "Line " + std::to_string(locate(class_list_, error.diagnostic.span.begin).line) + ": " +
             error.what() + ".";
  }
}

void HomeworkDialogs::draw_generate(Frame& frame) {
  count_field(frame, "rows", recipe_.rows, 1, largest_exercise);
  ImGui::SameLine(0, 20 * frame.scale);
  count_field(frame, "variables", recipe_.columns, 1, largest_exercise);
  const std::vector<std::string> kinds = {"One optimum",         "A degenerate pivot", "Needs Phase 1",
                                          "Infeasible",          "Unbounded",          "Several optima",
                                          "For the dual simplex"};
  if (const auto picked =
          combo(frame, "kind", kinds[static_cast<std::size_t>(recipe_.kind)], kinds, 200 * frame.scale))
    recipe_.kind = static_cast<ExerciseKind>(*picked);
  ImGui::SameLine(0, 20 * frame.scale);
  if (bool is_fixed = recipe_.steps.has_value(); checkbox(frame, "this many pivots", is_fixed))
    recipe_.steps = is_fixed ? std::optional<std::size_t>(2) : std::nullopt;
  if (recipe_.steps) {
    ImGui::SameLine();
    count_field(frame, "##steps", *recipe_.steps, 0, 99);
  }
  ImGui::Separator();
  for_a_class_ = segments(frame, {"One to practise", "One for each student"}, for_a_class_ ? 1 : 0)
                     .value_or(for_a_class_ ? 1 : 0) == 1;
  if (for_a_class_) {
    draw_class(frame);
  } else {
    const bool entered = text_field(frame, "seed", recipe_.seed, 200 * frame.scale);
    ImGui::SameLine();
    label(frame, words("the seed: any text, such as a student number"), Mark::muted);
    if (main_button(frame, "Generate") || entered) {
      frame.act(action::ShowDialog{Dialog::none});
      frame.ask(request::Generate{recipe_});
    }
  }
  ImGui::SameLine();
  close_button(frame);
  if (for_a_class_ && !error_.empty()) wrapped_text(frame, error_, Mark::trouble);
}

void HomeworkDialogs::draw_assign(Frame& frame) {
  wrapped_text(
      frame, "The file holds this problem, notation and method, with no pivots, and opens in Practise mode.",
      Mark::muted);
  cover_fields(frame);
  draw_terms(frame);
  if (main_button(frame, "Save…##assignment")) {
    frame.act(action::ShowDialog{Dialog::none});
    frame.ask(request::SaveAssignment{assignment_});
  }
  ImGui::SameLine();
  close_button(frame);
}

}  // namespace pivotlab::gui
