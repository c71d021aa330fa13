#pragma once

#include "core/document/sentence.hpp"
#include "core/homework/diagnosis.hpp"
#include "core/worksheet/worksheet.hpp"

// Practice on a worksheet: answers are recorded and judged, and right ones move the work on.

namespace pivotlab {

/// The same problem and settings with no work on it, ready for practice.
Worksheet for_practice(const Worksheet& source, const Assignment& assignment);

/// By the mathematics, and by the terms of the exercise if there is one.
Judgement judge_step(const Worksheet& work, StepId at, const Move& move, const Names& names);

/// Throws InputError if the answer cannot be read, or does not belong to its step.
Judgement judge(const Worksheet& work, const Answer& answer);

/// Records an answer at the current step, and carries it out if it is right. A rounded number is not
/// recorded, nor is the same mistake twice in a row. Throws as `judge` does.
Judgement answer(Worksheet& work, const decltype(Answer::what)& what);

struct MadeMistake {
  MadeMistake(const History& history, const Answer& answer, Mistake made);

  StepId at;  ///< What the learner was looking at.
  /// As the history and the log count: the step that was being made, or whose entry was being typed.
  std::size_t step = 0;
  Mistake mistake;
};

/// Where an exercise stands, worked out from its answers.
struct Progress {
  explicit Progress(const Worksheet& work);

  std::vector<MadeMistake> mistakes;
  std::size_t hints = 0;
  std::size_t undos = 0;
  std::size_t hint_level = 0;  ///< Of the hints taken since the last right answer.
  std::size_t deepest_hint = 0;
  std::optional<StepId> declared_at;  ///< The step whose verdict was rightly declared.
  std::size_t ranges_answered = 0;
  std::size_t ranges_asked = 0;
  std::map<StepId, std::vector<Place>> typed;

  bool is_finished() const { return declared_at && ranges_answered >= ranges_asked; }
  /// The places still to be typed at a step, in order.
  std::vector<Place> untyped(const Worksheet& work, StepId at) const;
};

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

/// What the learner is asked at the current step, and its hints.
struct Question {
  enum class Kind { move, entry, range, none };

  Question(const Worksheet& work, const Progress& progress);

  Kind kind = Kind::none;
  Text text;
  std::vector<Place> untyped;
  std::array<Text, hint_levels> hints;  ///< The question to ask, where to look, the answer.
};

/// The current dictionary, with `typed` at the next place to be typed and question marks at the later ones.
Grid dictionary_to_type(const Worksheet& work, const std::vector<Place>& untyped,
                        const std::string& typed = "");

Document exercise_summary(const Worksheet& work, const Progress& progress);

/// The exercise solved by its own rule, with no practice record.
Worksheet answer_key(const Worksheet& exercise);

}  // namespace pivotlab
