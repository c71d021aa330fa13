#pragma once

#include "core/document/document.hpp"
#include "core/document/notation.hpp"

namespace pivotlab {

/// The steps from the problem as stated to its first dictionary.
Document explain_standard_form(const Names& names);

/// The first of those steps: what becomes of the objective and of the variables.
Document explain_substitutions(const Names& names);

/// The variables that stand for shifted or split ones, and the slacks of bounds. It tells no cost and no
/// right side.
Document explain_new_variables(const Names& names);

/// A sentence for each equality that was dropped as redundant.
std::vector<Text> redundancy_notes(const StandardForm& form);

/// The right-hand side of a row of a dictionary.
Text row_text(const Dictionary& dictionary, Row row, const Names& names);

}  // namespace pivotlab
