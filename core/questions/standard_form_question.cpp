#include "core/analysis/equivalence.hpp"
#include "core/document/problem_grid.hpp"
#include "core/questions/kinds.hpp"
#include "core/teach/explain_form.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

constexpr Sentence form_label = "Standard form";
constexpr Sentence form_task_rows =
    "Rewrite the problem in standard form: an objective to maximise, only $<=$ rows, and only non-negative "
    "variables. Name new variables as you like.";
constexpr Sentence form_task_equalities =
    "Rewrite the problem in standard form: an objective to {sense}, only equalities, and only non-negative "
    "variables. Name new variables as you like.";
constexpr Sentence form_ask =
    "Which of the objective, the rows and the variables are not yet as the form wants them?";
constexpr Sentence form_look_rows =
    "Negate a whole objective to turn its sense, and a whole row to turn its relation. An equality is two "
    "rows. A free variable is the difference of two non-negative ones.";
constexpr Sentence form_look_equalities =
    "Negate a whole objective to turn its sense. Add a slack to a $<=$ row, and subtract one from a $>=$ "
    "row. A free variable is the difference of two non-negative ones.";
constexpr Sentence form_wrong_sense =
    "The standard form has an objective to {sense}. Negate the objective to turn its sense.";
constexpr Sentence form_wrong_row = "Your row {row} does not have the relation that the standard form wants.";
constexpr Sentence form_still_free =
    "{variable} is still free, and the standard form has only non-negative variables.";
constexpr Sentence form_wrong_bound = "{variable} must have no other condition than to be non-negative.";
constexpr Sentence form_not_negated = "The sense is turned, but the objective is not negated with it.";
constexpr Sentence form_constant =
    "The constant of the objective is lost or wrong, so the two problems have different values.";
constexpr Sentence form_not_split =
    "A variable that may be negative has simply been made non-negative, which loses points.";
constexpr Sentence form_not_split_named =
    "{variable} may be negative, but has simply been made non-negative. That loses points.";
constexpr Sentence form_not_turned = "A row has been multiplied by −1 on its left side only.";
constexpr Sentence form_not_turned_named =
    "{row} has been multiplied by −1 on its left side only. Its right side changes sign too.";
constexpr Sentence form_other =
    "It is in standard form, but no substitution makes it the same problem. Check each number and each sign.";

namespace s = sentence;

struct Wanted {
  Sense sense;
  Relation relation;
};

Wanted wanted_of(const Names& names) {
  return {names.shown_objective({}).sense,
          names.notation().is_tableau_style() ? Relation::equal : Relation::at_most};
}
Text sense_word(Sense sense) { return words(sense == Sense::maximise ? s::to_maximise : s::to_minimise); }

/// With the substitutions of the simplex method's own standard form, and its names for what they bring.
Problem in_standard_form(const Names& names, Wanted wanted) {
  const StandardForm& form = names.form();
  const Problem& stated = form.problem();
  Problem problem;
  problem.sense = wanted.sense;
  const auto costs = form.standard_costs(stated.costs());
  problem.constant = (costs.second + stated.constant * sign_of(stated.sense)) * sign_of(wanted.sense);
  for (std::size_t v = 1; v < form.slack(0).index; ++v)
    problem.variables.push_back({names.spelling({v}), costs.first[v] * sign_of(wanted.sense)});
  const auto add = [&](Terms terms, const Rational& rhs, int sign) {
    for (Term& term : terms) term.coefficient *= sign;
    problem.constraints.push_back(
        {default_row_name(problem.constraints.size()), terms, wanted.relation, rhs * sign, {}, {}});
  };
  for (const auto k : up_to(form.equations().size())) {
    const Equation& e = form.equations()[k];
    Terms terms = mapped(e.terms, [](const Term& term) { return Term{term.index - 1, term.coefficient}; });
    const bool is_equality =
        e.source == Equation::Source::row && stated.constraints[e.origin].relation == Relation::equal;
    if (wanted.relation == Relation::equal && !is_equality) {
      terms.push_back({problem.variables.size(), e.slack_sign});
      problem.variables.push_back({names.spelling(form.slack(k)), 0});
    }
    add(terms, e.rhs, wanted.relation == Relation::equal || is_equality ? 1 : e.slack_sign);
    if (wanted.relation != Relation::equal && is_equality) add(terms, e.rhs, -1);
  }
  return problem;
}

/// The tightest bounds of a variable, counting rows in which it stands alone.
Interval span_of(const std::vector<Inequality>& all, std::size_t j) {
  Interval span;
  for (const Inequality& one : all) {
    if (one.normal[j].is_zero() || sparse(one.normal).size() > 1) continue;
    auto& end = one.normal[j].sign() > 0 ? span.upper : span.lower;
    if (!end || one.limit < *end * one.normal[j]) end = one.limit * one.normal[j];
  }
  return span;
}

/// What no shift of a variable changes: the directions of the rows with several variables.
std::vector<Inequality> directions_of(const std::vector<Inequality>& all) {
  std::vector<Inequality> directions;
  for (const Inequality& one : all) {
    if (sparse(one.normal).size() > 1 &&
        !any_of(directions, [&](const Inequality& known) { return known.normal == one.normal; }))
      directions.push_back({one.normal, 0, {}});
  }
  return directions;
}

enum class Effort { usual, thorough };

/// Whether x = offset + factor * u, variable by variable, makes `a` into `b`. Candidates come from the costs
/// and the rows; the engine decides.
bool is_substitution(const Problem& a, const Problem& b, Effort effort, bool minds_constant) {
  if (a.variables.size() != b.variables.size()) return false;
  const auto of_a = inequalities_of(a);
  const auto of_b = inequalities_of(b);
  const std::function<bool(Renaming&)> holds = [&](Renaming& renaming) {
    for (const auto j : up_to(renaming.size())) {
      Image& image = renaming[j];
      const Interval x = span_of(of_a, j);
      const Interval u = span_of(of_b, image.index);
      image.offset = 0;
      for (const int side : {1, -1}) {
        const auto& end = x.end(side * image.factor.sign());
        if (end && u.end(side)) image.offset = *end - image.factor * *u.end(side);
      }
    }
    for (const bool shifts : {true, false}) {
      if (!shifts && all_of(renaming, [](const Image& image) { return image.offset.is_zero(); })) break;
      for (Image& image : renaming) image.offset = shifts ? image.offset : 0;
      Problem made = substituted(a, renaming, b);
      if (!minds_constant) made.constant = b.constant * sign_of(a.sense) * sign_of(b.sense);
      if (are_equivalent(made, b)) return true;
    }
    return false;
  };
  if (find_renaming(a, directions_of(of_a), b, directions_of(of_b), holds)) return true;
  if (effort == Effort::usual) return false;
  // A row may have been dropped as redundant, or a variable scaled: then the order and the costs must do.
  Renaming in_order = mapped(up_to(a.variables.size()), [&](std::size_t j) {
    const Rational& cost = a.variables[j].cost;
    const Rational& other = b.variables[j].cost;
    return Image{j,
                 cost.is_zero() || other.is_zero() ? 1 : other / cost * sign_of(a.sense) * sign_of(b.sense)};
  });
  std::size_t trials = 0;
  bool is_found = holds(in_order);
  if (!is_found)
    find_renaming(a, {}, b, {}, [&](Renaming& renaming) {
      return (is_found = holds(renaming)) || ++trials > 24 / a.variables.size();
    });
  return is_found;
}

/// Both are brought back to as few variables as they have in common, in ever more ways.
bool is_form_of(const Problem& stated, const Problem& typed, Wanted wanted, Effort effort = Effort::usual,
                bool minds_constant = true) {
  const Problem own = in_standard_form(
      Names(std::make_shared<const StandardForm>(stated, Equalities::artificial), {}), wanted);
  std::optional<std::pair<Problem, Problem>> tried;
  for (const bool only_in_equalities : {true, false}) {
    const Problem a = with_halves_joined(without_slacks(own, only_in_equalities));
    const Problem b = with_halves_joined(without_slacks(typed, only_in_equalities));
    if (tried == std::pair(a, b)) continue;
    const auto is_same = [&](const Problem& other) {
      return is_substitution(a, other, effort, minds_constant);
    };
    if (b.variables.size() == a.variables.size() + 1 ? any_of(with_shared_half_joined(b), is_same)
                                                     : is_same(b))
      return true;
    tried = {a, b};
  }
  // A free variable that the rows keep non-negative need not be split.
  return effort == Effort::thorough &&
         is_substitution(stated, without_slacks(typed, true), Effort::usual, minds_constant);
}

Judgement judge_shape(const Problem& typed, Wanted wanted) {
  if (typed.sense != wanted.sense)
    return Mistake{Slip::objective_not_negated, say<form_wrong_sense>(sense_word(wanted.sense))};
  for (const DecisionVariable& variable : typed.variables) {
    if (variable.bounds.is_free())
      return Mistake{Slip::free_not_split, say<form_still_free>(letter(variable.name))};
    if (variable.bounds != Interval::non_negative())
      return Mistake{Slip::not_standard, say<form_wrong_bound>(letter(variable.name))};
  }
  for (const Constraint& row : typed.constraints) {
    if (row.relation != wanted.relation || row.width)
      return Mistake{Slip::not_standard, say<form_wrong_row>(words(row.name))};
  }
  return std::nullopt;
}

/// A slip is named where the answer is a right form of the problem that the slip would make.
Judgement name_form_slip(const Problem& stated, const Problem& typed, Wanted wanted) {
  const auto is_form = [&](const Problem& other) {
    return is_form_of(other, typed, wanted, Effort::usual, false);
  };
  Problem other = stated;
  other.sense = opposite(stated.sense);
  if (is_form(stated) && !is_form_of(other, typed, wanted))
    return Mistake{Slip::constant_lost, say<form_constant>()};
  if (is_form(other)) return Mistake{Slip::objective_not_negated, say<form_not_negated>()};
  Problem all = stated;
  for (const auto j : up_to(stated.variables.size())) {
    if (stated.variables[j].bounds.lower) continue;
    other = stated;
    other.variables[j].bounds = all.variables[j].bounds = Interval::non_negative();
    if (is_form(other) || (all != other && is_form(all)))
      return Mistake{Slip::free_not_split, say<form_not_split_named>(letter(stated.variables[j].name)),
                     say<form_not_split>()};
  }
  all = stated;
  for (const auto i : up_to(stated.constraints.size())) {
    const Constraint& row = stated.constraints[i];
    if (row.relation == Relation::at_most) continue;
    other = stated;
    for (Problem* turned : {&other, &all}) {
      if (row.relation == Relation::equal)
        turned->constraints.push_back({row.name + "'", row.terms, Relation::at_most, row.rhs, {}, {}});
      turned->constraints[i] = {row.name, row.terms, Relation::at_least, -row.rhs, {}, {}};
    }
    if (is_form(other) || (all != other && is_form(all)))
      return Mistake{Slip::right_side_not_turned, say<form_not_turned_named>(words(row.name)),
                     say<form_not_turned>()};
  }
  return std::nullopt;
}

Judgement judge_form(const Problem& stated, const Problem& typed, Wanted wanted) {
  if (auto mistake = judge_shape(typed, wanted)) return mistake;
  if (is_form_of(stated, typed, wanted, Effort::thorough)) return std::nullopt;
  if (auto mistake = name_form_slip(stated, typed, wanted)) return mistake;
  const bool may_have_eliminated =
      any_of(stated.constraints, [](const Constraint& row) { return row.relation == Relation::equal; });
  if (may_have_eliminated && with_halves_joined(without_slacks(typed, false)).variables.size() <
                                 with_halves_joined(without_slacks(stated, false)).variables.size())
    throw InputError(
        {},
        "it has fewer variables than the problem. If you have solved an equality for one, keep it instead");
  return Mistake{Slip::not_equivalent, say<form_other>()};
}

Text form_task(const Setting& at) {
  const Wanted wanted = wanted_of(at.names_of(at.first()));
  return wanted.relation == Relation::equal ? say<form_task_equalities>(sense_word(wanted.sense))
                                            : say<form_task_rows>();
}

std::optional<Part> form_part(const Setting& at) {
  if (!at.replies.empty()) return std::nullopt;
  State unsolved;
  unsolved.form = std::make_shared<const StandardForm>(at.problem(), Equalities::artificial);
  const Names names = at.names_of(unsolved);
  const Wanted wanted = wanted_of(names);
  Part part =
      problem_part(form_task(at), in_standard_form(names, wanted), say<form_ask>(),
                   wanted.relation == Relation::equal ? say<form_look_equalities>() : say<form_look_rows>());
  part.judge = [stated = at.problem(), wanted](const std::string& text) {
    return judge_form(stated, read_answer_problem(text), wanted);
  };
  Document working = explain_substitutions(names);
  append(working, std::move(part.working));
  part.working = std::move(working);
  return part;
}

}  // namespace

const QuestionKind standard_form_question{
    form_label, nullptr, [](const Setting& at) { return Document{Paragraph{form_task(at)}}; }, form_part};

}  // namespace pivotlab
