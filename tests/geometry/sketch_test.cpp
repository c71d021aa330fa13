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

TEST_CASE("among crowded lines, a line's label covers none without a leader, and no two leaders cross") {
  Random random("labels");
  const auto anywhere = [&] {
    return Point{static_cast<float>(random.between(10, 150)), static_cast<float>(random.between(10, 110))} *
           0.1F;
  };
  const auto turn = [](Point a, Point b, Point p) { return (b - a).x * (p - a).y - (b - a).y * (p - a).x; };
  std::size_t covering = 0;
  for (int trial = 0; trial < 200; ++trial) {
    Figure figure{{16, 12}, {}};
    LabelPlacer labels(figure);
    const auto lines = mapped(up_to(9), [&](std::size_t) { return std::pair(anywhere(), anywhere()); });
    for (const auto& line : lines) labels.avoid(line.first, line.second);
    std::vector<std::vector<Point>> leaders;
    for (const auto& [from, to] : lines) {
      figure.shapes.clear();
      labels.place({(from + to) * 0.5F}, {(to - from).y, (from - to).x},
                   {{}, words("iron = 0"), Mark::none, 1}, LabelPlacer::Turning::to_the_other_side);
      const auto leader =
          position_if(figure.shapes, [](const auto& shape) { return is<Figure::Stroke>(shape); });
      const bool covers = any_of(figure.shapes, [](const auto& shape) { return is<Figure::Fill>(shape); });
      covering += covers ? 1 : 0;
      REQUIRE((leader || !covers));
      if (!leader) continue;
      const auto own = std::get<Figure::Stroke>(figure.shapes[*leader]).points;
      for (const auto& other : leaders)
        REQUIRE((turn(own[0], own[1], other[0]) * turn(own[0], own[1], other[1]) >= 0 ||
                 turn(other[0], other[1], own[0]) * turn(other[0], other[1], own[1]) >= 0));
      leaders.push_back(own);
    }
  }
  CHECK(covering > 50);
}

}  // namespace
}  // namespace pivotlab::test
