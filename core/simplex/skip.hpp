#pragma once

#include "core/simplex/float_simplex.hpp"
#include "core/simplex/history.hpp"

namespace pivotlab {

/// Records the basis of a finished guess as one jump, and its witness as a conclusion if that holds exactly.
/// Gives the step that is reached, which is `from` if the guess is no basis, or nothing new.
StepId take_guess(History& history, StepId from, const FloatSimplex& guess);
/// Guesses, and takes the guess. A step that has its verdict is left as it is.
StepId skip_ahead(History& history, StepId from);

}  // namespace pivotlab
