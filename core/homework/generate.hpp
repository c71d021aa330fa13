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
/// With a level, the recipe's rule and start take one number of pivots for every seed, and the largest
/// denominator lies in one band.
/// Students are given these by seed, so what a recipe yields must never change. Throws ImpossibleExercise.
Problem generate(const Recipe& recipe);

/// `generate`, one draft at a time.
class Generator {
 public:
  /// This and `try_one` throw ImpossibleExercise.
  explicit Generator(const Recipe& recipe);
  std::optional<Problem> try_one();
  /// The share of the search that is allowed before giving up.
  float effort_spent() const;

 private:
  class Search;
  std::shared_ptr<Search> search_;
};

/// The generated problem as a worksheet that remembers its recipe.
Worksheet generated_worksheet(const Recipe& recipe, Settings settings);
Worksheet generated_worksheet(const Recipe& recipe, const Problem& problem, Settings settings);

}  // namespace pivotlab
