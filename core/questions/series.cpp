#include "core/questions/series.hpp"

#include "core/homework/generate.hpp"
#include "core/questions/exercise.hpp"

namespace pivotlab {

Worksheet Series::exercise_for(const std::string& seed, const std::string& name) const {
  Recipe own = recipe;
  own.seed = seed;

  if (own.level) {
    own.rule = settings.strategy.rule;
    own.start = settings.strategy.start;
  }
  Worksheet work = generated_worksheet(suited_to(own, assignment.questions), settings);
  if (assignment.fixes_method || assignment.fixes_start)
    work.settings.strategy.method = settings.strategy.method;
  work.cover = cover;
  if (!name.empty()) work.cover.name = name;
  return for_practice(work, assignment);
}

}  // namespace pivotlab
