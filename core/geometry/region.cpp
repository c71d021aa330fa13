#include "core/geometry/region.hpp"

namespace pivotlab {
namespace {

/// The stated variable that is the slack of an equation and nothing more.
std::optional<std::size_t> pure_slack(const StandardForm& form, const Equation& equation) {
  if (equation.treatment != Equation::Treatment::own_slack) return std::nullopt;
  const std::size_t j = form.role(equation.basic).origin;
  return form.problem().variables[j].cost.is_zero() ? std::optional(j) : std::nullopt;
}

}  // namespace

Region::Region(const StandardForm& form) {
  const Problem& problem = form.problem();
  for (const auto j : up_to(problem.variables.size())) {
    if (!any_of(form.equations(), [&](const Equation& e) { return pure_slack(form, e) == j; }))
      axes.push_back(j);
  }
  costs = on_axes(problem.costs());
  const auto add = [&](const Vector& normal, int side, const Rational& limit, Wall wall) {
    half_spaces.push_back({scaled(normal, side), side * limit});
    walls.push_back(wall);
  };
  for (const auto k : up_to(axes.size())) {
    const Substitution& s = form.substitutions()[axes[k]];
    if (!s.second) add(unit_vector(axes.size(), k), -s.sign, s.offset, {s.first, {}});
  }
  for (const Equation& e : form.equations()) {
    if (e.source == Equation::Source::upper_bound) {
      add(on_axes(unit_vector(problem.variables.size(), e.origin)), 1,
          problem.variables[e.origin].bounds.upper.value(), {e.basic, {}});
      continue;
    }
    const Constraint& row = problem.constraints[e.origin];
    const Vector coefficients = dense(row.terms, problem.variables.size());
    const auto slack = pure_slack(form, e);
    const int own_side = slack ? coefficients[*slack].sign() : e.slack_sign;
    for (const int side : {1, -1}) {
      const bool is_equality = !slack && e.treatment != Equation::Treatment::slack;
      if (side != own_side && !is_equality) continue;
      add(on_axes(coefficients), side, row.limits().end(side).value(),
          {side == own_side ? std::optional(e.basic) : std::nullopt, e.origin});
    }
  }
}

Vector Region::on_axes(const Vector& stated) const {
  return mapped(axes, [&](std::size_t j) { return stated[j]; });
}

Vector with_slacks(const StandardForm& form, const Region& region, const Vector& x, bool is_direction) {
  const Problem& problem = form.problem();
  Vector stated(problem.variables.size());
  for (const auto k : up_to(x.size())) stated[region.axes[k]] = x[k];
  for (const Equation& e : form.equations()) {
    const auto slack = pure_slack(form, e);
    if (!slack) continue;
    const Constraint& row = problem.constraints[e.origin];
    stated[*slack] =
        ((is_direction ? 0 : row.rhs) - dot(row.terms, stated)) / dense(row.terms, stated.size())[*slack];
  }
  return stated;
}

}  // namespace pivotlab
