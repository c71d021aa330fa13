#include "app/platform/class_files.hpp"

#include "app/platform/files.hpp"
#include "app/platform/pdf.hpp"
#include "core/homework/exercise.hpp"
#include "core/homework/generate.hpp"
#include "core/storage/file.hpp"
#include "core/storage/open.hpp"

namespace pivotlab {

Worksheet ClassSet::exercise_for(const Student& student) const {
  Recipe own = recipe;
  own.seed = student.seed;
  Worksheet work = generated_worksheet(own, settings);
  work.cover = cover;
  if (!student.name.empty()) work.cover.name = student.name;
  return for_practice(work, assignment);
}

std::string ClassSet::keys_folder(const std::string& folder) {
  std::error_code ignored;
  const std::filesystem::path path =
      std::filesystem::absolute(native_path(folder), ignored).lexically_normal();
  return utf8_path(path.has_filename() ? path : path.parent_path()) + "-keys";
}

void ClassSet::write(const Student& student, const std::string& folder) const {
  const Worksheet exercise = exercise_for(student);
  std::error_code ignored;
  for (const std::string& needed : {folder, keys_folder(folder)})
    std::filesystem::create_directories(native_path(needed), ignored);
  const std::string path = folder + "/" + student.file_stem + ".pivot";
  protect_unreadable_worksheet(path);
  if (std::filesystem::exists(native_path(path), ignored)) {
    const auto old = open_bytes(read_file(path), std::nullopt).worksheet;
    if (old && old->practice && !old->practice->answers.empty())
      throw FileError(path + " holds a student's answers, and is left as it is: choose another folder");
  }
  write_file(path, write_worksheet(exercise));
  LogOptions options;
  options.sensitivity = assignment.asks_ranges;
  const Worksheet key = answer_key(exercise);
  write_file(keys_folder(folder) + "/" + student.file_stem + extension_of(key_format),
             export_log(key, options, key_format, any_writer).whole());
}

}  // namespace pivotlab
