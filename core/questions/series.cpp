#include "core/questions/series.hpp"

#include "core/homework/generate.hpp"
#include "core/questions/exercise.hpp"

namespace pivotlab {

Recipe Series::recipe_for(const std::string& seed) const {
  Recipe own = recipe;
  own.seed = seed;

  if (own.level) {
    own.rule = settings.strategy.rule;
    own.start = settings.strategy.start;
  }
  return suited_to(own, assignment.questions);
}

Worksheet Series::exercise_for(const std::string& seed, const std::string& name) const {
  return exercise_for(seed, name, generate(recipe_for(seed)));
}

Worksheet Series::exercise_for(const std::string& seed, const std::string& name,
                               const Problem& problem) const {
  Worksheet work = generated_worksheet(recipe_for(seed), problem, settings);
  if (assignment.fixes_method || assignment.fixes_start)
    work.settings.strategy.method = settings.strategy.method;
  work.cover = cover;
  if (!name.empty()) work.cover.name = name;
  return for_practice(work, assignment);
}

}  // namespace pivotlab
