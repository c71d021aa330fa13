#include "core/analysis/lagrangian.hpp"

#include "core/analysis/verdict.hpp"

namespace pivotlab {
namespace {

/// 1 for the row's upper side and -1 for its lower side: the one that this multiplier prices.
int side_priced(const Problem& problem, std::size_t row, const Rational& multiplier) {
  if (!multiplier.is_zero()) return sign_of(problem.sense) * multiplier.sign();
  return problem.constraints[row].relation == Relation::at_least ? -1 : 1;
}

/// A multiplier for `row` at which the bound is finite, if there is one.
std::optional<Rational> finite_multiplier(const Problem& problem, Multipliers others, std::size_t row,
                                          const Interval& range) {
  if (is<Optimal>(solve(relaxed_problem(problem, others)))) return others.at(row);
  // Keep the row, with a right-hand side that some point meets: its shadow price then serves.
  others.erase(row);
  Problem kept = relaxed_problem(problem, others);
  const std::size_t at = kept.find_constraint(problem.constraints[row].name).value();
  Problem without = kept;
  without.constraints.erase(without.constraints.begin() + static_cast<std::ptrdiff_t>(at));
  const Verdict rest = solve(without);
  if (is<Infeasible>(rest)) return std::nullopt;
  Constraint& limit = kept.constraints[at];
  limit.rhs =
      dot(limit.terms, is<Optimal>(rest) ? std::get<Optimal>(rest).point : std::get<Unbounded>(rest).point);
  limit.width.reset();
  if (!range.is_free())
    limit.relation = range.lower.has_value() == (problem.sense == Sense::maximise) ? Relation::at_most
                                                                                   : Relation::at_least;
  const Verdict verdict = solve(std::move(kept));
  return is<Optimal>(verdict) ? std::optional(std::get<Optimal>(verdict).duals[at]) : std::nullopt;
}

void confine(Curve& curve, const Interval& range) {
  const Curve::Piece at_zero =
      curve.pieces[position_if(curve.pieces, [](const auto& p) { return p.steps.contains(0); }).value_or(0)];
  for (Curve::Piece& piece : curve.pieces) {
    if (range.lower && piece.steps.lower < range.lower) piece.steps.lower = range.lower;
    if (range.upper && (!piece.steps.upper || piece.steps.upper > range.upper))
      piece.steps.upper = range.upper;
  }
  std::erase_if(curve.pieces, [&](const auto& p) {
    return p.steps.is_empty() || (p.steps.lower == Rational() && p.steps.upper == Rational());
  });
  if (curve.pieces.empty())
    curve.pieces.push_back({{Rational(), Rational()}, at_zero.intercept, at_zero.slope, {}});
}

}  // namespace

Interval multiplier_range(const Problem& problem, std::size_t row) {
  const Interval limits = problem.constraints[row].limits();
  if (limits.lower && limits.upper) return {};
  return limits.end(sign_of(problem.sense)) ? Interval::non_negative() : Interval::non_positive();
}

Problem relaxed_problem(const Problem& problem, const Multipliers& multipliers) {
  Problem relaxed = problem;
  relaxed.title.clear();
  for (auto entry = multipliers.rbegin(); entry != multipliers.rend(); ++entry) {
    const auto& [row, multiplier] = *entry;
    const Constraint& constraint = problem.constraints[row];
    relaxed.constant += multiplier * constraint.limits().end(side_priced(problem, row, multiplier)).value();
    for (const Term& term : constraint.terms)
      relaxed.variables[term.index].cost -= multiplier * term.coefficient;
    relaxed.constraints.erase(relaxed.constraints.begin() + static_cast<std::ptrdiff_t>(row));
  }
  return relaxed;
}

std::optional<Multipliers> best_multipliers(const Problem& problem, Multipliers multipliers) {
  const Verdict verdict = solve(problem);
  if (!is<Optimal>(verdict)) return std::nullopt;
  for (auto& [row, multiplier] : multipliers) multiplier = std::get<Optimal>(verdict).duals[row];
  return multipliers;
}

Interval plotted_range(const Problem& problem, const Multipliers& multipliers, std::size_t row) {
  if (!problem.constraints[row].width) return multiplier_range(problem, row);
  return side_priced(problem, row, multipliers.at(row)) == sign_of(problem.sense) ? Interval::non_negative()
                                                                                  : Interval::non_positive();
}

std::optional<Curve> bound_curve(const Problem& problem, const Multipliers& multipliers, std::size_t row) {
  const Constraint& constraint = problem.constraints[row];
  const int side = side_priced(problem, row, multipliers.at(row));
  const Interval range = plotted_range(problem, multipliers, row);
  const auto start = finite_multiplier(problem, multipliers, row, range);
  if (!start) return std::nullopt;

  Multipliers at_start = multipliers;
  at_start[row] = *start;
  const Direction direction{Direction::Data::costs,
                            scaled(dense(constraint.terms, problem.variables.size()), -1)};
  Curve curve = parametric_curve(solved(relaxed_problem(problem, at_start)), direction);
  for (Curve::Piece& piece : curve.pieces) {
    piece.slope += constraint.limits().end(side).value();
    piece.basis.clear();
  }
  curve = curve.shifted(*start);
  confine(curve, range);
  return curve;
}

}  // namespace pivotlab
