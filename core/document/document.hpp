#pragma once

#include <functional>
#include <optional>
#include <variant>
#include <vector>

#include "core/document/figure.hpp"
#include "core/document/text.hpp"
#include "core/model/dictionary.hpp"

// What the window draws and every writer writes. Notation has been decided by the time one is made.

namespace pivotlab {

/// A place in the primal dictionary: a row, a column, or the coefficient where they cross.
/// Cells with the same place are partners, in whichever grid they stand.
struct Place {
  std::optional<Variable> basic;
  std::optional<Variable> nonbasic;
  friend bool operator==(const Place&, const Place&) = default;
};

struct Cell {
  Cell() = default;
  Cell(Text content, Mark colour = Mark::none) : text(std::move(content)), mark(colour) {}

  Text text;
  Mark mark = Mark::none;
  bool ghost = false;  ///< A head for a blank term: the window shows it when it helps, and writers never.
  std::optional<Place> place;
  std::optional<Place> click;       ///< What a click on it chooses.
  std::optional<std::size_t> link;  ///< The control of its page that a click on it works.
};

/// `with_next` is for signs: each stands just before the entry of the next column, which is set to the right.
enum class Align { left, centre, right, with_next };
enum class Gap { none, thin, medium, wide };

struct GridColumn {
  Align align = Align::right;
  Gap gap = Gap::wide;  ///< Before it.
  bool rule_before = false;
  bool may_break_before = true;  ///< Where a grid that is wider than the page is continued below.
  /// Of this column and of those after it that have none, where no row of the grid says it.
  Text head{};

  /// In ems.
  float gap_width() const {
    return rule_before          ? 1.1F
           : gap == Gap::wide   ? 0.9F
           : gap == Gap::medium ? 0.32F
           : gap == Gap::thin   ? 0.22F
                                : 0.04F;
  }
};

/// A block of cells, ends included, that is shaded or boxed.
struct Highlight {
  std::size_t top = 0;
  std::size_t bottom = 0;
  std::size_t left = 0;
  std::size_t right = 0;
  Mark mark = Mark::none;

  bool covers(std::size_t row, std::size_t column) const {
    return top <= row && row <= bottom && left <= column && column <= right;
  }
};

/// The part of a grid in which each three cells are a term: its sign, its size unless that is 1, and its
/// name. A writer that takes all of a large dictionary saves most of its time by reading them here.
struct TermBlock {
  std::size_t top = 0;
  std::size_t left = 0;
  std::size_t rows = 0;
  std::vector<Text> names;
  std::function<WrittenNumber(std::size_t row, std::size_t term)> coefficient;
};

/// Aligned equations, a table or a matrix. Cells are made on request, so a large one costs only what is seen.
struct Grid {
  Text caption;
  std::vector<GridColumn> columns;
  std::size_t row_count = 0;
  std::function<Cell(std::size_t row, std::size_t column)> cell;
  std::function<Grid()> as_numbers;     ///< For equations: the same as a table with one number in a cell.
  std::function<TermBlock()> as_terms;  ///< For equations with nothing hidden.
  std::vector<std::size_t> rules_above;
  std::vector<Highlight> highlights;
  std::size_t head_rows = 0;       ///< They stay in view, and are repeated on a new page.
  std::size_t head_columns = 0;    ///< Likewise.
  std::size_t pinned_columns = 0;  ///< After the heads: they stay in view too, but are not repeated.
  std::size_t aside_columns = 0;   ///< At the right, for ratios and remarks: rules stop short of them.
  bool brackets = false;
  bool has_tall_rows = false;  ///< As if it had fractions, so that the rows stay put when some come.
  bool arrow_row = false;      ///< The first row is kept for arrows, and needs little height.

  /// Short rows are filled up with empty cells.
  static Grid of(std::vector<GridColumn> columns, std::vector<std::vector<Cell>> rows);
  /// With a rule below its first row.
  static Grid table(std::vector<GridColumn> columns, std::vector<std::vector<Cell>> rows);
  static Grid matrix(const Matrix& entries);
  static Grid column_vector(const SymbolicVector& entries);
  /// Lines of the form "left = right", aligned at the sign.
  static Grid equations(const std::vector<std::pair<Text, Text>>& lines);
};

struct Heading {
  Text text;
  int level = 1;  ///< 0 for the title.
};

struct Paragraph {
  Text text;
  Mark mark = Mark::none;
  bool completes_display = false;  ///< Then a lecture reveals it with the block before.
};

/// Formulas and grids in a line, which wraps where the page is too narrow. An empty text parts two formulas.
struct Display {
  std::vector<std::variant<Text, Grid>> pieces;
};

using Block = std::variant<Heading, Paragraph, Display, Figure>;
using Document = std::vector<Block>;

inline Block display(Grid grid) { return Display{{std::move(grid)}}; }
inline Block display(Text text) { return Display{{std::move(text)}}; }

inline void append_blocks(Document& document, const std::vector<Paragraph>& paragraphs) {
  document.insert(document.end(), paragraphs.begin(), paragraphs.end());
}

/// The heads of a table.
std::vector<Cell> muted_cells(const std::vector<Text>& texts);

/// Captioned grids line up at the top; the pieces of a formula at their middles.
bool is_captioned(const Display& display);

Grid captioned(Grid grid, Text caption);

}  // namespace pivotlab
