#include "core/formats/detect.hpp"

#include "core/formats/table/cells.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

bool is_one_of(std::string_view word, std::string_view words) {
  return !word.empty() && words.find("|" + std::string(word) + "|") != std::string_view::npos;
}

bool is_direction(std::string_view word) {
  return is_one_of(word, "|max|min|maximize|minimize|maximise|minimise|maximum|minimum|");
}

/// One line that is not blank, with its start in lower case.
struct Line {
  Span span;
  std::string_view whole;
  std::string start;
  std::string word;  ///< Its leading letters and dots.

  bool holds(std::string_view signs) const { return whole.find_first_of(signs) != std::string_view::npos; }
  bool is_comment() const { return std::string_view("\\!*/#%").find(whole[0]) != std::string_view::npos; }
};

/// Calls `visit` on each line until it gives false.
template <class Visit>
void for_lines(std::string_view text, std::size_t from, Visit visit) {
  while (from < text.size()) {
    Line line{{from, std::min(text.find('\n', from), text.size())}, {}, {}, {}};
    from = line.span.end + 1;
    line.whole = trimmed(line.span.in(text));
    if (line.whole.empty()) continue;
    line.start = line.whole.substr(0, 15);
    for (char& c : line.start) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    line.word = line.start.substr(0, line.start.find_first_not_of("abcdefghijklmnopqrstuvwxyz."));
    if (!visit(line)) return;
  }
}

/// What a text has of the marks of each format.
struct Marks {
  bool rows_heading = false;
  bool columns_heading = false;
  bool direction = false;
  bool direction_alone = false;
  bool direction_with_colon = false;
  bool labelled_objective = false;
  bool subject_to = false;
  bool cplex_section = false;
  bool end = false;
  bool after_end = false;
  bool colon = false;
  bool semicolon_ends_line = false;
  bool backslash_comment = false;
  bool bang_comment = false;
  bool block_comment = false;
  bool follows_direction = false;

  void see(const Line& line) {
    block_comment = block_comment || line.whole.starts_with("/*");
    bang_comment = bang_comment || line.whole.starts_with('!');
    backslash_comment = backslash_comment || line.whole.starts_with("\\ ") || line.whole.starts_with("\\*") ||
                        line.start.starts_with("\\problem");
    semicolon_ends_line =
        semicolon_ends_line || (line.whole.ends_with(';') || (line.holds(";") && line.holds("/")));
    if (line.is_comment() && !line.whole.starts_with("/*")) return;
    rows_heading = rows_heading || line.start == "rows";
    columns_heading = columns_heading || line.start == "columns";
    after_end = after_end || end;
    colon = colon || line.holds(":");
    labelled_objective = labelled_objective || (follows_direction && line.holds(":") && !line.holds("<>="));
    follows_direction = !direction && is_direction(line.start);
    if (!direction && is_direction(line.word)) {
      direction = true;
      direction_alone = follows_direction;
      direction_with_colon = trimmed(std::string_view(line.start).substr(line.word.size())).starts_with(':');
    }
    const std::string tail =
        lower_case(line.whole.substr(line.whole.size() - std::min<std::size_t>(line.whole.size(), 4)));
    subject_to =
        subject_to || is_one_of(line.word, "|st|s.t.|st.|subject|such|") || (direction && tail == " end");
    cplex_section = cplex_section || is_one_of(line.start, "|bounds|general|generals|binary|binaries|");
    end = end || (line.word == "end" && !line.holds(":<>=")) || tail == " end";
  }
};

}  // namespace

Span leading_title(std::string_view text) {
  constexpr std::size_t most_lines = 5;
  Span title;
  std::size_t count = 0;
  for_lines(text, 0, [&](const Line& line) {
    const bool opens_file = is_direction(line.word) || is_one_of(line.word, "|name|rows|objsense|title|");
    if (line.is_comment() || opens_file || line.holds("<>=+;") || ++count > most_lines) return false;
    title = {count == 1 ? line.span.begin : title.begin, line.span.end};
    return true;
  });
  return title;
}

Format detect_format(std::string_view text) {
  Marks has;
  for_lines(text, leading_title(text).end, [&](const Line& line) {
    has.see(line);
    return !has.rows_heading || !has.columns_heading;
  });
  if (has.rows_heading && (has.columns_heading || !has.direction)) return Format::mps;
  if (!has.block_comment && !has.direction_with_colon && table_separator(text)) return Format::csv;
  const bool lacks_direction = !has.direction && text.find("max") == std::string_view::npos &&
                               text.find("min") == std::string_view::npos;
  if (has.semicolon_ends_line && (has.block_comment || has.direction_with_colon || lacks_direction))
    return Format::lp_solve;
  if (!has.direction || !has.subject_to)
    return has.direction_with_colon && table_separator(text) ? Format::csv : Format::text;
  if (has.bang_comment || (has.end && !has.colon && !has.cplex_section && !has.backslash_comment &&
                           (has.after_end || !has.direction_alone)))
    return Format::lindo;
  return has.end || has.backslash_comment ||
                 (has.direction_alone && (has.labelled_objective || has.cplex_section))
             ? Format::cplex
             : Format::text;
}

}  // namespace pivotlab
