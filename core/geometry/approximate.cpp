#include <cmath>

#include "core/analysis/verdict.hpp"
#include "core/geometry/inequality_form.hpp"
#include "core/simplex/strategy.hpp"

namespace pivotlab {
namespace {

constexpr std::size_t most_dimensions = 20;
constexpr std::size_t most_rows = 100;

/// The columns that make up u: of a free variable one half only, and none if a half is basic.
std::vector<Column> coordinates(const StandardForm& form) {
  const Dictionary& d = form.dictionary();
  std::vector<Column> columns;
  for (const Column j : d.columns()) {
    const Variable variable = d.nonbasic(j);
    const Substitution& s = form.substitutions()[form.role(variable).origin];
    if (!s.second || (variable == s.first && !d.row_of(*s.second))) columns.push_back(j);
  }
  return columns;
}

/// maximise c'u subject to G u <= h, exactly.
Problem over_coordinates(const StandardForm& form, const std::vector<Column>& columns) {
  const Dictionary& d = form.dictionary();
  Problem problem;
  const auto add_row = [&](Terms terms, const Rational& limit) {
    if (!terms.empty())
      problem.constraints.push_back({"", std::move(terms), Relation::at_most, limit, {}, {}});
  };
  for (const auto k : up_to(columns.size())) {
    problem.variables.push_back({"", d.cost(columns[k]).plain(), {}});
    if (!form.is_half_of_free_variable(d.nonbasic(columns[k]))) add_row({{k, -1}}, 0);
  }
  for (const Row i : d.rows()) {
    if (!form.is_half_of_free_variable(d.basic(i)))
      add_row(sparse(mapped(columns, [&](Column j) { return -d.coefficient(i, j); })), d.constant(i).plain());
  }
  return problem;
}

bool has_interior(Problem problem) {
  for (auto& variable : problem.variables) variable.cost = 0;
  for (Constraint& row : problem.constraints) row.terms.push_back({problem.variables.size(), 1});
  problem.variables.push_back({"", 1, {Rational(), Rational(1)}});
  return std::get<Optimal>(solve(std::move(problem))).value.sign() > 0;
}

/// The extent of the region along each coordinate. Where it is open, a row closes it well beyond an optimum.
std::vector<std::pair<Rational, Rational>> close_with_box(Problem& problem) {
  const Vector optimum = std::get<Optimal>(solve(problem)).point;
  Rational reach = 2;
  for (const Rational& x : optimum) reach = std::max(reach, x.abs());
  std::vector<std::pair<Rational, Rational>> box;
  for (const auto k : up_to(optimum.size())) {
    const auto end = [&](int side) {
      Problem along = problem;
      for (const auto j : up_to(optimum.size())) along.variables[j].cost = j == k ? side : 0;
      const Verdict verdict = solve(std::move(along));
      if (is<Optimal>(verdict)) return side * std::get<Optimal>(verdict).value;
      problem.constraints.push_back(
          {"", {{k, side}}, Relation::at_most, side * optimum[k] + 2 * reach, {}, {}});
      return optimum[k] + reach * 2 * side;
    };
    const Rational low = end(-1);
    box.emplace_back(low, end(1));
  }
  return box;
}

InequalityForm scaled_form(const StandardForm& form, const std::vector<Column>& columns, Problem problem) {
  const auto box = close_with_box(problem);
  const Vector centre = mapped(box, [](const auto& ends) { return (ends.first + ends.second) / 2; });
  const Vector halves = mapped(box, [](const auto& ends) { return (ends.second - ends.first) / 2; });
  const auto in_box = [&](const Vector& row) {
    return floats_of(mapped(up_to(row.size()), [&](std::size_t k) { return row[k] * halves[k]; }));
  };
  InequalityForm result;
  for (const Constraint& row : problem.constraints) {
    const Floats entries = in_box(dense(row.terms, columns.size()));
    const double length = std::sqrt(dot(entries, entries));
    result.rows.push_back(moved(Floats(entries.size()), entries, 1 / length));
    result.limits.push_back((row.rhs - dot(row.terms, centre)).to_double() / length);
  }
  result.costs = in_box(problem.costs());
  Vector origin = form.stated_point(form.dictionary().basic_solution(form.variable_count()));
  for (const auto k : up_to(columns.size())) {
    const Vector direction =
        form.stated_direction(form.dictionary().edge_direction(columns[k], form.variable_count()));
    origin = moved(std::move(origin), direction, centre[k]);
    result.directions.push_back(floats_of(scaled(direction, halves[k])));
  }
  result.origin = floats_of(origin);
  result.stated_costs = floats_of(form.problem().costs());
  result.stated_constant = form.problem().constant.to_double();
  return result;
}

}  // namespace

double dot(const Floats& a, const Floats& b) {
  double sum = 0;
  for (const auto k : up_to(a.size())) sum += a[k] * b[k];
  return sum;
}

Floats moved(Floats point, const Floats& direction, double step) {
  for (const auto k : up_to(point.size())) point[k] += step * direction[k];
  return point;
}

Floats InequalityForm::stated_direction(const Floats& u) const {
  Floats x(origin.size());
  for (const auto k : up_to(u.size())) x = moved(std::move(x), directions[k], u[k]);
  return x;
}

Iterate InequalityForm::iterate_at(const Floats& u, double gap) const {
  const Floats x = moved(origin, stated_direction(u), 1);
  return {x, stated_constant + dot(stated_costs, x), gap,
          all_of(up_to(rows.size()), [&](std::size_t i) { return dot(rows[i], u) <= limits[i]; })};
}

std::variant<ApproximateRun, Obstacle> approximate(const StandardForm& form, Approximation method) {
  const std::vector<Column> columns = coordinates(form);
  if (columns.size() > most_dimensions || form.equations().size() > most_rows) return Obstacle::too_large;
  const Status status = status_of(solved(form.problem()));
  if (status != Status::optimal)
    return status == Status::infeasible ? Obstacle::infeasible : Obstacle::unbounded;
  const Problem problem = over_coordinates(form, columns);
  if (columns.empty() || !has_interior(problem)) return Obstacle::no_interior;
  const InequalityForm scaled_problem = scaled_form(form, columns, problem);
  const auto is_finite = [](const Floats& numbers) { return std::isfinite(dot(numbers, numbers)); };
  if (!is_finite(scaled_problem.limits) || !is_finite(scaled_problem.costs) ||
      !is_finite(scaled_problem.origin) || !all_of(scaled_problem.rows, is_finite) ||
      !all_of(scaled_problem.directions, is_finite)) {
    return Obstacle::too_large;
  }
  return method == Approximation::ellipsoid ? ellipsoid(scaled_problem) : interior_point(scaled_problem);
}

JumpToBasis round_to_basis(const StandardForm& form, const Floats& point) {
  constexpr double first = std::numeric_limits<double>::max();
  Floats values(form.variable_count());
  Floats priority(form.variable_count());
  for (const auto j : up_to(point.size())) {
    const Substitution& s = form.substitutions()[j];
    priority[s.first.index] = values[s.first.index] = s.sign * (point[j] - s.offset.to_double());
    if (s.second) priority[(point[j] < 0 ? *s.second : s.first).index] = first;
  }
  for (const Equation& e : form.equations()) {
    double rest = e.rhs.to_double();
    for (const Term& term : e.terms) rest -= term.coefficient.to_double() * values[term.index];
    if (e.slack_sign != 0) priority[e.basic.index] = e.slack_sign * rest;
  }
  Dictionary d = form.dictionary();
  std::vector<Variable> order = d.basic();
  append(order, d.nonbasic());
  std::stable_sort(order.begin(), order.end(),
                   [&](Variable a, Variable b) { return priority[a.index] > priority[b.index]; });
  std::vector<Variable> settled;
  for (const Variable variable : order) {
    const auto j = d.column_of(variable);
    const auto i = j ? position_if(d.rows(),
                                   [&](Row r) {
                                     return !d.coefficient(r, *j).is_zero() && !contains(settled, d.basic(r));
                                   })
                     : std::nullopt;
    if (i) d = d.pivot(Row{*i}, *j);
    if (d.row_of(variable)) settled.push_back(variable);
  }
  return {d.basic()};
}

Floats floats_of(const Vector& x) {
  return mapped(x, [](const Rational& number) { return number.to_double(); });
}

}  // namespace pivotlab
