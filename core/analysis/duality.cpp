#include "core/analysis/duality.hpp"

#include "core/analysis/verdict.hpp"

namespace pivotlab {
namespace {

void add_row(Problem& problem, std::string name, Terms terms, Relation relation, const Rational& rhs) {
  while (problem.find_constraint(name)) name += '\'';
  problem.constraints.push_back({std::move(name), std::move(terms), relation, rhs, {}, {}});
}

ComplementaryPair pair_of(const Rational& level, const Interval& limits, const Rational& partner, int sense) {
  ComplementaryPair pair{level, limits, partner, true, {}, {}};
  const int side = sense * partner.sign();
  pair.partner_is_feasible = side == 0 || limits.end(side).has_value();
  const bool upper_is_nearer =
      limits.upper && (!limits.lower || (*limits.upper - level).abs() < (level - *limits.lower).abs());
  const int used = side != 0 && pair.partner_is_feasible ? side : upper_is_nearer ? 1 : -1;
  pair.slack = used * (limits.end(used).value_or(0) - level);
  pair.product = pair.slack * partner * sense * used;
  return pair;
}

template <class Predicate>
bool holds_for_all(const Complementarity& pairs, Predicate predicate) {
  return all_of(pairs.rows, predicate) && all_of(pairs.variables, predicate);
}

/// The directions in which a quantity can move from `level`.
Interval room_to_move(const Interval& limits, const Rational& level) {
  return {limits.lower == level ? std::optional(Rational()) : std::nullopt,
          limits.upper == level ? std::optional(Rational()) : std::nullopt};
}

}  // namespace

Problem with_plain_rows(Problem problem) {
  for (const auto i : up_to(problem.constraints.size())) {
    const Constraint row = problem.constraints[i];
    if (!row.width) continue;
    problem.constraints[i].width.reset();
    const bool is_lower = row.relation == Relation::at_most;
    add_row(problem, row.name + (is_lower ? "_low" : "_high"), row.terms, mirrored(row.relation),
            row.limits().end(is_lower ? -1 : 1).value());
  }
  for (const auto j : up_to(problem.variables.size())) {
    auto& [name, cost, bounds, is_integer] = problem.variables[j];
    const Interval sign = bounds.lower == Rational()   ? Interval::non_negative()
                          : bounds.upper == Rational() ? Interval::non_positive()
                                                       : Interval();
    if (bounds.lower && !sign.lower)
      add_row(problem, name + "_low", {{j, 1}}, Relation::at_least, *bounds.lower);
    if (bounds.upper && !sign.upper)
      add_row(problem, name + "_high", {{j, 1}}, Relation::at_most, *bounds.upper);
    bounds = sign;
  }
  return problem;
}

Problem dual_problem(const Problem& problem) {
  Problem primal = with_plain_rows(problem);
  // A problem needs a variable, so one without rows is given the row 0 <= 0.
  if (primal.constraints.empty()) add_row(primal, "c1", {}, Relation::at_most, 0);
  std::string stem = "y";
  for (const char* other : {"x", "u", "v", "p"}) {
    if (any_of(primal.variables, [&](const auto& variable) { return NameParts(variable.name).stem == stem; }))
      stem = other;
  }
  Problem dual;
  dual.title = problem.title.empty() ? "" : "Dual of: " + problem.title;
  dual.sense = opposite(primal.sense);
  dual.constant = primal.constant;
  const Relation natural_row = primal.sense == Sense::maximise ? Relation::at_most : Relation::at_least;
  for (const auto& variable : primal.variables) {
    const Relation relation = variable.bounds.is_free() ? Relation::equal
                              : variable.bounds.lower   ? mirrored(natural_row)
                                                        : natural_row;
    dual.constraints.push_back({variable.name, {}, relation, variable.cost, {}, {}});
  }
  for (const auto i : up_to(primal.constraints.size())) {
    const Constraint& row = primal.constraints[i];
    const Interval sign = row.relation == Relation::equal ? Interval()
                          : row.relation == natural_row   ? Interval::non_negative()
                                                          : Interval::non_positive();
    dual.variables.push_back({stem + std::to_string(i + 1), row.rhs, sign});
    for (const Term& term : row.terms) dual.constraints[term.index].terms.push_back({i, term.coefficient});
  }
  return dual;
}

bool Complementarity::primal_feasible() const {
  return holds_for_all(*this, [](const ComplementaryPair& pair) { return pair.is_feasible(); });
}

bool Complementarity::dual_feasible() const {
  return holds_for_all(*this, [](const ComplementaryPair& pair) { return pair.partner_is_feasible; });
}

bool Complementarity::complementary() const {
  return holds_for_all(*this, [](const ComplementaryPair& pair) { return pair.product.is_zero(); });
}

Rational Complementarity::gap() const {
  Rational sum;
  for (const auto* pairs : {&rows, &variables}) {
    for (const ComplementaryPair& pair : *pairs) sum += pair.product;
  }
  return sum;
}

Complementarity complementarity(const Problem& problem, const Vector& x, const Vector& y) {
  const int sense = sign_of(problem.sense);
  const Vector reduced = reduced_costs(problem, y);
  Complementarity result;
  for (const auto i : up_to(y.size()))
    result.rows.push_back(
        pair_of(dot(problem.constraints[i].terms, x), problem.constraints[i].limits(), y[i], sense));
  for (const auto j : up_to(x.size()))
    result.variables.push_back(pair_of(x[j], problem.variables[j].bounds, reduced[j], sense));
  result.primal_value = problem.objective_at(x);
  result.dual_value = result.primal_value + sense * result.gap();
  return result;
}

// Only the tight rows and bounds restrict a small move. Over that cone the best gain is zero or unbounded.
Verdict judge_point(const Problem& problem, const Vector& x) {
  Problem cone = problem;
  for (const auto j : up_to(x.size()))
    cone.variables[j].bounds = room_to_move(problem.variables[j].bounds, x[j]);
  for (Constraint& row : cone.constraints) {
    const Interval room = room_to_move(row.limits(), dot(row.terms, x));
    const Relation relation = room.lower && room.upper ? Relation::equal
                              : room.lower             ? Relation::at_least
                                                       : Relation::at_most;
    row = {row.name, room.is_free() ? Terms() : row.terms, relation, room.is_free() ? 1 : 0, {}, {}};
  }
  return solve(std::move(cone));
}

}  // namespace pivotlab
