#include "core/analysis/duality.hpp"
#include "core/analysis/equivalence.hpp"
#include "core/formats/builder.hpp"
#include "core/questions/kinds.hpp"
#include "core/teach/dual_derivation.hpp"
#include "core/teach/multipliers.hpp"

namespace pivotlab {
namespace {

constexpr Sentence dual_label = "Write the dual";
constexpr Sentence dual_task =
    "Write the dual of the problem. Name its variables as you like, and give the sign of each, or say that "
    "it is free.";
constexpr Sentence dual_ask =
    "What does each row of the problem become in the dual, and what does each variable become?";
constexpr Sentence dual_look =
    "Each row gives a variable, whose cost is its right side. Each variable gives a row, from its column and "
    "its cost. An equality goes with a free variable, and a relation or a sign that is unusual for its "
    "problem goes with an unusual one.";
constexpr Sentence dual_direction =
    "The direction is wrong: the dual of a problem to maximise is one to minimise, and the other way round.";
constexpr Sentence dual_constant =
    "The constant of the objective belongs to the dual too, or the two optima would differ.";
constexpr Sentence dual_sign =
    "The numbers are right, but the sign condition of a variable is not. One that has none is taken to be "
    "non-negative.";
constexpr Sentence dual_sign_named =
    "The sign condition of {variable} is wrong. It belongs to the row {row}, which makes it ${condition}$.";
constexpr Sentence dual_relation = "The numbers are right, but the relation of a row is not.";
constexpr Sentence dual_relation_named =
    "The relation of the row that belongs to {variable} is wrong. It follows from the sign condition of that "
    "variable.";
constexpr Sentence dual_not_swapped = "The costs and the right sides have not changed places.";
constexpr Sentence dual_not_transposed =
    "The matrix is not transposed: each row of the dual comes from a column of the problem.";
constexpr Sentence dual_size =
    "The dual has one variable for each row of the problem, and one row for each variable. Yours has the "
    "variables {variables}, and its number of rows is {rows}.";
constexpr Sentence dual_numbers =
    "Some number is not the dual's. Check each row against its column of the problem, and the objective "
    "against the right sides.";

/// What a comparison overlooks.
struct Leniency {
  bool signs = false;
  bool relations = false;
};

/// A sign condition counts as a row here, since "y >= 0" may be either.
std::optional<Renaming> same_problem(Problem a, Problem b, Leniency lenient = {}) {
  for (Problem* problem : {&a, &b}) {
    for (DecisionVariable& variable : problem->variables)
      variable.bounds = lenient.signs ? Interval() : variable.bounds;
    for (Constraint& row : problem->constraints)
      row.relation = lenient.relations ? Relation::equal : row.relation;
  }
  return find_renaming(a, inequalities_of(a), b, inequalities_of(b), [](Renaming&) { return true; });
}

/// The dual of a standard form, or one with slacks, is the dual too.
bool is_dual(const Problem& right, const Problem& typed) {
  const auto shortest = [](const Problem& problem) {
    return with_halves_joined(without_slacks(problem, true));
  };
  return same_problem(right, typed) || same_problem(shortest(right), shortest(typed));
}

Mistake wrong_sign(const Problem& primal, const Problem& right, const Problem& typed,
                   const Renaming& renaming) {
  const Problem renamed = substituted(right, renaming, typed);
  const auto i = position_if(renaming, [&](const Image& image) {
    return renamed.variables[image.index].bounds != typed.variables[image.index].bounds;
  });
  if (!i || *i >= primal.constraints.size()) return {Slip::sign_of_variable, say<dual_sign>()};
  const DecisionVariable& variable = renamed.variables[renaming[*i].index];
  return {Slip::sign_of_variable,
          say<dual_sign_named>(letter(variable.name), words(primal.constraints[*i].name),
                               within(letter(variable.name), variable.bounds)),
          say<dual_sign>()};
}

Mistake wrong_relation(const Problem& right, const Problem& typed, const Renaming& renaming) {
  const auto own = inequalities_of(typed);
  for (const Inequality& one : inequalities_of(substituted(right, renaming, typed))) {
    const auto has = [&](int sign) {
      return any_of(own, [&](const Inequality& other) {
        return other.says_same_as({scaled(one.normal, sign), one.limit * sign, {}});
      });
    };
    if (one.row && (!has(1) || (has(-1) && right.constraints[*one.row].relation != Relation::equal))) {
      const Text why = say<dual_relation_named>(letter(right.constraints[*one.row].name));
      return {Slip::relation_of_row, why, say<dual_relation>(), why};
    }
  }
  return {Slip::relation_of_row, say<dual_relation>()};
}

/// The numbers of the dual, with the matrix as it stands in the problem, or with the costs and right sides
/// so.
Problem misplaced(const Problem& primal, Problem dual, bool keeps_matrix, bool keeps_vectors) {
  for (const auto k : up_to(primal.variables.size())) {
    if (keeps_matrix) dual.constraints[k].terms = primal.constraints[k].terms;
    if (keeps_vectors) std::swap(dual.constraints[k].rhs, dual.variables[k].cost);
  }
  return dual;
}

/// With each bound that keeps a variable from zero as a row, and the sign that it implies as a condition.
Problem with_implied_signs(Problem problem) {
  for (const auto j : up_to(problem.variables.size())) {
    Interval& bounds = problem.variables[j].bounds;
    const int side = bounds.lower > Rational() ? -1 : bounds.upper && bounds.upper->sign() < 0 ? 1 : 0;
    if (side == 0) continue;
    problem.constraints.push_back({"sign of " + problem.variables[j].name,
                                   {{j, 1}},
                                   side < 0 ? Relation::at_least : Relation::at_most,
                                   bounds.end(side).value(),
                                   {},
                                   {}});
    (side < 0 ? bounds.lower : bounds.upper) = 0;
  }
  return problem;
}

Judgement judge_dual_problem(const Problem& stated, const Problem& typed) {
  const Problem primal = with_plain_rows(stated);
  const Problem right = dual_problem(stated);
  const bool has_constant = typed.constant * sign_of(typed.sense) == right.constant * sign_of(right.sense);
  if (is_dual(right, typed) || is_dual(dual_problem(with_implied_signs(stated)), typed))
    return has_constant ? Judgement() : Mistake{Slip::constant_lost, say<dual_constant>()};
  Problem turned = right;
  turned.sense = opposite(right.sense);
  if (is_dual(turned, typed)) return Mistake{Slip::direction, say<dual_direction>()};
  if (const auto renaming = same_problem(right, typed, {true, false}))
    return wrong_sign(primal, right, typed, *renaming);
  if (const auto renaming = same_problem(right, typed, {false, true}))
    return wrong_relation(right, typed, *renaming);
  const Leniency numbers_only{true, true};
  if (const auto renaming = same_problem(right, typed, numbers_only))
    return wrong_relation(right, typed, *renaming);
  if (same_problem(turned, typed, numbers_only)) return Mistake{Slip::direction, say<dual_direction>()};
  const auto has_numbers_of = [&](Problem other) {
    const bool has_them = same_problem(other, typed, numbers_only).has_value();
    other.sense = opposite(other.sense);
    return has_them || same_problem(other, typed, numbers_only);
  };
  const bool is_square = primal.variables.size() == primal.constraints.size();
  if (is_square && has_numbers_of(misplaced(primal, right, false, true)))
    return Mistake{Slip::not_swapped, say<dual_not_swapped>()};
  const bool has_primal_size = !is_square && typed.variables.size() == primal.variables.size() &&
                               typed.constraints.size() == primal.constraints.size();
  if (has_primal_size || has_numbers_of(primal) ||
      (is_square && has_numbers_of(misplaced(primal, right, true, false))))
    return Mistake{Slip::not_transposed, say<dual_not_transposed>()};
  const bool has_size = typed.variables.size() == right.variables.size() &&
                        typed.constraints.size() == right.constraints.size();
  return Mistake{Slip::not_equivalent, has_size ? say<dual_numbers>()
                                                : say<dual_size>(words(name_list(typed.variable_names())),
                                                                 count(typed.constraints.size()))};
}

std::optional<Part> dual_part(const Setting& at) {
  if (!at.replies.empty()) return std::nullopt;
  Part part = problem_part(say<dual_task>(), dual_problem(at.problem()), say<dual_ask>(), say<dual_look>());
  part.judge = [stated = at.problem()](const std::string& text) {
    return judge_dual_problem(stated, read_answer_problem(text));
  };
  part.working = explain_dual(at.names_of(at.first()));
  return part;
}

}  // namespace

const QuestionKind dual_question{dual_label, nullptr,
                                 [](const Setting& /*at*/) { return Document{Paragraph{say<dual_task>()}}; },
                                 dual_part};

}  // namespace pivotlab
