#include "core/formats/text/reader.hpp"
#include "core/questions/exercise.hpp"
#include "core/questions/kinds.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/teach/variation.hpp"

namespace pivotlab {
namespace {

constexpr Sentence ranges_label = "Find ranges";
constexpr Sentence ranges_given = "This step is optimal.";

namespace s = sentence;

/// A row's name stands for its right side, and a variable's for its cost.
std::vector<Direction> asked_directions(const Setting& at) {
  const Problem& problem = at.problem();
  if (at.given.empty()) return range_questions(problem);
  std::vector<std::string> names = problem.row_names();
  append(names, problem.variable_names());
  return mapped(split(at.given, ','), [&](const std::string& name) {
    const std::size_t k = index_of_name(name, names);
    return k < problem.constraints.size() ? Direction::of_rhs(problem, k)
                                          : Direction::of_cost(problem, k - problem.constraints.size());
  });
}

std::string pose_ranges(const Setting& at) {
  at.optimum();
  asked_directions(at);
  return at.given;
}

/// "4; 16/3", "[4, 16/3]" or "4 to 16/3".
RangeAnswer read_ends(const std::string& text, std::size_t question) {
  std::vector<std::string> ends = text.find(';') != std::string::npos ? split(text, ';') : words_in(text);
  std::erase_if(ends, [](const std::string& end) { return end.empty() || end == "to" || end == "from"; });
  if (ends.size() != 2) throw InputError({}, "give both ends, with -inf or inf for an open one");
  const auto is_infinity = [](const std::string& end, bool is_negative) {
    const std::string word = lower_case(trimmed(end));
    return (word.find("inf") != std::string::npos || word.ends_with("∞")) &&
           (word.starts_with('-') || word.starts_with("−")) == is_negative;
  };
  if (is_infinity(ends[0], false) || is_infinity(ends[1], true))
    throw InputError({},
                     "a range with no lower end begins with -inf, and one with no upper end ends with inf");
  return {question, ends[0], ends[1]};
}

/// With no list of questions, ranges follow the learner's own optimum.
std::optional<State> ranged_state(const Setting& at) {
  if (at.work.has_questions()) return at.optimum();
  State state = at.work.history.state(at.progress.declared_at.value());
  const auto moves = moves_to_verdict(state, Status::optimal);
  if (!moves) return std::nullopt;
  for (const Move& move : *moves) state = std::get<State>(try_move(state, move));
  return state;
}

std::optional<Part> ranges_part(const Setting& at) {
  const auto directions = asked_directions(at);
  const std::size_t k = at.replies.size();
  const auto state = k < directions.size() ? ranged_state(at) : std::nullopt;
  if (!state) return std::nullopt;
  const Names names =
      at.work.has_questions() ? at.names_of(*state) : Names(state->form, at.work.settings.notation);
  const Range range = range_along(*state, directions[k]);
  const Parameter parameter(directions[k], names);
  const Interval right = range.steps.shifted(parameter.base);
  const auto conditions =
      mapped(range.conditions, [](const Condition& condition) { return Text(condition.slack); });
  Part part{k};
  part.shown = given_step(say<ranges_given>(), *state, names);
  part.prompt = say<s::ask_range>(parameter.name);
  part.hints = {say<s::ask_range_hint>(),
                say<s::look_range>(conditions.empty() ? words("none") : together(conditions)),
                say<s::answer_range>(within(parameter.name, right))};
  part.right =
      (right.lower ? right.lower->str() : "-inf") + "; " + (right.upper ? right.upper->str() : "inf");
  part.working = derive_range(*state, directions[k], names);
  part.fields = {{say<s::range_from>(), tell<s::for_example>("-inf"), 9, true},
                 {say<s::range_to>(), tell<s::for_example>("inf"), 9, true}};
  part.judge = [optimal = *state, direction = directions[k], names](const std::string& text) {
    return judge_range(optimal, direction, read_ends(text, 0), names);
  };
  if (!at.work.has_questions()) part.read = [k](const std::string& text) { return read_ends(text, k); };
  return part;
}

}  // namespace

const QuestionKind ranges_question{ranges_label, pose_ranges,
                                   [](const Setting& at) { return statement_from_parts(Ask::ranges, at); },
                                   ranges_part};

}  // namespace pivotlab
