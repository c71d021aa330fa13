#include "app/cli/output.hpp"

namespace pivotlab::cli {

Command export_command() {
  struct Arguments {
    Input input;
    LogOutput output;
  };
  const auto arguments = std::make_shared<Arguments>();
  std::vector<Option> options = arguments->input.options("A worksheet");
  append(options, arguments->output.options());
  options.push_back(
      flag("--sensitivity", "End with the sensitivity report", arguments->output.log.sensitivity));
  return {"export", "Print a saved log as it stands, with no further pivots",
          "  pivotlab-cli export work.pivot --format latex --output work.tex", std::move(options),
          [arguments] {
            Worksheet worksheet = arguments->input.open().worksheet.value();
            arguments->output.apply(worksheet);
            arguments->output.write(worksheet, arguments->input);
            return answered;
          }};
}

}  // namespace pivotlab::cli
