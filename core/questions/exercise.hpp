#pragma once

#include "core/questions/solve_question.hpp"

// Practice on a worksheet: answers are recorded and judged, and right ones move the work on.

namespace pivotlab {

/// The same problem and settings with no work on it, ready for practice. What the lecturer has left open in a
/// question is chosen now. Throws InputError if a question does not suit the problem.
Worksheet for_practice(const Worksheet& source, Assignment assignment);
/// Throws InputError unless the questions suit the problem, and the answers the questions.
void require_fit(const Worksheet& work);

/// Records an answer at the current step, and carries it out if it is right. A rounded number is not
/// recorded, nor is the same mistake twice in a row. Throws InputError if it cannot be read, or is not what
/// is being asked.
Judgement answer(Worksheet& work, const decltype(Answer::what)& what);

struct MadeMistake {
  MadeMistake(const History& history, const Answer& answer, Mistake made);

  StepId at;  ///< What the learner was looking at.
  /// As the history and the log count: the step that was being made, or whose entry was being typed. A reply
  /// has none.
  std::size_t step = 0;
  Mistake mistake;
  Ask kind = Ask::solve;
  std::optional<Reply> reply;
  std::string given;  ///< What was typed or declared, in one line. A move is named by its mistake.

  /// With its step or its question, for someone who is allowed this many levels of hint.
  Text told(std::size_t hints) const;
};

/// Where an exercise stands, worked out from its answers.
struct Progress {
  struct Tally {
    std::size_t mistakes = 0;
    std::size_t hints = 0;
    bool is_skipped = false;
  };
  struct Question {
    Posed posed;
    std::vector<std::string> replies{};
    std::map<std::size_t, Tally> parts{};  ///< By their numbers.
  };

  /// The worksheet must outlive it.
  explicit Progress(const Worksheet& work);

  std::vector<Question> questions;
  std::size_t current = 0;  ///< The question that is being asked.
  std::vector<MadeMistake> mistakes;
  std::size_t hints = 0;
  std::size_t undos = 0;
  std::size_t hint_level = 0;  ///< Of the hints taken since the last right answer.
  std::size_t deepest_hint = 0;
  std::optional<StepId> declared_at;  ///< The step whose verdict was rightly declared.
  std::optional<StepId> given_up_at;  ///< The step at which solving was skipped.
  std::map<StepId, std::vector<Place>> typed;

  bool is_finished() const { return !questions.empty() && current == questions.size(); }
  bool is_asking(Ask kind) const {
    return current < questions.size() && questions[current].posed.kind == kind;
  }
  bool hides_problem() const {
    return current < questions.size() && kind_of(questions[current].posed.kind).hides_problem;
  }
  bool has_skipped() const;
  Setting setting(const Worksheet& work, std::size_t question) const {
    return {work, *this, questions[question].posed.given, questions[question].replies};
  }
  /// What is asked now. The exercise is not finished.
  Part part(const Worksheet& work) const;
  /// A typed line, as the answer that it is to that part. Throws InputError.
  decltype(Answer::what) read(const Worksheet& work, const std::string& text) const;
  /// The places still to be typed at a step, in order.
  std::vector<Place> untyped(const Worksheet& work, StepId at) const;
  /// Throws InputError as `answer` does.
  Judgement judgement_of(const Worksheet& work, const Answer& given) const;

 private:
  void count_in(const Worksheet& work, const Answer& given);
  void move_on(const Worksheet& work);

  std::optional<Part> asked_;  ///< Unless it is a step of solving, which the worksheet itself has.
};

/// The parts of a question that are still to come, if each is answered by its own right answer.
std::vector<Part> parts_ahead(Ask kind, Setting at);

/// Each question has an equal share, and each of its parts an equal share of that. `solved` is how much of an
/// unfinished solution is done.
Rational points_for_questions(const Worksheet& work, const Progress& progress, const Scheme& scheme,
                              const std::optional<Rational>& solved = {});

Document exercise_summary(const Worksheet& work, const Progress& progress);

/// The exercise solved by its own rule, with no practice record.
Worksheet answer_key(const Worksheet& exercise);

/// The recipe, altered so that its problem suits these questions, if any does. Throws ImpossibleExercise.
Recipe suited_to(Recipe recipe, const std::vector<Posed>& questions);
/// For a fresh exercise of one kind. Seeds give problems to maximise and to minimise.
Recipe recipe_for(Ask kind, const std::string& seed);

}  // namespace pivotlab
