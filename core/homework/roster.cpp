#include "core/homework/roster.hpp"

#include <set>

#include "core/homework/people.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

/// Where a roster has what.
struct Columns {
  std::size_t seed = 0;
  std::optional<std::size_t> spare_seed{};  ///< For a student who has none.
  std::vector<std::size_t> name{};
  bool is_chosen = false;  ///< By the user, who then knows what the column holds.
};

std::optional<std::size_t> system_column(const RosterTable& table) {
  return table.canvas_ids ? table.canvas_ids : table.participants;
}

std::optional<std::size_t> email_column(const RosterTable& table) {
  const auto headed = table.columns_of(Head::email);
  if (!headed.empty()) return headed.front();
  return position_if(up_to(table.width()), [&](std::size_t j) { return table.is_all(j, is_email); });
}

/// First name, last name, ID number and address, under heads in a language that is not known.
bool is_foreign_moodle_list(const RosterTable& table) {
  const auto has_digit = [](const TableLine& row) {
    return (cell_at(row, 0) + cell_at(row, 1)).find_first_of("0123456789") != std::string::npos;
  };
  return email_column(table) == 3 && table.head.size() <= 5 && table.columns_of(Head::id).empty() &&
         head_of(cell_at(table.head, 2)) == Head::unknown && !any_of(table.rows, has_digit) &&
         all_of(table.rows,
                [](const TableLine& row) { return cell_at(row, 2).empty() || is_id(cell_at(row, 2)); });
}

[[noreturn]] void ask_for_seed_column(const RosterTable& table, const std::string& doubt) {
  throw UnclearSeeds(
      (table.head.empty() ? table.rows.front() : table.head).front().span,
      doubt + ": name the column of the seeds with --seed-column. The columns are " + table.labels());
}

std::size_t seed_column_of_list(const RosterTable& table) {
  const auto has_numbers = [&](std::size_t j) {
    return all_of(up_to(table.rows.size() - 1),
                  [&](std::size_t i) { return is_id(cell_at(table.rows[i + 1], j)); });
  };
  const auto others =
      position_if(up_to(table.width()), [&](std::size_t j) { return j > 0 && table.is_all(j, is_id); });
  if (others && !table.is_all(0, is_id))
    ask_for_seed_column(table,
                        formatted("there are no heads, and the numbers stand in column {}", *others + 1));
  const bool has_odd_first_line = table.rows.size() > 2 && any_of(up_to(table.width()), [&](std::size_t j) {
                                    return has_numbers(j) && !is_id(cell_at(table.rows[0], j));
                                  });
  if (table.width() > 1 && has_odd_first_line) {
    throw UnclearSeeds(
        table.rows[0][0].span,
        "this line is unlike the others. If it holds heads, name the one of the seeds with --seed-column; "
        "if it is a student's, give the column's number there; if it is a title, take it away");
  }
  return 0;
}

std::size_t seed_column(const RosterTable& table) {
  if (table.head.empty()) return seed_column_of_list(table);
  if (const auto own = system_column(table)) return *own;
  if (is_foreign_moodle_list(table)) return 2;
  const auto numbers = position_if(up_to(table.head.size()), [&](std::size_t j) {
    return head_of(table.head[j].text) == Head::unknown && table.is_all(j, is_id);
  });
  for (const Head kind : {Head::seed, Head::id, Head::count, Head::login, Head::email}) {
    const auto columns = table.columns_of(kind);
    if (columns.empty()) continue;
    // "No." may only count the rows, beside the real numbers under a head that is not known.
    const bool has_rival = kind == Head::count && numbers;
    if (columns.size() > 1 || has_rival)
      ask_for_seed_column(table, "both " + table.label(columns[0]) + " and " +
                                     table.label(has_rival ? *numbers : columns[1]) + " could be the seeds");
    return columns.front();
  }
  // Under a lone "name" or "student", the names are the seeds.
  if (table.width() > 1) ask_for_seed_column(table, "no head says where the students' numbers are");
  return 0;
}

std::vector<std::size_t> name_columns(const RosterTable& table, std::size_t seed) {
  const auto first = table.columns_of(Head::first_name);
  const auto last = table.columns_of(Head::last_name);
  const auto full = table.columns_of(Head::full_name);

  if (!first.empty() && !last.empty()) return {first[0], last[0]};
  // Beside "Vorname", "Name" is the last name.
  if (!first.empty() && !full.empty()) return {first[0], full[0]};
  for (const auto* columns : {&full, &last, &first}) {
    if (!columns->empty() && (columns->front() != seed || table.width() > 1)) return {columns->front()};
  }
  if (!table.head.empty() && is_foreign_moodle_list(table)) return {0, 1};
  const std::size_t other = seed == 0 ? 1 : 0;
  const bool is_plain = table.head.empty() || table.width() == 2 || system_column(table);
  return is_plain && other < table.width() && (table.head.empty() || other != email_column(table))
             ? std::vector{other}
             : std::vector<std::size_t>();
}

Columns columns_for(const RosterTable& table, const RosterColumns& chosen) {
  Columns columns{chosen.seed ? table.column_named(*chosen.seed) : seed_column(table)};
  columns.name =
      chosen.name ? std::vector{table.column_named(*chosen.name)} : name_columns(table, columns.seed);
  if (!chosen.seed && !table.head.empty()) columns.spare_seed = email_column(table);
  columns.is_chosen = chosen.seed.has_value();

  return columns;
}

/// A name in the last column runs to the end of its line, commas and all.
std::string name_in(const RosterTable& table, const TableLine& row, const Columns& columns) {
  auto parts = mapped(columns.name, [&](std::size_t j) { return cell_at(row, j); });
  const std::size_t end = table.head.empty() ? 2 : table.head.size();
  const bool runs_on = columns.name == std::vector{end - 1} && columns.seed < end;
  for (std::size_t j = end; j < row.size(); ++j) {
    if (runs_on) parts.push_back(row[j].text);
    if (!runs_on && !table.head.empty() && !row[j].text.empty())
      throw InputError(
          row[j].span,
          "this line has more cells than there are heads: put a name with a comma in quotation marks");
  }
  std::erase(parts, "");
  return joined(parts, runs_on ? ", " : " ");
}

/// "20417" for a spreadsheet's "20417.0" or "20,417".
std::string plain_number(const std::string& text) {
  std::string digits = without_zero_decimals(text);
  for (std::size_t after = 3;
       digits.size() > after + 1 && contains(std::string_view("., "), digits[digits.size() - after - 1]);
       after += 3)
    digits.erase(digits.size() - after - 1, 1);
  return is_whole_number(digits) ? digits : text;
}

bool has_lost_digits(const std::string& seed) {
  const std::size_t at = lower_case(seed).find("e+");
  return at != std::string::npos && at > 0 && is_id(seed.substr(0, at)) &&
         is_whole_number(seed.substr(at + 2));
}

std::string seed_in(Roster& roster, const TableLine& row, const Columns& columns, bool holds_numbers) {
  const RosterTable& table = roster.table;
  const Span span = columns.seed < row.size() ? row[columns.seed].span : row.back().span.after();
  std::string seed =
      table.head.empty() && columns.seed < row.size() ? row[columns.seed].text : cell_at(row, columns.seed);
  if (seed.empty() && columns.spare_seed && !cell_at(row, *columns.spare_seed).empty()) {
    roster.notes.push_back({Severity::note,
                            span,
                            table.label(columns.seed) + " is empty here, so the seed is " +
                                in_quotes(cell_at(row, *columns.spare_seed)),
                            {}});
    return cell_at(row, *columns.spare_seed);
  }
  if (seed.empty())
    throw InputError(span, "expected a seed in column " + table.label(columns.seed) + " of this line");
  if (has_lost_digits(seed))
    throw InputError(span,
                     "a spreadsheet has cut this number short: format its column as text, and save it again");
  const auto doubt = [&](const std::string& what) {
    if (!table.head.empty() && !columns.is_chosen)
      throw InputError(
          span,
          in_quotes(seed) + what +
              ": if this line is no student's, take it away; if it is, name the column with --seed-column");
    roster.notes.push_back(
        {Severity::warning, span, in_quotes(seed) + what + ", and is taken for a seed as it stands", {}});
    return seed;
  };
  if (table.participants == columns.seed)
    return participant_number(seed).empty() ? doubt(" is no participant") : participant_number(seed);
  if (squashed(seed).empty()) return doubt(" has no letter and no digit");
  const auto has_digit = [](const TableLine& line) {
    return line[0].text.find_first_of("0123456789") != std::string::npos;
  };
  if (table.head.empty() && table.rows.size() > 2 && &row == &table.rows.front() && !has_digit(row) &&
      std::all_of(table.rows.begin() + 1, table.rows.end(), has_digit))
    return doubt(" may be a head");
  // Among other seeds, "1.0" may be meant as it stands.
  if (!holds_numbers) return seed.size() > 5 ? without_zero_decimals(seed) : seed;
  std::string number = plain_number(seed);
  if (!is_whole_number(number)) return is_id(seed) ? seed : doubt(" stands among numbers");
  if (number == without_zero_decimals(seed)) return number;
  if (table.head.empty()) return doubt(" has its digits in groups");
  roster.notes.push_back({Severity::note, span, in_quotes(seed) + " is read as " + number, {}});
  return number;
}

/// Whether most seeds are whole numbers, and none is a decimal fraction.
bool holds_whole_numbers(const RosterTable& table, std::size_t column) {
  std::size_t numbers = 0;
  for (const TableLine& row : table.rows) {
    const std::string seed = plain_number(cell_at(row, column));
    if (!is_whole_number(seed) && !seed.empty() &&
        seed.find_first_not_of("0123456789.,") == std::string::npos)
      return false;
    numbers += is_whole_number(seed) ? 1U : 0U;
  }
  return 2 * numbers > table.rows.size();
}

std::string account_of(const Roster& roster, const Columns& columns) {
  const RosterTable& table = roster.table;
  const Student& first = roster.students.front();
  const std::string names =
      joined(mapped(columns.name, [&](std::size_t j) { return table.label(j); }), " and ");
  return formatted("{} {}, with seeds from column {} and {}. The first is {}{}", roster.students.size(),
                   roster.students.size() == 1 ? "student" : "students", table.label(columns.seed),
                   names.empty() ? "no names" : "names from " + names, in_quotes(first.seed),
                   first.name.empty() ? "" : ", " + in_quotes(first.name));
}

}  // namespace

Decoded decode_roster(std::string_view bytes) {
  Decoded decoded = decode(bytes);
  if (decoded.notes.empty()) return decoded;
  // No Western name has three accented letters in a row.
  std::size_t run = 0;
  for (const char32_t c : characters(decoded.text)) {
    run = c < 0x80 ? 0 : run + 1;
    if (run > 2)
      throw InputError({},
                       "the file is neither UTF-8 nor Windows-1252, so its names cannot be read: save it as "
                       "\"CSV UTF-8\"");
  }
  decoded.notes.front().severity = Severity::warning;
  decoded.notes.front().message += ". If the names look wrong, save it as \"CSV UTF-8\"";
  return decoded;
}

Roster read_roster(std::string_view text, const RosterColumns& chosen) {
  Roster roster{RosterTable(text, chosen.seed), {}, {}, {}};
  const RosterTable& table = roster.table;
  if (table.rows.empty()) throw InputError({}, "the list holds no seeds");
  roster.notes = table.notes;
  const Columns columns = columns_for(table, chosen);
  const bool holds_numbers = holds_whole_numbers(table, columns.seed);
  std::vector<std::size_t> key_columns;
  for (const Head kind : {Head::seed, Head::id, Head::login}) append(key_columns, table.columns_of(kind));
  if (const auto email = email_column(table)) key_columns.push_back(*email);
  std::set<std::string> seeds;
  std::set<std::string> stems;
  for (const TableLine& row : table.rows) {
    const std::string name = name_in(table, row, columns);
    Student student{seed_in(roster, row, columns, holds_numbers), name};
    if (!seeds.insert(student.seed).second)
      throw InputError(row.front().span, "the seed " + in_quotes(student.seed) + " is listed twice");
    student.file_stem = safe_stem(student.seed);
    while (!stems.insert(lower_case(student.file_stem)).second) student.file_stem += '_';
    if (table.canvas_ids) student.system_id = plain_number(cell_at(row, *table.canvas_ids));
    if (table.participants) student.system_id = participant_number(cell_at(row, *table.participants));
    student.keys = mapped(key_columns, [&](std::size_t j) { return without_zero_decimals(cell_at(row, j)); });
    std::erase(student.keys, "");
    roster.students.push_back(std::move(student));
  }
  if (const auto at = position_if(
          table.rows, [&](const TableLine& row) { return table.head.empty() && !cell_at(row, 2).empty(); });
      at && !chosen.name)
    roster.notes.push_back(
        {Severity::warning,
         table.rows[*at][2].span,
         "there are no heads, so the name runs on to the end of the line; --name-column 2 stops it",
         {}});
  roster.understood = account_of(roster, columns);
  return roster;
}

bool looks_like_roster(std::string_view text) {
  const auto is_entry = [](const TableLine& row) {
    return !row[0].text.empty() &&
           all_of(row,
                  [](const TableCell& cell) {
                    return all_of(characters(cell.text), [](char32_t c) {
                      return c > 0x7F ? c < 0x2030 || c > 0x2BFF
                                      : is_letter(c) || is_digit(c) ||
                                            contains(std::u32string_view(U" .,'@_-"), c);
                    });
                  }) &&
           (row.size() > 1 || row[0].text.find(' ') == std::string::npos ||
            row[0].text.find_first_of("0123456789") == std::string::npos);
  };
  try {
    const RosterTable table(text, {});
    const auto has = [&](const char* word) {
      return any_of(table.head, [&](const TableCell& cell) { return cell.text == word; });
    };
    if (table.rows.empty() || (has("result") && has("mistakes"))) return false;
    if (table.head.empty()) return all_of(table.rows, is_entry);
    return is_entry(table.rows.front()) || system_column(table) || email_column(table) ||
           !table.columns_of(Head::id).empty();
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace pivotlab
