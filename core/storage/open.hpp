#pragma once

#include "core/formats/read.hpp"
#include "core/storage/file.hpp"
#include "core/worksheet/worksheet.hpp"

namespace pivotlab {

/// What came of opening a file, whether it holds a problem, a worksheet or a link.
struct Opened {
  std::string text;  ///< Decoded; the diagnostics point into it.
  bool is_worksheet = false;
  bool is_link = false;                ///< To a worksheet.
  std::optional<Worksheet> worksheet;  ///< Nothing if the last diagnostic is an error.
  std::optional<Problem> problem;      ///< In its place, where no settings were given.
  std::vector<Diagnostic> diagnostics;
};

/// `settings` apply to a problem; a worksheet brings its own. Without any, no dictionary is made for a
/// problem.
Opened open_bytes(std::string_view bytes, const std::optional<Settings>& settings,
                  const FormatHint& hint = {});

/// `open_bytes`, with the steps of a worksheet replayed one at a time.
class Opening {
 public:
  Opening(std::string_view bytes, const std::optional<Settings>& settings, const FormatHint& hint);
  /// Gives the share that is done; nothing at the end.
  std::optional<float> advance();
  Opened finish();

 private:
  Opened opened_;
  std::optional<WorksheetReader> reader_;
};

}  // namespace pivotlab
