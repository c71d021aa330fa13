#include "core/analysis/search_tree.hpp"

#include <stdexcept>
#include "core/simplex/cuts.hpp"

namespace pivotlab {

const Vector& SearchNode::point() const {
  return is<Optimal>(*verdict) ? std::get<Optimal>(*verdict).point : std::get<Unbounded>(*verdict).point;
}

std::optional<Rational> SearchNode::bound() const {
  return is<Optimal>(*verdict) ? std::optional(std::get<Optimal>(*verdict).value) : std::nullopt;
}

std::size_t SearchTree::add(SearchNode node) {
  const std::size_t k = nodes.size();
  if (node.parent) {
    node.depth = nodes[*node.parent].depth + 1;
    auto& siblings = nodes[*node.parent].children;
    siblings.insert(node.row.relation == Relation::at_most ? siblings.begin() : siblings.end(), k);
  }
  nodes.push_back(std::move(node));
  const auto value = [&](std::size_t at) { return problem.objective_at(nodes[at].point()); };
  if (fate(k) == Fate::integer &&
      (!incumbent || (value(k) - value(*incumbent)).sign() == sign_of(problem.sense)))
    incumbent = k;
  return k;
}

Fate SearchTree::fate(std::size_t k) const {
  const SearchNode& node = nodes[k];
  if (!node.children.empty()) return nodes[node.children[0]].cut ? Fate::cut : Fate::branched;
  if (!node.verdict) return Fate::unsolved;
  if (is<Infeasible>(*node.verdict)) return Fate::infeasible;
  if (problem.fractional_at(node.point()).empty()) return Fate::integer;
  const auto bound = node.bound();
  const auto best = incumbent ? nodes[*incumbent].bound() : std::nullopt;
  return bound && best && (*bound - *best).sign() != sign_of(problem.sense) ? Fate::no_better : Fate::open;
}

bool SearchTree::has_unbounded_relaxation() const {
  return nodes[0].verdict && is<Unbounded>(*nodes[0].verdict);
}

// Among nodes with no bound, only breadth first is sure to reach an integer point.
bool SearchTree::comes_before(std::size_t a, std::size_t b, NodeOrder order) const {
  if (order == NodeOrder::best_bound && !has_unbounded_relaxation()) {
    const auto own = nodes[a].bound();
    const auto other = nodes[b].bound();
    if (own != other) return (own > other) == (problem.sense == Sense::maximise);
  }
  if (nodes[a].depth == nodes[b].depth) return a < b;
  return (nodes[a].depth > nodes[b].depth) == (order == NodeOrder::depth_first);
}

std::optional<std::size_t> SearchTree::next_open(NodeOrder order) const {
  std::optional<std::size_t> next;
  for (const auto k : up_to(is_unbounded() ? 0 : nodes.size())) {
    if (fate(k) == Fate::open && (!next || comes_before(k, *next, order))) next = k;
  }
  return next;
}

std::size_t SearchTree::branching_variable(std::size_t k, BranchOn rule) const {
  const Vector& x = nodes[k].point();
  const auto fractional = problem.fractional_at(x);
  if (rule == BranchOn::smallest_subscript) return fractional.front();
  return least_by(fractional, [&](std::size_t j) {
    const Rational part = fractional_part(x[j]);
    return std::pair((part - Rational(1, 2)).abs(), -part);
  });
}

SearchTree SearchTree::beginning(std::size_t count) const {
  SearchTree earlier{problem};
  for (const auto k : up_to(count)) {
    SearchNode node = nodes[k];
    node.children.clear();
    earlier.add(std::move(node));
  }
  return earlier;
}

SearchResult SearchTree::result() const {
  SearchResult result;
  if (incumbent) {
    result.point = nodes[*incumbent].point();
    result.value = problem.objective_at(nodes[*incumbent].point());
  }
  if (is_unbounded()) {
    result.status = Status::unbounded;
    result.ray = std::get<Unbounded>(*nodes[0].verdict).ray;
    for (const std::size_t j : problem.fractional_at(result.ray))
      result.ray = scaled(result.ray, result.ray[j].denominator());
    if (!certifies_integer_ray(problem, {result.point.value(), result.ray}))
      throw std::logic_error("an integer ray failed its check");
    return result;
  }
  bool is_finished = true;
  bool has_bound = true;
  result.bound = result.value;
  for (const auto k : up_to(nodes.size())) {
    const SearchNode& node = nodes[k];
    // A node that is not solved, or that lacks a child, has only its parent's bound or its own.
    const bool is_half_branched = fate(k) == Fate::branched && node.children.size() == 1;
    if (fate(k) != Fate::open && fate(k) != Fate::unsolved && !is_half_branched) continue;
    is_finished = false;
    const SearchNode& known = nodes[node.verdict ? k : node.parent.value_or(k)];
    const auto bound = known.verdict ? known.bound() : std::nullopt;
    has_bound = has_bound && bound;
    if (bound && (!result.bound || (*bound - *result.bound).sign() == sign_of(problem.sense)))
      result.bound = bound;
  }
  if (!has_bound || is_finished) result.bound.reset();
  if (!is_finished) return result;
  result.status = incumbent ? Status::optimal : Status::infeasible;
  if (!certifies(problem, mapped(nodes, [](const SearchNode& node) -> const ProofNode* { return &node; }),
                 result.point))
    throw std::logic_error("an integer verdict failed its certificate check");
  return result;
}

}  // namespace pivotlab
