#pragma once

#include "app/cli/command.hpp"
#include "core/storage/open.hpp"

namespace pivotlab::cli {

/// The file that a command reads.
struct Input {
  std::optional<std::string> file;
  std::optional<Format> format;
  bool heeds_integers = false;  ///< Otherwise integer conditions get a warning.

  std::vector<Option> options(const std::string& what = "A problem or a worksheet");
  /// Prints the notes. Throws ReportedError on bad input.
  Opened open(const std::optional<Settings>& settings = Settings()) const;
  /// The problem at the current step.
  Problem problem() const;
  /// Goes back to the step before any branch or cut, and says so.
  void leave_search(Worksheet& work) const;
  /// The same, with its names in this notation, or else in the file's.
  Names current_names(std::optional<Style> style) const;
  /// Says how the names in `typed` were read, if another notation would read them otherwise.
  void note_notation(std::string_view typed, const Names& names) const;
  /// Prints a note that concerns the file as a whole.
  void note(const std::string& message, Severity severity = Severity::note) const;
  std::string shown_name() const { return file == "-" ? "<stdin>" : file.value_or(""); }
};

/// Reads an option's value, and names the option if that fails.
template <class Read>
auto reading(const std::string& option, const std::string& value, Read read) {
  try {
    return read();
  } catch (const InputError& error) {
    throw UsageError(option + " " + in_quotes(value) + ": " + error.what());
  }
}

/// The variable of the standard form that the user means, in this notation or in indexed notation.
Variable variable_named(const std::string& name, const Worksheet& worksheet, const std::string& option);

}  // namespace pivotlab::cli
