#pragma once

#include "core/document/document.hpp"
#include "core/document/notation.hpp"
#include "core/simplex/cuts.hpp"

namespace pivotlab {

/// "2x1 + 3x2 <= 15".
Text stated_row_text(const Problem& problem, const Constraint& row);
/// What a cut's row is the row of.
Text cut_source_text(const Cut& cut, const Names& names);
/// The left side of (2) in cuts.hpp, in the nonbasic variables themselves.
Text cut_in_nonbasic_variables(const GomoryCut& cut, const Names& names);

/// Line by line. `names` are those after the cut.
Document explain_cut(const State& before, const Cut& cut, const Names& names);
/// What a branch or a cut has done to the dictionary.
Text explain_new_row(const State& before, const Move& move, const State& after, const Names& names);

}  // namespace pivotlab
