#include <CLI/CLI.hpp>
#include <iostream>

#include "app/cli/command.hpp"
#include "app/platform/system.hpp"
#include "core/formats/diagnostic.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab::cli {
namespace {

constexpr const char* examples = R"(Examples:
  pivotlab-cli examples phase-one | pivotlab-cli solve -
  pivotlab-cli solve problem.txt --pivots x1:x4 --rule bland --output log.tex
  pivotlab-cli sensitivity problem.txt --format json

Exit codes: 0 an answer (infeasible and unbounded included), 1 check found work wrong or
unfinished, 2 bad input or usage.
Run "pivotlab-cli COMMAND --help" for the options of a command.)";

void add_option(CLI::App& parser, const Option& option) {
  if (option.value_name.empty()) {
    parser.add_flag_callback(
        option.name, [&option] { option.take(""); }, option.help);
    return;
  }
  const auto take = [&option](const std::string& value) {
    if (!is_valid_utf8(value) && option.value_name == "TEXT")
      throw UsageError(option.name + " takes text in UTF-8");
    option.take(value);
  };
  CLI::Option* added = option.repeats
                           ? parser.add_option_function<std::vector<std::string>>(
                                 option.name,
                                 [&option](const std::vector<std::string>& values) {
                                   for (const auto& value : values) option.take(value);
                                 },
                                 option.help)
                           : parser.add_option_function<std::string>(option.name, take, option.help);
  const bool is_positional = !option.name.starts_with('-');
  added->type_name(is_positional ? "" : option.value_name)->required(option.required);
  if (option.repeats) added->allow_extra_args(is_positional);
}

int parse_and_run(const std::vector<std::string>& arguments) {
  const std::vector<Command> commands = {solve_command(),   export_command(),      sensitivity_command(),
                                         dual_command(),    guess_command(),       relax_command(),
                                         convert_command(), generate_command(),    assign_command(),
                                         package_command(), practise_command(),    check_command(),
                                         plot_command(),    approximate_command(), examples_command()};
  CLI::App parser("PivotLab: the simplex method, one dictionary at a time, in exact fractions.",
                  "pivotlab-cli");
  parser.set_version_flag("--version", "pivotlab-cli " PIVOTLAB_VERSION);
  parser.require_subcommand(0, 1);
  parser.get_formatter()->column_width(28);
  for (const Command& command : commands) {
    CLI::App& sub = *parser.add_subcommand(command.name, command.summary);
    if (!contains(arguments, command.name)) continue;
    sub.footer("Examples:\n" + command.examples);
    for (const Option& option : command.options) add_option(sub, option);
  }
  parser.footer(examples);
  try {
    parser.parse(std::vector(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::Success& success) {
    return parser.exit(success);
  } catch (const CLI::ParseError& error) {
    throw UsageError(std::string(error.what()) + " (see --help)");
  }
  for (const Command& command : commands) {
    if (parser.got_subcommand(command.name)) return command.run();
  }
  std::cerr << parser.help();
  return bad_input;
}

int report(const std::exception& error, ExitCode code) {
  std::cerr << "pivotlab-cli: " << (code == failed ? "internal error: " : "error: ") << error.what() << '\n';
  return code;
}

}  // namespace
}  // namespace pivotlab::cli

int main(int argc, char** argv) {
  using namespace pivotlab;
  try {
    return cli::parse_and_run(start_program(argc, argv));
  } catch (const cli::ReportedError& error) {
    std::cerr << error.what();
    return cli::bad_input;
  } catch (const cli::UsageError& error) {
    return cli::report(error, cli::bad_input);
  } catch (const FileError& error) {
    return cli::report(error, cli::bad_input);
  } catch (const InputError& error) {
    return cli::report(error, cli::bad_input);
  } catch (const std::exception& error) {
    return cli::report(error, cli::failed);
  }
}
