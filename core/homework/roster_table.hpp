#pragma once

#include "core/formats/table/cells.hpp"
#include "core/homework/roster_heads.hpp"

namespace pivotlab {

/// The cells of a roster, below its head row if it has one.
struct RosterTable {
  /// `named` is a head that the user has given. Throws InputError.
  RosterTable(std::string_view text, const std::optional<std::string>& named);

  char separator = ',';
  TableLine head;
  std::vector<TableLine> rows;    ///< None is empty. They keep the empty cells at their ends.
  TableLine points_possible;      ///< Canvas's row of that name.
  std::vector<Diagnostic> notes;  ///< One for each line that is no student's.

  /// The column of Canvas's own numbers, if Canvas wrote the table.
  std::optional<std::size_t> canvas_ids;
  /// The column that reads "Participant 501" in some language, if this is Moodle's grading sheet.
  std::optional<std::size_t> participants;

  std::size_t width() const;
  std::vector<std::size_t> columns_of(Head kind) const;
  /// The column with this head, or with this number from 1. Throws InputError.
  std::size_t column_named(const std::string& name) const;
  /// Its head in quotes, or else its number.
  std::string label(std::size_t column) const;
  std::string labels() const;
  /// Whether no cell of a column is empty, and each passes a test.
  bool is_all(std::size_t column, bool (*test)(std::string_view)) const;

 private:
  std::optional<std::size_t> find_head(const std::optional<std::string>& named) const;
  void drop_other_rows();
};

/// Empty past the end of a short row.
std::string cell_at(const TableLine& row, std::size_t column);
/// "20417" for a spreadsheet's "20417.0".
std::string without_zero_decimals(const std::string& text);
/// "501" for "Participant 501", and otherwise nothing.
std::string participant_number(std::string_view identifier);
bool is_email(std::string_view text);
/// A student's number, perhaps with a letter or two.
bool is_id(std::string_view text);

}  // namespace pivotlab
