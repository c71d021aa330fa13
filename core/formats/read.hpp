#pragma once

#include "core/formats/builder.hpp"

namespace pivotlab {

/// Reads decoded text. Throws InputError.
Reading read_problem(std::string_view text);

}  // namespace pivotlab
