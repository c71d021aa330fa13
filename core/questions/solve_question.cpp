#include "core/questions/solve_question.hpp"

#include "core/analysis/verdict.hpp"
#include "core/questions/exercise.hpp"
#include "core/questions/kinds.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_verdict.hpp"
#include "core/teach/guidance.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

constexpr Sentence solve_label = "Solve the problem";
constexpr Sentence solve_task = "Solve the problem by the simplex method.";

const Pivot* pivot_into(const Step& step) { return step.move ? std::get_if<Pivot>(&*step.move) : nullptr; }

[[noreturn]] void refuse_stray_answer() { throw InputError({}, "this answer does not belong to its step"); }

EntryFacts facts_at(const Worksheet& work, StepId at, const Place& place, const Notation& notation) {
  const Step& step = work.history[at];
  const Pivot* pivot = pivot_into(step);
  if (pivot == nullptr || !contains(typing_order(work.history.state(at), *pivot, notation), place))
    refuse_stray_answer();
  return {work.history.state(step.parent.value()), *pivot, place, Names(step.form, notation)};
}

/// What can be done now, by clicks and by typing. Which variables to choose is left to the learner.
std::pair<Text, Text> move_prompts(const Worksheet& work) {
  State state = work.state();
  state.perturbation.reset();
  const PhaseMoves phase(work);
  const Strategy& strategy = work.settings.strategy;
  switch (next_task(state, strategy)) {
    case Task::begin_start: {
      const bool may_go_dual = is_dual_feasible(state.dictionary) && !state.temporary_row() &&
                               !work.practice.value().assignment.fixes_method &&
                               !work.practice->assignment.fixes_start;
      if (may_go_dual)
        return {say<s::ask_dual_or_begin>(words(phase.begin_label)), say<s::type_dual_or_begin>()};
      return {say<s::ask_begin>(words(phase.begin_label)), say<s::type_begin>()};
    }
    case Task::dual_pivot: return {say<s::ask_dual_move>(), say<s::type_dual_move>()};
    case Task::special_pivot: {
      const Text x0 = work.names()(StandardForm::auxiliary);
      return {say<s::ask_special_move>(x0), say<s::type_special_move>(x0)};
    }
    case Task::drive_out: {
      const Text basic = work.names()(state.dictionary.basic(state.temporary_row().value()));
      return {say<s::ask_drive_out>(basic), say<s::type_drive_out>(basic)};
    }
    case Task::restore_objective: return {say<s::ask_end>(words(phase.end_label)), say<s::type_end>()};
    default:
      if (phase.is_in_phase_one) return {say<s::ask_phase_move>(), say<s::type_phase_move>()};
      return {say<s::ask_move>(), say<s::type_move>()};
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

decltype(Answer::what) read_step(const Worksheet& work, const std::string& text) {
  const std::string word = lower_case(trimmed(text));
  const PhaseMoves phase(work);
  const auto declaration = read_declaration(text);
  if (declaration && declaration->status != Status::infeasible && phase.is_in_phase_one)
    throw InputError({}, "Phase 1 has to end first");
  if (declaration) return *declaration;
  if (word != "begin" && word != "end") return Move(read_pivot(text, work.state().dictionary, work.names()));
  if (!(word == "begin" ? phase.can_begin : phase.can_end))
    throw InputError({}, "there is nothing to " + word + " here");
  return word == "begin" ? Move(phase.begin) : RestoreObjective{};
}

std::string next_line(const Worksheet& work) {
  const State state = work.state();
  for (const Status status : {Status::optimal, Status::infeasible, Status::unbounded}) {
    if (moves_to_verdict(state, status)) return declaration_line(state, status);
  }
  const Move move = next_move(state, strategy_at(work.history[work.current], work.settings.strategy)).value();
  const auto* pivot = std::get_if<Pivot>(&move);
  return pivot != nullptr       ? joined(spellings_of({pivot->entering, pivot->leaving}, work.names()), " ")
         : is<BeginStart>(move) ? "begin"
                                : "end";
}

std::optional<Part> next_step(const Setting& at) {
  if (at.progress.declared_at) return std::nullopt;
  const Worksheet& work = at.work;
  const auto untyped = at.progress.untyped(work, work.current);
  Part part;
  part.shows_problem = work.current == History::root;
  part.shown = {display(dictionary_to_type(work, untyped))};
  part.fields = {{}};
  if (untyped.empty()) {
    std::tie(part.prompt, part.typed_prompt) = move_prompts(work);
    part.hints = move_hints(work);
    part.right = next_line(work);
    part.read = [&work](const std::string& text) { return read_step(work, text); };
    return part;
  }
  const Notation& notation = work.settings.notation;
  const EntryFacts facts = facts_at(work, work.current, untyped.front(), notation);
  part.prompt = facts.description + words(":");
  part.hints = {facts.in_pivot_row ? say<s::ask_entry_pivot_row>() : say<s::ask_entry_other>(),
                say<s::look_entry>(facts.working), say<s::answer_entry>(facts.right)};
  part.right = plain_text(facts.right);
  part.read = [entry = TypedEntry{untyped.front(), "",
                                  notation.shows_tableau() ? Layout::tableau : Layout::dictionary,
                                  notation.style}](const std::string& text) {
    return TypedEntry{entry.place, text, entry.layout, entry.style};
  };
  return part;
}

}  // namespace

void follow_epsilons(Worksheet& work) {
  const auto move = next_move(work.state(), work.settings.strategy);
  if (move && (is<Perturb>(*move) || is<DropEpsilons>(*move))) work.take(*move);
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
        Judgement judgement = judge_range(state, questions[range.question], range, names());
        // Reports have always had one kind for these.
        if (judgement && judgement->counts()) judgement->slip = Slip::wrong_range;
        return judgement;
      },
      [](const auto&) { return Judgement(); });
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

std::vector<Place> places_to_type(const Worksheet& work, StepId at) {
  const Pivot* pivot = pivot_into(work.history[at]);
  if (pivot == nullptr || !work.practice || !work.practice->assignment.types_dictionaries) return {};
  return typing_order(work.history.state(at), *pivot, work.settings.notation);
}

const QuestionKind solve_question{
    solve_label, nullptr, [](const Setting& /*at*/) { return Document{Paragraph{say<solve_task>()}}; },
    next_step};

}  // namespace pivotlab
