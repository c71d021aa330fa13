#pragma once

#include "core/homework/diagnosis.hpp"
#include "core/worksheet/worksheet.hpp"

// Practice on a worksheet: answers are recorded and judged, and right ones move the work on.

namespace pivotlab {

/// The same problem and settings with no work on it, ready for practice.
Worksheet for_practice(const Worksheet& source, const Assignment& assignment);

/// The method and the rule that must be followed at a step, if the exercise fixes them.
std::optional<Strategy> fixed_strategy(const Worksheet& work, StepId at);

/// Throws InputError if the answer cannot be read, or does not belong to its step.
Judgement judge(const Worksheet& work, const Answer& answer);

/// Records an answer at the current step, and carries it out if it is right. Throws as `judge` does.
Judgement answer(Worksheet& work, const decltype(Answer::what)& what);

/// Where an exercise stands, worked out from its answers.
struct Progress {
  explicit Progress(const Worksheet& work);

  std::vector<std::pair<StepId, Mistake>> mistakes;
  std::size_t hints = 0;
  std::size_t undos = 0;
  std::size_t hint_level = 0;         ///< Of the hints taken since the last right answer.
  std::optional<StepId> declared_at;  ///< The step whose verdict was rightly declared.
  std::size_t ranges_answered = 0;
  std::size_t ranges_asked = 0;
  std::map<StepId, std::vector<Place>> typed;

  bool is_finished() const { return declared_at && ranges_answered >= ranges_asked; }
  /// The places still to be typed at a step, in order.
  std::vector<Place> untyped(const Worksheet& work, StepId at) const;
};

/// What the learner is asked at the current step, and its hints.
struct Question {
  enum class Kind { move, entry, range, none };

  Question(const Worksheet& work, const Progress& progress);

  Kind kind = Kind::none;
  Text text;
  std::vector<Place> untyped;
  std::array<Text, hint_levels> hints;  ///< The question to ask, where to look, the answer.
};

Document exercise_summary(const Worksheet& work, const Progress& progress);

}  // namespace pivotlab
