#include "app/gui/state/autosave.hpp"
#include "core/questions/exercise.hpp"
#include "core/storage/file.hpp"
#include "core/storage/link.hpp"
#include "tests/gui/app.hpp"

namespace pivotlab::test {
namespace {

/// An assignment that has been opened from a file and finished.
struct Finished : App {
  std::string blank = write_worksheet(for_practice(example("primal-dual"), {true, true}));

  Finished() {
    *this << action::OpenBytes{"/a.pivot", blank};
    *this << enter("x1") << leave("x3") << enter("x2") << leave("x5")
          << action::GiveAnswer{Declaration{Status::optimal, "13", "3, 2"}};
  }
};

TEST_CASE("a change that would drop answers, or alter their marks, opens an untitled worksheet") {
  Settings split;
  split.equalities = Equalities::split;
  Settings bland;
  bland.strategy.rule = Rule::bland;
  const std::string longer = Finished().work().text + "x1 <= 1\n";
  for (const gui::Action& change : {gui::Action(action::EditText{longer, true}),
                                    {action::SetSettings{split}},
                                    {action::SetSettings{bland}}}) {
    Finished app;
    const std::string finished = write_worksheet(app.work());
    app << change;
    REQUIRE(app.state.desks.size() == 2);
    CHECK(write_worksheet(app.state.desks[0].work) == finished);
    CHECK((app.state.active == 1 && app.state.desk().path.empty() && !app.work().practice));
  }
}

TEST_CASE("an assignment's link leads back to the work that was begun on it, and another's does not") {
  Finished app;
  Worksheet assignment = read_worksheet(app.blank);
  app << action::NewProblem{} << action::OpenBytes{"", link_to(assignment, "")};
  CHECK((app.state.desks.size() == 2 && app.work().has_answers()));
  assignment.cover.exercise = "Resit";
  app << action::OpenBytes{"", link_to(assignment, "")};
  CHECK_FALSE(app.work().has_answers());
}

TEST_CASE("a file has one tab, and is not saved over unasked once it has changed") {
  Finished app;
  const std::string finished = write_worksheet(app.work());
  app << action::Quit{};
  CHECK(app.state.dialog == gui::Dialog::quit_unsaved);

  App next;
  gui::read_desks(gui::write_desks(app.state), next.state);
  next << action::OpenBytes{"/a.pivot", app.blank};
  REQUIRE(next.state.desks.size() == 1);
  CHECK(write_worksheet(next.work()) == finished);
  CHECK_FALSE(gui::question_before_saving(next.state.desk(), "/a.pivot", app.blank));
  CHECK_FALSE(
      gui::question_before_saving(next.state.desk(), "/a.pivot", app.blank + "\n").value().drops_answers);

  App plain;
  const std::string saved = write_worksheet(plain.work());
  plain << action::Saved{"/b.pivot", saved};
  CHECK(gui::is_safe_to_replace(plain.state.desk(), "/b.pivot", saved));
  CHECK_FALSE(gui::is_safe_to_replace(plain.state.desk(), "/b.pivot", saved + "\n"));
  CHECK_FALSE(gui::is_safe_to_replace(next.state.desk(), "/a.pivot", app.blank));

  App other;
  other << action::OpenBytes{"/a.pivot", app.blank};
  CHECK(gui::question_before_saving(other.state.desk(), "/a.pivot", finished).value().drops_answers);

  next << action::Saved{"/a.pivot", finished} << action::Quit{};
  CHECK(next.state.dialog == gui::Dialog::none);
  next << action::OpenBytes{"/a.pivot", app.blank};
  REQUIRE(next.state.desks.size() == 2);
  CHECK((next.state.desks[0].path.empty() && write_worksheet(next.state.desks[0].work) == finished));
}

}  // namespace
}  // namespace pivotlab::test
