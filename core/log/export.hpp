#pragma once

#include <functional>

#include "core/log/log.hpp"
#include "core/writers/writer.hpp"

namespace pivotlab {

enum class LogFormat { text, json, worksheet, latex };
template <>
struct Spelling<LogFormat> {
  static constexpr std::array words = {"text", "json", "worksheet", "latex"};
};

/// With its dot.
std::string extension_of(LogFormat format);
std::optional<LogFormat> format_of_file_name(std::string_view name);

/// A file that is made a part at a time, so that it can be streamed, shown as progress, and cancelled.
struct Export {
  std::size_t parts = 0;
  /// Call it for 0, 1, ... in turn.
  std::function<std::string(std::size_t)> part;

  static Export of(std::string whole);
  std::string whole() const;
};

/// For the formats that draw documents; nothing for the others.
std::unique_ptr<Writer> writer_for(LogFormat format, NumberStyle numbers);

/// The worksheet must outlive the result.
Export export_log(const Worksheet& worksheet, const LogOptions& options, LogFormat format);

/// A report by itself, in any format but the worksheet.
Export export_report(Report report, LogFormat format, NumberStyle numbers);

}  // namespace pivotlab
