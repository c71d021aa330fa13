#include "core/document/sentence.hpp"
#include "core/document/shown_step.hpp"

// A tableau is the dictionary with every variable moved to the left: x_B + B^-1 N x_N = B^-1 b.

namespace pivotlab {
namespace {

enum class LineKind { arrows, costs, heads, objective, basic, z_j, ratios, inverse };
enum class FieldKind { basis, basic_cost, z, variable, rhs, ratio, arrow };

struct Line {
  LineKind kind;
  Row row{};
};

struct Field {
  FieldKind kind;
  Variable variable{};
  std::optional<Column> column{};  ///< Nothing for a basic variable.
};

class TableauCells {
 public:
  TableauCells(ShownStep step, const State& state)
      : step_(std::move(step)), system_(state.system), style_(step_.names.notation().style) {
    choose_fields();
    if (step_.names.notation().mark_inverse) find_inverse();
    choose_lines();
  }

  Grid frame() const {
    Grid grid;
    for (const auto k : up_to(fields_.size())) {
      const FieldKind kind = fields_[k].kind;
      const bool aside = kind == FieldKind::ratio || kind == FieldKind::arrow;
      const bool opens_group =
          k > 0 && kind != fields_[k - 1].kind && !aside && kind != FieldKind::basic_cost;
      grid.columns.push_back({kind == FieldKind::basis || aside ? Align::centre : Align::right,
                              kind == FieldKind::arrow ? Gap::thin : Gap::wide, opens_group,
                              kind == FieldKind::variable});
      grid.aside_columns += aside ? 1 : 0;
    }
    grid.row_count = lines_.size();
    for (std::size_t k = 1; k < lines_.size(); ++k) {
      const LineKind above = lines_[k - 1].kind;
      const LineKind kind = lines_[k].kind;
      if (kind != above && above != LineKind::arrows && above != LineKind::costs && above != LineKind::z_j &&
          kind < LineKind::ratios) {
        grid.rules_above.push_back(k);
      }
    }
    grid.head_rows = first_line(LineKind::heads) + 1;
    grid.head_columns = 1;
    grid.arrow_row = step_.emphasis.arrows;
    highlight(grid);
    return grid;
  }

  Cell at(std::size_t line_index, std::size_t field_index) const {
    const Line& line = lines_[line_index];
    const Field& field = fields_[field_index];
    const bool is_basis = field.kind == FieldKind::basis;
    const bool is_body =
        line.kind == LineKind::objective || line.kind == LineKind::basic || line.kind == LineKind::z_j;
    if (step_.emphasis.hides_names && is_body && !is_basis) return blank_cell();
    switch (line.kind) {
      case LineKind::arrows: return field.column ? step_.column_arrow(*field.column) : Cell();
      case LineKind::costs:
        return field.kind == FieldKind::variable ? Cell(stated_cost(field.variable))
               : is_basis                        ? formula("c_j")
                                                 : Cell();
      case LineKind::heads: return head(field);
      case LineKind::objective: return objective_entry(field);
      case LineKind::basic: return row_entry(line.row, field);
      case LineKind::z_j: return z_j(field);
      case LineKind::ratios:
        return is_basis ? ShownStep::ratio_head() : field.column ? step_.column_ratio(*field.column) : Cell();
      case LineKind::inverse: return inverse_label(field);
    }
    return {};
  }

 private:
  void choose_fields() {
    const Dictionary& d = step_.dictionary;
    std::vector<Field> variables;
    for (const Variable basic : d.basic()) variables.push_back({FieldKind::variable, basic});
    for (const Column j : d.columns()) variables.push_back({FieldKind::variable, d.nonbasic(j), j});
    std::sort(variables.begin(), variables.end(),
              [](const Field& a, const Field& b) { return a.variable < b.variable; });
    const FieldKind second = style_ == Style::cj_zj       ? FieldKind::basic_cost
                             : style_ == Style::bertsimas ? FieldKind::rhs
                                                          : FieldKind::z;
    fields_ = {{FieldKind::basis}, {second}};
    append(fields_, std::move(variables));
    if (second != FieldKind::rhs) fields_.push_back({FieldKind::rhs});
    if (step_.emphasis.arrows) append(fields_, {{FieldKind::ratio}, {FieldKind::arrow}});
  }

  void choose_lines() {
    if (step_.emphasis.arrows) lines_.push_back({LineKind::arrows});
    if (style_ == Style::cj_zj) lines_.push_back({LineKind::costs});
    lines_.push_back({LineKind::heads});
    std::vector<Line> objective{{LineKind::objective}};
    if (style_ == Style::cj_zj) objective.insert(objective.begin(), {LineKind::z_j});
    const bool on_top = step_.names.notation().objective_on_top();
    if (on_top) append(lines_, objective);
    for (const Row i : step_.dictionary.rows()) lines_.push_back({LineKind::basic, i});
    if (!on_top) append(lines_, objective);
    if (step_.column_ratios) lines_.push_back({LineKind::ratios});
    if (!inverse_.empty()) lines_.push_back({LineKind::inverse});
  }

  // A variable whose column in A is +-e_i shows +- column i of B^-1. Slacks come before others.
  void find_inverse() {
    inverse_.resize(system_->rhs.size());
    for (const auto k : up_to(fields_.size())) {
      if (fields_[k].kind != FieldKind::variable) continue;
      const Terms& column = system_->columns[fields_[k].variable.index];
      if (column.size() == 1 && column.front().coefficient.abs() == 1) inverse_[column.front().index] = k;
    }
  }

  Cell inverse_label(const Field& field) const {
    const auto i = position_if(inverse_, [&](const auto& k) { return k && &fields_[*k] == &field; });
    if (!i) return {};
    const int sign = system_->columns[field.variable.index].front().coefficient.sign();
    return {with_sign(sign, Letter{"B", std::to_string(*i + 1), "−1"}), Mark::region};
  }

  std::size_t first_line(LineKind kind) const {
    return position_if(lines_, [&](const Line& line) { return line.kind == kind; }).value_or(0);
  }

  void highlight(Grid& grid) const {
    const std::size_t top = first_line(LineKind::basic);
    const std::size_t rows = step_.dictionary.rows().size();
    for (const auto& k : inverse_) {
      if (k) grid.highlights.push_back({top, top + rows - 1, *k, *k, Mark::region});
    }
    const std::size_t last = std::max(top + rows, first_line(LineKind::objective) + 1) - 1;
    const auto k =
        position_if(fields_, [&](const Field& f) { return f.column && f.column == step_.entering; });
    const std::size_t line = step_.leaving ? top + step_.leaving->index : 0;
    if (k) grid.highlights.push_back({first_line(LineKind::heads), last, *k, *k, Mark::entering});
    if (step_.leaving)
      grid.highlights.push_back({line, line, 0, fields_.size() - grid.aside_columns - 1, Mark::leaving});
    if (k && step_.leaving) grid.highlights.push_back({line, line, *k, *k, Mark::pivot});
  }

  Symbolic stated_cost(Variable variable) const {
    return system_->costs[variable.index] * sign_of(step_.objective.sense);
  }
  Symbolic value() const { return step_.dictionary.value() * sign_of(step_.objective.sense); }
  Symbolic objective_row(const Field& field) const {
    return field.column ? step_.dictionary.cost(*field.column) * step_.objective.entry_sign : 0;
  }

  Cell head(const Field& field) const {
    switch (field.kind) {
      case FieldKind::basis: return {words("basis"), Mark::muted};
      case FieldKind::basic_cost: return formula("c_B");
      case FieldKind::z: return step_.objective.name;
      case FieldKind::rhs: return {words("RHS"), Mark::muted};
      case FieldKind::ratio: return step_.row_ratios ? ShownStep::ratio_head() : Cell();
      case FieldKind::arrow: return {};
      case FieldKind::variable: break;
    }
    if (field.column) return step_.nonbasic_name(*field.column);
    Cell cell(step_.name(field.variable));
    cell.click = step_.place(step_.dictionary.row_of(field.variable), {});
    return cell;
  }

  Cell objective_entry(const Field& field) const {
    if (field.kind == FieldKind::variable) {
      if (!field.column) return {Rational()};
      Cell cell = step_.number(objective_row(field), {}, field.column);
      if (cell.mark == Mark::none) cell.mark = step_.cost_mark(*field.column);
      return cell;
    }
    if (field.kind == FieldKind::z) return {Rational(1)};
    if (style_ == Style::cj_zj) return field.kind == FieldKind::basis ? formula("c_j - z_j") : Cell();
    // Row zero begins with minus the cost of the basic solution.
    const bool row_zero = style_ == Style::bertsimas;
    if (field.kind == FieldKind::rhs) return step_.number(row_zero ? -value() : value(), {}, {});
    if (field.kind != FieldKind::basis) return {};
    const auto& atoms = step_.objective.name.atoms();
    if (!row_zero) return step_.objective.name;
    return with_sign(atoms.size() == 1 ? -1 : 1, std::get<Letter>(atoms.back()));
  }

  Cell z_j(const Field& field) const {
    if (field.column && step_.masked({}, field.column)) return {};
    if (field.kind == FieldKind::variable) return {stated_cost(field.variable) - objective_row(field)};
    if (field.kind == FieldKind::rhs) return step_.number(value(), {}, {});
    return field.kind == FieldKind::basis ? formula("z_j") : Cell();
  }

  Cell row_entry(Row row, const Field& field) const {
    const Dictionary& d = step_.dictionary;
    switch (field.kind) {
      case FieldKind::basis: return step_.basic_name(row);
      case FieldKind::basic_cost: return {stated_cost(d.basic(row))};
      case FieldKind::z: return {Rational(), Mark::muted};
      case FieldKind::rhs: return step_.constant(row);
      case FieldKind::ratio: return step_.row_ratio(row);
      case FieldKind::arrow: return step_.row_arrow(row);
      case FieldKind::variable: break;
    }
    if (field.column) return step_.number(-d.coefficient(row, *field.column), row, field.column);
    return field.variable == d.basic(row) ? Cell(Rational(1)) : Cell(Rational(), Mark::muted);
  }

  ShownStep step_;
  std::shared_ptr<const System> system_;
  Style style_;
  std::vector<Line> lines_;
  std::vector<Field> fields_;
  std::vector<std::optional<std::size_t>> inverse_;  ///< The field that shows each column of B^-1.
};

}  // namespace

Grid tableau_grid(ShownStep step, const State& state) {
  const auto cells = std::make_shared<const TableauCells>(std::move(step), state);
  Grid grid = cells->frame();
  grid.cell = [cells](std::size_t line, std::size_t field) { return cells->at(line, field); };
  return grid;
}

}  // namespace pivotlab
