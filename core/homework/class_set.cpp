#include "core/homework/class_set.hpp"

#include "core/formats/table/cells.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {

std::vector<Student> read_class_list(std::string_view text) {
  const auto mark = text.find_first_of("\t;");
  const char separator = mark == std::string_view::npos ? ',' : text[mark];
  std::vector<Student> students;
  std::set<std::string> seeds;
  std::set<std::string> stems;
  for (std::size_t at = 0; at < text.size();) {
    const TableLine line = next_record(text, at, separator);
    if (line.empty()) continue;
    static constexpr std::array headings = {"seed",   "seeds",   "id",         "name",
                                            "number", "student", "student id", "student number"};
    if (students.empty() && contains(headings, lower_case(line[0].text))) continue;
    if (line[0].text.empty()) throw InputError(line[0].span, "expected a seed at the start of this line");
    if (!seeds.insert(line[0].text).second)
      throw InputError(line[0].span, "the seed " + in_quotes(line[0].text) + " is listed twice");
    std::string stem;
    for (const char32_t c : characters(abridged(line[0].text, 60)))
      stem += is_letter(c) || is_digit(c) ? to_utf8(c) : "_";
    while (!stems.insert(lower_case(stem)).second) stem += '_';
    students.push_back({line[0].text,
                        joined(mapped(TableLine(line.begin() + 1, line.end()),
                                      [](const TableCell& cell) { return cell.text; }),
                               ", "),
                        stem});
  }
  if (students.empty()) throw InputError({}, "the list holds no seeds");
  return students;
}

Worksheet answer_key(const Worksheet& exercise) {
  Worksheet key = exercise.afresh(exercise.settings);
  key.run();
  return key;
}

}  // namespace pivotlab
