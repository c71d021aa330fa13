#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <unordered_map>

#include "core/simplex/strategy.hpp"

namespace pivotlab {

using StepId = Index<struct StepTag>;

/// A node of the history: a decision, and the little that a list of steps shows about its result.
struct Step {
  std::optional<StepId> parent;
  std::optional<Move> move;  ///< Nothing at the root.
  std::vector<StepId> children;
  std::shared_ptr<const StandardForm> form;
  std::size_t depth = 0;            ///< Moves since the root.
  std::size_t pivots = 0;           ///< Pivots since the root.
  std::size_t pivots_in_a_row = 0;  ///< Pivots since the last move of another kind.

  Symbolic value;
  std::optional<Start> start;
  Status status = Status::unfinished;
  bool feasible = true;
  bool degenerate = false;
  bool ends_big_m = false;
  std::optional<StepId> repeats;  ///< The earlier step on this path with the same basis.
  bool closes_cycle = false;  ///< It repeats a basis under one rule, and the objective has not moved since.
  bool after_cycle = false;   ///< A cycle closed here or earlier on this path.
  std::uint64_t basis_key = 0;
};

/// A tree of decisions. Dictionaries are replayed from a few cached ones, so memory does not grow with
/// pivots times entries. Steps are only ever added.
class History {
 public:
  explicit History(std::shared_ptr<const StandardForm> form);

  static constexpr StepId root{0};
  std::size_t size() const { return steps_.size(); }
  const Step& operator[](StepId id) const { return steps_[id.index]; }
  State state(StepId id) const;
  bool has_branches_or_cuts() const { return has_branches_or_cuts_; }
  /// The last step on the path to `id` that has no row of a branch or a cut. Such rows hold for one problem
  /// only, so analysis and changes start from there.
  StepId before_search(StepId id) const;
  /// From the root to `id`, both included.
  std::vector<StepId> path_to(StepId id) const;

  /// The step that the move leads to: a new one, or the child that already makes it.
  std::variant<StepId, Refusal> take(StepId from, const Move& move);

 private:
  void find_repeat(StepId id);
  void remember(StepId id, const State& state) const;
  const State* cached(StepId id) const;

  std::deque<Step> steps_;
  std::unordered_multimap<std::uint64_t, StepId> by_basis_;
  std::map<StepId, State> checkpoints_;
  std::size_t checkpoint_spacing_ = 16;
  bool has_branches_or_cuts_ = false;
  mutable std::deque<std::pair<StepId, State>> recent_;
};

}  // namespace pivotlab
