#pragma once

#include "core/model/standard_form.hpp"
#include "core/revised/factors.hpp"

namespace pivotlab {

/// The columns of A for these variables, as a matrix.
Matrix columns_of(const System& system, const std::vector<Variable>& variables);

/// A basis of the revised simplex method: the original data, LU factors, and no tableau. It answers the
/// questions that the rules ask of a Dictionary, in the same signs, by solving with the factors.
class RevisedBasis {
 public:
  RevisedBasis(std::shared_ptr<const System> system, std::vector<Variable> basic,
               std::vector<Variable> nonbasic);

  Positions<Row> rows() const { return Positions<Row>(basic_.size()); }
  Positions<Column> columns() const { return Positions<Column>(nonbasic_.size()); }
  const std::vector<Variable>& basic() const { return basic_; }
  const std::vector<Variable>& nonbasic() const { return nonbasic_; }
  Variable basic(Row row) const { return basic_[row.index]; }
  Variable nonbasic(Column column) const { return nonbasic_[column.index]; }

  const Symbolic& constant(Row row) const { return values_[row.index]; }
  /// c_j - y'A_j.
  const Symbolic& cost(Column column) const { return costs_[column.index]; }
  /// -B^-1 A_j.
  Vector column(Column column) const;
  /// Row i of -B^-1 N.
  Vector row(Row row) const;

  const System& system() const { return *system_; }
  const Factors& factors() const { return factors_; }
  const SymbolicVector& basic_values() const { return values_; }
  const SymbolicVector& multipliers() const { return multipliers_; }
  SymbolicVector costs_of(const std::vector<Variable>& variables) const;
  Vector original_column(Variable variable) const {
    return dense(system_->columns[variable.index], basic_.size());
  }

  void pivot(const Pivot& pivot, Factors::Update* stages = nullptr);

 private:
  void price();
  /// y'A_j.
  Symbolic weighted(const SymbolicVector& y, Variable variable) const;

  std::shared_ptr<const System> system_;
  std::vector<Variable> basic_;
  std::vector<Variable> nonbasic_;
  Factors factors_;
  SymbolicVector values_;
  SymbolicVector multipliers_;
  SymbolicVector costs_;
};

/// The negative transpose of a RevisedBasis, for dual pivots.
struct RevisedDual {
  const RevisedBasis& primal;

  Positions<Row> rows() const { return Positions<Row>(primal.columns().size()); }
  Positions<Column> columns() const { return Positions<Column>(primal.rows().size()); }
  Variable basic(Row row) const { return primal.nonbasic(Column{row.index}); }
  Variable nonbasic(Column column) const { return primal.basic(Row{column.index}); }
  Symbolic constant(Row row) const { return -primal.cost(Column{row.index}); }
  Symbolic cost(Column column) const { return -primal.constant(Row{column.index}); }
  Vector column(Column column) const { return scaled(primal.row(Row{column.index}), -1); }
};

}  // namespace pivotlab
