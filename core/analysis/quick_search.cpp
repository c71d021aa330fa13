#include "core/analysis/quick_search.hpp"

#include <queue>
#include <utility>
#include "core/analysis/verdict.hpp"
#include "core/simplex/basis.hpp"
#include "core/simplex/cuts.hpp"
#include "core/simplex/strategy.hpp"

namespace pivotlab {
namespace {

class QuickSearch {
 public:
  explicit QuickSearch(const State& relaxed) : tree{relaxed.form->problem()}, root_(relaxed.form) {
    add({}, relaxed, verdict_of(relaxed).value());
  }

  /// False if the path has no room for another row.
  bool branch(std::size_t k, std::size_t variable) {
    if (tree.problem.constraints.size() + tree.nodes[k].depth >=
        root_->original_size().rows + most_added_rows)
      return false;
    const Open parent = std::exchange(open_[k], {});
    Problem problem = tree.problem;
    const std::size_t first_added = problem.constraints.size();
    for (const std::size_t at : parent.rows) problem.constraints.push_back(tree.nodes[at].row);
    for (const bool is_up : {false, true}) {
      SearchNode child;
      child.parent = k;
      child.row = branching_row(problem, {variable, is_up}, tree.nodes[k].point()[variable]);
      // It takes the place of a looser row on the same variable, whose slack is basic like its own.
      std::vector<std::size_t> rows = parent.rows;
      const std::size_t place = position_if(rows, [&](std::size_t at) {
                                  return tree.nodes[at].row.terms == child.row.terms &&
                                         tree.nodes[at].row.relation == child.row.relation;
                                }).value_or(rows.size());
      rows.resize(std::max(rows.size(), place + 1));
      rows[place] = tree.nodes.size();
      Problem own = problem;
      own.constraints.resize(first_added + rows.size());
      own.constraints[first_added + place] = child.row;
      const State solved = reoptimised(std::move(own), parent.basis, rows.size() > parent.rows.size());
      Verdict verdict = verdict_of(solved).value();
      spread_weights(verdict, rows, tree.nodes[k].depth + 1);
      add(std::move(child), solved, std::move(verdict), std::move(rows));
    }
    return true;
  }

  SearchTree tree;

 private:
  struct Open {
    std::vector<Variable> basis;
    std::vector<std::size_t> rows;  ///< The nodes of its path whose rows no later one implies.
  };

  void add(SearchNode node, const State& solved, Verdict verdict, std::vector<std::size_t> rows = {}) {
    node.verdict = std::make_shared<const Verdict>(std::move(verdict));
    const std::size_t k = tree.add(std::move(node));
    open_.push_back(tree.fate(k) == Fate::open ? Open{solved.dictionary.basic(), std::move(rows)} : Open());
  }

  /// Makes the proof for the next node one over all the rows of its path.
  void spread_weights(Verdict& verdict, const std::vector<std::size_t>& rows, std::size_t depth) const {
    if (is<Unbounded>(verdict)) return;
    Vector& weights =
        is<Optimal>(verdict) ? std::get<Optimal>(verdict).duals : std::get<Infeasible>(verdict).farkas;
    const std::size_t first_added = tree.problem.constraints.size();
    Vector all = weights;
    all.resize(first_added);
    all.resize(first_added + depth);
    for (const auto place : up_to(rows.size()))
      all[first_added + (rows[place] < tree.nodes.size() ? tree.nodes[rows[place]].depth : depth) - 1] =
          weights[first_added + place];
    weights = std::move(all);
  }

  /// From the parent's basis. The slack of a new last row joins it, and moves the slacks after it up by one.
  State reoptimised(Problem problem, std::vector<Variable> basis, bool has_new_row) const {
    const std::size_t last_row = problem.constraints.size() - 1;
    State state = first_state(std::make_shared<const StandardForm>(
        std::move(problem),
        root_->equalities() == Equalities::artificial ? Equalities::solve : root_->equalities(),
        root_->original_size()));
    if (has_new_row) {
      const Variable slack = state.form->slack(last_row);
      for (Variable& basic : basis) basic.index += basic >= slack ? 1U : 0U;
      basis.push_back(slack);
    }
    // A row on a variable that served as a slack changes the standard form, and then the solving begins
    // afresh.
    if (auto carried = jump_to_basis(state, basis); is<State>(carried))
      state = std::get<State>(std::move(carried));
    state.continues_dual = true;
    Strategy strategy;
    for (std::size_t moves = 0; const auto move = next_move(state, strategy); ++moves) {
      state = std::get<State>(try_move(state, *move));
      if (moves > 2 * basis.size()) strategy.rule = Rule::bland;
    }
    return state;
  }

  std::shared_ptr<const StandardForm> root_;
  std::vector<Open> open_;  ///< By node.
};

}  // namespace

std::size_t most_quick_nodes(const Problem& problem) {
  return std::min<std::size_t>(100'000,
                               4'000'000 / (problem.constraints.size() + problem.variables.size() + 20));
}

SearchTree quick_search(const State& relaxed, const SearchRule& rule, std::size_t most_nodes,
                        const std::function<bool(const SearchTree&)>& goes_on) {
  constexpr std::size_t most_rows_in_all = 4'000'000;
  QuickSearch search(relaxed);
  const SearchTree& tree = search.tree;
  const auto comes_later = [&](std::size_t a, std::size_t b) { return tree.comes_before(b, a, rule.order); };
  std::priority_queue<std::size_t, std::vector<std::size_t>, decltype(comes_later)> open(comes_later);
  if (tree.fate(0) == Fate::open) open.push(0);
  for (std::size_t rows = 0; !open.empty() && !tree.is_unbounded();) {
    const std::size_t k = open.top();
    open.pop();
    if (tree.fate(k) != Fate::open) continue;
    rows += 2 * tree.nodes[k].depth;
    if (tree.nodes.size() + 2 > most_nodes || rows > most_rows_in_all || (goes_on && !goes_on(tree)) ||
        !search.branch(k, tree.branching_variable(k, rule.variable)))
      break;
    for (const std::size_t child : tree.nodes[k].children) {
      if (tree.fate(child) == Fate::open) open.push(child);
    }
  }
  return std::move(search.tree);
}

}  // namespace pivotlab
