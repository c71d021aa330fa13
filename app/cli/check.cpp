#include "core/grading/check.hpp"

#include "app/cli/output.hpp"
#include "app/platform/files.hpp"

namespace pivotlab::cli {
namespace {

struct CheckArguments {
  std::vector<std::string> files;
  Input problem;
  ReportOutput output;
};

/// The worksheets in a folder, by name; or else the one file.
std::vector<std::string> worksheets_at(const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::is_directory(native_path(path), ignored)) return {path};
  std::vector<std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(native_path(path), ignored)) {
    if (entry.path().extension() == ".pivot") files.push_back(utf8_path(entry.path()));
  }
  if (files.empty()) throw UsageError("there is no .pivot file in " + path);
  std::sort(files.begin(), files.end());
  return files;
}

struct Issued {
  std::filesystem::path name;
  Worksheet worksheet;
};

/// By the file's name, or else by its seed. Work that matches none is held to the first, and so fails.
const Worksheet* issued_for(const std::string& file, const std::string& bytes,
                            const std::vector<Issued>& issued) {
  if (issued.empty()) return nullptr;
  auto at = position_if(issued, [&](const Issued& one) { return one.name == native_path(file).filename(); });
  if (!at && issued.size() > 1) {
    const auto work = open_bytes(bytes, {}).worksheet;
    at = position_if(issued, [&](const Issued& one) { return work && work->recipe == one.worksheet.recipe; });
  }
  return &issued[at.value_or(0)].worksheet;
}

Check check_file(const std::string& file, const std::vector<Issued>& issued) {
  try {
    const std::string bytes = file == "-" ? read_standard_input() : read_file(file);
    return check_worksheet(file, bytes, issued_for(file, bytes, issued));
  } catch (const std::exception& error) {
    Check damaged;
    damaged.file = file;
    damaged.error = error.what();
    return damaged;
  }
}

ExitCode run(const CheckArguments& arguments) {
  std::vector<Issued> issued;
  for (const std::string& file :
       arguments.problem.file ? worksheets_at(*arguments.problem.file) : std::vector<std::string>()) {
    Input input = arguments.problem;
    input.file = file;
    issued.push_back({native_path(file).filename(), input.open().worksheet.value()});
  }
  std::vector<std::string> files;
  for (const std::string& path : arguments.files) append(files, worksheets_at(path));
  const auto checks = mapped(files, [&](const std::string& file) { return check_file(file, issued); });
  for (const std::string& file : files) arguments.output.output.refuse_to_replace(file);
  arguments.output.write(check_report(checks, arguments.output.chosen_format() == LogFormat::csv),
                         arguments.problem);
  return all_of(checks, [](const Check& check) { return check.passes(); }) ? answered : work_is_wrong;
}

}  // namespace

Command check_command() {
  const auto arguments = std::make_shared<CheckArguments>();
  std::vector<Option> options = {
      list_option("WORKSHEET", "WORKSHEET", "The worksheets to replay, or folders of them", arguments->files),
      text_option("--problem", "FILE",
                  "The assigned problem, the assignment with its terms, or a folder of assignments",
                  arguments->problem.file)};
  options.front().required = true;
  append(options, arguments->output.options());
  return {"check", "Replay worksheets and report on each; exit 1 if any is wrong or unfinished",
          "  pivotlab-cli check handed-in/*.pivot --problem week3.pivot --format csv --output marks.csv",
          std::move(options), [arguments] { return run(*arguments); }};
}

}  // namespace pivotlab::cli
