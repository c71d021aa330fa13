#include "core/teach/comparison.hpp"

#include "core/teach/phrases.hpp"
#include "core/teach/sentences/matrix.hpp"

namespace pivotlab {

Grid comparison_table(const History& history, const std::vector<RuleOutcome>& outcomes) {
  std::vector<std::vector<Cell>> lines{
      muted_cells({words("rule"), words("pivots"), words("degenerate"), words("ends")})};
  for (const RuleOutcome& outcome : outcomes) {
    const Step& from = history[outcome.from];
    const Step& end = history[outcome.end];
    std::size_t degenerate = 0;
    for (const Step* step = &end; step != &from; step = &history[step->parent.value()])
      degenerate += step->degenerate ? 1 : 0;
    lines.push_back({rule_name(outcome.rule),
                     count(end.pivots - from.pivots),
                     count(degenerate),
                     words(spell(end.status)),
                     {end.after_cycle && !from.after_cycle ? say<sentence::comparison_cycled>() : Text(),
                      Mark::trouble}});
  }
  return Grid::table({{Align::left}, {}, {}, {Align::left}, {Align::left}}, std::move(lines));
}

}  // namespace pivotlab
