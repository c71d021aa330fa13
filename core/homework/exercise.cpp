#include "core/homework/exercise.hpp"

#include "core/homework/terms.hpp"
#include "core/teach/explain_verdict.hpp"
#include "core/teach/guidance.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/teach/variation.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

const Pivot* pivot_into(const Step& step) { return step.move ? std::get_if<Pivot>(&*step.move) : nullptr; }

[[noreturn]] void refuse_stray_answer() { throw InputError({}, "this answer does not belong to its step"); }

EntryFacts facts_at(const Worksheet& work, StepId at, const Place& place, const Notation& notation) {
  const Step& step = work.history[at];
  const Pivot* pivot = pivot_into(step);
  if (pivot == nullptr || !contains(typing_order(work.history.state(at), *pivot, notation), place))
    refuse_stray_answer();
  return {work.history.state(step.parent.value()), *pivot, place, Names(step.form, notation)};
}

/// Epsilons are no choice of the learner's: they come and go as the rule needs them.
void follow_epsilons(Worksheet& work) {
  const auto move = next_move(work.state(), work.settings.strategy);
  if (move && (is<Perturb>(*move) || is<DropEpsilons>(*move))) work.take(*move);
}

/// What can be done now. Which variables to choose is left to the learner.
Text move_prompt(const Worksheet& work) {
  State state = work.state();
  state.perturbation.reset();
  const PhaseMoves phase(work);
  const Strategy& strategy = work.settings.strategy;
  switch (next_task(state, strategy)) {
    case Task::begin_start: {
      const bool may_go_dual = is_dual_feasible(state.dictionary) && !state.temporary_row() &&
                               !work.practice.value().assignment.fixes_method &&
                               !work.practice->assignment.fixes_start;
      return may_go_dual ? say<s::ask_dual_or_begin>(words(phase.begin_label))
                         : say<s::ask_begin>(words(phase.begin_label));
    }
    case Task::dual_pivot: return say<s::ask_dual_move>();
    case Task::special_pivot: return say<s::ask_special_move>(work.names()(StandardForm::auxiliary));
    case Task::drive_out:
      return say<s::ask_drive_out>(work.names()(state.dictionary.basic(state.temporary_row().value())));
    case Task::restore_objective: return say<s::ask_end>(words(phase.end_label));
    default: return phase.is_in_phase_one ? say<s::ask_phase_move>() : say<s::ask_move>();
  }
}

std::array<Text, hint_levels> move_hints(const Worksheet& work) {
  const State state = work.state();
  const Names names = work.names();
  const Strategy strategy = strategy_at(work.history[work.current], work.settings.strategy);
  const Task task = next_task(state, strategy);
  const auto move = next_move(state, strategy);
  const int in_rows = names.notation().shows_tableau() ? -1 : 1;
  Text answer = hint(state, strategy, names).text;
  if (!move) answer = explain_verdict(state, names).front().text;
  if (move && is<Conclude>(*move))
    answer = explain_verdict(std::get<State>(try_move(state, *move)), names).front().text;
  switch (task) {
    case Task::begin_start: return {say<s::ask_feasible>(), say<s::look_constants>(), say<s::answer_begin>()};
    case Task::special_pivot: return {say<s::ask_special>(), say<s::look_constants>(), answer};
    case Task::dual_pivot: return {say<s::ask_dual>(), say<s::look_dual>(sign_word(in_rows)), answer};
    case Task::drive_out: return {say<s::ask_phase_over>(), say<s::look_phase>(), answer};
    case Task::restore_objective:
      return {say<s::ask_phase_over>(), say<s::look_phase>(), say<s::answer_restore>()};
    default:
      return {say<s::ask_feasible>(),
              say<s::look_objective>(sign_word(names.shown_objective(state.start).entry_sign),
                                     sign_word(-in_rows)),
              answer};
  }
}

}  // namespace

Worksheet for_practice(const Worksheet& source, const Assignment& assignment) {
  Worksheet work = source.afresh(source.settings);
  work.practice = Practice{assignment, {}};
  follow_epsilons(work);
  return work;
}

Judgement judge_step(const Worksheet& work, StepId at, const Move& move, const Names& names) {
  const State state = work.history.state(at);
  const Assignment terms = work.practice ? work.practice->assignment : Assignment();
  // Once a cycle has closed, any way out of it will do.
  const bool fixes_rule = terms.fixes_rule && !work.history[at].after_cycle;
  Judgement judgement =
      judge_move(state, move, fixes_rule ? std::optional(work.settings.strategy) : std::nullopt, names);
  if (judgement && judgement->slip == Slip::wrong_phase) return judgement;
  Judgement breach = judge_terms(state, move, terms, work.settings.strategy, names);
  return breach ? breach : judgement;
}

Judgement judge(const Worksheet& work, const Answer& answer) {
  const State state = work.history.state(answer.at);
  const auto names = [&] { return Names(state.form, work.settings.notation); };
  return match(
      answer.what, [&](const Move& move) { return judge_step(work, answer.at, move, names()); },
      [&](const Declaration& declaration) { return judge_declaration(state, declaration, names()); },
      [&](const TypedEntry& entry) {
        Notation notation = work.settings.notation;
        notation.style = entry.style;
        notation.layout = entry.layout;
        return judge_entry(facts_at(work, answer.at, entry.place, notation), entry.text);
      },
      [&](const RangeAnswer& range) {
        const auto questions = range_questions(state.form->problem());
        if (range.question >= questions.size() || status_of(state) != Status::optimal) refuse_stray_answer();
        return judge_range(state, questions[range.question], range, names());
      },
      [](HintTaken) { return Judgement(); }, [](Undone) { return Judgement(); });
}

Judgement answer(Worksheet& work, const decltype(Answer::what)& what) {
  const Answer given{work.current, what};
  Judgement judgement = judge(work, given);
  auto& answers = work.practice.value().answers;
  if (!judgement || (judgement->counts() && (answers.empty() || answers.back() != given)))
    answers.push_back(given);
  if (judgement) return judgement;
  if (const auto* move = std::get_if<Move>(&what)) work.take(*move);
  if (const auto* declaration = std::get_if<Declaration>(&what)) {
    const auto moves = moves_to_verdict(work.state(), declaration->status);
    for (const Move& move : moves.value()) work.take(move);
  }
  if ((is<Move>(what) || is<TypedEntry>(what)) && Progress(work).untyped(work, work.current).empty())
    follow_epsilons(work);
  return std::nullopt;
}

MadeMistake::MadeMistake(const History& history, const Answer& answer, Mistake made)
    : at(answer.at),
      step(history[at].depth + (is<TypedEntry>(answer.what) ? 0 : 1)),
      mistake(std::move(made)) {}

Progress::Progress(const Worksheet& work) {
  if (!work.practice) return;
  for (const Answer& given : work.practice->answers) {
    if (auto mistake = judge(work, given)) {
      if (mistake->counts()) mistakes.emplace_back(work.history, given, std::move(*mistake));
      continue;
    }
    hint_level = is<HintTaken>(given.what) ? std::min(hint_level + 1, hint_levels) : 0;
    deepest_hint = std::max(deepest_hint, hint_level);
    match(
        given.what, [&](HintTaken) { ++hints; }, [&](Undone) { ++undos; },
        [&](const TypedEntry& entry) { typed[given.at].push_back(entry.place); },
        [&](const RangeAnswer& range) { ranges_answered += range.question == ranges_answered ? 1 : 0; },
        [&](const Declaration& declaration) {
          declared_at = given.at;
          const bool asks = work.practice->assignment.asks_ranges && declaration.status == Status::optimal;
          ranges_asked = asks ? range_questions(work.problem()).size() : 0;
        },
        [](const Move&) {});
  }
}

std::vector<Place> Progress::untyped(const Worksheet& work, StepId at) const {
  const Pivot* pivot = pivot_into(work.history[at]);
  if (pivot == nullptr || !work.practice || !work.practice->assignment.types_dictionaries) return {};
  std::vector<Place> places = typing_order(work.history.state(at), *pivot, work.settings.notation);
  if (const auto done = typed.find(at); done != typed.end())
    std::erase_if(places, [&](const Place& place) { return contains(done->second, place); });
  return places;
}

PhaseMoves::PhaseMoves(const Worksheet& work) {
  const State state = work.state();
  const Strategy& strategy = work.settings.strategy;
  begin.start = state.start.value_or(start_for(state, strategy));
  begin_label = begin.start == Start::big_m ? s::begin_big_m : s::begin_phase_one;
  end_label = begin.start == Start::big_m ? s::end_big_m : s::end_phase_one;
  const bool is_own_and_feasible = is_feasible(state.dictionary) && !state.temporary_row();
  can_begin = !state.start && !is_own_and_feasible && next_task(state, strategy) == Task::begin_start;
  can_end = state.start && is_own_and_feasible && !state.perturbation;
  are_needed = can_begin || any_of(work.history.path_to(work.current),
                                   [&](StepId id) { return work.history[id].start.has_value(); });
  is_in_phase_one = state.start && state.start != Start::big_m;
}

Question::Question(const Worksheet& work, const Progress& progress) {
  if (progress.is_finished()) return;
  if (progress.declared_at) {
    const State state = work.state();
    if (status_of(state) != Status::optimal) return;
    const Direction direction = range_questions(work.problem()).at(progress.ranges_answered);
    const Range range = range_along(state, direction);
    const Parameter parameter(direction, work.names());
    const auto conditions =
        mapped(range.conditions, [](const Condition& condition) { return Text(condition.slack); });
    kind = Kind::range;
    text = say<s::ask_range>(parameter.name);
    hints = {say<s::ask_range_hint>(),
             say<s::look_range>(conditions.empty() ? words("none") : together(conditions)),
             say<s::answer_range>(within(parameter.name, range.steps.shifted(parameter.base)))};
    return;
  }
  untyped = progress.untyped(work, work.current);
  kind = untyped.empty() ? Kind::move : Kind::entry;
  if (untyped.empty()) {
    text = move_prompt(work);
    hints = move_hints(work);
    return;
  }
  const EntryFacts facts = facts_at(work, work.current, untyped.front(), work.settings.notation);
  text = facts.description + words(":");
  hints = {facts.in_pivot_row ? say<s::ask_entry_pivot_row>() : say<s::ask_entry_other>(),
           say<s::look_entry>(facts.working), say<s::answer_entry>(facts.right)};
}

Grid dictionary_to_type(const Worksheet& work, const std::vector<Place>& untyped, const std::string& typed) {
  Emphasis plain;
  plain.trouble = false;
  plain.mask = [untyped, typed](const Place& place) -> std::optional<Cell> {
    if (!contains(untyped, place)) return std::nullopt;
    const bool is_active = place == untyped.front() && !typed.empty();
    return Cell(words(is_active ? typed : " ? "), is_active ? Mark::entering : Mark::muted);
  };
  return primal_grid(work.state(), work.names(), plain);
}

Document exercise_summary(const Worksheet& work, const Progress& progress) {
  const std::size_t pivots = work.history[progress.declared_at.value_or(work.current)].pivots;
  const Assignment& terms = work.practice.value().assignment;
  const Rational points = points_if_finished(terms.scheme, progress.mistakes.size(), progress.hints);
  Document page{Paragraph{sentences(
      {progress.is_finished() ? Text() : say<s::summary_unfinished>(),
       say<s::summary_counts>(count(pivots), count(progress.mistakes.size()), count(progress.hints),
                              count(progress.undos)),
       progress.is_finished() && terms.is_set_by_lecturer
           ? say<s::summary_points>(words(points_text(points)), words(points_text(terms.scheme.full)))
           : Text()})}};
  for (const MadeMistake& made : progress.mistakes) {
    page.push_back(Paragraph{
        say<s::summary_mistake>(count(made.step),
                                made.mistake.told(progress.is_finished() ? hint_levels : terms.hints)),
        Mark::muted});
  }
  return page;
}

Worksheet answer_key(const Worksheet& exercise) {
  Worksheet key = exercise.afresh(exercise.settings);
  key.run();
  return key;
}

}  // namespace pivotlab
