#pragma once

#include <stdexcept>

#include "core/worksheet/worksheet.hpp"

namespace pivotlab {

inline constexpr std::size_t largest_exercise = 12;

/// Its message says why.
class ImpossibleExercise : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A problem of the recipe's kind, with small integers, and with small fractions in every dictionary that the
/// largest-coefficient rule meets: by the dual method for `dual_feasible`, else by the primal one with x0.
/// Students are given these by seed, so what a recipe yields must never change. Throws ImpossibleExercise.
Problem generate(const Recipe& recipe);

/// The generated problem as a worksheet that remembers its recipe.
Worksheet generated_worksheet(const Recipe& recipe, Settings settings);

}  // namespace pivotlab
