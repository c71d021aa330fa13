#pragma once

#include "core/document/document.hpp"
#include "core/document/notation.hpp"
#include "core/simplex/revised_trail.hpp"

namespace pivotlab {

enum class MatrixView { basis, iteration, min_form, factors };
template <>
struct Spelling<MatrixView> {
  static constexpr std::array words = {"basis", "iteration", "min-form", "factors"};
};

/// A step in matrix form, worked out from its factors and not from its dictionary.
/// `next` is the move that is made from it, if any.
Document matrix_form(MatrixView view, RevisedTrail& trail, StepId id, const State& state,
                     const std::optional<Move>& next, const Names& names);

}  // namespace pivotlab
