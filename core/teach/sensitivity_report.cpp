#include "core/teach/sensitivity_report.hpp"

#include "core/analysis/parametric.hpp"
#include "core/analysis/stated_basis.hpp"
#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/sensitivity.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;
using Line = std::vector<Cell>;

/// The columns that the two tables share, from the number that moves onwards.
Line range_cells(const Range& range, const Rational& base, const State& optimal, const Names& names) {
  const Interval values = range.steps.shifted(base);
  const Rational objective = sign_of(names.form().problem().sense) * optimal.dictionary.value().plain();
  const auto objective_at = [&](int direction) {
    const auto& step = range.steps.end(direction);
    if (!step && !range.objective_rate.is_zero())
      return interval_end({}, direction * range.objective_rate.sign());
    return Text(objective + range.objective_rate * step.value_or(0));
  };
  const auto blocking = [&](const std::optional<Variable>& v) {
    return v ? Cell(names(*v)) : Cell(words("–"), Mark::muted);
  };
  const Text interval = tight(values.lower ? "[" : "(") + interval_end(values.lower, -1) + tight(",") +
                        interval_end(values.upper, 1) + tight(values.upper ? "]" : ")");
  return {Text(base),
          interval,
          range.steps.lower ? Text(-*range.steps.lower) : tight("∞"),
          interval_end(range.steps.upper, 1),
          objective_at(-1),
          objective_at(1),
          blocking(range.at_lower),
          blocking(range.at_upper)};
}

/// `lines` begins with the first four cells of the two head lines.
Grid ranging_table(Sentence caption, Sentence blocking, std::vector<Line> lines, const Names& names) {
  const Text objective = say<s::head_objective_at>(names.objective());
  append(lines[0], muted_cells({{},
                                words(s::head_may),
                                words(s::head_may),
                                objective,
                                objective,
                                words(blocking),
                                words(blocking)}));
  append(lines[1],
         muted_cells({words(s::head_range), words(s::head_fall), words(s::head_rise), words(s::head_low),
                      words(s::head_high), words(s::head_at_low), words(s::head_at_high)}));
  std::vector<GridColumn> columns(lines[0].size(), {Align::centre});
  columns.front().align = Align::left;
  columns[3].rule_before = columns[7].rule_before = true;
  Grid grid = Grid::table(std::move(columns), std::move(lines));
  grid.caption = words(caption);
  grid.head_rows = ranging_head_rows;
  grid.rules_above = {ranging_head_rows};
  return grid;
}

Text other_optimum_text(const OtherOptimum& other, const Names& names) {
  const Text point = point_text(names.form().problem(), other.point);
  if (other.on_endless_edge) return say<s::other_optimum_endless>(point);
  std::vector<Text> pivots;
  pivots.reserve(other.pivots.size());
  for (const Pivot& pivot : other.pivots)
    pivots.push_back(say<s::pivot_phrase>(names(pivot.entering), names(pivot.leaving)));
  return say<s::other_optimum_by>(together(pivots), point);
}

}  // namespace

SensitivityTables::SensitivityTables(const State& optimal, Names names)
    : optimal_(optimal),
      stated_(with_free_variables_basic(optimal)),
      names_(std::move(names)),
      point_(stated_point(optimal)),
      duals_(stated_duals(optimal)),
      reduced_costs_(reduced_costs(optimal.form->problem(), duals_)),
      is_degenerate_(is_degenerate_as_stated(optimal)),
      costs_{muted_cells({{}, {}, words(s::head_reduced), {}}),
             muted_cells(
                 {words(s::head_variable), words(s::head_value), words(s::head_cost), words(s::head_cost)})},
      sides_{
          muted_cells({{}, {}, words(s::head_shadow), {}}),
          muted_cells({words(s::head_row), words(s::head_used), words(s::head_price), words(s::head_rhs)})},
      true_rates_{muted_cells(
          {words(s::head_row), words(s::head_price), words(s::head_downwards), words(s::head_upwards)})} {}

void SensitivityTables::add_cost_line(std::size_t variable) {
  const Problem& problem = optimal_.form->problem();
  const Range range = range_along(stated_, Direction::of_cost(problem, variable));
  costs_.push_back(
      {names_.stated_variable(variable), Text(point_[variable]), Text(reduced_costs_[variable])});
  append(costs_.back(), range_cells(range, problem.variables[variable].cost, optimal_, names_));
}

void SensitivityTables::add_rhs_line(std::size_t row) {
  const Problem& problem = optimal_.form->problem();
  const Direction direction = Direction::of_rhs(problem, row);
  const Range range = range_along(stated_, direction);
  sides_.push_back(
      {names_.stated_row(row), Text(dot(problem.constraints[row].terms, point_)), Text(duals_[row])});
  append(sides_.back(), range_cells(range, problem.constraints[row].rhs, optimal_, names_));
  if (range.breaks_redundancy) tied_rows_.push_back(names_.stated_row(row));
  if (!is_degenerate_) return;
  const Rational& price = range.objective_rate;
  const TrueRates rates = true_rates(optimal_, direction, range);
  const auto cell = [&](const std::optional<Rational>& rate) {
    return Cell(rate ? Text(*rate) : words(spell(Status::infeasible)),
                rate == price ? Mark::none : Mark::trouble);
  };
  if (rates.down != price || rates.up != price)
    true_rates_.push_back({names_.stated_row(row), Text(price), cell(rates.down), cell(rates.up)});
}

bool SensitivityTables::advance() {
  if (done_ == line_count()) return false;
  done_ < point_.size() ? add_cost_line(done_) : add_rhs_line(done_ - point_.size());
  ++done_;
  return true;
}

Document SensitivityTables::degeneracy_note() const {
  if (!is_degenerate_) return {};
  if (true_rates_.size() == 1) return {Paragraph{say<s::degenerate_but_sound>()}};
  return {
      Paragraph{say<s::degenerate_prices>()},
      display(Grid::table({{Align::left}, {Align::centre}, {Align::centre}, {Align::centre}}, true_rates_))};
}

const Document& SensitivityTables::document() {
  if (!document_.empty()) return document_;
  document_ = {Paragraph{say<s::sensitivity_intro>()},
               display(ranging_table(s::costs_caption, s::head_enters, std::move(costs_), names_))};
  if (!duals_.empty())
    document_.push_back(display(ranging_table(s::rhs_caption, s::head_leaves, std::move(sides_), names_)));
  append(document_, degeneracy_note());
  const auto& rows = names_.form().problem().constraints;
  if (const auto i = position_if(rows, [](const Constraint& row) { return row.width.has_value(); }))
    document_.push_back(Paragraph{say<s::sides_move_together>(names_.stated_row(*i))});
  if (!tied_rows_.empty()) document_.push_back(Paragraph{say<s::tied_by_redundancy>(either(tied_rows_))});
  other_ = other_optimum(optimal_);
  if (other_) document_.push_back(Paragraph{other_optimum_text(*other_, names_)});
  return document_;
}

Document sensitivity_report(const State& state, const Names& names) {
  const Status status = status_of(state);
  if (status == Status::unfinished) return {Paragraph{say<s::needs_optimum>()}};
  if (status != Status::optimal) return {Paragraph{say<s::has_no_optimum>(words(spell(status)))}};
  SensitivityTables tables(state, names);
  while (tables.advance()) {
  }
  return tables.document();
}

}  // namespace pivotlab
