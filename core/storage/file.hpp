#pragma once

#include "core/formats/diagnostic.hpp"
#include "core/worksheet/worksheet.hpp"

// The .pivot format: versioned JSON that holds decisions, never dictionaries. docs/worksheets.md describes
// it.

namespace pivotlab {

/// Version 2 is version 1 with a text that only the record of its problem keeps from being misread, or with a
/// recipe that has a level or a variant.
/// Version 3 has questions, branches or cuts.
inline constexpr int worksheet_version = 3;
inline constexpr const char* worksheet_format_name = "pivotlab-worksheet";
inline constexpr std::size_t step_limit = 150'000;

/// Whether decoded text is meant to be a worksheet, whole or damaged.
bool looks_like_worksheet(std::string_view text);

/// Replays every step, trusting nothing. Throws InputError if the file is damaged or of a newer version.
Worksheet read_worksheet(std::string_view text);

class WorksheetParser;

/// `read_worksheet`, one step at a time. Each part may throw as that does.
class WorksheetReader {
 public:
  explicit WorksheetReader(std::string_view text);
  /// False when no step is left.
  bool advance();
  float progress() const;
  Worksheet finish();

 private:
  struct Replay;
  std::shared_ptr<WorksheetParser> parser_;
  std::shared_ptr<Replay> replay_;
};

/// Throws InputError rather than write a file that is past the limits for reading one.
std::string write_worksheet(const Worksheet& worksheet);

/// `write_worksheet` in pieces. Steps are written in batches, and a batch that has not changed is not written
/// again.
class WorksheetWriter {
 public:
  using Piece = std::shared_ptr<const std::string>;

  /// Writes the first full batch that is new. Null if there is none.
  Piece write_next_batch(const History& history);
  std::vector<Piece> pieces(const Worksheet& worksheet);

 private:
  struct Batch {
    std::uint64_t fingerprint;
    Piece text;
  };

  void drop_changed_batches(const History& history);
  Piece add_batch(const History& history);

  std::vector<Batch> batches_;
};

}  // namespace pivotlab
