#pragma once

#include "core/simplex/state.hpp"

namespace pivotlab {

/// The dictionary of the problem itself for this basis, with its rows in the order given.
std::variant<State, Refusal> jump_to_basis(const State& state, const std::vector<Variable>& basis);

/// The changed problem at the old basis. New rows bring their slacks into it. Where the change makes the
/// old basis singular, as much of it is kept as can be.
State carry_basis_over(const State& state, const std::vector<Change>& changes);

/// The variable of `to` that stands for the same thing, where `to` is the form of a changed problem.
std::optional<Variable> counterpart(const StandardForm& from, Variable variable, const StandardForm& to);

}  // namespace pivotlab
