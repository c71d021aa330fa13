#pragma once

#include "core/worksheet/worksheet.hpp"

namespace pivotlab {

/// What every student of a class is given, but for the seed and the name.
struct Series {
  Recipe recipe;
  Settings settings;
  Assignment assignment;
  Cover cover;

  /// Throws ImpossibleExercise.
  Worksheet exercise_for(const std::string& seed, const std::string& name = "") const;
  /// The two halves of that, between which the problem is generated.
  Recipe recipe_for(const std::string& seed) const;
  Worksheet exercise_for(const std::string& seed, const std::string& name, const Problem& problem) const;
};

}  // namespace pivotlab
