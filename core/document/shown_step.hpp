#pragma once

#include "core/document/step_grids.hpp"
#include "core/simplex/candidates.hpp"

namespace pivotlab {

/// One side of a step, ready to be laid out as a dictionary or as a tableau.
struct ShownStep {
  ShownStep(const State& state, Names all_names, Side shown_side, Emphasis marks);

  Side side;
  Names names;
  Emphasis emphasis;
  Dictionary dictionary;
  ShownObjective objective;
  std::optional<Column> entering;  ///< In this side's own terms.
  std::optional<Row> leaving;
  std::optional<RatioTest> row_ratios;     ///< Written beside the rows.
  std::optional<RatioTest> column_ratios;  ///< Written below the columns.

  Text name(Variable variable) const { return names(variable, side); }
  Place place(std::optional<Row> row, std::optional<Column> column) const;
  std::optional<Cell> masked(std::optional<Row> row, std::optional<Column> column) const;
  /// A number at its place, unless it is masked.
  Cell number(const Symbolic& value, std::optional<Row> row, std::optional<Column> column) const;
  /// A cell that stands for a place, and chooses it when clicked.
  Cell linked(Text text, std::optional<Row> row, std::optional<Column> column) const;
  Cell basic_name(Row row) const;
  Cell nonbasic_name(Column column) const;
  Cell constant(Row row) const;
  Mark cost_mark(Column column) const;
  Cell row_ratio(Row row) const;
  Cell row_arrow(Row row) const;
  Cell column_ratio(Column column) const;
  Cell column_arrow(Column column) const;
  static Cell ratio_head();
};

/// A line to write on.
Cell blank_cell();

Grid dictionary_grid(ShownStep step);
Grid tableau_grid(ShownStep step, const State& state);

}  // namespace pivotlab
