#include "core/worksheet/worksheet.hpp"

namespace pivotlab {

Worksheet::Worksheet(std::string source, Problem problem, Settings chosen)
    : text(std::move(source)),
      title(problem.title),
      settings(std::move(chosen)),
      history(std::make_shared<const StandardForm>(std::move(problem), settings.equalities)) {}

Worksheet::Worksheet(std::string source, Reading reading, Settings chosen)
    : Worksheet(std::move(source), std::move(reading.problem), std::move(chosen)) {
  format = reading.format;
  was_misread = reading.was_misread;
}

Worksheet Worksheet::afresh(Settings other) const {
  Worksheet fresh(text, problem(), std::move(other));
  fresh.format = format;
  fresh.was_misread = was_misread;
  fresh.title = title;
  fresh.draft = draft;
  fresh.cover = cover;
  fresh.recipe = recipe;
  return fresh;
}

std::optional<Refusal> Worksheet::take(const Move& move) {
  auto outcome = history.take(current, move);
  if (auto* refusal = std::get_if<Refusal>(&outcome)) return std::move(*refusal);
  current = std::get<StepId>(outcome);
  return std::nullopt;
}

void Worksheet::run(std::optional<std::size_t> max_pivots) {
  current = Runner(history, settings.strategy, {settings.on_cycle, max_pivots}).run(current);
}

bool keeps_answers(const Worksheet& earlier, const Worksheet& later) {
  if (!earlier.practice || earlier.practice->answers.empty()) return true;
  if (!later.practice) return false;
  Problem retitled = later.problem();
  retitled.title = earlier.problem().title;
  const auto& old = earlier.practice->answers;
  const auto& now = later.practice->answers;
  return retitled == earlier.problem() && later.settings.equalities == earlier.settings.equalities &&
         (!earlier.practice->assignment.fixes_strategy() ||
          later.settings.strategy == earlier.settings.strategy) &&
         old.size() <= now.size() && std::equal(old.begin(), old.end(), now.begin());
}

}  // namespace pivotlab
