#pragma once

#include <concepts>
#include <vector>

#include "core/model/dictionary.hpp"
#include "core/support/algorithms.hpp"

// Every legal choice and every tie. For the dual simplex method, ask the same of the dual dictionary.

namespace pivotlab {

/// What pricing and the ratio test read: a Dictionary, or a factored basis that works out columns on request.
template <class T>
concept PivotData = requires(const T& data, Row row, Column column) {
  data.rows();
  data.columns();
  data.basic(row);
  data.nonbasic(column);
  data.cost(column);
  data.constant(row);
  data.column(column);
};

inline bool is_feasible(const Dictionary& d) {
  return all_of(d.rows(), [&](Row i) { return d.constant_sign(i) >= 0; });
}

inline bool is_dual_feasible(const Dictionary& d) {
  return all_of(d.columns(), [&](Column j) { return d.cost_sign(j) <= 0; });
}

inline bool is_degenerate(const Dictionary& d) {
  return any_of(d.rows(), [&](Row i) { return d.constant_sign(i) == 0; });
}

inline int cost_sign(const Dictionary& d, Column j) { return d.cost_sign(j); }
template <PivotData Data>
int cost_sign(const Data& d, Column j) {
  return d.cost(j).sign();
}

/// The columns whose variable raises the objective.
template <PivotData Data>
std::vector<Column> possible_entering(const Data& d) {
  std::vector<Column> columns;
  for (const Column j : d.columns()) {
    if (cost_sign(d, j) > 0) columns.push_back(j);
  }
  return columns;
}

struct Ratio {
  Row row;
  Symbolic limit;        ///< How far the entering variable can rise before this row's variable is zero.
  Rational coefficient;  ///< Negative.
};

struct RatioTest {
  std::vector<Ratio> ratios;    ///< Of the rows that set a limit.
  std::vector<Ratio> tightest;  ///< Empty if nothing limits the entering variable; several on a tie.

  bool is_tightest(Row row) const {
    return any_of(tightest, [&](const Ratio& ratio) { return ratio.row == row; });
  }
  /// A row that is already negative sets no limit.
  void consider(Row row, const Symbolic& constant, const Rational& coefficient) {
    if (coefficient.sign() >= 0 || constant.sign() < 0) return;
    const Ratio& ratio = ratios.emplace_back(Ratio{row, constant / -coefficient, coefficient});
    if (!tightest.empty() && ratio.limit < tightest.front().limit) tightest.clear();
    if (tightest.empty() || ratio.limit == tightest.front().limit) tightest.push_back(ratio);
  }
};

template <PivotData Data>
RatioTest ratio_test(const Data& d, Column entering) {
  RatioTest test;
  const Vector column = d.column(entering);
  for (const Row i : d.rows()) {
    if (column[i.index].sign() < 0) test.consider(i, d.constant(i), column[i.index]);
  }
  return test;
}

/// The winners of the ratio test alone, which a dictionary finds faster than all the ratios.
template <PivotData Data>
std::vector<Row> tightest_rows(const Data& d, Column entering) {
  if constexpr (std::same_as<Data, Dictionary>) {
    if (auto winners = d.winners_by_ratio(entering)) return std::move(*winners);
  }
  return mapped(ratio_test(d, entering).tightest, [](const Ratio& ratio) { return ratio.row; });
}

inline Rational coefficient_of(const Dictionary& d, Row i, Column j) { return d.coefficient(i, j); }
template <PivotData Data>
Rational coefficient_of(const Data& d, Row i, Column j) {
  return d.column(j)[i.index];
}

/// Its rows are the columns of `d`.
inline RatioTest dual_ratio_test(const Dictionary& d, Row leaving) {
  return ratio_test(d.dual(), Column{leaving.index});
}

}  // namespace pivotlab
