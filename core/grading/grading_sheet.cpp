#include "core/grading/grading_sheet.hpp"

#include "core/formats/decode.hpp"
#include "core/grading/report.hpp"
#include "core/homework/people.hpp"
#include "core/homework/terms.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/sentences/grading.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

std::optional<Rational> mark_in(std::string cell) {
  std::replace(cell.begin(), cell.end(), ',', '.');
  return Rational::parse(cell);
}

/// Canvas heads an assignment's column "Title (id)".
std::optional<std::string> assignment_title(const std::string& head) {
  const std::size_t open = head.rfind(" (");
  const bool has_id = open != std::string::npos && head.ends_with(')') &&
                      is_whole_number(head.substr(open + 2, head.size() - open - 3));
  return has_id ? std::optional(head.substr(0, open)) : std::nullopt;
}

/// Moodle has the same maximum in every row, just after the grade.
bool precedes_maximum(const RosterTable& table, std::size_t column) {
  const std::string maximum = cell_at(table.rows.front(), column + 1);
  return table.participants && mark_in(maximum) &&
         all_of(table.rows, [&](const TableLine& row) { return cell_at(row, column + 1) == maximum; }) &&
         maximum.find_first_of(".,") != std::string::npos;
}

std::size_t grade_column(const RosterTable& table, const Marks& marks) {
  std::vector<std::size_t> columns = table.columns_of(Head::grade);
  const auto take_all = [&](const auto& test) {
    columns.clear();
    for (const auto j : up_to(table.head.size())) {
      if (test(j)) columns.push_back(j);
    }
  };
  if (table.canvas_ids)
    take_all([&](std::size_t j) { return assignment_title(table.head[j].text).has_value(); });
  if (columns.empty()) take_all([&](std::size_t j) { return precedes_maximum(table, j); });
  if (table.canvas_ids && columns.size() > 1) {
    std::erase_if(columns, [&](std::size_t j) {
      const std::string title = squashed(assignment_title(table.head[j].text).value());
      const auto is_named = [&](const Marks::Paper& paper) {
        return squashed(paper.check.cover.exercise) == title;
      };
      return 2 * static_cast<std::size_t>(
                     std::count_if(marks.papers.begin(), marks.papers.end(), is_named)) <=
             marks.papers.size();
    });
  }
  if (columns.size() == 1) return columns.front();
  throw InputError(
      table.head.empty() ? Span() : table.head.front().span,
      "it is not plain where the marks go: name their column with --grade-column. The columns are " +
          table.labels());
}

std::string maximum_of(const RosterTable& table, std::size_t column) {
  if (table.canvas_ids) return cell_at(table.points_possible, column);
  const bool is_headed = lower_case(cell_at(table.head, column + 1)).find("max") != std::string::npos;
  return is_headed || precedes_maximum(table, column) ? cell_at(table.rows.front(), column + 1) : "";
}

/// Copies a file's own bytes, with places given in its decoded text.
class Splice {
 public:
  Splice(std::string_view bytes, std::string_view text)
      : bytes_(bytes),
        text_(text),
        in_bytes_(bytes.starts_with(byte_order_mark) ? byte_order_mark.size() : 0) {}

  /// From first to last.
  void replace(Span span, const std::string& replacement) {
    result_ += bytes_.substr(copied_, advance_to(span.begin) - copied_);
    result_ += replacement;
    copied_ = advance_to(span.end);
  }
  std::string result() const { return result_ + std::string(bytes_.substr(copied_)); }

 private:
  // Decoding makes one character of each, and of a Windows line end.
  std::size_t advance_to(std::size_t offset) {
    while (in_text_ < offset) {
      next_character(text_, in_text_);
      in_bytes_ += bytes_.substr(in_bytes_).starts_with("\r\n") ? 1U : 0U;
      next_character(bytes_, in_bytes_);
    }
    return in_bytes_;
  }

  std::string_view bytes_;
  std::string_view text_;
  std::size_t in_bytes_;
  std::size_t in_text_ = 0;
  std::size_t copied_ = 0;
  std::string result_;
};

/// Empty if the mark can stand without the lecturer's judgement.
std::string why_no_mark(const Marks& marks, const Marks::Line& line, const std::string& student) {
  const Marks::Paper* paper = marks.counted(line);
  if (paper == nullptr) return tell<s::sheet_no_file>(student);
  if (!paper->check.passes() &&
      any_of(line.papers, [&](std::size_t k) { return !marks.papers[k].check.error.empty(); }))
    return tell<s::sheet_damaged>(student);
  if (paper->has(Flag::owner_unclear) && paper->has(Flag::shared_seed))
    return tell<s::sheet_contested>(student);
  return paper->has(Flag::other_student) ? tell<s::sheet_other_student>(student) : "";
}

/// What the lecturer should know of the column before importing it.
std::vector<std::string> doubts_about(const RosterTable& table, std::size_t column, const Marks& marks) {
  if (table.participants && maximum_of(table, column).empty() && cell_at(table.head, column + 1) == "Scale")
    throw InputError(table.head[column + 1].span,
                     "this assignment is graded on a scale, and PivotLab gives points");
  std::vector<std::string> doubts;
  if (!mark_in(maximum_of(table, column))) doubts.push_back(tell<s::sheet_no_maximum>());
  const auto title = assignment_title(cell_at(table.head, column));
  const std::string exercise = marks.papers.empty() ? "" : marks.papers.front().check.cover.exercise;
  if (title && !exercise.empty() && squashed(*title) != squashed(exercise))
    doubts.push_back(tell<s::sheet_other_title>(in_quotes(*title), in_quotes(exercise)));
  return doubts;
}

}  // namespace

FilledSheet fill_sheet(std::string_view bytes, const Roster& roster, const Marks& marks,
                       const FillOptions& options) {
  const RosterTable& table = roster.table;
  const std::size_t column =
      options.column ? table.column_named(*options.column) : grade_column(table, marks);
  const std::string maximum = maximum_of(table, column);
  const auto most = mark_in(maximum);
  const std::string text = decode(bytes).text;
  FilledSheet sheet{"", doubts_about(table, column, marks)};
  const bool is_wide = bytes.substr(0, 100).find('\0') != std::string_view::npos;
  const std::string recoded = is_wide ? std::string(byte_order_mark) + text : "";
  if (is_wide) sheet.notes.push_back(tell<s::sheet_recoded>());
  Splice splice(is_wide ? recoded : bytes, text);
  std::size_t filled = 0;
  for (const auto i : up_to(marks.lines.size())) {
    const Marks::Paper* paper = marks.counted(marks.lines[i]);
    const std::string student = student_label(marks.lines[i].student);
    if (const std::string why = i < table.rows.size() ? why_no_mark(marks, marks.lines[i], student)
                                                      : tell<s::sheet_no_row>(student);
        !why.empty()) {
      sheet.notes.push_back(why);
      continue;
    }
    if (paper->has(Flag::owner_unclear)) sheet.notes.push_back(tell<s::sheet_unclear>(student));
    const Rational& full = paper->check.terms.scheme.full;
    const bool is_scaled = most && most->sign() > 0 && full.sign() > 0 && *most != full;
    if (const std::string note = tell<s::sheet_scaled>(points_text(full), maximum);
        is_scaled && !contains(sheet.notes, note))
      sheet.notes.insert(sheet.notes.begin(), note);
    std::string mark = points_text(is_scaled ? paper->check.points * *most / full : paper->check.points);
    const TableLine& row = table.rows[i];
    if (const std::string old = cell_at(row, column); !old.empty() && old != "-" && !options.replaces) {
      if (mark_in(old) != mark_in(mark))
        sheet.notes.push_back(tell<s::sheet_has_mark>(student, in_quotes(old), mark));
      continue;
    }
    if (maximum.find(',') != std::string::npos || (!most && table.separator == ';'))
      std::replace(mark.begin(), mark.end(), '.', ',');
    if (mark.find(table.separator) != std::string::npos) mark.insert(0, 1, '"').push_back('"');
    for (std::size_t cells = row.size(); cells <= column; ++cells) mark.insert(mark.begin(), table.separator);
    splice.replace(column < row.size() ? row[column].span : row.back().span.after(), mark);
    ++filled;
  }
  sheet.notes.insert(sheet.notes.begin(), tell<s::sheet_filled>(table.label(column), filled));
  sheet.bytes = splice.result();
  return sheet;
}

}  // namespace pivotlab
