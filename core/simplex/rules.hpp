#pragma once

#include <tuple>

#include "core/simplex/candidates.hpp"
#include "core/support/spelling.hpp"

// A rule picks one of the candidates. Among equally good entering variables, the smallest subscript wins.

namespace pivotlab {

enum class Rule { largest, bland, lexicographic, greatest_improvement, steepest_edge };
template <>
struct Spelling<Rule> {
  static constexpr std::array words = {"largest", "bland", "lexicographic", "greatest-improvement",
                                       "steepest-edge"};
};

enum class Ties { subscript, top_row, largest_pivot };
template <>
struct Spelling<Ties> {
  static constexpr std::array words = {"subscript", "top-row", "largest-pivot"};
};

/// How much the objective gains from a full step; nothing where the step has no end.
template <PivotData Data>
std::optional<Symbolic> improvement(const Data& d, Column j) {
  const auto tightest = tightest_rows(d, j);
  if (tightest.empty()) return std::nullopt;
  return d.cost(j).without_epsilons() * (d.constant(tightest[0]) / -coefficient_of(d, tightest[0], j));
}

/// The squared length of the edge, over all variables, for a unit rise of the column's variable.
template <PivotData Data>
Rational squared_edge_length(const Data& d, Column j) {
  const Vector column = d.column(j);
  return 1 + dot(column, column);
}

/// The square of (cost / edge length), which needs no root. With M in the cost, its M part decides first.
template <PivotData Data>
Symbolic squared_steepness(const Data& d, Column j) {
  const Rational m = d.cost(j).part(Symbol::m());
  const Rational c = d.cost(j).plain();
  return (Symbolic(Symbol::m(), m * m) + c * c.abs()) / squared_edge_length(d, j);
}

/// What a rule ranks a column by; nothing ranks above every number. The lexicographic rule goes by the cost.
template <PivotData Data>
std::optional<Symbolic> merit_of(const Data& d, Column j, Rule rule) {
  if (rule == Rule::greatest_improvement) return improvement(d, j);
  return rule == Rule::bland ? 0 : rule == Rule::steepest_edge ? squared_steepness(d, j) : d.cost(j);
}

/// `candidates` is not empty.
template <PivotData Data>
Column choose_entering(const Data& d, std::vector<Column> candidates, Rule rule) {
  if constexpr (std::same_as<Data, Dictionary>) {
    if (rule == Rule::largest) candidates = d.shortlist_by_cost(std::move(candidates));
  }
  if (candidates.size() == 1) return candidates.front();
  return least_by(candidates, [&](Column j) {
    const auto merit = merit_of(d, j, rule);
    return std::tuple(merit.has_value(), -merit.value_or(0), d.nonbasic(j));
  });
}

/// `tightest` is not empty. Bland's rule ignores `ties`: its proof needs the smallest subscript.
template <PivotData Data>
Row choose_leaving(const Data& d, Column entering, const std::vector<Row>& tightest, Rule rule, Ties ties) {
  if (rule == Rule::bland) ties = Ties::subscript;
  if (ties == Ties::top_row) return tightest.front();
  return least_by(tightest, [&](Row i) {
    return std::pair(ties == Ties::largest_pivot ? coefficient_of(d, i, entering) : 0, d.basic(i));
  });
}

}  // namespace pivotlab
