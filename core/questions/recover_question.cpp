#include "core/document/problem_grid.hpp"
#include "core/formats/text/reader.hpp"
#include "core/questions/kinds.hpp"
#include "core/teach/explain_form.hpp"
#include "core/teach/phrases.hpp"

namespace pivotlab {
namespace {

constexpr Sentence recover_label = "Recover the problem";
constexpr Sentence recover_whole =
    "This step comes from a problem in {variables}, all non-negative. Its objective is {objective}, and "
    "{slacks} are the slacks of its rows, in their order. Find the problem.";
constexpr Sentence recover_blanks =
    "This step comes from the problem below, whose costs and right sides have been left out.";
constexpr Sentence recover_rhs = "Find the right sides.";
constexpr Sentence recover_costs = "Find the costs.";
constexpr Sentence recover_ask = "What did the first step look like, and which pivots would lead back to it?";
constexpr Sentence recover_look =
    "Pivot each slack back into the basis. Its row then shows its constraint, and the objective row shows "
    "the costs.";
constexpr Sentence recover_ask_rhs = "What is the basic solution, and what does each row come to there?";
constexpr Sentence recover_look_rhs = "Put the basic solution into each row, with its slack.";
constexpr Sentence recover_ask_costs =
    "What is the objective, once it is written in the problem's own variables?";
constexpr Sentence recover_look_costs =
    "In the objective row, put each slack's definition in its place, and collect the terms.";
constexpr Sentence recover_are = "They are {numbers}.";
constexpr Sentence recover_rows =
    "The step has {rows} slacks, so the problem has as many rows, and each is an inequality.";
constexpr Sentence recover_signs = "Every variable of this problem is non-negative.";
constexpr Sentence recover_singular = "In your problem, the basic variables of this step are no basis.";
constexpr Sentence recover_other_row =
    "With this basis your answer gives ${row}$, which is not what the step shows.";
constexpr Sentence recover_other_objective =
    "With this basis your answer gives the right rows, but another objective row.";

bool is_plain_inequality(const Constraint& row) { return row.relation != Relation::equal && !row.width; }
bool has_usual_sign(const DecisionVariable& variable) { return variable.bounds == Interval::non_negative(); }

/// Only then does a dictionary settle the whole problem.
bool is_settled_by_dictionary(const Problem& problem) {
  return all_of(problem.constraints, is_plain_inequality) && all_of(problem.variables, has_usual_sign);
}

/// Whether a problem with the same variables gives this step's dictionary.
Judgement judge_source(const State& step, const Names& names, const Problem& typed) {
  const Dictionary& wanted = step.dictionary;
  const auto outcome = try_move(first_state(std::make_shared<const StandardForm>(typed, Equalities::solve)),
                                JumpToBasis{wanted.basic()});
  const auto* state = std::get_if<State>(&outcome);
  if (state == nullptr ||
      !std::is_permutation(wanted.nonbasic().begin(), wanted.nonbasic().end(),
                           state->dictionary.nonbasic().begin(), state->dictionary.nonbasic().end()))
    return Mistake{Slip::other_dictionary, say<recover_singular>()};
  const Dictionary given = state->dictionary.reordered(wanted.basic(), wanted.nonbasic());
  for (const Row i : wanted.rows()) {
    if (row_text(given, i, names) != row_text(wanted, i, names))
      return Mistake{Slip::other_dictionary,
                     say<recover_other_row>(equation(names(wanted.basic(i)), row_text(given, i, names)))};
  }
  return given == wanted ? Judgement() : Mistake{Slip::other_dictionary, say<recover_other_objective>()};
}

/// Rows that are the problem's in another order get their places, and so their slacks.
void line_up(std::vector<Constraint>& rows, const Problem& problem) {
  const auto slack_of = [&](const Constraint& row) {
    Vector entries = dense(row.terms, problem.variables.size());
    entries.push_back(row.rhs);
    return scaled(entries, row.relation == Relation::at_most ? 1 : -1);
  };
  const auto is_placed = [&](std::size_t k, std::size_t i) {
    return slack_of(rows[k]) == slack_of(problem.constraints[i]);
  };
  for (const auto i : up_to(rows.size())) {
    const auto from =
        position_if(up_to(rows.size()), [&](std::size_t k) { return is_placed(k, i) && !is_placed(k, k); });
    if (from && !is_placed(i, i)) std::swap(rows[i], rows[*from]);
  }
}

Part whole_problem(const State& step, const Names& names) {
  const Problem& problem = step.form->problem();
  const auto slacks =
      mapped(up_to(problem.constraints.size()), [&](std::size_t k) { return names(step.form->slack(k)); });
  Part part = problem_part(
      say<recover_whole>(listed(mapped(problem.variable_names(), letter)), names.objective(), listed(slacks)),
      problem, say<recover_ask>(), say<recover_look>());
  part.shown = {plain_dictionary(step, names)};
  part.working.insert(part.working.begin(),
                      {Paragraph{say<recover_look>()}, plain_dictionary(first_state(step.form), names)});
  part.judge = [step, names, problem](const std::string& text) -> Judgement {
    Problem typed = read_problem_over(text, problem);
    if (!all_of(typed.variables, has_usual_sign))
      return Mistake{Slip::other_dictionary, say<recover_signs>()};
    if (typed.constraints.size() != problem.constraints.size() ||
        !all_of(typed.constraints, is_plain_inequality))
      return Mistake{Slip::other_dictionary, say<recover_rows>(count(problem.constraints.size()))};
    line_up(typed.constraints, problem);
    return judge_source(step, names, typed);
  };
  return part;
}

Document with_blanks(const Problem& problem, const Names& names) {
  Sum objective;
  for (const DecisionVariable& variable : problem.variables)
    objective.add(1, words("? ") + letter(variable.name));
  Document lines{Paragraph{words(problem.sense == Sense::maximise ? "max " : "min ") +
                           equation(names.objective(), objective.add(problem.constant).text())}};
  for (const Constraint& row : problem.constraints)
    lines.push_back(Paragraph{words(row.name + ": ") + linear_text(problem, row.terms) +
                              relation_sign(row.relation) + words("?")});
  lines.push_back(Paragraph{variable_conditions(problem)});
  return lines;
}

Part blanked_numbers(const State& step, const Names& names, bool are_costs) {
  const Problem& problem = step.form->problem();
  const Vector right = are_costs ? problem.costs()
                                 : mapped(problem.constraints, [](const Constraint& row) { return row.rhs; });
  const auto labels = are_costs ? problem.variable_names() : problem.row_names();
  Part part{are_costs ? 1U : 0U,
            false,
            given_step(say<recover_blanks>(), step, names),
            words(are_costs ? recover_costs : recover_rhs),
            {words(are_costs ? recover_ask_costs : recover_ask_rhs),
             words(are_costs ? recover_look_costs : recover_look_rhs), say<recover_are>(tuple_of(right))}};
  append(part.shown, with_blanks(problem, names));
  part.right = numbers_line(right);
  part.fields = {field_for(labels)};
  part.working = {Paragraph{sentences({part.hints[1], part.hints[2]})}};
  part.judge = [=](const std::string& text) {
    const Vector typed = read_values(text, labels);
    Problem filled = problem;
    for (const auto k : up_to(typed.size()))
      (are_costs ? filled.variables[k].cost : filled.constraints[k].rhs) = typed[k];
    const Judgement mistake = judge_source(step, names, filled);
    const Judgement rounding = mistake ? judge_rounding(text, typed, right) : std::nullopt;
    return rounding ? rounding : mistake;
  };
  return part;
}

std::string pose_recovery(const Setting& at) {
  const State step = at.optimum();
  const auto& rows = at.problem().constraints;
  if (rows.empty() || any_of(rows, [](const Constraint& row) { return row.width.has_value(); }))
    throw InputError({}, "it needs rows, each with one side");
  if (step.form->kept_equations().size() < step.form->equations().size())
    throw InputError({}, "a redundant equality leaves no trace in a step");
  return "";
}

std::optional<Part> recover_part(const Setting& at) {
  const bool is_whole = is_settled_by_dictionary(at.problem());
  // A tableau with a row of costs leaves only the right sides to find.
  const bool shows_costs = at.names_of(at.first()).notation().style == Style::cj_zj;
  if (at.replies.size() >= (is_whole || shows_costs ? 1U : 2U)) return std::nullopt;
  const State step = at.optimum();
  Part part = is_whole ? whole_problem(step, at.names_of(step))
                       : blanked_numbers(step, at.names_of(step), !at.replies.empty());
  part.shows_problem = false;
  return part;
}

}  // namespace

const QuestionKind recover_question{recover_label, pose_recovery,
                                    [](const Setting& at) { return statement_from_parts(Ask::recover, at); },
                                    recover_part, true};

}  // namespace pivotlab
