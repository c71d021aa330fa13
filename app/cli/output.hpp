#pragma once

#include "app/cli/input.hpp"
#include "core/log/export.hpp"

namespace pivotlab::cli {

/// Where a command's result goes.
struct Output {
  std::optional<std::string> file;

  bool force = false;

  std::vector<Option> options();
  /// Throws if writing there would lose someone's work, unless that is forced.
  void protect(const std::string& path) const;
  void refuse_to_replace(const std::string& input) const;
  /// Only a worksheet may take the place of the file that it was read from.
  void write(const Export& result, const Input& input, bool is_worksheet = false) const;
};

struct CoverOptions {
  std::optional<std::string> name;
  std::optional<std::string> course;
  std::optional<std::string> exercise;

  std::vector<Option> options();
  void apply(Cover& cover) const;
};

struct SpreadsheetOption {
  bool is_given = false;

  Option option();
  Export applied_to(Export result, bool is_csv) const;
};

/// The options of every command that prints a document.
struct ReportOutput {
  Output output;
  std::optional<LogFormat> format;
  bool decimals = false;
  SpreadsheetOption spreadsheet;

  std::vector<Option> options(bool has_worksheet = false);
  LogFormat chosen_format() const;
  void write(Report report, const Input& input) const;
};

/// The options of every command that prints a log.
struct LogOutput {
  ReportOutput to;
  CoverOptions cover;
  std::optional<Style> style;
  std::optional<Layout> layout;
  std::optional<ObjectiveRow> objective_row;
  std::optional<std::string> objective_letter;
  bool sort_rows = false;
  bool sort_columns = false;
  bool mark_inverse = false;
  bool summary = false;
  bool no_dual = false;
  LogOptions log;

  std::vector<Option> options();
  void apply(Worksheet& worksheet) const;
  void write(const Worksheet& worksheet, const Input& input) const;
};

}  // namespace pivotlab::cli
