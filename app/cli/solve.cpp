#include "app/cli/searching.hpp"
#include "app/cli/solving.hpp"

namespace pivotlab::cli {

Command solve_command() {
  struct Arguments {
    Input input;
    Solving solving;
    Searching searching;
    LogOutput output;
  };
  const auto arguments = std::make_shared<Arguments>();
  std::vector<Option> options = arguments->input.options();
  append(options, arguments->solving.options());
  append(options, arguments->searching.options());
  append(options, arguments->output.options());
  options.push_back(
      flag("--sensitivity", "End with the sensitivity report", arguments->output.log.sensitivity));
  return {"solve", "Pivot to the end and print the log",
          "  pivotlab-cli solve problem.txt\n"
          "  pivotlab-cli solve problem.txt --pivots x1:x4,x3:x6 --format json\n"
          "  pivotlab-cli solve problem.txt --rule bland --output work.pivot",
          std::move(options), [arguments] {
            LogOutput& output = arguments->output;
            arguments->searching.prepare(arguments->input);
            Worksheet work = arguments->solving.solve(arguments->input, output);
            output.log.search = arguments->searching.search(
                work, arguments->input, output.to.chosen_format() == LogFormat::worksheet);
            output.write(work, arguments->input);
            return answered;
          }};
}

}  // namespace pivotlab::cli
