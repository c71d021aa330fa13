#include "core/homework/check.hpp"

#include "app/cli/output.hpp"
#include "app/platform/files.hpp"

namespace pivotlab::cli {
namespace {

struct CheckArguments {
  std::vector<std::string> files;
  Input problem;
  ReportOutput output;
};

Check check_file(const std::string& file, const Worksheet* assigned) {
  try {
    return check_worksheet(file, file == "-" ? read_standard_input() : read_file(file), assigned);
  } catch (const std::exception& error) {
    Check damaged;
    damaged.file = file;
    damaged.error = error.what();
    return damaged;
  }
}

ExitCode run(const CheckArguments& arguments) {
  const auto assigned = arguments.problem.file ? arguments.problem.open().worksheet : std::nullopt;
  const auto checks = mapped(arguments.files, [&](const std::string& file) {
    return check_file(file, assigned ? &*assigned : nullptr);
  });
  for (const std::string& file : arguments.files) arguments.output.output.refuse_to_replace(file);
  arguments.output.write(check_report(checks, arguments.output.chosen_format() == LogFormat::csv),
                         arguments.problem);
  return all_of(checks, [](const Check& check) { return check.passes(); }) ? answered : work_is_wrong;
}

}  // namespace

Command check_command() {
  const auto arguments = std::make_shared<CheckArguments>();
  std::vector<Option> options = {
      list_option("WORKSHEET", "WORKSHEET", "The worksheets to replay", arguments->files),
      text_option("--problem", "FILE", "The assigned problem, or the assignment with its terms",
                  arguments->problem.file)};
  options.front().required = true;
  append(options, arguments->output.options());
  return {"check", "Replay worksheets and report on each; exit 1 if any is wrong or unfinished",
          "  pivotlab-cli check handed-in/*.pivot --problem week3.pivot --format csv --output marks.csv",
          std::move(options), [arguments] { return run(*arguments); }};
}

}  // namespace pivotlab::cli
