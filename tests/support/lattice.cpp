#include "tests/support/lattice.hpp"

namespace pivotlab::test {

Problem random_integer_problem(Random& random) {
  const auto number = [&](int least, int most) {
    return Rational(random.between(least, most), random.pick<int>({1, 1, 1, 2, 3}));
  };
  Problem problem;
  problem.sense = random.one_in(2) ? Sense::maximise : Sense::minimise;
  problem.constant = random.one_in(3) ? number(-3, 3) : 0;
  const auto add_row = [&](const Terms& terms, Relation relation, const Rational& rhs) {
    problem.constraints.push_back(
        {default_row_name(problem.constraints.size()), terms, relation, rhs, {}, {}});
  };
  for (const auto j : up_to(2 + random.below(2))) {
    const auto bounds = random.pick<Interval>({Interval::non_negative(),
                                               Interval::non_negative(),
                                               {},
                                               Interval::non_positive(),
                                               {Rational(-3, 2), Rational(7, 3)},
                                               {Rational(0), Rational(1)}});
    problem.variables.push_back({"x" + std::to_string(j + 1), number(-5, 5), bounds, true});
    if (!bounds.upper) add_row({{j, 2}}, Relation::at_most, random.between(3, 10));
    if (!bounds.lower) add_row({{j, 2}}, Relation::at_least, -random.between(3, 10));
  }
  for (auto rows = 1 + random.below(3); rows > 0; --rows) {
    const auto relation = random.pick<Relation>(
        {Relation::at_most, Relation::at_most, Relation::at_most, Relation::at_least, Relation::equal});
    add_row(sparse(mapped(problem.variables, [&](const DecisionVariable&) { return number(-4, 6); })),
            relation, relation == Relation::at_most ? number(-1, 12) : number(-6, 3));
  }
  return problem;
}

std::vector<Vector> integer_points(const Problem& problem, int reach) {
  std::vector<Vector> points;
  Vector x(problem.variables.size(), -reach);
  for (std::size_t j = 0; j < x.size();) {
    if (all_of(up_to(x.size()), [&](std::size_t k) { return problem.variables[k].bounds.contains(x[k]); }) &&
        all_of(problem.constraints,
               [&](const Constraint& row) { return row.limits().contains(dot(row.terms, x)); }))
      points.push_back(x);
    for (j = 0; j < x.size() && (x[j] += 1) > reach; ++j) x[j] = -reach;
  }
  return points;
}

std::optional<Rational> best_among(const Problem& problem, const std::vector<Vector>& points) {
  if (points.empty()) return std::nullopt;
  return problem.objective_at(
      least_by(points, [&](const Vector& x) { return problem.objective_at(x) * -sign_of(problem.sense); }));
}

}  // namespace pivotlab::test
