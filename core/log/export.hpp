#pragma once

#include <functional>

#include "core/log/log.hpp"
#include "core/writers/writer.hpp"

namespace pivotlab {

enum class LogFormat { text, json, worksheet, latex, beamer, markdown, html, pdf, csv };
template <>
struct Spelling<LogFormat> {
  static constexpr std::array words = {"text",     "json", "worksheet", "latex", "beamer",
                                       "markdown", "html", "pdf",       "csv"};
};

/// With its dot.
std::string extension_of(LogFormat format);
std::optional<LogFormat> format_of_file_name(std::string_view name);

/// A file that is made a part at a time, so that it can be streamed, shown as progress, and cancelled.
struct Export {
  std::size_t parts = 0;
  /// Call it for 0, 1, ... in turn.
  std::function<std::string(std::size_t)> part;
  /// Ask after the last part.
  std::function<std::vector<std::string>()> warnings = [] { return std::vector<std::string>(); };

  static Export of(std::string whole);
  std::string whole() const;
};

/// A CSV export, with its cells protected from a spreadsheet's guesses and its encoding marked.
Export for_spreadsheet(Export csv);

/// Nothing for JSON and worksheets, which draw no document, and for PDF, which needs fonts and a library.
std::unique_ptr<Writer> writer_for(LogFormat format, NumberStyle numbers);
using WriterFactory = std::unique_ptr<Writer> (*)(LogFormat, NumberStyle);

/// The worksheet must outlive the result.
Export export_log(const Worksheet& worksheet, const LogOptions& options, LogFormat format,
                  WriterFactory make_writer = writer_for);

/// An exercise to be done on paper: its questions, or else as many empty dictionaries as its rule needs.
Export blank_sheet(const Worksheet& exercise, LogFormat format, WriterFactory make_writer = writer_for);

/// A report by itself, in any format but the worksheet.
Export export_report(Report report, LogFormat format, NumberStyle numbers,
                     WriterFactory make_writer = writer_for);

/// One page of a worksheet. As slides it has its beats, and as a worksheet it is the page that opens.
Export export_page(const Worksheet& worksheet, const Pin& shown, LogFormat format,
                   WriterFactory make_writer = writer_for);

}  // namespace pivotlab
