#include "core/simplex/skip.hpp"
#include "core/support/algorithms.hpp"

namespace pivotlab {

namespace {

/// Whether a jump to this basis would leave the step as it is.
bool is_at(const State& state, const std::vector<Variable>& basis) {
  return !state.start && !state.perturbation && !state.temporary_row() &&
         all_of(basis, [&](Variable v) { return state.dictionary.row_of(v).has_value(); });
}

}  // namespace

StepId take_guess(History& history, StepId from, const FloatSimplex& guess) {
  auto basis = guess.basis();
  if (!basis) return from;
  StepId there = from;
  if (!is_at(history.state(from), *basis)) {
    const auto jumped = history.take(from, JumpToBasis{std::move(*basis), true});
    if (is<Refusal>(jumped)) return from;
    there = std::get<StepId>(jumped);
  }
  const auto witness = guess.witness();
  if (!witness || history[there].status != Status::unfinished) return there;
  const auto concluded = history.take(there, Conclude{*witness});
  return is<StepId>(concluded) ? std::get<StepId>(concluded) : there;
}

StepId skip_ahead(History& history, StepId from) {
  if (history[from].status != Status::unfinished) return from;
  FloatSimplex guess(*history[from].form);
  while (guess.advance()) {
  }
  return take_guess(history, from, guess);
}

}  // namespace pivotlab
