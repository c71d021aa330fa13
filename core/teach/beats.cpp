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
  if (!is<Pivot>(move) && !is<Conclude>(move)) return {};
  const Emphasis whole = Emphasis::of_move(state, move);
  const Text entering = whole.entering ? names(*whole.entering) : Text();
  const Text leaving = whole.leaving ? names(*whole.leaving) : Text();
  Emphasis half;
  if (!whole.ratios) {
    half.entering = whole.entering;
    return {{say<s::beat_enters_plainly>(entering), half}, {say<s::beat_leaves_plainly>(leaving), whole}};
  }
  const bool is_primal = whole.ratios == Side::primal;
  const Dictionary d = is_primal ? state.dictionary : state.dictionary.dual();
  Emphasis candidates;
  candidates.choices = nonbasic_at(d, possible_entering(d));
  (is_primal ? half.entering : half.leaving) = is_primal ? whole.entering : whole.leaving;
  Emphasis ratios = half;
  ratios.ratios = whole.ratios;
  ratios.marks_tightest = false;
  const Text choices = either(names(candidates.choices));
  const bool is_only = candidates.choices.size() == 1;
  std::vector<Guidance> beats;
  if (is_primal) {
    beats = {{choices.empty() ? say<s::beat_none_improves>()
              : is_only       ? say<s::beat_only_candidate>(choices)
                              : say<s::beat_candidates>(choices),
              candidates},
             {say<s::beat_enters>(entering), half},
             {is<Pivot>(move) ? say<s::beat_ratios>(entering) : say<s::beat_no_ratio>(entering), ratios},
             {say<s::beat_leaves_plainly>(leaving), whole}};
  } else {
    beats = {
        {is_only ? say<s::beat_only_negative>(choices) : say<s::beat_dual_candidates>(choices), candidates},
        {say<s::beat_leaves_first>(leaving), half},
        {is<Pivot>(move) ? say<s::beat_dual_ratios>() : say<s::beat_no_dual_ratio>(leaving), ratios},
        {say<s::beat_enters_second>(entering), whole}};
  }
  if (is<Conclude>(move)) beats.pop_back();
  return beats;
}

}  // namespace pivotlab
