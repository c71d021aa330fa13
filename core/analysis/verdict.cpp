#include "core/analysis/verdict.hpp"

#include <stdexcept>

#include "core/simplex/run.hpp"
#include "core/simplex/skip.hpp"

namespace pivotlab {
namespace {

// With the temporary variables at zero, the dictionary holds an equation g'x = negative with g >= 0.
Infeasible infeasibility_proof(const State& state) {
  const Dictionary& d = state.dictionary;
  Vector g(state.form->variable_count());
  const auto row = state.witness ? d.row_of(*state.witness) : std::nullopt;
  if (row) g[state.witness->index] = 1;
  for (const Column j : d.columns()) {
    const Rational cost = state.start == Start::big_m ? d.cost(j).part(Symbol::m()) : d.cost(j).plain();
    g[d.nonbasic(j).index] = -(row ? d.coefficient(*row, j) : cost);
  }
  return {state.form->stated_multipliers(g)};
}

Verdict read_verdict(const State& state, Status status) {
  if (status == Status::infeasible) return infeasibility_proof(state);
  const StandardForm& form = *state.form;
  const Dictionary& d = state.dictionary;
  if (status == Status::optimal) {
    return Optimal{stated_point(state), sign_of(form.problem().sense) * d.value().plain(),
                   stated_duals(state)};
  }
  const Column endless = d.column_of(state.witness.value()).value();
  return Unbounded{stated_point(state),
                   form.stated_direction(d.edge_direction(endless, form.variable_count()))};
}

/// Raises `aim` over the optimal face by Bland's rule, until it moves or cannot.
std::optional<OtherOptimum> search_face(const State& optimal, const std::vector<Variable>& on_face,
                                        const SymbolicVector& aim) {
  const StandardForm& form = *optimal.form;
  const Dictionary& first = optimal.dictionary;
  Dictionary d = first.with_objective(aim, 0);
  std::vector<Pivot> pivots;
  Strategy bland;
  bland.rule = Rule::bland;
  while (d.value().is_zero()) {
    std::vector<Column> candidates = possible_entering(d);
    std::erase_if(candidates, [&](Column j) {
      return first.column_of(d.nonbasic(j)) && !contains(on_face, d.nonbasic(j));
    });
    if (candidates.empty()) return std::nullopt;
    const Move move = choose_primal_pivot(d, candidates, bland);
    if (const auto* ray = std::get_if<Conclude>(&move)) {
      const Vector rates = d.edge_direction(d.column_of(ray->witness).value(), form.variable_count());
      return OtherOptimum{form.stated_point(moved(d.basic_solution(form.variable_count()), rates, 1)), pivots,
                          true};
    }
    pivots.push_back(std::get<Pivot>(move));
    d = d.pivot(d.row_of(pivots.back().leaving).value(), d.column_of(pivots.back().entering).value());
  }
  return OtherOptimum{form.stated_point(d.basic_solution(form.variable_count())), pivots, false};
}

}  // namespace

Vector stated_point(const State& state) {
  return state.form->stated_point(state.dictionary.basic_solution(state.form->variable_count()));
}

// y'A is the cost less the reduced cost.
Vector stated_duals(const State& state) {
  const StandardForm& form = *state.form;
  const Dictionary& d = state.dictionary;
  Vector g;
  for (const Symbolic& cost : form.system().costs) g.push_back(cost.plain());
  for (const Column j : d.columns()) g[d.nonbasic(j).index] -= d.cost(j).plain();
  return scaled(form.stated_multipliers(g), sign_of(form.problem().sense));
}

std::optional<Verdict> verdict_of(const State& state) {
  const Status status = status_of(state);
  if (status == Status::unfinished) return std::nullopt;
  Verdict verdict = read_verdict(state, status);
  if (!certifies(state.form->problem(), verdict))
    throw std::logic_error("a verdict failed its certificate check");
  return verdict;
}

// The point moves exactly when a nonbasic variable with zero cost does, except that the two halves of a free
// variable can rise together without moving it. So each nonbasic free variable is tried in each direction.
std::optional<OtherOptimum> other_optimum(const State& optimal) {
  const StandardForm& form = *optimal.form;
  const Dictionary& d = optimal.dictionary;
  std::vector<Variable> on_face;
  SymbolicVector sum(form.variable_count());
  for (const Column j : d.columns()) {
    if (!d.cost(j).is_zero()) continue;
    on_face.push_back(d.nonbasic(j));
    if (!form.is_half_of_free_variable(d.nonbasic(j))) sum[d.nonbasic(j).index] = 1;
  }
  if (on_face.empty()) return std::nullopt;
  if (auto other = search_face(optimal, on_face, sum)) return other;
  for (const Substitution& free : form.substitutions()) {
    if (!free.second || d.row_of(free.first) || d.row_of(*free.second)) continue;
    for (const int direction : {1, -1}) {
      SymbolicVector aim(form.variable_count());
      aim[free.first.index] = direction;
      aim[free.second->index] = -direction;
      if (auto other = search_face(optimal, on_face, aim)) return other;
    }
  }
  return std::nullopt;
}

State solved(Problem problem) {
  History history(std::make_shared<const StandardForm>(std::move(problem), Equalities::solve));
  Runner runner(history, {});
  return history.state(runner.run(skip_ahead(history, runner.run(History::root))));
}

Verdict solve(Problem problem) { return verdict_of(solved(std::move(problem))).value(); }

}  // namespace pivotlab
