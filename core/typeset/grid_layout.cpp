#include "core/typeset/grid_layout.hpp"

#include "core/support/algorithms.hpp"

namespace pivotlab {
namespace {

constexpr std::size_t cells_measured = 6000;
constexpr std::size_t cells_kept = 40'000;
constexpr float hairline = 0.045F;

/// The interval of `edges` that holds `at`, clamped to the first and the last.
std::size_t interval_at(const std::vector<float>& edges, float at) {
  const auto after = std::upper_bound(edges.begin() + 1, edges.end() - 1, at);
  return static_cast<std::size_t>(after - edges.begin()) - 1;
}

}  // namespace

GridLayout::GridLayout(Grid grid, const TypeStyle& style)
    : grid_(std::move(grid)), style_(style), widths_(grid_.columns.size()) {
  const std::size_t stride = 1 + grid_.row_count * widths_.size() / cells_measured;
  const float plain = Box().line_height();
  std::vector<float> heights(grid_.row_count, plain);
  Box fraction;
  fraction.has_fraction = true;
  float body_height = grid_.has_tall_rows ? fraction.line_height() : plain;
  for (const auto i : up_to(grid_.row_count)) {
    if (i % stride != 0 && i >= grid_.head_rows) continue;
    for (const auto j : up_to(widths_.size())) {
      // Ratios come and go as the user chooses, and must not move the rows.
      const Box& box = placed({i, j}).box;
      if (j + grid_.aside_columns < widths_.size()) heights[i] = std::max(heights[i], box.line_height());
    }
    body_height = std::max(body_height, heights[i]);
  }
  has_fractions_ = body_height > plain;
  if (grid_.arrow_row) body_height = std::max(body_height, 1.6F);
  tops_.push_back(0);
  for (const auto i : up_to(grid_.row_count)) {
    const bool is_arrows = i == 0 && grid_.arrow_row;
    const bool is_table_head = i < grid_.head_rows && !grid_.arrow_row;
    tops_.push_back(tops_.back() + (is_arrows ? 0.9F : is_table_head ? heights[i] - 0.12F : body_height));
  }
  place_columns();
}

const GridLayout::Placed& GridLayout::placed(CellIndex index) const {
  const std::uint64_t key = std::uint64_t{index.row} * widths_.size() + index.column;
  if (const auto found = cells_.find(key); found != cells_.end()) return found->second;
  if (cells_.size() >= cells_kept) cells_.clear();
  Cell cell = grid_.cell(index.row, index.column);
  Box box = typeset(cell.text, style_);
  if (box.width > widths_[index.column]) {
    widths_[index.column] = box.width;
    has_widened_ = true;
  }
  return cells_.emplace(key, Placed{std::move(cell), std::move(box)}).first->second;
}

float GridLayout::gap_before(std::size_t column) const {
  if (column == 0 || column >= widths_.size()) return 0;
  const GridColumn& spec = grid_.columns[column];
  const bool lends_its_gap = column + 1 < widths_.size() && grid_.columns[column + 1].gap == Gap::none;
  return widths_[column] == 0 && !lends_its_gap && !spec.rule_before ? 0 : spec.gap_width();
}

void GridLayout::place_columns() const {
  lefts_.assign(1, margin());
  for (const auto j : up_to(widths_.size()))
    lefts_.push_back(lefts_.back() + widths_[j] + (gap_before(j) + gap_before(j + 1)) / 2);
  has_widened_ = false;
}

Point GridLayout::head_size() const {
  return {lefts_[grid_.head_columns + grid_.pinned_columns],
          tops_[std::min(grid_.head_rows, grid_.row_count)]};
}

Rect GridLayout::area(const Highlight& block) const {
  const float left = block.left == 0 ? 0 : lefts_[block.left];
  const bool is_last =
      block.right + 1 + grid_.aside_columns == widths_.size() && gap_before(block.right + 1) == 0;
  return {{left, tops_[block.top]},
          {lefts_[block.right + 1] + (is_last ? 0.16F : 0), tops_[block.bottom + 1]}};
}

std::optional<CellIndex> GridLayout::cell_at(Point point) const {
  if (widths_.empty() || !Rect{{}, size()}.contains(point)) return std::nullopt;
  return CellIndex{interval_at(tops_, point.y), interval_at(lefts_, point.x)};
}

std::vector<CellIndex> GridLayout::cells_in(Rect visible) const {
  std::vector<CellIndex> cells;
  if (widths_.empty() || grid_.row_count == 0 || visible.high.y < 0 || visible.low.y > size().y) return cells;
  const std::size_t first = interval_at(lefts_, visible.low.x);
  const std::size_t last = interval_at(lefts_, visible.high.x);
  for (std::size_t i = interval_at(tops_, visible.low.y); i <= interval_at(tops_, visible.high.y); ++i) {
    for (std::size_t j = first; j <= last; ++j) cells.push_back({i, j});
  }
  return cells;
}

float GridLayout::room_after_sign(CellIndex sign) const {
  const std::size_t next = sign.column + 1;
  const float entry = placed({sign.row, next}).box.width;
  // With no coefficient, the space between a coefficient and its name is not needed either.
  const bool is_spaced = next + 1 < widths_.size() && !grid_.columns[next + 1].may_break_before;
  return widths_[next] - entry + (entry == 0 && is_spaced && widths_[next] > 0 ? gap_before(next + 1) : 0);
}

void GridLayout::draw_rules(Canvas& canvas, Point origin, float em) const {
  const auto rule = [&](Point from, Point to) {
    canvas.rule(Rect{from, to + Point{hairline, hairline}}.placed(origin, em), Mark::none);
  };
  const Point whole = size();
  const std::size_t body_columns = widths_.size() - grid_.aside_columns;
  const float right = lefts_[body_columns] - gap_before(body_columns) / 2 + margin();
  for (const auto i : grid_.rules_above) {
    if (i <= grid_.row_count) rule({0, tops_[i]}, {right, tops_[i]});
  }
  for (const auto j : up_to(widths_.size())) {
    if (grid_.columns[j].rule_before) rule({lefts_[j], tops_[grid_.arrow_row ? 1 : 0]}, {lefts_[j], whole.y});
  }
  if (!grid_.brackets) return;
  for (const float x : {0.12F, whole.x - 0.16F}) {
    const float serif = x < 0.2F ? x : x - 0.22F;
    rule({x, 0.06F}, {x, whole.y - 0.1F});
    rule({serif, 0.06F}, {serif + 0.22F, 0.06F});
    rule({serif, whole.y - 0.1F}, {serif + 0.22F, whole.y - 0.1F});
  }
}

void GridLayout::draw(Canvas& canvas, Point origin, float em, Rect visible, bool ghosts) const {
  const std::vector<CellIndex> cells = cells_in(visible);
  for (const CellIndex index : cells) {
    placed(index);
    if (grid_.columns[index.column].align == Align::with_next) placed({index.row, index.column + 1});
  }
  if (has_widened_) place_columns();
  for (const Highlight& block : grid_.highlights) {
    const Rect rect = area(block).placed(origin, em);
    block.mark == Mark::pivot ? canvas.frame(rect, Mark::none, 0.07F * em) : canvas.shade(rect, block.mark);
  }
  draw_rules(canvas, origin, em);
  for (const CellIndex index : cells) {
    const std::size_t j = index.column;
    const Align align = grid_.columns[j].align;
    const float next_spare = align == Align::with_next ? room_after_sign(index) : 0;
    const auto& [cell, box] = placed(index);
    if (cell.ghost && cell.mark == Mark::none && !ghosts) continue;
    const float spare = next_spare + (widths_[j] - box.width) * (align == Align::left     ? 0
                                                                 : align == Align::centre ? 0.5F
                                                                                          : 1);
    const Point baseline{lefts_[j] + gap_before(j) / 2 + spare,
                         (tops_[index.row] + tops_[index.row + 1]) / 2 + maths_axis};
    box.draw(canvas, origin + baseline * em, em, cell.ghost ? Mark::muted : cell.mark);
  }
}

}  // namespace pivotlab
