#pragma once

#include <functional>

#include "core/simplex/rules.hpp"
#include "core/simplex/state.hpp"

namespace pivotlab {

enum class Method { primal, dual, revised };
template <>
struct Spelling<Method> {
  static constexpr std::array words = {"primal", "dual", "revised"};
};

/// When the lexicographic rule brings in its epsilons: before its first pivot, or when a variable is at zero.
enum class PerturbWhen { start, degenerate };
template <>
struct Spelling<PerturbWhen> {
  static constexpr std::array words = {"start", "degenerate"};
};

/// How the program chooses where the user does not.
struct Strategy {
  Method method = Method::primal;
  Rule rule = Rule::largest;
  Ties ties = Ties::subscript;
  Start start = Start::x0;
  EpsilonOrder epsilons = EpsilonOrder::ascending;
  PerturbWhen perturb = PerturbWhen::start;
  std::size_t refactorise_every = 10;  ///< Pivots between fresh factorisations in the revised method.
  friend bool operator==(const Strategy&, const Strategy&) = default;
};

/// What has to be done next, before any rule has chosen a variable.
enum class Task {
  done,
  begin_start,
  special_pivot,  ///< x0 enters on the most negative row.
  primal_pivot,
  dual_pivot,
  drive_out,  ///< x0 or an artificial variable has to leave the basis.
  restore_objective,
  drop_epsilons,
};

enum class Status { unfinished, optimal, infeasible, unbounded };
template <>
struct Spelling<Status> {
  static constexpr std::array words = {"unfinished", "optimal", "infeasible", "unbounded"};
};

Status status_of(const State& state);
Task next_task(const State& state, const Strategy& strategy);

/// Prices and takes the ratio test on one side. Its pivot is in that side's own terms.
using PivotChooser = std::function<Move(Side)>;

/// The move that the strategy makes here; nothing once the state has a verdict.
/// Without a `chooser`, pivots are read off the dictionary.
std::optional<Move> next_move(const State& state, const Strategy& strategy, const PivotChooser& chooser = {});

/// The pivot that the strategy makes of a variable chosen to enter or to leave, if its ratio test allows one.
std::optional<Pivot> complete_pivot(const State& state, Variable chosen, const Strategy& strategy);

/// Under Big-M an endless edge proves nothing while the artificial variables can still fall, so they come
/// first.
bool must_lower_penalty(const State& state);

/// The columns of `d`, which holds the state's basis, that a primal pivot may choose from.
template <PivotData Data>
std::vector<Column> entering_candidates(const State& state, const Data& d) {
  std::vector<Column> candidates = possible_entering(d);
  if (must_lower_penalty(state))
    std::erase_if(candidates, [&](Column j) { return d.cost(j).part(Symbol::m()).sign() <= 0; });
  return candidates;
}

inline std::vector<Column> entering_candidates(const State& state) {
  return entering_candidates(state, state.dictionary);
}

/// A primal pivot by the strategy's rule, or the conclusion that nothing leaves. x0 leaves first on a tie.
template <PivotData Data>
Move choose_primal_pivot(const Data& d, const std::vector<Column>& candidates, const Strategy& strategy) {
  const Column j = choose_entering(d, candidates, strategy.rule);
  const auto tightest = tightest_rows(d, j);
  if (tightest.empty()) return Conclude{d.nonbasic(j)};
  if (any_of(tightest, [&](Row i) { return d.basic(i) == StandardForm::auxiliary; })) {
    return Pivot{d.nonbasic(j), StandardForm::auxiliary};
  }
  return Pivot{d.nonbasic(j), d.basic(choose_leaving(d, j, tightest, strategy.rule, strategy.ties))};
}

}  // namespace pivotlab
