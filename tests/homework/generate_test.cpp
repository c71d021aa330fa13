#include <set>

#include "core/analysis/verdict.hpp"
#include "core/formats/diagnostic.hpp"
#include "core/homework/generate.hpp"

#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

using Kind = ExerciseKind;

void check_exercise(const Recipe& recipe) {
  INFO(spell(recipe.kind), " ", recipe.rows, " by ", recipe.columns, ", seed ", recipe.seed);
  Worksheet work = generated_worksheet(recipe, {});
  const Dictionary first = work.state().dictionary;
  REQUIRE(problem_of(work.text) == work.problem());
  REQUIRE(std::pair(first.rows().size(), first.columns().size()) == std::pair(recipe.rows, recipe.columns));
  work.run();
  bool degenerate = false;
  for (const StepId id : work.history.path_to(work.current)) {
    degenerate = degenerate || work.history[id].degenerate;
    for (const Vector& row : work.history.state(id).dictionary.parts().coefficients)
      REQUIRE(all_of(row, [](const Rational& x) { return x.denominator() <= 12; }));
  }
  const Status status = status_of(work.state());
  REQUIRE(status == (recipe.kind == Kind::infeasible  ? Status::infeasible
                     : recipe.kind == Kind::unbounded ? Status::unbounded
                                                      : Status::optimal));
  REQUIRE(is_feasible(first) == (recipe.kind != Kind::phase1 && recipe.kind != Kind::infeasible &&
                                 recipe.kind != Kind::dual_feasible));
  if (recipe.kind == Kind::dual_feasible) REQUIRE(is_dual_feasible(first));
  if (recipe.kind != Kind::infeasible) REQUIRE(degenerate == (recipe.kind == Kind::degenerate));
  if (status == Status::optimal && !degenerate)
    REQUIRE(other_optimum(work.state()).has_value() == (recipe.kind == Kind::multiple));
  if (recipe.steps) REQUIRE(work.history[work.current].pivots == *recipe.steps);
}

TEST_CASE("generated problems are of the kind asked for, over 200 seeds a kind") {
  for (const Kind kind : all_values<Kind>()) {
    for (const auto seed : up_to(200))
      check_exercise({2 + seed % 2, 2 + seed / 2 % 2, kind, std::to_string(seed)});
    check_exercise({4, 4, kind, "large", 3});
  }
}

TEST_CASE("an impossible request says why") {
  CHECK_THROWS_WITH_AS(generate({2, 2, Kind::optimal, "a", 6}), doctest::Contains("at most 6 bases"),
                       ImpossibleExercise);
  CHECK_THROWS_WITH_AS(generate({2, 2, Kind::phase1, "a", 1}), doctest::Contains("at least 2 pivots"),
                       ImpossibleExercise);
  CHECK_THROWS_WITH_AS(generate({2, 1, Kind::multiple, "a"}), doctest::Contains("one variable"),
                       ImpossibleExercise);
  CHECK_THROWS_WITH_AS(generate({0, 2, Kind::optimal, "a"}), doctest::Contains("from 1 to 12"),
                       ImpossibleExercise);
}

// The first outputs of SplitMix64 from the FNV-1a hash of "a", 0xAF63DC4C8601EC8C, worked out in Python.
TEST_CASE("the random numbers are those of the published algorithms") {
  Random random("a");
  CHECK(random.next() == 0x5F29C2AADD9B8527U);
  CHECK(random.next() == 0xFF84F1BDB6D3884FU);
}

TEST_CASE("a level gives a class one number of pivots, one band of fractions, and no way round the kind") {
  const std::array<std::pair<int, int>, 3> bands = {{{1, 2}, {3, 5}, {6, 12}}};
  for (const Kind kind : all_values<Kind>()) {
    for (const Level level : all_values<Level>()) {
      std::set<std::size_t> pivots;
      for (const auto seed : up_to(8)) {
        const Recipe recipe{3, 2, kind, std::to_string(seed), {}, level};
        INFO(spell(kind), " ", spell(level), " ", seed);
        check_exercise(recipe);
        Worksheet work = generated_worksheet(recipe, {});
        if (kind == Kind::phase1) REQUIRE_FALSE(is_dual_feasible(work.state().dictionary));
        work.run();
        pivots.insert(work.history[work.current].pivots);
        Rational largest = 1;
        for (const StepId id : work.history.path_to(work.current)) {
          const Dictionary d = work.history.state(id).dictionary;
          largest = std::max(largest, d.value().plain().denominator());
          for (const Row i : d.rows()) largest = std::max(largest, d.constant(i).plain().denominator());
          for (const Column j : d.columns()) {
            largest = std::max(largest, d.cost(j).plain().denominator());
            for (const Rational& entry : d.column(j)) largest = std::max(largest, entry.denominator());
          }
        }
        const auto band = bands.at(static_cast<std::size_t>(level));
        REQUIRE((largest >= band.first && largest <= band.second));
      }
      CHECK(pivots.size() == 1);
    }
  }
}

TEST_CASE("each variant of a seed is another problem") {
  std::set<std::string> texts;
  for (const char* variant : {"", "1", "2", "week 3"})
    texts.insert(generated_worksheet({3, 2, Kind::optimal, "20417", {}, {}, variant}, {}).text);
  CHECK(texts.size() == 4);
}

}  // namespace
}  // namespace pivotlab::test
