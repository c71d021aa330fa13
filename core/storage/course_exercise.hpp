#pragma once

#include <string>
#include <variant>
#include "core/questions/series.hpp"

namespace pivotlab {

/// What a package for a course system sets: one assignment for all, or a problem for each student.
using CourseExercise = std::variant<Worksheet, Series>;

/// As text that needs no escaping in a web page.
std::string write_course_exercise(const CourseExercise& exercise);
/// The assignment of one student. Throws InputError and ImpossibleExercise.
Worksheet exercise_for_student(std::string_view written, const std::string& id, const std::string& name);

}  // namespace pivotlab
