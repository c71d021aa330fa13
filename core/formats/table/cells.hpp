#pragma once

#include <optional>

#include "core/formats/diagnostic.hpp"
#include "core/model/problem.hpp"

namespace pivotlab {

struct TableCell {
  std::string text;  ///< Trimmed, unquoted, and with plain signs.
  Span span;

  /// The text without a currency sign, and with a minus for an accountant's brackets.
  std::string amount() const;
  bool is_number() const;
  std::optional<Relation> relation() const;
  /// If it is "max", "Minimise cost", "z -> min" or the like.
  std::optional<Sense> sense() const;
  /// The text without the apostrophe that tells a spreadsheet "this is text".
  std::string name() const { return text.starts_with('\'') ? text.substr(1) : text; }
};

using TableLine = std::vector<TableCell>;

/// Reads the record that starts at byte `at`, and moves past it.
TableLine whole_record(std::string_view text, std::size_t& at, char separator);
/// Likewise, but empty cells at its end are left out.
TableLine next_record(std::string_view text, std::size_t& at, char separator);

/// The separator that makes the text a table of a linear program, if one does.
std::optional<char> table_separator(std::string_view text);

/// A field of comma-separated values that holds text. One that a spreadsheet would take for a formula gets an
/// apostrophe before it.
std::string csv_text(const std::string& text);

/// Comma-separated lines, rewritten so that a spreadsheet shows each cell as it stands: one that it would
/// turn into a date or another number becomes a formula that gives its text, such as ="1/3".
std::string for_spreadsheet(std::string_view lines);
/// What tells a spreadsheet that a file is UTF-8.
inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

}  // namespace pivotlab
