#pragma once

#include "core/log/log.hpp"

namespace pivotlab {

enum class Paper { blank, answered, key };

/// The questions of an exercise that has some: alone, with the learner's answers, or with worked solutions.
Document paper_of(const Worksheet& exercise, Paper kind, const LogOptions& options);

}  // namespace pivotlab
