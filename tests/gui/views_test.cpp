#include "app/gui/state/autosave.hpp"
#include "core/pages/printing.hpp"
#include "core/storage/file.hpp"
#include "core/writers/plain.hpp"
#include "tests/gui/app.hpp"

namespace pivotlab::test {
namespace {

using namespace gui;

// The optimum is z = 9 at (3, 1), and the prices are 3/2, 1/2 and 0.
const std::string diet = "min 2x1 + 3x2\nprotein: x1 + x2 >= 4\nfibre: x1 + 3x2 >= 6\ncap: x1 <= 5";

std::string page_text(const App& app) { return told(printed(page_of(situation_of(app.state)))); }

/// The page, the title and all that the room sees in words.
std::string beat_text(const App& app) {
  const Beat beat = page_of(situation_of(app.state)).beats().at(app.state.desk().choice.beat);
  const Document shown(beat.document.begin(),
                       beat.document.begin() + static_cast<std::ptrdiff_t>(beat.revealed));
  return app.state.desk().view().page + " | " + plain_text(beat.title) + " | " + told(shown) +
         plain_text(beat.sentence);
}

App prepared_lecture() {
  App app;
  app << action::NewProblem{diet} << action::StartRun{};
  app << action::ShowView{{"what-if", {{"row", "fibre"}, {"value", "14"}}}} << action::TogglePin{};
  app << action::SetInput{"value", "8"} << action::TogglePin{};
  const StepId optimum = app.work().current;
  app << action::WhatIf{{SetRhs{1, 14}}, true} << action::GoTo{optimum};
  app << action::ShowView{{"dual-problem"}} << action::TogglePin{};
  app << action::GoTo{{2}} << action::ShowView{{"nine-steps"}} << action::TogglePin{};
  app << action::ShowTab{Tab::steps} << action::GoTo{History::root};
  return app;
}

Lines beats_to_the_end(App& app) {
  Lines beats{beat_text(app)};
  while (beat_text(app << action::Forward{}) != beats.back()) beats.push_back(beat_text(app));
  return beats;
}

TEST_CASE("inputs belong to their page and their worksheet, and are kept") {
  App app;
  app << action::NewProblem{diet} << action::ShowView{{"guess"}} << action::SetInput{"guess x", "3, 1"};
  CHECK(mentions(page_text(app), "optimal, with z = 9"));
  app << action::ShowTab{Tab::geometry} << action::OpenExample{"primal-dual"};
  CHECK(app.work().views == Views());
  app << action::SwitchDesk{0};
  AppState restored;
  read_desks(write_desks(app.state), restored);
  app.state = restored;
  CHECK(app.work().views.open.page == "picture");
  app << action::ShowTab{Tab::duality};
  CHECK(app.work().views.open == View{"guess", {{"guess x", "3, 1"}}});
}

TEST_CASE("an input that an edit has made senseless is named, and nothing is assumed in its place") {
  App app;
  app << action::NewProblem{diet} << action::ShowView{{"lagrangian", {{"multiplier cap", "-1"}}}};
  app << action::StartRun{} << action::ShowView{{"what-if", {{"row", "cap"}}}} << action::TogglePin{};
  app << action::EditText{"min 2x1 + 3x2\nprotein: x1 + x2 >= 4"};
  CHECK(mentions(app.state.message.text, "Undo brings both back"));
  CHECK(mentions(page_text(app << action::StartRun{}), "cap\" was not taken"));
  CHECK(mentions(page_text(app << action::ShowTab{Tab::duality}), "was not taken"));
  app << action::GoTo{History::root} << action::Undo{};
  CHECK(app.work().pins.size() == 1);
}

TEST_CASE("after a search, analysis and changes start from the relaxation") {
  for (const IntegerMethod method : all_values<IntegerMethod>()) {
    Worksheet work = example("rounding");
    work.settings.search.method = method;
    work.run();
    App app;
    app << action::OpenBytes{"", write_worksheet(work)};
    const auto analysis = [&] {
      return mapped(std::array{"ranges", "what-if", "dual-problem", "pairs"}, [&](const char* page) {
        app << action::ShowView{{page}};
        return page_text(app);
      });
    };
    const Lines before = analysis();
    app << action::StartRun{};
    REQUIRE(app.work().history.before_search(app.work().current) != app.work().current);
    CHECK(analysis() == before);
    Worksheet inside = app.work();
    CHECK(inside.take(ChangeProblem{{SetRhs{1, 54}}}));
    app << action::WhatIf{{SetRhs{1, 54}}, true} << action::StartRun{} << action::ShowView{{"tree"}};
    CHECK(mentions(page_text(app), "z = 48 at x1 = 0, x2 = 6"));
  }
}

TEST_CASE("a page of a newer program says so, and is saved again") {
  Worksheet work = example("primal-dual");
  work.views.show({"network", {{"node", "3"}}});
  App app;
  app << action::OpenBytes{"", write_worksheet(work)};
  CHECK(mentions(page_text(app), "no page called “network”"));
  app << action::ShowTab{Tab::steps};
  CHECK(read_worksheet(write_worksheet(app.work())).views.of("network").inputs == Inputs{{"node", "3"}});
}

TEST_CASE("a clicker leads from the statement through the proof to the pinned pages") {
  App app = prepared_lecture();
  const Views prepared = app.work().views;
  const Lines beats = beats_to_the_end(app << action::Present{true});
  std::size_t at = 0;
  for (const char* said :
       {"statement | The problem | min 2x1 + 3x2", "maximising -z = -2x1 - 3x2", "turned back at the end",
        "x0 enters", "Optimal: z = 9", "3/2(protein) + 1/2(fibre)", "fibre becomes 14?",
        "Outside the range: x1 = -1", "4 <= right-hand side of fibre <= 12", "fibre becomes 8?", "z = 10",
        "cap gets a weight, with π3 <= 0", "The column of x2 becomes a row",
        "nine-steps | Nine steps: Phase 1, step 2", "9.",
        "proof | The result and its proof | Optimal: z = 14"}) {
    while (at < beats.size() && !mentions(beats[at], said)) ++at;
    REQUIRE_MESSAGE(at < beats.size(), said);
  }
  app << action::Present{false};
  CHECK(app.work().views == prepared);
}

TEST_CASE("going back in a lecture undoes each beat, with or without the algebra") {
  for (const bool algebra : {false, true}) {
    App app = prepared_lecture();
    Lines beats = beats_to_the_end(app << action::SetShowing{{Sides::automatic, algebra, false}}
                                       << action::Present{true});
    CHECK(any_of(beats, [](const std::string& beat) { return beat.starts_with("algebra"); }) == algebra);
    for (beats.pop_back(); !beats.empty(); beats.pop_back())
      REQUIRE(beat_text(app << action::Back{}) == beats.back());
  }
}

TEST_CASE("presenting begins with the page that is open") {
  App app = prepared_lecture();
  app << action::OpenPin{2} << action::Present{true};
  CHECK(beat_text(app).starts_with("dual-problem"));
  CHECK(
      any_of(beats_to_the_end(app), [](const std::string& beat) { return beat.starts_with("nine-steps"); }));
  app << action::Present{false} << action::GoTo{History::root} << action::ShowView{{"picture"}}
      << action::Present{true};
  CHECK(any_of(beats_to_the_end(app), [](const std::string& beat) {
    return beat.starts_with("picture") && mentions(beat, "Optimal: z = 9");
  }));
}

TEST_CASE("backing out of a suggestion from the room leads to the plan again") {
  App app;
  app << action::StartRun{} << action::GoTo{History::root} << action::Present{true}
      << action::ShowTab{Tab::steps};
  app << app.enter("x2") << app.leave("x4") << action::Back{} << action::Forward{};
  CHECK(pivots_of(app.work()) == "x1:x3");
}

TEST_CASE("a page with nothing on it is not pinned, and Undo puts back a pin that was removed") {
  App app = prepared_lecture();
  const auto pins = app.work().pins;
  app << action::ShowView{{"guess"}} << action::TogglePin{} << action::RemovePin{1} << action::Undo{};
  CHECK(app.work().pins == pins);
}

TEST_CASE("a wrong value stays in its field to be mended, and a wrong verdict closes the form") {
  App app;
  const auto declare = [&] {
    app << action::SetDraft{"verdict", "optimal"} << action::SetDraft{"value", "12"}
        << action::GiveAnswer{Declaration{Status::optimal, "12", "4, 0"}};
  };
  app << action::Practise{true} << app.enter("x1") << app.leave("x3");
  declare();
  CHECK(app.state.desk().choice.drafts.empty());
  app << app.enter("x2") << app.leave("x5");
  declare();
  CHECK(app.state.desk().choice.drafts.at("value") == "12");
}

}  // namespace
}  // namespace pivotlab::test
