#include "app/cli/solving.hpp"

namespace pivotlab::cli {

Command sensitivity_command() {
  struct Arguments {
    Input input;
    Solving solving;
    LogOutput output;
  };
  const auto arguments = std::make_shared<Arguments>();
  std::vector<Option> options = arguments->input.options();
  append(options, arguments->solving.options());
  append(options, arguments->output.options());
  return {"sensitivity", "Shadow prices, reduced costs and ranges at the optimum",
          "  pivotlab-cli sensitivity problem.txt", std::move(options), [arguments] {
            arguments->output.log.sensitivity = true;
            arguments->output.write(arguments->solving.solve(arguments->input, arguments->output),
                                    arguments->input);
            return answered;
          }};
}

}  // namespace pivotlab::cli
