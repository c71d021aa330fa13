#pragma once

#include "core/worksheet/worksheet.hpp"

namespace pivotlab {

template <class SettingsRef, class Visit>
void settings_fields(SettingsRef& settings, Visit visit) {
  visit("method", settings.strategy.method);
  visit("rule", settings.strategy.rule);
  visit("ties", settings.strategy.ties);
  visit("start", settings.strategy.start);
  visit("epsilons", settings.strategy.epsilons);
  visit("perturb", settings.strategy.perturb);
  visit("refactorise_every", settings.strategy.refactorise_every);
  visit("on_cycle", settings.on_cycle);
  visit("equalities", settings.equalities);
  visit("notation", settings.notation.style);
  visit("layout", settings.notation.layout);
  visit("objective_row", settings.notation.objective_row);
  visit("objective_letter", settings.notation.objective_letter);
  visit("sort_rows", settings.notation.sort_rows);
  visit("sort_columns", settings.notation.sort_columns);
  visit("mark_inverse", settings.notation.mark_inverse);
  visit("decimals", settings.notation.numbers.decimals);
  if (std::is_const_v<SettingsRef> && settings.search == SearchRule()) return;
  visit("integer", settings.search.method);
  visit("node_order", settings.search.order);
  visit("branch_on", settings.search.variable);
}

}  // namespace pivotlab
