#pragma once

#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "core/support/spelling.hpp"

// Commands describe their options as data. Only main.cpp knows the library that parses them.

namespace pivotlab::cli {

enum ExitCode { answered = 0, work_is_wrong = 1, bad_input = 2, failed = 3 };

/// A mistake on the command line.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Bad input whose message is complete, with its place.
class ReportedError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Option {
  std::string name;        ///< "--rule", or "FILE" for a positional argument.
  std::string value_name;  ///< Empty for a flag.
  std::string help;
  std::function<void(const std::string&)> take;  ///< Throws UsageError on a wrong value.
  bool repeats = false;
  bool required = false;
};

struct Command {
  std::string name;
  std::string summary;
  std::string examples;
  std::vector<Option> options;
  std::function<ExitCode()> run;
};

Option flag(std::string name, std::string help, bool& target);
Option text_option(std::string name, std::string value_name, std::string help,
                   std::optional<std::string>& target);
Option list_option(std::string name, std::string value_name, std::string help,
                   std::vector<std::string>& target);
Option count_option(const std::string& name, std::string help, std::optional<std::size_t>& target);
Option choice_option(const std::string& name, const std::string& help,
                     const std::vector<std::string>& choices,
                     const std::function<void(const std::string&)>& take);

template <class Enum>
Option choice_option(const std::string& name, const std::string& help, std::optional<Enum>& target) {
  return choice_option(name, help, spellings<Enum>(),
                       [&target](const std::string& word) { target = spelled<Enum>(word); });
}

Command solve_command();
Command export_command();
Command sensitivity_command();
Command dual_command();
Command convert_command();
Command generate_command();
Command assign_command();
Command package_command();
Command practise_command();
Command check_command();
Command plot_command();
Command approximate_command();
Command guess_command();
Command relax_command();
Command examples_command();

}  // namespace pivotlab::cli
