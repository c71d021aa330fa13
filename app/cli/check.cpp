#include <atomic>
#include <future>
#include <iostream>
#include <thread>

#include "app/cli/class_options.hpp"
#include "app/cli/output.hpp"
#include "app/platform/class_files.hpp"
#include "app/platform/files.hpp"
#include "app/platform/hand_ins.hpp"
#include "core/grading/grading_sheet.hpp"
#include "core/grading/report.hpp"
#include "core/teach/sentences/grading.hpp"

namespace pivotlab::cli {
namespace {

struct CheckArguments {
  std::vector<std::string> paths;
  Input problem;
  std::optional<std::string> roster;
  RosterColumns columns;
  std::optional<std::string> gradebook;
  std::optional<std::string> sheet;
  std::optional<std::string> grade_column;
  std::optional<std::string> feedback;
  SchemeOptions scheme;
  ReportOutput output;
};

std::vector<Issued> issued_files(const Input& problem) {
  if (!problem.file) return {};
  if (holds_many_files(*problem.file)) return read_issued(*problem.file);
  return {{utf8_path(native_path(*problem.file).filename()), problem.open().worksheet.value()}};
}

/// Before anything is written, so that a refusal leaves all as it was.
void protect_inputs(const CheckArguments& arguments, const HandIns& files) {
  std::vector<std::string> inputs = arguments.paths;
  append(inputs, mapped(files.worksheets, [](const HandIn& file) { return file.file; }));
  for (const auto& other : {arguments.problem.file, arguments.sheet}) {
    if (other) inputs.push_back(*other);
  }
  for (const auto& target : {arguments.output.output.file, arguments.gradebook}) {
    if (!target || target == "-") continue;
    arguments.output.output.protect(*target);
    for (const std::string& input : inputs) Output{target}.refuse_to_replace(input);
  }
  if (arguments.gradebook && arguments.gradebook == arguments.output.output.file)
    throw UsageError("--gradebook and --output name the same file");
}

/// On every core: without the issued files, each student's problem has to be generated again.
std::vector<Check> check_all(std::vector<HandIn> files, const std::vector<Issued>& issued,
                             const std::optional<Scheme>& scheme) {
  std::vector<Check> checks(files.size());
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t k = next++; k < files.size(); k = next++)
      checks[k] = check_worksheet(std::move(files[k]), issued, scheme);
  };
  const std::size_t workers =
      std::min<std::size_t>({std::thread::hardware_concurrency(), files.size() / 20, 8});
  std::vector<std::future<void>> helpers;
  while (helpers.size() + 1 < workers) helpers.push_back(std::async(std::launch::async, work));
  work();
  for (auto& helper : helpers) helper.get();
  return checks;
}

FilledSheet filled(const RosterFile& sheet, const Marks& marks, const CheckArguments& arguments) {
  try {
    return fill_sheet(sheet.bytes, sheet.roster.value(), marks,
                      {arguments.grade_column, arguments.output.output.force});
  } catch (const InputError& error) {
    throw ReportedError(describe(error.diagnostic, sheet.name, sheet.text));
  }
}

ExitCode run(const CheckArguments& arguments) {
  if (arguments.roster && arguments.sheet)
    throw UsageError("the sheet of --fill is the roster too: leave --roster out");
  if (arguments.sheet == "-") throw UsageError("--fill writes into its sheet, and so needs a file");
  const std::vector<Issued> issued = issued_files(arguments.problem);
  std::optional<RosterFile> list;
  if (const auto& path = arguments.sheet ? arguments.sheet : arguments.roster)
    list.emplace(*path, arguments.columns);
  HandIns files;
  for (const std::string& path : arguments.paths)
    path == "-" ? files.add_bytes(path, read_standard_input()) : files.add(path, arguments.problem.file);
  protect_inputs(arguments, files);

  std::optional<Scheme> scheme;
  const auto terms = issued.empty() ? std::nullopt : issued.front().worksheet.practice;
  if (arguments.scheme.is_given())
    scheme = arguments.scheme.applied_to(terms ? terms->assignment.scheme : Scheme());
  const Marks marks(check_all(std::move(files.worksheets), issued, scheme), files.skipped, issued,
                    list ? list->roster.value().students : std::vector<Student>());
  const auto sheet = arguments.sheet ? std::optional(filled(list.value(), marks, arguments)) : std::nullopt;

  const bool is_one_table = arguments.output.chosen_format() == LogFormat::csv;
  arguments.output.write(check_report(marks, is_one_table), arguments.problem);
  if (is_one_table || arguments.output.output.file) {
    for (const std::string& sentence : left_out(marks)) std::cerr << sentence << '\n';
  }
  if (!terms && (arguments.gradebook || sheet || arguments.feedback))
    std::cerr << "pivotlab-cli: warning: " << tell<sentence::terms_are_claimed>() << '\n';
  if (arguments.gradebook) Output{arguments.gradebook, true}.write(Export::of(gradebook(marks)), {});
  if (arguments.feedback) {
    for (const Marks::Line& line : marks.lines) write_feedback(marks, line, *arguments.feedback);
  }
  if (sheet) {
    write_file(list->name, sheet->bytes);
    for (const std::string& note : sheet->notes) Input{list->name, {}}.note(note);
  }
  return all_of(marks.papers, [](const Marks::Paper& paper) { return paper.check.passes(); }) ? answered
                                                                                              : work_is_wrong;
}

}  // namespace

Command check_command() {
  const auto arguments = std::make_shared<CheckArguments>();
  std::vector<Option> options = {
      list_option("PATH", "PATH", "Worksheets, folders at any depth, and zip files", arguments->paths),
      text_option("--problem", "FILE",
                  "The assigned problem, the assignment with its terms, or a folder of assignments",
                  arguments->problem.file),
      text_option("--roster", "FILE", "The class, so that those who are missing can be named",
                  arguments->roster),
      text_option("--gradebook", "FILE", "Write CSV with a row for each student", arguments->gradebook),
      text_option("--fill", "SHEET", "Put the marks into the sheet that Moodle or Canvas exported",
                  arguments->sheet),
      text_option("--grade-column", "NAME", "The column of that sheet for the marks",
                  arguments->grade_column),
      text_option("--feedback", "FOLDER", "Write each student a page with the first wrong step",
                  arguments->feedback)};
  options.front().required = true;
  append(options, column_options(arguments->columns));
  append(options, arguments->scheme.options());
  append(options, arguments->output.options());
  return {"check", "Replay worksheets and mark each; exit 1 if any is wrong or unfinished",
          "  pivotlab-cli check handed-in --problem week3.pivot --gradebook marks.csv\n"
          "  pivotlab-cli check download.zip --problem week4 --fill grades.csv --feedback week4-feedback",
          std::move(options), [arguments] { return run(*arguments); }};
}

}  // namespace pivotlab::cli
