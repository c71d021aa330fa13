#include "app/cli/output.hpp"

#include <cstring>
#include <iostream>

#include "app/cli/progress.hpp"
#include "app/platform/files.hpp"
#include "app/platform/pdf.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab::cli {
namespace {

void tell_warnings(const Export& result) {
  for (const std::string& warning : result.warnings())
    std::cerr << "pivotlab-cli: warning: " << warning << '\n';
}

}  // namespace

Option SpreadsheetOption::option() {
  return flag("--spreadsheet", "Write CSV that a spreadsheet shows as it stands: 1/3 does not become a date",
              is_given);
}

Export SpreadsheetOption::applied_to(Export result, bool is_csv) const {
  if (is_given && !is_csv) throw UsageError("--spreadsheet is for CSV alone");
  return is_given ? for_spreadsheet(std::move(result)) : result;
}

std::vector<Option> Output::options() {
  return {text_option("--output,-o", "FILE", "Write here instead of to standard output", file),
          flag("--force", "Write even over a worksheet that holds answers, or over a roster", force)};
}

void Output::protect(const std::string& path) const {
  force ? protect_unreadable_worksheet(path) : protect_work(path, "choose another name, or give --force");
}

void Output::refuse_to_replace(const std::string& input) const {
  std::error_code ignored;
  if (file && std::filesystem::equivalent(native_path(input), native_path(*file), ignored)) {
    throw UsageError(*file + " is an input file, which would be lost: choose another name");
  }
}

std::vector<Option> CoverOptions::options() {
  return {text_option("--name", "TEXT", "Whose work it is", name),
          text_option("--course", "TEXT", "The course", course),
          text_option("--exercise", "TEXT", "The exercise", exercise)};
}

void CoverOptions::apply(Cover& cover) const {
  cover = {name.value_or(cover.name), course.value_or(cover.course), exercise.value_or(cover.exercise)};
}

void Output::write(const Export& result, const Input& input, bool is_worksheet) const {
  if (!file || file == "-") {
    for (const auto k : up_to(result.parts)) {
      const std::string part = result.part(k);
      if (std::fwrite(part.data(), 1, part.size(), stdout) != part.size()) break;
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
      throw FileError(std::string("cannot write the output: ") + std::strerror(errno));
    return tell_warnings(result);
  }
  if (input.file && !is_worksheet) refuse_to_replace(*input.file);
  const std::string extension = lower_case(utf8_path(native_path(*file).extension()));
  const auto refuse_extension = [&] {
    throw UsageError("--output: what is written here is not a " + extension +
                     " file (see --format in --help)");
  };
  if (contains(std::array{".png", ".jpg", ".jpeg", ".doc", ".docx", ".odt", ".xls", ".xlsx", ".pptx"},
               extension))
    refuse_extension();
  bool must_begin_pdf = extension == ".pdf";
  protect(*file);
  AtomicFile target(*file);
  ProgressLine progress("Parts written");
  for (const auto k : up_to(result.parts)) {
    const std::string part = result.part(k);
    if (must_begin_pdf && !part.empty() && !part.starts_with("%PDF")) refuse_extension();
    must_begin_pdf = must_begin_pdf && part.empty();
    target.write(part);
    progress.show(k + 1, result.parts);
  }
  target.commit();
  tell_warnings(result);
}

std::vector<Option> ReportOutput::options(bool has_worksheet) {
  auto words = spellings<LogFormat>();
  if (!has_worksheet) std::erase(words, spell(LogFormat::worksheet));
  std::vector<Option> all = {
      choice_option("--format", "Text, unless the name given to --output says otherwise", words,
                    [this](const std::string& word) { format = spelled<LogFormat>(word); })};
  append(all, output.options());
  append(all, {flag("--decimals", "Show decimals in place of fractions (not in JSON)", decimals),
               spreadsheet.option()});
  return all;
}

void ReportOutput::write(Report report, const Input& input) const {
  if (chosen_format() == LogFormat::worksheet)
    throw UsageError("this command takes no pivots, so it has no worksheet to write");
  output.write(
      spreadsheet.applied_to(export_report(std::move(report), chosen_format(), {decimals}, any_writer),
                             chosen_format() == LogFormat::csv),
      input);
}

std::vector<Option> LogOutput::options() {
  Option matrix = choice_option(
      "--matrix", "Add a view of the matrix form to each step", spellings<MatrixView>(),
      [this](const std::string& word) { log.matrices.push_back(spelled<MatrixView>(word).value()); });
  matrix.repeats = true;
  std::vector<Option> all = to.options(true);
  append(all, {flag("--summary", "Leave the steps out", summary),
               flag("--no-dual", "Leave the dual dictionaries out", no_dual),
               flag("--algebra", "Show each pivot's substitutions or row operations", log.algebra),
               flag("--figure", "Add the picture, in the formats that can hold one", log.figure),
               flag("--blank", "Leave the dictionaries empty, as an exercise sheet", log.blank),
               flag("--key", "Print an exercise with its worked solution", log.key),
               flag("--fragment", "LaTeX and Beamer without the preamble", log.fragment), matrix,
               flag("--pairs", "Add the complementary pairs to each step", log.pairs),
               choice_option("--notation", "The book to follow", style),
               choice_option("--layout", "In place of the notation's own", layout),
               choice_option("--objective-row", "In place of the notation's own", objective_row),
               text_option("--objective-letter", "NAME", "What to call the objective", objective_letter),
               flag("--sort-rows", "Order the rows by subscript", sort_rows),
               flag("--sort-columns", "Order the columns by subscript", sort_columns),
               flag("--mark-inverse", "Mark the inverse of the basis in tableaus", mark_inverse)});
  append(all, cover.options());
  return all;
}

void LogOutput::apply(Worksheet& worksheet) const {
  cover.apply(worksheet.cover);
  Notation& notation = worksheet.settings.notation;
  if (style) notation.change_style(*style);
  if (layout) notation.layout = layout;
  if (objective_row) notation.objective_row = objective_row;
  notation.objective_letter = objective_letter.value_or(notation.objective_letter);
  notation.sort_rows = notation.sort_rows || sort_rows;
  notation.sort_columns = notation.sort_columns || sort_columns;
  notation.mark_inverse = notation.mark_inverse || mark_inverse;
  notation.numbers.decimals = notation.numbers.decimals || to.decimals;
}

LogFormat ReportOutput::chosen_format() const {
  return format ? *format : format_of_file_name(output.file.value_or("")).value_or(LogFormat::text);
}

void LogOutput::write(const Worksheet& worksheet, const Input& input) const {
  if (log.blank && (to.chosen_format() == LogFormat::json || to.chosen_format() == LogFormat::worksheet))
    throw UsageError("--blank needs a format that is printed, and not json or worksheet");
  LogOptions chosen = log;
  chosen.steps = log.steps && !summary;
  chosen.dual = !no_dual;
  to.output.write(to.spreadsheet.applied_to(export_log(worksheet, chosen, to.chosen_format(), any_writer),
                                            to.chosen_format() == LogFormat::csv),
                  input, to.chosen_format() == LogFormat::worksheet);
}

}  // namespace pivotlab::cli
