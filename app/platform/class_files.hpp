#pragma once

#include "core/homework/class_set.hpp"
#include "core/log/export.hpp"

namespace pivotlab {

/// What every student of a class is given, but for the seed and the name.
struct ClassSet {
  Recipe recipe;
  Settings settings;
  Assignment assignment;
  Cover cover;
  LogFormat key_format = LogFormat::html;

  Worksheet exercise_for(const Student& student) const;
  /// Beside the folder and not in it, so that the folder can be handed out as it is.
  static std::string keys_folder(const std::string& folder);
  /// Writes FOLDER/SEED.pivot, and its answer key in FOLDER-keys. A worksheet with answers in it is never
  /// replaced. Throws FileError and ImpossibleExercise.
  void write(const Student& student, const std::string& folder) const;
};

}  // namespace pivotlab
