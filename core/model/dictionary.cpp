#include "core/model/dictionary.hpp"

#include <utility>

#include "core/support/algorithms.hpp"

namespace pivotlab {
namespace {

template <class Item>
void erase_at(std::vector<Item>& items, std::size_t at) {
  items.erase(items.begin() + static_cast<std::ptrdiff_t>(at));
}

SymbolicVector negated(SymbolicVector numbers) {
  for (auto& number : numbers) number = -number;
  return numbers;
}

/// Replaces the entering variable in `line` by its solved row, whose non-zero entries are at `support`.
template <class Number>
void substitute(std::vector<Number>& line, Column entering, const Vector& solved,
                const std::vector<std::size_t>& support) {
  const Number factor = std::exchange(line[entering.index], Number());
  for (const auto j : support) line[j] += factor * solved[j];
}

}  // namespace

void DictionaryParts::add_column(Variable variable, const Vector& entries) {
  nonbasic.push_back(variable);
  costs.emplace_back();
  for (const auto i : up_to(basic.size())) coefficients[i].push_back(entries[i]);
}

void DictionaryParts::remove_column(Column column) {
  erase_at(nonbasic, column.index);
  erase_at(costs, column.index);
  for (auto& line : coefficients) erase_at(line, column.index);
}

void DictionaryParts::remove_row(Row row) {
  erase_at(basic, row.index);
  erase_at(constants, row.index);
  erase_at(coefficients, row.index);
}

void DictionaryParts::negate_row(Row row) {
  constants[row.index] = -constants[row.index];
  for (auto& entry : coefficients[row.index]) entry = -entry;
}

Dictionary::Dictionary(DictionaryParts parts)
    : basic_(std::move(parts.basic)),
      nonbasic_(std::move(parts.nonbasic)),
      value_(std::move(parts.value)),
      costs_(std::move(parts.costs)),
      constants_(std::move(parts.constants)) {
  for (auto& line : parts.coefficients) lines_.push_back(std::make_shared<const Vector>(std::move(line)));
}

DictionaryParts Dictionary::parts() const {
  DictionaryParts parts{basic_, nonbasic_, value_, costs_, constants_, Matrix(basic_.size())};
  for (const Row i : rows()) {
    parts.coefficients[i.index].reserve(nonbasic_.size());
    for (const Column j : columns()) parts.coefficients[i.index].push_back(coefficient(i, j));
  }
  return parts;
}

std::optional<Row> Dictionary::row_of(Variable variable) const {
  const auto at = position_of(basic_, variable);
  return at ? std::optional(Row{*at}) : std::nullopt;
}

std::optional<Column> Dictionary::column_of(Variable variable) const {
  const auto at = position_of(nonbasic_, variable);
  return at ? std::optional(Column{*at}) : std::nullopt;
}

Rational Dictionary::coefficient(Row row, Column column) const {
  return transposed_ ? -(*lines_[column.index])[row.index] : (*lines_[row.index])[column.index];
}

Vector Dictionary::column(Column column) const {
  Vector entries;
  entries.reserve(basic_.size());
  for (const Row i : rows()) entries.push_back(coefficient(i, column));
  return entries;
}

Dictionary Dictionary::pivot(Row row, Column column) const {
  if (transposed_) return Dictionary(parts()).pivot(row, column);

  // Row r of (2), solved for x_s:  x_s = (x_r - b_r - sum of the other a_rj x_j) / a_rs.
  const Rational scale = -1 / coefficient(row, column);
  Vector solved = *lines_[row.index];
  solved[column.index] = -1;
  std::vector<std::size_t> support;
  for (const Column j : columns()) {
    if (solved[j.index].is_zero()) continue;
    solved[j.index] *= scale;
    support.push_back(j.index);
  }
  const Symbolic step = constant(row) * scale;

  Dictionary next = *this;
  for (const Row i : rows()) {
    const Rational& factor = (*lines_[i.index])[column.index];
    if (i == row || factor.is_zero()) continue;
    Vector line = *lines_[i.index];
    substitute(line, column, solved, support);
    next.lines_[i.index] = std::make_shared<const Vector>(std::move(line));
    next.constants_[i.index] += step * factor;
  }
  substitute(next.costs_, column, solved, support);
  next.value_ += cost(column) * step;
  next.constants_[row.index] = step;
  next.lines_[row.index] = std::make_shared<const Vector>(std::move(solved));
  std::swap(next.basic_[row.index], next.nonbasic_[column.index]);
  return next;
}

Dictionary Dictionary::dual() const {
  Dictionary dual = *this;
  std::swap(dual.basic_, dual.nonbasic_);
  dual.value_ = -value_;
  dual.costs_ = negated(constants_);
  dual.constants_ = negated(costs_);
  dual.transposed_ = !transposed_;
  return dual;
}

Dictionary Dictionary::with_objective(const SymbolicVector& costs, const Symbolic& constant) const {
  Dictionary next = *this;
  next.value_ = constant;
  for (const Column j : columns()) next.costs_[j.index] = costs[nonbasic(j).index];
  for (const Row i : rows()) {
    const Symbolic& factor = costs[basic(i).index];
    if (factor.is_zero()) continue;
    next.value_ += factor * constants_[i.index];
    for (const Column j : columns()) next.costs_[j.index] += factor * coefficient(i, j);
  }
  return next;
}

Dictionary Dictionary::reordered(const std::vector<Variable>& basic,
                                 const std::vector<Variable>& nonbasic) const {
  DictionaryParts parts{basic, nonbasic, value_, {}, {}, {}};
  std::vector<Column> order;
  for (const Variable variable : nonbasic) {
    order.push_back(column_of(variable).value());
    parts.costs.push_back(cost(order.back()));
  }
  for (const Variable variable : basic) {
    const Row i = row_of(variable).value();
    parts.constants.push_back(constant(i));
    auto& line = parts.coefficients.emplace_back();
    for (const Column j : order) line.push_back(coefficient(i, j));
  }
  return Dictionary(std::move(parts));
}

Vector Dictionary::basic_solution(std::size_t variable_count) const {
  Vector x(variable_count);
  for (const Row i : rows()) x[basic(i).index] = constant(i).plain();
  return x;
}

Vector Dictionary::edge_direction(Column column, std::size_t variable_count) const {
  Vector rates = unit_vector(variable_count, nonbasic(column).index);
  for (const Row i : rows()) rates[basic(i).index] = coefficient(i, column);
  return rates;
}

}  // namespace pivotlab
