#pragma once

#include "app/cli/command.hpp"
#include "core/worksheet/open.hpp"

namespace pivotlab::cli {

/// The file that a command reads.
struct Input {
  std::optional<std::string> file;

  std::vector<Option> options(const std::string& what = "A problem or a worksheet");
  /// Prints the notes. Throws ReportedError unless the result has a worksheet.
  Opened open(const Settings& settings = {}) const;
  /// Prints a note that concerns the file as a whole.
  void note(const std::string& message) const;
  std::string shown_name() const { return file == "-" ? "<stdin>" : file.value_or(""); }
};

/// The variable of the standard form that the user means, in this notation or in indexed notation.
Variable variable_named(const std::string& name, const Worksheet& worksheet, const std::string& option);

}  // namespace pivotlab::cli
