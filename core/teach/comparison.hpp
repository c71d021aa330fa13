#pragma once

#include "core/document/document.hpp"
#include "core/simplex/run.hpp"

namespace pivotlab {

/// One line for each rule, below a line of heads.
Grid comparison_table(const History& history, const std::vector<RuleOutcome>& outcomes);

}  // namespace pivotlab
