#pragma once

#include "core/worksheet/worksheet.hpp"

namespace pivotlab {

/// One student of a class.
struct Student {
  std::string seed;
  std::string name;
  std::string file_stem;  ///< Safe as a file's name on any system, and different for each student.
};

/// One line for each student: a seed, and perhaps a comma, semicolon or tab and a name. Throws InputError.
std::vector<Student> read_class_list(std::string_view text);

/// The exercise solved by its own rule, with no practice record.
Worksheet answer_key(const Worksheet& exercise);

}  // namespace pivotlab
