#include <utility>

#include "app/gui/state/handlers.hpp"
#include "core/grading/feedback.hpp"
#include "core/grading/report.hpp"
#include "core/homework/generate.hpp"
#include "core/pages/answering.hpp"
#include "core/questions/exercise.hpp"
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

/// A wrong entry or pivot is given afresh, and a wrong verdict is given up. Anything else is left to be
/// mended.
bool can_be_mended(const Desk& desk, const decltype(Answer::what)& what) {
  if (const auto* declared = std::get_if<Declaration>(&what))
    return moves_to_verdict(desk.work.state(), declared->status).has_value();
  return !desk.is_solving && !Progress(desk.work).part(desk.work).pivots_in;
}

void take_answer(Desk& desk, const std::function<decltype(Answer::what)()>& read) {
  Worksheet& work = desk.work;
  const StepId from = work.current;
  Inputs drafts = desk.choice.drafts;
  drafts.erase("skip");
  ++desk.attempts;
  try {
    const auto what = read();
    const Judgement mistake = answer(work, what);
    const auto* reply = std::get_if<Reply>(&what);
    arrive(desk, std::exchange(work.current, from));
    if (mistake) desk.choice.refusal = mistake->told(work.practice.value().assignment.hints);
    desk.choice.was_skipped = reply != nullptr && reply->text == skip_word;
    desk.choice.was_right = !mistake && !is<HintTaken>(what) && !desk.choice.was_skipped;
    if (is<HintTaken>(what) || (mistake && can_be_mended(desk, what))) desk.choice.drafts = drafts;
    follow_exercise(desk);
  } catch (const InputError& error) {
    desk.choice = {};
    desk.choice.drafts = drafts;
    desk.choice.refusal = say<s::answer_not_read>(words(error.what()));
  }
}

/// In a question with a dictionary of its own, clicks fill the two fields, and the second one answers.
void choose_in_part(Desk& desk, const Place& place) {
  const Progress progress(desk.work);
  const Part part = progress.part(desk.work);
  if (!part.pivots_in) return;
  const Names names = progress.setting(desk.work, progress.current).names_of(*part.pivots_in);
  const Dictionary& d = part.pivots_in->dictionary;
  if (is_zero_entry(d, place)) return handle(desk, action::Refuse{words(s::place_is_empty)});
  if (place.nonbasic && d.column_of(*place.nonbasic))
    handle(desk, action::SetDraft{field_name(part, 0), names.spelling(*place.nonbasic)});
  if (place.basic && d.row_of(*place.basic))
    handle(desk, action::SetDraft{field_name(part, 1), names.spelling(*place.basic)});
  const std::vector pair{input_of(desk.choice.drafts, field_name(part, 0)),
                         input_of(desk.choice.drafts, field_name(part, 1))};
  if (!contains(pair, "")) handle(desk, action::GiveLine{joined(pair, "; ")});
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
  follow_exercise(desk);
  desk.unsaved = true;
}

void follow_exercise(Desk& desk) {
  const Progress progress(desk.work);
  desk.exercise_is_finished = progress.is_finished();
  desk.is_solving = progress.is_asking(Ask::solve);
  desk.hides_problem = progress.hides_problem();
}

void handle(Desk& desk, const action::GiveAnswer& give) {
  if (!desk.is_practising()) return;
  const Progress progress(desk.work);
  const bool is_typing = !progress.untyped(desk.work, desk.work.current).empty();
  const bool is_asked =
      is<HintTaken>(give.what)
          ? progress.hint_level < std::min(desk.work.practice->assignment.hints, hint_levels)
      : is<RangeAnswer>(give.what) ? progress.is_asking(Ask::ranges)
                                   : desk.is_solving && is<TypedEntry>(give.what) == is_typing;
  if (is_asked) take_answer(desk, [&] { return give.what; });
}

void handle(Desk& desk, const action::GiveLine& give) {
  if (desk.is_practising()) take_answer(desk, [&] { return Progress(desk.work).read(desk.work, give.text); });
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
  Assignment own;
  own.questions = exercise.questions;
  add_desk(state, for_practice(work, own));
}

void handle(AppState& state, action::HandIn /*unused*/) {
  state.dialog = trimmed(state.desk().work.cover.name).empty() ? Dialog::hand_in : Dialog::none;
}

void handle(AppState& state, const action::OfferRoster& offer) {
  state.dropped_roster = std::make_shared<const std::string>(offer.text);
}

void handle(AppState& state, const action::ShowClass& show) {
  state.grading = show.grading;
  // The dialog repeats the message. Only one about work that is not kept outlasts the marking.
  if (!state.message.offers_download) state.message = {};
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
  if (!check.mistakes.empty()) desk.choice.refusal = check.mistakes[0].told(hint_levels);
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
  if (!desk.is_solving && is<action::Choose>(action)) {
    choose_in_part(desk, std::get<action::Choose>(action).place);
    return true;
  }
  if (!desk.is_solving && desk.work.has_questions() &&
      (is<action::Undo>(action) || is<action::Redo>(action) || is<action::MoveCursor>(action) ||
       is<action::ChooseAtCursor>(action)))
    return true;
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
  if (!desk.has_fixed_problem()) return false;
  const auto* set = std::get_if<action::SetSettings>(&action);
  if (is<action::EditText>(action) || (set != nullptr && changes_terms(desk.work.settings, set->settings)))
    return say(desk.is_locked() ? s::terms_are_fixed : s::questions_are_fixed);
  return desk.is_locked() && dialog != nullptr &&
         (dialog->dialog == Dialog::export_log || dialog->dialog == Dialog::assign) &&
         say(s::export_is_locked);
}

}  // namespace pivotlab::gui
