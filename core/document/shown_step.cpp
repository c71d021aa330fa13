#include "core/document/shown_step.hpp"

namespace pivotlab {
namespace {

Cell ratio_cell(const std::optional<RatioTest>& test, Row row, Mark tightest) {
  if (!test) return {};
  const auto at = position_if(test->ratios, [&](const Ratio& ratio) { return ratio.row == row; });
  if (!at) return {words("–"), Mark::muted};
  return {test->ratios[*at].limit, test->is_tightest(row) ? tightest : Mark::muted};
}

}  // namespace

Emphasis Emphasis::of_move(const State& before, const Move& move) {
  Emphasis emphasis;
  if (const auto* pivot = std::get_if<Pivot>(&move)) {
    emphasis.entering = pivot->entering;
    emphasis.leaving = pivot->leaving;
    const PivotKind kind = kind_of(before, *pivot);
    if (kind == PivotKind::primal) emphasis.ratios = Side::primal;
    if (kind == PivotKind::dual) emphasis.ratios = Side::dual;
  } else if (const auto* conclude = std::get_if<Conclude>(&move)) {
    const bool is_ray = before.dictionary.column_of(conclude->witness).has_value();
    (is_ray ? emphasis.entering : emphasis.leaving) = conclude->witness;
    emphasis.ratios = is_ray ? Side::primal : Side::dual;
  }
  return emphasis;
}

Dictionary as_shown(const State& state, const Notation& notation) {
  if (!notation.sort_rows && !notation.sort_columns) return state.dictionary;
  auto basic = state.dictionary.basic();
  auto nonbasic = state.dictionary.nonbasic();
  if (notation.sort_rows) std::sort(basic.begin(), basic.end());
  if (notation.sort_columns) std::sort(nonbasic.begin(), nonbasic.end());
  return state.dictionary.reordered(basic, nonbasic);
}

ShownStep::ShownStep(const State& state, Names all_names, Side shown_side, Emphasis marks)
    : side(shown_side),
      names(std::move(all_names)),
      emphasis(std::move(marks)),
      dictionary(as_shown(state, names.notation())),
      objective(names.shown_objective(state.start)) {
  if (side == Side::dual) {
    dictionary = dictionary.dual();
    // The dual of a minimum is a maximum already, so its letter needs no minus.
    const bool is_auxiliary = state.start == Start::x0 || state.start == Start::artificial;
    objective = {with_sign(-sign_of(is_auxiliary ? objective.sense : names.form().problem().sense),
                           names.dual_objective()),
                 Sense::maximise, 1};
    std::swap(emphasis.entering, emphasis.leaving);
  }
  if (emphasis.entering) entering = dictionary.column_of(*emphasis.entering);
  if (emphasis.leaving) leaving = dictionary.row_of(*emphasis.leaving);
  if (entering && emphasis.ratios == side) row_ratios = ratio_test(dictionary, *entering);
  if (leaving && side == Side::primal && emphasis.ratios == Side::dual) {
    column_ratios = dual_ratio_test(dictionary, *leaving);
  }
}

Place ShownStep::place(std::optional<Row> row, std::optional<Column> column) const {
  Place place;
  if (row) place.basic = dictionary.basic(*row);
  if (column) place.nonbasic = dictionary.nonbasic(*column);
  if (side == Side::dual) std::swap(place.basic, place.nonbasic);
  return place;
}

Cell ShownStep::linked(Text text, std::optional<Row> row, std::optional<Column> column) const {
  Cell cell(std::move(text));
  cell.place = place(row, column);
  if (row || column) cell.click = cell.place;
  return cell;
}

Cell blank_cell() { return {words("____"), Mark::muted}; }

std::optional<Cell> ShownStep::masked(std::optional<Row> row, std::optional<Column> column) const {
  auto cell = emphasis.mask ? emphasis.mask(place(row, column)) : std::nullopt;
  if (cell) cell->place = place(row, column);
  return cell;
}

Cell ShownStep::number(const Symbolic& value, std::optional<Row> row, std::optional<Column> column) const {
  return masked(row, column).value_or(linked(value, row, column));
}

Cell ShownStep::basic_name(Row row) const {
  if (emphasis.hides_names) return blank_cell();
  Cell cell = linked(name(dictionary.basic(row)), row, {});
  if (row == leaving || (side == Side::primal && contains(emphasis.choices, dictionary.basic(row)))) {
    cell.mark = Mark::leaving;
  }
  return cell;
}

Cell ShownStep::nonbasic_name(Column column) const {
  Cell cell = linked(name(dictionary.nonbasic(column)), {}, column);
  if (column == entering ||
      (side == Side::primal && contains(emphasis.choices, dictionary.nonbasic(column)))) {
    cell.mark = Mark::entering;
  }
  return cell;
}

Cell ShownStep::constant(Row row) const {
  Cell cell = number(dictionary.constant(row), row, {});
  if (side == Side::primal && emphasis.trouble && dictionary.constant(row).sign() < 0)
    cell.mark = Mark::trouble;
  return cell;
}

Mark ShownStep::cost_mark(Column column) const {
  return side == Side::primal && emphasis.trouble_in_costs && dictionary.cost(column).sign() > 0
             ? Mark::trouble
             : Mark::none;
}

Cell ShownStep::row_ratio(Row row) const {
  Cell cell = ratio_cell(row_ratios, row, emphasis.marks_tightest ? Mark::leaving : Mark::muted);
  if (row_ratios) cell.click = place(row, {});
  return cell;
}

Cell ShownStep::row_arrow(Row row) const {
  const bool pointed =
      leaving ? row == leaving : row_ratios && emphasis.marks_tightest && row_ratios->is_tightest(row);
  return pointed ? Cell(tight("←"), Mark::leaving) : Cell();
}

Cell ShownStep::column_ratio(Column column) const {
  Cell cell =
      ratio_cell(column_ratios, Row{column.index}, emphasis.marks_tightest ? Mark::entering : Mark::muted);
  cell.click = place({}, column);
  return cell;
}

Cell ShownStep::column_arrow(Column column) const {
  const bool pointed =
      entering ? column == entering
               : column_ratios && emphasis.marks_tightest && column_ratios->is_tightest(Row{column.index});
  return pointed ? Cell(tight("↓"), Mark::entering) : Cell();
}

Cell ShownStep::ratio_head() { return {words("ratio"), Mark::muted}; }

Grid primal_grid(const State& state, const Names& names, const Emphasis& emphasis) {
  ShownStep step(state, names, Side::primal, emphasis);
  return names.notation().shows_tableau() ? tableau_grid(std::move(step), state)
                                          : dictionary_grid(std::move(step));
}

Grid dual_grid(const State& state, const Names& names, const Emphasis& emphasis) {
  return dictionary_grid(ShownStep(state, names, Side::dual, emphasis));
}

}  // namespace pivotlab
