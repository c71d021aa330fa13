#include "core/simplex/history.hpp"

#include <set>

namespace pivotlab {
namespace {

constexpr std::size_t recent_states = 3;
constexpr std::size_t cached_entries = 400'000;

/// Independent of the order of the rows.
std::uint64_t key_of(const std::vector<Variable>& basis) {
  std::uint64_t key = 0;
  for (const Variable variable : basis) {
    std::uint64_t mixed = (variable.index + std::uint64_t{1}) * 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ mixed >> 29U) * 0xBF58476D1CE4E5B9U;
    key += mixed ^ mixed >> 32U;
  }
  return key;
}

Step summarise(const State& state) {
  Step step;
  step.form = state.form;
  step.value = state.dictionary.value();
  step.start = state.start;
  step.status = status_of(state);
  step.feasible = is_feasible(state.dictionary);
  step.basis_key = key_of(state.dictionary.basic());
  return step;
}

}  // namespace

History::History(std::shared_ptr<const StandardForm> form) {
  const State& first = checkpoints_.emplace(root, first_state(std::move(form))).first->second;
  steps_.push_back(summarise(first));
  by_basis_.emplace(steps_.front().basis_key, root);
}

const State* History::cached(StepId id) const {
  for (const auto& entry : recent_) {
    if (entry.first == id) return &entry.second;
  }
  const auto found = checkpoints_.find(id);
  return found == checkpoints_.end() ? nullptr : &found->second;
}

void History::remember(StepId id, const State& state) const {
  recent_.emplace_front(id, state);
  if (recent_.size() > recent_states) recent_.pop_back();
}

State History::state(StepId id) const {
  std::vector<StepId> replay;
  StepId at = id;
  for (; cached(at) == nullptr; at = (*this)[at].parent.value()) replay.push_back(at);
  State state = *cached(at);
  for (auto next = replay.rbegin(); next != replay.rend(); ++next) {
    state = std::get<State>(try_move(state, (*this)[*next].move.value()));
    remember(*next, state);
  }
  return state;
}

std::vector<StepId> History::path_to(StepId id) const {
  std::vector<StepId> path((*this)[id].depth + 1);
  for (std::optional<StepId> at = id; at; at = (*this)[*at].parent) path[(*this)[*at].depth] = *at;
  return path;
}

StepId History::before_search(StepId id) const {
  if (!has_branches_or_cuts_) return id;
  for (const StepId step : path_to(id)) {
    if (const auto& move = (*this)[step].move; move && is_branch_or_cut(*move))
      return (*this)[step].parent.value();
  }
  return id;
}

std::variant<StepId, Refusal> History::take(StepId from, const Move& move) {
  const Step& parent = (*this)[from];
  for (const StepId child : parent.children) {
    if ((*this)[child].move == move) return child;
  }
  if (is<ChangeProblem>(move) && before_search(from) != from)
    return Refusal{Refusal::Reason::inside_search, {}, {}};
  const State before = state(from);
  auto outcome = try_move(before, move);
  if (auto* refusal = std::get_if<Refusal>(&outcome)) return std::move(*refusal);
  const State& after = std::get<State>(outcome);

  const auto* pivot = std::get_if<Pivot>(&move);
  Step step = summarise(after);
  step.parent = from;
  step.move = move;
  step.depth = parent.depth + 1;
  step.pivots = parent.pivots + (pivot != nullptr ? 1 : 0);
  step.pivots_in_a_row = pivot != nullptr ? parent.pivots_in_a_row + 1 : 0;
  step.degenerate = pivot != nullptr && is_degenerate(before, *pivot);
  step.ends_big_m = parent.start == Start::big_m && !step.start;
  step.after_cycle = parent.after_cycle && !changes_problem(move);
  has_branches_or_cuts_ = has_branches_or_cuts_ || is_branch_or_cut(move);

  const StepId id{steps_.size()};
  steps_[from.index].children.push_back(id);
  steps_.push_back(std::move(step));
  find_repeat(id);
  by_basis_.emplace(steps_.back().basis_key, id);

  remember(id, after);
  if (steps_.back().depth % checkpoint_spacing_ == 0) checkpoints_.emplace(id, after);
  const std::size_t entries = (after.dictionary.rows().size() + 4) * (after.dictionary.columns().size() + 4);
  if (checkpoints_.size() > 4 + cached_entries / entries) {
    checkpoint_spacing_ *= 2;
    std::erase_if(checkpoints_,
                  [&](const auto& entry) { return (*this)[entry.first].depth % checkpoint_spacing_ != 0; });
  }
  return id;
}

// The key only says where to look: the pivots on the way back must cancel exactly.
void History::find_repeat(StepId id) {
  Step& step = steps_[id.index];
  if (by_basis_.count(step.basis_key) == 0) return;
  std::set<Variable> swapped;
  bool stalled = true;
  for (const Step* at = &step; at->move; at = &(*this)[*at->parent]) {
    if (is<Refactorise>(*at->move) && at != &step) continue;
    const auto* pivot = std::get_if<Pivot>(&*at->move);
    if (pivot == nullptr) return;
    stalled = stalled && at->degenerate;
    for (const Variable variable : {pivot->entering, pivot->leaving}) {
      if (swapped.erase(variable) == 0) swapped.insert(variable);
    }
    if (swapped.empty()) {
      step.repeats = at->parent;
      // On its way out of a cycle, another rule may pass the same bases once more.
      step.closes_cycle = stalled && (!step.after_cycle || (*this)[*at->parent].after_cycle);
      step.after_cycle = step.after_cycle || stalled;
      return;
    }
  }
}

}  // namespace pivotlab
