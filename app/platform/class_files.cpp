#include "app/platform/class_files.hpp"

#include "app/platform/files.hpp"
#include "app/platform/pdf.hpp"
#include "core/grading/feedback.hpp"
#include "core/homework/generate.hpp"
#include "core/questions/exercise.hpp"
#include "core/storage/file.hpp"
#include "core/storage/open.hpp"

namespace pivotlab {

std::string ClassSet::keys_folder(const std::string& folder) {
  std::error_code ignored;
  const std::filesystem::path path =
      std::filesystem::absolute(native_path(folder), ignored).lexically_normal();
  return utf8_path(path.has_filename() ? path : path.parent_path()) + "-keys";
}

bool ClassSet::write(const Student& student, const Worksheet& exercise, const std::string& folder) const {
  std::error_code ignored;
  for (const std::string& needed : {folder, keys_folder(folder)})
    std::filesystem::create_directories(native_path(needed), ignored);
  const std::string path = file_of(student, folder);
  protect_unreadable_worksheet(path);
  const auto old = open_bytes(contents_of(path), std::nullopt).worksheet;
  write_file(path, write_worksheet(exercise));
  LogOptions options;
  options.key = true;
  write_file(keys_folder(folder) + "/" + student.file_stem + extension_of(key_format),
             export_log(exercise, options, key_format, any_writer).whole());
  if (sheet_format)
    write_file(folder + "/" + student.file_stem + extension_of(*sheet_format),
               blank_sheet(exercise, *sheet_format, any_writer).whole());
  return old && (old->text != exercise.text || old->settings.strategy != exercise.settings.strategy ||
                 !old->practice || old->practice->assignment != exercise.practice.value().assignment);
}

void write_feedback(const Marks& marks, const Marks::Line& line, const std::string& folder) {
  std::error_code ignored;
  std::filesystem::create_directories(native_path(folder), ignored);
  write_file(folder + "/" + line.student.file_stem + ".html", feedback_page(marks, line));
}

}  // namespace pivotlab
