#include "core/analysis/verdict.hpp"
#include "core/support/formatted.hpp"
#include "tests/questions/asking.hpp"
#include "tests/support/lattice.hpp"

namespace pivotlab::test {
namespace {

const char* const rounding_fails = "max 5x1 + 8x2; x1 + x2 <= 6; 5x1 + 9x2 <= 45; x1, x2 integer";

TEST_CASE("a search may take any fractional variable, and its slips are named") {
  Asking asking(sheet_of(rounding_fails).problem(), Ask::branch);
  for (const char* right : {"x1 <= 2, x1 >= 3", "1: x2 >= 4 or x2 <= 3", "node 1: 2x2 <= 6; -x2 <= -4"})
    CHECK(asking.judged(right) == "right");
  for (const char* wrong :
       {"x2 <= 4, x2 >= 3", "x2 <= 4, x2 >= 5", "x2 <= 15/4, x2 >= 15/4", "x2 <= 3, x2 <= 4"})
    CHECK(asking.judged(wrong) == "rounded-wrong-way");
  CHECK(asking.judged("x1 <= 2, x2 >= 4").starts_with("unreadable"));
  asking.give("x2 <= 3, x2 >= 4");
  CHECK(asking.judged("done") == "stopped-at-first");
  CHECK(asking.judged("close 3") == "closed-too-soon");
  CHECK(asking.judged("3: x2 <= 3, x2 >= 4") == "not-fractional");
  asking.give("3: x1 <= 1, x1 >= 2");
  CHECK(asking.judged("close 4") == "closed-too-soon");
  asking.give("4: x2 <= 4, x2 >= 5");
  CHECK(asking.judged("39; 3, 3") == "wrong-solution");
  asking.give("40; 0, 5");
  CHECK(asking.is_finished());
}

TEST_CASE("a binary variable may be branched on by its two values, and a continuous one not at all") {
  const Asking asking(sheet_of("max 5a + 4b + c; 4a + 3b <= 6; 2c <= 1; a, b binary").problem(), Ask::branch);
  CHECK(asking.judged("a = 0, a = 1") == "right");
  CHECK(asking.judged("c <= 0, c >= 1") == "not-fractional");
}

TEST_CASE("an inequality is a right cut exactly when it removes the vertex and no integer point") {
  std::map<bool, int> seen;
  for_exercises(
      Shape::integer, 24,
      [&](const Problem& problem, Random& random) {
        const Asking asking(problem, Ask::cut, "", random.pick(all_values<Style>()));
        const Vector vertex = std::get<Optimal>(solve(problem)).point;
        const auto points = integer_points(problem, 60);
        for (int tries = 0; tries < 12; ++tries) {
          const Vector a{random.between(1, 4), random.between(0, 4)};
          const Rational rhs = dot(a, vertex).floor() - random.between(-1, 1);
          const bool is_cut =
              dot(a, vertex) > rhs && all_of(points, [&](const Vector& x) { return dot(a, x) <= rhs; });
          const std::string text = formatted("{} x1 + {} x2 <= {}", a[0].str(), a[1].str(), rhs.str());
          INFO(text);
          CHECK((asking.judged(text) == "right") == is_cut);
          ++seen[is_cut];
        }
      },
      2);
  CHECK(seen[true] > 20);
  CHECK(seen[false] > 20);
}

// The rows are x1 + 9/4 x3 - 1/4 x4 = 9/4 and x2 - 5/4 x3 + 1/4 x4 = 15/4.
TEST_CASE("a cut may come from any row, in any variables, and its slips are named") {
  Asking asking(sheet_of(rounding_fails).problem(), Ask::cut);
  for (const char* right : {"1/4 x3 + 3/4 x4 >= 1/4", "3x3 + x4 >= 3", "2x1 + 3x2 <= 15", "z <= 41"})
    CHECK(asking.judged(right) == "right");
  CHECK(asking.judged("1/4 x3 + 1/4 x4 >= 3/4") == "negative-fraction");
  CHECK(asking.judged("1/4 x3 - 1/4 x4 >= 1/4") == "negative-fraction");
  CHECK(asking.judged("x2 < 15/4").starts_with("unreadable"));
  CHECK(asking.judged("x1 + x2 <= 6") == "cuts-nothing");
  CHECK(asking.judged("x2 <= 3") == "cuts-integer-point");
  asking.give("2x1 + 3x2 <= 15");
  asking.give("40");
  CHECK(asking.is_finished());
}

}  // namespace

}  // namespace pivotlab::test
