#include "core/teach/beats.hpp"

#include "core/teach/phrases.hpp"
#include "core/teach/sentences/steps.hpp"

namespace pivotlab {

namespace s = sentence;

Text opening_question(const State& state, const Move& move) {
  const auto ratios = Emphasis::of_move(state, move).ratios;
  return !ratios                  ? say<s::beat_what_next>()
         : ratios == Side::primal ? say<s::beat_which_improve>()
                                  : say<s::beat_which_negative>();
}

std::vector<Guidance> beats_of(const State& state, const Move& move, const Names& names) {
  const auto* pivot = std::get_if<Pivot>(&move);
  if (pivot == nullptr) return {};
  const Emphasis whole = Emphasis::of_move(state, move);
  const Text entering = names(pivot->entering);
  const Text leaving = names(pivot->leaving);
  Emphasis half;
  if (!whole.ratios) {
    half.entering = pivot->entering;
    return {{say<s::beat_enters_plainly>(entering), half}, {say<s::beat_leaves_plainly>(leaving), whole}};
  }
  const bool is_primal = whole.ratios == Side::primal;
  const Dictionary d = is_primal ? state.dictionary : state.dictionary.dual();
  Emphasis candidates;
  candidates.choices = nonbasic_at(d, possible_entering(d));
  (is_primal ? half.entering : half.leaving) = is_primal ? pivot->entering : pivot->leaving;
  Emphasis ratios = half;
  ratios.ratios = whole.ratios;
  ratios.marks_tightest = false;
  const Text choices = either(names(candidates.choices));
  if (is_primal) {
    return {{choices.empty() ? say<s::beat_none_improves>() : say<s::beat_candidates>(choices), candidates},
            {say<s::beat_enters>(entering), half},
            {say<s::beat_ratios>(entering), ratios},
            {say<s::beat_leaves_plainly>(leaving), whole}};
  }
  return {{say<s::beat_dual_candidates>(choices), candidates},
          {say<s::beat_leaves_first>(leaving), half},
          {say<s::beat_dual_ratios>(), ratios},
          {say<s::beat_enters_second>(entering), whole}};
}

}  // namespace pivotlab
