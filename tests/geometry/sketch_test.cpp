#include "core/geometry/sketch.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

TEST_CASE("the hull keeps a square's corners when rounding has jumbled the points of an edge") {
  Random random("hull");
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<Point> points;
    for (const float x : {2.0F, 2.0F, 9.0F, 9.0F}) {
      for (const float y : {3.0F, 5.0F, 8.0F})
        points.push_back({x + 1e-6F * static_cast<float>(random.between(-3, 3)), y});
    }
    const std::vector<Point> corners = {{2, 3}, {9, 3}, {9, 8}, {2, 8}};
    CHECK(convex_hull(points) == corners);
  }
}

}  // namespace
}  // namespace pivotlab::test
