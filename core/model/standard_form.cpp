#include "core/model/standard_form.hpp"

#include <span>
#include <tuple>
#include "core/model/integer_line.hpp"

namespace pivotlab {
namespace {

using Source = Equation::Source;
using Treatment = Equation::Treatment;

/// The coefficient of an equation's first basic variable, before any equality is solved.
Rational leading_coefficient(const Equation& equation) {
  if (equation.treatment != Treatment::own_slack) return equation.slack_sign < 0 ? -1 : 1;
  const auto at = position_if(equation.terms, [&](const Term& t) { return t.index == equation.basic.index; });
  return equation.terms[at.value()].coefficient;
}

}  // namespace

StandardForm::StandardForm(Problem problem, Equalities equalities, std::optional<Size> original)
    : problem_(std::move(problem)),
      equalities_(equalities),
      original_(original.value_or(Size{problem_.constraints.size(), problem_.variables.size()})) {
  substitute_variables();
  write_equations();
  for (const auto kind : {Role::Kind::slack, Role::Kind::artificial}) {
    for (const auto k : up_to(equations_.size())) roles_.push_back({kind, k});
  }
  pair_twins();
  solve_equalities();
  build_system();
  dictionary_ = dictionary_.with_objective(system_.costs, system_.constant);
}

void StandardForm::substitute_variables() {
  roles_.push_back({Role::Kind::auxiliary, 0});
  for (const auto j : up_to(problem_.variables.size())) {
    const auto add_variable = [&] {
      roles_.push_back({Role::Kind::decision, j});
      return Variable{roles_.size() - 1};
    };
    const Interval& bounds = problem_.variables[j].bounds;
    Substitution substitution{bounds.lower.value_or(bounds.upper.value_or(0)),
                              !bounds.lower && bounds.upper ? -1 : 1, add_variable(), std::nullopt};
    if (bounds.is_free()) substitution.second = add_variable();
    substitutions_.push_back(std::move(substitution));
  }
  first_slack_ = roles_.size();
}

void StandardForm::write_equations() {
  for (const auto i : up_to(problem_.constraints.size())) {
    const Constraint& row = problem_.constraints[i];
    Equation equation;
    equation.origin = i;
    equation.rhs = row.rhs;
    equation.slack_sign = row.relation == Relation::at_most ? 1 : row.relation == Relation::at_least ? -1 : 0;
    if (row.relation == Relation::equal) equation.treatment = Treatment::solved;
    for (const Term& term : row.terms) {
      const Substitution& s = substitutions_[term.index];
      equation.rhs -= term.coefficient * s.offset;
      equation.terms.push_back({s.first.index, s.sign * term.coefficient});
      if (s.second) equation.terms.push_back({s.second->index, -term.coefficient});
    }
    equations_.push_back(std::move(equation));
  }
  choose_own_slacks();

  for (const auto i : up_to(problem_.constraints.size())) {
    const auto& width = problem_.constraints[i].width;
    const bool split = equations_[i].treatment == Treatment::solved &&
                       (equalities_ == Equalities::split || i >= original_.rows);
    if (split) std::tie(equations_[i].treatment, equations_[i].slack_sign) = std::pair(Treatment::slack, 1);
    if (!split && !width) continue;
    Equation other = equations_[i];
    other.source = Source::other_side;
    other.rhs -= other.slack_sign * width.value_or(0);
    other.slack_sign = -other.slack_sign;
    equations_.push_back(std::move(other));
  }
  for (const auto j : up_to(problem_.variables.size())) {
    const Interval& bounds = problem_.variables[j].bounds;
    if (!bounds.lower || !bounds.upper) continue;
    const Terms alone{{substitutions_[j].first.index, 1}};
    equations_.push_back(
        {Source::upper_bound, j, alone, *bounds.upper - *bounds.lower, 1, Treatment::slack, {}});
  }
  for (const auto k : up_to(equations_.size())) {
    if (equations_[k].treatment != Treatment::own_slack) equations_[k].basic = slack(k);
  }
}

// A variable serves as a slack if it is non-negative and stands in one row alone. One with a cost serves
// only where it gives the row a feasible start, as a unit column of a tableau does.
void StandardForm::choose_own_slacks() {
  const std::vector<std::size_t> row_count = problem_.row_counts();
  for (const auto i : up_to(original_.rows)) {
    const Constraint& row = problem_.constraints[i];
    if (row.relation != Relation::equal) continue;
    const auto is_feasible = [&](const Term& t) {
      return t.coefficient.sign() * equations_[i].rhs.sign() >= 0;
    };
    const auto has_cost = [&](const Term& t) { return !problem_.variables[t.index].cost.is_zero(); };
    Terms candidates;
    for (auto term = row.terms.rbegin(); term != row.terms.rend(); ++term) {
      if (row_count[term->index] != 1) continue;
      if (problem_.variables[term->index].bounds != Interval::non_negative()) continue;
      const bool unit_column =
          equalities_ != Equalities::split && term->coefficient == 1 && is_feasible(*term);
      if (!has_cost(*term) || unit_column) candidates.push_back(*term);
    }
    if (candidates.empty()) continue;
    const Term best = least_by(candidates, [&](const Term& t) {
      return std::tuple(row.basic != t.index, has_cost(t), !is_feasible(t), t.coefficient.abs() != 1);
    });
    equations_[i].treatment = Treatment::own_slack;
    equations_[i].basic = substitutions_[best.index].first;
  }
}

void StandardForm::pair_twins() {
  twins_.resize(variable_count());
  for (const auto k : up_to(equations_.size())) {
    const Equation& e = equations_[k];
    const bool is_bound = e.source == Source::upper_bound;
    if (e.source == Source::row || e.rhs != (is_bound ? Rational() : equations_[e.origin].rhs)) continue;
    const Variable other = is_bound ? substitutions_[e.origin].first : slack(e.origin);
    twins_[other.index] = slack(k);
    twins_[slack(k).index] = other;
  }
}

std::vector<Variable> StandardForm::first_columns() const {
  std::vector<bool> is_own_slack(first_slack_);
  for (const Equation& equation : equations_) {
    if (equation.treatment == Treatment::own_slack) is_own_slack[equation.basic.index] = true;
  }
  std::vector<Variable> columns;
  for (std::size_t v = 1; v < first_slack_; ++v) {
    if (!is_own_slack[v]) columns.push_back({v});
  }
  return columns;
}

// An equality still to be solved gets its unused slack, r = b - a'x, which must be zero.
std::vector<IntegerLine> StandardForm::first_rows(const std::vector<Variable>& columns) const {
  std::vector<std::size_t> place(first_slack_);
  for (const auto j : up_to(columns.size())) place[columns[j].index] = j + 1;
  return mapped(equations_, [&](const Equation& equation) {
    const Rational against = -1 / leading_coefficient(equation);
    Terms terms{{0, -against * equation.rhs}};
    terms.reserve(equation.terms.size() + 1);
    for (const Term& term : equation.terms) {
      if (place[term.index] != 0)
        terms.push_back({place[term.index], against == -1 ? -term.coefficient : against * term.coefficient});
    }
    return line_of(terms);
  });
}

Dictionary StandardForm::slack_dictionary() const {
  const std::vector<Variable> columns = first_columns();
  return {mapped(up_to(equations_.size()),
                 [&](std::size_t k) {
                   return equations_[k].treatment == Treatment::own_slack ? equations_[k].basic : slack(k);
                 }),
          columns, first_rows(columns)};
}

// Each equality is read after the earlier ones have been substituted into it.
void StandardForm::choose_solved_variables() {
  if (!any_of(equations_, [](const Equation& e) { return e.treatment == Treatment::solved; })) return;
  const std::vector<Variable> columns = first_columns();
  std::vector<IntegerLine> rows = first_rows(columns);
  std::vector<std::size_t> solved_by(columns.size() + 1, SIZE_MAX);
  for (const auto k : up_to(equations_.size())) {
    Equation& equation = equations_[k];
    if (equation.treatment != Treatment::solved) continue;
    IntegerLine& row = rows[k];
    while (!row.entries.empty()) {
      const auto& earliest = *std::min_element(
          row.entries.begin(), row.entries.end(),
          [&](const auto& a, const auto& b) { return solved_by[a.index] < solved_by[b.index]; });
      if (solved_by[earliest.index] == SIZE_MAX) break;
      row = plus_multiple(row, earliest.value, rows[solved_by[earliest.index]]);
    }
    const int residual = row.at(0).sign();
    const std::span candidates = std::span(row.entries).subspan(residual == 0 ? 0 : 1);
    if (candidates.empty()) {
      equation.treatment = residual == 0 ? Treatment::redundant : Treatment::contradictory;
      equation.slack_sign = -residual;
      continue;
    }
    // As by hand: the variable on the left, else one that comes out non-negative and brings no fractions.
    const std::size_t chosen =
        least_by(candidates, [&](const IntegerLine::Entry& a) {
          const Variable variable = columns[a.index - 1];
          return std::tuple(problem_.constraints[equation.origin].basic != role(variable).origin,
                            a.value.sign() * residual > 0, !is_half_of_free_variable(variable),
                            compare_products(a.value, a.value.sign(), row.denominator, 1) != 0);
        }).index;
    equation.basic = columns[chosen - 1];
    solved_by[chosen] = k;
    row = solved_for(std::move(row), chosen);
  }
}

void StandardForm::solve_equalities() {
  choose_solved_variables();
  solved_ = slack_dictionary();
  const auto all_basic = mapped(equations_, [](const Equation& equation) { return equation.basic; });
  if (all_basic != solved_.basic()) solved_ = solved_.with_basis(all_basic).value();
  std::vector<Variable> basic;
  for (const Equation& equation : equations_) {
    if (equation.treatment != Treatment::redundant) basic.push_back(equation.basic);
  }
  std::vector<Variable> nonbasic = solved_.nonbasic();
  std::erase_if(nonbasic, [&](Variable variable) { return variable >= slack(0); });
  dictionary_ = solved_.reordered(basic, nonbasic);
}

void StandardForm::build_system() {
  system_.columns.resize(variable_count());
  for (const auto k : up_to(equations_.size())) {
    const Equation& equation = equations_[k];
    if (equation.treatment == Treatment::redundant) continue;
    const std::size_t row = kept_.size();
    kept_.push_back(k);
    system_.rhs.emplace_back(equation.rhs);
    for (const Term& term : equation.terms) system_.columns[term.index].push_back({row, term.coefficient});
    if (equation.slack_sign != 0) system_.columns[slack(k).index] = {{row, equation.slack_sign}};
    if (equation.treatment == Treatment::solved) {
      system_.columns[artificial(k).index] = {{row, equation.rhs.sign() < 0 ? -1 : 1}};
    }
  }
  const auto [costs, constant] = standard_costs(problem_.costs());
  system_.costs = symbolic(costs);
  system_.constant = constant + sign_of(problem_.sense) * problem_.constant;
}

Dictionary StandardForm::dictionary_with_artificials() const {
  DictionaryParts parts = slack_dictionary().parts();
  for (std::size_t k = equations_.size(); k-- > 0;) {
    if (equations_[k].treatment == Treatment::redundant) parts.remove_row({k});
    if (equations_[k].treatment != Treatment::solved) continue;
    parts.basic[k] = artificial(k);
    if (equations_[k].rhs.sign() < 0) parts.negate_row({k});
  }
  return Dictionary(std::move(parts)).with_objective(system_.costs, system_.constant);
}

bool StandardForm::is_half_of_free_variable(Variable variable) const {
  return role(variable).kind == Role::Kind::decision && substitutions_[role(variable).origin].second;
}

Vector StandardForm::stated_direction(const Vector& rates) const {
  Vector stated;
  for (const Substitution& s : substitutions_) {
    stated.push_back(s.sign * rates[s.first.index] - (s.second ? rates[s.second->index] : 0));
  }
  return stated;
}

Vector StandardForm::stated_point(const Vector& x) const {
  Vector stated = stated_direction(x);
  for (const auto j : up_to(stated.size())) stated[j] += substitutions_[j].offset;
  return stated;
}

// y'A = g gives y'B = g_B for the first basis B. So y_k is how fast g_B'x_B rises with right-hand side k.
Vector StandardForm::stated_multipliers(const Vector& combination) const {
  SymbolicVector costs(variable_count());
  for (const Variable basic : dictionary_.basic()) costs[basic.index] = combination[basic.index];
  const Dictionary priced = solved_.with_objective(costs, 0);
  Vector y(problem_.constraints.size());
  for (const auto k : up_to(equations_.size())) {
    const Equation& e = equations_[k];
    if (e.source == Source::upper_bound) continue;
    y[e.origin] += e.treatment == Treatment::solved ? -priced.cost(priced.column_of(slack(k)).value()).plain()
                                                    : costs[e.basic.index].plain() / leading_coefficient(e);
  }
  return y;
}

std::pair<Vector, Rational> StandardForm::standard_costs(const Vector& stated) const {
  Vector costs(variable_count());
  Rational constant;
  for (const auto j : up_to(stated.size())) {
    const Substitution& s = substitutions_[j];
    const Rational cost = sign_of(problem_.sense) * stated[j];
    costs[s.first.index] = s.sign * cost;
    if (s.second) costs[s.second->index] = -cost;
    constant += cost * s.offset;
  }
  return {costs, constant};
}

// Raising the right-hand side of a solved equality by t is the same as setting its r to -t.
Vector StandardForm::row_shifts(const Vector& change) const {
  Vector shifts(equations_.size());
  for (const auto k : up_to(equations_.size())) {
    const Equation& e = equations_[k];
    if (e.source == Source::upper_bound || change[e.origin].is_zero()) continue;
    if (e.treatment == Treatment::solved) {
      shifts =
          moved(std::move(shifts), solved_.column(solved_.column_of(slack(k)).value()), -change[e.origin]);
    } else {
      shifts[k] += change[e.origin] / leading_coefficient(e);
    }
  }
  return shifts;
}

Vector StandardForm::first_basis_shift(const Vector& change) const {
  const Vector shifts = row_shifts(change);
  Vector shift(variable_count());
  for (const std::size_t k : kept_) shift[equations_[k].basic.index] = shifts[k];
  return shift;
}

bool StandardForm::stays_consistent(const Vector& change) const {
  if (kept_.size() == equations_.size()) return true;
  const Vector shifts = row_shifts(change);
  return all_of(up_to(equations_.size()), [&](std::size_t k) {
    return equations_[k].treatment != Treatment::redundant || shifts[k].is_zero();
  });
}

}  // namespace pivotlab
