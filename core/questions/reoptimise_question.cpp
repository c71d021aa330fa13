#include <utility>

#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/formats/text/reader.hpp"
#include "core/questions/kinds.hpp"
#include "core/simplex/candidates.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_form.hpp"
#include "core/teach/explain_verdict.hpp"
#include "core/teach/guidance.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

constexpr Sentence change_label = "Re-optimise after a change";
constexpr Sentence change_rhs = "This step is optimal. Now the right side of {row} becomes {value}.";
constexpr Sentence change_cost = "This step is optimal. Now the cost of {variable} becomes {value}.";
constexpr Sentence change_row = "This step is optimal. Now the row ${row}$ is added, with the slack {slack}.";
constexpr Sentence change_task =
    "Update the step for the same basis, and pivot on from it to the new outcome.";
constexpr Sentence change_constants = "Give the new values of {basic}, in the same basis.";
constexpr Sentence change_objective = "Write {objective} anew, as an equation in the nonbasic variables.";
constexpr Sentence change_new_row = "Write {slack} as an equation in the nonbasic variables.";
constexpr Sentence change_ask = "Which entries does this change touch, and which stay as they are?";
constexpr Sentence change_look_constants =
    "Each value moves by the change of the right side, times that row's entry in the inverse of the basis. A "
    "slack's column shows those entries.";
constexpr Sentence change_look_row =
    "Write it in the problem's own variables first. Then put each basic variable's row in its place.";
constexpr Sentence change_values = "They are {values}.";
constexpr Sentence change_is = "It is ${equation}$.";
constexpr Sentence change_old = "Those are the old entries. The change has to be carried into them.";
constexpr Sentence change_wrong_sign =
    "The entries have moved the wrong way: check the sign with which the change enters.";
constexpr Sentence change_wrong_values = "Those are not the values that this basis now gives.";
constexpr Sentence change_basic_left =
    "{variable} is basic, so it must not stand there. Put its row in its place.";
constexpr Sentence change_wrong_row =
    "That equation does not follow. Check each number as you put the rows in.";
constexpr Sentence change_updated = "After the change, the step is this.";
constexpr Sentence change_pivot = "Take a pivot, or say what this step shows.";
constexpr Sentence change_ask_pivot =
    "Is the basis still feasible? Can any variable still improve the objective?";
constexpr Sentence change_look_pivot =
    "A negative basic variable calls for a dual pivot, and a variable that improves the objective for a "
    "primal one.";
constexpr Sentence change_primal_for_dual =
    "The basis is not feasible, so a primal pivot cannot be taken. It is still dual feasible: take a dual "
    "pivot, in which a negative variable leaves.";
constexpr Sentence change_primal_for_dual_bare =
    "The basis is not feasible, so a primal pivot cannot be taken.";
constexpr Sentence change_enters = "enters";
constexpr Sentence change_leaves = "leaves";
constexpr Sentence change_optimum = "Give the new optimal value and the point.";
constexpr Sentence change_ask_optimum = "Which variables are zero, and what are the others then?";

namespace s = sentence;

/// "c1 = 22", "x2 = 7" or a row.
Change read_change(const std::string& text, const Problem& problem) {
  if (text.find_first_of("<>") != std::string::npos || text.find("≤") != std::string::npos ||
      text.find("≥") != std::string::npos) {
    const Constraint row = read_constraint(text, problem);
    if (row.width) throw InputError({}, "a new row must have one side");
    return AddConstraint{row};
  }
  std::vector<std::string> names = problem.row_names();
  append(names, problem.variable_names());
  if (text.substr(0, text.find('=')).find_first_of("+-") != std::string::npos)
    throw InputError({}, "a new row must be an inequality");
  const Term set = read_assignment(text, names);
  const std::size_t rows = problem.constraints.size();
  return set.index < rows ? Change(SetRhs{set.index, set.coefficient})
                          : SetCost{set.index - rows, set.coefficient};
}

State after_change(const State& optimal, const Change& change) {
  return std::get<State>(try_move(optimal, ChangeProblem{{change}}));
}

/// Whether the dictionary after a change has the old basis, and at most a new slack with it.
bool keeps_basis(const State& before, const State& after) {
  return before.dictionary.nonbasic() == after.dictionary.nonbasic() &&
         (is_feasible(after.dictionary) || is_dual_feasible(after.dictionary));
}

/// Whole numbers just outside each range, and rows that cut the optimum off.
std::vector<std::string> changes_past_ranges(const State& optimal, Random& random) {
  const Problem& problem = optimal.form->problem();
  std::vector<std::string> changes;
  const auto add = [&](const std::string& name, const Direction& direction, const Rational& base) {
    const Interval range = range_along(optimal, direction).steps.shifted(base);
    if (range.upper) changes.push_back(name + " = " + (range.upper->floor() + random.between(1, 3)).str());
    if (range.lower)
      changes.push_back(name + " = " + (-(-*range.lower).floor() - random.between(1, 3)).str());
  };
  for (const auto i : up_to(problem.constraints.size()))
    add(problem.constraints[i].name, Direction::of_rhs(problem, i), problem.constraints[i].rhs);
  for (const auto j : up_to(problem.variables.size()))
    add(problem.variables[j].name, Direction::of_cost(problem, j), problem.variables[j].cost);
  const Vector x = stated_point(optimal);
  for (std::size_t k = 0; k < x.size() + 1; ++k) {
    const Terms terms = sparse(mapped(x, [&](const Rational&) { return Rational(random.between(1, 3)); }));
    changes.push_back(plain_text(linear_text(problem, terms)) +
                      " <= " + (-(-dot(terms, x)).floor() - random.between(1, 2)).str());
  }
  return changes;
}

std::string pose_change(const Setting& at) {
  const State optimal = at.optimum();
  if (!at.given.empty()) {
    if (!keeps_basis(optimal, after_change(optimal, read_change(at.given, at.problem()))))
      throw InputError({}, "the optimal basis cannot be kept through this change");
    return at.given;
  }
  Random random = random_for(at, Ask::reoptimise);
  std::vector<std::string> changes = changes_past_ranges(optimal, random);
  std::rotate(changes.begin(), changes.begin() + static_cast<std::ptrdiff_t>(random.below(changes.size())),
              changes.end());
  for (const bool wants_optimum : {true, false}) {
    for (const std::string& text : changes) {
      try {
        const State next = after_change(optimal, read_change(text, at.problem()));
        if (keeps_basis(optimal, next) && status_of(next) != Status::optimal &&
            (!wants_optimum || is<Optimal>(solve(next.form->problem()))))
          return text;
      } catch (const InputError&) {
        continue;  // A name that cannot be typed bare.
      }
    }
  }
  throw InputError({}, "no change was found that calls for a pivot: name one");
}

Variable added_slack(const State& before, const State& after) {
  const auto& basic = after.dictionary.basic();
  return basic[position_if(basic, [&](Variable v) { return !before.dictionary.row_of(v); }).value()];
}

Document change_shown(const Setting& at, const State& optimal, const Change& change) {
  const Names names = at.names_of(optimal);
  const State next = after_change(optimal, change);
  const Text told = match(
      change, [&](const SetRhs& set) { return say<change_rhs>(names.stated_row(set.constraint), set.value); },
      [&](const SetCost& set) { return say<change_cost>(names.stated_variable(set.variable), set.value); },
      [&](const AddConstraint& add) {
        return say<change_row>(
            within(linear_text(at.problem(), add.constraint.terms), add.constraint.limits()),
            at.names_of(next)(added_slack(optimal, next)));
      },
      [](const auto&) { return Text(); });
  return given_step(told, optimal, names);
}

Vector constants_of(const Dictionary& d, const std::vector<Variable>& basic) {
  return mapped(basic, [&](Variable v) { return d.constant(d.row_of(v).value()).plain(); });
}

Part new_constants(const State& optimal, const State& next, const Names& names) {
  const auto& basic = optimal.dictionary.basic();
  const Vector old = constants_of(optimal.dictionary, basic);
  const Vector right = constants_of(next.dictionary, basic);
  Part part;
  part.prompt = say<change_constants>(listed(names(basic)));
  part.hints = {say<change_ask>(), say<change_look_constants>(), say<change_values>(tuple_of(right))};
  part.right = numbers_line(right);
  part.fields = {field_for(spellings_of(basic, names))};
  part.judge = [old, right, spelt = spellings_of(basic, names)](const std::string& text) -> Judgement {
    const Vector typed = read_values(text, spelt);
    if (typed == right) return std::nullopt;
    if (auto rounding = judge_rounding(text, typed, right)) return rounding;
    if (typed == old) return Mistake{Slip::row_unchanged, say<change_old>()};
    return typed == moved(scaled(old, 2), right, -1) ? Mistake{Slip::lost_sign, say<change_wrong_sign>()}
                                                     : Mistake{Slip::arithmetic, say<change_wrong_values>()};
  };
  return part;
}

/// The constant and then the coefficients of `left = constant + sum of coefficient times nonbasic variable`,
/// from any equation that can be solved for `left`. Gives instead a basic variable that stands in it.
std::variant<Vector, Variable> read_solved_row(const std::string& text, const std::string& left,
                                               const Dictionary& d, const Names& names) {
  std::vector<Variable> others = d.basic();
  std::erase_if(others, [&](Variable v) { return names.spelling(v) == left; });
  Problem letters;
  letters.variables.push_back({left, 0});
  for (const auto* variables : {&d.nonbasic(), &std::as_const(others)}) {
    for (const Variable v : *variables) letters.variables.push_back({names.spelling(v), 0});
  }
  if (!letters.find_variable("z")) letters.variables.push_back({"z", 0});
  const Constraint row =
      read_constraint(text.find('=') == std::string::npos ? left + " = " + text : text, letters);
  Vector entries = dense(row.terms, letters.variables.size());
  const std::size_t known = 1 + d.nonbasic().size() + others.size();
  if (entries.size() > known) entries[0] += entries.back();
  if (row.relation != Relation::equal || entries[0].is_zero())
    throw InputError({}, "write an equation for " + left);
  for (const auto k : up_to(others.size())) {
    if (!entries[1 + d.nonbasic().size() + k].is_zero()) return others[k];
  }
  const Rational factor = -1 / entries[0];
  entries[0] = -row.rhs;
  entries.resize(1 + d.nonbasic().size());
  return scaled(entries, factor);
}

/// The row of a basic variable, or else the objective as it was stated.
Vector entries_of(const State& state, std::optional<Variable> basic) {
  const Dictionary& d = state.dictionary;
  const auto i = basic ? d.row_of(*basic) : std::nullopt;
  Vector entries{(i ? d.constant(*i) : d.value()).plain()};
  for (const Column j : d.columns()) entries.push_back(i ? d.coefficient(*i, j) : d.cost(j).plain());
  return scaled(entries, i ? 1 : sign_of(state.form->problem().sense));
}

Part new_row(const State& optimal, const State& next, const Names& names, bool is_objective) {
  const auto slack = is_objective ? std::nullopt : std::optional(added_slack(optimal, next));
  const Text left = slack ? names(*slack) : names.objective();
  const Vector right = entries_of(next, slack);
  Sum sum;
  sum.add(right[0]);
  for (const Column j : next.dictionary.columns())
    sum.add(right[j.index + 1], names(next.dictionary.nonbasic(j)));
  Part part;
  part.prompt = slack ? say<change_new_row>(left) : say<change_objective>(left);
  part.hints = {say<change_ask>(), say<change_look_row>(), say<change_is>(equation(left, sum.text()))};
  part.right = plain_text(equation(left, sum.text()));
  part.fields = {{{}, plain_text(left) + " = ...", 34}};
  part.judge = [=, old = entries_of(optimal, {})](const std::string& text) -> Judgement {
    // The step of a min problem shows -z, so a right side alone could be meant for either.
    if (is_objective && next.form->problem().sense == Sense::minimise && text.find('=') == std::string::npos)
      throw InputError({}, formatted("begin with \"{0} =\" or \"-{0} =\"", plain_text(left)));
    const auto read =
        read_solved_row(text, slack ? names.spelling(*slack) : plain_text(left), next.dictionary, names);
    if (const auto* basic = std::get_if<Variable>(&read))
      return Mistake{Slip::not_substituted, say<change_basic_left>(names(*basic))};
    const auto& typed = std::get<Vector>(read);
    if (typed == right) return std::nullopt;
    if (auto rounding = judge_rounding(text, typed, right)) return rounding;
    return is_objective && typed == old ? Mistake{Slip::objective_not_updated, say<change_old>()}
                                        : Mistake{Slip::arithmetic, say<change_wrong_row>()};
  };
  return part;
}

Part pivot_part(const State& state, const Names& names, bool may_cycle) {
  Strategy strategy;
  strategy.method = Method::dual;
  if (may_cycle) strategy.rule = Rule::bland;
  const auto move = next_move(state, strategy);
  const auto* pivot = move ? std::get_if<Pivot>(&*move) : nullptr;
  const State last = move ? std::get<State>(try_move(state, *move)) : state;
  Part part{1, false};
  part.pivots_in = state;
  part.prompt = say<change_pivot>();
  part.hints = {
      say<change_ask_pivot>(), say<change_look_pivot>(),
      pivot != nullptr ? hint(state, strategy, names).text : explain_verdict(last, names).front().text};
  part.right = pivot != nullptr ? joined(spellings_of({pivot->entering, pivot->leaving}, names), "; ")
                                : spell(status_of(last));
  part.working = {plain_dictionary(state, names), Paragraph{part.hints[2]}};
  part.fields = {{say<change_enters>(), "", 5}, {say<change_leaves>(), "", 5}};
  part.words = {{spell(Status::optimal), s::word_optimal},
                {spell(Status::infeasible), s::word_infeasible},
                {spell(Status::unbounded), s::word_unbounded}};
  part.judge = [state, names](const std::string& text) -> Judgement {
    if (const auto declared = read_declaration(text))
      return declared->value.empty() && moves_to_verdict(state, declared->status)
                 ? std::nullopt
                 : judge_declaration(state, *declared, names);
    const Dictionary& d = state.dictionary;
    const Pivot typed = read_pivot(text, d, names);
    if (!is_feasible(d) && d.constant_sign(d.row_of(typed.leaving).value()) >= 0)
      return Mistake{Slip::primal_for_dual, say<change_primal_for_dual>(), say<change_primal_for_dual_bare>(),
                     say<change_primal_for_dual>()};
    return judge_move(state, typed, {}, names);
  };
  return part;
}

Part optimum_part(const State& state, const Names& names) {
  const Problem& problem = state.form->problem();
  Part part{2, false, {plain_dictionary(state, names)}, say<change_optimum>()};
  part.hints = {say<change_ask_optimum>(), say<s::look_constants>(),
                explain_verdict(state, names).front().text};
  part.right = declaration_line(state, Status::optimal).substr(std::string_view("optimal ").size());
  part.fields = {
      {names.objective() + words(" ="), "", 8, true},
      field_for(mapped(declared_variables(problem), [&](std::size_t j) { return problem.variables[j].name; }),
                say<s::at_point>())};
  part.judge = [state, names](const std::string& text) {
    return judge_declaration(
        state, read_declaration(lower_case(text).starts_with("optimal") ? text : "optimal " + text).value(),
        names);
  };
  return part;
}

std::optional<Part> change_part(const Setting& at) {
  const State optimal = at.optimum();
  const Change change = read_change(at.given, at.problem());
  State state = after_change(optimal, change);
  const Names names = at.names_of(state);
  if (at.replies.empty()) {
    Part part = is<SetRhs>(change) ? new_constants(optimal, state, names)
                                   : new_row(optimal, state, names, is<SetCost>(change));
    part.shown = change_shown(at, optimal, change);
    part.working = {Paragraph{sentences({part.hints[1], part.hints[2], say<change_updated>()})}};
    return part;
  }
  for (std::size_t k = 1; k < at.replies.size(); ++k) {
    if (const auto declared = read_declaration(at.replies[k]))
      return declared->status == Status::optimal && declared->value.empty() && k + 1 == at.replies.size()
                 ? std::optional(optimum_part(state, names))
                 : std::nullopt;
    state = std::get<State>(try_move(state, read_pivot(at.replies[k], state.dictionary, names)));
  }
  return pivot_part(state, names, at.replies.size() > 2 * state.dictionary.rows().size() + 5);
}

Document change_statement(const Setting& at) {
  Document statement = change_shown(at, at.optimum(), read_change(at.given, at.problem()));
  statement.push_back(Paragraph{say<change_task>()});
  return statement;
}

}  // namespace

const QuestionKind reoptimise_question{change_label, pose_change, change_statement, change_part};

}  // namespace pivotlab
