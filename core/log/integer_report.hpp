#pragma once

#include "core/analysis/search_tree.hpp"
#include "core/log/log.hpp"

namespace pivotlab {

/// The nodes with their steps, the tree and the verdict. Its JSON takes the place of the relaxation's result.
Report integer_report(const Worksheet& work, const SearchTree& tree, const LogOptions& options);

}  // namespace pivotlab
