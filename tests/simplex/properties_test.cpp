#include "core/analysis/verdict.hpp"
#include "core/revised/revised_basis.hpp"
#include "core/simplex/basis.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

std::vector<Pivot> all_pivots(const Dictionary& d) {
  std::vector<Pivot> pivots;
  for (const Row i : d.rows()) {
    for (const Column j : d.columns()) {
      if (!d.coefficient(i, j).is_zero()) pivots.push_back({d.nonbasic(j), d.basic(i)});
    }
  }
  return pivots;
}

/// x_B = B^-1 b - B^-1 N x_N, put into the objective.
Dictionary from_basis(const State& state) {
  const System& system = *state.system;
  DictionaryParts parts{state.dictionary.basic(), state.dictionary.nonbasic(), system.constant, {}, {},
                        Matrix(system.rhs.size())};
  const Matrix basis = columns_of(system, parts.basic);
  parts.constants = solve_directly(basis, system.rhs).value();
  for (const auto i : up_to(basis.size()))
    parts.value += system.costs[parts.basic[i].index] * parts.constants[i];
  for (const Variable variable : parts.nonbasic) {
    const SymbolicVector column =
        solve_directly(basis, symbolic(dense(system.columns[variable.index], basis.size()))).value();
    parts.costs.push_back(system.costs[variable.index]);
    for (const auto i : up_to(basis.size())) {
      parts.coefficients[i].push_back(-column[i].plain());
      parts.costs.back() -= system.costs[parts.basic[i].index] * column[i];
    }
  }
  return Dictionary(std::move(parts));
}

Settings random_settings(Random& random) {
  Settings settings;
  settings.strategy = {random.pick(all_values<Method>()),
                       random.pick(all_values<Rule>()),
                       random.pick(all_values<Ties>()),
                       random.pick(all_values<Start>()),
                       random.pick(all_values<EpsilonOrder>()),
                       random.pick(all_values<PerturbWhen>()),
                       random.below(4)};
  settings.equalities = random.pick(all_values<Equalities>());
  return settings;
}

void check_same_verdict(const Problem& problem, const State& state, const Verdict& expected) {
  const Verdict verdict = verdict_of(state).value();
  REQUIRE(certifies(problem, verdict));
  REQUIRE(verdict.index() == expected.index());
  if (is<Optimal>(verdict)) REQUIRE(std::get<Optimal>(verdict).value == std::get<Optimal>(expected).value);
}

TEST_CASE("verdicts and uniqueness agree with brute force") {
  std::array<int, 3> verdicts{};
  int not_unique = 0;
  for_random_problems(400, [&](const Problem& problem, Random&) {
    const State state = solved(problem);
    const Verdict verdict = verdict_of(state).value();
    ++verdicts.at(verdict.index());
    const auto vertices = brute_force_vertices(problem, 1'000'000);
    REQUIRE(vertices.empty() == is<Infeasible>(verdict));
    if (vertices.empty()) return;
    const auto loss = [&](const Vector& x) { return -sign_of(problem.sense) * problem.objective_at(x); };
    const Rational best = problem.objective_at(least_by(vertices, loss));
    REQUIRE((best.abs() > 10'000) == is<Unbounded>(verdict));
    if (!is<Optimal>(verdict)) return;
    REQUIRE(std::get<Optimal>(verdict).value == best);
    const auto other = other_optimum(state);
    REQUIRE(other.has_value() == (std::count_if(vertices.begin(), vertices.end(), [&](const Vector& x) {
                                    return problem.objective_at(x) == best;
                                  }) > 1));
    if (!other) return;
    ++not_unique;
    REQUIRE(is_feasible(problem, other->point));
    REQUIRE(problem.objective_at(other->point) == best);
    REQUIRE(other->point != std::get<Optimal>(verdict).point);
  });
  for (const int seen : {verdicts[0], verdicts[1], verdicts[2], not_unique}) CHECK(seen > 30);
}

TEST_CASE("every method, rule and start reaches the same certified verdict") {
  for_random_problems(150, [](const Problem& problem, Random& random) {
    const Verdict expected = solve(problem);
    for (const Method method : all_values<Method>()) {
      for (const Rule rule : all_values<Rule>()) {
        for (const Start start : all_values<Start>()) {
          Settings settings = random_settings(random);
          std::tie(settings.strategy.method, settings.strategy.rule, settings.strategy.start) =
              std::tuple(method, rule, start);
          Worksheet work("", problem, settings);
          work.run(200);
          check_same_verdict(problem, work.state(), expected);
        }
      }
    }
  });
}

TEST_CASE("after any pivots by hand the rule still finishes, and each dictionary is that of its basis") {
  for_random_problems(1500, [](const Problem& problem, Random& random) {
    Worksheet work("", problem, random_settings(random));
    for (std::size_t meddling = random.below(8); meddling > 0; --meddling) {
      const auto pivots = all_pivots(work.state().dictionary);
      if (random.one_in(8))
        work.take(Perturb{random.pick(all_values<EpsilonOrder>()), random.pick(all_values<Side>())});
      if (!pivots.empty() && random.one_in(2)) {
        REQUIRE_FALSE(work.take(random.pick(pivots)));
      } else {
        work.current =
            Runner(work.history, work.settings.strategy).advance(work.current).value_or(work.current);
      }
    }
    work.run(200);
    check_same_verdict(problem, work.state(), solve(problem));
    for (const StepId id : work.history.path_to(work.current))
      REQUIRE(work.history.state(id).dictionary == from_basis(work.history.state(id)));
  });
}

TEST_CASE("a pivot undone gives the dictionary back, and pivoting commutes with taking the dual") {
  for_random_problems(300, [](const Problem& problem, Random& random) {
    Worksheet work("", problem, random_settings(random));
    work.run(random.below(3));
    const Dictionary d = work.state().dictionary;
    REQUIRE(d.dual().dual() == d);
    for (const Pivot& chosen : all_pivots(d)) {
      const Row i = d.row_of(chosen.leaving).value();
      const Column j = d.column_of(chosen.entering).value();
      REQUIRE(d.pivot(i, j).pivot(i, j) == d);
      REQUIRE(d.dual().pivot(Row{j.index}, Column{i.index}) == d.pivot(i, j).dual());
    }
  });
}

TEST_CASE("a named basis is reached, or shown to be singular") {
  int singular = 0;
  for_random_problems(300, [&](const Problem& problem, Random& random) {
    const State first = Worksheet("", problem).state();
    std::vector<Variable> basis = first.dictionary.basic();
    append(basis, first.dictionary.nonbasic());
    while (basis.size() > first.dictionary.rows().size())
      basis.erase(basis.begin() + static_cast<std::ptrdiff_t>(random.below(basis.size())));
    const auto outcome = jump_to_basis(first, basis);
    if (const auto* state = std::get_if<State>(&outcome)) {
      REQUIRE(state->dictionary.basic() == basis);
      REQUIRE(state->dictionary == from_basis(*state));
      return;
    }
    ++singular;
    const auto& refusal = std::get<Refusal>(outcome);
    Vector weights{-1};
    append(weights, refusal.weights);
    for (const Vector& row : columns_of(*first.system, refusal.variables))
      REQUIRE(dot(row, weights).is_zero());
  });
  CHECK(singular > 30);
}

TEST_CASE("the revised method takes the dictionary's pivots, with L U = B after every update") {
  std::size_t updates = 0;
  for_random_problems(600, [&](const Problem& problem, Random& random) {
    Settings settings = random_settings(random);
    settings.strategy.method = Method::primal;
    Worksheet plain("", problem, settings);
    settings.strategy.method = Method::revised;
    Worksheet work("", problem, settings);
    plain.run();
    work.run();
    REQUIRE(pivots_of(work) == pivots_of(plain));
    RevisedTrail trail(work.history, settings.strategy.refactorise_every);
    for (const StepId id : work.history.path_to(work.current)) {
      const RevisedBasis& basis = trail.at(id);
      const Dictionary d = work.history.state(id).dictionary;
      const Matrix columns = transposed(basis.factors().upper(), d.rows().size());
      const Matrix product = mapped(basis.factors().lower(), [&](const Vector& row) {
        return mapped(columns, [&](const Vector& column) { return dot(row, column); });
      });
      REQUIRE(product == columns_of(basis.system(), d.basic()));
      for (const Row i : d.rows()) {
        REQUIRE(basis.constant(i) == d.constant(i));
        for (const auto k : up_to(i.index)) REQUIRE(basis.factors().triangle()[i.index][k].is_zero());
      }
      for (const Column j : d.columns())
        REQUIRE((basis.cost(j) == d.cost(j) && basis.column(j) == d.column(j)));
      updates += basis.factors().update_count();
    }
  });
  CHECK(updates > 500);
}

TEST_CASE("a long history replays any step from its few checkpoints") {
  Worksheet work = example("klee-minty-8");
  work.run();
  for (const std::size_t k : {200U, 3U, 255U, 97U, 16U}) {
    const State state = work.history.state({k});
    CHECK(state.dictionary.value() == work.history[{k}].value);
    CHECK(state.dictionary == from_basis(state));
  }
}

}  // namespace
}  // namespace pivotlab::test
