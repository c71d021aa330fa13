#include "core/formats/text/reader.hpp"
#include "core/questions/kinds.hpp"
#include "core/revised/revised_basis.hpp"
#include "core/simplex/candidates.hpp"
#include "core/simplex/run.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_form.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

constexpr Sentence revised_label = "A revised simplex step";
constexpr Sentence revised_given =
    "With its slacks, the problem is to {sense} the costs times $x$, subject to $A x = b$ and $x >= 0$. The "
    "basis is {basis}, in this order, with the values {values}.";
constexpr Sentence revised_task =
    "Take one step of the revised method. Give the multipliers ${y}$, an entering variable, the direction "
    "${d}$, the step length, and the new basis.";
constexpr Sentence revised_row = "{A}, row {number}";
constexpr Sentence revised_costs = "costs";
constexpr Sentence revised_y = "Give the multipliers ${y}$, one for each row, which solve $B^T {y} = c_B$.";
constexpr Sentence revised_ask_y =
    "Which columns make up $B$, and in which order? What must each of them be worth?";
constexpr Sentence revised_look_y =
    "Each basic column, times the multipliers, equals its own cost. That is one equation for each basic "
    "variable.";
constexpr Sentence revised_entering = "Name a variable that may enter.";
constexpr Sentence revised_ask_entering =
    "What is the reduced cost of each nonbasic variable, and which sign improves the objective?";
constexpr Sentence revised_look_entering =
    "From the cost of each nonbasic variable subtract its column times the multipliers, and look for a "
    "{sign} result.";
constexpr Sentence revised_no_gain =
    "The reduced cost of {variable} is {cost}, so it does not improve the objective.";
constexpr Sentence revised_is_basic = "{variable} is basic already.";
constexpr Sentence revised_may_enter = "{variable} may enter, since its reduced cost is {cost}.";
constexpr Sentence revised_d =
    "Give the direction ${d}$, in the order of the basis, which solves $B {d} = a$ for the column $a$ of "
    "{variable}.";
constexpr Sentence revised_ask_d = "Which mix of the basic columns makes the entering column?";
constexpr Sentence revised_look_d =
    "Write one equation for each row of $A$, with an unknown for each basic column.";
constexpr Sentence revised_ratio = "How far can {variable} rise? If there is no limit, type inf.";
constexpr Sentence revised_ask_ratio = "Which basic variables fall as the entering one rises?";
constexpr Sentence revised_look_ratio =
    "Divide each basic value by its entry of the direction, where that entry is positive, and take the "
    "least.";
constexpr Sentence revised_wrong_ratio =
    "That is not the least ratio of a basic value to a positive entry of the direction.";
constexpr Sentence revised_basis = "Give the new basis, in its order.";
constexpr Sentence revised_ask_basis = "Which basic variable reaches zero first?";
constexpr Sentence revised_look_basis =
    "The entering variable takes the place of the one that gave the least ratio. The others stay where they "
    "are.";
constexpr Sentence revised_wrong_basis =
    "The new basis is the old one, with the entering variable in place of one that gave the least ratio.";
constexpr Sentence revised_out_of_place =
    "The variables are right, but the entering one takes the place of the leaving one, and the others keep "
    "theirs.";
constexpr Sentence revised_transposed = "That solves the system with $B$ and its transpose mixed up.";
constexpr Sentence revised_order =
    "The numbers do not stand in the order of the basis, or were found from columns and costs in different "
    "orders.";
constexpr Sentence revised_unsolved =
    "That does not solve the system. Put it into each equation to see where it fails.";
constexpr Sentence revised_is = "It is {answer}.";
constexpr Sentence revised_enters = "{variable} enters";
constexpr Sentence revised_so_far = "So far: {results}.";

namespace s = sentence;

State given_basis(const Setting& at) {
  const State first = at.first();
  const Names names = at.names_of(first);
  const auto outcome = try_move(first, JumpToBasis{mapped(words_in(at.given), [&](const std::string& name) {
                                  return variable_in(first.dictionary, names, name);
                                })});
  if (!is<State>(outcome)) throw InputError({}, "those variables are no basis");
  const Dictionary& d = std::get<State>(outcome).dictionary;
  if (!is_feasible(d) || is_dual_feasible(d))
    throw InputError({}, "the basis must be feasible, and not optimal");
  return std::get<State>(outcome);
}

/// The last basis of the rule's run that it improves on, or else a neighbour of the optimum.
std::string pose_basis(const Setting& at) {
  const State first = at.first();
  const auto line = [&](const State& state) {
    return joined(spellings_of(state.dictionary.basic(), at.names_of(first)), ", ");
  };
  if (first.dictionary.basic().empty()) throw InputError({}, "the problem has no rows");
  if (!at.given.empty()) return line(given_basis(at));
  History history(first.form);
  const StepId last = Runner(history, {}).run(History::root);
  std::vector<State> states = mapped(history.path_to(last), [&](StepId id) { return history.state(id); });
  for (const Variable entering : history[last].status == Status::optimal ? states.back().dictionary.nonbasic()
                                                                         : std::vector<Variable>()) {
    const State optimal = history.state(last);
    if (const auto pivot = complete_pivot(optimal, entering, {}))
      states.insert(states.begin(), std::get<State>(try_move(optimal, *pivot)));
  }
  // With nothing but slacks in it, B is too plain to ask about.
  for (const bool may_be_plain : {false, true}) {
    for (auto state = states.rbegin(); state != states.rend(); ++state) {
      const Dictionary& d = state->dictionary;
      if (!state->start && is_feasible(d) && !is_dual_feasible(d) &&
          (may_be_plain || d.basic() != first.dictionary.basic()))
        return line(*state);
    }
  }
  throw InputError({}, "the problem has no feasible basis that a step could improve");
}

/// The step in the notation's own sense.
struct RevisedStep {
  explicit RevisedStep(const Setting& at)
      : state(given_basis(at)),
        names(at.names_of(state)),
        sign(sign_of(names.shown_objective({}).sense)),
        basis(state.system, state.dictionary.basic(), state.dictionary.nonbasic()) {}

  State state;
  Names names;
  int sign;
  RevisedBasis basis;

  Rational cost(Variable v) const { return state.system->costs[v.index].plain() * sign; }
  Matrix basic_columns() const {
    return mapped(basis.basic(), [&](Variable v) { return basis.original_column(v); });
  }
  Vector values() const {
    return mapped(basis.basic_values(), [](const Symbolic& x) { return x.plain(); });
  }
  /// No dual dictionary is in view here, so only the problem itself can have taken the letter.
  std::string y_stem() const {
    const bool is_taken = any_of(state.form->problem().variables, [](const DecisionVariable& variable) {
      return NameParts(variable.name).stem == "y";
    });
    return is_taken ? names.unused({"u", "v"}) : "y";
  }
  Text y_letter() const { return letter(y_stem()); }
  Text d_letter() const { return letter(names.unused({"d", "p", "q"})); }
};

Document revised_shown(const RevisedStep& step) {
  std::vector<Variable> all = step.basis.basic();
  append(all, step.basis.nonbasic());
  std::sort(all.begin(), all.end());
  std::vector<std::vector<Cell>> lines{{Cell()}, {Cell(say<revised_costs>(), Mark::muted)}};
  for (const auto i : up_to(step.basis.basic().size()))
    lines.push_back({Cell(say<revised_row>(formula("A"), count(i + 1)), Mark::muted)});
  for (const Variable v : all) {
    lines[0].emplace_back(step.names(v));
    lines[1].emplace_back(step.cost(v));
    const Vector column = step.basis.original_column(v);
    for (const auto i : up_to(column.size())) lines[2 + i].emplace_back(column[i]);
  }
  lines[0].emplace_back(formula("b"));
  for (const auto i : up_to(step.basis.basic().size())) lines[2 + i].emplace_back(step.state.system->rhs[i]);
  std::vector<GridColumn> columns(all.size() + 2);
  columns.back().rule_before = true;
  Grid table = Grid::table(std::move(columns), std::move(lines));
  table.rules_above.push_back(2);
  return {Paragraph{say<revised_given>(words(step.sign > 0 ? s::to_maximise : s::to_minimise),
                                       bracketed(separated(step.names(step.basis.basic()), tight(","))),
                                       tuple_of(step.values()))},
          display(std::move(table))};
}

/// The unknowns solve `rows * x = rhs`.
Part system_part(Part part, const Matrix& rows, const Vector& rhs, const Vector& right,
                 const std::vector<std::string>& names) {
  part.right = numbers_line(right);
  part.hints[2] = say<revised_is>(tuple_of(right));
  part.fields = {field_for(names)};
  part.judge = [=](const std::string& text) -> Judgement {
    const Vector typed = read_values(text, names);
    const auto times = [&](const Matrix& matrix) {
      return mapped(matrix, [&](const Vector& row) { return dot(row, typed); });
    };
    if (times(rows) == rhs) return std::nullopt;
    if (auto rounding = judge_rounding(text, typed, right)) return rounding;
    if (times(transposed(rows, rows.size())) == rhs)
      return Mistake{Slip::basis_transposed, say<revised_transposed>()};
    const Vector reached = times(rows);
    const bool is_shuffled = std::is_permutation(typed.begin(), typed.end(), right.begin()) ||
                             std::is_permutation(reached.begin(), reached.end(), rhs.begin());
    return is_shuffled ? Mistake{Slip::order_of_basis, say<revised_order>()}
                       : Mistake{Slip::arithmetic, say<revised_unsolved>()};
  };
  return part;
}

Part multipliers_part(const RevisedStep& step) {
  const Vector y = mapped(step.basis.multipliers(), [&](const Symbolic& x) { return x.plain() * step.sign; });
  const auto names =
      mapped(up_to(y.size()), [&](std::size_t i) { return step.y_stem() + std::to_string(i + 1); });
  return system_part(
      {0, false, {}, say<revised_y>(step.y_letter()), {say<revised_ask_y>(), say<revised_look_y>()}},
      step.basic_columns(), mapped(step.basis.basic(), [&](Variable v) { return step.cost(v); }), y, names);
}

Part entering_part(const RevisedStep& step) {
  const Dictionary& d = step.state.dictionary;
  const Column best = choose_entering(d, possible_entering(d), Rule::largest);
  Part part{1,
            false,
            {},
            say<revised_entering>(),
            {say<revised_ask_entering>(), say<revised_look_entering>(sign_word(step.sign)),
             say<revised_may_enter>(step.names(d.nonbasic(best)), d.cost(best) * step.sign)}};
  part.right = step.names.spelling(d.nonbasic(best));
  part.fields = {{{}, "", 6}};
  part.judge = [d, names = step.names, sign = step.sign](const std::string& text) -> Judgement {
    const Variable typed = variable_in(d, names, text);
    const auto j = d.column_of(typed);
    if (!j) return Mistake{Slip::not_improving, say<revised_is_basic>(names(typed))};
    return d.cost(*j).sign() > 0
               ? Judgement()
               : Mistake{Slip::not_improving, say<revised_no_gain>(names(typed), d.cost(*j) * sign)};
  };
  return part;
}

Part ratio_part(const RevisedStep& step, Column j) {
  const auto tightest = ratio_test(step.state.dictionary, j).tightest;
  const auto limit = tightest.empty() ? std::nullopt : std::optional(tightest.front().limit.plain());
  Part part{3,
            false,
            {},
            say<revised_ratio>(step.names(step.basis.nonbasic(j))),
            {say<revised_ask_ratio>(), say<revised_look_ratio>(), say<revised_is>(interval_end(limit, 1))}};
  part.right = limit ? limit->str() : "inf";
  part.fields = {{{}, "", 8, true}};
  part.judge = [limit](const std::string& text) -> Judgement {
    const bool is_open =
        contains(std::array{"inf", "infinity", "∞", "none", "unbounded"}, lower_case(trimmed(text)));
    const auto typed = is_open ? std::nullopt : std::optional(read_number(text));
    if (typed == limit) return std::nullopt;
    const auto rounding = typed && limit ? judge_rounding(text, {*typed}, {*limit}) : std::nullopt;
    return rounding ? rounding : Mistake{Slip::ratio_not_least, say<revised_wrong_ratio>()};
  };
  return part;
}

Part basis_part(const RevisedStep& step, Column j) {
  const Dictionary& d = step.state.dictionary;
  const auto bases =
      mapped(ratio_test(d, j).tightest, [&](const Ratio& ratio) { return d.pivot(ratio.row, j).basic(); });
  Part part{4,
            false,
            {},
            say<revised_basis>(),
            {say<revised_ask_basis>(), say<revised_look_basis>(),
             say<revised_is>(bracketed(separated(step.names(bases[0]), tight(","))))}};
  part.right = joined(spellings_of(bases[0], step.names), ", ");
  part.fields = {{}};
  part.judge = [d, bases, names = step.names](const std::string& text) -> Judgement {
    const auto typed =
        mapped(words_in(text), [&](const std::string& name) { return variable_in(d, names, name); });
    if (typed.size() != d.basic().size())
      throw InputError({}, "name " + std::to_string(d.basic().size()) + " variables");
    if (contains(bases, typed)) return std::nullopt;
    const bool is_shuffled = any_of(bases, [&](const auto& basis) {
      return std::is_permutation(typed.begin(), typed.end(), basis.begin());
    });
    return is_shuffled ? Mistake{Slip::order_of_basis, say<revised_out_of_place>()}
                       : Mistake{Slip::ratio_not_least, say<revised_wrong_basis>()};
  };
  return part;
}

std::optional<Part> revised_part(const Setting& at) {
  const RevisedStep step(at);
  const Dictionary& d = step.state.dictionary;
  const std::size_t k = at.replies.size();
  const Column j = k < 2 ? Column{0} : d.column_of(variable_in(d, step.names, at.replies[1])).value();
  if (k > 4 || (k == 4 && ratio_test(d, j).tightest.empty())) return std::nullopt;
  const Text entering = step.names(d.nonbasic(j));
  const Vector direction = scaled(d.column(j), -1);
  const auto direction_part = [&] {
    return system_part({2,
                        false,
                        {},
                        say<revised_d>(step.d_letter(), entering),
                        {say<revised_ask_d>(), say<revised_look_d>()}},
                       transposed(step.basic_columns(), d.basic().size()),
                       step.basis.original_column(d.nonbasic(j)), direction,
                       spellings_of(d.basic(), step.names));
  };
  Part part = k == 0   ? multipliers_part(step)
              : k == 1 ? entering_part(step)
              : k == 2 ? direction_part()
              : k == 3 ? ratio_part(step, j)
                       : basis_part(step, j);
  part.shown = revised_shown(step);
  append(part.shown, explain_new_variables(step.names));
  std::vector<Text> results{
      equation(step.y_letter(), tuple_of(mapped(step.basis.multipliers(),
                                                [&](const Symbolic& x) { return x.plain() * step.sign; }))),
      say<revised_enters>(entering), equation(step.d_letter(), tuple_of(direction))};
  results.resize(std::min(k, results.size()));
  if (k > 0) part.shown.push_back(Paragraph{say<revised_so_far>(listed(results))});
  part.working = {Paragraph{sentences({part.prompt, part.hints[1], part.hints[2]})}};
  return part;
}

Document revised_statement(const Setting& at) {
  const RevisedStep step(at);
  Document statement = revised_shown(step);
  append(statement, explain_new_variables(step.names));
  statement.push_back(Paragraph{say<revised_task>(step.y_letter(), step.d_letter())});
  return statement;
}

}  // namespace

const QuestionKind matrix_question{revised_label, pose_basis, revised_statement, revised_part};

}  // namespace pivotlab
