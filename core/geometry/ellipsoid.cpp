#include <cmath>

#include "core/geometry/inequality_form.hpp"

// The ellipsoid {centre + B v : |v| <= 1} always holds an optimum. It is cut through its centre, by a
// violated inequality if there is one and otherwise by the objective, and replaced by the least ellipsoid
// around the half that is kept. Keeping B, and not B B', keeps it an ellipsoid in spite of rounding.

namespace pivotlab {
namespace {

struct Ellipsoid {
  Floats centre;
  std::vector<Floats> axes;  ///< The columns of B.

  /// B'g.
  Floats pulled_back(const Floats& g) const {
    return mapped(axes, [&](const Floats& axis) { return dot(axis, g); });
  }
  /// How far g'u can rise above its value at the centre.
  double reach(const Floats& g) const { return std::sqrt(dot(pulled_back(g), pulled_back(g))); }

  /// Keeps the half where g'u <= g'centre.
  void cut(const Floats& g) {
    const auto n = static_cast<double>(axes.size());
    const Floats v = moved(Floats(g.size()), pulled_back(g), 1 / reach(g));
    Floats along(g.size());
    for (const auto k : up_to(axes.size())) along = moved(std::move(along), axes[k], v[k]);
    centre = moved(std::move(centre), along, -1 / (n + 1));
    const double across = n > 1 ? n / std::sqrt(n * n - 1) : 1;
    for (const auto k : up_to(axes.size()))
      axes[k] = moved(moved(Floats(g.size()), axes[k], across), along, (n / (n + 1) - across) * v[k]);
  }
};

}  // namespace

ApproximateRun ellipsoid(const InequalityForm& form) {
  constexpr std::size_t most_drawn_dimensions = 6;
  const std::size_t n = form.costs.size();
  Ellipsoid body{Floats(n), std::vector<Floats>(n, Floats(n))};
  for (const auto k : up_to(n)) body.axes[k][k] = 1.02 * std::sqrt(static_cast<double>(n));
  const Floats downhill = moved(Floats(n), form.costs, -1);
  const double tolerance = std::max(1e-8, 1e-13 * body.reach(form.costs));

  ApproximateRun run{Approximation::ellipsoid, {}};
  std::optional<std::size_t> best;
  double best_value = 0;
  double ceiling = std::numeric_limits<double>::infinity();
  while (!run.has_converged && run.iterates.size() < 200 + 100 * n * (n + 1)) {
    const double value = dot(form.costs, body.centre);
    Iterate& iterate = run.iterates.emplace_back(form.iterate_at(body.centre, 2 * body.reach(form.costs)));
    if (n <= most_drawn_dimensions)
      iterate.half_axes = mapped(body.axes, [&](const Floats& axis) { return form.stated_direction(axis); });
    if (iterate.is_feasible && (!best || value > best_value))
      std::tie(best, best_value) = std::pair(run.iterates.size() - 1, value);
    ceiling = std::min(ceiling, value + body.reach(form.costs));
    run.has_converged = best && ceiling - best_value <= tolerance;
    const Floats excess = mapped(up_to(form.rows.size()), [&](std::size_t i) {
      return dot(form.rows[i], body.centre) - form.limits[i];
    });
    const Floats& g = iterate.is_feasible
                          ? downhill
                          : form.rows[static_cast<std::size_t>(
                                std::max_element(excess.begin(), excess.end()) - excess.begin())];
    if (!(body.reach(g) > 0)) break;
    body.cut(g);
  }
  if (best) run.iterates.resize(*best + 1);
  return run;
}

}  // namespace pivotlab
