#include "core/analysis/verdict.hpp"
#include "core/formats/text/reader.hpp"
#include "core/homework/diagnosis.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/guidance.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

Text negatives(const Dictionary& d, const Names& names) {
  return values_text(d, negative_variables(d), names);
}

Text other_direction(const State& state, const Names& names) {
  const ShownObjective shown = names.shown_objective(state.start);
  const bool maximises = shown.sense == Sense::maximise;
  return say<s::other_direction>(words(maximises ? s::to_minimise : s::to_maximise), shown.name,
                                 words(maximises ? s::maximised : s::minimised));
}

Judgement judge_primal(const State& state, Row i, Column j, const Names& names) {
  const Dictionary& d = state.dictionary;
  const Text entering = names(d.nonbasic(j));
  const Text leaving = names(d.basic(i));
  // At an optimum, a zero cost leads to another optimal basis.
  if (d.cost(j).sign() < 0 || (d.cost(j).is_zero() && !is_dual_feasible(d))) {
    const int sign = names.shown_objective(state.start).entry_sign;
    const Text why = say<s::not_improving>(entering, d.cost(j) * sign, sign_word(sign));
    const bool is_best_the_other_way = d.cost(j).sign() < 0 && !is_dual_feasible(d) &&
                                       all_of(d.columns(), [&](Column k) { return d.cost(k) >= d.cost(j); });
    return is_best_the_other_way ? Mistake{Slip::max_for_min, sentences({why, other_direction(state, names)})}
                                 : Mistake{Slip::not_improving, why};
  }
  if (d.coefficient(i, j).sign() >= 0) {
    return Mistake{
        Slip::no_limit,
        say<s::row_sets_no_limit>(leaving, entering, sign_word(names.notation().shows_tableau() ? 1 : -1))};
  }
  const RatioTest test = ratio_test(d, j);
  if (test.is_tightest(i)) return std::nullopt;
  const Ratio& least = test.tightest.front();
  const Symbolic ratio = d.constant(i) / -d.coefficient(i, j);
  const Symbolic value = d.constant(least.row) + ratio * least.coefficient;
  const Text tightest = names(d.basic(least.row));
  const Text bare = say<s::ratio_not_least_bare>(leaving, ratio, entering);
  if (least.limit.is_zero())
    return Mistake{Slip::zero_ratio_skipped, say<s::zero_ratio_skipped>(tightest, entering, ratio, value),
                   bare};
  return Mistake{Slip::ratio_not_least, say<s::ratio_not_least>(leaving, ratio, entering, tightest, value),
                 bare};
}

Judgement judge_dual(const Dictionary& d, Row i, Column j, const Names& names) {
  const Text entering = names(d.nonbasic(j));
  if (d.constant(i).sign() >= 0)
    return Mistake{Slip::not_negative, say<s::dual_not_negative>(names(d.basic(i)))};
  if (d.coefficient(i, j).sign() <= 0)
    return Mistake{Slip::no_limit, say<s::dual_cannot_raise>(entering, names(d.basic(i)))};
  const RatioTest test = dual_ratio_test(d, i);
  if (test.is_tightest(Row{j.index})) return std::nullopt;
  const Ratio& least = test.tightest.front();
  const Symbolic ratio = -d.cost(j) / d.coefficient(i, j);
  return Mistake{least.limit.is_zero() ? Slip::zero_ratio_skipped : Slip::ratio_not_least,
                 say<s::dual_not_least>(entering, ratio, names(d.nonbasic(Column{least.row.index}))),
                 say<s::dual_not_least_bare>(entering, ratio)};
}

/// Whether the rule could choose this pivot of `d`, were the subscripts another way round.
bool follows_rule(const Dictionary& d, const std::vector<Column>& candidates, Row i, Column j,
                  const Strategy& strategy) {
  if (candidates.empty()) return true;
  const Column best = choose_entering(d, candidates, strategy.rule);
  if (strategy.rule != Rule::bland) return merit_of(d, j, strategy.rule) == merit_of(d, best, strategy.rule);
  return j == best && (d.basic(i) == StandardForm::auxiliary ||
                       i == choose_leaving(d, j, tightest_rows(d, j), Rule::bland, strategy.ties));
}

Judgement judge_pivot(const State& state, const Pivot& pivot, const std::optional<Strategy>& fixed,
                      const Names& names) {
  const Dictionary& d = state.dictionary;
  const Row i = d.row_of(pivot.leaving).value();
  const Column j = d.column_of(pivot.entering).value();
  State plain = state;
  plain.perturbation.reset();
  const Task task = next_task(plain, {});
  const bool removes_temporary = state.form->is_temporary(pivot.leaving) &&
                                 !state.form->is_temporary(pivot.entering) && !d.coefficient(i, j).is_zero();
  if (removes_temporary && (!state.start || d.constant(i).plain().is_zero())) return std::nullopt;
  if (!state.start && state.temporary_row())
    return Mistake{Slip::wrong_phase, say<s::needs_artificials_gone>()};
  if (task == Task::special_pivot) {
    if (pivot.entering == StandardForm::auxiliary && is_feasible(d.pivot(i, j))) return std::nullopt;
    return Mistake{Slip::wrong_phase, say<s::special_first>(names(StandardForm::auxiliary)),
                   say<s::special_first_bare>()};
  }
  const bool is_primal = is_feasible(d);
  if (!is_primal && !is_dual_feasible(d))
    return Mistake{Slip::wrong_phase, say<s::needs_phase_one>(negatives(d, names))};
  if (is_primal && state.start && task != Task::primal_pivot && task != Task::done && d.cost(j).sign() <= 0) {
    return Mistake{Slip::wrong_phase, say<s::phase_one_is_over>()};
  }
  if (auto mistake = is_primal ? judge_primal(state, i, j, names) : judge_dual(d, i, j, names))
    return mistake;
  if (!fixed || (is_primal ? follows_rule(d, entering_candidates(state), i, j, *fixed)
                           : follows_rule(d.dual(), possible_entering(d.dual()), Row{j.index},
                                          Column{i.index}, *fixed))) {
    return std::nullopt;
  }
  return Mistake{Slip::against_rule, say<s::against_rule>(rule_name(fixed->rule))};
}

Mistake why_no_verdict(const State& state, Status declared, const Names& names) {
  const Dictionary& d = state.dictionary;
  if (declared == Status::infeasible) {
    const bool has_point = is_feasible(d) && temporaries_are_zero(state);
    return {has_point ? Slip::wrong_verdict : Slip::stopped_early,
            has_point ? say<s::point_is_feasible>() : say<s::not_shown_infeasible>()};
  }
  if (!is_feasible(d)) return {Slip::stopped_early, say<s::not_feasible_yet>(negatives(d, names))};
  if (!temporaries_are_zero(state) || (state.start && state.start != Start::big_m))
    return {Slip::stopped_early, say<s::only_auxiliary>()};
  if (declared == Status::unbounded)
    return {Slip::wrong_verdict, is_dual_feasible(d) ? say<s::nothing_improves>() : say<s::all_limited>()};
  if (is_dual_feasible(d)) return {Slip::stopped_early, say<s::only_auxiliary>()};
  const Text why = say<s::stopped_early>(together(names(nonbasic_at(d, possible_entering(d)))));
  const bool is_optimal_the_other_way = all_of(d.columns(), [&](Column j) { return d.cost(j).sign() >= 0; });
  return is_optimal_the_other_way
             ? Mistake{Slip::max_for_min, sentences({why, other_direction(state, names)})}
             : Mistake{Slip::stopped_early, why};
}

}  // namespace

Judgement judge_move(const State& state, const Move& move, const std::optional<Strategy>& fixed,
                     const Names& names) {
  const Dictionary& d = state.dictionary;
  const auto* pivot = std::get_if<Pivot>(&move);
  if (pivot != nullptr && d.row_of(pivot->leaving) && d.column_of(pivot->entering))
    return judge_pivot(state, *pivot, fixed, names);
  if (is<JumpToBasis>(move) || changes_problem(move))
    return Mistake{Slip::skipped_steps, say<s::skipped_steps>()};
  if (is<RestoreObjective>(move) && state.start && (state.temporary_row() || !is_feasible(d))) {
    return Mistake{Slip::stopped_early,
                   say<s::phase_one_not_over>(state.start == Start::x0 ? names(StandardForm::auxiliary)
                                                                       : words("artificial variable"))};
  }
  const auto outcome = try_move(state, move);
  if (const auto* refusal = std::get_if<Refusal>(&outcome))
    return Mistake{Slip::wrong_phase, explain_refusal(*refusal, names)};
  if (is<BeginStart>(move) && fixed && fixed->method == Method::dual &&
      next_task(state, *fixed) == Task::dual_pivot) {
    return Mistake{Slip::against_rule, say<s::against_method>()};
  }
  return std::nullopt;
}

Start start_for(const State& state, const Strategy& strategy) {
  return state.temporary_row() && !uses_artificials(strategy.start) ? Start::artificial : strategy.start;
}

Judgement judge_terms(const State& state, const Move& move, const Assignment& assignment,
                      const Strategy& strategy, const Names& names) {
  if ((!assignment.fixes_method && !assignment.fixes_start) || state.start) return std::nullopt;
  State plain = state;
  plain.perturbation.reset();
  plain.continues_dual = false;
  const Task task = next_task(plain, strategy);
  const Start wanted = start_for(state, strategy);
  const auto* begin = std::get_if<BeginStart>(&move);
  if (begin != nullptr && task == Task::dual_pivot)
    return Mistake{Slip::against_terms, say<s::against_method>()};
  if (task != Task::begin_start) return std::nullopt;
  // A method alone leaves the start free, as long as the start's pivots are of the same kind.
  const bool is_other_start =
      begin != nullptr && (assignment.fixes_start ? begin->start != wanted
                                                  : (begin->start == Start::dual) != (wanted == Start::dual));
  if (!is_other_start && !is<Pivot>(move)) return std::nullopt;
  return Mistake{Slip::against_terms, assignment.fixes_start || wanted == Start::dual
                                          ? say<s::against_start>(start_name(wanted, names))
                                          : say<s::against_primal>()};
}

std::optional<std::vector<Move>> moves_to_verdict(const State& state, Status status) {
  State at = state;
  std::vector<Move> moves;
  const auto take = [&](const Move& move) {
    at = std::get<State>(try_move(at, move));
    moves.push_back(move);
  };
  if (at.perturbation) take(DropEpsilons{});
  while (status == Status::optimal && at.start == Start::big_m && is_feasible(at.dictionary) &&
         temporaries_are_zero(at) && next_task(at, {}) != Task::primal_pivot && !at.witness) {
    take(next_move(at, {}).value());
  }
  if (status_of(at) == status) return moves;
  for (const auto* variables : {&at.dictionary.nonbasic(), &at.dictionary.basic()}) {
    for (const Variable variable : *variables) {
      const auto outcome = try_move(at, Conclude{variable});
      if (!is<State>(outcome) || status_of(std::get<State>(outcome)) != status) continue;
      moves.emplace_back(Conclude{variable});
      return moves;
    }
  }
  return std::nullopt;
}

std::vector<std::size_t> declared_variables(const Problem& problem) {
  std::vector<std::size_t> variables;
  for (const auto j : up_to(problem.variables.size())) {
    if (!any_of(problem.constraints, [&](const Constraint& row) { return row.basic == j; }))
      variables.push_back(j);
  }
  return variables;
}

Judgement judge_declaration(const State& state, const Declaration& declaration, const Names& names) {
  if (!moves_to_verdict(state, declaration.status)) {
    Mistake mistake = why_no_verdict(state, declaration.status, names);
    mistake.bare = words(declaration.status == Status::optimal     ? s::what_shows_optimal
                         : declaration.status == Status::unbounded ? s::what_shows_unbounded
                                                                   : s::what_shows_infeasible);
    return mistake;
  }
  if (declaration.status != Status::optimal) return std::nullopt;

  const Problem& problem = state.form->problem();
  const Vector right = stated_point(state);
  const std::vector<std::size_t> asked = declared_variables(problem);
  const Rational value = read_number(declaration.value);
  const Vector typed =
      read_values(declaration.point, mapped(asked, [&](std::size_t j) { return problem.variables[j].name; }));
  if (const Rational optimum = problem.objective_at(right); value != optimum) {
    if (is_rounding(declaration.value, value, optimum)) return Mistake{Slip::rounded, say<s::is_rounded>()};
    const ShownObjective shown = names.shown_objective({});
    if (value == -optimum && (shown.sense != problem.sense || names.notation().style == Style::bertsimas)) {
      return Mistake{Slip::max_for_min,
                     say<s::value_negated>(with_sign(-1, names.objective()), names.objective()),
                     say<s::value_wrong_bare>(names.objective())};
    }
    return Mistake{Slip::wrong_solution, say<s::value_wrong>()};
  }
  // Any optimal point will do.
  Vector point(right.size());
  for (const auto k : up_to(asked.size())) point[asked[k]] = typed[k];
  for (const Constraint& row : problem.constraints) {
    if (row.basic) point[*row.basic] = row.rhs - dot(row.terms, point);
  }
  if (is_feasible(problem, point) && problem.objective_at(point) == value) return std::nullopt;
  const auto wrong = position_if(asked, [&](std::size_t j) {
    return point[j] != right[j] && !is_rounding(declaration.point, point[j], right[j]);
  });
  if (!wrong) return Mistake{Slip::rounded, say<s::is_rounded>()};
  const std::size_t j = asked[*wrong];
  return Mistake{Slip::wrong_solution, say<s::point_wrong>(names.stated_variable(j), point[j])};
}

}  // namespace pivotlab
