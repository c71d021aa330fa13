#include "core/storage/course_exercise.hpp"

#include "core/storage/file.hpp"
#include "core/storage/json_record.hpp"
#include "core/storage/packing.hpp"
#include "core/storage/practice_json.hpp"
#include "core/storage/settings_json.hpp"

namespace pivotlab {

std::string write_course_exercise(const CourseExercise& exercise) {
  if (const auto* work = std::get_if<Worksheet>(&exercise)) return packed(write_worksheet(*work));
  const auto& series = std::get<Series>(exercise);
  Json file;
  write_series(series, file["series"]);
  settings_fields(series.settings, FieldWriter{file["settings"]});
  return packed(compact(file));
}

Worksheet exercise_for_student(std::string_view written, const std::string& id, const std::string& name) {
  const auto text = unpacked(written);
  if (!text) throw InputError({}, "the exercise in this package is damaged");
  const nlohmann::json json = parse_json(*text);
  const Field file(json, "");
  if (!file.find("series")) {
    Worksheet work = read_worksheet(*text);
    work.cover.name = name;
    return work;
  }
  Series series = read_series(file["series"]);
  settings_fields(series.settings, FieldReader{file["settings"]});
  return series.exercise_for(id, name);
}

}  // namespace pivotlab
