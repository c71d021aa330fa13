#pragma once

#include "core/grading/marks.hpp"
#include "core/homework/roster.hpp"
#include "core/log/export.hpp"
#include "core/questions/series.hpp"

namespace pivotlab {

/// A series as files.
struct ClassSet : Series {
  LogFormat key_format = LogFormat::html;
  std::optional<LogFormat> sheet_format{};  ///< Of a paper for each student, beside the assignment.

  /// Beside the folder and not in it, so that the folder can be handed out as it is.
  static std::string keys_folder(const std::string& folder);
  static std::string file_of(const Student& student, const std::string& folder) {
    return folder + "/" + student.file_stem + ".pivot";
  }
  /// Writes FOLDER/SEED.pivot, and its answer key in FOLDER-keys. True if it replaces another problem or
  /// other terms. Throws FileError.
  bool write(const Student& student, const Worksheet& exercise, const std::string& folder) const;
};

/// Writes FOLDER/SEED.html. Throws FileError.
void write_feedback(const Marks& marks, const Marks::Line& line, const std::string& folder);

}  // namespace pivotlab
