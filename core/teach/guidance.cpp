#include "core/teach/guidance.hpp"

#include "core/teach/phrases.hpp"
#include "core/teach/sentences/steps.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

Guidance before_choosing(const State& state, const Strategy& strategy, const Names& names) {
  const Dictionary& d = state.dictionary;
  Guidance guidance;
  auto& choices = guidance.emphasis.choices;
  switch (next_task(state, strategy)) {
    case Task::done:
      if (state.witness) guidance.emphasis = Emphasis::of_move(state, Conclude{*state.witness});
      break;
    case Task::begin_start: {
      const Text start = start_name(std::get<BeginStart>(next_move(state, strategy).value()).start, names);
      if (is_dual_feasible(d) && !state.temporary_row()) choices = negative_variables(d);
      guidance.text = choices.empty() ? say<s::next_begin>(start)
                                      : say<s::next_begin_or_dual>(either(names(choices)), start);
      break;
    }
    case Task::special_pivot:
      choices = {StandardForm::auxiliary};
      guidance.text = say<s::next_special>(names(StandardForm::auxiliary));
      break;
    case Task::primal_pivot:
      choices = nonbasic_at(d, entering_candidates(state));
      guidance.text = choices.size() == 1 ? say<s::choose_only_entering>(names(choices[0]))
                                          : say<s::choose_entering>(together(names(choices)));
      break;
    case Task::dual_pivot:
      choices = negative_variables(d);
      guidance.text = say<s::choose_leaving_dual>(either(names(choices)));
      break;
    case Task::drive_out:
      choices = {d.basic(state.temporary_row().value())};
      guidance.text = say<s::next_drive_out>(names(choices.front()));
      break;
    case Task::restore_objective: guidance.text = say<s::next_restore>(); break;
    case Task::drop_epsilons: guidance.text = say<s::next_drop>(); break;
  }
  return guidance;
}

Guidance after_choosing_entering(const State& state, Task task, Column j, const Names& names) {
  const Dictionary& d = state.dictionary;
  const Text entering = names(d.nonbasic(j));
  Guidance guidance;
  guidance.emphasis.entering = d.nonbasic(j);
  auto& choices = guidance.emphasis.choices;
  if (task == Task::special_pivot && d.nonbasic(j) == StandardForm::auxiliary) {
    const auto value = [&](Variable v) { return d.constant(d.row_of(v).value()); };
    choices = negative_variables(d);
    const Symbolic lowest = value(least_by(choices, value));
    std::erase_if(choices, [&](Variable v) { return value(v) != lowest; });
    guidance.text = say<s::next_special_row>(entering, either(names(choices)));
    return guidance;
  }
  guidance.emphasis.ratios = Side::primal;
  const RatioTest test = ratio_test(d, j);
  choices = basic_at(d, test.tightest);
  Text limit = say<s::no_limit>(entering);
  if (choices.size() == 1) {
    const Symbolic& step = test.tightest.front().limit;
    limit = step.is_zero() ? say<s::cannot_rise>(entering, names(choices[0]))
                           : say<s::can_rise>(entering, step, names(choices[0]));
  } else if (contains(choices, StandardForm::auxiliary)) {
    limit = say<s::can_rise_tie_x0>(entering, test.tightest.front().limit, together(names(choices)),
                                    names(StandardForm::auxiliary));
  } else if (!choices.empty()) {
    limit = say<s::can_rise_tie>(entering, test.tightest.front().limit, together(names(choices)));
  }
  guidance.text = sentences({d.cost(j).sign() > 0 ? Text() : say<s::would_not_improve>(entering), limit});
  return guidance;
}

Guidance after_choosing_leaving(const State& state, Task task, Row i, const Names& names) {
  const Dictionary& d = state.dictionary;
  const Text leaving = names(d.basic(i));
  Guidance guidance;
  guidance.emphasis.leaving = d.basic(i);
  if (task == Task::drive_out && state.form->is_temporary(d.basic(i))) {
    guidance.text = say<s::next_drive_out>(leaving);
    return guidance;
  }
  guidance.emphasis.ratios = Side::dual;
  const RatioTest test = dual_ratio_test(d, i);
  const auto& choices = guidance.emphasis.choices = basic_at(d.dual(), test.tightest);
  const bool can_be_raised = any_of(d.columns(), [&](Column j) { return d.coefficient(i, j).sign() > 0; });
  const Text result = !choices.empty()
                          ? say<s::dual_test>(leaving, test.tightest.front().limit, either(names(choices)))
                      : can_be_raised ? say<s::dual_test_void>()
                                      : say<s::dual_no_limit>(leaving);
  guidance.text = sentences({d.constant(i).sign() < 0 ? Text() : say<s::not_negative>(leaving), result});
  return guidance;
}

Text reason_to_enter(const State& state, Rule rule, const Text& entering, const Names& names) {
  if (rule == Rule::bland) return say<s::reason_bland>(entering);
  if (rule == Rule::largest || rule == Rule::lexicographic) return say<s::reason_largest>(entering);
  const Dictionary& d = state.dictionary;
  std::vector<Text> merits;
  for (const Column j : entering_candidates(state)) {
    const auto merit = merit_of(d, j, rule);
    merits.push_back(say<s::merit>(merit ? Text(*merit) : tight("∞"), names(d.nonbasic(j))));
  }
  if (rule == Rule::steepest_edge)
    return sentences({say<s::merits_steepest>(together(merits)), say<s::reason_steepest>(entering)});
  return sentences({say<s::merits_greatest>(together(merits)), say<s::reason_greatest>(entering)});
}

}  // namespace

Text start_name(Start start, const Names& names) {
  if (start == Start::x0) return say<s::start_x0>(names(StandardForm::auxiliary));
  return words(start == Start::dual    ? s::start_dual
               : start == Start::big_m ? s::start_big_m
                                       : s::start_artificial);
}

Guidance guide(const State& state, const Strategy& strategy, std::optional<Variable> chosen,
               const Names& names) {
  if (!chosen) return before_choosing(state, strategy, names);
  const Task task = next_task(state, strategy);
  if (const auto j = state.dictionary.column_of(*chosen))
    return after_choosing_entering(state, task, *j, names);
  return after_choosing_leaving(state, task, state.dictionary.row_of(*chosen).value(), names);
}

Guidance hint(const State& state, const Strategy& strategy, const Names& names) {
  Guidance guidance = before_choosing(state, strategy, names);
  const auto move = next_move(state, strategy);
  if (!move) return guidance;
  if (is<Perturb>(*move)) guidance.text = say<s::hint_perturb>();
  if (const auto* end = std::get_if<Conclude>(&*move))
    return {say<s::hint_conclude>(names(end->witness)), Emphasis::of_move(state, *move)};
  const auto* pivot = std::get_if<Pivot>(&*move);
  if (pivot == nullptr) return guidance;
  const Text entering = names(pivot->entering);
  const Text leaving = names(pivot->leaving);
  const Task task = next_task(state, strategy);
  guidance = {say<s::hint_any_pivot>(entering, leaving), Emphasis::of_move(state, *move)};
  if (task == Task::dual_pivot)
    guidance.text = say<s::hint_dual_pivot>(rule_name(strategy.rule), leaving, entering);
  if (task == Task::primal_pivot)
    guidance.text = say<s::hint_pivot>(reason_to_enter(state, strategy.rule, entering, names), leaving);
  return guidance;
}

}  // namespace pivotlab
