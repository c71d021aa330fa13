#include "core/writers/writer.hpp"

#include "core/support/algorithms.hpp"

namespace pivotlab {

std::vector<ColumnSpan> spans_that_fit(const Grid& grid, const std::vector<double>& widths, double room) {
  for (const auto j : up_to(grid.head_columns)) room -= widths[j];
  std::vector<ColumnSpan> spans{{grid.head_columns, grid.head_columns}};
  double used = 0;
  for (std::size_t j = grid.head_columns; j < widths.size();) {
    const std::size_t from = j;
    double group = widths[j++];
    for (; j < widths.size() && !grid.columns[j].may_break_before; ++j) group += widths[j];
    if (used > 0 && used + group > room) {
      spans.push_back({from, from});
      used = 0;
    }
    used += group;
    spans.back().end = j;
  }
  return spans;
}

std::vector<std::size_t> columns_shown(const Grid& grid, ColumnSpan span) {
  std::vector<std::size_t> columns;
  for (const auto j : up_to(grid.head_columns)) columns.push_back(j);
  for (std::size_t j = span.begin; j < span.end; ++j) columns.push_back(j);
  return columns;
}

Cell printed_cell(const Grid& grid, std::size_t row, std::size_t column) {
  Cell cell = grid.cell(row, column);
  return cell.ghost ? Cell() : cell;
}

Mark highlight_at(const Grid& grid, std::size_t row, std::size_t column) {
  Mark mark = Mark::none;
  for (const Highlight& highlight : grid.highlights) {
    if (highlight.covers(row, column)) mark = highlight.mark;
  }
  return mark;
}

bool is_blank_row(const Grid& grid, std::size_t row) {
  return all_of(up_to(grid.columns.size()),
                [&](std::size_t j) { return printed_cell(grid, row, j).text.empty(); });
}

Colour printed_colour(Mark mark) {
  switch (mark) {
    case Mark::muted: return {102, 102, 110};
    case Mark::entering: return {0, 97, 176};
    case Mark::leaving: return {173, 87, 0};
    case Mark::trouble: return {184, 20, 97};
    case Mark::good:
    case Mark::region: return {0, 115, 89};
    case Mark::paper: return {255, 255, 255};
    default: return {};
  }
}

}  // namespace pivotlab
