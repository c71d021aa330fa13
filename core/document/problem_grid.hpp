#pragma once

#include "core/document/document.hpp"

namespace pivotlab {

/// The objective and the rows with their terms in aligned columns, then the conditions on the variables.
Document typeset_problem(const Problem& problem);
/// The same in lines that can wrap, for a narrow page.
Document problem_in_lines(const Problem& problem);
/// The objective and the rows alone.
Grid problem_grid(const Problem& problem);
/// The same with each variable in columns of its own, even if the problem was stated as a dictionary.
Grid terms_in_columns(const Problem& problem);
/// Whose terms stand at this position of such a grid. The relation and the right-hand side count as one more.
std::optional<std::size_t> variable_in_column(std::size_t position);
/// "x1, x2 >= 0, x3 free".
Text variable_conditions(const Problem& problem);

/// A sum over the stated variables.
Text linear_text(const Problem& problem, const Terms& terms, const Rational& constant = 0);
/// "x1 = 3, x2 = 2". Of many variables, only those that are not zero.
Text point_text(const Problem& problem, const Vector& point);

}  // namespace pivotlab
