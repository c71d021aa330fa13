#pragma once

#include "core/questions/question.hpp"

// Solving the problem. Its answers are moves of the history, which the window takes from clicks.

namespace pivotlab {

/// By the mathematics, and by the terms of the exercise if there is one.
Judgement judge_step(const Worksheet& work, StepId at, const Move& move, const Names& names);

/// Any answer but a reply. Throws InputError if it cannot be read, or does not belong to its step.
Judgement judge(const Worksheet& work, const Answer& answer);

/// Beginning and ending a start, which are offered only where they can be done.
struct PhaseMoves {
  explicit PhaseMoves(const Worksheet& work);

  BeginStart begin;
  Sentence begin_label;
  Sentence end_label;
  bool are_needed = false;  ///< At some step of this exercise.
  bool can_begin = false;
  bool can_end = false;
  bool is_in_phase_one = false;  ///< Then the objective is not the problem's.
};

/// The current dictionary, with `typed` at the next place to be typed and question marks at the later ones.
Grid dictionary_to_type(const Worksheet& work, const std::vector<Place>& untyped,
                        const std::string& typed = "");

/// The places of a step's dictionary, if it is one to be typed.
std::vector<Place> places_to_type(const Worksheet& work, StepId at);
/// Epsilons are no choice of the learner's: they come and go as the rule needs them.
void follow_epsilons(Worksheet& work);

}  // namespace pivotlab
