#include "app/gui/panels/homework_dialogs.hpp"

#include <imgui_stdlib.h>

#include "app/gui/draw/widgets.hpp"
#include "core/homework/generate.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::gui {
namespace {

float count_width(const Frame& frame) { return 58 * frame.scale + 2 * ImGui::GetFrameHeight(); }

}  // namespace

void count_field(const Frame& frame, std::string_view name, std::size_t& value, std::size_t least,
                 std::size_t most) {
  int number = static_cast<int>(value);
  ImGui::SetNextItemWidth(count_width(frame));
  ImGui::InputInt(std::string(name).c_str(), &number);
  mark_last(frame, name);
  value = std::clamp(static_cast<std::size_t>(std::max(number, 0)), least, most);
}

void cover_fields(Frame& frame) {
  Cover cover = frame.work().cover;
  const float width = (room().x - 2 * ImGui::GetStyle().ItemSpacing.x) / 3;
  text_field(frame, "name", cover.name, width, s::name);
  ImGui::SameLine();
  text_field(frame, "course", cover.course, width, s::course);
  ImGui::SameLine();
  text_field(frame, "exercise", cover.exercise, width, s::exercise);
  if (cover != frame.work().cover) frame.act(action::SetCover{cover});
}

void HomeworkDialogs::draw_terms(Frame& frame) {
  const Sentence rule = s::rule_labels.at(static_cast<std::size_t>(frame.work().settings.strategy.rule));
  checkbox(frame, tell<s::rule_is_fixed>(rule), assignment_.fixes_rule);
  checkbox(frame, s::each_new_dictionary_is_typed, assignment_.types_dictionaries);
  checkbox(frame, s::ranges_are_asked_for_at_the_end, assignment_.asks_ranges);
  assignment_.hints = combo(frame, "hints", s::hint_terms.at(assignment_.hints), s::hint_terms,
                            assignment_.hints, 260 * frame.scale)
                          .value_or(assignment_.hints);
}

void HomeworkDialogs::draw_class(Frame& frame) {
  wrapped_text(frame, s::one_line_for_each_student, Mark::muted);
  ImGui::InputTextMultiline("##class", &class_list_, {room().x, 80 * frame.scale});
  frame.landmark("class list", last_item());
  draw_terms(frame);
  if (!main_button(frame, s::write_the_assignments_and_keys)) return;
  try {
    const Cover cover{"", frame.work().cover.course, frame.work().cover.exercise};
    frame.ask(request::SaveClassSet{{recipe_, frame.work().settings, assignment_, cover},
                                    read_class_list(class_list_)});
    frame.act(action::ShowDialog{Dialog::none});
    error_.clear();
  } catch (const InputError& error) {
    error_ = tell<s::error_in_line>(locate(class_list_, error.diagnostic.span.begin).line, error.what());
  }
}

void HomeworkDialogs::draw_generate(Frame& frame) {
  count_field(frame, s::number_of_rows, recipe_.rows, 1, largest_exercise);
  same_line_or_wrap(count_width(frame) + button_width(s::number_of_variables));
  count_field(frame, s::number_of_variables, recipe_.columns, 1, largest_exercise);
  const auto kind = static_cast<std::size_t>(recipe_.kind);
  if (const auto picked =
          combo(frame, "kind", s::exercise_kinds.at(kind), s::exercise_kinds, kind, 200 * frame.scale))
    recipe_.kind = static_cast<ExerciseKind>(*picked);
  same_line_or_wrap(checkbox_width(s::this_many_pivots));
  if (bool is_fixed = recipe_.steps.has_value(); checkbox(frame, s::this_many_pivots, is_fixed))
    recipe_.steps = is_fixed ? std::optional<std::size_t>(2) : std::nullopt;
  if (recipe_.steps) {
    same_line_or_wrap(count_width(frame));
    count_field(frame, "##steps", *recipe_.steps, 0, 99);
  }
  ImGui::Separator();
  for_a_class_ =
      segments(frame, s::whom_to_generate_for, for_a_class_ ? 1 : 0).value_or(for_a_class_ ? 1 : 0) == 1;
  if (for_a_class_) {
    draw_class(frame);
  } else {
    const bool entered = text_field(frame, "seed", recipe_.seed, 200 * frame.scale);
    same_line_or_wrap(button_width(s::seed_is));
    label(frame, words(s::seed_is), Mark::muted);
    if (main_button(frame, s::generate) || entered) {
      frame.act(action::ShowDialog{Dialog::none});
      frame.ask(request::Generate{recipe_});
    }
  }
  same_line_or_wrap(button_width(s::cancel));
  close_button(frame);
  if (for_a_class_ && !error_.empty()) wrapped_text(frame, error_, Mark::trouble);
}

void HomeworkDialogs::draw_assign(Frame& frame) {
  wrapped_text(frame, s::the_file_holds_this_problem, Mark::muted);
  cover_fields(frame);
  draw_terms(frame);
  if (main_button(frame, named(s::save_with_name, "assignment"))) {
    frame.act(action::ShowDialog{Dialog::none});
    frame.ask(request::SaveAssignment{assignment_});
  }
  same_line_or_wrap(button_width(s::cancel));
  close_button(frame);
}

}  // namespace pivotlab::gui
