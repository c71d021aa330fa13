#include "core/document/document.hpp"

#include <memory>

#include "core/support/algorithms.hpp"

namespace pivotlab {

Grid Grid::of(std::vector<GridColumn> columns, std::vector<std::vector<Cell>> rows) {
  Grid grid;
  grid.columns = std::move(columns);
  grid.row_count = rows.size();
  grid.cell = [cells = std::make_shared<const decltype(rows)>(std::move(rows))](
                  std::size_t i, std::size_t j) { return j < (*cells)[i].size() ? (*cells)[i][j] : Cell(); };
  return grid;
}

Grid Grid::table(std::vector<GridColumn> columns, std::vector<std::vector<Cell>> rows) {
  Grid grid = of(std::move(columns), std::move(rows));
  grid.rules_above = {1};
  grid.head_rows = 1;
  grid.head_columns = 1;
  return grid;
}

Grid Grid::matrix(const Matrix& entries) {
  Grid grid;
  grid.columns.resize(entries.empty() ? 0 : entries.front().size());
  grid.row_count = entries.size();
  grid.cell = [shared = std::make_shared<const Matrix>(entries)](std::size_t i, std::size_t j) {
    return Cell((*shared)[i][j]);
  };
  grid.brackets = true;
  return grid;
}

Grid Grid::column_vector(const SymbolicVector& entries) {
  std::vector<std::vector<Cell>> rows;
  for (const Symbolic& entry : entries) rows.push_back({Cell(entry)});
  Grid grid = of({GridColumn{}}, std::move(rows));
  grid.brackets = true;
  return grid;
}

Grid Grid::equations(const std::vector<std::pair<Text, Text>>& lines) {
  std::vector<std::vector<Cell>> rows;
  rows.reserve(lines.size());
  for (const auto& [left, right] : lines) rows.push_back({left, tight("="), right});
  return of(
      {{Align::right}, {Align::centre, Gap::medium, false, false}, {Align::left, Gap::medium, false, false}},
      std::move(rows));
}

std::vector<Cell> muted_cells(const std::vector<Text>& texts) {
  std::vector<Cell> cells;
  cells.reserve(texts.size());
  for (const Text& text : texts) cells.emplace_back(text, Mark::muted);
  return cells;
}

bool is_captioned(const Display& display) {
  return any_of(display.pieces,
                [](const auto& piece) { return is<Grid>(piece) && !std::get<Grid>(piece).caption.empty(); });
}

Grid captioned(Grid grid, Text caption) {
  grid.caption = std::move(caption);
  return grid;
}

}  // namespace pivotlab
