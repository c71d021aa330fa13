#include "core/writers/tex_grid.hpp"

#include <fmt/core.h>

#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/tex_text.hpp"

namespace pivotlab {
namespace {

double ems(const GridColumn& column) {
  if (column.rule_before) return 1.1;
  return column.gap == Gap::wide ? 1 : column.gap == Gap::medium ? 0.28 : column.gap == Gap::thin ? 0.22 : 0;
}

std::string separator(const GridColumn& column) {
  if (column.rule_before) return "@{\\enspace}|@{\\enspace}";
  switch (column.gap) {
    case Gap::none: return "@{}";
    case Gap::thin: return "@{\\:}";
    case Gap::medium: return "@{\\;}";
    case Gap::wide: break;
  }
  return "@{\\quad}";
}

class ArrayMaker {
 public:
  ArrayMaker(const Grid& grid, NumberStyle numbers, bool coloured)
      : grid_(grid), numbers_(numbers), coloured_(coloured), widths_(grid.columns.size()) {
    for (const auto i : up_to(grid.row_count)) {
      if (!is_blank_row(grid, i)) rows_.push_back(i);
    }
    for (const auto j : up_to(widths_.size())) {
      for (const auto i : rows_)
        widths_[j] = std::max(widths_[j], estimated_width(printed_cell(grid, i, j).text, numbers));
      if (widths_[j] > 0) widths_[j] += ems(grid.columns[j]);
    }
  }

  std::vector<TexArray> arrays(TexRoom room) const {
    std::vector<std::size_t> heads = rows_;
    std::erase_if(heads, [&](std::size_t i) { return i >= grid_.head_rows; });
    std::vector<TexArray> arrays;
    for (const ColumnSpan span : spans_that_fit(grid_, widths_, room.ems)) {
      std::size_t next = heads.size();
      do {
        std::vector<std::size_t> rows = heads;
        for (; next < rows_.size() && rows.size() < heads.size() + room.rows; ++next)
          rows.push_back(rows_[next]);
        arrays.push_back(array(rows, span));
      } while (next < rows_.size());
    }
    return arrays;
  }

 private:
  std::string entry(std::size_t i, std::size_t j) const {
    const Cell cell = printed_cell(grid_, i, j);
    if (cell.text.empty()) return "";
    std::string source = tex_maths(cell.text, numbers_);
    const bool is_pivot = highlight_at(grid_, i, j) == Mark::pivot;
    const bool alone = any_of(grid_.highlights,
                              [&](const Highlight& h) { return h.mark == Mark::pivot && h.left == h.right; });
    if (is_pivot) source = alone ? "\\boxed{\\textstyle " + source + "}" : "\\boldsymbol{" + source + "}";
    if (!coloured_ || cell.mark == Mark::none) return source;
    const Colour ink = printed_colour(cell.mark);
    return fmt::format("{{\\color[RGB]{{{},{},{}}}{}}}", ink.red, ink.green, ink.blue, source);
  }

  TexArray array(const std::vector<std::size_t>& rows, ColumnSpan span) const {
    std::vector<std::size_t> columns = columns_shown(grid_, span);
    std::erase_if(columns, [&](std::size_t j) {
      const bool lends_its_gap =
          j + 1 < widths_.size() && grid_.columns[j + 1].gap == Gap::none && widths_[j + 1] > 0;
      return widths_[j] == 0 && !lends_its_gap;
    });
    TexArray result{"\\begin{array}{@{}", grid_.brackets ? 1.4 : 0};
    std::size_t ruled = 0;
    for (const auto j : columns) {
      const GridColumn& column = grid_.columns[j];
      if (j != columns.front()) result.source += separator(column);
      result.source += column.align == Align::left ? 'l' : column.align == Align::right ? 'r' : 'c';
      result.width += widths_[j];
      if (j + grid_.aside_columns < grid_.columns.size()) ++ruled;
    }
    result.source += columns.empty() ? "c@{}}\n" : "@{}}\n";
    for (const auto i : rows) {
      if (i != rows.front() && contains(grid_.rules_above, i)) {
        result.source += ruled == columns.size() || !coloured_ ? "\\hline\n"
                                                               : "\\cline{1-" + std::to_string(ruled) + "}\n";
      }
      std::vector<std::string> entries;
      entries.reserve(columns.size());
      for (const auto j : columns) entries.push_back(entry(i, j));
      result.source += "  " + joined(entries, " & ") + (i == rows.back() ? "\n" : " \\\\\n");
    }
    result.source += "\\end{array}";
    if (grid_.brackets) result.source = "\\left[" + result.source + "\\right]";
    return result;
  }

  const Grid& grid_;
  NumberStyle numbers_;
  bool coloured_;
  std::vector<std::size_t> rows_;  ///< Those that are not blank.
  std::vector<double> widths_;
};

}  // namespace

std::vector<TexArray> tex_arrays(const Grid& grid, NumberStyle numbers, TexRoom room, bool coloured) {
  return ArrayMaker(grid, numbers, coloured).arrays(room);
}

}  // namespace pivotlab
