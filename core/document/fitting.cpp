#include "core/document/fitting.hpp"

#include <numeric>
#include <utility>

#include "core/support/algorithms.hpp"

namespace pivotlab {
namespace {

/// Both lists rise.
Grid excerpt(const Grid& grid, const std::vector<std::size_t>& rows,
             const std::vector<std::size_t>& columns) {
  const auto count_below = [](const std::vector<std::size_t>& kept, std::size_t limit) {
    return static_cast<std::size_t>(std::lower_bound(kept.begin(), kept.end(), limit) - kept.begin());
  };
  Grid part = Grid::of(mapped(columns, [&](std::size_t j) { return grid.columns[j]; }),
                       mapped(rows, [&](std::size_t i) {
                         return mapped(columns, [&](std::size_t j) { return printed_cell(grid, i, j); });
                       }));
  part.caption = grid.caption;
  part.brackets = grid.brackets;
  part.arrow_row = grid.arrow_row && contains(rows, 0U);
  part.head_rows = count_below(rows, grid.head_rows);
  part.aside_columns = columns.size() - count_below(columns, grid.columns.size() - grid.aside_columns);
  for (const auto i : grid.rules_above) {
    const std::size_t above = count_below(rows, i);
    if (above > 0 && above < rows.size()) part.rules_above.push_back(above);
  }
  for (const Highlight& h : grid.highlights) {
    const Highlight kept{count_below(rows, h.top), count_below(rows, h.bottom + 1),
                         count_below(columns, h.left), count_below(columns, h.right + 1)};
    if (kept.top < kept.bottom && kept.left < kept.right)
      part.highlights.push_back({kept.top, kept.bottom - 1, kept.left, kept.right - 1, h.mark});
  }
  return part;
}

/// Breaks before the signs of a sum, and after spaces.
std::vector<Text> broken_into_lines(const Text& text, NumberStyle numbers, double room) {
  std::vector<Text> pieces(1);
  for (const Atom& atom : text.atoms()) {
    const auto* sign = std::get_if<Operator>(&atom);
    if (sign != nullptr && sign->spaced) pieces.emplace_back();
    if (!is<Words>(atom)) std::visit([&](const auto& part) { pieces.back() += Text(part); }, atom);
    for (std::string_view rest = is<Words>(atom) ? std::string_view(std::get<Words>(atom).text) : "";
         !rest.empty();) {
      const std::string_view word = rest.substr(0, std::min(rest.find(' '), rest.size() - 1) + 1);
      pieces.back() += words(word);
      if (word.ends_with(' ')) pieces.emplace_back();
      rest.remove_prefix(word.size());
    }
  }
  std::vector<Text> lines(1);
  for (const Text& piece : pieces) {
    if (!lines.back().empty() && !piece.empty() && estimated_width(lines.back() + piece, numbers) > room)
      lines.emplace_back();
    lines.back() += piece;
  }
  return lines;
}

/// Equations or a table, with the long entries of the last column run on to further lines.
Grid with_last_column_broken(const Grid& grid, NumberStyle numbers, double room) {
  constexpr double least_room = 11;
  if (grid.columns.empty() || grid.columns.back().align != Align::left || grid.aside_columns > 0 ||
      grid.as_numbers || !grid.highlights.empty() ||
      any_of(grid.rules_above, [&](std::size_t i) { return i > grid.head_rows; }))
    return grid;
  const std::vector<double> widths = estimated_widths(grid, numbers);
  room = std::max(room - std::accumulate(widths.begin(), widths.end() - 1, 1.0), least_room);
  if (widths.back() <= room) return grid;
  std::vector<std::vector<Cell>> rows;
  for (const auto i : up_to(grid.row_count)) {
    auto cells = mapped(up_to(widths.size()), [&](std::size_t j) { return grid.cell(i, j); });
    const Cell whole = cells.back();
    for (const Text& line :
         i < grid.head_rows ? std::vector{whole.text} : broken_into_lines(whole.text, numbers, room)) {
      cells.back() = whole;
      cells.back().text = line;
      rows.push_back(std::exchange(cells, std::vector<Cell>(widths.size())));
    }
  }
  Grid broken = grid;
  broken.row_count = rows.size();
  broken.as_terms = nullptr;
  broken.cell = Grid::of(grid.columns, std::move(rows)).cell;
  return broken;
}

}  // namespace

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

std::vector<double> estimated_widths(const Grid& grid, NumberStyle numbers) {
  std::vector<double> widths(grid.columns.size());
  for (const auto j : up_to(widths.size())) {
    for (const auto i : up_to(grid.row_count))
      widths[j] = std::max(widths[j], estimated_width(printed_cell(grid, i, j).text, numbers));
    if (widths[j] > 0) widths[j] += grid.columns[j].gap_width();
  }
  return widths;
}

std::vector<Grid> cut_to_fit(const Grid& whole, NumberStyle numbers, PageRoom room) {
  const Grid grid = with_last_column_broken(whole, numbers, room.ems);
  std::vector<std::size_t> heads;
  std::vector<std::size_t> body;
  for (const auto i : up_to(grid.row_count)) {
    const bool is_blank = all_of(up_to(grid.columns.size()),
                                 [&](std::size_t j) { return printed_cell(grid, i, j).text.empty(); });
    if (!is_blank) (i < grid.head_rows ? heads : body).push_back(i);
  }
  const auto fits = [&](double size, double limit) { return size <= limit * room.slack; };
  const std::vector<double> widths = estimated_widths(grid, numbers);
  if (fits(std::accumulate(widths.begin(), widths.end(), 0.0), room.ems)) room.ems *= room.slack;
  // The parts are of one height, so that no row is left alone.
  const bool is_low = fits(static_cast<double>(body.size()), static_cast<double>(room.rows));
  const std::size_t stacked = is_low ? 1 : (body.size() + room.rows - 1) / room.rows;
  room.rows = (body.size() + stacked - 1) / stacked;
  std::vector<Grid> parts;
  for (const ColumnSpan span : spans_that_fit(grid, widths, room.ems)) {
    std::size_t next = 0;
    do {
      std::vector<std::size_t> rows = heads;
      for (; next < body.size() && rows.size() < heads.size() + room.rows; ++next) rows.push_back(body[next]);
      Grid part = excerpt(grid, rows, columns_shown(grid, span));
      if (!parts.empty())
        part.caption = grid.caption + words(grid.caption.empty() ? "continued" : ", continued");
      parts.push_back(std::move(part));
    } while (next < body.size());
  }
  // On a slide the rest is out of sight, so the first part must say that there is more.
  if (room.slack > 1 && parts.size() > 1)
    parts.front().caption = grid.caption + words(grid.caption.empty() ? "first part" : ", first part");
  return parts;
}

Display cut_to_fit(const Display& display, NumberStyle numbers, PageRoom room) {
  Display result;
  for (const auto& piece : display.pieces) {
    if (is<Text>(piece)) result.pieces.push_back(piece);
    for (Grid& part :
         is<Grid>(piece) ? cut_to_fit(std::get<Grid>(piece), numbers, room) : std::vector<Grid>())
      result.pieces.emplace_back(std::move(part));
  }
  return result;
}

double estimated_width(const Grid& grid, NumberStyle numbers) {
  const std::vector<double> widths = estimated_widths(grid, numbers);
  return std::accumulate(widths.begin(), widths.end(), 0.0);
}

std::vector<Display> lines_of(const Display& display, NumberStyle numbers, PageRoom room) {
  constexpr double between_formulas = 2;
  const auto pieces = cut_to_fit(display, numbers, room).pieces;
  const auto width_of = [&](std::size_t k) {
    return match(
        pieces[k], [&](const Grid& grid) { return estimated_width(grid, numbers) + 1.5; },
        [&](const Text& text) { return text.empty() ? between_formulas : estimated_width(text, numbers); });
  };
  std::vector<Display> lines;
  double used = 0;
  bool follows_its_name = false;
  for (const auto k : up_to(pieces.size())) {
    // "B =" stays with its matrix.
    const bool names_next = is<Text>(pieces[k]) && !std::get<Text>(pieces[k]).empty() &&
                            k + 1 < pieces.size() && is<Grid>(pieces[k + 1]);
    const double width = width_of(k);
    if (lines.empty() ||
        (!follows_its_name && used + width + (names_next ? width_of(k + 1) : 0) > room.ems)) {
      if (is<Text>(pieces[k]) && std::get<Text>(pieces[k]).empty()) continue;
      lines.emplace_back();
      used = 0;
    }
    lines.back().pieces.push_back(pieces[k]);
    used += width;
    follows_its_name = names_next;
  }
  return lines;
}

}  // namespace pivotlab
