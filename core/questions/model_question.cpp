#include "core/analysis/equivalence.hpp"
#include "core/document/problem_grid.hpp"
#include "core/questions/kinds.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

constexpr Sentence model_label = "Model a story";
constexpr Sentence model_task = "Write a linear program for this, in the variables {variables}.";
constexpr Sentence model_ask =
    "What is to be made as large or as small as possible, and which sentences each set a limit?";
constexpr Sentence model_look =
    "A model for it has an objective to {sense} and {rows} rows. Say each limit in words first, with the "
    "same unit on both sides.";
constexpr Sentence model_too_much = "Your model allows {point}, which the story does not.";
constexpr Sentence model_too_much_named =
    "Your model allows {point}, which the story does not: it breaks ${row}$.";
constexpr Sentence model_too_little = "The story allows {point}, but your model forbids it by {row}.";
constexpr Sentence model_bounds = "its sign conditions";
constexpr Sentence model_direction =
    "The feasible points are right, but the objective is to be moved the other way.";
constexpr Sentence model_objective =
    "The feasible points are right, but the objective is not. At {point} yours is {value}, which is not what "
    "the story makes it.";

/// The first row that a point breaks; nothing if it only breaks a bound.
std::optional<Text> broken_row(const Problem& problem, const Vector& point) {
  const auto i = position_if(problem.constraints, [&](const Constraint& row) {
    return !row.limits().contains(dot(row.terms, point));
  });
  return i ? std::optional(within(linear_text(problem, problem.constraints[*i].terms),
                                  problem.constraints[*i].limits()))
           : std::nullopt;
}

Judgement judge_model(const Problem& reference, const Problem& typed) {
  if (const auto point = point_outside(typed, reference)) {
    const Text where = point_text(reference, *point);
    const auto row = broken_row(reference, *point);
    return Mistake{Slip::allows_too_much,
                   row ? say<model_too_much_named>(where, *row) : say<model_too_much>(where),
                   say<model_too_much>(where)};
  }
  if (const auto point = point_outside(reference, typed))
    return Mistake{Slip::forbids_too_much,
                   say<model_too_little>(point_text(reference, *point),
                                         broken_row(typed, *point).value_or(say<model_bounds>()))};
  const auto point = point_of_other_value(typed, reference);
  if (!point) return std::nullopt;
  Problem turned = typed;
  turned.sense = opposite(typed.sense);
  if (!point_of_other_value(turned, reference)) return Mistake{Slip::max_for_min, say<model_direction>()};
  return Mistake{Slip::wrong_objective,
                 say<model_objective>(point_text(reference, *point), typed.objective_at(*point))};
}

std::string pose_model(const Setting& at) {
  if (trimmed(at.given).empty()) throw InputError({}, "it needs a story");
  return at.given;
}

Document story_of(const Setting& at) {
  Document story;
  for (const std::string& line : split(at.given, '\n')) {
    if (!line.empty()) story.push_back(Paragraph{words(line)});
  }
  return story;
}

Text model_prompt(const Setting& at) {
  return say<model_task>(listed(mapped(at.problem().variable_names(), letter)));
}

std::optional<Part> model_part(const Setting& at) {
  if (!at.replies.empty()) return std::nullopt;
  const Problem& reference = at.problem();
  Part part = problem_part(model_prompt(at), reference, say<model_ask>(),
                           say<model_look>(words(reference.sense == Sense::maximise ? sentence::to_maximise
                                                                                    : sentence::to_minimise),
                                           count(reference.constraints.size())));
  part.shows_problem = false;
  part.shown = story_of(at);
  part.judge = [reference](const std::string& text) {
    return judge_model(reference, read_problem_over(text, reference));
  };
  return part;
}

Document model_statement(const Setting& at) {
  Document statement = story_of(at);
  statement.push_back(Paragraph{model_prompt(at)});
  return statement;
}

}  // namespace

const QuestionKind model_question{model_label, pose_model, model_statement, model_part, true};

}  // namespace pivotlab
