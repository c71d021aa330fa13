#include "core/analysis/verdict.hpp"
#include "core/simplex/candidates.hpp"
#include "core/support/unicode.hpp"
#include "tests/questions/asking.hpp"

namespace pivotlab::test {
namespace {

Vector rhs_of(const Problem& problem) {
  return mapped(problem.constraints, [](const Constraint& row) { return row.rhs; });
}

/// The best of all vertices, without the simplex method.
std::optional<Rational> best_value(const Problem& problem) {
  std::optional<Rational> best;
  for (const Vector& x : brute_force_vertices(problem, 100000)) {
    const Rational value = problem.objective_at(x);
    if (!best || (value - *best).sign() == sign_of(problem.sense)) best = value;
  }
  return best;
}

/// By a small change of each right side. The generated optimum is not degenerate.
Vector measured_prices(const Problem& problem) {
  const Rational step(1, 10000);
  return mapped(up_to(problem.constraints.size()), [&](std::size_t i) {
    return (best_value(changed(problem, {SetRhs{i, problem.constraints[i].rhs + step}})).value() -
            best_value(problem).value()) /
           step;
  });
}

/// In order, by name, in brackets, or with spaces alone.
std::string in_some_way(const Vector& numbers, const Lines& names, Random& random) {
  Lines pairs =
      mapped(up_to(numbers.size()), [&](std::size_t k) { return names[k] + " = " + numbers[k].str(); });
  shuffle(pairs, random);
  const auto unreduced = mapped(numbers, [](const Rational& x) {
    return (x.numerator() * 2).str() + "/" + (x.denominator() * 2).str();
  });
  return random.pick<std::string>({numbers_line(numbers), "(" + numbers_line(numbers) + ")",
                                   joined(pairs, ", "), joined(unreduced, " ")});
}

TEST_CASE("prices are those that a change of the right side shows, and their slips are named") {
  for_exercises(Shape::plain, 30, [](const Problem& problem, Random& random) {
    Asking asking(problem, Ask::prices, "7: 1, 2, 3", random.pick(all_values<Style>()));
    const Vector y = measured_prices(problem);
    Vector shifted = y;
    std::rotate(shifted.begin(), shifted.begin() + 1, shifted.end());
    CHECK(asking.judged(numbers_line(scaled(y, -1))) == "sign-of-price");
    if (y[0].abs() != y[1].abs()) CHECK(asking.judged(numbers_line(shifted)) == "wrong-column");
    asking.give(in_some_way(y, problem.row_names(), random));
    const Vector reduced = moved(problem.costs(), problem.combine_rows(y), -1);
    CHECK(asking.judged(numbers_line(moved(reduced, unit_vector(reduced.size(), 0), 100))) == "arithmetic");
    asking.give(in_some_way(reduced, problem.variable_names(), random));
    asking.give((7 - dot(y, numbers("1, 2, 3"))).str());
    CHECK(asking.is_finished());
  });
  // Three lines meet at (1, 1), and any y = (1 - t, 1 - t, t) with t from 0 to 1 proves it.
  const Problem degenerate = problem_of("max x1 + x2\nx1 <= 1\nx2 <= 1\nx1 + x2 <= 2");
  for (const auto& valid : {std::pair("1, 1, 0", "4"), {"0, 0, 1", "5"}, {"1/2, 1/2, 1/2", "9/2"}}) {
    Asking asking(degenerate, Ask::prices, "5: 1, 0, 0");
    CHECK(asking.judged("2, 2, -1") != "right");
    for (const char* line : {valid.first, "0, 0", valid.second}) asking.give(line);
  }
}

TEST_CASE(
    "complementary slackness accepts a proof at the optimum, and elsewhere only a condition that fails") {
  std::map<std::string, int> seen;
  for_exercises(Shape::plain, 30, [&](const Problem& problem, Random& random) {
    const Vector prices = measured_prices(problem);
    Lines names = problem.row_names();
    append(names, problem.variable_names());
    for (const Vector& x : brute_force_vertices(problem, 100000)) {
      const Asking asking(problem, Ask::slackness, numbers_line(x));
      // One equation for each slack row and each positive variable, which at a plain vertex settle y.
      Matrix equations;
      SymbolicVector sides;
      for (const auto k : up_to(names.size())) {
        if (k < 3 ? dot(problem.constraints[k].terms, x) == problem.constraints[k].rhs : x[k - 3].is_zero())
          continue;
        equations.push_back(k < 3 ? unit_vector(3, k)
                                  : mapped(problem.constraints, [&](const Constraint& row) {
                                      return dense(row.terms, x.size())[k - 3];
                                    }));
        sides.emplace_back(k < 3 ? 0 : problem.variables[k - 3].cost);
      }
      if (equations.size() != 3) continue;
      const Vector y =
          mapped(solve_directly(equations, sides).value(), [](const Symbolic& one) { return one.plain(); });
      const bool is_optimal = problem.objective_at(x) == best_value(problem);
      CHECK(asking.judged(random.pick<std::string>({"", "yes, ", "optimal: "}) +
                          in_some_way(y, problem.row_names(), random)) ==
            (is_optimal ? "right" : "dual-not-feasible"));
      const Vector reduced = moved(problem.costs(), problem.combine_rows(y), -1);
      for (const auto k : up_to(names.size())) {
        const int wrong_sign = k < 3 && problem.constraints[k].relation == Relation::at_most ? -1 : 1;
        const bool fails = (k < 3 ? y[k] : reduced[k - 3]).sign() * sign_of(problem.sense) == wrong_sign;
        CHECK(asking.judged(random.pick<std::string>({"", "no ", "not optimal: "}) + names[k]) ==
              (fails ? "right" : "condition-holds"));
      }
      const auto slack = position_if(problem.constraints,
                                     [&](const Constraint& row) { return dot(row.terms, x) != row.rhs; });
      if (slack)
        CHECK(asking.judged(numbers_line(moved(prices, unit_vector(3, *slack), 100))) == "slack-row-priced");
      ++seen[is_optimal ? "optimal" : "not"];
    }
  });
  CHECK((seen["optimal"] > 20 && seen["not"] > 20));
  const Problem square = problem_of("max x1 + x2\nx1 <= 2\nx2 <= 2");
  CHECK(Asking(square, Ask::slackness, "3, 1").judged("c1") == "right");
  CHECK(Asking(square, Ask::slackness, "3, 1").judged("c2") == "condition-holds");
  CHECK(Asking(square, Ask::slackness, "1, 1").judged("none") == "right");
  CHECK(Asking(square, Ask::slackness, "2, 2").judged("none") == "condition-holds");
}

TEST_CASE("a range is accepted however it is written, and its slips are named") {
  for_exercises(Shape::plain, 30, [](const Problem& problem, Random& random) {
    const std::size_t i = random.below(3);
    const Asking asking(problem, Ask::ranges, problem.constraints[i].name);
    // The basic values are linear in the right side, and the range ends where one reaches zero.
    const State optimal = solved(problem);
    const Rational base = problem.constraints[i].rhs;
    const Dictionary moved_by_one =
        std::get<State>(try_move(optimal, ChangeProblem{{SetRhs{i, base + 1}}})).dictionary;
    Interval steps;
    for (const Row row : optimal.dictionary.rows()) {
      const Rational value = optimal.dictionary.constant(row).plain();
      const Rational rate = moved_by_one.constant(row).plain() - value;
      auto& end = rate.sign() > 0 ? steps.lower : steps.upper;
      if (!rate.is_zero() && (!end || (value / rate).abs() < end->abs())) end = -value / rate;
    }
    const auto line = [&](const Interval& ends) {
      const std::string low = ends.lower ? ends.lower->str() : "-inf";
      const std::string high = ends.upper ? ends.upper->str() : "inf";
      return random.pick<std::string>(
          {low + "; " + high, "[" + low + ", " + high + "]", low + " to " + high});
    };
    const Interval right = steps.shifted(base);
    CHECK(asking.judged(line(right)) == "right");
    CHECK(asking.judged(line(steps)) == "change-for-value");
    if (right.lower && right.upper) CHECK(asking.judged(line({right.lower, {}})) == "one-end-only");
  });
}

constexpr const char* three_rows = "max 3x1 + 2x2\nx1 + x2 <= 5\n2x1 + x2 <= 8\nx2 <= 4";

TEST_CASE("where every row has slack, the dual equation of each variable that is not zero fails") {
  const Asking inside(sheet_of(three_rows).problem(), Ask::slackness, "1, 1");
  CHECK(inside.judged("x1") == "right");
  CHECK(inside.judged("x2") == "right");
  CHECK(Asking(sheet_of(three_rows).problem(), Ask::slackness, "3, 2").judged("x1") == "condition-holds");
}

TEST_CASE("numbers that come with the verdict of a re-optimisation are judged, and end it") {
  Asking asking(sheet_of(three_rows).problem(), Ask::reoptimise, "x2 = 7");
  asking.give("z = 23 - 11x3 + 4x4");
  asking.give("x4 x5");
  CHECK(asking.judged("optimal 999; 7, 7") != "right");
  asking.give("optimal 31; 1, 4");
  CHECK(asking.is_finished());
}

TEST_CASE("an open end of a range needs the infinity of its own side") {
  const Asking asking(sheet_of(three_rows).problem(), Ask::ranges, "c3");
  CHECK(asking.judged("2; +inf") == "right");
  CHECK(asking.judged("2; -inf").starts_with("unreadable"));
  CHECK(asking.judged("inf; 2").starts_with("unreadable"));
}

TEST_CASE("any legal way of re-optimising ends at the new optimum, and the slips are named") {
  std::map<std::string, int> slips;
  for_exercises(Shape::plain, 60, [&](const Problem& problem, Random& random) {
    Asking asking(problem, Ask::reoptimise);
    const std::string change = asking.work.practice->assignment.questions[0].given;
    const std::string right = asking.part().right;
    INFO(change);
    if (const auto at = change.find(" <= "); at != std::string::npos) {
      const std::string slack = right.substr(0, right.find(' '));
      ++slips[asking.judged(slack + " + " + change.substr(0, at) + " = " + change.substr(at + 4))];
    }
    const auto middle = right.find(" = ");
    const bool has_two_readings = problem.sense == Sense::minimise && right.starts_with("z = ");
    if (has_two_readings) CHECK(asking.judged(right.substr(4)).starts_with("unreadable"));
    asking.give(middle == std::string::npos || has_two_readings
                    ? right
                    : random.pick<std::string>({right, right.substr(middle + 3),
                                                right.substr(middle + 3) + " = " + right.substr(0, middle)}));
    std::size_t pivots = 0;
    for (Part part = asking.part(); part.pivots_in && asking.judged("optimal") != "right";
         part = asking.part(), ++pivots) {
      const Dictionary& d = part.pivots_in->dictionary;
      const Names names(part.pivots_in->form, {});
      Lines legal;
      for (const Row i : d.rows()) {
        for (const Column j : d.columns()) {
          if (d.coefficient(i, j).is_zero()) continue;
          const std::string line = names.spelling(d.nonbasic(j)) + " " + names.spelling(d.basic(i));
          const bool is_legal = is_feasible(d) ? d.cost(j).sign() > 0 && d.coefficient(i, j).sign() < 0 &&
                                                     is_feasible(d.pivot(i, j))
                                               : d.constant(i).sign() < 0 && d.coefficient(i, j).sign() > 0 &&
                                                     is_dual_feasible(d.pivot(i, j));
          CHECK((asking.judged(line) == "right") == is_legal);
          if (is_legal) legal.push_back(line);
          if (!is_feasible(d) && d.constant(i).sign() >= 0) ++slips[asking.judged(line)];
        }
      }
      asking.give(random.pick(legal));
    }
    CHECK(pivots > 0);
    const Problem after = asking.part().pivots_in.value().form->problem();
    asking.give("optimal");
    CHECK(asking.part().right.starts_with(best_value(after).value().str() + ";"));
    asking.give(asking.part().right);
  });
  CHECK(mapped(slips, [](const auto& slip) { return slip.first; }) ==
        Lines{"not-substituted", "primal-for-dual"});
}

TEST_CASE("each part of a revised step follows from the last, whichever variable enters") {
  std::map<std::string, int> slips;
  for_exercises(Shape::plain, 60, [&](const Problem& problem, Random& random) {
    if (all_of(brute_force_vertices(problem, 100000), [&](const Vector& x) {
          return contains(x, 100000) || problem.objective_at(x) == best_value(problem);
        }))
      return;
    Asking asking(problem, Ask::matrix);
    const std::size_t n = problem.variables.size();
    const auto index = [](const std::string& name) { return std::stoul(name.substr(1)) - 1; };
    const auto column = [&](std::size_t j) {
      return mapped(up_to(3), [&](std::size_t i) {
        return j < n        ? dense(problem.constraints[i].terms, n)[j]
               : j - n != i ? 0
               : problem.constraints[i].relation == Relation::at_most ? 1
                                                                      : -1;
      });
    };
    const auto gain = [&](std::size_t j) {
      return j < n ? problem.variables[j].cost * sign_of(problem.sense) : 0;
    };
    const auto solution = [](const Matrix& rows, const Vector& sides) {
      return mapped(solve_directly(rows, {sides.begin(), sides.end()}).value(),
                    [](const Symbolic& one) { return one.plain(); });
    };
    Lines basis = split(asking.work.practice->assignment.questions[0].given, ',');
    const Matrix by_columns = mapped(basis, [&](const std::string& name) { return column(index(name)); });
    const Matrix by_rows = transposed(by_columns, 3);
    const Vector costs = mapped(basis, [&](const std::string& name) { return gain(index(name)); });
    const Vector y = solution(by_columns, costs);
    if (solution(by_rows, costs) != y) ++slips[asking.judged(numbers_line(solution(by_rows, costs)))];
    asking.give(in_some_way(y, {"y1", "y2", "y3"}, random));
    Lines improving;
    for (const auto j : up_to(n + 3)) {
      const std::string name = "x" + std::to_string(j + 1);
      CHECK((asking.judged(name) == "right") == (gain(j) > dot(y, column(j))));
      if (gain(j) > dot(y, column(j))) improving.push_back(name);
    }
    const std::string entering = random.pick(improving);
    asking.give(entering);
    const Vector d = solution(by_rows, column(index(entering)));
    asking.give(in_some_way(d, basis, random));
    const Vector values = solution(by_rows, rhs_of(problem));
    const std::size_t leaving = least_by(std::vector<std::size_t>{0, 1, 2}, [&](std::size_t i) {
      return d[i].sign() > 0 ? values[i] / d[i] : 100000;
    });
    asking.give((values[leaving] / d[leaving]).str());
    basis[leaving] = entering;
    ++slips[asking.judged(basis[1] + " " + basis[0] + " " + basis[2])];
    asking.give(joined(basis, ", "));
    CHECK(asking.is_finished());
  });
  CHECK(mapped(slips, [](const auto& slip) { return slip.first; }) ==
        Lines{"basis-transposed", "order-of-basis"});
}

TEST_CASE("the picture is answered by clicks or by vertices, and its slips are named") {
  for_exercises(
      Shape::plain, 40,
      [](const Problem& problem, Random& random) {
        Asking asking(problem, Ask::graphical);
        Matrix vertices = brute_force_vertices(problem, 100000);
        const bool is_bounded =
            std::erase_if(vertices, [](const Vector& x) { return std::max(x[0], x[1]) == 100000; }) == 0;
        std::sort(vertices.begin(), vertices.end());
        vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
        if (vertices.size() < 2) return;
        shuffle(vertices, random);
        const auto listed = [](const Matrix& points) {
          return joined(mapped(points, [](const Vector& x) { return "(" + numbers_line(x) + ")"; }), ", ");
        };
        const Vector reach{q("1/50"), q("1/50")};
        const auto click = [&](const Vector& at, const std::string& typed = "") {
          return asking.part().plane.value().click(typed, at, reach);
        };
        const Vector inside = scaled(moved(vertices[0], vertices[1], 1), q("1/2"));
        CHECK(asking.judged(click(inside)) == "right");
        CHECK(asking.judged(click({-1, inside[1]})) == "wrong-side");
        CHECK(asking.judged(listed({vertices.begin() + 1, vertices.end()})) != "right");
        asking.give(listed(vertices));
        const Vector best = least_by(
            vertices, [&](const Vector& x) { return -sign_of(problem.sense) * problem.objective_at(x); });
        const Vector worst = least_by(
            vertices, [&](const Vector& x) { return sign_of(problem.sense) * problem.objective_at(x); });
        const auto binding = [&](const Vector& x) {
          Lines names;
          for (const Constraint& row : problem.constraints) {
            if (dot(row.terms, x) == row.rhs) names.push_back(row.name);
          }
          shuffle(names, random);
          return names.empty() ? "none" : joined(names, " and ");
        };
        if (is_bounded && binding(worst).size() != binding(best).size())
          CHECK(asking.judged(binding(worst)) == "wrong-way");
        asking.give(binding(best));
        if (is_bounded) CHECK(asking.judged(numbers_line(worst)) == "wrong-way");
        asking.give(click(moved(best, reach, q("1/2"))));
        CHECK(asking.is_finished());
      },
      2);
}

}  // namespace
}  // namespace pivotlab::test
