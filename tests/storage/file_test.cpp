#include "core/storage/file.hpp"
#include "core/storage/open.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

std::string error_of(const std::string& bytes) {
  const Opened opened = open_bytes(bytes, Settings());
  return opened.worksheet ? "" : opened.diagnostics.back().message;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  return text.replace(text.find(from), from.size(), to);
}

TEST_CASE("a worksheet with every kind of move comes back whole") {
  Worksheet work = example("phase-one");
  work.settings.strategy.rule = Rule::lexicographic;
  work.settings.notation.style = Style::vanderbei;
  work.run();
  work.take(Refactorise{});
  work.take(ChangeProblem{{SetRhs{0, 30}, SetCost{0, q("-1/2")}, AddVariable{{"extra", 1}, {{0, -2}}},
                           SetCoefficient{1, 6, 3},
                           AddConstraint{{"cut", {{1, 1}}, Relation::at_most, 1, Rational(4), {}}}}});
  work.run();
  work.current = History::root;
  REQUIRE_FALSE(work.take(JumpToBasis{{{1}, {2}, {3}}}));
  work.draft = "max \"";

  const Worksheet back = read_worksheet(write_worksheet(work));
  CHECK(back.text == work.text);
  CHECK(back.draft == work.draft);
  CHECK(back.settings == work.settings);
  CHECK(back.current == work.current);
  REQUIRE(back.history.size() == work.history.size());
  for (const auto k : up_to(work.history.size())) {
    CHECK(back.history[{k}].move == work.history[{k}].move);
    CHECK(back.history.state({k}).dictionary == work.history.state({k}).dictionary);
  }
}

TEST_CASE("a damaged or newer worksheet is refused with its cause") {
  Worksheet work = example("primal-dual");
  work.run();
  const std::string good = write_worksheet(work);
  CHECK(error_of(good).empty());
  CHECK(mentions(error_of(good.substr(0, good.size() / 2)), "cut off"));
  CHECK(mentions(error_of(replaced(good, "\"version\": 1", "\"version\": 99")), "newer PivotLab"));
  CHECK(mentions(error_of(replaced(good, "\"x3\"", "\"x9\"")), "steps[0].leaving"));
  CHECK(mentions(error_of(replaced(good, "\"x3\"", "\"x2\"")), "x2 cannot leave"));
  CHECK(mentions(error_of(replaced(good, "\"from\":1", "\"from\":7")), "steps[1].from"));
  CHECK(mentions(error_of(replaced(good, "largest", "best")), "settings.rule"));
  CHECK(mentions(error_of(replaced(good, "<= 16", "16")), "line 3"));
  CHECK(mentions(error_of("{\"a\": 1}"), "not a PivotLab worksheet"));
  CHECK(mentions(error_of("{\"a\":" + std::string(500, '[')), "100 nested brackets"));
}

TEST_CASE("a long worksheet, whose steps are parsed line by line, means what its JSON means") {
  Worksheet work = example("klee-minty-11");
  work.current = Runner(work.history, {}).run(History::root);
  const std::string text = write_worksheet(work);
  CHECK(write_worksheet(read_worksheet(text)) == text);
  const auto with = [&](const std::string& part, const std::string& other) {
    return std::string(text).replace(text.find(part), part.size(), other);
  };
  CHECK(write_worksheet(read_worksheet(with("{\"from\":900,", "{\"from\":900,\n"))) == text);
  CHECK_THROWS_WITH(read_worksheet(with(",\n    {\"from\":900,", "\n    {\"from\":900,")),
                    "the worksheet is damaged: it stops being JSON here");
  CHECK_THROWS_AS(read_worksheet(with("}\n  ]", "},\n  ]")), InputError);
}

}  // namespace
}  // namespace pivotlab::test
