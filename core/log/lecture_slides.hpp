#pragma once

#include "core/log/log.hpp"

namespace pivotlab {

/// The log as the lecture that Present would give, in the same beats. Part 0 is what comes before the first
/// step, part k is step k - 1, and the last is what follows the steps.
std::string lecture_part(const Log& log, Writer& writer, std::size_t part);

}  // namespace pivotlab
