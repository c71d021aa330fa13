#pragma once

#include <string>

#include "core/model/problem.hpp"

namespace pivotlab {

/// The problem as text that `read_text` gives back unchanged.
std::string write_text(const Problem& problem);

}  // namespace pivotlab
