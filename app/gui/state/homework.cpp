#include <utility>

#include "app/gui/state/handlers.hpp"
#include "core/grading/feedback.hpp"
#include "core/grading/report.hpp"
#include "core/homework/exercise.hpp"
#include "core/homework/generate.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab::gui {
namespace {

/// The part of the settings that decides which pivots are right.
bool changes_terms(const Settings& before, const Settings& after) {
  return before.strategy != after.strategy || before.equalities != after.equalities ||
         before.notation.style != after.notation.style;
}

bool is_zero_entry(const Dictionary& d, const Place& place) {
  const auto i = place.basic ? d.row_of(*place.basic) : std::nullopt;
  const auto j = place.nonbasic ? d.column_of(*place.nonbasic) : std::nullopt;
  return i && j && d.coefficient(*i, *j).is_zero();
}

}  // namespace

void handle(AppState& state, action::Practise practise) {
  Desk& desk = state.desk();
  if (practise.on == desk.is_practising()) return;
  if (desk.is_locked()) {
    state.message = {tell<s::explore_is_locked>(), false};
    return;
  }
  Worksheet next = practise.on ? for_practice(desk.work, {}) : desk.work;
  if (!practise.on) next.practice.reset();
  // A finished exercise is someone's work: a new attempt gets a desk of its own.
  if (practise.on && (desk.work.practice || !desk.path.empty())) {
    next.cover = {};
    const std::string title = desk.title();
    const bool had_answers = desk.work.has_answers();
    add_desk(state, std::move(next));
    if (had_answers) state.message = {tell<s::answers_stay>(title), false};
    return;
  }
  const std::string lesson = desk.lesson;
  displace(desk, std::move(next));
  desk.lesson = lesson;
}

void handle(Desk& desk, const action::SetAssignment& set) {
  if (!desk.is_practising() || desk.is_locked()) return;
  desk.work.practice->assignment = set.assignment;
  desk.exercise_is_finished = Progress(desk.work).is_finished();
  desk.unsaved = true;
}

void handle(Desk& desk, const action::GiveAnswer& give) {
  if (!desk.is_practising()) return;
  Worksheet& work = desk.work;
  const Progress progress(work);
  const Question::Kind asked = Question(work, progress).kind;
  const auto kind = is<TypedEntry>(give.what)    ? Question::Kind::entry
                    : is<RangeAnswer>(give.what) ? Question::Kind::range
                                                 : Question::Kind::move;
  const bool is_hint = is<HintTaken>(give.what);
  if (is_hint ? progress.hint_level >= std::min(work.practice->assignment.hints, hint_levels) : kind != asked)
    return;
  const StepId from = work.current;
  const Inputs drafts = desk.choice.drafts;
  try {
    const Judgement mistake = answer(work, give.what);
    arrive(desk, std::exchange(work.current, from));
    if (mistake) desk.choice.refusal = mistake->told(work.practice->assignment.hints);
    desk.choice.was_right = !mistake && !is_hint;
    // A wrong entry is typed afresh, and a wrong verdict is given up; a wrong value or range is left to be
    // mended.
    const auto* declared = std::get_if<Declaration>(&give.what);
    const bool can_be_mended = is<RangeAnswer>(give.what) ||
                               (declared != nullptr && moves_to_verdict(work.state(), declared->status));
    if (is_hint || (mistake && can_be_mended)) desk.choice.drafts = drafts;
    desk.exercise_is_finished = Progress(work).is_finished();
  } catch (const InputError& error) {
    desk.choice = {};
    desk.choice.drafts = drafts;
    desk.choice.refusal = say<s::answer_not_read>(words(error.what()));
  }
}

void handle(Desk& desk, const action::SetNote& set) {
  desk.work.notes[desk.work.current] = set.text;
  if (set.text.empty()) desk.work.notes.erase(desk.work.current);
  desk.unsaved = true;
}

void handle(Desk& desk, const action::SetCover& set) {
  desk.work.cover = set.cover;
  desk.unsaved = true;
}

void handle(AppState& state, const action::OpenExercise& exercise) {
  Worksheet work = generated_worksheet(exercise.recipe, exercise.problem, state.desk().work.settings);
  work.cover.exercise = tell<s::exercise_of_seed>(exercise.recipe.seed);
  add_desk(state, for_practice(work, {}));
}

void handle(AppState& state, action::HandIn /*unused*/) {
  state.dialog = trimmed(state.desk().work.cover.name).empty() ? Dialog::hand_in : Dialog::none;
}

void handle(AppState& state, const action::ShowClass& show) {
  state.grading = show.grading;
  state.is_presenting = false;
  state.dialog = Dialog::marks;
}

// It has no file and no answers, so nothing that the lecturer tries can alter the student's work.
void handle(AppState& state, action::OpenPaper open) {
  const Marks& marks = state.grading->marks.value();
  const Marks::Paper& paper = marks.papers.at(open.index);
  const Check& check = paper.check;
  state.dialog = Dialog::none;
  if (!check.error.empty()) {
    state.message = {tell<s::fault_in>(check.hand_in.file, check.error), true};
    return;
  }
  Worksheet work = at_first_wrong_step(check);
  work.practice.reset();
  work.views = {};
  work.title = student_label(marks.lines[paper.student].student);
  Desk& desk = add_desk(state, std::move(work));
  desk.lesson =
      tell<s::copy_of_hand_in>(check.hand_in.file.substr(check.hand_in.file.rfind('/') + 1), desk.work.title);
  if (!check.mistakes.empty())
    desk.choice.refusal =
        say<s::summary_mistake>(count(check.mistakes[0].step), check.mistakes[0].mistake.why);
}

bool intercept_for_practice(AppState& state, const Action& action) {
  Desk& desk = state.desk();
  const auto say = [&](Sentence text) {
    state.message = {std::string(text), false};
    return true;
  };
  if (is<action::ShowHint>(action)) {
    handle(desk, action::GiveAnswer{HintTaken{}});
    return true;
  }
  // A click beside a term is a slip of the hand.
  if (const auto* choose = std::get_if<action::Choose>(&action);
      choose != nullptr && is_zero_entry(desk.work.state().dictionary, choose->place)) {
    desk.choice.refusal = words(s::place_is_empty);
    return true;
  }
  if (is<action::Undo>(action) && !desk.is_typing && desk.work.current != History::root) {
    desk.work.practice->answers.push_back({desk.work.current, Undone{}});
    desk.unsaved = true;
  }
  if (is<action::NextStep>(action) || is<action::StartRun>(action) || is<action::JumpToNamedBasis>(action) ||
      is<action::WhatIf>(action) || is<action::GoToOtherOptimum>(action) ||
      is<action::RoundToVertex>(action) || is<action::Present>(action) || is<action::PresentOn>(action)) {
    state.dialog = Dialog::none;
    return say(s::pivots_are_yours);
  }
  const auto* dialog = std::get_if<action::ShowDialog>(&action);
  if (dialog != nullptr && dialog->dialog == Dialog::comparison) return true;
  if (!desk.is_locked()) return false;
  const auto* set = std::get_if<action::SetSettings>(&action);
  if (is<action::EditText>(action) || (set != nullptr && changes_terms(desk.work.settings, set->settings)))
    return say(s::terms_are_fixed);
  return dialog != nullptr && (dialog->dialog == Dialog::export_log || dialog->dialog == Dialog::assign) &&
         say(s::export_is_locked);
}

}  // namespace pivotlab::gui
