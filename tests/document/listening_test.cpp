#include "core/document/sentence.hpp"
#include "core/document/step_grids.hpp"
#include "core/geometry/picture.hpp"
#include "core/writers/for_listeners.hpp"
#include "core/writers/spoken.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

TEST_CASE("signs are spoken, since a screen reader would pass over a minus") {
  const Text row = Sum().add(q("-3")).add(q("-1/2"), letter("x2")).add(1, letter("x3")).text();
  CHECK(spoken(equation(letter("x1"), row) + words(".")) == "x1 equals minus 3 minus 1 over 2 x2 plus x3.");
  CHECK(spoken(formula("B^(-1) b >= 0")) == "B inverse b at least 0");
  CHECK(spoken(tuple_of({q("-1"), q("2/3")})) == "(minus 1, 2 over 3)");
}

TEST_CASE("a dictionary is heard with a head over each term, and a user's text stays text") {
  const Worksheet work = sheet_of("max 3x1 + 2x2\n4x1 + 2x2 <= 16\nx1 <= 5");
  const std::string html =
      html_for_listeners({Heading{words("<b>")}, display(primal_grid(work.state(), work.names(), {}))}, {});
  const auto times = [&](std::string_view part) {
    std::size_t found = 0;
    for (auto at = html.find(part); at != std::string::npos; at = html.find(part, at + 1)) ++found;
    return found;
  };
  CHECK(times("<th scope=\"col\"") == 4);
  CHECK(times("<th scope=\"row\"") == 3);
  CHECK(times("<td") == 3 * 3);
  CHECK(html.starts_with("<h3>&lt;b&gt;</h3>"));
}

TEST_CASE("the description of a picture in a question gives no more away than the picture") {
  const Worksheet work = sheet_of("max x + y\nx + 2y >= 2\n2x + y <= 8");
  Scene scene(work.state(), work.names());
  const auto heard = [&] {
    return spoken(draw_scene(scene, fitted_box(scene), {}, {30, 20}).figure.description);
  };
  CHECK(heard() ==
        "Its vertices are (0, 1), (0, 8), (2, 0) and (4, 0). The present point is (0, 0), which is outside "
        "the region.");
  scene.shows = Scene::Shows::lines;
  CHECK(heard() == "The line of c1 is x plus 2 y equals 2. The line of c2 is 2 x plus y equals 8.");
}

}  // namespace

}  // namespace pivotlab::test
