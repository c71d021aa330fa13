#include <cmath>

#include "core/geometry/inequality_form.hpp"

// Primal-dual path following. The central path is the solution, for each mu > 0, of
//
//   G u + s = h,    G'y = c,    s_i y_i = mu,    s > 0, y > 0.
//
// Each iteration is one Newton step towards the point for a smaller mu, cut short to keep s and y positive.

namespace pivotlab {
namespace {

/// Solves a symmetric positive definite system by elimination. A pivot lost to rounding gives a zero step.
Floats solve_definite(std::vector<Floats> matrix, Floats rhs) {
  const std::size_t n = rhs.size();
  const Floats diagonal = mapped(up_to(n), [&](std::size_t k) { return matrix[k][k]; });
  for (const auto k : up_to(n)) {
    if (!(matrix[k][k] > 1e-15 * diagonal[k])) matrix[k][k] = 1e100;
    for (std::size_t i = k + 1; i < n; ++i) {
      const double factor = matrix[i][k] / matrix[k][k];
      matrix[i] = moved(std::move(matrix[i]), matrix[k], -factor);
      rhs[i] -= factor * rhs[k];
    }
  }
  for (std::size_t k = n; k-- > 0;) {
    for (std::size_t j = k + 1; j < n; ++j) rhs[k] -= matrix[k][j] * rhs[j];
    rhs[k] /= matrix[k][k];
  }
  return rhs;
}

struct PrimalDual {
  const InequalityForm* form;
  Floats u;
  Floats s;
  Floats y;

  double gap() const { return dot(s, y); }
  double mu() const { return gap() / static_cast<double>(s.size()); }

  void step_towards(double target) {
    const auto& rows = form->rows;
    std::vector<Floats> normal(u.size(), Floats(u.size()));
    Floats rhs = form->costs;
    Floats residual(s.size());
    for (const auto i : up_to(s.size())) {
      residual[i] = form->limits[i] - dot(rows[i], u) - s[i];
      rhs = moved(std::move(rhs), rows[i], (y[i] * residual[i] - target) / s[i]);
      for (const auto k : up_to(u.size()))
        normal[k] = moved(std::move(normal[k]), rows[i], rows[i][k] * y[i] / s[i]);
    }
    const Floats du = solve_definite(std::move(normal), std::move(rhs));
    const Floats ds = mapped(up_to(s.size()), [&](std::size_t i) { return residual[i] - dot(rows[i], du); });
    const Floats dy =
        mapped(up_to(s.size()), [&](std::size_t i) { return (target - y[i] * ds[i]) / s[i] - y[i]; });
    double length = 1;
    for (const auto i : up_to(s.size())) {
      if (ds[i] < 0) length = std::min(length, -0.9 * s[i] / ds[i]);
      if (dy[i] < 0) length = std::min(length, -0.9 * y[i] / dy[i]);
    }
    u = moved(std::move(u), du, length);
    s = moved(std::move(s), ds, length);
    y = moved(std::move(y), dy, length);
  }

  void centre(double target, int steps) {
    for (int k = 0; k < steps; ++k) step_towards(target);
  }
};

}  // namespace

ApproximateRun interior_point(const InequalityForm& form) {
  constexpr double shrink = 0.25;
  constexpr std::size_t most_iterations = 200;
  // With mu this large the objective hardly matters, so the path starts near the centre of the region.
  const double size = std::sqrt(dot(form.costs, form.costs));
  const double first_mu = size > 0 ? 4 * size : 1;
  PrimalDual at{&form, Floats(form.costs.size()), Floats(form.rows.size(), 1),
                Floats(form.rows.size(), first_mu)};
  at.centre(first_mu, 80);

  ApproximateRun run{Approximation::interior_point, {form.iterate_at(at.u, at.gap())}};
  PrimalDual on_path = at;
  for (int k = 0; k < 70; ++k) {
    on_path.centre(first_mu * std::pow(0.8, k), 3);
    run.central_path.push_back(form.iterate_at(on_path.u, 0).point);
  }
  const double tolerance = std::max(1e-8, 1e-14 * size);
  while (at.gap() > tolerance && run.iterates.size() < most_iterations) {
    at.step_towards(shrink * at.mu());
    if (!std::isfinite(at.gap())) break;
    run.iterates.push_back(form.iterate_at(at.u, at.gap()));
  }
  run.has_converged = run.iterates.back().gap <= tolerance;
  return run;
}

}  // namespace pivotlab
