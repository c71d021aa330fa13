#include "core/simplex/skip.hpp"
#include <map>
#include "core/analysis/verdict.hpp"
#include "core/log/export.hpp"
#include "core/storage/file.hpp"
#include "core/teach/sensitivity_report.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

/// Rows and columns times powers of ten, and now and then a number moved by less than a double can hold.
Problem badly_scaled(Problem problem, Random& random, int digits) {
  const auto factor = [&] { return Rational::power_of_ten(random.between(-digits, digits)); };
  const auto nudge = [&] {
    return random.one_in(3) ? random.between(-1, 1) * Rational::power_of_ten(-25) : 0;
  };
  const Vector units = mapped(problem.variables, [&](const auto& /*variable*/) { return factor(); });
  for (const auto j : up_to(units.size())) {
    DecisionVariable& variable = problem.variables[j];
    variable.cost = (variable.cost + nudge()) * units[j];
    for (auto* end : {&variable.bounds.lower, &variable.bounds.upper}) {
      if (*end) **end /= units[j];
    }
  }
  for (Constraint& row : problem.constraints) {
    const Rational unit = factor();
    for (Term& term : row.terms) term.coefficient *= (1 + nudge()) * unit * units[term.index];
    row.rhs = (row.rhs + nudge()) * unit;
    if (row.width) *row.width *= unit;
  }
  return problem;
}

struct Skipped {
  Status status;
  bool needed_pivots;
};

Skipped check_skip_agrees(const Problem& problem, Equalities equalities) {
  History history(std::make_shared<const StandardForm>(problem, equalities));
  const StepId full = Runner(history, {}).run(History::root);
  const StepId skipped = Runner(history, {}).run(skip_ahead(history, History::root));
  REQUIRE(history[skipped].status == history[full].status);
  REQUIRE(certifies(problem, verdict_of(history.state(skipped)).value()));
  if (history[full].status == Status::optimal) REQUIRE(history[skipped].value == history[full].value);
  return {history[full].status, history[skipped].pivots > 0};
}

TEST_CASE("skipping agrees with the full run, and needs no exact pivot on well scaled problems") {
  std::map<Status, int> seen;
  int mended = 0;
  for_random_problems(1200, [&](const Problem& problem, Random& random) {
    const Skipped plain = check_skip_agrees(problem, random.pick(all_values<Equalities>()));
    ++seen[plain.status];
    // Along a ray, the halves of a free variable may still have to change places.
    if (plain.status != Status::unbounded ||
        !any_of(problem.variables, [](const auto& x) { return x.bounds.is_free(); }))
      CHECK_FALSE(plain.needed_pivots);
    mended +=
        check_skip_agrees(badly_scaled(problem, random, random.pick<int>({0, 8, 200})), Equalities::solve)
                .needed_pivots
            ? 1
            : 0;
  });
  for (const Status status : {Status::optimal, Status::infeasible, Status::unbounded})
    CHECK(seen[status] > 100);
  CHECK(mended > 20);
}

TEST_CASE("skipping agrees with the full run on larger sparse problems") {
  Random random("sparse skips");
  for (int trial = 0; trial < 25; ++trial) {
    const Problem problem = sparse_problem(random, 40);
    CHECK(check_skip_agrees(problem, Equalities::solve).status == Status::optimal);
    check_skip_agrees(badly_scaled(problem, random, 6), Equalities::solve);
  }
}

TEST_CASE("a skip that finds the present basis records no jump, and an infeasible basis is in no phase") {
  Worksheet ray = sheet_of("max x1\n-x1 <= 2");
  ray.current = skip_ahead(ray.history, History::root);
  CHECK(ray.history[ray.current].status == Status::unbounded);
  CHECK_FALSE(mentions(export_log(ray, {}, LogFormat::text).whole(), "skipped"));
  Worksheet none = sheet_of("max x1 + x2\nx1 + x2 <= 2\nx1 + 2x2 >= 6");
  none.current = skip_ahead(none.history, History::root);
  CHECK(mentions(export_log(none, {}, LogFormat::text).whole(), "\nStep 1: steps skipped"));
}

TEST_CASE("a skip is one step, which is saved and told, and leaves the sensitivity report as it is") {
  const std::string text = "min 2x1 + 3x2\nx1 + x2 >= 4\nx1 + 3x2 >= 6";
  Worksheet full = sheet_of(text);
  full.current = Runner(full.history, {}).run(History::root);
  Worksheet work = sheet_of(text);
  work.current = skip_ahead(work.history, History::root);
  work = read_worksheet(write_worksheet(work));
  CHECK(work.history.size() == 2);
  CHECK(stated_point(work.state()) == numbers("3, 1"));
  CHECK(told(sensitivity_report(work.state(), work.names())) ==
        told(sensitivity_report(full.state(), full.names())));
  for (const bool steps : {true, false}) {
    CHECK(mentions(export_log(work, {steps}, LogFormat::text).whole(), "Steps were skipped"));
    CHECK_FALSE(mentions(export_log(full, {steps}, LogFormat::text).whole(), "skipped"));
  }
}

}  // namespace
}  // namespace pivotlab::test
