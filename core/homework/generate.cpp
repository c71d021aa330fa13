#include "core/homework/generate.hpp"

#include <limits>

#include "core/analysis/quick_search.hpp"
#include "core/analysis/verdict.hpp"
#include "core/formats/text/writer.hpp"
#include "core/homework/stories.hpp"
#include "core/support/formatted.hpp"
#include "core/support/random.hpp"

// A local search. It starts from a random problem that leans towards the kind, changes one number at a time,
// and keeps each change that leaves the run no further from what was asked. Effort is counted in entries of
// dictionaries and never in seconds, so the outcome is the same on every machine.

namespace pivotlab {
namespace {

using Kind = ExerciseKind;

constexpr std::size_t effort_limit = 4'000'000;
constexpr std::size_t changes_between_restarts = 400;
constexpr int largest_denominator = 12;
constexpr int largest_numerator = 150;
/// For each level, the band in which the largest denominator of a run lies.
constexpr std::array<std::pair<int, int>, 3> bands = {{{1, 2}, {3, 5}, {6, largest_denominator}}};

std::string seed_of(const Recipe& recipe) {
  const std::string plain =
      formatted("{} {} {} {}", recipe.rows, recipe.columns, spell(recipe.kind), recipe.seed);
  return recipe.is_extended()
             ? formatted("{}\n{}\n{}{}", plain, recipe.level ? spell(*recipe.level) : "", recipe.variant,
                         recipe.shape == Shape::plain ? "" : spell(recipe.shape))
             : plain;
}

bool starts_infeasible(Kind kind) {
  return kind == Kind::phase1 || kind == Kind::infeasible || kind == Kind::dual_feasible;
}

std::size_t fewest_pivots(Kind kind) {
  return kind == Kind::phase1                                                         ? 2
         : kind == Kind::optimal || kind == Kind::unbounded || kind == Kind::multiple ? 0
                                                                                      : 1;
}

void check_possible(const Recipe& recipe) {
  const auto refuse = [](const std::string& why) { throw ImpossibleExercise(why); };
  if (recipe.rows == 0 || recipe.columns == 0 || recipe.rows > largest_exercise ||
      recipe.columns > largest_exercise) {
    refuse(formatted("an exercise has from 1 to {0} rows and from 1 to {0} columns", largest_exercise));
  }
  if (recipe.kind == Kind::multiple && recipe.columns == 1)
    refuse("with one variable, only an objective of 0 has several optimal points");
  if (recipe.shape == Shape::integer && (recipe.kind == Kind::infeasible || recipe.kind == Kind::unbounded))
    refuse("a branch or a cut needs a relaxation with an optimum");
  if (!recipe.steps) return;
  if (*recipe.steps < fewest_pivots(recipe.kind)) {
    refuse(formatted("a problem of the kind {} takes at least {} pivots", spell(recipe.kind),
                     fewest_pivots(recipe.kind)));
  }
  const bool has_x0 = recipe.kind == Kind::phase1 || recipe.kind == Kind::infeasible;
  std::size_t bases = 1;
  for (const auto k : up_to(recipe.rows)) bases = bases * (recipe.columns + (has_x0 ? 2 : 1) + k) / (k + 1);
  if (*recipe.steps >= bases)
    refuse(formatted("a problem of this size has at most {} bases, so {} pivots would repeat one", bases,
                     *recipe.steps));
}

}  // namespace

class Generator::Search {
 public:
  explicit Search(const Recipe& recipe) : recipe_(recipe), random_(seed_of(recipe)) {
    if (recipe.kind == Kind::dual_feasible) strategy_.method = Method::dual;
    const std::size_t usual = std::min<std::size_t>(
        {recipe.rows,
         recipe.columns - (recipe.kind == Kind::unbounded || recipe.kind == Kind::multiple ? 1 : 0), 3});
    fewest_ = recipe.steps.value_or(
        std::max(fewest_pivots(recipe.kind), usual + (recipe.kind == Kind::phase1 ? 1 : 0)));
    most_ = recipe.steps.value_or(fewest_ + 2);
    // An equality is solved before the first pivot, and takes the place of one.
    if (!recipe.steps && recipe.shape == Shape::general && recipe.rows > 2 &&
        fewest_ > std::max<std::size_t>(fewest_pivots(recipe.kind), 1))
      --fewest_;
    if (!recipe.level) return;
    strategy_.rule = recipe.rule;
    strategy_.start = recipe.start;
    std::tie(least_denominator_, most_denominator_) = bands.at(static_cast<std::size_t>(*recipe.level));
    // With one row or one column, there is seldom a pivot to spare.
    if (!recipe.steps && recipe.level == Level::hard && std::min(recipe.rows, recipe.columns) > 1) ++fewest_;
    most_ = fewest_;
  }

  float effort_spent() const { return static_cast<float>(effort_) / static_cast<float>(most_effort_); }

  std::optional<Problem> try_one() {
    if (recipe_.shape == Shape::story) return story_for(recipe_).problem;
    if (effort_ >= most_effort_) give_up();
    const bool restarts = changes_left_ == 0;
    Problem next = restarts ? first_draft() : changed(best_, {random_change()});
    changes_left_ = restarts ? changes_between_restarts * (1 + recipe_.rows / 3) : changes_left_ - 1;
    if (recipe_.level && !restarts && next == best_) return std::nullopt;
    const std::size_t distance =
        distance_of(next, restarts ? std::numeric_limits<std::size_t>::max() : best_distance_);
    if (distance == 0) return next;
    if (restarts || distance <= best_distance_) {
      best_ = std::move(next);
      best_distance_ = distance;
    }
    return std::nullopt;
  }

 private:
  [[noreturn]] void give_up() const {
    throw ImpossibleExercise(formatted(
        "no {} by {} problem of the kind {} was found with {}{}: try fewer pivots or another size",
        recipe_.rows, recipe_.columns, spell(recipe_.kind),
        recipe_.level ? formatted("the fractions of the level {}", spell(*recipe_.level)) : "small numbers",
        recipe_.steps ? formatted(" and {} pivots", *recipe_.steps) : ""));
  }

  Rational cost() {
    const bool may_be_negative = recipe_.kind != Kind::dual_feasible &&
                                 random_.one_in(recipe_.kind == Kind::optimal && fewest_ > 0 ? 20 : 6);
    return may_be_negative ? -random_.between(1, 4) : random_.between(1, 9);
  }

  Rational coefficient() {
    if (random_.one_in(recipe_.rows * recipe_.columns > 16 ? 2 : 7)) return 0;
    return random_.one_in(recipe_.kind == Kind::unbounded ? 2 : 7)
               ? -random_.between(1, 3)
               : random_.pick<int>({1, 1, 1, 2, 2, 3, 4, 5});
  }

  Rational rhs() {
    const bool may_be_zero = recipe_.kind == Kind::degenerate && (recipe_.rows < 3 || recipe_.columns == 1);
    return may_be_zero && random_.one_in(6) ? 0 : random_.between(1, 18);
  }

  Problem first_draft() {
    Problem problem;
    problem.sense = recipe_.kind == Kind::dual_feasible ? Sense::minimise : Sense::maximise;
    for (const auto j : up_to(recipe_.columns))
      problem.variables.push_back({"x" + std::to_string(j + 1), cost()});
    const std::size_t turned = random_.below(recipe_.rows);
    for (const auto i : up_to(recipe_.rows)) {
      const bool is_demand = recipe_.kind == Kind::dual_feasible ||
                             (starts_infeasible(recipe_.kind) && (i == turned || random_.one_in(4)));
      const Vector row = mapped(up_to(recipe_.columns), [&](std::size_t) { return coefficient(); });
      problem.constraints.push_back({default_row_name(i),
                                     sparse(row),
                                     is_demand ? Relation::at_least : Relation::at_most,
                                     rhs(),
                                     {},
                                     {}});
    }
    for (DecisionVariable& variable : problem.variables)
      variable.is_integer = recipe_.shape == Shape::integer;
    if (recipe_.shape != Shape::plain && recipe_.shape != Shape::integer) make_general(problem, turned);
    return problem;
  }

  void make_general(Problem& problem, std::size_t turned) {
    problem.constraints[turned].relation = Relation::at_least;
    if (recipe_.rows > 1) problem.constraints[(turned + 1) % recipe_.rows].relation = Relation::at_most;
    if (recipe_.rows > 2 && recipe_.shape == Shape::general)
      problem.constraints[(turned + 2) % recipe_.rows].relation = Relation::equal;
    const std::size_t free = random_.below(recipe_.columns);
    // A free variable with a cost leaves no first dictionary dual feasible.
    if (recipe_.kind == Kind::dual_feasible) return;
    problem.variables[free].bounds = {};
    if (recipe_.columns > 2)
      problem.variables[(free + 1) % recipe_.columns].bounds = Interval::non_positive();
    problem.sense = sense_;
    problem.constant = random_.between(1, 9);
  }

  // Each draw is a statement of its own, since the order of a call's arguments differs between compilers.
  Change random_change() {
    const std::size_t i = random_.below(recipe_.rows + 1);
    const std::size_t j = random_.below(recipe_.columns + (i < recipe_.rows ? 1 : 0));
    if (i == recipe_.rows) return SetCost{j, cost()};
    return j == recipe_.columns ? Change(SetRhs{i, rhs()}) : Change(SetCoefficient{i, j, coefficient()});
  }

  /// Empty rows and columns, and rows that are alike, make a poor exercise.
  static std::size_t dullness(const Problem& problem) {
    std::size_t faults = 0;
    std::vector<bool> is_used(problem.variables.size());
    for (const auto i : up_to(problem.constraints.size())) {
      const Terms& terms = problem.constraints[i].terms;
      for (const Term& term : terms) is_used[term.index] = true;
      const bool repeats = is_used.size() > 1 && any_of(up_to(i), [&](std::size_t k) {
                             return problem.constraints[k].terms == terms;
                           });
      faults += terms.empty() || repeats ? 1U : 0U;
    }
    return faults + static_cast<std::size_t>(std::count(is_used.begin(), is_used.end(), false));
  }

  /// Counts them, and raises `denominator` to the largest that there is.
  std::size_t ugly_numbers(const Dictionary& d, Rational& denominator) const {
    const auto is_ugly = [&](const Rational& x) {
      const Rational own = x.denominator();
      if (own > denominator) denominator = own;
      return own > most_denominator_ || x.numerator().abs() > largest_numerator ? 1U : 0U;
    };
    std::size_t ugly = is_ugly(d.value().plain());
    for (const Column j : d.columns()) ugly += is_ugly(d.cost(j).plain());
    for (const Row i : d.rows()) {
      ugly += is_ugly(d.constant(i).plain());
      for (const Column j : d.columns()) ugly += is_ugly(d.coefficient(i, j));
    }
    return ugly;
  }

  static bool can_never_bind(const Constraint& row) {
    return row.relation == Relation::at_most &&
           all_of(row.terms, [](const Term& term) { return term.coefficient.sign() < 0; });
  }

  /// Whether the first dictionary lets a student go round what the kind is meant to teach: by the dual method
  /// in place of Phase 1, or by a row or a column that shows the verdict at once.
  bool has_short_cut(const State& first) const {
    const Dictionary& d = first.dictionary;
    const auto shows_verdict = [&](Variable v) { return is<State>(try_move(first, Conclude{v})); };
    if (starts_infeasible(recipe_.kind) && is_feasible(d)) return true;
    if (recipe_.kind == Kind::infeasible && recipe_.rows > 1 && any_of(d.basic(), shows_verdict)) return true;
    if (recipe_.kind == Kind::unbounded && fewest_ > 0 && any_of(d.nonbasic(), shows_verdict)) return true;
    return starts_infeasible(recipe_.kind) && is_dual_feasible(d) != (recipe_.kind == Kind::dual_feasible);
  }

  bool is_of_kind(const State& last, bool had_degenerate_pivot) const {
    const Status status = status_of(last);
    if (recipe_.kind == Kind::infeasible) return status == Status::infeasible;
    if (recipe_.kind == Kind::unbounded) return status == Status::unbounded && !had_degenerate_pivot;
    if (status != Status::optimal) return false;
    if (recipe_.kind == Kind::degenerate) return had_degenerate_pivot;
    return !had_degenerate_pivot && !is_degenerate(last.dictionary) &&
           other_optimum(last).has_value() == (recipe_.kind == Kind::multiple);
  }

  /// A tree should be small, but end neither with its first branch nor at the origin.
  std::size_t distance_of_tree(const State& relaxed) {
    constexpr std::size_t most_nodes = 9;
    if (status_of(relaxed) != Status::optimal) return 4;
    const SearchTree tree = quick_search(relaxed, {}, most_nodes);
    effort_ += tree.nodes.size() * (recipe_.rows + 3) * (recipe_.columns + 3);
    if (tree.nodes.size() == 1) return 3;
    const SearchResult result = tree.result();
    return result.status != Status::optimal || sparse(result.point.value()).empty() ||
                   (tree.nodes.size() < 5 && recipe_.columns > 1)
               ? 2
               : 0;
  }

  /// 0 for a problem that is all that was asked. Once it is past `bound`, the rest is not worked out.
  std::size_t distance_of(const Problem& problem, std::size_t bound) {
    State state = first_state(std::make_shared<const StandardForm>(problem, Equalities::solve));
    std::size_t distance = 3 * dullness(problem);
    if ((recipe_.level || recipe_.shape != Shape::plain) && has_short_cut(state)) distance += 5;
    if (recipe_.level && recipe_.kind != Kind::unbounded && any_of(problem.constraints, can_never_bind))
      distance += 2;
    // Without a level, effort is counted as it always was, so that the same seeds succeed.
    if (recipe_.level && distance > bound) return distance;
    const std::size_t spare_pivots = recipe_.level ? std::min<std::size_t>((bound - distance) / 6, 2) : 2;
    std::size_t pivots = 0;
    std::vector<Dictionary> met;
    bool had_degenerate_pivot = false;
    for (auto move = next_move(state, strategy_); move && pivots <= most_ + spare_pivots;
         move = next_move(state, strategy_)) {
      if (const auto* pivot = std::get_if<Pivot>(&*move)) {
        ++pivots;
        had_degenerate_pivot = had_degenerate_pivot || is_degenerate(state, *pivot);
      }
      state = std::get<State>(try_move(state, *move));
      met.push_back(state.dictionary);
    }
    effort_ += (pivots + 2) * (recipe_.rows + 3) * (recipe_.columns + 3);
    distance += 6 * (pivots < fewest_ ? fewest_ - pivots : pivots - std::min(pivots, most_));
    if (distance <= bound && !is_of_kind(state, had_degenerate_pivot)) distance += 9;
    if (distance <= bound && recipe_.shape == Shape::integer) distance += distance_of_tree(state);
    std::size_t ugly = 0;
    Rational denominator = 1;
    const auto with_ugly = [&] { return distance + std::min<std::size_t>(ugly, 3) + ugly / 4; };
    for (auto d = met.rbegin(); d != met.rend() && with_ugly() <= bound; ++d)
      ugly += ugly_numbers(*d, denominator);
    return with_ugly() + (denominator < least_denominator_ ? 1 : 0);
  }

  Recipe recipe_;
  Random random_;
  Strategy strategy_;
  /// Drawn once, so that the search cannot favour the sense that is easier to find.
  Sense sense_ = recipe_.shape != Shape::plain && random_.one_in(2) ? Sense::minimise : Sense::maximise;
  std::size_t fewest_ = 0;
  std::size_t most_ = 0;
  int least_denominator_ = 1;
  int most_denominator_ = largest_denominator;
  std::size_t effort_ = 0;
  /// In a whole class, even the unluckiest seed must find its problem.
  std::size_t most_effort_ = recipe_.is_extended() ? 8 * effort_limit : effort_limit;
  Problem best_;
  std::size_t best_distance_ = 0;
  std::size_t changes_left_ = 0;
};

Generator::Generator(const Recipe& recipe) {
  check_possible(recipe);
  search_ = std::make_shared<Search>(recipe);
}

std::optional<Problem> Generator::try_one() { return search_->try_one(); }

float Generator::effort_spent() const { return search_->effort_spent(); }

Problem generate(const Recipe& recipe) {
  for (Generator generator(recipe);;) {
    if (auto problem = generator.try_one()) return std::move(*problem);
  }
}

Worksheet generated_worksheet(const Recipe& recipe, Settings settings) {
  return generated_worksheet(recipe, generate(recipe), std::move(settings));
}

Worksheet generated_worksheet(const Recipe& recipe, const Problem& problem, Settings settings) {
  if (recipe.kind == Kind::dual_feasible && recipe.shape != Shape::story)
    settings.strategy.method = Method::dual;
  Worksheet work(write_text(problem), problem, settings);
  work.recipe = recipe;
  return work;
}

}  // namespace pivotlab
