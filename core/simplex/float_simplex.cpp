#include "core/simplex/float_simplex.hpp"

#include <cmath>
#include "core/support/algorithms.hpp"

namespace pivotlab {

namespace {

using LabelKind = FloatDictionary::Label::Kind;

/// How far a constant or a cost may be on the wrong side of zero.
constexpr double tolerance = 1e-10;
constexpr double least_pivot = 1e-8;
constexpr std::size_t most_rounds = 6;

/// A number that falls to zero at this rate in a ratio test.
struct Falling {
  std::size_t place;
  double room;
  double rate;
};

/// Harris's ratio test: of those that are first to within the tolerance, the one with the largest pivot.
std::optional<Falling> first_to_fall(const std::vector<Falling>& falling) {
  double limit = HUGE_VAL;
  for (const Falling& f : falling) limit = std::min(limit, (std::max(f.room, 0.0) + tolerance) / f.rate);
  std::optional<Falling> best;
  for (const Falling& f : falling) {
    if (f.room <= limit * f.rate && (!best || f.rate > best->rate)) best = f;
  }
  return best;
}

}  // namespace

FloatSimplex::FloatSimplex(const StandardForm& form)
    : d_(form),
      column_lengths_(mapped(form.system().columns, [](const Terms& column) { return column.size(); })) {
  for (const auto i : up_to(d_.basic.size())) {
    if (d_.basic[i].kind == LabelKind::placeholder) equalities_.push_back(i);
  }
  const auto length = [&](std::size_t i) {
    return form.equations()[form.role(d_.basic[i].variable).origin].terms.size();
  };
  std::stable_sort(equalities_.begin(), equalities_.end(),
                   [&](std::size_t a, std::size_t b) { return length(a) > length(b); });
}

// For a variable in few rows, which keeps the dictionary sparse, and with a pivot that is not small.
bool FloatSimplex::solve_an_equality() {
  if (equalities_.empty()) return false;
  const std::size_t row = equalities_.back();
  equalities_.pop_back();
  double largest = 0;
  for (const auto j : up_to(d_.nonbasic.size())) largest = std::max(largest, std::abs(d_.at(row, j)));
  std::vector<std::size_t> columns;
  for (const auto j : up_to(largest > 0 ? d_.nonbasic.size() : 0)) {
    if (std::abs(d_.at(row, j)) >= largest / 10) columns.push_back(j);
  }
  if (columns.empty()) return true;
  d_.pivot(row, least_by(columns, [&](std::size_t j) {
             const auto& label = d_.nonbasic[j];
             return std::tuple(label.kind != LabelKind::free, label.upper <= 0,
                               column_lengths_[label.variable.index], -std::abs(d_.at(row, j)));
           }));
  return true;
}

bool FloatSimplex::bring_in_a_free_variable() {
  while (next_column_ < d_.nonbasic.size() && d_.nonbasic[next_column_].kind != LabelKind::free)
    ++next_column_;
  if (next_column_ == d_.nonbasic.size()) return false;
  const std::size_t column = next_column_++;
  const auto size = [&](std::size_t i) {
    return d_.basic[i].kind == LabelKind::free ? 0 : std::abs(d_.at(i, column));
  };
  if (d_.basic.empty()) return true;
  const std::size_t row = least_by(mapped(up_to(d_.basic.size()), [](std::size_t i) { return i; }),
                                   [&](std::size_t i) { return -size(i); });
  if (size(row) > least_pivot) d_.pivot(row, column);
  return true;
}

// The shifts shrink from round to round.
double FloatSimplex::small_shift() {
  return (1 + static_cast<double>(random_.below(1000)) / 1000) * 1e-6 *
         std::pow(0.01, static_cast<double>(round_));
}

// A cost that is positive is made negative: by the variable's partner if it has one, and otherwise by force.
void FloatSimplex::shift_costs() {
  for (auto& constant : d_.constants) constant.shifted = constant.own;
  for (const auto j : up_to(d_.nonbasic.size())) {
    if (d_.costs[j].own > tolerance && d_.nonbasic[j].kind == LabelKind::bounded) d_.turn_column(j);
    const double size = std::abs(d_.costs[j].own);
    d_.costs[j].shifted = -size - (1 + size) * small_shift();
  }
}

void FloatSimplex::shift_constants() {
  for (auto& cost : d_.costs) cost.shifted = cost.own;
  for (const auto i : up_to(d_.basic.size())) {
    const double upper = std::max(d_.basic[i].upper, 0.0);
    const double margin = std::min(small_shift(), upper / 2);
    if (d_.basic[i].kind != LabelKind::free)
      d_.constants[i].shifted = std::min(std::max(d_.constants[i].own, margin), upper - margin);
  }
}

std::optional<std::size_t> FloatSimplex::most_infeasible_row() const {
  std::optional<std::size_t> worst;
  double steepest = 0;
  for (const auto i : up_to(d_.basic.size())) {
    const double excess = std::max(-d_.constants[i].own, d_.constants[i].own - d_.basic[i].upper);
    if (d_.basic[i].kind == LabelKind::free || !(excess > tolerance) ||
        excess * excess <= steepest * d_.row_weights[i])
      continue;
    steepest = excess * excess / d_.row_weights[i];
    worst = i;
  }
  return worst;
}

bool FloatSimplex::take_dual_pivot() {
  const auto row = most_infeasible_row();
  if (!row) return false;
  if (d_.constants[*row].own > 0) d_.turn_row(*row);
  std::vector<Falling> costs;
  for (const auto j : up_to(d_.nonbasic.size())) {
    if (d_.at(*row, j) > least_pivot) costs.push_back({j, -d_.costs[j].shifted, d_.at(*row, j)});
  }
  for (auto first = first_to_fall(costs); first; first = first_to_fall(costs)) {
    const std::size_t column = first->place;
    // A variable that reaches its own bound first stays there, and the next one goes on.
    if (d_.constants[*row].own + first->rate * d_.nonbasic[column].upper < -tolerance) {
      d_.turn_column(column);
      std::erase_if(costs, [&](const Falling& f) { return f.place == column; });
      continue;
    }
    d_.costs[column].shifted = std::min(d_.costs[column].shifted, 0.0);
    d_.pivot(*row, column);
    return true;
  }
  // A shortfall this small is more likely rounding than infeasibility.
  if (d_.constants[*row].own > -1000 * tolerance) {
    d_.constants[*row] = {};
    return true;
  }
  witness_ = d_.basic[*row].variable;
  return false;
}

bool FloatSimplex::take_primal_pivot() {
  std::optional<std::size_t> column;
  double steepest = 0;
  for (const auto j : up_to(d_.nonbasic.size())) {
    if (d_.nonbasic[j].kind == LabelKind::free && d_.costs[j].own < -tolerance) d_.turn_column(j);
    const double cost = d_.costs[j].own;
    if (!(cost > tolerance) || cost * cost <= steepest * d_.column_weights[j]) continue;
    steepest = cost * cost / d_.column_weights[j];
    column = j;
  }
  if (!column) return false;
  std::vector<Falling> values;
  for (const auto i : up_to(d_.basic.size())) {
    const double a = d_.at(i, *column);
    const double room = a < 0 ? d_.constants[i].shifted : d_.basic[i].upper - d_.constants[i].shifted;
    if (std::abs(a) > least_pivot && d_.basic[i].kind != LabelKind::free && std::isfinite(room))
      values.push_back({i, room, std::abs(a)});
  }
  const auto first = first_to_fall(values);
  const auto& label = d_.nonbasic[*column];
  if (label.kind == LabelKind::bounded && (!first || label.upper * first->rate <= first->room)) {
    d_.turn_column(*column);
  } else if (first) {
    if (d_.at(first->place, *column) > 0) d_.turn_row(first->place);
    d_.constants[first->place].shifted = std::max(d_.constants[first->place].shifted, 0.0);
    d_.pivot(first->place, *column);
  } else {
    witness_ = label.variable;
  }
  return !witness_;
}

bool FloatSimplex::advance() {
  if (++pivots_ > 200 + 20 * (d_.basic.size() + d_.nonbasic.size())) stage_ = Stage::done;
  switch (stage_) {
    case Stage::equalities:
      if (!solve_an_equality()) stage_ = Stage::free_variables;
      break;
    case Stage::free_variables:
      if (bring_in_a_free_variable()) break;
      if (most_infeasible_row()) shift_costs();
      stage_ = Stage::dual;
      break;
    case Stage::dual:
      if (take_dual_pivot()) break;
      shift_constants();
      stage_ = witness_ ? Stage::done : Stage::primal;
      break;
    case Stage::primal:
      if (take_primal_pivot()) break;
      stage_ = ++round_ < most_rounds && most_infeasible_row() ? Stage::dual : Stage::done;
      if (stage_ == Stage::done) break;
      witness_.reset();
      shift_costs();
      break;
    case Stage::done: break;
  }
  return stage_ != Stage::done;
}

}  // namespace pivotlab
