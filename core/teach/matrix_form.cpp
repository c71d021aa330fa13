#include "core/document/step_grids.hpp"
#include "core/teach/matrix_pages.hpp"
#include "core/teach/sentences/matrix.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

Grid inverse_grid(const MatrixStep& step) {
  const RevisedBasis& basis = step.basis;
  const std::size_t size = basis.rows().size();
  Matrix inverse(size);
  std::vector<std::optional<Variable>> slacks;
  for (const auto i : up_to(size)) {
    for (const Symbolic& entry : basis.factors().solve_transposed(symbolic(unit_vector(size, i))))
      inverse[i].push_back(entry.plain());
    const auto slack = step.slack_of(i);
    slacks.push_back(slack && contains(basis.nonbasic(), *slack) ? slack : std::nullopt);
  }
  return with_places(Grid::matrix(inverse), [basic = basis.basic(), slacks](std::size_t i, std::size_t k) {
    return slacks[k] ? std::optional(Place{basic[i], slacks[k]}) : std::nullopt;
  });
}

}  // namespace

Grid with_places(Grid grid, std::function<std::optional<Place>(std::size_t, std::size_t)> place) {
  grid.cell = [plain = grid.cell, place = std::move(place)](std::size_t i, std::size_t j) {
    Cell cell = plain(i, j);
    cell.place = place(i, j);
    return cell;
  };
  return grid;
}

SymbolicVector times(SymbolicVector entries, const Symbolic& factor) {
  for (Symbolic& entry : entries) entry = entry * factor;
  return entries;
}

Text named(std::string_view formula_source) { return formula(formula_source) + op("="); }

Text MatrixStep::basic_names() const { return bracketed(separated(names(basis.basic()), tight(","))); }
Text MatrixStep::nonbasic_names() const { return bracketed(separated(names(basis.nonbasic()), tight(","))); }

SymbolicVector MatrixStep::z_n() const {
  SymbolicVector z;
  for (const Column j : basis.columns()) z.push_back(-basis.cost(j));
  return z;
}

Grid MatrixStep::by_row(const SymbolicVector& entries) const {
  return with_places(Grid::column_vector(entries), [basic = basis.basic()](std::size_t i, std::size_t) {
    return Place{basic[i], {}};
  });
}

Grid MatrixStep::by_column(const SymbolicVector& entries) const {
  return with_places(Grid::column_vector(entries), [nonbasic = basis.nonbasic()](std::size_t j, std::size_t) {
    return Place{{}, nonbasic[j]};
  });
}

Grid MatrixStep::b_matrix() const {
  return with_places(Grid::matrix(columns_of(basis.system(), basis.basic())),
                     [basic = basis.basic()](std::size_t, std::size_t k) {
                       return Place{basic[k], {}};
                     });
}

Grid MatrixStep::n_matrix() const {
  return with_places(Grid::matrix(columns_of(basis.system(), basis.nonbasic())),
                     [nonbasic = basis.nonbasic()](std::size_t, std::size_t j) {
                       return Place{{}, nonbasic[j]};
                     });
}

std::optional<Variable> MatrixStep::slack_of(std::size_t equation) const {
  const Equation& e = names.form().equations()[names.form().kept_equations()[equation]];
  return e.treatment == Equation::Treatment::solved ? std::nullopt : std::optional(e.basic);
}

Grid MatrixStep::multipliers(int sign) const {
  std::vector<std::optional<Place>> places;
  for (const auto k : up_to(basis.rows().size())) {
    const auto slack = slack_of(k);
    places.emplace_back();
    if (slack) places.back() = contains(basis.basic(), *slack) ? Place{slack, {}} : Place{{}, slack};
  }
  return with_places(Grid::column_vector(times(basis.multipliers(), sign)),
                     [places](std::size_t k, std::size_t) { return places[k]; });
}

Document basis_page(const MatrixStep& step) {
  const RevisedBasis& basis = step.basis;
  const auto cross = [basic = basis.basic(), nonbasic = basis.nonbasic()](std::size_t i, std::size_t j) {
    return Place{basic[i], nonbasic[j]};
  };
  Matrix coefficients;
  Matrix tableau;
  for (const Row i : basis.rows()) {
    coefficients.push_back(basis.row(i));
    tableau.push_back(scaled(coefficients.back(), -1));
  }
  const Grid turned = with_places(Grid::matrix(transposed(tableau, basis.columns().size())),
                                  [cross](std::size_t j, std::size_t i) { return cross(i, j); });
  const Grid inverse = inverse_grid(step);
  const Grid c_b = step.by_row(basis.costs_of(basis.basic()));
  const Grid c_n = step.by_column(basis.costs_of(basis.nonbasic()));
  const Grid product = with_places(Grid::matrix(tableau), cross);
  return {
      Heading{say<s::basis_heading>(), 2},
      Paragraph{say<s::partition>(step.basic_names(), step.nonbasic_names())},
      Display{{named("B"), step.b_matrix(), Text(), named("N"), step.n_matrix(), Text(), named("c_B"), c_b,
               Text(), named("c_N"), c_n}},
      Display{{named("B^(-1)"), inverse, Text(), named("B^(-1) N"), product}},
      Paragraph{say<s::basis_solution>()},
      Display{{named("x_B = B^(-1) b"), inverse, Grid::column_vector(basis.system().rhs), op("="),
               step.by_row(basis.basic_values()), Text(), named("y = (B^(-1))^T c_B"), step.multipliers(1)}},
      Display{{named("z_N = (B^(-1) N)^T c_B - c_N"), turned, c_b, op("−"), c_n, op("="),
               step.by_column(step.z_n())}},
      Paragraph{say<s::negative_transpose>()},
      Display{{named("-B^(-1) N"), with_places(Grid::matrix(coefficients), cross), Text(),
               named("(B^(-1) N)^T"), turned}}};
}

Document matrix_form(MatrixView view, RevisedTrail& trail, StepId id, const State& state,
                     const std::optional<Move>& next, const Names& names) {
  constexpr std::size_t most_rows = 40;
  constexpr std::size_t most_columns = 120;
  const Dictionary& d = state.dictionary;
  if (d.rows().size() == 0) return {Paragraph{say<s::no_basis>()}};
  if (d.rows().size() > most_rows || d.columns().size() > most_columns)
    return {Paragraph{say<s::matrices_too_large>()}};
  MatrixStep step{trail.at(id), names, {}, {}};
  const Emphasis choice = next ? Emphasis::of_move(state, *next) : Emphasis();
  if (choice.entering) step.entering = d.column_of(*choice.entering);
  if (choice.leaving) step.leaving = d.row_of(*choice.leaving);
  step.is_dual = choice.ratios == Side::dual;
  return std::array{basis_page, iteration_page, min_form_page, factors_page}.at(
      static_cast<std::size_t>(view))(step);
}

}  // namespace pivotlab
