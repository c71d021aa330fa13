#include <utility>

#include "core/analysis/verdict.hpp"
#include "tests/questions/asking.hpp"

namespace pivotlab::test {
namespace {

/// x = offset + sign * u, for the variable in place j.
void substitute(Problem& problem, std::size_t j, int sign, const Rational& offset) {
  problem.constant += problem.variables[j].cost * offset;
  problem.variables[j].cost *= sign;
  for (Constraint& row : problem.constraints) {
    for (Term& term : row.terms) {
      if (term.index != j) continue;
      row.rhs -= term.coefficient * offset;
      term.coefficient *= sign;
    }
  }
}

/// A non-negative variable with minus the sum of these columns.
void add_negative_part(Problem& problem, const std::vector<std::size_t>& of) {
  const std::size_t n = problem.variables.size();
  Vector weights(n);
  for (const std::size_t j : of) weights[j] = -1;
  problem.variables.push_back({"n" + std::to_string(n), dot(problem.costs(), weights)});
  for (Constraint& row : problem.constraints) {
    if (const Rational entry = dot(row.terms, weights); !entry.is_zero()) row.terms.push_back({n, entry});
  }
}

void turn_objective(Problem& problem) {
  problem.sense = opposite(problem.sense);
  problem.constant = -problem.constant;
  for (DecisionVariable& variable : problem.variables) variable.cost = -variable.cost;
}

/// As a student would make it, with the slip of this name if one is given.
Problem standardised(Problem problem, bool with_slacks, Random& random, const std::string& slip = "") {
  if (problem.sense == (with_slacks ? Sense::maximise : Sense::minimise)) {
    turn_objective(problem);
    if (slip == "objective-not-negated") {
      turn_objective(problem);
      problem.sense = opposite(problem.sense);
    }
  }
  std::vector<std::size_t> free;
  for (const auto j : up_to(problem.variables.size())) {
    const Interval bounds = std::exchange(problem.variables[j].bounds, Interval::non_negative());
    if (bounds.is_free()) free.push_back(j);
    if (bounds.upper) substitute(problem, j, -1, *bounds.upper);
    if (bounds.lower && bounds.lower->sign() < 0 && random.one_in(2)) {
      problem.constraints.push_back({"low", {{j, 1}}, Relation::at_least, *bounds.lower, {}, {}});
      free.push_back(j);
    } else if (bounds.lower) {
      substitute(problem, j, 1, *bounds.lower);
    }
  }
  const bool shares = free.size() > 1 && random.one_in(2);
  for (const std::size_t j : slip == "free-not-split" || shares ? std::vector<std::size_t>() : free)
    add_negative_part(problem, {j});
  if (shares && slip != "free-not-split") add_negative_part(problem, free);
  for (const auto i : up_to(problem.constraints.size())) {
    const Constraint row = problem.constraints[i];
    if (with_slacks && row.relation != Relation::equal) {
      problem.constraints[i].terms.push_back(
          {problem.variables.size(), row.relation == Relation::at_most ? 1 : -1});
      problem.variables.push_back({"s" + std::to_string(i), 0});
    }
    if (!with_slacks && row.relation == Relation::equal) problem.constraints.push_back(times(row, -1));
    if (!with_slacks && row.relation == Relation::at_least) problem.constraints[i] = times(row, -1);
    if (slip == "right-side-not-turned" && row.relation == Relation::at_least)
      problem.constraints[i].rhs = row.rhs;
  }
  for (Constraint& row : problem.constraints)
    row.relation = with_slacks ? Relation::equal : Relation::at_most;
  if (slip == "constant-lost") problem.constant = 0;
  return dressed(problem, random, true, false);
}

/// Then the two are certainly not one problem.
bool has_other_outcome(const Problem& a, const Problem& b) {
  const auto outcome = [](const Problem& problem) {
    const Verdict verdict = solve(problem);
    return is<Optimal>(verdict)      ? (std::get<Optimal>(verdict).value * sign_of(problem.sense)).str()
           : is<Infeasible>(verdict) ? "infeasible"
                                     : "unbounded";
  };
  return outcome(a) != outcome(b);
}

TEST_CASE("a bound may become a row while its variable keeps the sign that it implies") {
  const Asking asking(sheet_of("max 3x + y\nx + y <= 6\nbounds\n1 <= x <= 4").problem(), Ask::dual);
  CHECK(asking.judged("min 6a + 4b + c; a + b + c >= 3; a >= 1; c <= 0") == "right");
  CHECK(asking.judged("min 6a + 4b + c; a + b + c = 3; a >= 1; c <= 0") == "right");
  CHECK(asking.judged("min 6a + 4b + c; a + b + c <= 3; a >= 1; c <= 0") == "relation-of-row");
}

TEST_CASE("the halves of a free variable may carry raised signs") {
  const Asking asking(sheet_of("max x1 + 2y\nx1 + y <= 6\ny free").problem(), Ask::standard_form);
  CHECK(asking.judged("max x1 + 2y^+ - 2y^-; x1 + y^+ - y^- <= 6") == "right");
  CHECK(asking.judged("max x1 + 2y⁺ - 2y⁻; x1 + y⁺ - y⁻ <= 6; y⁺, y⁻ >= 0") == "right");
}

TEST_CASE("a standard form is accepted under any names, order, scale and substitution") {
  for_exercises(Shape::general, 60, [](Problem problem, Random& random) {
    if (random.one_in(2))
      problem.variables[random.below(2)].bounds =
          random.pick<Interval>({{}, interval("-2 inf"), interval("1 inf"), interval("-inf 9")});
    for (const Style style : {Style::indexed, Style::bertsimas}) {
      const std::string typed = one_line(standardised(problem, style == Style::bertsimas, random));
      INFO(one_line(problem), "\n", typed);
      REQUIRE(Asking(problem, Ask::standard_form, "", style).judged(typed) == "right");
    }
  });
}

TEST_CASE("each slip in a standard form is named, and a wrong number is refused") {
  std::map<std::string, int> named;
  for_exercises(Shape::general, 60, [&](const Problem& problem, Random& random) {
    const Asking asking(problem, Ask::standard_form);
    for (const std::string slip :
         {"objective-not-negated", "right-side-not-turned", "free-not-split", "constant-lost", ""}) {
      Problem typed = standardised(problem, false, random, slip);
      if (slip.empty()) typed.constraints[0].rhs += 1;
      if (!has_other_outcome(problem, typed)) continue;
      INFO(slip, ": ", one_line(typed));
      const std::string judged = asking.judged(one_line(typed));
      REQUIRE(judged != "right");
      if (!slip.empty()) CHECK(judged == slip);
      ++named[slip];
    }
  });
  for (const auto& slip : named) CHECK(slip.second > 4);
  CHECK(named.size() == 5);
}

/// By the table of rules in any textbook.
Problem textbook_dual(const Problem& primal) {
  const bool maximises = primal.sense == Sense::maximise;
  Problem dual{"", opposite(primal.sense), "", primal.constant, {}, {}};
  for (const Constraint& row : primal.constraints) {
    const bool is_usual = (row.relation == Relation::at_most) == maximises;
    dual.variables.push_back({"y" + row.name, row.rhs,
                              row.relation == Relation::equal ? Interval()
                              : is_usual                      ? Interval::non_negative()
                                                              : Interval::non_positive()});
  }
  for (const auto j : up_to(primal.variables.size())) {
    const Interval& sign = primal.variables[j].bounds;
    const Vector column = mapped(primal.constraints, [&](const Constraint& row) {
      return dense(row.terms, primal.variables.size())[j];
    });
    dual.constraints.push_back({"d" + std::to_string(j),
                                sparse(column),
                                sign.is_free()                        ? Relation::equal
                                : sign.lower.has_value() == maximises ? Relation::at_least
                                                                      : Relation::at_most,
                                primal.variables[j].cost,
                                {},
                                {}});
  }
  return dual;
}

std::string with_other_signs(Problem dual, Random& random) {
  for (const auto i : up_to(dual.variables.size())) {
    if (random.one_in(2)) continue;
    substitute(dual, i, -1, 0);
    std::swap(dual.variables[i].bounds.lower, dual.variables[i].bounds.upper);
  }
  if (random.one_in(4)) turn_objective(dual);
  return one_line(dressed(dual, random, true, true));
}

TEST_CASE("a dual is accepted under any names, order and sign convention, and each slip is named") {
  for_exercises(Shape::general, 80, [](const Problem& problem, Random& random) {
    const Asking asking(problem, Ask::dual);
    const Problem dual = textbook_dual(problem);
    const auto expect = [&](const Problem& typed, const std::string& judgement) {
      const std::string text = with_other_signs(typed, random);
      INFO(text);
      CHECK(asking.judged(text) == judgement);
    };
    expect(dual, "right");

    Problem typed = dual;
    typed.sense = problem.sense;
    expect(typed, "direction");
    typed = dual;
    const std::size_t i = random.below(3);
    const bool is_also_a_row = any_of(dual.constraints, [&](const Constraint& row) {
      return row.terms.size() == 1 && row.terms[0].index == i;
    });
    typed.variables[i].bounds = dual.variables[i].bounds.lower ? Interval() : Interval::non_negative();
    if (!is_also_a_row) expect(typed, "sign-of-variable");
    typed = dual;
    Constraint& row = typed.constraints[random.below(typed.constraints.size())];
    row.relation = row.relation == Relation::equal ? Relation::at_least : mirrored(row.relation);
    expect(typed, "relation-of-row");
    typed = dual;
    typed.constraints[0].rhs += 20;
    expect(typed, "not-equivalent");
    typed = problem;
    typed.sense = dual.sense;
    if (problem.variables.size() == 2) return expect(typed, "not-transposed");
    Problem unswapped = dual;
    typed = dual;
    for (const auto k : up_to(3)) {
      typed.constraints[k].terms = problem.constraints[k].terms;
      std::swap(unswapped.constraints[k].rhs, unswapped.variables[k].cost);
    }
    if (typed != dual) expect(typed, "not-transposed");
    expect(unswapped, "not-swapped");
  });
}

TEST_CASE("a model is accepted however its rows are written, and a wrong one is shown a point") {
  for_exercises(Shape::story, 40, [](const Problem& problem, Random& random) {
    Asking asking(problem, Ask::model, "A story.");
    Problem typed = problem;
    typed.constraints.push_back(problem.constraints[1]);
    typed.constraints.push_back({"idle", {{0, 1}}, Relation::at_least, -5, {}, {}});
    if (random.one_in(2)) turn_objective(typed);
    CHECK(asking.judged(one_line(dressed(typed, random, false, true))) == "right");
    for (const auto i : up_to(problem.constraints.size())) {
      for (const int change : {-1, 1}) {
        typed = problem;
        typed.constraints[i].rhs += change;
        if (!has_other_outcome(problem, typed)) continue;
        const bool loosens =
            typed.constraints[i].relation != (change > 0 ? Relation::at_least : Relation::at_most);
        CHECK(asking.judged(one_line(typed)) == (loosens ? "allows-too-much" : "forbids-too-much"));
      }
    }
    typed = problem;
    typed.variables[0].cost += 1;
    CHECK(asking.judged(one_line(typed)) == "wrong-objective");
    typed = problem;
    typed.sense = opposite(problem.sense);
    CHECK(asking.judged(one_line(typed)) == "max-for-min");
    CHECK(asking.judged("max gold; gold <= 1").starts_with("unreadable"));
  });
  const Asking asking(problem_of("max x + y\nx + y <= 4\nx <= 3"), Ask::model, "A story.");
  CHECK(mentions(plain_text(asking.part().judge("max x + y; x + y <= 4").value().told(0)),
                 "allows x = 4, y = 0"));
}

TEST_CASE("a recovered problem is right if it gives the dictionary") {
  for_exercises(Shape::plain, 40, [](const Problem& problem, Random& random) {
    const Asking asking(problem, Ask::recover);
    Problem typed = problem;
    for (Constraint& row : typed.constraints) row = times(row, random.one_in(2) ? 1 : -1);
    shuffle(typed.constraints, random);
    if (random.one_in(2)) turn_objective(typed);
    CHECK(asking.judged(one_line(typed)) == "right");
    typed = problem;
    typed.constraints[0] = times(typed.constraints[0], 2);
    CHECK(asking.judged(one_line(typed)) == "other-dictionary");
    typed = problem;
    typed.variables[0].cost += 1;
    CHECK(asking.judged(one_line(typed)) == "other-dictionary");
  });
  // Where x1 = x2, any costs with the sum 3 give the same dictionary.
  Asking asking(problem_of("max x1 + 2x2\nx1 - x2 = 0\nx1 + x2 <= 4"), Ask::recover);
  CHECK(asking.judged("0, 5") == "other-dictionary");
  asking.give("0, 4");
  CHECK(asking.judged("2, 2") == "other-dictionary");
  CHECK(asking.judged("2, 1") == "right");
}

}  // namespace
}  // namespace pivotlab::test
