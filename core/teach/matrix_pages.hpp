#pragma once

#include "core/teach/matrix_form.hpp"

namespace pivotlab {

/// What the pages of the matrix form share. Entries carry their place in the dictionary.
struct MatrixStep {
  const RevisedBasis& basis;
  const Names& names;
  std::optional<Column> entering;
  std::optional<Row> leaving;
  bool is_dual = false;

  Text basic_names() const;
  Text nonbasic_names() const;
  /// Minus the costs of the dictionary.
  SymbolicVector z_n() const;
  Grid by_row(const SymbolicVector& entries) const;
  Grid by_column(const SymbolicVector& entries) const;
  Grid b_matrix() const;
  Grid n_matrix() const;
  /// With one entry for each equation, linked to its slack.
  Grid multipliers(int sign) const;
  /// The variable that is the slack of an equation, if it has one.
  std::optional<Variable> slack_of(std::size_t equation) const;
};

Grid with_places(Grid grid, std::function<std::optional<Place>(std::size_t, std::size_t)> place);
SymbolicVector times(SymbolicVector entries, const Symbolic& factor);
/// "name =".
Text named(std::string_view formula_source);

Document basis_page(const MatrixStep& step);
Document iteration_page(const MatrixStep& step);
Document min_form_page(const MatrixStep& step);
Document factors_page(const MatrixStep& step);

}  // namespace pivotlab
