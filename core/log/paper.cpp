#include "core/log/paper.hpp"

#include "core/document/problem_grid.hpp"
#include "core/homework/terms.hpp"
#include "core/questions/exercise.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

/// The steps of a log, below the heading of their question.
Document steps_of(const Worksheet& work, const LogOptions& options, bool with_result) {
  LogOptions plain;
  plain.dual = options.dual;
  plain.algebra = options.algebra;
  const Log log(work, plain);
  Document steps;
  for (const auto k : up_to(log.steps().size())) append(steps, log.step(k));
  if (with_result) append(steps, log.result());
  for (Block& block : steps) {
    if (auto* heading = std::get_if<Heading>(&block)) heading->level = 2;
  }
  return steps;
}

Document solution_of(const Worksheet& exercise, Ask kind, const Setting& at, const LogOptions& options) {
  if (kind == Ask::solve) return steps_of(answer_key(exercise), options, true);
  Document solution{Heading{say<sentence::solution_heading>(), 2}};
  for (Part& part : parts_ahead(kind, at)) append(solution, std::move(part.working));
  return solution;
}

Document answers_to(const Worksheet& exercise, const Progress& progress, std::size_t question,
                    const LogOptions& options) {
  if (progress.questions[question].posed.kind == Ask::solve) {
    Worksheet shown = exercise;
    if (!progress.declared_at && !progress.untyped(shown, shown.current).empty())
      shown.current = shown.history[shown.current].parent.value();
    return steps_of(shown, options, progress.declared_at.has_value());
  }
  Document answers;
  for (const Answer& answer : exercise.practice.value().answers) {
    const auto* reply = std::get_if<Reply>(&answer.what);
    if (reply != nullptr && reply->question == question)
      answers.push_back(
          Paragraph{say<sentence::your_answer>(words(joined(split(trimmed(reply->text), '\n'), "; ")))});
  }
  return answers;
}

}  // namespace

Document paper_of(const Worksheet& exercise, Paper kind, const LogOptions& options) {
  const Progress progress(exercise);
  LogOptions front;
  front.blank = kind == Paper::blank;
  Document paper = Log(exercise, front).cover();
  const bool hides_problem = kind_of(progress.questions.front().posed.kind).hides_problem;
  if (!hides_problem) append(paper, typeset_problem(exercise.problem()));
  if (hides_problem && progress.questions.size() > 1)
    paper.push_back(Paragraph{say<sentence::about_first_answer>(), Mark::muted});
  const std::size_t reached = kind == Paper::answered
                                  ? std::min(progress.current + 1, progress.questions.size())
                                  : progress.questions.size();
  const Rational share =
      exercise.practice.value().assignment.scheme.full / static_cast<std::int64_t>(progress.questions.size());
  for (const auto k : up_to(reached)) {
    const Ask ask = progress.questions[k].posed.kind;
    Setting at = progress.setting(exercise, k);
    at.replies.clear();
    paper.push_back(Heading{
        say<sentence::question_heading>(count(k + 1), words(kind_of(ask).label), words(points_text(share)))});
    append(paper, kind_of(ask).statement(at));
    if (ask == Ask::solve && exercise.practice->assignment.fixes_strategy())
      paper.push_back(Paragraph{strategy_text(exercise)});
    if (kind == Paper::key) append(paper, solution_of(exercise, ask, at, options));
    if (kind == Paper::answered) append(paper, answers_to(exercise, progress, k, options));
  }
  if (kind != Paper::answered) return paper;
  paper.push_back(Heading{say<sentence::summary_heading>()});
  append(paper, exercise_summary(exercise, progress));
  return paper;
}

}  // namespace pivotlab
