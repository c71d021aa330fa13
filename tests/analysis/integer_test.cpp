#include "core/analysis/quick_search.hpp"
#include "core/analysis/search.hpp"
#include "core/analysis/verdict.hpp"
#include "core/formats/read.hpp"
#include "core/formats/text/writer.hpp"
#include "core/formats/write.hpp"
#include "core/simplex/cuts.hpp"
#include "core/storage/file.hpp"
#include "tests/support/lattice.hpp"

namespace pivotlab::test {
namespace {

SearchTree searched(Worksheet& work, const SearchRule& rule, std::size_t most_nodes = 1000) {
  work.current = run_search(work.history, work.current, work.settings.strategy, rule, most_nodes);
  return TreeReader().tree_of(work.history, work.current);
}

SearchTree searched(const std::string& text, const SearchRule& rule) {
  Worksheet work = sheet_of(text);
  return searched(work, rule);
}

void for_integer_problems(std::size_t count, const std::function<void(const Problem&, Random&)>& check) {
  for (const auto seed : up_to(count)) {
    Random random(std::to_string(seed));
    const Problem problem = random_integer_problem(random);
    INFO("seed ", seed, "\n", write_text(problem));
    check(problem, random);
  }
}

/// Each node as "parent, row: bound". A row is scaled so that its first coefficient is 1.
Lines node_lines(const SearchTree& tree) {
  return mapped(tree.nodes, [&](const SearchNode& node) {
    std::string line;
    if (node.parent) {
      const Rational first = node.row.terms.at(0).coefficient.abs();
      for (const Rational& a : dense(node.row.terms, 2)) line += (a / first).str() + " ";
      line = std::to_string(*node.parent + 1) + ", " + line + spell(node.row.relation) + " " +
             (node.row.rhs / first).str() + ": ";
    }
    return line + (node.bound() ? node.bound().value().str() : "infeasible");
  });
}

TEST_CASE("both methods agree with an enumeration, under any rule and start, and no cut removes a point") {
  std::map<Status, int> verdicts;
  std::size_t cuts = 0;
  for_integer_problems(1000, [&](const Problem& problem, Random& random) {
    const auto points = integer_points(problem);
    const auto best = best_among(problem, points);
    const auto check = [&](const SearchTree& tree) {
      const SearchResult result = tree.result();
      REQUIRE(spell(result.status) == spell(best ? Status::optimal : Status::infeasible));
      CHECK(result.value == best);
      if (result.point) CHECK(contains(points, *result.point));
      ++verdicts[result.status];
    };
    Settings settings;
    settings.equalities = random.pick(all_values<Equalities>());
    settings.strategy.start = random.pick(all_values<Start>());
    settings.strategy.rule = random.pick(all_values<Rule>());
    SearchRule rule{IntegerMethod::branch, random.pick(all_values<NodeOrder>()),
                    random.pick(all_values<BranchOn>())};
    Worksheet branched = sheet_of(write_text(problem), settings);
    Worksheet cut = branched;
    check(searched(branched, rule));
    check(quick_search(solved(problem), rule, 1000));
    rule.method = IntegerMethod::cuts;
    const SearchTree chain = searched(cut, rule);
    check(chain);
    for (std::size_t k = 1; k < chain.nodes.size(); ++k, ++cuts) {
      const Constraint& row = chain.nodes[k].row;
      CHECK(all_of(points, [&](const Vector& x) { return dot(row.terms, x) <= row.rhs; }));
      CHECK(dot(row.terms, chain.nodes[k - 1].point()) > row.rhs);
    }
  });
  CHECK(verdicts[Status::optimal] > 1500);
  CHECK(verdicts[Status::infeasible] > 300);
  CHECK(cuts > 1000);
}

TEST_CASE("cuts and branches combine, and the tree is the same after saving") {
  for_integer_problems(120, [](const Problem& problem, Random& random) {
    Worksheet work = sheet_of(write_text(problem));
    for (std::size_t nodes = 2; nodes < 8; ++nodes)
      searched(work, {random.pick(all_values<IntegerMethod>())}, nodes);
    const SearchTree tree = searched(work, {});
    CHECK(tree.result().value == best_among(problem, integer_points(problem)));
    const Worksheet opened = read_worksheet(write_worksheet(work));
    CHECK(mapped(TreeReader().tree_of(opened.history, opened.current).nodes,
                 std::mem_fn(&SearchNode::bound)) == mapped(tree.nodes, std::mem_fn(&SearchNode::bound)));
  });
}

TEST_CASE("the worked examples of branch and bound come out node for node") {
  CHECK(node_lines(searched("max 5x1 + 8x2; x1 + x2 <= 6; 5x1 + 9x2 <= 45; x1, x2 integer", {})) ==
        Lines{"165/4", "1, 0 1 <= 3: 39", "1, 0 1 >= 4: 41", "3, 1 0 <= 1: 365/9", "3, 1 0 >= 2: infeasible",
              "4, 0 1 <= 4: 37", "4, 0 1 >= 5: 40"});
  CHECK(node_lines(searched("max x1 + 2x2; x1 + 4x2 <= 8; 4x1 + x2 <= 8; x1, x2 integer", {})) ==
        Lines{"24/5", "1, 1 0 <= 1: 9/2", "1, 1 0 >= 2: 2", "2, 0 1 <= 1: 3", "2, 0 1 >= 2: 4"});
}

TEST_CASE("the worked examples of cuts come out cut for cut") {
  const SearchRule cutting{IntegerMethod::cuts};
  Lines first = node_lines(searched("max x1 + 4x2; x1 + 6x2 <= 18; x1 <= 3; x1, x2 integer", cutting));
  CHECK(first.back().ends_with(": 12"));
  first.resize(3);
  CHECK(first == Lines{"13", "1, 1 1 <= 5: 64/5", "2, 1 5 <= 15: 25/2"});
  CHECK(node_lines(searched("max 4x1 - x2; 7x1 - 2x2 <= 14; x2 <= 3; 2x1 - 2x2 <= 3; x1, x2 integer",
                            cutting)) == Lines{"59/7", "1, 1 0 <= 2: 15/2", "2, 1 -1 <= 1: 7"});
  Worksheet work = sheet_of("max 5x1 + 8x2; x1 + x2 <= 6; 5x1 + 9x2 <= 45; x1, x2 integer");
  work.run();
  work.current = std::get<StepId>(work.history.take(work.current, Cut{work.names().find("x2")}));
  CHECK(node_lines(searched(work, cutting)) == Lines{"165/4", "1, 1 3/2 <= 15/2: 40"});
}

TEST_CASE("the checker refuses a proof with any of its parts spoilt") {
  for (const IntegerMethod method : all_values<IntegerMethod>()) {
    const SearchTree tree =
        searched("max 5x1 + 8x2; x1 + x2 <= 6; 5x1 + 9x2 <= 45; x1, x2 integer", {method});
    const auto holds = [](const SearchTree& claim, const char* best = "0, 5") {
      return certifies(claim.problem,
                       mapped(claim.nodes, [](const SearchNode& node) -> const ProofNode* { return &node; }),
                       numbers(best));
    };
    CHECK(holds(tree));
    CHECK_FALSE(holds(tree, "3, 3"));
    CHECK_FALSE(holds(tree, "9/4, 15/4"));
    CHECK_FALSE(holds(tree, "0, 6"));
    SearchTree spoilt = tree;
    spoilt.problem.variables[1].is_integer = false;
    CHECK_FALSE(holds(spoilt));
    for (std::size_t k = 1; k < tree.nodes.size(); ++k) {
      spoilt = tree;
      spoilt.nodes[k].row.rhs += spoilt.nodes[k].row.relation == Relation::at_most ? -1 : 1;
      CHECK_FALSE(holds(spoilt));
      spoilt = tree;
      std::erase(spoilt.nodes[tree.nodes[k].parent.value()].children, k);
      CHECK_FALSE(holds(spoilt));
    }
  }
}

TEST_CASE("an unbounded relaxation needs an integer point, and a limit gives the incumbent and a bound") {
  for (const IntegerMethod method : all_values<IntegerMethod>()) {
    CHECK(searched("max x; 2x - 3y <= 1; 2y >= 1; x, y integer", {method}).result().status ==
          Status::unbounded);
    CHECK(searched("max x; 1 <= 4y <= 3; x, y integer", {method}).result().status == Status::infeasible);
    Worksheet endless = sheet_of("max x; 2x - 2y = 1; x, y integer");
    CHECK(searched(endless, {method}, 21).result().status != Status::unbounded);
  }
  const SearchResult part = quick_search(solved(example("rounding").problem()), {}, 4).result();
  CHECK(part.status == Status::unfinished);
  CHECK(part.value == 39);
  CHECK(part.bound == 41);
}

TEST_CASE("every format that is written keeps which variables are integers") {
  for_integer_problems(60, [](Problem problem, Random& random) {
    problem.variables[random.below(2)].is_integer = random.one_in(2);
    for (const Format format : writable_formats) {
      const std::string text = write_problem(problem, format).text;
      INFO(text);
      const Problem read = read_problem(text, format).problem;
      for (const DecisionVariable& x : problem.variables) {
        const DecisionVariable& same = read.variables[read.find_variable(x.name).value()];
        CHECK(same.is_integer == x.is_integer);
        CHECK((same.bounds == x.bounds || (x.bounds.upper && !x.bounds.upper->is_integer())));
      }
    }
  });
}

}  // namespace

}  // namespace pivotlab::test
