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

/// The objective and the constants of a dictionary: the numbers that can hold M, epsilons or delta.
struct Border {
  Symbolic value;
  SymbolicVector costs;
  SymbolicVector constants;
};

/// A dictionary taken apart, for building and editing one.
struct DictionaryParts {
  std::vector<Variable> basic;
  std::vector<Variable> nonbasic;
  Symbolic value;
  SymbolicVector costs;
  SymbolicVector constants;
  Matrix coefficients;

  void add_column(Variable variable, const Vector& entries);
  void remove_row(Row row);
  /// Multiplies the right-hand side of a row by -1.
  void negate_row(Row row);
  friend bool operator==(const DictionaryParts&, const DictionaryParts&) = default;
};

struct Pivot {
  Variable entering;
  Variable leaving;
  friend bool operator==(const Pivot&, const Pivot&) = default;
};

class BlockInverse;
struct IntegerLine;

/// An immutable value. Copies are cheap, and its numbers are worked out when they are read.
class Dictionary {
 public:
  Dictionary() : Dictionary(DictionaryParts{}) {}
  explicit Dictionary(DictionaryParts parts);
  /// With no objective. A row has its constant at index 0, and the coefficient of column j at j + 1.
  Dictionary(std::vector<Variable> basic, std::vector<Variable> nonbasic, std::vector<IntegerLine> rows);
  DictionaryParts parts() const;
  Border border() const;
  /// The same coefficients.
  Dictionary with_border(Border border) const;

  Positions<Row> rows() const { return Positions<Row>(basic_.size()); }
  Positions<Column> columns() const { return Positions<Column>(nonbasic_.size()); }
  const std::vector<Variable>& basic() const { return basic_; }
  const std::vector<Variable>& nonbasic() const { return nonbasic_; }
  Variable basic(Row row) const { return basic_[row.index]; }
  Variable nonbasic(Column column) const { return nonbasic_[column.index]; }
  std::optional<Row> row_of(Variable variable) const;
  std::optional<Column> column_of(Variable variable) const;

  Symbolic value() const;
  Symbolic cost(Column column) const;
  Symbolic constant(Row row) const;
  Rational coefficient(Row row, Column column) const;
  Vector column(Column column) const;
  /// Good for as long as this dictionary or a copy of it lasts.
  WrittenNumber written_coefficient(Row row, Column column) const;

  // These answer without bringing a fraction to lowest terms, which is where a pivot's time would go.
  int cost_sign(Column column) const;
  int constant_sign(Row row) const;
  int coefficient_sign(Row row, Column column) const;
  /// Some of `columns`, among them all those with the largest cost.
  std::vector<Column> shortlist_by_cost(std::vector<Column> columns) const;
  /// The rows that win the ratio test, in order. Nothing where only their fractions can tell.
  std::optional<std::vector<Row>> winners_by_ratio(Column entering) const;

  /// The column's variable enters and the row's leaves; they swap places. The coefficient is not zero.
  Dictionary pivot(Row row, Column column) const;
  /// The same equations solved for `basis`, which has as many of their variables as there are rows. The
  /// rows stand in its order, and the columns by subscript. Nothing if it is singular.
  std::optional<Dictionary> with_basis(const std::vector<Variable>& basis) const;
  /// (3) and (4), as a view of the same coefficients: column j becomes row j, and row i column i.
  Dictionary dual() const;
  /// The same rows under the objective `constant + sum of costs[k] x_k`, over all variables.
  Dictionary with_objective(const SymbolicVector& costs, const Symbolic& constant) const;
  /// The same rows with `+ variable` in each, and no objective.
  Dictionary with_column_of_ones(Variable variable) const;
  /// The same equations with the rows and columns in this order. Those not listed are left out.
  Dictionary reordered(const std::vector<Variable>& basic, const std::vector<Variable>& nonbasic) const;

  /// The basic solution without its symbolic parts, for variables 0 to `variable_count` - 1.
  Vector basic_solution(std::size_t variable_count) const;
  /// How fast each variable changes as the column's variable rises.
  Vector edge_direction(Column column, std::size_t variable_count) const;

  friend bool operator==(const Dictionary& a, const Dictionary& b) { return a.parts() == b.parts(); }

 private:
  /// For each variable, by its index.
  std::vector<std::size_t> slots() const;
  void keep_if_symbolic(Border border);
  bool is_plain_primal() const { return !border_ && !transposed_; }

  std::vector<Variable> basic_;
  std::vector<Variable> nonbasic_;
  std::vector<std::size_t> row_slots_;  ///< What the tableau calls each variable.
  std::vector<std::size_t> column_slots_;
  std::shared_ptr<const BlockInverse> numbers_;
  std::shared_ptr<const Border>
      border_;  ///< Kept only while it holds a symbol, or the tableau's is out of date.
  bool border_has_moved_ = false;
  bool transposed_ = false;  ///< Then `numbers_` holds the dual of this dictionary.
};

}  // namespace pivotlab
