#include "app/gui/state/handlers.hpp"

#include <utility>
#include "core/analysis/verdict.hpp"
#include "core/formats/text/reader.hpp"
#include "core/pages/integer_parts.hpp"
#include "core/simplex/cuts.hpp"
#include "core/simplex/skip.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/guidance.hpp"

namespace pivotlab::gui {
namespace {

/// A conclusion shows the dictionary of the step before it, so further moves branch from that step.
StepId working_step(const Worksheet& work) {
  const Step& step = work.history[work.current];
  return step.move && is<Conclude>(*step.move) ? step.parent.value() : work.current;
}

bool take(Desk& desk, const Move& move) {
  if (desk.is_practising()) {
    handle(desk, action::GiveAnswer{move});
    return desk.choice.was_right;
  }
  History& history = desk.work.history;
  const auto* branch = std::get_if<Branch>(&move);
  const auto outcome = branch != nullptr
                           ? take_branches(history, desk.work.current, branch->variable)
                           : history.take(is<Cut>(move) ? desk.work.current : working_step(desk.work), move);
  if (const auto* refusal = std::get_if<Refusal>(&outcome)) {
    desk.choice.refusal = explain_refusal(*refusal, desk.work.names());
    return false;
  }
  arrive(desk, std::get<StepId>(outcome));
  return true;
}

/// The variables that the keyboard can reach, as they stand on the page.
std::vector<Variable> reachable(const Desk& desk) {
  const Dictionary d = as_shown(desk.work.state(), desk.work.settings.notation);
  std::vector<Variable> nonbasic = d.nonbasic();
  if (desk.work.settings.notation.shows_tableau()) std::sort(nonbasic.begin(), nonbasic.end());
  if (desk.choice.chosen) return d.column_of(*desk.choice.chosen) ? d.basic() : nonbasic;
  append(nonbasic, d.basic());
  return nonbasic;
}

/// Where the keyboard starts: on a sensible choice if there is one.
std::optional<Variable> first_cursor(const Desk& desk) {
  const Worksheet& work = desk.work;
  const std::vector<Variable> variables = reachable(desk);
  const auto sensible =
      guide(work.state(), work.settings.strategy, desk.choice.chosen, work.names()).emphasis.choices;
  if (variables.empty()) return std::nullopt;
  if (desk.is_practising()) return variables.front();
  return variables[position_if(variables, [&](Variable v) { return contains(sensible, v); }).value_or(0)];
}

/// At a solved relaxation, a fractional basic variable is branched on, or its row is cut from.
std::optional<Move> integer_move(const Desk& desk, Variable variable) {
  const State state = desk.work.state();
  if (desk.is_practising() || desk.lecture || desk.choice.chosen || !state.dictionary.row_of(variable) ||
      status_of(state) == Status::unfinished)
    return std::nullopt;
  const Role& role = state.form->role(variable);
  const bool is_stated = role.kind == Role::Kind::decision;
  if (desk.work.settings.search.method == IntegerMethod::branch)
    return is_stated && is<Constraint>(branching_row(state, {role.origin}))
               ? std::optional<Move>(Branch{role.origin})
               : std::nullopt;
  const Cut cut{is_stated ? state.form->substitutions()[role.origin].first : variable};
  return is<GomoryCut>(derive_cut(state, cut)) ? std::optional<Move>(cut) : std::nullopt;
}

void leave_search(Desk& desk) {
  const StepId relaxed = desk.work.history.before_search(desk.work.current);
  if (relaxed != desk.work.current) show_step(desk, relaxed);
}

const SearchTree& tree_on(const Desk& desk) {
  Situation at{desk.work, {}, desk.work.current};
  at.memo = desk.memo;
  return search_at(at).tree;
}

/// Where the rule goes from a solved relaxation.
std::optional<StepId> next_in_search(Desk& desk) {
  Worksheet& work = desk.work;
  const Step& step = work.history[work.current];
  if (step.status == Status::unfinished || !step.form->problem().has_integers()) return std::nullopt;
  const SearchTree& tree = tree_on(desk);
  return advance_search(work.history, work.current, tree, work.settings.strategy, work.settings.search,
                        most_recorded_nodes(tree.problem));
}

/// The run goes on after the jump, in case that is not the end.
void continue_skip(Desk& desk, Run run) {
  if (!run.guess->advance()) {
    const StepId there = take_guess(desk.work.history, run.from, *std::exchange(run.guess, nullptr));
    if (there == run.from) return void(desk.choice.refusal = words(s::nothing_to_skip_to));
    arrive(desk, there);
  }
  desk.run = std::move(run);
}

void choose_variable(Desk& desk, Variable variable) {
  const State state = desk.work.state();
  const Dictionary& d = state.dictionary;
  const bool enters = d.column_of(variable).has_value();
  if (!enters && !d.row_of(variable)) return;
  const auto first = desk.choice.chosen;
  if (const auto move = integer_move(desk, variable)) {
    take(desk, *move);
  } else if (first && d.column_of(*first).has_value() != enters) {
    take(desk, enters ? Pivot{variable, *first} : Pivot{*first, variable});
  } else if (first == variable) {
    desk.choice = {};
  } else if (!desk.is_practising() && is<State>(try_move(state, Conclude{variable}))) {
    take(desk, Conclude{variable});
  } else {
    desk.choice = {};
    desk.choice.chosen = variable;
  }
}

}  // namespace

void handle(Desk& desk, const action::Choose& choose) {
  const auto [basic, nonbasic] = choose.place;
  desk.run.reset();
  if (basic && nonbasic) {
    take(desk, Pivot{*nonbasic, *basic});
  } else if (basic || nonbasic) {
    choose_variable(desk, basic ? *basic : *nonbasic);
  }
}

void handle(Desk& desk, action::CancelChoice /*unused*/) { show_step(desk, desk.work.current); }

void handle(Desk& desk, action::MoveCursor move) {
  const std::vector<Variable> variables = reachable(desk);
  const auto at = desk.choice.cursor ? position_of(variables, *desk.choice.cursor) : std::nullopt;
  desk.choice.cursor = at ? variables[(*at + (move.by > 0 ? 1 : variables.size() - 1)) % variables.size()]
                          : first_cursor(desk);
}

void handle(Desk& desk, action::ChooseAtCursor /*unused*/) {
  desk.run.reset();
  if (desk.choice.cursor) {
    choose_variable(desk, *desk.choice.cursor);
    if (!desk.choice.chosen || desk.choice.cursor) return;
  }
  desk.choice.cursor = first_cursor(desk);
}

void handle(Desk& desk, const action::Take& take) { gui::take(desk, take.move); }

void handle(AppState& state, const action::JumpToNamedBasis& jump) {
  Desk& desk = state.desk();
  const Names names = desk.work.names();
  std::string list = jump.names;
  if (list.find(',') == std::string::npos) std::replace(list.begin(), list.end(), ' ', ',');
  JumpToBasis move;
  for (const std::string& name : split(list, ',')) {
    const auto variable = names.find(names.find(name) ? name : normalised_name(name));
    if (variable) move.basis.push_back(*variable);
    if (variable || name.empty()) continue;
    desk.choice.refusal = say<s::no_such_variable>(words(in_quotes(name)));
    return;
  }
  if (take(desk, move)) state.dialog = Dialog::none;
}

void handle(Desk& desk, action::ShowHint /*unused*/) {
  const bool was_shown = desk.choice.hint;
  desk.choice = {};
  desk.choice.hint = !was_shown;
}

// With a variable already chosen, the rule completes that pivot.
void handle(Desk& desk, action::NextStep /*unused*/) {
  Worksheet& work = desk.work;
  const State state = work.state();
  const Strategy strategy = strategy_at(work.history[work.current], work.settings.strategy);
  if (const auto pivot =
          desk.choice.chosen ? complete_pivot(state, *desk.choice.chosen, strategy) : std::nullopt) {
    take(desk, *pivot);
  } else if (const auto next =
                 Runner(work.history, strategy, {OnCycle::bland, SIZE_MAX}).advance(work.current)) {
    arrive(desk, *next);
  } else if (const auto node = next_in_search(desk)) {
    arrive(desk, *node);
  }
}

void handle(Desk& desk, action::StartRun start) {
  show_step(desk, desk.work.current);
  // The first run ends with the relaxation, so that its optimum is seen.
  const Step& step = desk.work.history[desk.work.current];
  const bool searches = step.form->problem().has_integers() &&
                        (step.status != Status::unfinished ||
                         desk.work.history.before_search(desk.work.current) != desk.work.current);
  desk.run = Run{desk.work.current, start.compares && !start.skips, searches && !start.skips};
  if (start.skips && step.status == Status::unfinished)
    desk.run->guess = std::make_shared<FloatSimplex>(*step.form);
  if (start.compares) desk.comparison.clear();
}

void handle(Desk& desk, action::ContinueRun /*unused*/) {
  const auto run = std::exchange(desk.run, std::nullopt);
  Worksheet& work = desk.work;
  if (!run) return;
  if (run->guess) return continue_skip(desk, *run);
  Strategy strategy = work.settings.strategy;
  const std::vector<Rule> rules = all_values<Rule>();
  if (run->compares) strategy.rule = rules.at(desk.comparison.size());
  const OnCycle on_cycle =
      work.current == run->from || run->compares ? OnCycle::bland : work.settings.on_cycle;
  if (const auto next = Runner(work.history, strategy, {on_cycle, {}}).advance(work.current)) {
    arrive(desk, *next);
    desk.run = run;
  } else if (run->compares) {
    desk.comparison.push_back({strategy.rule, run->from, work.current});
    show_step(desk, run->from);
    if (desk.comparison.size() < rules.size()) desk.run = run;
  } else if (run->searches) {
    const auto node = next_in_search(desk);
    if (node) {
      arrive(desk, *node);
      desk.run = run;
    } else if (const SearchTree& tree = tree_on(desk); tree.incumbent) {
      show_step(desk, tree.nodes[*tree.incumbent].last.value());
    }
  }
}

void handle(Desk& desk, const action::WhatIf& what_if) {
  leave_search(desk);
  if (!take(desk, ChangeProblem{what_if.changes})) return;
  handle(desk, action::ShowTab{Tab::steps});
  if (what_if.by_rule) handle(desk, action::StartRun{});
}

void handle(Desk& desk, action::GoToOtherOptimum /*unused*/) {
  leave_search(desk);
  const State optimal = desk.work.state();
  const auto other = status_of(optimal) == Status::optimal ? other_optimum(optimal) : std::nullopt;
  if (!other) return;
  for (const Pivot& pivot : other->pivots) take(desk, pivot);
  handle(desk, action::ShowTab{Tab::steps});
}

void handle(Desk& desk, const action::RoundToVertex& round) {
  take(desk, round_to_basis(*desk.work.history[desk.work.current].form, round.point));
  handle(desk, action::ShowTab{Tab::steps});
  handle(desk, action::StartRun{});
}

void handle(Desk& desk, action::StopRun /*unused*/) { desk.run.reset(); }

}  // namespace pivotlab::gui
