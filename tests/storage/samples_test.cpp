#include <nlohmann/json.hpp>

#include "core/analysis/search.hpp"
#include "core/grading/check.hpp"
#include "core/homework/generate.hpp"
#include "core/storage/file.hpp"
#include "core/storage/json_field.hpp"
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

// Its text ends "<= 13 \qquad u, v >= 0", which was read as "<= 13u". The optimum is 27, at (4, 3).
TEST_CASE("a worksheet whose text was misread opens with the right reading, and loses nothing") {
  const std::string old_file = sample("version-1-misread.pivot");
  Worksheet work = read_worksheet(old_file);
  CHECK(mentions(work.warning, "misread"));
  CHECK(work.problem().constraints[1].rhs == 13);
  CHECK(any_of(work.notes, [](const auto& note) { return mentions(note.second, "my note"); }));
  for (int saves = 0; saves < 2; ++saves) {
    const std::string saved = write_worksheet(work);
    for (const char* part : {"steps", "notes", "answers"})
      CHECK(parse_json(saved)["before_correction"][part] == parse_json(old_file)[part]);
    CHECK(parse_json(saved)["problem"] == parse_json(old_file)["problem"]);
    CHECK(parse_json(saved)["version"] == 2);
    work = read_worksheet(saved);
  }
  work.current = History::root;
  work.run();
  CHECK(work.state().dictionary.value() == 27);
}

TEST_CASE("a worksheet of version 2 opens whole") {
  const Worksheet work = read_worksheet(sample("version-2.pivot"));
  CHECK(work.warning.empty());
  CHECK(work.state().dictionary.value() == 27);
}

// Each of its eleven questions is worth a point. One of the three parts of "prices" has a mistake, which
// costs a tenth.
TEST_CASE("a worksheet of version 3 keeps its answers to every kind of question, and its mark") {
  const Check check = check_worksheet({"version-3.pivot", sample("version-3.pivot")}, {});
  CHECK(check.result() == "corrected");
  CHECK(check.terms.questions.size() == 11);
  CHECK(check.points == q("109/10"));
}

TEST_CASE("a saved search keeps its cuts and its branches") {
  const Worksheet work = read_worksheet(sample("version-3-search.pivot"));
  const SearchTree tree = TreeReader().tree_of(work.history, work.current);
  CHECK(tree.fate(0) == Fate::cut);
  CHECK(tree.fate(1) == Fate::branched);
  CHECK(tree.result().value == 7);
}

TEST_CASE("the recorded problem holds, whatever a reader makes of the text") {
  auto file = parse_json(write_worksheet(sheet_of("max x\nx <= 4")));
  CHECK(file["version"] == 1);
  file["understood"]["rows"][0]["rhs"] = "5";
  const Worksheet recorded = read_worksheet(file.dump());
  CHECK(recorded.problem().constraints[0].rhs == 5);
  CHECK(mentions(recorded.warning, "the record holds"));
  // A script that rewrites the text gets the problem that it wrote.
  file["problem"] = "max x\nx <= 6";
  CHECK(read_worksheet(file.dump()).problem().constraints[0].rhs == 6);
}

}  // namespace
}  // namespace pivotlab::test
