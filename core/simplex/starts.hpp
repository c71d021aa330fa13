#pragma once

#include "core/simplex/state.hpp"

namespace pivotlab {

/// Sets up the problem that a start solves in place of the real one:
///   x0          x0 is added to every row; maximise -x0
///   dual        the same rows; maximise minus the sum of the nonbasic variables, which is dual feasible
///   artificial  an artificial variable takes over each negative row; maximise minus their sum
///   big_m       the same rows as for `artificial`; maximise the real objective less M times their sum
std::variant<State, Refusal> begin_start(State state, Start start);

std::variant<State, Refusal> restore_objective(State state);

}  // namespace pivotlab
