#include "core/document/step_grids.hpp"
#include "core/grading/check.hpp"
#include "core/questions/exercise.hpp"
#include "core/storage/file.hpp"
#include "core/writers/plain.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

Worksheet practice(const std::string& text, const Assignment& assignment = {},
                   const Settings& settings = {}) {
  return for_practice(sheet_of(text, settings), assignment);
}
Worksheet practice_on(const char* name, const Assignment& assignment = {}) {
  return for_practice(example(name), assignment);
}

Move named(const Worksheet& work, const char* entering, const char* leaving) {
  return Pivot{work.names().find(entering).value(), work.names().find(leaving).value()};
}

/// "kind: why", or "right".
std::string told_of(Worksheet& work, const decltype(Answer::what)& what) {
  const Judgement mistake = answer(work, what);
  return mistake ? spell(mistake->slip) + ": " + plain_text(mistake->why) : "right";
}

void expect(const std::string& told, const char* kind, const char* words) {
  CHECK_MESSAGE(told.starts_with(kind), told);
  CHECK_MESSAGE(mentions(told, words), told);
}

TEST_CASE("each wrong pivot gets its own diagnosis, and is not carried out") {
  Worksheet work = practice("max 3x1 - x2 - 2x3\nx1 + x2 + x3 <= 4\n2x1 <= 2\n-x1 + x2 <= 1");
  expect(told_of(work, named(work, "x2", "x6")), "not-improving", "its entry in the objective row is -1");
  expect(told_of(work, named(work, "x3", "x4")), "max-for-min", "would suit a problem to minimise");
  expect(told_of(work, named(work, "x1", "x6")), "no-limit", "x6 does not fall as x1 rises");
  expect(told_of(work, named(work, "x1", "x4")), "ratio-not-least", "x5 would turn negative: x5 = -6");
  expect(told_of(work, Move(BeginStart{})), "wrong-phase", "needs no Phase 1");
  CHECK(work.current == History::root);

  work = practice("max x1\nx1 <= 2\nx1 - x2 <= 0");
  expect(told_of(work, named(work, "x1", "x3")), "zero-ratio-skipped", "x4 = -2");
}

TEST_CASE("the learner decides on Phase 1") {
  Worksheet work = practice_on("phase-one");
  expect(told_of(work, named(work, "x2", "x4")), "wrong-phase", "Phase 1 comes first");
  expect(told_of(work, Declaration{Status::infeasible, "", ""}), "stopped-early",
         "does not make an infeasible problem");
  CHECK(told_of(work, Move(BeginStart{})) == "right");
  expect(told_of(work, named(work, "x0", "x5")), "wrong-phase", "most negative");
  CHECK(told_of(work, named(work, "x0", "x6")) == "right");
  expect(told_of(work, Move(RestoreObjective{})), "stopped-early", "not over");
}

TEST_CASE("dual pivots are diagnosed too") {
  Worksheet work = practice("min 2x1 + 3x2 + x3\nx1 + x2 - x3 >= 4\nx1 + x3 <= 9");
  expect(told_of(work, named(work, "x1", "x5")), "not-negative", "x5 is not negative");
  expect(told_of(work, named(work, "x3", "x4")), "no-limit", "does not raise x4");
  expect(told_of(work, named(work, "x2", "x4")), "ratio-not-least", "x1 could improve");
  CHECK(told_of(work, named(work, "x1", "x4")) == "right");
  expect(told_of(work, Declaration{Status::optimal, "-8", "4, 0, 0"}), "max-for-min", "sign is wrong");
  expect(told_of(work, Declaration{Status::optimal, "7", "4, 0, 0"}), "wrong-solution", "not its value");
  expect(told_of(work, Declaration{Status::optimal, "8", "0, 4, 0"}), "wrong-solution", "x1 is not 0");
  CHECK_THROWS_AS(answer(work, Declaration{Status::optimal, "eight", "4, 0, 0"}), InputError);
  CHECK(told_of(work, Declaration{Status::optimal, "16/2", "x1 = 4"}) == "right");
  CHECK(Progress(work).is_finished());
  CHECK(Progress(work).mistakes.size() == 6);
}

TEST_CASE("a verdict must be shown by the dictionary") {
  Worksheet work = practice_on("primal-dual");
  expect(told_of(work, Declaration{Status::optimal, "0", "0, 0"}), "max-for-min",
         "x1 and x2 can still improve");
  answer(work, named(work, "x1", "x3"));
  expect(told_of(work, Declaration{Status::optimal, "12", "4, 0"}), "stopped-early", "x2 can still improve");
  expect(told_of(work, Declaration{Status::unbounded, "", ""}), "wrong-verdict", "limited by some row");
  expect(told_of(work, Declaration{Status::infeasible, "", ""}), "wrong-verdict", "problem is feasible");
}

TEST_CASE("a fixed rule must be followed") {
  Worksheet work = practice_on("primal-dual", {true, true});
  expect(told_of(work, named(work, "x2", "x4")), "against-rule", "largest-coefficient rule");
  CHECK(told_of(work, named(work, "x1", "x3")) == "right");
}

TEST_CASE("a wrong entry shows its arithmetic and the likely slip") {
  Worksheet work = practice_on("primal-dual", {false, false, true});
  answer(work, named(work, "x1", "x3"));
  const auto entry = [&](const char* row, const char* column, const char* typed) {
    return told_of(work, TypedEntry{{work.names().find(row), work.names().find(column)}, typed});
  };
  expect(entry("x1", "x2", "1/2"), "lost-sign", "(-2)/4 = -1/2");
  expect(entry("x1", "", "16"), "not-divided", "16/4 = 4");
  expect(entry("x4", "x2", "-2"), "row-unchanged", "-2 + (-1) * (-1/2) = -3/2");
  expect(entry("x4", "", "-8"), "not-divided", "8 + (-1) * 4 = 4");
  expect(entry("", "x2", "2"), "objective-not-updated", "2 + 3 * (-1/2) = 1/2");
  expect(entry("x5", "", "7"), "arithmetic", "is not 7");
  CHECK(entry("x4", "x2", "-6/4") == "right");
  CHECK(entry("", "x3", "-0.75") == "right");
}

TEST_CASE("ranging questions follow the optimum") {
  Worksheet work = practice_on("three-resources", {false, false, false, true});
  answer(work, named(work, "x1", "x4"));
  answer(work, named(work, "x3", "x6"));
  answer(work, Declaration{Status::optimal, "13", "2, 0, 1"});
  CHECK_FALSE(Progress(work).is_finished());
  expect(told_of(work, RangeAnswer{0, "-1", "1/3"}), "wrong-range", "Add them to the present value, 5");
  expect(told_of(work, RangeAnswer{0, "14/3", "6"}), "wrong-range", "swapped");
  expect(told_of(work, RangeAnswer{0, "3", "16/3"}), "wrong-range", "entry of x1 changes sign");
  expect(told_of(work, RangeAnswer{0, "4", "5"}), "wrong-range", "One end is right");
  expect(told_of(work, RangeAnswer{0, "4", "5.1"}), "wrong-range", "too cautious");
  for (const RangeAnswer& right :
       {RangeAnswer{0, "4", "16/3"}, {1, "10", "inf"}, {2, "4.5", "6"}, {3, "-inf", "7"}})
    CHECK(told_of(work, right) == "right");
  CHECK(Progress(work).is_finished());
}

TEST_CASE("hints come in three steps, and only the last gives the answer") {
  const Worksheet work = practice_on("primal-dual");
  const auto hints =
      mapped(Progress(work).part(work).hints, [](const Text& hint) { return plain_text(hint); });
  CHECK(hints[0].ends_with("?"));
  CHECK_FALSE(mentions(hints[0] + hints[1], "x1"));
  CHECK((mentions(hints[2], "x1 enters") && mentions(hints[2], "x3")));
}

/// Every pivot that the textbook allows, by a direct test of its result.
std::vector<Pivot> legal_pivots(const Dictionary& d) {
  std::vector<Pivot> pivots;
  for (const Row i : d.rows()) {
    for (const Column j : d.columns()) {
      const int sign = d.coefficient(i, j).sign();
      const bool is_primal = sign < 0 && is_feasible(d) && d.cost(j).sign() > 0 && is_feasible(d.pivot(i, j));
      const bool is_dual =
          sign > 0 && is_dual_feasible(d) && d.constant(i).sign() < 0 && is_dual_feasible(d.pivot(i, j));
      if (is_primal || is_dual) pivots.push_back({d.nonbasic(j), d.basic(i)});
    }
  }
  return pivots;
}

TEST_CASE("no legal pivot and no right entry is ever called wrong") {
  for_random_problems(350, [](const Problem& problem, Random& random) {
    Settings settings;
    settings.strategy = {random.pick(all_values<Method>()), random.pick(all_values<Rule>()),
                         random.pick(all_values<Ties>()), random.pick(all_values<Start>())};
    settings.equalities = random.pick(all_values<Equalities>());
    settings.notation.style = random.pick(all_values<Style>());
    Worksheet work("", problem, settings);
    work.run();
    const Names names = work.names();
    for (const StepId id : work.history.path_to(work.current)) {
      const State state = work.history.state(id);
      const bool has_own_rules =
          next_task(state, {}) == Task::special_pivot || (!state.start && state.temporary_row());
      for (const Pivot& legal : has_own_rules ? std::vector<Pivot>() : legal_pivots(state.dictionary))
        REQUIRE_FALSE(judge_move(state, legal, {}, names));
      const Step& step = work.history[id];
      if (!step.move) continue;
      const State before = work.history.state(step.parent.value());
      REQUIRE_FALSE(judge_move(
          before, *step.move,
          work.history[*step.parent].after_cycle ? std::nullopt : std::optional(settings.strategy), names));
      if (!is<Pivot>(*step.move)) continue;
      // What the page shows at a place is the right entry there.
      const Grid shown = primal_grid(state, names, {});
      const Grid grid = shown.as_numbers ? shown.as_numbers() : shown;
      for (const auto k : up_to(grid.row_count * grid.columns.size())) {
        const Cell cell = grid.cell(k / grid.columns.size(), k % grid.columns.size());
        const std::string typed = plain_text(cell.text);
        const bool is_name =
            k % grid.columns.size() == 0 ||
            any_of(state.dictionary.nonbasic(), [&](Variable v) { return names(v) == cell.text; });
        if (cell.place && !is_name && !mentions(typed, "M ε"))
          REQUIRE_FALSE(judge_entry({before, std::get<Pivot>(*step.move), *cell.place, names}, typed));
      }
    }
  });
}

TEST_CASE("a method and a start that are named must be followed, and otherwise need not be") {
  // Both a dual pivot and Phase 1 are possible here.
  const std::string diet = "min 2x1 + 3x2\nx1 + x2 >= 4\nx1 + 3x2 >= 6";
  const auto first_moves = [&](Method method, Start start, bool fixes_method, bool fixes_start) {
    Settings settings;
    settings.strategy.method = method;
    settings.strategy.start = start;
    const Worksheet blank =
        practice(diet, {true, false, false, false, 3, fixes_method, fixes_start}, settings);
    Lines accepted;
    if (!judge(blank, {History::root, named(blank, "x2", "x4")})) accepted.emplace_back("pivot");
    for (const Start begun : all_values<Start>()) {
      if (!judge(blank, {History::root, Move(BeginStart{begun})})) accepted.emplace_back(spell(begun));
    }
    return accepted;
  };
  CHECK(first_moves(Method::primal, Start::x0, false, false) ==
        Lines{"pivot", "x0", "dual", "artificial", "big-m"});
  CHECK(first_moves(Method::primal, Start::x0, true, false) == Lines{"x0", "artificial", "big-m"});
  CHECK(first_moves(Method::primal, Start::x0, true, true) == Lines{"x0"});
  CHECK(first_moves(Method::primal, Start::big_m, false, true) == Lines{"big-m"});
  CHECK(first_moves(Method::dual, Start::dual, true, false) == Lines{"pivot"});
}

TEST_CASE("what the buttons offer leads through any terms with no mistake") {
  for_random_problems(300, [](const Problem& problem, Random& random) {
    Settings settings;
    settings.strategy = {random.pick(all_values<Method>()), random.pick(all_values<Rule>()), Ties::subscript,
                         random.pick(all_values<Start>())};
    settings.equalities = random.pick(all_values<Equalities>());
    Worksheet work =
        for_practice(Worksheet("", problem, settings), {true, true, false, false, 0, true, true});
    while (const auto move =
               next_move(work.state(), strategy_at(work.history[work.current], settings.strategy))) {
      const PhaseMoves offered(work);
      if (is<BeginStart>(*move)) REQUIRE((offered.are_needed && offered.can_begin));
      if (is<RestoreObjective>(*move)) REQUIRE((offered.are_needed && offered.can_end));
      if (offered.can_end) REQUIRE_FALSE(judge(work, {work.current, Move(RestoreObjective{})}));
      if (offered.can_begin) REQUIRE_FALSE(judge(work, {work.current, Move(offered.begin)}));
      REQUIRE_FALSE(answer(work, *move));
    }
  });
}

TEST_CASE("without the last hint, a diagnosis names no variable that the learner did not choose") {
  for_random_problems(150, [](const Problem& problem, Random& /*random*/) {
    const Worksheet work("", problem);
    const State state = work.state();
    const Dictionary& d = state.dictionary;
    if (!is_feasible(d) && !is_dual_feasible(d)) return;
    const Names names = work.names();
    std::vector<Variable> all = d.basic();
    append(all, d.nonbasic());
    const auto require_unnamed = [&](const Judgement& mistake, const std::vector<Variable>& chosen) {
      for (const Variable other : mistake ? all : std::vector<Variable>()) {
        if (!contains(chosen, other))
          REQUIRE_FALSE(contains(mistake->told(2).atoms(), names(other).atoms().front()));
      }
    };
    for (const Variable leaving : d.basic()) {
      for (const Variable entering : d.nonbasic())
        require_unnamed(judge_move(state, Pivot{entering, leaving}, {}, names), {entering, leaving});
    }
    for (const Status status : {Status::optimal, Status::infeasible, Status::unbounded}) {
      if (!moves_to_verdict(state, status))
        require_unnamed(judge_declaration(state, {status, "", ""}, names), {});
    }
  });
}

TEST_CASE("a wrong entry is told as much as the hints would tell") {
  Worksheet work = practice_on("primal-dual", {false, false, true});
  answer(work, named(work, "x1", "x3"));
  const Mistake mistake = answer(work, TypedEntry{{work.names().find("x1"), {}}, "99"}).value();
  CHECK(plain_text(mistake.told(0)) == "The constant in the row of x1 is not 99.");
  CHECK(mistake.told(1) == mistake.told(0));
  CHECK(plain_text(mistake.told(2)).ends_with("Work out 16/4."));
  CHECK(mentions(plain_text(mistake.told(3)), "16/4 = 4"));
}

TEST_CASE("a rounded number, or one mistake sent twice, costs nothing more") {
  Worksheet work = practice("max x1\n3x1 <= 2", {false, false, true, true});
  answer(work, named(work, "x1", "x2"));
  const auto x1 = work.names().find("x1");
  const auto x2 = work.names().find("x2");
  for (const char* rounded : {"0.7", "0.67", "0,667", "0.66", ".6667"})
    expect(told_of(work, TypedEntry{{x1, {}}, rounded}), "rounded", "fraction");
  for (const char* wrong : {"0.6", "0.68", "7/10", "7/10"})
    expect(told_of(work, TypedEntry{{x1, {}}, wrong}), "arithmetic", "is not");
  for (const TypedEntry& right :
       {TypedEntry{{x1, {}}, "2/3"}, {{x1, x2}, "-1/3"}, {{}, "2/3"}, {{{}, x2}, "-1/3"}})
    CHECK(told_of(work, right) == "right");
  expect(told_of(work, Declaration{Status::optimal, "0.67", "2/3"}), "rounded", "fraction");
  expect(told_of(work, Declaration{Status::optimal, "2/3", "0.67"}), "rounded", "fraction");
  CHECK(Progress(work).mistakes.size() == 3);
}

TEST_CASE("a check replays the work and trusts nothing in the file") {
  const auto checked = [](const Worksheet& work, const Worksheet* assigned = nullptr) {
    return check_worksheet({"file", write_worksheet(work)}, assigned == nullptr
                                                                ? std::vector<Issued>()
                                                                : std::vector<Issued>{{"", *assigned}});
  };
  Worksheet work = example("primal-dual");
  pivot(work, "x1:x3");
  CHECK(checked(work).result() == "unfinished");
  work.run();
  work.current = History::root;
  CHECK(checked(work).result() == "correct");
  const Worksheet other = example("allocation");
  CHECK(checked(work, &other).result() == "other-problem");

  pivot(work, "x1:x5");
  work.run();
  CHECK(checked(work).result() == "wrong");
  CHECK(checked(work).mistakes.at(0).step == 1);

  const Worksheet assignment = practice_on("primal-dual", {true, true});
  work = practice_on("primal-dual");
  answer(work, named(work, "x2", "x5"));
  answer(work, HintTaken{});
  for (const auto& [entering, leaving] : {std::pair("x2", "x4"), {"x1", "x5"}, {"x4", "x3"}})
    answer(work, named(work, entering, leaving));
  answer(work, Declaration{Status::optimal, "13", "3, 2"});
  const Check free = checked(work);
  CHECK(std::tuple(free.result(), free.pivots, free.mistakes.size(), free.hints) ==
        std::tuple("corrected", 3U, 1U, 1U));
  CHECK(checked(work, &assignment).result() == "wrong");
  CHECK(check_worksheet({"file", "{\"format\""}, {}).result() == "damaged");
}

}  // namespace
}  // namespace pivotlab::test
