#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/number/symbolic.hpp"
#include "core/support/index.hpp"

// A dictionary is a problem over non-negative variables, solved for its basic ones:
//
//   (1)  maximise  z = v   + sum_j c_j  x_j          j runs over the columns (nonbasic variables)
//   (2)          x_i = b_i + sum_j a_ij x_j          i runs over the rows (basic variables)
//
// v is its value, c_j a cost, b_i a constant and a_ij a coefficient, with the sign that it has on the page.
// The dual dictionary is the negative transpose, with y_k the partner of x_k:
//
//   (3)  maximise -w = -v   - sum_i b_i  y_i
//   (4)          y_j = -c_j - sum_i a_ij y_i

namespace pivotlab {

using Row = Index<struct RowTag>;
using Column = Index<struct ColumnTag>;
/// A variable of the standard form, or its partner in a dual dictionary. Their order is that of subscripts.
using Variable = Index<struct VariableTag>;

/// A dictionary taken apart, for building and editing one.
struct DictionaryParts {
  std::vector<Variable> basic;
  std::vector<Variable> nonbasic;
  Symbolic value;
  SymbolicVector costs;
  SymbolicVector constants;
  Matrix coefficients;

  void add_column(Variable variable, const Vector& entries);
  void remove_column(Column column);
  void remove_row(Row row);
  /// Multiplies the right-hand side of a row by -1.
  void negate_row(Row row);
  friend bool operator==(const DictionaryParts&, const DictionaryParts&) = default;
};

/// An immutable value. Copies are cheap, and a pivot shares the rows that it leaves alone.
class Dictionary {
 public:
  Dictionary() : Dictionary(DictionaryParts{}) {}
  explicit Dictionary(DictionaryParts parts);
  DictionaryParts parts() const;

  Positions<Row> rows() const { return Positions<Row>(basic_.size()); }
  Positions<Column> columns() const { return Positions<Column>(nonbasic_.size()); }
  const std::vector<Variable>& basic() const { return basic_; }
  const std::vector<Variable>& nonbasic() const { return nonbasic_; }
  Variable basic(Row row) const { return basic_[row.index]; }
  Variable nonbasic(Column column) const { return nonbasic_[column.index]; }
  std::optional<Row> row_of(Variable variable) const;
  std::optional<Column> column_of(Variable variable) const;

  const Symbolic& value() const { return value_; }
  const Symbolic& cost(Column column) const { return costs_[column.index]; }
  const Symbolic& constant(Row row) const { return constants_[row.index]; }
  Rational coefficient(Row row, Column column) const;
  Vector column(Column column) const;

  /// The column's variable enters and the row's leaves; they swap places. The coefficient is not zero.
  Dictionary pivot(Row row, Column column) const;
  /// (3) and (4), as a view of the same coefficients: column j becomes row j, and row i column i.
  Dictionary dual() const;
  /// The same rows under the objective `constant + sum of costs[k] x_k`, over all variables.
  Dictionary with_objective(const SymbolicVector& costs, const Symbolic& constant) const;
  /// The same equations with the rows and columns in this order.
  Dictionary reordered(const std::vector<Variable>& basic, const std::vector<Variable>& nonbasic) const;

  /// The basic solution without its symbolic parts, for variables 0 to `variable_count` - 1.
  Vector basic_solution(std::size_t variable_count) const;
  /// How fast each variable changes as the column's variable rises.
  Vector edge_direction(Column column, std::size_t variable_count) const;

  friend bool operator==(const Dictionary& a, const Dictionary& b) { return a.parts() == b.parts(); }

 private:
  std::vector<Variable> basic_;
  std::vector<Variable> nonbasic_;
  Symbolic value_;
  SymbolicVector costs_;
  SymbolicVector constants_;
  std::vector<std::shared_ptr<const Vector>> lines_;
  bool transposed_ = false;  ///< Then `lines_` holds the columns, negated.
};

}  // namespace pivotlab
