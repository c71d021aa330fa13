#pragma once

#include "core/document/document.hpp"
#include "core/document/notation.hpp"

namespace pivotlab {

/// The verdict of a state in one paragraph, then its proof in another. Empty if there is no verdict yet.
std::vector<Paragraph> explain_verdict(const State& state, const Names& names);

}  // namespace pivotlab
