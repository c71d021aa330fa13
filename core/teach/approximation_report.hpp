#pragma once

#include "core/document/document.hpp"
#include "core/document/notation.hpp"
#include "core/geometry/approximate.hpp"

namespace pivotlab {

Text explain_obstacle(Obstacle obstacle);
/// What the method does, and that it is approximate.
Text explain_approximation(Approximation method);
/// One line for each iterate, below a line of heads.
Grid iterates_table(const std::shared_ptr<const ApproximateRun>& run, const Names& names);

}  // namespace pivotlab
