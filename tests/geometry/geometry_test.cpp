#include "app/assets/examples.hpp"
#include "core/analysis/verdict.hpp"
#include "core/geometry/picture.hpp"
#include "core/log/reports.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

bool same_set(const Matrix& a, const Matrix& b) {
  return a.size() == b.size() && all_of(a, [&](const Vector& x) { return contains(b, x); });
}

/// The extreme rays, by brute force: vertices of the cone cut by |x| <= 1 that lie on an edge of the cone.
Matrix brute_force_rays(const Region& region) {
  const std::size_t n = region.axes.size();
  Problem cone;
  for (const auto j : up_to(n)) cone.variables.push_back({"x" + std::to_string(j), 0, {}});
  for (const HalfSpace& half : region.half_spaces)
    cone.constraints.push_back({"", sparse(half.normal), Relation::at_most, 0, {}, {}});
  Matrix rays;
  for (const Vector& x : brute_force_vertices(cone, 1)) {
    if (sparse(x).empty()) continue;
    Problem face = cone;
    for (Constraint& row : face.constraints)
      row.relation = dot(row.terms, x).is_zero() ? Relation::equal : Relation::at_most;
    if (brute_force_vertices(face, 1).size() == 2)
      rays.push_back(scaled(x, 1 / sparse(x).front().coefficient.abs()));
  }
  return rays;
}

TEST_CASE("vertices and rays match brute force in two and three dimensions") {
  int open = 0;
  int flat = 0;
  for_random_problems(300, [&](const Problem& problem, Random&) {
    const StandardForm form(problem, Equalities::solve);
    const Region region(form);
    if (problem.variables.size() > 3 || region.axes.size() < 2) return;
    const Generators found = generators_of(region.half_spaces, region.axes.size()).value();
    Matrix expected = brute_force_vertices(problem, 100'000);
    REQUIRE(found.points.empty() == expected.empty());
    std::erase_if(expected, [](const Vector& x) {
      return any_of(x, [](const Rational& entry) { return entry.abs() == 100'000; });
    });
    REQUIRE(same_set(
        found.lines.empty()
            ? mapped(found.points, [&](const Vector& x) { return with_slacks(form, region, x, false); })
            : Matrix(),
        expected));
    if (!found.points.empty() && found.lines.empty()) REQUIRE(same_set(found.rays, brute_force_rays(region)));
    open += found.rays.empty() ? 0 : 1;
    flat += found.points.size() == 1 || found.points.size() == 2 ? 1 : 0;
  });
  CHECK((open > 30 && flat > 30));
}

TEST_CASE("both approximate methods reach the optimum, and rounding gives it exactly") {
  int runs = 0;
  for_random_problems(500, [&](const Problem& problem, Random&) {
    const Verdict truth = solve(problem);
    for (const Approximation method : all_values<Approximation>()) {
      Worksheet work("", problem);
      const auto outcome = approximate(work.names().form(), method);
      if (is<Infeasible>(truth)) REQUIRE(std::get<Obstacle>(outcome) == Obstacle::infeasible);
      if (is<Unbounded>(truth)) REQUIRE(std::get<Obstacle>(outcome) == Obstacle::unbounded);
      if (is<Obstacle>(outcome)) continue;
      ++runs;
      const Iterate& last = std::get<ApproximateRun>(outcome).iterates.back();
      REQUIRE(std::abs(last.objective - std::get<Optimal>(truth).value.to_double()) <= 1e-6);
      REQUIRE_FALSE(work.take(round_to_basis(work.names().form(), last.point)));
      if (!other_optimum(solved(problem)))
        REQUIRE(stated_point(work.state()) == std::get<Optimal>(truth).point);
      work.run();
      REQUIRE(std::get<Optimal>(verdict_of(work.state()).value()).value == std::get<Optimal>(truth).value);
    }
  });
  CHECK(runs > 200);
  CHECK(std::get<Obstacle>(approximate(sheet_of("max x\nx + y <= 1\nx + y >= 1").names().form(),
                                       Approximation::ellipsoid)) == Obstacle::no_interior);
}

TEST_CASE("a scene follows the pivots") {
  Worksheet work = example("primal-dual");
  Scene start = scene_of(work);
  CHECK(mapped(start.neighbours, [](const auto& neighbour) { return neighbour.point; }) ==
        Matrix{numbers("4, 0"), numbers("0, 4")});
  start.follow(work.state(), work.names().find("x1").value());
  CHECK(mapped(start.limits, [](const auto& limit) { return limit.point[0]; }) == numbers("4, 8, 5"));

  work = example("three-lines");
  pivot(work, "x1:x4,x2:x3");
  CHECK(scene_of(work).path.back().stalls == 1);
  work = example("outside-start");
  work.run();
  CHECK((!scene_of(work).path.front().is_feasible && scene_of(work).path.back().is_feasible));
  work = example("unbounded");
  work.run();
  CHECK(scene_of(work).is_endless);
}

TEST_CASE("labels never overlap, and everything is drawn inside the figure") {
  const auto check = [](Worksheet work) {
    work.run();
    const Scene scene = scene_of(work);
    const Figure figure = draw_scene(scene, fitted_box(scene), {}, {30, 22}).figure;
    const Rect whole = Rect{{}, figure.size}.grown(0.01F);
    std::vector<Rect> labels;
    for (const Figure::Shape& shape : figure.shapes) {
      if (const auto* stroke = std::get_if<Figure::Stroke>(&shape))
        REQUIRE(all_of(stroke->points, [&](Point p) { return whole.grown(2).contains(p); }));
      if (!is<Figure::Label>(shape)) continue;
      const Rect area = LabelPlacer::area_of(std::get<Figure::Label>(shape));
      REQUIRE((whole.contains(area.low) && whole.contains(area.high) &&
               !any_of(labels, [&](Rect other) { return other.overlaps(area); })));
      labels.push_back(area);
    }
    REQUIRE_FALSE(labels.empty());
  };
  for (const Example& built_in : examples()) check(example(built_in.name));
  for_random_problems(150, [&](const Problem& problem, Random&) { check(Worksheet("", problem)); });
}

}  // namespace
}  // namespace pivotlab::test
