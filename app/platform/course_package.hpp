#pragma once

#include <array>
#include <optional>
#include <string>
#include "core/storage/course_exercise.hpp"

namespace pivotlab {

/// The files of the browser build that a package needs.
inline constexpr std::array site_files = {"index.html",
                                          "page.css",
                                          "loading.js",
                                          "storage.js",
                                          "course.js",
                                          "mirror.js",
                                          "keys.js",
                                          "pointers.js",
                                          "page.js",
                                          "pivotlab.js",
                                          "pivotlab.wasm",
                                          "pivotlab.svg",
                                          "THIRD-PARTY-NOTICES.txt"};

/// The folder that is given, or else the one in PIVOTLAB_SITE, or else one beside the program. Throws a
/// FileError that says how to get the browser build.
std::string find_site(const std::optional<std::string>& given = {});

/// Tries the exercise as a student would get it, and says what the lecturer should know. Throws InputError
/// and ImpossibleExercise.
std::optional<std::string> try_course_exercise(const CourseExercise& exercise);

/// A SCORM 1.2 zip file. Throws FileError.
std::string course_package(const CourseExercise& exercise, const std::string& site);

}  // namespace pivotlab
