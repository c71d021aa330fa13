#pragma once

#include <memory>
#include <string>

#include "core/document/document.hpp"

namespace pivotlab {

/// What a writer must know before the first part.
struct Front {
  std::string title;
  bool has_figures = false;
};

/// Turns documents into a file, a part at a time, so that a long log need not be held whole.
class Writer {
 public:
  virtual ~Writer() = default;
  virtual std::string opening(const Front& front) = 0;
  virtual std::string part(const Document& document) = 0;
  virtual std::string closing() = 0;
};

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

/// The cell as it is printed: a ghost is empty.
Cell printed_cell(const Grid& grid, std::size_t row, std::size_t column);
/// The last highlight that covers a cell.
Mark highlight_at(const Grid& grid, std::size_t row, std::size_t column);
bool is_blank_row(const Grid& grid, std::size_t row);

struct Colour {
  int red = 0;
  int green = 0;
  int blue = 0;
};

/// The colour of a mark on white paper, from 0 to 255.
Colour printed_colour(Mark mark);

}  // namespace pivotlab
