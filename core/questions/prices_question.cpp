#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/formats/text/reader.hpp"
#include "core/questions/exercise.hpp"
#include "core/questions/kinds.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/multipliers.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/typed_multipliers.hpp"

namespace pivotlab {
namespace {

constexpr Sentence prices_label = "Read the prices";
constexpr Sentence prices_given = "This is the problem's last step, which is optimal.";
constexpr Sentence prices_rows =
    "Give the shadow price of each row: how fast {objective} changes with its right side.";
constexpr Sentence prices_columns =
    "Give the reduced cost of each variable: how fast {objective} changes as it is made to rise.";
constexpr Sentence prices_new =
    "A new variable would have the cost {cost} and the column {column}. Give its reduced cost.";
constexpr Sentence prices_known = "The shadow prices are {prices}.";
constexpr Sentence prices_ask_rows =
    "Which variable of the objective row belongs to each row of the problem? Would a larger right side raise "
    "the objective or lower it?";
constexpr Sentence prices_look_rows =
    "Look at the entry of each row's slack in the objective row. A basic slack means a price of 0. An "
    "equality has no slack: use that a basic variable's cost equals its column times the prices.";
constexpr Sentence prices_ask_columns =
    "What is the cost of the variable, and what is its column worth at the shadow prices?";
constexpr Sentence prices_look_columns =
    "From each cost subtract its column times the prices. A variable strictly between its bounds has 0.";
constexpr Sentence prices_look_new = "Work out {working}.";
constexpr Sentence prices_are = "They are {numbers}.";
constexpr Sentence prices_is = "It is {number}.";
constexpr Sentence prices_sign =
    "The sizes are right, but a sign is not. Ask whether {objective} itself would rise or fall.";
constexpr Sentence prices_column =
    "Those numbers stand in the objective row, but not in the columns that belong to these.";
constexpr Sentence prices_wrong =
    "These do not hold. Each basic variable's cost must equal its column times the prices.";
constexpr Sentence prices_wrong_columns = "These are not the costs less the columns times the prices.";
constexpr Sentence prices_wrong_new = "That is not the cost less the column times the prices.";
constexpr Sentence prices_worth = "It would improve the objective, so the basis would not stay optimal.";
constexpr Sentence prices_not_worth = "It would not improve the objective, so the basis stays optimal.";

/// "cost; column".
std::pair<Rational, Vector> given_column(const Setting& at) {
  const std::size_t middle = at.given.find_first_of(":;");
  if (middle == std::string::npos)
    throw InputError({}, "a new column is its cost, a colon, and a number for each row");
  return {read_number(at.given.substr(0, middle)),
          read_values(at.given.substr(middle + 1), at.problem().row_names())};
}

std::string pose_prices(const Setting& at) {
  const Vector y = stated_duals(at.optimum());
  if (y.empty()) throw InputError({}, "the problem has no rows");
  if (!at.given.empty()) return given_column(at).first.str() + ": " + numbers_line(given_column(at).second);
  Random random = random_for(at, Ask::prices);
  const Vector column = mapped(y, [&](const Rational&) { return Rational(random.between(1, 4)); });
  return (dot(column, y).floor() + random.pick<int>({-2, -1, 2, 3})).str() + ": " + numbers_line(column);
}

Mistake name_price_slip(const State& optimal, const Names& names, const Vector& typed, const Vector& right,
                        Sentence otherwise) {
  const auto sizes = [](const Vector& numbers) {
    return mapped(numbers, [](const Rational& x) { return x.abs(); });
  };
  if (sizes(typed) == sizes(right)) return {Slip::sign_of_price, say<prices_sign>(names.objective())};
  Vector in_row{0};
  for (const Column j : optimal.dictionary.columns())
    in_row.push_back(optimal.dictionary.cost(j).plain().abs());
  const bool is_read_off =
      !sparse(typed).empty() && all_of(sizes(typed), [&](const Rational& x) { return contains(in_row, x); });
  return is_read_off ? Mistake{Slip::wrong_column, say<prices_column>()}
                     : Mistake{Slip::arithmetic, words(otherwise)};
}

Part row_prices(const State& optimal, const Names& names) {
  const Problem& problem = optimal.form->problem();
  const Vector y = stated_duals(optimal);
  Part part;
  part.prompt = say<prices_rows>(names.objective());
  part.hints = {say<prices_ask_rows>(), say<prices_look_rows>(), say<prices_are>(tuple_of(y))};
  part.right = numbers_line(y);
  part.fields = {field_for(problem.row_names())};
  part.working = {Paragraph{sentences({say<prices_look_rows>(), say<prices_known>(tuple_of(y))})}};
  part.judge = [=](const std::string& text) -> Judgement {
    const Vector typed = read_multipliers(text, names);
    const Vector x = stated_point(optimal);
    if (certifies(problem, Optimal{x, problem.objective_at(x), typed})) return std::nullopt;
    if (certifies(problem, Optimal{x, problem.objective_at(x), scaled(typed, -1)}))
      return Mistake{Slip::sign_of_price, say<prices_sign>(names.objective())};
    const auto rounding = judge_rounding(text, typed, y);
    return rounding ? rounding : name_price_slip(optimal, names, typed, y, prices_wrong);
  };
  return part;
}

// At a degenerate optimum the learner's own prices hold too, and so does what follows from them.
Part column_prices(const State& optimal, const Names& names, const Matrix& prices) {
  const Problem& problem = optimal.form->problem();
  const Matrix right = mapped(prices, [&](const Vector& y) { return reduced_costs(problem, y); });
  Part part{1};
  part.prompt = say<prices_columns>(names.objective());
  part.hints = {say<prices_ask_columns>(), say<prices_look_columns>(), say<prices_are>(tuple_of(right[0]))};
  part.right = numbers_line(right[0]);
  part.fields = {field_for(problem.variable_names())};
  part.working = {Paragraph{sentences({say<prices_look_columns>(), part.hints[2]})}};
  part.judge = [=](const std::string& text) -> Judgement {
    const Vector typed = read_values(text, problem.variable_names());
    if (contains(right, typed)) return std::nullopt;
    const auto rounding = judge_rounding(text, typed, right[0]);
    return rounding ? rounding : name_price_slip(optimal, names, typed, right[0], prices_wrong_columns);
  };
  return part;
}

Part new_column_price(const Setting& at, const Names& names, const Matrix& prices) {
  const auto given = given_column(at);
  const Vector right = mapped(prices, [&](const Vector& y) { return given.first - dot(given.second, y); });
  const auto products = mapped(up_to(given.second.size()), [&](std::size_t i) {
    return operand(given.second[i]) + op("·") + operand(prices[0][i]);
  });
  const Text working = Text(given.first) + op("−") + bracketed(separated(products, op("+")));
  Part part{2};
  part.prompt = say<prices_new>(given.first, tuple_of(given.second));
  part.hints = {say<prices_ask_columns>(), say<prices_look_new>(working), say<prices_is>(right[0])};
  part.right = right[0].str();
  part.fields = {{{}, "", 10, true}};
  part.working = {display(equation(working, right[0])),
                  Paragraph{right[0].sign() == sign_of(at.problem().sense) ? say<prices_worth>()
                                                                           : say<prices_not_worth>()}};
  part.judge = [right, objective = names.objective()](const std::string& text) -> Judgement {
    const Rational typed = read_number(text);
    if (contains(right, typed)) return std::nullopt;
    if (auto rounding = judge_rounding(text, {typed}, {right[0]})) return rounding;
    return contains(right, -typed)
               ? Mistake{Slip::sign_of_price, say<prices_sign>(objective), say<prices_wrong_new>()}
               : Mistake{Slip::arithmetic, say<prices_wrong_new>()};
  };
  return part;
}

std::optional<Part> prices_part(const Setting& at) {
  if (at.replies.size() > 2) return std::nullopt;
  const State optimal = at.optimum();
  const Names names = at.names_of(optimal);
  const Matrix prices =
      at.replies.empty() ? Matrix() : Matrix{read_multipliers(at.replies[0], names), stated_duals(optimal)};
  Part part = prices.empty()           ? row_prices(optimal, names)
              : at.replies.size() == 1 ? column_prices(optimal, names, prices)
                                       : new_column_price(at, names, prices);
  part.shown = given_step(say<prices_given>(), optimal, names);
  if (!prices.empty()) part.shown.push_back(Paragraph{say<prices_known>(tuple_of(prices[0]))});
  return part;
}

}  // namespace

const QuestionKind prices_question{prices_label, pose_prices,
                                   [](const Setting& at) { return statement_from_parts(Ask::prices, at); },
                                   prices_part};

}  // namespace pivotlab
