#pragma once

#include "core/formats/builder.hpp"

namespace pivotlab {

/// Reads a problem as people type and paste it. Throws InputError.
Reading read_text(std::string_view text);

/// One row over the problem's variables, such as "wood: x1 + x2 <= 4". Throws InputError.
Constraint read_constraint(std::string_view text, const Problem& problem);

/// One number, such as "-3/4" or "0,5". Throws InputError.
Rational read_number(std::string_view text);

/// The name as the reader would take it: "x1" for "x_1".
std::string normalised_name(std::string_view text);

}  // namespace pivotlab
