#include "core/simplex/revised_trail.hpp"

namespace pivotlab {

bool RevisedTrail::is_factored_afresh(StepId id) const {
  const std::size_t age = history_[id].pivots_in_a_row;
  return age == 0 || (interval_ > 0 && age % interval_ == 0);
}

const RevisedBasis& RevisedTrail::at(StepId id) {
  std::vector<Pivot> pivots;
  StepId from = id;
  for (; from != step_ && !is_factored_afresh(from); from = history_[from].parent.value()) {
    pivots.push_back(std::get<Pivot>(history_[from].move.value()));
  }
  if (from != step_) {
    const State state = history_.state(from);
    basis_.emplace(state.system, state.dictionary.basic(), state.dictionary.nonbasic());
  }
  for (auto pivot = pivots.rbegin(); pivot != pivots.rend(); ++pivot) basis_.value().pivot(*pivot);
  step_ = id;
  return basis_.value();
}

}  // namespace pivotlab
