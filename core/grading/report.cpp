#include "core/grading/report.hpp"

#include <nlohmann/json.hpp>

#include "core/formats/table/cells.hpp"
#include "core/homework/terms.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/sentences/grading.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;
using Paper = Marks::Paper;
using Line = Marks::Line;

static_assert(s::slip_labels.size() == Spelling<Slip>::words.size());

struct CommonMistake {
  Slip slip;
  std::size_t students = 0;
  std::size_t times = 0;
};

std::vector<CommonMistake> commonest_mistakes(const Marks& marks) {
  constexpr std::size_t most_listed = 5;
  auto tally = mapped(all_values<Slip>(), [](Slip slip) { return CommonMistake{slip}; });
  for (const Line& line : marks.lines) {
    const Paper* paper = marks.counted(line);
    if (paper == nullptr || paper->check.is_assigned == false) continue;
    std::vector<Slip> seen;
    for (const MadeMistake& made : paper->check.mistakes) {
      CommonMistake& common = tally[static_cast<std::size_t>(made.mistake.slip)];
      ++common.times;
      common.students += contains(seen, common.slip) ? 0U : 1U;
      seen.push_back(common.slip);
    }
  }
  std::erase_if(tally, [](const CommonMistake& common) { return common.times == 0; });
  std::stable_sort(tally.begin(), tally.end(), [](const CommonMistake& a, const CommonMistake& b) {
    return std::pair(a.students, a.times) > std::pair(b.students, b.times);
  });
  if (tally.size() > most_listed) tally.erase(tally.begin() + most_listed, tally.end());
  return tally;
}

template <class Heads>
Block text_table(const Heads& heads, std::vector<std::vector<Cell>> lines) {
  lines.insert(lines.begin(), muted_cells(mapped(heads, words)));
  return display(Grid::table(std::vector<GridColumn>(heads.size(), {Align::left}), std::move(lines)));
}

std::vector<std::string> flag_words(const std::vector<Flag>& flags) {
  return mapped(flags, [](Flag flag) { return std::string(spell(flag)); });
}

std::vector<std::string> flag_words(const Paper& paper) {
  return flag_words(mapped(paper.flags, [](const auto& flag) { return flag.first; }));
}

std::string flag_sentences(const Paper& paper) {
  return joined(mapped(paper.flags, [](const auto& flag) { return flag.second; }), " ");
}

std::string first_step(const Check& check) {
  if (check.mistakes.empty()) return "";
  return check.mistakes[0].reply ? spell(check.mistakes[0].kind) : std::to_string(check.mistakes[0].step);
}

Text why_of(const Check& check) {
  return words(check.warning.empty() ? "" : tell<s::remark_warning>(check.warning) + " ") +
         (check.mistakes.empty() ? words(check.error) : check.mistakes[0].mistake.why);
}

Json points_json(const Rational& points) { return Json::parse(points_text(points)); }

Json paper_json(const Marks& marks, std::size_t k) {
  const Paper& paper = marks.papers[k];
  const Check& check = paper.check;
  Json json{{"file", check.hand_in.file}, {"result", check.result()}};
  if (check.error.empty()) {
    const auto& wrong = check.mistakes;
    json.update({{"name", check.cover.name},
                 {"course", check.cover.course},
                 {"exercise", check.cover.exercise},
                 {"seed", check.seed()},
                 {"assigned", check.is_assigned ? Json(*check.is_assigned) : Json()},
                 {"finished", check.is_finished},
                 {"status", spell(check.status)},
                 {"first_wrong_step", wrong.empty() ? Json()
                                                    : Json{{"step", wrong[0].step},
                                                           {"question", spell(wrong[0].kind)},
                                                           {"kind", spell(wrong[0].mistake.slip)},
                                                           {"why", plain_text(wrong[0].mistake.why)}}},
                 {"pivots", check.pivots},
                 {"mistakes", wrong.size()},
                 {"hints", check.hints},
                 {"undos", check.undos}});
  } else {
    json["error"] = check.error;
  }
  if (!check.warning.empty()) json["warning"] = check.warning;
  const Line& line = marks.lines[paper.student];
  json.update({{"points", points_json(check.points)},
               {"out_of", points_json(check.terms.scheme.full)},
               {"flags", flag_words(paper)},
               {"student", {{"seed", line.student.seed}, {"name", line.student.name}}},
               {"counts", line.counted == k}});
  return json;
}

void add_json(const Marks& marks, Report& report) {
  report.add("worksheets",
             Json(mapped(up_to(marks.papers.size()), [&](std::size_t k) { return paper_json(marks, k); })));
  Json missing = Json::array();
  for (const Line& line : marks.lines) {
    if (!line.counted && !line.student.seed.empty()) missing.push_back(line.student.seed);
  }
  report.add("missing", missing);
  report.add("skipped", mapped(marks.skipped, [](const Skipped& one) { return one.file; }));
  report.add(
      "commonest_mistakes", Json(mapped(commonest_mistakes(marks), [](const CommonMistake& common) {
        return Json{{"kind", spell(common.slip)}, {"students", common.students}, {"times", common.times}};
      })));
}

std::string file_names(const std::vector<std::string>& files) {
  return joined(mapped(files, [](const std::string& file) { return file.substr(file.rfind('/') + 1); }),
                ", ");
}

Document closing_remarks(const Marks& marks) {
  Document document;
  for (const std::string& sentence : left_out(marks)) document.push_back(Paragraph{words(sentence)});
  const auto common = commonest_mistakes(marks);
  if (common.empty()) return document;
  document.push_back(Heading{say<s::commonest_mistakes>()});
  document.push_back(text_table(s::mistake_heads, mapped(common, [](const CommonMistake& one) {
                                  return std::vector<Cell>{
                                      words(s::slip_labels.at(static_cast<std::size_t>(one.slip))),
                                      count(one.students), count(one.times)};
                                })));
  return document;
}

/// All that is to be said about a student's files, but for the mistakes.
std::string remarks_on(const Marks& marks, const Line& line) {
  std::vector<std::string> remarks;
  for (const std::size_t k : line.papers) {
    const Paper& paper = marks.papers[k];
    const std::string error = paper.check.error.empty() ? "" : paper.check.error + ". ";
    const std::string remark(trimmed(error + flag_sentences(paper)));
    if (!remark.empty())
      remarks.push_back(tell<s::remark_on>(file_names({paper.check.hand_in.file}), remark));
  }
  if (!line.counted && !line.skipped.empty()) remarks.push_back(tell<s::only_sent>(file_names(line.skipped)));
  return joined(remarks, " ");
}

}  // namespace

std::string student_label(const Student& student) {
  if (student.name.empty()) return student.seed.empty() ? student.file_stem : student.seed;
  return student.seed.empty() ? student.name : tell<s::name_and_seed>(student.name, student.seed);
}

std::vector<std::string> left_out(const Marks& marks) {
  std::vector<std::string> lines;
  for (const Line& line : marks.lines) {
    if (line.counted) continue;
    const std::string student = student_label(line.student);
    lines.push_back(line.skipped.empty() ? tell<s::missing_student>(student)
                                         : tell<s::missing_but_sent>(student, file_names(line.skipped)));
  }
  for (const Skipped& one : marks.skipped) lines.push_back(tell<s::skipped_file>(one.file, one.why));
  return lines;
}

Report check_report(const Marks& marks, bool as_one_table) {
  std::vector<Sentence> heads = {"file",   "name",     "seed",  "result", "assigned",        "finished",
                                 "pivots", "mistakes", "hints", "undos",  "first wrong step"};
  const std::size_t first_columns = heads.size();
  if (as_one_table) heads.emplace_back("why");
  append(heads, {"points", "flags"});
  std::vector<std::vector<Cell>> lines;
  Document remarks;
  const auto yes_no = [](std::optional<bool> fact) { return words(!fact ? "" : *fact ? "yes" : "no"); };
  for (const Paper& paper : marks.papers) {
    const Check& check = paper.check;
    const std::string& name =
        check.cover.name.empty() ? marks.lines[paper.student].student.name : check.cover.name;
    auto& line = lines.emplace_back(std::vector<Cell>{words(check.hand_in.file), words(name),
                                                      words(check.seed()), words(check.result())});
    if (check.error.empty()) {
      append(line, {yes_no(check.is_assigned), yes_no(check.is_finished), count(check.pivots),
                    count(check.mistakes.size()), count(check.hints), count(check.undos),
                    words(first_step(check))});
    }
    line.resize(first_columns);
    if (as_one_table) line.emplace_back(why_of(check));
    append(line, {words(points_text(check.points)), words(joined(flag_words(paper), " "))});
    for (const Text& remark : {why_of(check), words(flag_sentences(paper))}) {
      if (!remark.empty()) remarks.push_back(Paragraph{say<s::remark_on>(words(check.hand_in.file), remark)});
    }
  }
  Report report{{text_table(heads, std::move(lines))}, {}};
  if (!as_one_table) append(report.document, std::move(remarks));
  if (!as_one_table) append(report.document, closing_remarks(marks));
  add_json(marks, report);
  return report;
}

Document class_table(const Marks& marks) {
  std::vector<std::vector<Cell>> lines;
  Document remarks;
  std::size_t passed = 0;
  std::size_t missing = 0;
  std::size_t flagged = 0;
  for (const Line& line : marks.lines) {
    const Paper* paper = marks.counted(line);
    const std::string flags = joined(flag_words(marks.flags(line)), ", ");
    auto& cells = lines.emplace_back(std::vector<Cell>{
        words(abridged(line.student.seed.empty() ? student_label(line.student) : line.student.name, 30)),
        words(abridged(line.student.seed, 20))});
    if (paper == nullptr) {
      cells.emplace_back(words("missing"), Mark::muted);
      ++missing;
      continue;
    }
    const Check& check = paper->check;
    append(cells, {{words(check.result()), check.passes() ? Mark::none : Mark::trouble},
                   words(points_text(check.points)),
                   check.error.empty() ? count(check.mistakes.size()) : Text(),
                   words(first_step(check)),
                   {words(flags), Mark::leaving}});
    for (Cell& cell : cells) cell.link = line.counted;
    passed += check.passes() ? 1U : 0U;
    flagged += flags.empty() ? 0U : 1U;
    if (const std::string remark = remarks_on(marks, line); !remark.empty())
      remarks.push_back(Paragraph{say<s::remark_on>(words(student_label(line.student)), words(remark))});
  }
  Document document{Paragraph{say<s::class_counts>(count(marks.lines.size()), count(passed), count(missing),
                                                   count(flagged))},
                    text_table(s::class_heads, std::move(lines))};
  append(document, std::move(remarks));
  append(document, closing_remarks(marks));
  return document;
}

std::string gradebook(const Marks& marks) {
  std::string text = std::string(byte_order_mark) +
                     "seed,name,result,points,out of,mistakes,hints,first wrong step,flags,file,remarks\n";
  // The numbers stay numbers, and all else is protected from a spreadsheet's guesses.
  const auto as_text = [](const std::string& cell) { return for_spreadsheet(csv_text(cell)); };
  for (const Line& line : marks.lines) {
    std::vector<std::string> cells{as_text(line.student.seed), as_text(line.student.name), "missing"};
    cells.resize(10);
    if (const Paper* paper = marks.counted(line)) {
      const Check& check = paper->check;
      const auto if_read = [&](const std::string& cell) { return check.error.empty() ? cell : ""; };
      cells.resize(2);
      append(cells,
             {check.result(), if_read(points_text(check.points)), points_text(check.terms.scheme.full),
              if_read(std::to_string(check.mistakes.size())), if_read(std::to_string(check.hints)),
              first_step(check), joined(flag_words(marks.flags(line)), " "), as_text(check.hand_in.file)});
    }
    text += joined(cells, ",") + "," + csv_text(remarks_on(marks, line)) + "\n";
  }
  return text;
}

}  // namespace pivotlab
