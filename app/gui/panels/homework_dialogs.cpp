#include "app/gui/panels/homework_dialogs.hpp"

#include <imgui_stdlib.h>

#include <charconv>
#include <utility>
#include "app/gui/draw/widgets.hpp"
#include "core/formats/decode.hpp"
#include "core/homework/generate.hpp"
#include "core/homework/terms.hpp"
#include "core/questions/question.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::gui {
namespace {

float count_width(const Frame& frame) { return 58 * frame.scale + 2 * ImGui::GetFrameHeight(); }

void draw_solving_terms(const Frame& frame, Assignment& terms) {
  const Strategy& strategy = frame.work().settings.strategy;
  checkbox(frame, tell<s::method_is_fixed>(s::methods.at(static_cast<std::size_t>(strategy.method))),
           terms.fixes_method, "fixed method");
  checkbox(frame, tell<s::start_is_fixed>(s::starts.at(static_cast<std::size_t>(strategy.start))),
           terms.fixes_start, "fixed start");
  checkbox(frame, tell<s::rule_is_fixed>(s::rule_labels.at(static_cast<std::size_t>(strategy.rule))),
           terms.fixes_rule);
  checkbox(frame, s::each_new_dictionary_is_typed, terms.types_dictionaries);
  same_line_or_wrap(checkbox_width(s::ranges_are_asked_for_at_the_end));
  checkbox(frame, s::ranges_are_asked_for_at_the_end, terms.asks_ranges);
}

}  // namespace

void count_field(const Frame& frame, std::string_view name, std::size_t& value, std::size_t least,
                 std::size_t most) {
  int number = static_cast<int>(value);
  std::string text = std::to_string(number);
  const std::string heard(name.starts_with('#') ? s::number_of_pivots : name);
  const Rect field{cursor(), cursor() + Point{count_width(frame) - 2 * (ImGui::GetFrameHeight() +
                                                                        ImGui::GetStyle().ItemInnerSpacing.x),
                                              ImGui::GetFrameHeight()}};
  if (mirror_field(frame, {heard, heard, "", true, true}, text, field).has_changed)
    std::from_chars(text.data(), text.data() + text.size(), number);
  const FieldLook look(frame);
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

void HomeworkDialogs::draw_questions(Frame& frame, bool has_problem) {
  auto& questions = assignment_.questions;
  const auto labels = mapped(all_values<Ask>(), [](Ask kind) { return kind_of(kind).label; });
  const float width = 230 * frame.scale;
  for (std::size_t k = 0; k < questions.size(); ++k) {
    const std::string number = std::to_string(k + 1);
    const auto kind = static_cast<std::size_t>(questions[k].kind);
    if (k > 0 && !has_problem) same_line_or_wrap(width + button_width("×"));
    if (const auto picked = combo(frame, "question " + number, number + ". " + std::string(labels[kind]),
                                  labels, kind, width))
      questions[k] = {static_cast<Ask>(*picked)};
    if (!has_problem) questions[k].given.clear();
    if (questions.size() > 1) {
      ImGui::SameLine();
      if (button(frame, named("×", number), s::remove_question)) {
        questions.erase(questions.begin() + static_cast<std::ptrdiff_t>(k));
        return;
      }
    }
    if (!has_problem || s::given_hints.at(kind).empty()) continue;
    same_line_or_wrap(160 * frame.scale);
    text_field(frame, "given " + number, questions[k].given, room().x, s::given_hints.at(kind));
  }
  if (!has_problem) same_line_or_wrap(button_width(s::add_a_question));
  if (button(frame, s::add_a_question))
    questions.push_back(
        {questions.size() == 1 && questions[0].kind == Ask::solve ? Ask::slackness : Ask::dual});
}

void HomeworkDialogs::draw_terms(Frame& frame) {
  if (contains(assignment_.questions, Posed{})) draw_solving_terms(frame, assignment_);
  assignment_.hints = combo(frame, "hints", s::hint_terms.at(assignment_.hints), s::hint_terms,
                            assignment_.hints, 260 * frame.scale)
                          .value_or(assignment_.hints);
  same_line_or_wrap(count_width(frame) + button_width(s::points_in_all));
  count_field(frame, s::points_in_all, points_, 1, 1000);
  assignment_.scheme = Scheme().out_of(static_cast<std::int64_t>(points_));
  Assignment as_set = assignment_;
  if (as_set.questions == std::vector{Posed{}}) as_set.questions.clear();
  wrapped_text(frame, plain_text(scheme_text(as_set)), Mark::muted);
}

void HomeworkDialogs::read_class_list() {
  students_.clear();
  columns_.clear();
  account_.clear();
  if (trimmed(class_list_).empty()) return;
  try {
    const std::string text = decode(class_list_).text;
    const RosterTable table(text, {});
    columns_ = mapped(up_to(table.width()), [&](std::size_t j) { return table.label(j); });
    if (seed_column_ >= columns_.size()) seed_column_.reset();
    Roster roster =
        read_roster(text, {seed_column_ ? std::optional(std::to_string(*seed_column_ + 1)) : std::nullopt});
    account_ = roster.understood + ".";
    for (const Diagnostic& note : roster.notes)
      account_ += " " + tell<s::error_in_line>(locate(text, note.span.begin).line, note.message);
    students_ = std::move(roster.students);
  } catch (const UnclearSeeds&) {
    account_ = s::seeds_are_unclear;
  } catch (const InputError& error) {
    account_ = tell<s::error_in_line>(locate(class_list_, error.diagnostic.span.begin).line, error.what());
  }
}

void HomeworkDialogs::draw_class(Frame& frame) {
  {
    const FieldLook look(frame);
    const bool has_changed = ImGui::InputTextMultiline("##class", &class_list_, {room().x, 64 * frame.scale});
    const MirroredField field{"class list", std::string(s::class_list), "", false, false, true};
    if (mirror_field(frame, field, class_list_, last_item()).has_changed || has_changed) read_class_list();
  }
  frame.landmark("class list", last_item());
  wrapped_text(frame, account_.empty() ? s::one_line_for_each_student : abridged(account_, 400),
               !account_.empty() && students_.empty() ? Mark::trouble : Mark::muted);
  frame.report("roster", account_);
  if (columns_.size() > 1) {
    const std::string shown =
        seed_column_ ? tell<s::seeds_from>(columns_[*seed_column_]) : tell<s::choose_seed_column>();
    if (const auto picked =
            combo(frame, "seed column", shown,
                  mapped(columns_, [](const std::string& text) { return std::string_view(text); }),
                  seed_column_, 300 * frame.scale)) {
      seed_column_ = picked;
      read_class_list();
    }
  }
  draw_terms(frame);
  if (!main_button(frame, s::write_the_assignments_and_keys, {}, !students_.empty())) return;
  frame.ask(request::SaveClassSet{{series(frame)}, students_});
  frame.act(action::ShowDialog{Dialog::none});
}

Series HomeworkDialogs::series(const Frame& frame) const {
  const Cover& cover = frame.work().cover;
  return {recipe_,
          frame.work().settings,
          assignment_,
          {"", cover.course, cover.exercise.empty() ? recipe_.variant : cover.exercise}};
}

void HomeworkDialogs::draw_recipe(Frame& frame) {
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
  const std::size_t level = recipe_.level ? static_cast<std::size_t>(*recipe_.level) + 1 : 0;
  if (const auto picked = combo(frame, "level", s::levels.at(level), s::levels, level, 240 * frame.scale))
    recipe_.level = *picked == 0 ? std::nullopt : std::optional(static_cast<Level>(*picked - 1));
  same_line_or_wrap(230 * frame.scale);
  text_field(frame, "variant", recipe_.variant, 230 * frame.scale, s::variant_is);
  draw_questions(frame, false);
}

void HomeworkDialogs::draw_generate(Frame& frame) {
  draw_recipe(frame);
  ImGui::Separator();
  auto picked = segments(frame, s::whom_to_generate_for, for_a_class_ ? 1 : 0);
  if (std::exchange(taken_roster_, frame.state.dropped_roster) != frame.state.dropped_roster) {
    class_list_ = *taken_roster_;
    read_class_list();
    picked = 1;
  }
  if (picked) {
    // A class should have work of one weight.
    if (*picked == 1 && !for_a_class_ && !recipe_.level) recipe_.level = Level::standard;
    for_a_class_ = *picked == 1;
  }
  if (for_a_class_) {
    draw_class(frame);
  } else {
    const bool entered = text_field(frame, "seed", recipe_.seed, 200 * frame.scale);
    same_line_or_wrap(button_width(s::seed_is));
    label(frame, words(s::seed_is), Mark::muted);
    if (main_button(frame, s::generate) || entered) {
      frame.act(action::ShowDialog{Dialog::none});
      frame.ask(request::Generate{recipe_, assignment_.questions});
    }
  }
  same_line_or_wrap(button_width(s::cancel));
  close_button(frame);
}

void HomeworkDialogs::draw_assign(Frame& frame) {
  wrapped_text(frame, s::the_file_holds_this_problem, Mark::muted);
  cover_fields(frame);
  draw_questions(frame, true);
  draw_terms(frame);
  using As = request::SaveAssignment::As;
  for (const auto& [text, as] : {std::pair(s::save_with_name, As::worksheet),
                                 {s::sheet_for_paper, As::sheet},
                                 {s::key_for_paper, As::key}}) {
    if (as != As::worksheet) same_line_or_wrap(button_width(text));
    if (!(as == As::worksheet ? main_button(frame, named(text, "assignment")) : button(frame, text)))
      continue;
    frame.act(action::ShowDialog{Dialog::none});
    frame.ask(request::SaveAssignment{assignment_, as});
  }
  same_line_or_wrap(button_width(s::cancel));
  close_button(frame);
}

void HomeworkDialogs::draw_package(Frame& frame) {
  wrapped_text(frame, s::package_is, Mark::muted);
  if (const auto picked = segments(frame, s::what_to_package, packages_recipe_ ? 1 : 0)) {
    packages_recipe_ = *picked == 1;
    if (packages_recipe_ && !recipe_.level) recipe_.level = Level::standard;
  }
  const auto& practice = frame.work().practice;
  const bool has_terms = !packages_recipe_ && practice &&
                         (practice->assignment.is_set_by_lecturer || frame.work().has_questions());
  if (has_terms) {
    wrapped_text(frame, s::package_keeps_terms);
  } else {
    packages_recipe_ ? draw_recipe(frame) : draw_questions(frame, true);
    draw_terms(frame);
  }
  if (main_button(frame, named(s::export_with_name, "package"))) {
    frame.act(action::ShowDialog{Dialog::none});
    Assignment terms = has_terms ? practice.value().assignment : assignment_;
    terms.is_set_by_lecturer = true;
    frame.ask(packages_recipe_ ? request::ExportPackage{series(frame)} : request::ExportPackage{terms});
  }
  same_line_or_wrap(button_width(s::cancel));
  close_button(frame);
}

}  // namespace pivotlab::gui
