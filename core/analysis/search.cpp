#include "core/analysis/search.hpp"

#include <set>
#include "core/analysis/verdict.hpp"
#include "core/simplex/cuts.hpp"
#include "core/simplex/run.hpp"

namespace pivotlab {
namespace {

/// Only the rows that are tight at the vertex are needed, which keeps the two problems small.
CutProof prove_cut(const State& state, const GomoryCut& cut) {
  const Problem& problem = state.form->problem();
  const Vector x = stated_point(state);
  std::vector<std::size_t> tight;
  Problem corner = problem;
  corner.constraints.clear();
  for (const auto i : up_to(problem.constraints.size())) {
    const Interval limits = problem.constraints[i].limits();
    if (const Rational level = dot(problem.constraints[i].terms, x);
        limits.lower != level && limits.upper != level)
      continue;
    tight.push_back(i);
    corner.constraints.push_back(problem.constraints[i]);
  }
  tight.push_back(problem.constraints.size());
  CutProof proof{cut.split, cut.split_at, {}};
  for (const auto side : up_to(2)) {
    Verdict verdict = solve(side_of_split(corner, cut.row, proof, side == 1));
    // The corner's optimum may lie outside the other rows, so only its weights are kept.
    Vector& weights = proof.weights.at(side);
    weights.resize(problem.constraints.size() + 1);
    const Vector& found =
        is<Optimal>(verdict) ? std::get<Optimal>(verdict).duals : std::get<Infeasible>(verdict).farkas;
    for (const auto k : up_to(tight.size())) weights[tight[k]] = found[k];
  }
  return proof;
}

/// The steps of the node that begins at `first`.
std::vector<StepId> steps_of_node(const History& history, StepId first) {
  std::vector<StepId> steps{first};
  for (std::size_t k = 0; k < steps.size(); ++k) {
    for (const StepId child : history[steps[k]].children) {
      if (!changes_problem(history[child].move.value())) steps.push_back(child);
    }
  }
  return steps;
}

/// The branch or the cut by which a node goes on.
std::optional<StepId> way_on(const History& history, const std::vector<StepId>& steps,
                             const std::set<StepId>& path) {
  std::optional<StepId> best;
  for (const StepId step : steps) {
    for (const StepId child : history[step].children) {
      if (!is_branch_or_cut(history[child].move.value())) continue;
      if (!best || std::pair(path.contains(child), child) > std::pair(path.contains(*best), *best))
        best = child;
    }
  }
  return best;
}

/// A pivot that keeps the objective and raises (x_1, ..., x_n) lexicographically, by Bland's rule.
std::optional<Move> lexicographic_pivot(const State& state) {
  const Dictionary& d = state.dictionary;
  std::vector<Column> rising;
  for (const Column j : d.columns()) {
    if (d.cost_sign(j) != 0 || state.form->is_temporary(d.nonbasic(j))) continue;
    const Terms rates =
        sparse(state.form->stated_direction(d.edge_direction(j, state.form->variable_count())));
    if (!rates.empty() && rates.front().coefficient.sign() > 0 && !tightest_rows(d, j).empty())
      rising.push_back(j);
  }
  return rising.empty() ? std::nullopt
                        : std::optional(choose_primal_pivot(d, rising, {Method::primal, Rule::bland}));
}

// Gomory's rule cuts from the first fractional one of z, x_1, ..., x_n, at the optimum that is greatest in
// that order. The next optimum then has that entry rounded down, or an earlier one lower, so in a bounded
// region it ends.
std::optional<Move> next_cutting_move(const State& state, std::size_t depth) {
  const bool is_pure = state.form->problem().is_pure();
  const bool is_lexicographic = is_pure && depth >= plain_cuts;
  const std::vector<Cut> cuts = possible_cuts(state);
  if (!is_pure && depth >= most_mixed_cuts) return std::nullopt;
  if ((is_lexicographic || cuts.empty()) && status_of(state) == Status::optimal) {
    if (auto pivot = lexicographic_pivot(state)) return pivot;
  }
  if (cuts.empty()) return std::nullopt;
  const Cut& cut = is_lexicographic && !cuts.back().source ? cuts.back() : cuts.front();
  // The numbers of mixed cuts can double in length with each one.

  return std::get<GomoryCut>(derive_cut(state, cut)).row.rhs.digits() > most_cut_digits
             ? std::nullopt
             : std::optional<Move>(cut);
}

}  // namespace

SearchNode TreeReader::node_at(const History& history, StepId first, StepId last) {
  SearchNode node;
  node.first = first;
  node.last = last;
  if (const Step& end = history[last]; end.status != Status::unfinished) {
    auto& verdict = verdicts_[{end.form, end.basis_key, end.status}];
    if (!verdict) verdict = std::make_shared<const Verdict>(verdict_of(history.state(last)).value());
    node.verdict = verdict;
  }
  const Step& step = history[first];
  if (!step.move || !is_branch_or_cut(*step.move)) return node;
  node.row = step.form->problem().constraints.back();
  if (const auto* cut = std::get_if<Cut>(&*step.move)) {
    auto& proof = cuts_[step.form];
    if (!proof) {
      const State before = history.state(step.parent.value());
      proof =
          std::make_shared<const CutProof>(prove_cut(before, std::get<GomoryCut>(derive_cut(before, *cut))));
    }
    node.cut = proof;
  }
  return node;
}

SearchTree TreeReader::tree_of(const History& history, StepId step) {
  const auto steps = history.path_to(step);
  const std::set<StepId> path(steps.begin(), steps.end());
  StepId root = History::root;
  for (const StepId id : steps) {
    if (const auto& move = history[id].move; move && is<ChangeProblem>(*move)) root = id;
  }
  SearchTree tree{history[root].form->problem()};
  // The first steps of the nodes that are still to be read, each with its parent.
  std::map<StepId, std::optional<std::size_t>> waiting{{root, std::nullopt}};
  while (!waiting.empty()) {
    const auto [first, parent] = *waiting.begin();
    waiting.erase(waiting.begin());
    const std::vector<StepId> own = steps_of_node(history, first);
    const auto on = way_on(history, own, path);
    const StepId last = on ? history[*on].parent.value() : least_by(own, [&](StepId id) {
      const bool is_solved = history[id].status != Status::unfinished;
      return std::tuple(!is_solved, !(is_solved && id == step), history.size() - id.index);
    });
    SearchNode node = node_at(history, first, last);
    node.parent = parent;
    const std::size_t k = tree.add(std::move(node));
    if (!on) continue;
    waiting[*on] = k;
    const auto* branch = std::get_if<Branch>(&history[*on].move.value());
    for (const StepId sibling : history[last].children) {
      if (branch != nullptr && history[sibling].move == Move(Branch{branch->variable, !branch->is_up}))
        waiting[sibling] = k;
    }
  }
  return tree;
}

std::optional<std::size_t> node_of(const SearchTree& tree, const History& history, StepId step) {
  return position_if(tree.nodes, [&](const SearchNode& node) {
    return node.first && history[*node.first].form == history[step].form;
  });
}

SearchTree rows_on_path(const History& history, StepId step) {
  SearchTree tree;
  for (const StepId id : history.path_to(step)) {
    const auto& move = history[id].move;
    if (move && !changes_problem(*move)) continue;
    SearchNode node;
    node.first = id;
    if (move && is_branch_or_cut(*move)) {
      node.parent = tree.nodes.size() - 1;
      node.row = history[id].form->problem().constraints.back();
      if (is<Cut>(*move)) node.cut = std::make_shared<const CutProof>();
    } else {
      tree = {history[id].form->problem()};
    }
    tree.add(std::move(node));
  }
  return tree;
}

std::variant<StepId, Refusal> take_branches(History& history, StepId from, std::size_t variable) {
  auto down = history.take(from, Branch{variable, false});
  history.take(from, Branch{variable, true});
  return down;
}

std::size_t most_recorded_nodes(const Problem& problem) {
  return std::clamp<std::size_t>(
      400'000 / ((problem.constraints.size() + 10) * (problem.variables.size() + 10)), 11, 1000);
}

std::optional<Move> move_in_node(const History& history, const SearchTree& tree, std::size_t k,
                                 const SearchRule& rule, std::size_t most_nodes) {
  const SearchNode& node = tree.nodes[k];
  const bool branches = rule.method == IntegerMethod::branch;
  // Rows pile up along a path, and each node keeps them all.
  std::size_t rows = 0;
  for (const SearchNode& each : tree.nodes) rows += each.depth;
  if (tree.nodes.size() + (branches ? 2 : 1) > most_nodes || rows > most_added_rows * most_added_rows / 2)
    return std::nullopt;
  const State state = history.state(node.last.value());
  if (!branches) return next_cutting_move(state, node.depth);
  const Branch branch{tree.branching_variable(k, rule.variable)};
  return is<Refusal>(branching_row(state, branch)) ? std::nullopt : std::optional<Move>(branch);
}

std::optional<StepId> advance_search(History& history, StepId at, const SearchTree& tree,
                                     const Strategy& strategy, const SearchRule& rule,
                                     std::size_t most_nodes) {
  if (const auto next = Runner(history, strategy).advance(at)) return next;
  if (tree.is_unbounded()) return std::nullopt;
  for (const auto k : up_to(tree.nodes.size())) {
    const SearchNode& node = tree.nodes[k];
    if (tree.fate(k) == Fate::unsolved) return node.last;
    if (tree.fate(k) != Fate::branched || node.children.size() == 2) continue;
    const auto& branch = std::get<Branch>(history[tree.nodes[node.children[0]].first.value()].move.value());
    return std::get<StepId>(history.take(node.last.value(), Branch{branch.variable, !branch.is_up}));
  }
  const auto k = tree.next_open(rule.order);
  const auto move = k ? move_in_node(history, tree, *k, rule, most_nodes) : std::nullopt;
  if (!k || !move) return std::nullopt;
  const StepId from = tree.nodes[*k].last.value();
  const auto* branch = std::get_if<Branch>(&*move);
  return std::get<StepId>(branch != nullptr ? take_branches(history, from, branch->variable)
                                            : history.take(from, *move));
}

StepId run_search(History& history, StepId at, const Strategy& strategy, const SearchRule& rule,
                  std::size_t most_nodes, const std::function<bool(const SearchTree&)>& goes_on) {
  for (TreeReader reader;;) {
    at = Runner(history, strategy).run(at);
    const SearchTree tree = reader.tree_of(history, at);
    const auto next = !goes_on || goes_on(tree)
                          ? advance_search(history, at, tree, strategy, rule, most_nodes)
                          : std::nullopt;
    if (!next) return tree.incumbent ? tree.nodes[*tree.incumbent].last.value() : at;
    at = *next;
  }
}

}  // namespace pivotlab
