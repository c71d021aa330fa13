#pragma once

#include "core/document/step_grids.hpp"
#include "core/simplex/strategy.hpp"

namespace pivotlab {

/// What the window says and marks while the user chooses a pivot.
struct Guidance {
  Text text;
  Emphasis emphasis;
};

Text start_name(Start start, const Names& names);

/// `chosen` is the first half of a pivot: a nonbasic variable to enter, or a basic one to leave.
Guidance guide(const State& state, const Strategy& strategy, std::optional<Variable> chosen,
               const Names& names);

/// The move that the strategy would make, with its reason.
Guidance hint(const State& state, const Strategy& strategy, const Names& names);

}  // namespace pivotlab
