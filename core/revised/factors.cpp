#include "core/revised/factors.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "core/support/index.hpp"

namespace pivotlab {
namespace {

template <class Item>
void move_to_end(std::vector<Item>& items, std::size_t at) {
  const auto item = items.begin() + static_cast<std::ptrdiff_t>(at);
  std::rotate(item, item + 1, items.end());
}

void subtract(Symbolic& from, const Rational& factor, const Symbolic& value) {
  if (!factor.is_zero() && !value.is_zero()) from += value * -factor;
}

}  // namespace

Factors::Factors(Matrix basis)
    : row_order_(basis.size()),
      first_lower_(basis.size(), Vector(basis.size())),
      triangle_(std::move(basis)) {
  std::iota(row_order_.begin(), row_order_.end(), 0);
  column_order_ = row_order_;
  for (const auto k : up_to(size())) {
    // In exact arithmetic any pivot but zero will do, so rows are exchanged only when they must be.
    std::size_t row = k;
    while (row < size() && triangle_[row][k].is_zero()) ++row;
    if (row == size()) throw std::logic_error("a singular basis cannot be factored");
    std::swap(triangle_[k], triangle_[row]);
    std::swap(first_lower_[k], first_lower_[row]);
    std::swap(row_order_[k], row_order_[row]);
    first_lower_[k][k] = 1;
    for (std::size_t i = k + 1; i < size(); ++i) {
      if (triangle_[i][k].is_zero()) continue;
      first_lower_[i][k] = triangle_[i][k] / triangle_[k][k];
      triangle_[i] = moved(std::move(triangle_[i]), triangle_[k], -first_lower_[i][k]);
    }
  }
}

bool Factors::has_row_exchanges() const { return !std::is_sorted(row_order_.begin(), row_order_.end()); }

SymbolicVector Factors::solve_lower(const SymbolicVector& a) const {
  SymbolicVector d(size());
  for (const auto i : up_to(size())) {
    d[i] = a[row_order_[i]];
    for (const auto k : up_to(i)) subtract(d[i], first_lower_[i][k], d[k]);
  }
  for (const Elimination& update : updates_) {
    move_to_end(d, update.column);
    for (const auto k : up_to(size() - 1)) subtract(d.back(), update.multipliers[k], d[k]);
  }
  return d;
}

SymbolicVector Factors::solve_upper(const SymbolicVector& d) const {
  SymbolicVector x(size());
  for (std::size_t i = size(); i-- > 0;) {
    Symbolic rest = d[i];
    for (std::size_t k = i + 1; k < size(); ++k) subtract(rest, triangle_[i][k], x[column_order_[k]]);
    x[column_order_[i]] = rest / triangle_[i][i];
  }
  return x;
}

SymbolicVector Factors::solve_upper_transposed(const SymbolicVector& c) const {
  SymbolicVector d(size());
  for (const auto k : up_to(size())) {
    Symbolic rest = c[column_order_[k]];
    for (const auto i : up_to(k)) subtract(rest, triangle_[i][k], d[i]);
    d[k] = rest / triangle_[k][k];
  }
  return d;
}

SymbolicVector Factors::solve_lower_transposed(SymbolicVector d) const {
  for (auto update = updates_.rbegin(); update != updates_.rend(); ++update) {
    for (const auto k : up_to(size() - 1)) subtract(d[k], update->multipliers[k], d.back());
    std::rotate(d.begin() + static_cast<std::ptrdiff_t>(update->column), d.end() - 1, d.end());
  }
  SymbolicVector y(size());
  for (std::size_t k = size(); k-- > 0;) {
    for (std::size_t i = k + 1; i < size(); ++i) subtract(d[k], first_lower_[i][k], d[i]);
    y[row_order_[k]] = d[k];
  }
  return y;
}

// The diagonal above the last row is that of the old T, so the elimination never meets a zero pivot.
void Factors::replace(std::size_t position, const Vector& column, Update* stages) {
  const auto j = static_cast<std::size_t>(std::find(column_order_.begin(), column_order_.end(), position) -
                                          column_order_.begin());
  const SymbolicVector spike = solve_lower(symbolic(column));
  for (const auto i : up_to(size())) triangle_[i][j] = spike[i].plain();
  if (stages != nullptr) *stages = {j, triangle_, {}, {}};

  for (Vector& row : triangle_) move_to_end(row, j);
  move_to_end(triangle_, j);
  move_to_end(column_order_, j);
  if (stages != nullptr) stages->permuted = triangle_;

  Vector multipliers(size() - 1);
  for (std::size_t k = j; k + 1 < size(); ++k) {
    multipliers[k] = triangle_.back()[k] / triangle_[k][k];
    if (!multipliers[k].is_zero())
      triangle_.back() = moved(std::move(triangle_.back()), triangle_[k], -multipliers[k]);
  }
  if (stages != nullptr) stages->multipliers = multipliers;
  updates_.push_back({j, std::move(multipliers)});
}

Matrix Factors::lower() const {
  Matrix lower(size());
  for (const auto i : up_to(size())) {
    Vector& row = lower[row_order_[i]] = first_lower_[i];
    for (const Elimination& update : updates_) {
      move_to_end(row, update.column);
      for (const auto k : up_to(size() - 1)) row[k] += row.back() * update.multipliers[k];
    }
  }
  return lower;
}

Matrix Factors::upper() const {
  Matrix upper(size(), Vector(size()));
  for (const auto i : up_to(size())) {
    for (const auto k : up_to(size())) upper[i][column_order_[k]] = triangle_[i][k];
  }
  return upper;
}

}  // namespace pivotlab
