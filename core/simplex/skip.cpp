#include "core/simplex/skip.hpp"

namespace pivotlab {

StepId take_guess(History& history, StepId from, const FloatSimplex& guess) {
  auto basis = guess.basis();
  if (!basis) return from;
  const auto jumped = history.take(from, JumpToBasis{std::move(*basis), true});
  if (is<Refusal>(jumped)) return from;
  const StepId there = std::get<StepId>(jumped);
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
