#include "core/teach/explain_search.hpp"

#include "core/analysis/search.hpp"
#include "core/document/problem_grid.hpp"
#include "core/teach/explain_cut.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/integers.hpp"

namespace pivotlab {

namespace s = sentence;

Text node_title(const SearchTree& tree, std::size_t k) {
  return k == 0 ? say<s::node_heading>(count(1))
                : say<s::node_with_row>(count(k + 1), stated_row_text(tree.problem, tree.nodes[k].row));
}

Paragraph fate_of(const SearchTree& tree, std::size_t k, const ClosedNodes* closed) {
  Fate fate = tree.fate(k);
  if (closed != nullptr && (fate == Fate::open || fate == Fate::no_better))
    fate = closed->contains(k) ? Fate::no_better : Fate::open;
  if (tree.incumbent == k) return {say<s::is_incumbent>(), Mark::good};
  return {words(s::fate_labels.at(static_cast<std::size_t>(fate))),
          fate == Fate::infeasible                       ? Mark::trouble
          : fate == Fate::open || fate == Fate::unsolved ? Mark::leaving
                                                         : Mark::muted};
}

Text explain_node(const SearchTree& tree, std::size_t k, const Names& names) {
  const SearchNode& node = tree.nodes[k];
  if (!node.verdict) return say<s::node_unsolved>();
  if (is<Infeasible>(*node.verdict)) return say<s::node_infeasible>();
  const Text point = point_text(tree.problem, node.point());
  const Rational value = tree.problem.objective_at(node.point());
  const auto fractional = mapped(tree.problem.fractional_at(node.point()),
                                 [&](std::size_t j) { return names.stated_variable(j); });
  if (fractional.empty())
    return sentences({say<s::node_integer>(point, names.objective(), value),
                      tree.incumbent == k ? say<s::node_is_incumbent>() : Text()});
  if (!node.bound()) return say<s::node_endless>(point, together(fractional));
  return sentences({say<s::node_fractional>(names.objective(), value, point, together(fractional)),
                    tree.fate(k) == Fate::no_better
                        ? say<s::node_no_better>(value, tree.nodes[tree.incumbent.value()].bound().value())
                        : Text()});
}

std::vector<Paragraph> explain_search(const Problem& problem, const SearchResult& result,
                                      const Names& names) {
  const Text point = result.point ? point_text(problem, *result.point) : Text();
  const Rational value = result.value.value_or(0);
  switch (result.status) {
    case Status::optimal:
      return {{say<s::integer_optimal>(names.objective(), value, point), Mark::good},
              {say<s::integer_proof>(value)}};
    case Status::infeasible:
      return {{say<s::integer_infeasible>(), Mark::trouble}, {say<s::integer_proof_empty>()}};
    case Status::unbounded: return {{say<s::integer_unbounded>(point, tuple_of(result.ray)), Mark::trouble}};
    case Status::unfinished: break;
  }
  return {{sentences(
      {say<s::integer_unfinished>(),
       result.point ? say<s::incumbent_is>(names.objective(), value, point) : say<s::no_incumbent>(),
       result.bound ? say<s::bound_is>(*result.bound) : say<s::no_bound>(),
       result.bound && result.point ? say<s::gap_is>((*result.bound - value).abs()) : Text()})}};
}

Text promise_of_cuts(const Problem& problem) {
  return problem.is_pure() ? say<s::cuts_promise>(count(plain_cuts))
                           : say<s::cuts_no_promise>(count(most_mixed_cuts));
}

Grid node_table(const SearchTree& tree, const ClosedNodes* closed) {
  constexpr std::size_t most_coordinates = 10;
  std::vector<std::vector<Cell>> lines{muted_cells(mapped(s::node_heads, words))};
  for (const auto k : up_to(std::min(tree.nodes.size(), most_listed_nodes))) {
    const SearchNode& node = tree.nodes[k];
    const bool has_point = node.verdict && !is<Infeasible>(*node.verdict);
    const Paragraph fate = fate_of(tree, k, closed);
    lines.push_back({count(k + 1),
                     node.parent ? count(*node.parent + 1) : Text(),
                     k > 0 ? stated_row_text(tree.problem, node.row) : Text(),
                     has_point ? interval_end(node.bound(), sign_of(tree.problem.sense)) : Text(),
                     !has_point                                ? Text()
                     : node.point().size() <= most_coordinates ? tuple_of(node.point())
                                                               : tight("…"),
                     {fate.text, fate.mark}});
  }
  return Grid::table({{}, {}, {Align::left}, {}, {Align::left}, {Align::left}}, lines);
}

}  // namespace pivotlab
