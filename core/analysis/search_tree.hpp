#pragma once

#include "core/analysis/integer_certificate.hpp"
#include "core/analysis/search_rule.hpp"
#include "core/simplex/history.hpp"

namespace pivotlab {

struct SearchNode : ProofNode {
  std::optional<std::size_t> parent{};
  std::size_t depth = 0;
  /// Where it has steps in a history: the one that adds its row, and the one that it has got to.
  std::optional<StepId> first{};
  std::optional<StepId> last{};

  /// These two need a verdict that is not "infeasible". An unbounded relaxation has no bound.
  const Vector& point() const;
  std::optional<Rational> bound() const;
};

enum class Fate { unsolved, open, branched, cut, infeasible, integer, no_better };
template <>
struct Spelling<Fate> {
  static constexpr std::array words = {"unsolved",   "open",    "branched", "cut",
                                       "infeasible", "integer", "no-better"};
};

/// What is known of the integer program itself.
struct SearchResult {
  Status status = Status::unfinished;
  std::optional<Vector> point;    ///< The incumbent.
  std::optional<Rational> value;  ///< Its objective.
  std::optional<Rational> bound;  ///< While it is unfinished: what no integer point can pass, if anything.
  Vector ray;
};

/// The nodes of branch and bound, with cuts or without, in the order in which they were made.
struct SearchTree {
  Problem problem;
  std::vector<SearchNode> nodes{};
  std::optional<std::size_t> incumbent{};

  /// Appends a node to its parent, and takes it as the incumbent if it is better.
  std::size_t add(SearchNode node);
  Fate fate(std::size_t k) const;
  bool has_unbounded_relaxation() const;
  /// Whether an integer point has been found under an unbounded relaxation, which settles the matter.
  bool is_unbounded() const { return incumbent && has_unbounded_relaxation(); }
  /// Whether a rule takes the open node `a` before `b`.
  bool comes_before(std::size_t a, std::size_t b, NodeOrder order) const;
  std::optional<std::size_t> next_open(NodeOrder order) const;
  /// `k` is open.
  std::size_t branching_variable(std::size_t k, BranchOn rule) const;
  /// As it stood with this many nodes.
  SearchTree beginning(std::size_t count) const;
  /// Throws std::logic_error if a verdict fails its check: no unproved one is ever shown.
  SearchResult result() const;
};

}  // namespace pivotlab
