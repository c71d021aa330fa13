#pragma once

#include "core/worksheet/practice.hpp"

namespace pivotlab {

struct Story {
  std::string text;
  Problem problem;  ///< It has an optimum.
};

/// One of a few stories, with numbers of the seed's own. What a recipe yields must never change.
Story story_for(const Recipe& recipe);

}  // namespace pivotlab
