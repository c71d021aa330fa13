#include "core/analysis/verdict.hpp"
#include "core/document/step_grids.hpp"
#include "core/log/log.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

struct Worked {
  const char* name;
  const char* pivots;
  const char* objectives;  ///< Of the dictionary, after each pivot.
  const char* point;
};

Settings with_rule(Rule rule, Ties ties = Ties::subscript) {
  Settings settings;
  settings.strategy.rule = rule;
  settings.strategy.ties = ties;
  return settings;
}

Optimal optimum_of(const Worksheet& work) { return std::get<Optimal>(verdict_of(work.state()).value()); }

TEST_CASE("the worked examples take their pivots to their optima") {
  for (const Worked& worked : std::vector<Worked>{
           {"three-resources", "x1:x4,x3:x6", "25/2, 13", "2, 0, 1"},
           {"negative-transpose", "x3:x5,x2:x4", "9, 10", "0, 1/4, 13/4"},
           {"allocation", "x1:w1,x2:w3,x3:w2", "6, 14, 16", "2, 1, 3, 0, 0, 0"},
           {"degenerate", "x4:x6,x2:x7,x3:x8,x5:x9", "7, 7, 8, 17/2", "0, 1/2, 1/2, 1/2, 1/2"},
           {"primal-dual", "x1:x3,x2:x5", "12, 13", "3, 2"},
           {"post-optimal", "x2:x3,x1:x4,x3:x5", "4, 9, 13", "3, 5"}}) {
    INFO(worked.name);
    Worksheet work = example(worked.name);
    pivot(work, worked.pivots);
    const Vector objectives = numbers(worked.objectives);
    for (const auto k : up_to(objectives.size())) {
      CHECK(work.history[{k + 1}].value.plain() == objectives[k]);
      CHECK(work.history[{k + 1}].degenerate == (k > 0 && objectives[k] == objectives[k - 1]));
    }
    CHECK(optimum_of(work).point == numbers(worked.point));
  }
}

TEST_CASE("final dictionaries and duals") {
  Worksheet work = example("three-resources");
  work.run();
  CHECK(pivots_of(work) == "x1:x4,x3:x6");
  CHECK(primal_lines(work) == Lines{"z=13-x4-3x2-x6", "x1=2-2x4-2x2+x6", "x5=1+2x4+5x2", "x3=1+3x4+x2-2x6"});
  CHECK(optimum_of(work).duals == numbers("1, 0, 1"));

  work = example("allocation");
  pivot(work, "x1:w1,x2:w3,x3:w2");
  CHECK(primal_lines(work) ==
        Lines{"z=16-4/3w1-4/3w3-1/3w2", "x1=2-1/2w1", "x3=3+1/4w1-1/2w2", "x2=1-1/12w1-1/3w3+1/6w2"});

  work = example("post-optimal");
  work.run();
  CHECK(optimum_of(work).value == -13);
  CHECK(optimum_of(work).duals == numbers("0, -1, -2"));

  work = example("primal-dual");
  work.run();
  CHECK(lines_of(dual_grid(work.state(), work.names(), {})) ==
        Lines{"-w=-13-3y1-y4-2y2", "y3=1/2+1/2y1+1/2y4-1/2y2", "y5=1-y1-3y4+2y2"});
}

TEST_CASE("Phase 1 with x0") {
  Worksheet work = example("phase-one");
  work.run();
  CHECK(pivots_of(work).starts_with("x0:x6,x3:x5,x1:x0,"));
  CHECK(Vector{work.history[{2}].value.plain(), work.history[{3}].value.plain(),
               work.history[{4}].value.plain()} == numbers("-10, -15/2, 0"));
  CHECK(optimum_of(work).value == q("125/4"));
  CHECK(optimum_of(work).point == numbers("15/2, 5/4, 45/4, 0, 0, 0"));
}

TEST_CASE("x0 leaves first on a tie, and is pivoted out if it stays at zero") {
  // After x0:x3 the rows are x2 = 2 - 2x1 + x3 and x0 = 1 - x1 + x3, which tie at x1 = 1.
  Worksheet work = sheet_of("max x1\nx1 <= 1\nx1 >= 1", with_rule(Rule::largest, Ties::top_row));
  work.run();
  CHECK(pivots_of(work).starts_with("x0:x3,x1:x0"));

  work.current = History::root;
  pivot(work, "x0:x3,x1:x2");
  CHECK(next_task(work.state(), {}) == Task::drive_out);
  work.run();
  CHECK(optimum_of(work).value == 1);
}

TEST_CASE("the unbounded example gives its ray") {
  Worksheet work = example("unbounded");
  work.run();
  const Unbounded proof = std::get<Unbounded>(verdict_of(work.state()).value());
  CHECK(pivots_of(work).empty());
  CHECK(proof.ray == numbers("1, 1, 0, 0"));
  CHECK(dot(work.problem().costs(), proof.ray) == 5);
}

TEST_CASE("the three cycling examples cycle with length 6, and end under the rules that cannot") {
  const std::vector<std::tuple<const char*, Ties, std::optional<Rational>>> cases = {
      {"cycling-chvatal", Ties::subscript, 1},
      {"cycling-beale", Ties::subscript, q("-5/4")},
      {"cycling-hall-mckinnon", Ties::largest_pivot, {}}};
  for (const auto& [name, ties, optimum] : cases) {
    Worksheet stopped = example(name, with_rule(Rule::largest, ties));
    stopped.settings.on_cycle = OnCycle::stop;
    stopped.run();
    CHECK(Log(stopped, {}).stopped_cycling());
    CHECK(Log(stopped, {}).pivots() == 6);
    for (const Rule rule : {Rule::largest, Rule::bland, Rule::lexicographic}) {
      Worksheet work = example(name, with_rule(rule, ties));
      work.run();
      CHECK(Log(work, {}).cycle_length().value_or(0) == (rule == Rule::largest ? 6 : 0));
      CHECK(status_of(work.state()) == (optimum ? Status::optimal : Status::unbounded));
      if (optimum) CHECK(optimum_of(work).value == *optimum);
    }
  }
}

TEST_CASE("the dual simplex method cycles on the dual of Beale's example, and gets out") {
  Settings settings;
  settings.strategy.method = Method::dual;
  const std::string dual =
      "min y3\n1/4 y1 + 1/2 y2 >= 3/4\n-8y1 - 12y2 >= -20\n-y1 - 1/2 y2 + y3 >= 1/2\n9y1 + 3y2 >= -6";
  for (const Rule rule : {Rule::largest, Rule::bland, Rule::lexicographic}) {
    settings.strategy.rule = rule;
    Worksheet work = sheet_of(dual, settings);
    work.run();
    CHECK(Log(work, {}).cycle_length().has_value() == (rule == Rule::largest));
    CHECK(optimum_of(work).value == q("5/4"));
  }
}

TEST_CASE("the Klee-Minty cube of dimension n takes 2^n - 1 pivots") {
  Rational optimum = 1;
  for (std::size_t n = 1; n <= 9; ++n) {
    Worksheet work = example("klee-minty-" + std::to_string(n));
    work.run();
    CHECK(work.history[work.current].pivots == (std::size_t{1} << n) - 1);
    CHECK(optimum_of(work).value == (optimum *= 5));
  }
  CHECK(example("klee-minty-3").problem().constraints == example("klee-minty").problem().constraints);
}

TEST_CASE("each rule makes its own first choice") {
  // Costs 1, 3, 2, 5/2; full steps gain 2, 3, 20, 5/2; squared steepness 1/2, 9/101, 2, 25/8.
  const std::string text = "max x1 + 3x2 + 2x3 + 5/2 x4\nx1 <= 2\n10x2 <= 10\nx3 <= 10\nx4 <= 1";
  const std::vector<std::pair<Rule, const char*>> firsts = {{Rule::largest, "x2:x6"},
                                                            {Rule::bland, "x1:x5"},
                                                            {Rule::greatest_improvement, "x3:x7"},
                                                            {Rule::steepest_edge, "x4:x8"}};
  for (const auto& [rule, first] : firsts) {
    Worksheet work = sheet_of(text, with_rule(rule));
    work.run(1);
    CHECK(pivots_of(work) == first);
  }
}

TEST_CASE("each tie-break makes its own choice") {
  for (const auto& [ties, leaving] : std::vector<std::pair<Ties, std::string>>{
           {Ties::subscript, "x2"}, {Ties::top_row, "x4"}, {Ties::largest_pivot, "x3"}}) {
    Worksheet work =
        sheet_of("max x1\nx4 = 1 - x1\nx3 = 3 - 3x1\nx2 = 2 - 2x1", with_rule(Rule::largest, ties));
    work.run();
    CHECK(pivots_of(work) == "x1:" + leaving);
  }
}

TEST_CASE("the epsilon dictionaries, entry by entry") {
  Worksheet work = example("degenerate", with_rule(Rule::lexicographic));
  work.settings.notation.sort_columns = true;
  pivot(work, "x4:x6");
  work.run(1);
  CHECK(primal_lines(work) == Lines{"z=7-3x1+5x2-3x3+x5-7x6", "x4=1+ε1-x1-x3-x6", "x7=ε2-x2+x3+x6",
                                    "x8=1+ε3-x2-x3", "x9=ε4+x1+x3-x5+x6"});
  work.run(2);
  CHECK(primal_lines(work) == Lines{"z=7+5ε2-3x1+2x3+x5-2x6-5x7", "x4=1+ε1-x1-x3-x6", "x2=ε2+x3+x6-x7",
                                    "x8=1-ε2+ε3-2x3-x6+x7", "x9=ε4+x1+x3-x5+x6"});
  work.run();
  CHECK_FALSE(work.state().perturbation);
  CHECK(optimum_of(work).value == q("17/2"));

  // With the first epsilon the largest, the tie between x6, x7 and x9 goes to the last row.
  work.current = History::root;
  work.settings.strategy.epsilons = EpsilonOrder::descending;
  work.run(1);
  CHECK(pivots_of(work) == "x4:x9");
}

TEST_CASE("Big-M tells an infeasible problem from an unbounded one") {
  Settings settings;
  settings.strategy.start = Start::big_m;
  settings.equalities = Equalities::artificial;
  for (const Rule rule : all_values<Rule>()) {
    settings.strategy.rule = rule;
    // In both, x1 improves the objective and stands in no row.
    Worksheet infeasible = sheet_of("max x1\nx2 >= 2\nx2 <= 1", settings);
    Worksheet unbounded = sheet_of("max x1\nx2 >= 2\nx2 <= 3", settings);
    infeasible.run();
    unbounded.run();
    CHECK(is<Infeasible>(verdict_of(infeasible.state()).value()));
    CHECK(is<Unbounded>(verdict_of(unbounded.state()).value()));
  }
}

}  // namespace
}  // namespace pivotlab::test
