#pragma once

#include "core/grading/marks.hpp"

namespace pivotlab {

/// A page of HTML for one student. It has no flags, and names nobody else.
std::string feedback_page(const Marks& marks, const Marks::Line& line);

/// The work of a hand-in that could be read, at its first wrong step or else at its last.
Worksheet at_first_wrong_step(const Check& check);

}  // namespace pivotlab
