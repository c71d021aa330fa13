#include "core/homework/generate.hpp"

#include <iostream>

#include "app/cli/output.hpp"
#include "app/platform/class_files.hpp"
#include "app/platform/files.hpp"

#include "app/cli/class_options.hpp"
#include "app/cli/exercise_options.hpp"
#include "app/platform/pdf.hpp"
#include "core/questions/exercise.hpp"
#include "core/storage/file.hpp"
#include "core/teach/sentences/messages.hpp"

namespace pivotlab::cli {
namespace {

/// The exercise and its solution, for printing.
struct Papers {
  std::optional<std::string> sheet;
  std::optional<std::string> key;

  bool are_wanted() const { return sheet || key; }

  std::vector<Option> options() {
    return {text_option("--sheet", "FILE", "Also write the exercise for paper", sheet),
            text_option("--key", "FILE", "Also write it with its worked solution", key)};
  }

  void write(const Worksheet& exercise, const Input& input, bool force) const {
    const auto format = [](const std::string& file) {
      return format_of_file_name(file).value_or(LogFormat::text);
    };
    LogOptions solved;
    solved.key = true;
    if (sheet && sheet == key) throw UsageError("--sheet and --key name the same file");
    if (sheet) Output{sheet, force}.write(blank_sheet(exercise, format(*sheet), any_writer), input);
    if (key) Output{key, force}.write(export_log(exercise, solved, format(*key), any_writer), input);
  }
};

struct GenerateArguments {
  RecipeOptions recipe;
  RosterColumns roster_columns;
  std::optional<std::string> seed;
  std::optional<std::string> seeds;
  std::optional<std::string> folder;
  std::optional<std::string> format;
  std::optional<LogFormat> key_format;
  std::optional<LogFormat> sheet_format;
  Terms terms;
  Papers papers;
  Output output;
};

void write_class_set(const ClassSet& set, const GenerateArguments& arguments) {
  const std::string& folder = arguments.folder.value();
  const auto students = RosterFile(arguments.seeds.value(), arguments.roster_columns).roster.value().students;
  for (const Student& student : students) arguments.output.protect(ClassSet::file_of(student, folder));
  std::size_t changed = 0;
  for (const Student& student : students)
    changed += set.write(student, set.exercise_for(student.seed, student.name), folder) ? 1U : 0U;
  std::cerr << "Wrote " << students.size() << " assignments to " << folder << ", and their keys to "
            << ClassSet::keys_folder(folder) << '\n';
  if (changed > 0)
    std::cerr << "pivotlab-cli: warning: " << tell<sentence::issued_files_differ>(changed) << '\n';
}

ExitCode run(const GenerateArguments& arguments) {
  if (arguments.seed.has_value() == arguments.seeds.has_value())
    throw UsageError("give either --seed TEXT or --seeds FILE");
  if (arguments.seeds.has_value() != arguments.folder.has_value())
    throw UsageError("--seeds and --folder go together");
  ClassSet set{arguments.recipe.series(arguments.terms)};
  set.key_format = arguments.key_format.value_or(set.key_format);
  set.sheet_format = arguments.sheet_format;
  if (arguments.seeds && arguments.papers.are_wanted())
    throw UsageError("a class has a sheet and a key for each student: use --sheet-format and --key-format");
  try {
    if (arguments.seeds) {
      write_class_set(set, arguments);
      return answered;
    }
    const Worksheet exercise = set.exercise_for(*arguments.seed);
    const bool as_worksheet = arguments.format ? arguments.format == "worksheet"
                                               : arguments.output.file.value_or("").ends_with(".pivot");
    arguments.papers.write(exercise, {}, arguments.output.force);
    if (!arguments.output.file && !arguments.format && arguments.papers.are_wanted()) return answered;
    arguments.output.write(Export::of(as_worksheet ? write_worksheet(exercise) : exercise.text), {});
  } catch (const ImpossibleExercise& impossible) {
    throw UsageError(impossible.what());
  }
  return answered;
}

}  // namespace

Command generate_command() {
  const auto arguments = std::make_shared<GenerateArguments>();
  std::vector<Option> options = arguments->recipe.options();
  append(options,
         {text_option("--seed", "TEXT", "The same seed gives the same problem everywhere", arguments->seed),
          choice_option("--format", "The problem's text, or an assignment", {"text", "worksheet"},
                        [arguments](const std::string& word) { arguments->format = word; }),
          text_option("--seeds", "FILE", "A class: a roster, or on each line a seed and perhaps a name",
                      arguments->seeds),
          text_option("--folder", "FOLDER", "Where a class's assignments go; their keys go in FOLDER-keys",
                      arguments->folder),
          choice_option("--key-format", "Of the answer keys; html unless given", arguments->key_format),
          choice_option("--sheet-format", "Also write each student a sheet for paper",
                        arguments->sheet_format)});
  append(options, column_options(arguments->roster_columns));
  append(options, arguments->output.options());
  append(options, arguments->terms.options());
  append(options, arguments->papers.options());
  return {"generate", "Make an exercise from a seed, or one for each student",
          "  pivotlab-cli generate --rows 3 --columns 3 --kind phase1 --seed 20417 --steps 4\n"
          "  pivotlab-cli generate --kind optimal --seeds class.csv --folder week3 --rule bland --hints 1",
          std::move(options), [arguments] { return run(*arguments); }};
}

Command assign_command() {
  struct Assigning {
    Input input;
    Terms terms;
    Papers papers;
    Output output;
  };
  const auto arguments = std::make_shared<Assigning>();
  arguments->input.heeds_integers = true;
  std::vector<Option> options = arguments->input.options();
  append(options, arguments->output.options());
  append(options, arguments->terms.options());
  append(options, arguments->papers.options());
  return {"assign", "Turn a problem into a worksheet that opens in Practise mode",
          "  pivotlab-cli assign problem.txt --rule bland --hints 2 --output week3.pivot\n"
          "  pivotlab-cli assign problem.txt --ask dual,solve,slackness --sheet exam.pdf --key solutions.pdf",
          std::move(options), [arguments] {
            Worksheet source = arguments->input.open().worksheet.value();
            const Assignment assignment = arguments->terms.apply(source.settings);
            arguments->terms.cover.apply(source.cover);
            const Worksheet exercise = for_practice(source, assignment);
            arguments->papers.write(exercise, arguments->input, arguments->output.force);
            if (arguments->output.file || !arguments->papers.are_wanted())
              arguments->output.write(Export::of(write_worksheet(exercise)), arguments->input);
            return answered;
          }};
}

}  // namespace pivotlab::cli
