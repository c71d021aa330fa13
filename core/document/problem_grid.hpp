#pragma once

#include "core/document/document.hpp"

namespace pivotlab {

/// The objective and the rows with their terms in aligned columns, then the conditions on the variables.
Document typeset_problem(const Problem& problem);
/// The same in lines that can wrap, for a narrow page.
Document problem_in_lines(const Problem& problem);
/// The objective and the rows alone.
Grid problem_grid(const Problem& problem);
/// "x1, x2 >= 0, x3 free".
Text variable_conditions(const Problem& problem);

/// A sum over the stated variables.
Text linear_text(const Problem& problem, const Terms& terms, const Rational& constant = 0);
/// "x1 = 3, x2 = 2". Of many variables, only those that are not zero.
Text point_text(const Problem& problem, const Vector& point);

}  // namespace pivotlab
