#include "core/homework/generate.hpp"
#include "core/worksheet/file.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

// Whatever was saved in a released format must open whole in every later version.

std::string sample(const std::string& name) { return file_bytes(PIVOTLAB_SAMPLES "/worksheets/" + name); }

TEST_CASE("a worksheet of version 1 opens whole") {
  const Worksheet work = read_worksheet(sample("version-1.pivot"));
  CHECK(pivots_of(work) == "x0:x6,x3:x5,x1:x0,x2:x4");
  CHECK(work.state().dictionary.value() == q("125/4"));
  CHECK(work.cover.course == "Optimisation");
}

TEST_CASE("the seed in a saved exercise still gives its problem") {
  const Worksheet work = read_worksheet(sample("version-1-exercise.pivot"));
  CHECK(generated_worksheet(work.recipe.value(), {}).text == work.text);
}

}  // namespace
}  // namespace pivotlab::test
