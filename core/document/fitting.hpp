#pragma once

#include "core/document/document.hpp"

// Cutting grids and formulas into parts that fit a page, by estimated widths.

namespace pivotlab {

/// A run of a grid's columns, the end excluded.
struct ColumnSpan {
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// Cuts a grid that is too wide into spans that each fit `room` beside the head columns.
/// `widths` include the gap before each column. The first span starts after the head columns.
std::vector<ColumnSpan> spans_that_fit(const Grid& grid, const std::vector<double>& widths, double room);

/// The head columns, then those of the span.
std::vector<std::size_t> columns_shown(const Grid& grid, ColumnSpan span);

/// The room that a page has for one grid.
struct PageRoom {
  double ems = 0;
  std::size_t rows = 0;
  double slack = 1;  ///< A grid that is too large by no more than this factor is left whole, to be shrunk.
};

/// The estimated width of each column in ems, with the gap before it; 0 for an empty one.
std::vector<double> estimated_widths(const Grid& grid, NumberStyle numbers);

/// The grid as it is printed, without blank rows and ghosts, and cut into several with repeated heads where
/// it is wider or taller than the room. Long entries in its last column run on to further lines.
std::vector<Grid> cut_to_fit(const Grid& whole, NumberStyle numbers, PageRoom room);
/// The same for every grid of a display.
Display cut_to_fit(const Display& display, NumberStyle numbers, PageRoom room);

double estimated_width(const Grid& grid, NumberStyle numbers);

/// A display that has been cut to fit, as lines that are no wider than the room unless they must be.
std::vector<Display> lines_of(const Display& display, NumberStyle numbers, PageRoom room);

/// The cell as it is printed: a ghost is empty.
Cell printed_cell(const Grid& grid, std::size_t row, std::size_t column);

}  // namespace pivotlab
