#pragma once

#include <functional>
#include <map>
#include "core/analysis/search_tree.hpp"

// Branches and cuts as moves of a history.

namespace pivotlab {

/// Reads the tree out of a history, and keeps the proofs that it has worked out.
class TreeReader {
 public:
  /// The tree that a step belongs to. Where a node was taken further in several ways, it has the one on the
  /// path to that step, or else the latest.
  SearchTree tree_of(const History& history, StepId step);

 private:
  using Form = std::shared_ptr<const StandardForm>;

  SearchNode node_at(const History& history, StepId first, StepId last);

  std::map<std::tuple<Form, std::uint64_t, Status>, std::shared_ptr<const Verdict>> verdicts_;
  std::map<Form, std::shared_ptr<const CutProof>> cuts_;
};

/// The node that a step is in, if the tree has it.
std::optional<std::size_t> node_of(const SearchTree& tree, const History& history, StepId step);
/// The nodes on the way to a step, with their rows and no proofs.
SearchTree rows_on_path(const History& history, StepId step);

/// Makes both children, and gives the first.
std::variant<StepId, Refusal> take_branches(History& history, StepId from, std::size_t variable);

/// The first cuts come from the first fractional variable, as in a textbook. Later ones follow Gomory's
/// lexicographic rule.
inline constexpr std::size_t plain_cuts = 8;
inline constexpr std::size_t most_mixed_cuts = 40;
inline constexpr std::size_t most_cut_digits = 200;
/// Each node of a history has a standard form of its own, so there is room for fewer of a larger problem.
std::size_t most_recorded_nodes(const Problem& problem);

/// The move that the rule takes next in an open node. Nothing at a limit, or where no cut can be derived.
std::optional<Move> move_in_node(const History& history, const SearchTree& tree, std::size_t k,
                                 const SearchRule& rule, std::size_t most_nodes);
/// The step that the rule goes to next, which it makes if need be. Nothing at the verdict or at a limit.
std::optional<StepId> advance_search(History& history, StepId at, const SearchTree& tree,
                                     const Strategy& strategy, const SearchRule& rule,
                                     std::size_t most_nodes);
/// Advances to the end, or until `goes_on` says no, and gives the incumbent's step or else the last.
StepId run_search(History& history, StepId at, const Strategy& strategy, const SearchRule& rule,
                  std::size_t most_nodes, const std::function<bool(const SearchTree&)>& goes_on = {});

}  // namespace pivotlab
