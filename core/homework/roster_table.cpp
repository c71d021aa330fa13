#include "core/homework/roster_table.hpp"

#include "core/formats/builder.hpp"
#include "core/homework/people.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

/// The one that the most lines have outside quotation marks, unless Excel's "sep=" names it.
char roster_separator(std::string_view text) {
  const std::string first = lower_case(trimmed(text.substr(0, text.find('\n'))));
  if (const auto at = text.find('='); (first.starts_with("sep=") || first.starts_with("\"sep=")) &&
                                      at + 1 < text.size() && text[at + 1] != '\n')
    return text[at + 1];
  const auto lines_without = [&](char separator) {
    int lines = 0;
    bool in_quotes = false;
    bool is_counted = false;
    for (const char c : text) {
      in_quotes = in_quotes != (c == '"');
      if (!in_quotes && c == separator && !is_counted) --lines;
      is_counted = in_quotes ? is_counted : c != '\n' && (is_counted || c == separator);
    }
    return lines;
  };
  return least_by(std::string_view("\t;,|"), lines_without);
}

std::size_t filled_cells(const TableLine& line) {
  return static_cast<std::size_t>(
      std::count_if(line.begin(), line.end(), [](const TableCell& cell) { return !cell.text.empty(); }));
}

std::string line_text(const TableLine& line) {
  auto texts = mapped(line, [](const TableCell& cell) { return cell.text; });
  std::erase(texts, "");
  return joined(texts, ", ");
}

bool has_number_or_address(const TableLine& row) {
  return any_of(row, [](const TableCell& cell) { return is_id(cell.text) || is_email(cell.text); });
}

bool names_people(const std::string& head) {
  return contains(std::array{Head::seed, Head::id, Head::count, Head::login, Head::email, Head::full_name},
                  head_of(head));
}

}  // namespace

std::string cell_at(const TableLine& row, std::size_t column) {
  return column < row.size() ? row[column].name() : "";
}

std::string without_zero_decimals(const std::string& text) {
  const std::size_t point = text.find_first_of(".,");
  // Three zeros may be a thousand.
  const bool is_whole = point != std::string::npos && is_whole_number(text.substr(0, point)) &&
                        contains(std::array{"0", "00"}, text.substr(point + 1));
  return is_whole ? text.substr(0, point) : text;
}

std::string participant_number(std::string_view identifier) {
  const std::size_t digits = identifier.find_first_of("0123456789");
  const bool has_word =
      digits != std::string_view::npos && digits >= 6 && is_name_letter(characters(identifier).front());
  return has_word && is_whole_number(identifier.substr(digits)) ? std::string(identifier.substr(digits)) : "";
}

bool is_email(std::string_view text) {
  const std::size_t at = text.find('@');
  return at != std::string_view::npos && at > 0 && text.find(' ') == std::string_view::npos;
}

bool is_id(std::string_view text) {
  const auto digits = static_cast<std::size_t>(
      std::count_if(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; }));
  return 2 * digits > text.size() && text.find_first_of(" /:") == std::string_view::npos;
}

RosterTable::RosterTable(std::string_view text, const std::optional<std::string>& named)
    : separator(roster_separator(text)) {
  for (std::size_t at = 0; at < text.size();) {
    TableLine line = whole_record(text, at, separator);
    const bool names_separator = rows.empty() && lower_case(line.front().text).starts_with("sep=");
    if (filled_cells(line) > 0 && !names_separator) rows.push_back(std::move(line));
  }
  const auto at = find_head(named);
  if (!at) return;
  head = rows[*at];
  for (const auto k : up_to(*at))
    notes.push_back({Severity::note,
                     rows[k].front().span,
                     in_quotes(line_text(rows[k])) + " stands above the heads, and is no student",
                     {}});
  rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(*at) + 1);
  const auto headed = [&](const char* word) {
    return position_if(head, [&](const TableCell& cell) { return squashed(cell.text) == word; });
  };
  if (headed("sisuserid") || headed("sisloginid") || (headed("student") && headed("section")))
    canvas_ids = headed("id");
  drop_other_rows();
  participants = position_if(up_to(head.size() > 3 ? head.size() : 0), [&](std::size_t j) {
    const auto is_one = [&](const TableLine& row) { return !participant_number(cell_at(row, j)).empty(); };
    return (j == 0 || head_of(head[j].text) == Head::id) &&
           2 * static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), is_one)) > rows.size();
  });
}

// The head row is the one with the most known heads, above the first row that has a number or an address in
// it.
std::optional<std::size_t> RosterTable::find_head(const std::optional<std::string>& named) const {
  constexpr std::size_t rows_tried = 30;
  std::optional<std::size_t> best;
  std::size_t most = 0;
  for (const auto k : up_to(std::min(rows.size(), rows_tried))) {
    const TableLine& row = rows[k];
    if (named && !is_whole_number(*named) &&
        any_of(row, [&](const TableCell& cell) { return lower_case(cell.text) == lower_case(*named); }))
      return k;
    if (has_number_or_address(row) && (best || filled_cells(row) > 1) &&
        !any_of(row, [](const TableCell& cell) { return head_of(cell.text) == Head::id; }))
      break;
    const auto known =
        static_cast<std::size_t>(std::count_if(row.begin(), row.end(), [](const TableCell& cell) {
          return head_of(cell.text) != Head::unknown && head_of(cell.text) != Head::grade;
        }));
    // Moodle's heads may be in any language, but the addresses below them are known.
    const bool is_over_addresses =
        k + 1 < rows.size() && row.size() > 2 && filled_cells(row) == row.size() &&
        any_of(rows[k + 1], [](const TableCell& cell) { return is_email(cell.text); });
    // One word may be somebody's seed or name. It is a head only at the very top, or just above numbers.
    const bool is_over_numbers = k + 1 < rows.size() && has_number_or_address(rows[k + 1]);
    const bool is_lone_head = known == 1 && ((k == 0 && names_people(row[0].text)) || is_over_numbers);
    const std::size_t score = known + (is_over_addresses ? 2 : 0);
    if (score > most && (is_lone_head || score > 1)) std::tie(best, most) = std::pair(k, score);
  }
  return best;
}

void RosterTable::drop_other_rows() {
  bool has_begun = false;
  std::erase_if(rows, [&](const TableLine& row) {
    const bool has_no_id = canvas_ids && cell_at(row, *canvas_ids).empty();
    const bool is_test = canvas_ids && any_of(row, [](const TableCell& cell) {
                           return contains(name_keys(cell.text), name_key("Test Student"));
                         });
    // Canvas has one or two rows of its own above the students, of which the last has the points.
    const bool is_other = (has_no_id && !has_begun) || is_test || line_text(row) == line_text(head);
    has_begun = has_begun || !is_other;
    if (is_other && has_no_id) points_possible = row;
    if (is_other)
      notes.push_back({Severity::note, row.front().span, in_quotes(line_text(row)) + " is no student", {}});
    return is_other;
  });
}

std::size_t RosterTable::width() const {
  std::size_t widest = head.size();
  for (const TableLine& row : rows) widest = std::max(widest, row.size());
  return widest;
}

std::vector<std::size_t> RosterTable::columns_of(Head kind) const {
  std::vector<std::size_t> columns;
  for (const auto j : up_to(head.size())) {
    if (head_of(head[j].text) == kind) columns.push_back(j);
  }
  return columns;
}

std::size_t RosterTable::column_named(const std::string& name) const {
  if (const auto j =
          position_if(head, [&](const TableCell& cell) { return lower_case(cell.text) == lower_case(name); }))
    return *j;
  if (const auto j =
          position_if(up_to(width()), [&](std::size_t k) { return std::to_string(k + 1) == name; }))
    return *j;
  throw InputError(head.empty() ? Span() : head.front().span,
                   "there is no column " + in_quotes(name) + "; the columns are " + labels());
}

std::string RosterTable::label(std::size_t column) const {
  return cell_at(head, column).empty() ? std::to_string(column + 1) : in_quotes(head[column].text);
}

std::string RosterTable::labels() const {
  return name_list(mapped(up_to(width()), [&](std::size_t j) { return label(j); }), 20);
}

bool RosterTable::is_all(std::size_t column, bool (*test)(std::string_view)) const {
  return !rows.empty() && all_of(rows, [&](const TableLine& row) {
    return !cell_at(row, column).empty() && test(cell_at(row, column));
  });
}

}  // namespace pivotlab
