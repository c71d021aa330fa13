#pragma once

#include "core/grading/marks.hpp"
#include "core/log/log.hpp"

namespace pivotlab {

/// A line for each file, and then the remarks. As one table, it has only what concerns those files.
Report check_report(const Marks& marks, bool as_one_table);

/// A sentence for each student who is missing, and for each file that was skipped.
std::vector<std::string> left_out(const Marks& marks);

/// A line for each student, and then the remarks. The cells of a student with a file link to its paper.
Document class_table(const Marks& marks);

/// CSV for a spreadsheet, with a row for each student.
std::string gradebook(const Marks& marks);

/// "Ada Lovelace (20417)".
std::string student_label(const Student& student);

}  // namespace pivotlab
