#pragma once

#include "core/revised/revised_basis.hpp"
#include "core/simplex/history.hpp"

namespace pivotlab {

/// The factors at the steps of a history. They are made afresh after every move that is no pivot, and after
/// every `interval` pivots (never, if that is 0); otherwise they are updated.
class RevisedTrail {
 public:
  RevisedTrail(const History& history, std::size_t interval) : history_(history), interval_(interval) {}

  /// Valid until the next call.
  const RevisedBasis& at(StepId id);
  bool is_factored_afresh(StepId id) const;

 private:
  const History& history_;
  std::size_t interval_;
  std::optional<StepId> step_;
  std::optional<RevisedBasis> basis_;
};

}  // namespace pivotlab
