#include <utility>

#include "app/gui/state/handlers.hpp"
#include "core/homework/exercise.hpp"
#include "core/homework/generate.hpp"

namespace pivotlab::gui {
namespace {

/// The part of the settings that decides which pivots are right.
bool changes_terms(const Settings& before, const Settings& after) {
  return before.strategy != after.strategy || before.equalities != after.equalities ||
         before.notation.style != after.notation.style;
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
    add_desk(state, std::move(next));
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
    if (mistake) desk.choice.refusal = mistake->why;
    desk.choice.was_right = !mistake && !is_hint;
    // A wrong entry is typed afresh; a wrong value or range is left to be mended.
    if (is_hint || (mistake && !is<TypedEntry>(give.what))) desk.choice.drafts = drafts;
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
  if (is<action::Undo>(action) && !desk.is_typing && desk.work.current != History::root)
    desk.work.practice->answers.push_back({desk.work.current, Undone{}});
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
