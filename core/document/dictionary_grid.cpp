#include "core/document/shown_step.hpp"

#include "core/support/unicode.hpp"

// Each line is: name, "=", constant; then sign, size and name for each term; then a ratio and an arrow.

namespace pivotlab {
namespace {

constexpr std::size_t lead = 3;
enum TermPart : std::size_t { sign_part, size_part, name_part, parts_in_a_term };

class DictionaryCells {
 public:
  explicit DictionaryCells(ShownStep step)
      : step_(std::move(step)),
        top_(step_.emphasis.arrows ? 1 : 0),
        rows_(step_.dictionary.rows().size()),
        on_top_(step_.names.notation().objective_on_top()) {}

  Grid frame() const {
    Grid grid;
    grid.columns = {{Align::right, Gap::wide, false, true, words("basic variable")},
                    {Align::centre, Gap::medium, false, false, words("constant")},
                    {Align::right, Gap::medium, false, false}};
    for (const Column j : step_.dictionary.columns()) {
      const bool is_word =
          character_count(NameParts(step_.names.spelling(step_.dictionary.nonbasic(j), step_.side)).stem) > 1;
      const Text head = step_.emphasis.hides_names ? words("term") : step_.name(step_.dictionary.nonbasic(j));
      append(grid.columns, {{Align::with_next, Gap::medium, false, true, head},
                            {Align::right, Gap::medium, false, false},
                            {Align::left, is_word ? Gap::thin : Gap::none, false, false}});
    }
    if (step_.emphasis.arrows) {
      append(grid.columns, {{Align::centre, Gap::wide, false, false, words("ratio")},
                            {Align::left, Gap::thin, false, false}});
      grid.aside_columns = 2;
      grid.arrow_row = true;
    }
    const std::size_t bottom = top_ + rows_;
    grid.row_count = bottom + (step_.column_ratios ? 2 : 1);
    grid.rules_above = {on_top_ ? top_ + 1 : bottom};
    grid.head_rows = on_top_ ? top_ + 1 : 0;
    grid.head_columns = 2;
    grid.pinned_columns = 1;
    const std::size_t left = step_.entering ? lead + parts_in_a_term * step_.entering->index : 0;
    const std::size_t line = step_.leaving ? first_row() + step_.leaving->index : 0;
    if (step_.entering) grid.highlights.push_back({top_, bottom, left, left + name_part, Mark::entering});
    if (step_.leaving) grid.highlights.push_back({line, line, 0, first_aside() - 1, Mark::leaving});
    if (step_.entering && step_.leaving)
      grid.highlights.push_back({line, line, left, left + name_part, Mark::pivot});
    return grid;
  }

  /// The numbers alone, under a line of names.
  Grid numbers() const {
    const Dictionary& d = step_.dictionary;
    std::vector<std::vector<Cell>> lines{{{}, words("constant")}};
    for (const Variable variable : d.nonbasic())
      lines[0].emplace_back(step_.emphasis.hides_names ? Text() : step_.name(variable));
    for (std::size_t line = top_; line <= top_ + rows_; ++line) {
      const auto row = row_at(line);
      auto& cells = lines.emplace_back(std::vector<Cell>{at(line, 0), at(line, 2)});
      for (const Column j : d.columns())
        cells.push_back(step_.number(row ? Symbolic(d.coefficient(*row, j)) : shown(d.cost(j)), row, j));
    }
    return Grid::table(std::vector<GridColumn>(d.columns().size() + 2), std::move(lines));
  }

  TermBlock terms() const {
    return {first_row(), lead, rows_,
            mapped(step_.dictionary.nonbasic(), [&](Variable v) { return step_.name(v); }),
            [d = step_.dictionary](std::size_t row, std::size_t term) {
              return d.written_coefficient({row}, {term});
            }};
  }

  Cell at(std::size_t line, std::size_t position) const {
    const bool in_term = position >= lead && position < first_aside();
    const Column column{in_term ? (position - lead) / parts_in_a_term : 0};
    const std::size_t part = in_term ? (position - lead) % parts_in_a_term : sign_part;
    if (line < top_) return part == name_part ? step_.column_arrow(column) : Cell();
    if (line > top_ + rows_) {
      return position == 0       ? ShownStep::ratio_head()
             : part == name_part ? step_.column_ratio(column)
                                 : Cell();
    }
    const auto row = row_at(line);
    if (in_term) return term(row, column, part);
    if (position == 0) return row ? step_.basic_name(*row) : step_.linked(step_.objective.name, {}, {});
    if (position == 1) return step_.linked(tight("="), row, {});
    if (position == 2)
      return row ? step_.constant(*row) : step_.number(shown(step_.dictionary.value()), {}, {});
    if (position == first_aside()) {
      return row ? step_.row_ratio(*row) : step_.row_ratios ? ShownStep::ratio_head() : Cell();
    }
    return row ? step_.row_arrow(*row) : Cell();
  }

 private:
  std::size_t first_row() const { return top_ + (on_top_ ? 1 : 0); }
  std::optional<Row> row_at(std::size_t line) const {
    return line == (on_top_ ? top_ : top_ + rows_) ? std::nullopt : std::optional(Row{line - first_row()});
  }
  std::size_t first_aside() const { return lead + parts_in_a_term * step_.dictionary.columns().size(); }
  Symbolic shown(const Symbolic& number) const { return number * sign_of(step_.objective.sense); }

  Cell term(std::optional<Row> row, Column column, std::size_t part) const {
    const Dictionary& d = step_.dictionary;
    const Coefficient coefficient(row ? Symbolic(d.coefficient(*row, column)) : shown(d.cost(column)));
    if (auto hidden = step_.masked(row, column)) {
      if (part == size_part) return std::move(*hidden);
      if (step_.emphasis.hides_names) return part == name_part ? Cell(words("__"), Mark::muted) : Cell();
      return part == name_part ? Cell(step_.name(d.nonbasic(column))) : Cell(tight("+"), Mark::muted);
    }
    if (part == name_part && !row) {
      Cell head = step_.nonbasic_name(column);
      head.ghost = coefficient.sign == 0;
      if (head.mark == Mark::none) head.mark = step_.cost_mark(column);
      return head;
    }
    Cell cell = step_.linked({}, row, column);
    if (coefficient.sign == 0 && !row) {
      // A head that is shown without its "+ 0" would read as a factor of the term before it.
      cell.text = part == sign_part ? tight("+") : Rational();
      cell.mark = step_.nonbasic_name(column).mark;
      cell.ghost = true;
    }
    if (coefficient.sign == 0) return cell;
    if (!row) cell.mark = step_.cost_mark(column);
    if (part == sign_part) cell.text = tight(coefficient.sign < 0 ? "−" : "+");
    if (part == size_part) cell.text = coefficient.size;
    if (part == name_part) {
      cell.text = step_.name(d.nonbasic(column));
      if (column != step_.entering) cell.click = step_.place({}, column);
    }
    return cell;
  }

  ShownStep step_;
  std::size_t top_;  ///< Lines above the equations.
  std::size_t rows_;
  bool on_top_;
};

}  // namespace

Grid dictionary_grid(ShownStep step) {
  const bool is_masked = step.emphasis.mask != nullptr;
  const auto cells = std::make_shared<const DictionaryCells>(std::move(step));
  Grid grid = cells->frame();
  grid.cell = [cells](std::size_t line, std::size_t position) { return cells->at(line, position); };
  grid.as_numbers = [cells] { return cells->numbers(); };
  if (!is_masked) grid.as_terms = [cells] { return cells->terms(); };
  return grid;
}

}  // namespace pivotlab
