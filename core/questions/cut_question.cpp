#include "core/analysis/quick_search.hpp"
#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/formats/text/reader.hpp"
#include "core/questions/kinds.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_cut.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

constexpr Sentence cutting_label = "Derive a cut";
constexpr Sentence cutting_given = "This step is optimal for the relaxation, but its point is fractional.";
constexpr Sentence cutting_prompt =
    "Give a Gomory cut from any fractional row, as an inequality in the nonbasic variables or in the "
    "problem's own.";
constexpr Sentence cutting_ask =
    "Which row has a fractional value? What are its coefficients, once all its variables stand on the left?";
constexpr Sentence cutting_look =
    "Round each number of that row down, also a negative one. What is left over are the fractional parts: "
    "those of the coefficients, times their variables, are at least that of the value.";
constexpr Sentence cutting_look_mixed =
    "Some variables are continuous, so it takes the mixed-integer cut: negative coefficients are multiplied "
    "by $-f/(1 - f)$, where $f$ is the fractional part of the value.";
constexpr Sentence cutting_is = "The row of {source} gives ${cut}$.";
constexpr Sentence cutting_negative =
    "The fractional part of a negative number is what is left after rounding it down: that of $-1/4$ is "
    "$3/4$.";
constexpr Sentence cutting_rounding =
    "The numbers have been rounded the wrong way. Bring the variables of the row to the left first, and "
    "round down.";
constexpr Sentence cutting_nothing = "The present point meets that inequality, so it cuts nothing off.";
constexpr Sentence cutting_loses = "That inequality removes the integer point {point}.";
constexpr Sentence cutting_loses_bare = "That inequality removes an integer point.";
constexpr Sentence cutting_added = "Your cut is ${cut}$.";
constexpr Sentence cutting_value =
    "Add it, and re-optimise. What is the optimal value of the relaxation now?";
constexpr Sentence cutting_ask_value =
    "What is the row of the cut's slack, and which variable enters when that leaves?";
constexpr Sentence cutting_look_value =
    "The new slack is negative and the step is still dual feasible, so take dual pivots.";
constexpr Sentence cutting_value_is = "With the cut, the relaxation is {outcome}.";
constexpr Sentence cutting_optimum_is = "With the cut, the relaxation has {objective} = {value}, at {point}.";
constexpr Sentence cutting_wrong_value = "That is not what the relaxation gives with your cut.";

/// As a row <= over the stated variables. The text may use those and the step's slacks.
Constraint read_typed_cut(const std::string& text, const State& state, const Names& names) {
  const Problem& problem = state.form->problem();
  Problem letters;
  std::vector<Affine> meanings;
  for (const auto j : up_to(problem.variables.size())) {
    letters.variables.push_back({problem.variables[j].name, 0});
    meanings.push_back({0, {{j, 1}}});
  }
  for (const auto* variables : {&state.dictionary.basic(), &state.dictionary.nonbasic()}) {
    for (const Variable v : *variables) {
      if (letters.find_variable(names.spelling(v)) || state.form->is_half_of_free_variable(v)) continue;
      letters.variables.push_back({names.spelling(v), 0});
      meanings.push_back(in_stated_variables(*state.form, v));
    }
  }
  if (const std::string z = plain_text(names.objective()); !letters.find_variable(z)) {
    letters.variables.push_back({z, 0});
    meanings.push_back({problem.constant, sparse(problem.costs())});
  }
  const Constraint typed = read_weak_row(text, letters);
  if (typed.relation == Relation::equal || typed.width)
    throw InputError({}, "write the cut as one inequality, with no slack of its own");
  const int side = typed.relation == Relation::at_most ? 1 : -1;
  Vector left(problem.variables.size());
  Rational right = typed.rhs * side;
  for (const Term& term : typed.terms) {
    left = moved(left, dense(meanings[term.index].terms, left.size()), term.coefficient * side);
    right -= term.coefficient * side * meanings[term.index].constant;
  }
  return {"cut", sparse(left), Relation::at_most, right, {}, {}};
}

/// Whether a row says, up to a factor, that the nonbasic variables times these weights are at least `least`.
template <class Weight>
bool has_weights(const Constraint& row, const State& state, const GomoryCut& cut, const Rational& least,
                 Weight weight) {
  const StandardForm& form = *state.form;
  const Dictionary& d = state.dictionary;
  const Rational excess = dot(row.terms, stated_point(state)) - row.rhs;
  return all_of(d.columns(), [&](Column j) {
    const auto at = position_if(
        cut.entries, [&](const GomoryCut::Entry& entry) { return entry.variable == d.nonbasic(j); });
    const Rational wanted = at ? weight(cut.entries[*at]) * cut.entries[*at].scale.value_or(1) : 0;
    return -dot(row.terms, form.stated_direction(d.edge_direction(j, form.variable_count()))) * least ==
           wanted * excess;
  });
}

std::optional<Mistake> name_cutting_slip(const Constraint& row, const State& state) {
  for (const Cut& source : possible_cuts(state)) {
    const auto cut = std::get<GomoryCut>(derive_cut(state, source));
    const Rational f0 = fractional_part(cut.value);
    const auto matches = [&](const Rational& least, auto part) {
      return has_weights(row, state, cut, least,
                         [&](const GomoryCut::Entry& entry) { return part(entry.coefficient); });
    };
    const auto size_part = [](const Rational& a) { return fractional_part(a.abs()); };
    if (matches(f0, size_part) || matches(f0, [&](const Rational& a) { return size_part(a) * a.sign(); }))
      return Mistake{Slip::negative_fraction, say<cutting_negative>()};
    if (matches(f0, [](const Rational& a) { return fractional_part(-a); }) ||
        matches(1 - f0, fractional_part) || matches(f0 - 1, fractional_part))
      return Mistake{Slip::rounded_wrong_way, say<cutting_rounding>()};
  }
  return std::nullopt;
}

// Any inequality is right that removes the vertex and no integer point. Gomory's own need no search to show
// it.
Judgement judge_typed_cut(const Constraint& row, const State& state) {
  constexpr std::size_t most_nodes = 400;
  if (dot(row.terms, stated_point(state)) <= row.rhs)
    return Mistake{Slip::cuts_nothing, say<cutting_nothing>()};
  for (const Cut& source : possible_cuts(state)) {
    for (const bool is_mixed : {false, true}) {
      const auto derived = derive_cut(state, source, is_mixed);
      const auto* cut = std::get_if<GomoryCut>(&derived);
      if (cut != nullptr && has_weights(row, state, *cut, fractional_part(cut->value),
                                        [](const GomoryCut::Entry& entry) { return entry.weight; }))
        return std::nullopt;
    }
  }
  Problem furthest = side_of_split(state.form->problem(), row, {}, false);
  furthest.constraints.pop_back();
  const SearchResult found = quick_search(solved(furthest), {}, most_nodes).result();
  if (found.status == Status::infeasible || (found.status == Status::optimal && found.value <= row.rhs) ||
      (found.bound && *found.bound <= row.rhs))
    return std::nullopt;
  Vector lost = found.point.value_or(Vector());
  if (found.status == Status::unbounded)
    lost = moved(lost, found.ray,
                 ((row.rhs - found.value.value()).abs() / dot(row.terms, found.ray)).floor() + 1);
  if (lost.empty() || dot(row.terms, lost) <= row.rhs)
    throw InputError({}, "this is no Gomory cut, and it takes too long to find out whether it is valid");
  return name_cutting_slip(row, state)
      .value_or(Mistake{Slip::cuts_integer_point, say<cutting_loses>(point_text(furthest, lost)),
                        say<cutting_loses_bare>()});
}

Part derivation_part(const State& state, const Names& names) {
  const Cut source = possible_cuts(state).front();
  const auto cut = std::get<GomoryCut>(derive_cut(state, source));
  const Text right = cut_in_nonbasic_variables(cut, names) + op("≥") + fractional_part(cut.value);
  Part part;
  part.prompt = say<cutting_prompt>();
  part.hints = {say<cutting_ask>(), cut.is_mixed ? say<cutting_look_mixed>() : say<cutting_look>(),
                say<cutting_is>(cut_source_text(source, names), right)};
  part.right = plain_text(right);
  part.fields = {{{}, "... >= ...", 34}};
  part.working =
      explain_cut(state, source, Names(std::get<State>(try_move(state, source)).form, names.notation()));
  part.judge = [state, names](const std::string& text) {
    return judge_typed_cut(read_typed_cut(text, state, names), state);
  };
  return part;
}

Part new_value_part(const Problem& problem, const Constraint& cut, const Names& names) {
  const Verdict verdict = solve(changed(problem, {AddConstraint{cut}}));
  const auto* optimal = std::get_if<Optimal>(&verdict);
  const auto value = optimal != nullptr ? std::optional(optimal->value) : std::nullopt;
  Part part{1};
  part.prompt = say<cutting_value>();
  part.right = value ? value->str() : spell(Status::infeasible);
  part.hints = {say<cutting_ask_value>(), say<cutting_look_value>(),
                optimal != nullptr ? say<cutting_optimum_is>(names.objective(), optimal->value,
                                                             point_text(problem, optimal->point))
                                   : say<cutting_value_is>(words(part.right))};
  part.fields = {{names.objective() + words(" ="), "", 10, true}};
  part.words = {{spell(Status::infeasible), sentence::word_infeasible}};
  part.working = {Paragraph{sentences({part.hints[1], part.hints[2]})}};
  part.judge = [value](const std::string& text) -> Judgement {
    const auto typed = lower_case(trimmed(text)) == spell(Status::infeasible)
                           ? std::nullopt
                           : std::optional(read_number(text));
    if (typed == value) return std::nullopt;
    const Mistake wrong{Slip::arithmetic, say<cutting_wrong_value>()};
    return typed && value ? judge_rounding(text, {*typed}, {*value}).value_or(wrong) : wrong;
  };
  return part;
}

std::optional<Part> cutting_part(const Setting& at) {
  if (at.replies.size() > 1) return std::nullopt;
  const State state = at.optimum();
  const Names names = at.names_of(state);
  const auto cut =
      at.replies.empty() ? std::nullopt : std::optional(read_typed_cut(at.replies[0], state, names));
  Part part = cut ? new_value_part(at.problem(), *cut, names) : derivation_part(state, names);
  part.shown = given_step(say<cutting_given>(), state, names);
  if (cut) part.shown.push_back(Paragraph{say<cutting_added>(stated_row_text(at.problem(), *cut))});
  return part;
}

std::string pose_cutting(const Setting& at) {
  if (possible_cuts(fractional_optimum(at)).empty())
    throw InputError({}, "a free variable is nonbasic at the optimum, so no row gives a cut");
  return "";
}

}  // namespace

const QuestionKind cut_question{cutting_label, pose_cutting,
                                [](const Setting& at) { return statement_from_parts(Ask::cut, at); },
                                cutting_part};

}  // namespace pivotlab
