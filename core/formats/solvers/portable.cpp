#include "core/formats/solvers/portable.hpp"

#include <utility>

#include "core/support/index.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

constexpr std::string_view one = "pivotlab_one";
constexpr std::string_view slack_prefix = "pivotlab_range_";

std::string plain_name(const std::string& name, Format format) {
  constexpr std::size_t longest = 200;
  const std::string_view allowed = format == Format::mps ? "_.'#%&@!?~-+()[]{}/,:;<>=" : "_.'#%&@!?~";
  std::string plain;
  for (const char32_t c : characters(name.substr(0, longest))) {
    plain += c < 0x80 && (is_letter(c) || is_digit(c) ||
                          allowed.find(static_cast<char>(c)) != std::string_view::npos)
                 ? static_cast<char>(c)
                 : '_';
  }
  constexpr std::string_view keywords =
      " st s.t. st. subject such bounds bound general generals gen integer integers int binary binaries bin "
      "end sos semi semis free inf infinity ";
  const bool misleads =
      format == Format::cplex && (is_digit(static_cast<unsigned char>(plain[0])) || plain[0] == '.' ||
                                  keywords.find(" " + lower_case(plain) + " ") != std::string_view::npos);
  return misleads || plain.starts_with("pivotlab_") || plain.starts_with('\'') ? "_" + plain : plain;
}

template <class Named>
void rename(std::vector<Named>& items, Format format, std::vector<std::string>& renamed) {
  std::set<std::string> taken;
  for (const Named& item : items) taken.insert(item.name);
  for (Named& item : items) {
    const std::string plain = plain_name(item.name, format);
    if (plain == item.name) continue;
    std::string unique = plain;
    for (int k = 2; !taken.insert(unique).second; ++k) unique = plain + "_" + std::to_string(k);
    renamed.push_back(item.name + " as " + unique);
    item.name = unique;
  }
}

/// The least factor that makes the number a terminating decimal.
Rational decimal_factor(const Rational& number) {
  if (number.is_integer()) return 1;
  return (number * Rational::power_of_ten(4 * static_cast<int>(number.denominator().digits()))).denominator();
}

bool round_to_decimal(Rational& number) {
  if (decimal_factor(number) == 1) return false;
  constexpr int significant = 17;
  const int places = std::max(significant + static_cast<int>(number.denominator().str().size()) -
                                  static_cast<int>(number.numerator().abs().str().size()),
                              1);
  const Rational unit = Rational::power_of_ten(-places);
  number = (number / unit + Rational(1, 2)).floor() * unit;
  return true;
}

void make_decimal(Problem& problem, std::vector<std::string>& warnings) {
  std::vector<std::string> scaled_rows;
  for (Constraint& row : problem.constraints) {
    Rational factor = decimal_factor(row.rhs);
    factor *= decimal_factor(factor * row.width.value_or(0));
    for (const Term& term : row.terms) check_size(factor *= decimal_factor(factor * term.coefficient), {});
    if (factor == 1) continue;
    row.rhs *= factor;
    if (row.width) *row.width *= factor;
    for (Term& term : row.terms) term.coefficient *= factor;
    scaled_rows.push_back(row.name + " by " + abridged(factor.str(), 20));
  }
  if (!scaled_rows.empty())
    warnings.push_back(
        "this format has no fractions, so rows are multiplied, which divides their shadow prices: " +
        name_list(scaled_rows));

  std::vector<std::string> rounded;
  if (round_to_decimal(problem.constant)) rounded.emplace_back("the objective's constant");
  for (auto& [name, cost, bounds, is_integer] : problem.variables) {
    if (round_to_decimal(cost)) rounded.push_back("the cost of " + name);
    if (bounds.lower && round_to_decimal(*bounds.lower)) rounded.push_back("the lower bound of " + name);
    if (bounds.upper && round_to_decimal(*bounds.upper)) rounded.push_back("the upper bound of " + name);
  }
  if (!rounded.empty())
    warnings.push_back(
        "this format has no fractions, so these are rounded to about 17 digits, and the optimum may move: " +
        name_list(rounded));
}

void negate_objective(Problem& problem) {
  problem.sense = opposite(problem.sense);
  problem.constant = -problem.constant;
  for (auto& variable : problem.variables) variable.cost = -variable.cost;
}

/// The rows that hold a variable, with its coefficients.
Terms column_of(const Problem& problem, std::size_t j) {
  return sparse(mapped(problem.constraints, [&](const Constraint& row) {
    const auto at = position_if(row.terms, [&](const Term& term) { return term.index == j; });
    return at ? row.terms[*at].coefficient : Rational();
  }));
}

}  // namespace

Problem made_portable(Problem problem, Format format, std::vector<std::string>& warnings) {
  std::vector<std::string> renamed;
  rename(problem.variables, format, renamed);
  rename(problem.constraints, format, renamed);
  if (!renamed.empty())
    warnings.push_back("this format allows only plain names, so it has " + name_list(renamed));
  problem.objective_name =
      problem.objective_name.empty() ? "obj" : plain_name(problem.objective_name, format);
  while (problem.find_constraint(problem.objective_name)) problem.objective_name += '_';
  make_decimal(problem, warnings);
  if (format == Format::mps && problem.sense == Sense::maximise) {
    negate_objective(problem);
    warnings.emplace_back(
        "not every reader of MPS can maximise, so the objective is negated: other programs will report minus "
        "the optimum");
  }
  if (!problem.constant.is_zero())
    problem.variables.push_back(
        {std::string(one), std::exchange(problem.constant, 0), {Rational(1), Rational(1)}});
  for (Constraint& row : problem.constraints) {
    if (!row.width || format != Format::cplex) continue;
    row.terms.push_back({problem.variables.size(), row.relation == Relation::at_most ? 1 : -1});
    problem.variables.push_back(
        {std::string(slack_prefix) + row.name, 0, {Rational(), std::exchange(row.width, std::nullopt)}});
    row.relation = Relation::equal;
  }
  return problem;
}

// Each step keeps the meaning of the file, so one that was edited since is still read rightly.
void undo_workarounds(Reading& reading, std::string_view text) {
  Problem& problem = reading.problem;
  // An editor may have changed the spaces of a comment.
  const auto letters = [](std::string_view words) {
    std::string kept = lower_case(words);
    std::erase_if(kept, [](char c) { return c < 'a' || c > 'z'; });
    return kept;
  };
  const std::string head = letters(text.substr(0, 1000));
  if (head.find(letters(own_file_mark)) == std::string::npos) return;
  std::erase_if(problem.constraints, [](const Constraint& row) {
    return row.name == no_row_name && row.terms.empty() && row.limits().contains(0);
  });
  if (problem.objective_name == "obj") problem.objective_name.clear();
  for (std::size_t j = problem.variables.size(); j-- > 0 && problem.variables.size() > 1;) {
    const DecisionVariable variable = problem.variables[j];
    if (!variable.name.starts_with("pivotlab_")) continue;
    const Terms column = column_of(problem, j);
    if (variable.name == one && column.empty() && variable.bounds == Interval{Rational(1), Rational(1)}) {
      problem.constant += variable.cost;
      problem.remove_variable(j);
    } else if (column.size() == 1 && column[0].coefficient.abs() == 1 && variable.cost.is_zero() &&
               variable.bounds.lower == Rational() && variable.bounds.upper > Rational() &&
               problem.constraints[column[0].index].relation == Relation::equal) {
      Constraint& row = problem.constraints[column[0].index];
      row.relation = column[0].coefficient == 1 ? Relation::at_most : Relation::at_least;
      row.width = variable.bounds.upper;
      problem.remove_variable(j);
    }
  }
  const bool is_negated = head.find(letters(negated_mark)) != std::string::npos;
  if (is_negated) negate_objective(problem);
  if (text.find(own_file_mark) == std::string_view::npos ||
      (is_negated && text.find(negated_mark) == std::string_view::npos))
    reading.was_misread = true;
}

}  // namespace pivotlab
