#include "app/gui/state/actions.hpp"
#include "app/gui/state/autosave.hpp"
#include "core/storage/file.hpp"
#include "core/writers/plain.hpp"
#include "tests/gui/app.hpp"

namespace pivotlab::test {
namespace {

using namespace gui;

TEST_CASE("a pivot is chosen in either order, by its coefficient, or by keys") {
  App app;
  app << app.enter("x1") << app.leave("x3");
  CHECK(pivots_of(app.work()) == "x1:x3");
  app << action::Undo{} << app.leave("x4") << app.enter("x2");
  CHECK(pivots_of(app.work()) == "x2:x4");
  app << action::Undo{} << action::Choose{{app.variable("x5"), app.variable("x2")}};
  CHECK(pivots_of(app.work()) == "x2:x5");
  app << action::Undo{} << action::MoveCursor{1} << action::MoveCursor{1} << action::ChooseAtCursor{}
      << action::ChooseAtCursor{};
  CHECK(pivots_of(app.work()) == "x2:x4");
  CHECK(app.work().history[History::root].children.size() == 3);
}

TEST_CASE("Space completes the pivot that the user has begun") {
  App app;
  app << app.enter("x2") << action::NextStep{};
  CHECK(pivots_of(app.work()) == "x2:x4");
}

TEST_CASE("forward follows the branch that was left") {
  App app;
  app << action::StartRun{} << action::GoTo{History::root} << app.enter("x2") << app.leave("x4")
      << action::Back{} << action::Forward{};
  CHECK(pivots_of(app.work()) == "x2:x4");
}

TEST_CASE("undo and redo retrace a search from node to node") {
  App app;
  app << action::OpenExample{"knapsack"};
  std::vector<StepId> seen;
  while (!contains(seen, app.work().current)) {
    seen.push_back(app.work().current);
    app << action::NextStep{};
  }
  REQUIRE(seen.size() > app.work().history[seen.back()].depth + 1);
  for (int round = 0; round < 2; ++round) {
    for (std::size_t k = seen.size(); k-- > 1;) CHECK((app << action::Undo{}).work().current == seen[k - 1]);
    for (std::size_t k = 1; k < seen.size(); ++k) CHECK((app << action::Redo{}).work().current == seen[k]);
  }
}

TEST_CASE("a variable that nothing limits ends the work") {
  App app;
  app << action::OpenExample{"unbounded"};
  app << app.enter("x2");
  CHECK(status_of(app.work().state()) == Status::unbounded);
}

TEST_CASE("an edit is undone with the pivots that it displaced, and an error keeps the last good problem") {
  App app;
  const std::string text = app.work().text;
  app << action::StartRun{} << action::EditText{"max x", true} << action::EditText{"max x +", true};
  CHECK(app.work().text == "max x");
  CHECK(app.state.desk().diagnostics.at(0).severity == Severity::error);
  app << action::Undo{};
  CHECK(app.state.desk().editor_text() == text);
  CHECK(pivots_of(app.work()) == "x1:x3,x2:x5");
  app << action::Redo{};
  CHECK(app.state.desk().editor_text() == "max x +");
  app << action::Undo{} << action::EditText{text + "x1 <= 1", true}
      << action::EditText{text + "# a comment", true};
  CHECK(pivots_of(app.work()) == "x1:x3,x2:x5");
}

TEST_CASE("comparing rules makes a branch for each") {
  App app;
  app << action::OpenExample{"klee-minty"} << action::StartRun{true};
  const auto pivots = mapped(app.state.desk().comparison, [&](const RuleOutcome& outcome) {
    return app.work().history[outcome.end].pivots;
  });
  CHECK(pivots == std::vector<std::size_t>{7, 5, 7, 1, 1});
  CHECK(app.work().current == History::root);
}

TEST_CASE("opening a file takes nobody's work away, and a broken one can be mended") {
  App app;
  app << action::NextStep{} << action::OpenBytes{"folder/mine.txt", "max x\nx 3"};
  REQUIRE(app.state.desks.size() == 2);
  CHECK(pivots_of(app.state.desks[0].work) == "x1:x3");
  CHECK(app.state.message.text.starts_with("mine.txt, line 2, column 3"));
  CHECK(app.state.desk().editor_text() == "max x\nx 3");
  app << action::SwitchDesk{0} << action::CloseDesk{};
  CHECK(app.state.dialog == Dialog::close_unsaved);
  CHECK(app.state.desks.size() == 2);
}

TEST_CASE("the autosave holds every open worksheet") {
  App app;
  app << action::NextStep{} << action::NewProblem{} << action::EditText{"max"};
  AppState restored;
  read_desks(write_desks(app.state), restored);
  REQUIRE(restored.desks.size() == 2);
  CHECK(pivots_of(restored.desks[0].work) == "x1:x3");
  CHECK(restored.desk().editor_text() == "max");
  CHECK(restored.desk().unsaved);
}

TEST_CASE("the autosave and the settings of the first release open") {
  AppState state;
  read_desks(file_bytes(PIVOTLAB_SAMPLES "/worksheets/autosave-version-1.json"), state);
  REQUIRE(state.desks.size() == 3);
  CHECK(state.desks[0].work.history[state.desks[0].work.current].status == Status::optimal);
  CHECK(pivots_of(state.desks[1].work) == "x1:x3");
  CHECK(state.desk().is_practising());
  CHECK(read_preferences(file_bytes(PIVOTLAB_SAMPLES "/worksheets/settings-version-1.json")).showing ==
        Showing{Sides::primal, true, true});
}

TEST_CASE("the window offers to skip a long run only, and never in an exercise") {
  const auto offers_skip = [](const App& app) {
    return any_of(page_of(situation_of(app.state)).controls,
                  [](const Control& control) { return control.name == "Skip to the end"; });
  };
  App app;
  CHECK_FALSE(offers_skip(app));
  app << action::OpenExample{"klee-minty-40"};
  CHECK(offers_skip(app));
  app << action::Practise{true} << action::StartRun{false, true};
  CHECK_FALSE(offers_skip(app));
  CHECK(app.work().history.size() == 1);
  app << action::Practise{false} << action::StartRun{false, true};
  CHECK(app.work().history[app.work().current].status == Status::optimal);
  CHECK(app.work().history.size() < 100);
}

TEST_CASE("the autosave of a long history has only new parts to write, and comes back whole") {
  std::map<std::string, std::string> parts;
  const KeepPart keep = [&](const std::string& text) {
    return parts.emplace(std::to_string(std::hash<std::string>()(text)), text).first->first;
  };
  App app;
  app << action::OpenExample{"klee-minty-12"} << action::StartRun{};
  int batches = 0;
  while (prepare_desks(app.state, keep)) ++batches;
  CHECK(batches == 3);
  write_desks(app.state, keep);
  const auto before = parts;
  app << action::GoTo{StepId{7}} << action::SetNote{"here"};
  CHECK_FALSE(prepare_desks(app.state, keep));
  const std::string autosave = write_desks(app.state, keep);
  CHECK(parts == before);
  CHECK(autosave.size() < 20'000);
  AppState restored;
  read_desks(autosave, restored, [&](const std::string& name) { return parts.at(name); });
  CHECK(write_worksheet(restored.desk().work) == write_worksheet(app.work()));
}

}  // namespace
}  // namespace pivotlab::test
