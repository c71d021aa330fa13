#include <set>

#include "core/formats/text/writer.hpp"
#include "core/homework/generate.hpp"
#include "core/storage/file.hpp"
#include "core/support/unicode.hpp"
#include "tests/questions/asking.hpp"
#include "tests/support/lattice.hpp"

namespace pivotlab::test {
namespace {

void answer_all(Worksheet& work) {
  for (int lines = 0; !Progress(work).is_finished(); ++lines) {
    const Progress progress(work);
    const Part part = progress.part(work);
    INFO(plain_text(part.prompt), " ", part.right);
    REQUIRE(lines < 200);
    // A terminal has nothing to click on.
    for (const Text& told : {part.typed_prompt.empty() ? part.prompt : part.typed_prompt, part.hints[2]})
      REQUIRE_FALSE(mentions(lower_case(plain_text(told)), "click"));
    REQUIRE(all_of(part.hints, [](const Text& hint) { return !hint.empty(); }));
    REQUIRE_FALSE(answer(work, progress.read(work, part.right)));
  }
}

TEST_CASE("on any problem, a question is refused with a reason or accepts its own solution") {
  std::map<Ask, int> asked;
  Random integers("1");
  for_random_problems(250, [&](const Problem& continuous, Random& random) {
    const Style style = random.pick(all_values<Style>());
    for (const Ask kind : all_values<Ask>()) {
      INFO(std::string(spell(kind)), " in ", std::string(spell(style)));
      const Problem problem =
          kind == Ask::branch || kind == Ask::cut ? random_integer_problem(integers) : continuous;
      INFO(write_text(problem));
      std::optional<Asking> asking;
      try {
        asking.emplace(problem, kind, kind == Ask::model ? "A story." : "", style);
      } catch (const InputError& error) {
        REQUIRE(mentions(error.what(), "cannot be set"));
        continue;
      }
      answer_all(asking->work);
      ++asked[kind];
    }
  });
  for (const Ask kind : all_values<Ask>()) CHECK(asked[kind] > 15);
}

TEST_CASE("the Practise menu has an exercise of every kind for every seed, and it can be saved") {
  for (const Ask kind : all_values<Ask>()) {
    std::set<Sense> senses;
    for (const auto seed : up_to(16)) {
      INFO(std::string(spell(kind)), " ", seed);
      Assignment own;
      own.questions = {{kind}};
      Worksheet work = for_practice(generated_worksheet(recipe_for(kind, std::to_string(seed)), {}), own);
      senses.insert(work.problem().sense);
      answer_all(work);
      const std::string file = write_worksheet(work);
      CHECK(mentions(file, kind == Ask::solve ? "\"version\": 2" : "\"version\": 3"));
      CHECK(Progress(read_worksheet(file)).is_finished());
    }
    CHECK(senses.size() == 2);
  }
}

TEST_CASE("a slip costs its own part, and a skipped part leaves the later ones their points") {
  Asking asking(example("three-resources").problem(), Ask::matrix);
  const auto points = [&] { return points_for_questions(asking.work, Progress(asking.work), {}); };
  // Five parts of 2 points each, of which an answered one keeps 1.
  asking.give("skip");
  CHECK(points() == 0);
  for (const char* wrong : {"x5", "x6"}) CHECK(answer(asking.work, Reply{0, wrong}));
  asking.give(asking.part().right);
  CHECK(points() == 1);
  answer(asking.work, HintTaken{});
  answer_all(asking.work);
  CHECK(points() == q("1") + q("3/2") + 2 + 2);
}

}  // namespace

void for_exercises(Shape shape, std::size_t count, const std::function<void(const Problem&, Random&)>& check,
                   std::size_t most_columns) {
  for (const auto seed : up_to(count)) {
    Random random(std::to_string(seed));
    const auto kinds = shape == Shape::plain ? std::vector{ExerciseKind::optimal, ExerciseKind::phase1,
                                                           ExerciseKind::dual_feasible}
                                             : std::vector{ExerciseKind::optimal};
    Recipe recipe{3, std::min(2 + seed % 2, most_columns), random.pick(kinds), std::to_string(seed)};
    recipe.shape = shape;
    const Problem problem = generate(recipe);
    INFO(write_text(problem));
    check(problem, random);
  }
}

Constraint times(Constraint row, const Rational& factor) {
  for (Term& term : row.terms) term.coefficient *= factor;
  row.rhs *= factor;
  if (factor.sign() < 0) row.relation = mirrored(row.relation);
  return row;
}

Problem dressed(Problem problem, Random& random, bool renames, bool may_turn_rows) {
  std::vector<std::size_t> order = mapped(up_to(problem.variables.size()), [](std::size_t j) { return j; });
  shuffle(order, random);
  const Problem old = problem;
  const auto stem = random.pick<std::string>({"x", "u", "lambda", "w"});
  for (const auto j : up_to(order.size())) {
    problem.variables[j] = old.variables[order[j]];
    if (renames) problem.variables[j].name = stem + std::to_string(j + 1);
  }
  shuffle(problem.constraints, random);
  for (const auto i : up_to(problem.constraints.size())) {
    Constraint& row = problem.constraints[i];
    const Vector entries = dense(row.terms, order.size());
    row.terms = sparse(mapped(order, [&](std::size_t j) { return entries[j]; }));
    const bool turns = (may_turn_rows || row.relation == Relation::equal) && random.one_in(2);
    row = times(row, Rational(random.between(1, 3), random.between(1, 2)) * (turns ? -1 : 1));
    row.name = "r" + std::to_string(i + 1);
  }
  return problem;
}

}  // namespace pivotlab::test
