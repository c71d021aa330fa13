#include "core/document/step_grids.hpp"
#include "core/teach/explain_form.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/steps.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// The objective or a row, with `replacement` written for the entering variable if one is given.
Text line_text(const Dictionary& d, std::optional<Row> row, int objective_sign, const Names& names,
               Column entering, const Text& replacement) {
  Sum sum;
  sum.add(row ? d.constant(*row) : d.value() * objective_sign);
  for (const Column j : d.columns()) {
    sum.add(row ? Symbolic(d.coefficient(*row, j)) : d.cost(j) * objective_sign,
            j == entering && !replacement.empty() ? bracketed(replacement) : names(d.nonbasic(j)));
  }
  return sum.text();
}

Document substitution(const Dictionary& d, Row r, Column c, const ShownObjective& objective,
                      const Names& names) {
  const Dictionary next = d.pivot(r, c);
  const Text entering = names(d.nonbasic(c));
  const Text solved = row_text(next, r, names);
  std::vector<std::pair<Text, Text>> lines;
  std::vector<Text> untouched;
  const auto substitute = [&](std::optional<Row> row, const Text& name) {
    if (row ? d.coefficient(*row, c).is_zero() : d.cost(c).is_zero()) {
      untouched.push_back(name);
      return;
    }
    lines.emplace_back(name, line_text(d, row, sign_of(objective.sense), names, c, solved));
    lines.emplace_back(Text(), line_text(next, row, sign_of(objective.sense), names, c, {}));
  };
  substitute({}, objective.name);
  for (const Row i : d.rows()) {
    if (i != r) substitute(i, names(d.basic(i)));
  }
  Document document{
      Paragraph{say<s::algebra_solve>(names(d.basic(r)), entering)},
      display(Grid::equations({{names(d.basic(r)), row_text(d, r, names)}, {entering, solved}}))};
  if (!lines.empty())
    append(document, {Paragraph{say<s::algebra_substitute>()}, display(Grid::equations(lines))});
  if (!untouched.empty())
    document.push_back(Paragraph{say<s::algebra_untouched>(together(untouched), entering), Mark::muted});
  return document;
}

// Row 0 is the objective row. A prime marks a row of the new tableau.
Document row_operations(const Dictionary& d, Row r, Column c, const ShownObjective& objective,
                        const Names& names) {
  const auto old_row = [](std::size_t number) { return letter("R" + std::to_string(number)); };
  const auto new_row = [](std::size_t number) { return letter("R" + std::to_string(number) + "'"); };
  const std::size_t p = r.index + 1;
  std::vector<std::pair<Text, Text>> lines{
      {new_row(p), Sum().add(-1 / d.coefficient(r, c), old_row(p)).text()}};
  const auto clear = [&](std::size_t number, const Symbolic& entry) {
    lines.emplace_back(new_row(number), Sum().add(1, old_row(number)).add(-entry, new_row(p)).text());
  };
  clear(0, d.cost(c) * objective.entry_sign);
  for (const Row i : d.rows()) {
    if (i != r) clear(i.index + 1, -d.coefficient(i, c));
  }
  return {Paragraph{say<s::algebra_operations>(names(d.nonbasic(c)))}, display(Grid::equations(lines))};
}

}  // namespace

Document show_algebra(const State& before, const Pivot& pivot, const Names& names) {
  const Dictionary d = as_shown(before, names.notation());
  return (names.notation().shows_tableau() ? row_operations : substitution)(
      d, d.row_of(pivot.leaving).value(), d.column_of(pivot.entering).value(),
      names.shown_objective(before.start), names);
}

Document show_algebra(const History& history, StepId id, const Names& names) {
  const Step& step = history[id];
  if (!step.move) return {};
  if (const auto* pivot = std::get_if<Pivot>(&*step.move))
    return show_algebra(history.state(step.parent.value()), *pivot, names);
  if (!is<RestoreObjective>(*step.move) && !is<BeginStart>(*step.move)) return {};
  const State state = history.state(id);
  const Dictionary d = as_shown(state, names.notation());
  const ShownObjective objective = names.shown_objective(state.start);
  const int sign = sign_of(objective.sense);
  Sum stated;
  Sum substituted;
  for (Sum* sum : {&stated, &substituted}) sum->add(state.system->constant * sign);
  for (const auto v : up_to(state.system->costs.size())) {
    const Symbolic cost = state.system->costs[v] * sign;
    const auto row = d.row_of({v});
    stated.add(cost, names(Variable{v}));
    substituted.add(cost, row ? bracketed(row_text(d, *row, names)) : names(Variable{v}));
  }
  if (stated.text() == substituted.text()) return {};
  return {Paragraph{say<s::algebra_restore>()},
          display(Grid::equations({{objective.name, stated.text()},
                                   {{}, substituted.text()},
                                   {{}, line_text(d, {}, sign, names, {}, {})}}))};
}

}  // namespace pivotlab
