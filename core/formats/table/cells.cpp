#include "core/formats/table/cells.hpp"

#include "core/formats/limits.hpp"
#include "core/formats/text/characters.hpp"
#include "core/formats/text/keywords.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

constexpr std::size_t longest_cell = 3 * Rational::digit_limit;
/// Beyond the variables: labels, relation, right-hand side and notes.
constexpr std::size_t spare_columns = 20;

std::string tidied(std::string_view raw) {
  std::string text;
  for (const char32_t c : characters(raw)) {
    const char32_t plain = subscript_value(c).value_or(plain_character(c));
    text += plain == '\n' ? " " : to_utf8(plain);
  }
  text = trimmed(text);
  // What `for_spreadsheet` writes, and Markdown's bold text and formulas.
  for (const auto& [before, after] : {std::pair("=\"", "\""), {"**", "**"}, {"$", "$"}}) {
    const std::size_t open = std::string_view(before).size();
    const std::size_t close = std::string_view(after).size();
    if (text.size() > open + close && text.starts_with(before) && text.ends_with(after))
      text = text.substr(open, text.size() - open - close);
  }
  return text;
}

std::string quoted_field(const std::string& text) {
  std::string quoted = "\"";
  for (const char c : text) quoted += c == '"' ? "\"\"" : std::string(1, c);
  return quoted + '"';
}

/// Whether a spreadsheet, in some language, would show the text as something else. Small integers are safe.
bool is_converted(std::string_view text) {
  constexpr std::size_t most_digits = 11;
  constexpr std::size_t longest = 40;
  const std::string lower = lower_case(text);
  if (lower == "true" || lower == "false") return true;
  if (text.size() > 255 || text.find_first_of("0123456789") == std::string_view::npos ||
      text.find('"') != std::string_view::npos)
    return false;
  const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
  if (digits.find_first_not_of("0123456789") == std::string_view::npos)
    return digits.size() > most_digits || (digits.size() > 1 && digits[0] == '0');
  const bool has_month = text.size() < longest &&
                         std::string_view(" jan feb mar apr may mai jun jul aug sep oct okt nov dec dez ")
                                 .find(" " + lower.substr(0, 3) + " ") != std::string_view::npos;
  return has_month || (!is_letter(characters(text.substr(0, 4)).front()) && text[0] != '\'');
}

bool is_row_of_numbers(const TableLine& line) {
  std::size_t numbers = 0;
  std::size_t others = 0;
  bool has_relation = false;
  bool has_sense = false;
  for (const TableCell& cell : line) {
    if (cell.is_number()) {
      ++numbers;
    } else if (cell.relation()) {
      has_relation = true;
    } else if (!cell.text.empty()) {
      has_sense = has_sense || cell.sense();
      others += cell.text.find_first_of("+<>=") == std::string::npos || cell.text.starts_with('\'')
                    ? 1
                    : line.size();
    }
  }
  return others <= 2 && ((has_sense && numbers >= 1) || (has_relation && numbers >= 2));
}

}  // namespace

std::string TableCell::amount() const {
  if (text.find_first_not_of("0123456789.-") == std::string::npos) return text;
  std::string plain;
  for (const char32_t c : characters(text))
    plain += contains(std::u32string_view(U"$€£¥₹₽"), c) ? "" : to_utf8(c);
  if (plain.size() == text.size()) return text;
  plain = trimmed(plain);
  if (plain == "-") return "0";
  if (plain.starts_with('(') && plain.ends_with(')')) plain = "-" + plain.substr(1, plain.size() - 2);
  return plain.starts_with('-') ? "-" + std::string(trimmed(plain.substr(1))) : plain;
}

bool TableCell::is_number() const {
  std::string digits = amount();
  if (digits.ends_with('%')) digits.pop_back();
  if (digits.empty() || digits.find_first_of("eE") <= digits.find_first_of("0123456789")) return false;
  return digits.find_first_not_of("0123456789.,/ eE+-") == std::string::npos;
}

std::optional<Relation> TableCell::relation() const {
  const std::string sign = text.size() > 5 ? "" : name();
  if (sign == "\\le" || sign == "\\leq") return Relation::at_most;
  if (sign == "\\ge" || sign == "\\geq") return Relation::at_least;
  if (sign == "<=" || sign == "=<" || sign == "<" || sign == "≤") return Relation::at_most;
  if (sign == ">=" || sign == "=>" || sign == ">" || sign == "≥") return Relation::at_least;
  return sign == "=" || sign == "==" ? std::optional(Relation::equal) : std::nullopt;
}

std::optional<Sense> TableCell::sense() const {
  if (text.size() > name_limit || text.starts_with('\'') || text.find('{') != std::string::npos ||
      text.find("\\\\") != std::string::npos)
    return std::nullopt;
  for (Tokens tokens(text); !tokens.at(TokenKind::end); tokens.take()) {
    const auto keyword = keyword_at(tokens);
    if (keyword == Keyword::maximise) return Sense::maximise;
    if (keyword == Keyword::minimise) return Sense::minimise;
  }
  return std::nullopt;
}

TableLine whole_record(std::string_view text, std::size_t& at, char separator) {
  TableLine line;
  for (bool goes_on = true; goes_on; goes_on = at < text.size() && text[at] == separator, ++at) {
    while (at < text.size() && text[at] == ' ') ++at;
    const std::size_t begin = at;
    std::string raw;
    const bool is_quoted = at < text.size() && text[at] == '"';
    for (bool in_quotes = is_quoted;
         at < text.size() && (in_quotes || (text[at] != separator && text[at] != '\n')); ++at) {
      if (raw.size() > longest_cell)
        refuse_past_limit({begin, at}, Rational::digit_limit, "digits in a number");
      if (is_quoted && at == begin) continue;
      if (in_quotes && text[at] == '"' && text.substr(at, 2) != "\"\"") {
        in_quotes = false;
        continue;
      }
      if (in_quotes && text[at] == '"') ++at;
      raw += text[at];
      if (in_quotes && at + 1 == text.size())
        throw InputError({begin, begin + 1}, "this quotation mark is never closed");
    }
    TableCell cell{raw.empty() ? "" : tidied(raw), {begin, at}};
    const bool is_past_limit = line.size() >= variable_limit + spare_columns;
    if (is_past_limit && !cell.text.empty()) refuse_past_limit(cell.span, variable_limit, "variables");
    if (!is_past_limit) line.push_back(std::move(cell));
  }
  return line;
}

TableLine next_record(std::string_view text, std::size_t& at, char separator) {
  TableLine line = whole_record(text, at, separator);
  while (!line.empty() && line.back().text.empty()) line.pop_back();
  return line;
}

// Only the first lines are looked at, and only the start of a long one.
std::optional<char> table_separator(std::string_view text) {
  constexpr std::size_t lines_tried = 60;
  constexpr std::size_t sample_size = 2000;
  std::size_t from = 0;
  for (std::size_t tried = 0; tried < lines_tried && from < text.size();) {
    const std::size_t to = std::min(text.find('\n', from), text.size());
    const std::string_view sample = text.substr(from, std::min(to - from, sample_size));
    from = to + 1;
    if (sample.find_first_not_of(" \t;,|\"") == std::string_view::npos) continue;
    ++tried;
    for (const char separator : {'\t', ';', ',', '|'}) {
      std::size_t at = 0;
      if (sample.find(separator) == std::string_view::npos) continue;
      try {
        if (is_row_of_numbers(next_record(sample, at, separator))) return separator;
      } catch (const InputError&) {
        continue;
      }
    }
  }
  return std::nullopt;
}

std::string csv_text(const std::string& text) {
  const bool is_formula =
      !text.empty() && std::string_view("=+-@'\t\r").find(text[0]) != std::string_view::npos;
  std::string guarded = (is_formula ? "'" : "") + text;
  return guarded.find_first_of(",;\"\n\r\t") == std::string::npos ? guarded : quoted_field(guarded);
}

std::string for_spreadsheet(std::string_view lines) {
  std::string result;
  for (std::size_t at = 0; at < lines.size();) {
    std::size_t end = at;
    for (bool in_quotes = false;
         end < lines.size() && (in_quotes || (lines[end] != ',' && lines[end] != '\n')); ++end)
      in_quotes = in_quotes != (lines[end] == '"');
    const std::string_view field = lines.substr(at, end - at);
    const std::string_view text = field.starts_with('"') ? field.substr(1, field.size() - 2) : field;
    result += is_converted(text) ? quoted_field("=\"" + std::string(text) + '"') : std::string(field);
    result += lines.substr(end, 1);
    at = end + 1;
  }
  return result;
}

}  // namespace pivotlab
