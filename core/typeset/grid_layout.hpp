#pragma once

#include <unordered_map>

#include "core/typeset/box.hpp"

namespace pivotlab {

struct CellIndex {
  std::size_t row = 0;
  std::size_t column = 0;
};

/// A grid measured in ems, without its caption. Of a large grid only some rows are measured at first, and its
/// columns widen as longer entries come into view, so drawing costs only what is seen.
class GridLayout {
 public:
  GridLayout(Grid grid, const TypeStyle& style);

  const Grid& grid() const { return grid_; }
  Point size() const { return {lefts_.back() + margin(), tops_.back()}; }
  bool has_fractions() const { return has_fractions_; }
  /// The corner that the head rows and columns take.
  Point head_size() const;
  Rect area(const Highlight& block) const;
  Rect area(CellIndex cell) const { return area(Highlight{cell.row, cell.row, cell.column, cell.column}); }
  std::optional<CellIndex> cell_at(Point point) const;
  const Cell& cell(CellIndex index) const { return placed(index).cell; }
  bool is_abridged(CellIndex index) const { return placed(index).box.is_abridged; }

  /// The cells that reach into a rectangle.
  std::vector<CellIndex> cells_in(Rect visible) const;
  /// `visible` is in ems. Ghosts are drawn if asked for, or if they carry a mark.
  void draw(Canvas& canvas, Point origin, float em, Rect visible, bool ghosts = false) const;

 private:
  struct Placed {
    Cell cell;
    Box box;
  };

  const Placed& placed(CellIndex index) const;
  void place_columns() const;
  float gap_before(std::size_t column) const;
  float room_after_sign(CellIndex sign) const;
  float margin() const { return grid_.brackets ? 0.55F : 0.3F; }
  void draw_rules(Canvas& canvas, Point origin, float em) const;

  Grid grid_;
  TypeStyle style_;
  bool has_fractions_ = false;
  std::vector<float> tops_;
  mutable std::vector<float> widths_;
  mutable std::vector<float> lefts_;  ///< Where each column begins, halfway through the gap before it.
  mutable bool has_widened_ = false;
  mutable std::unordered_map<std::uint64_t, Placed> cells_;
};

}  // namespace pivotlab
