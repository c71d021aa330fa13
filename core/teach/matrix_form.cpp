#include "core/document/step_grids.hpp"
#include "core/teach/matrix_pages.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/matrix.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

bool has_stated_rows(const StandardForm& form) {
  const std::size_t rows = form.problem().constraints.size();
  return form.equations().size() == rows && form.kept_equations().size() == rows;
}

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

std::string MatrixStep::lettered(Sentence sentence) const {
  std::string result;
  bool in_formula = false;
  bool in_slot = false;
  for (const char c : sentence) {
    in_formula = in_formula != (c == '$');
    in_slot = c == '{' || (in_slot && c != '}');
    switch (in_formula && !in_slot ? c : ' ') {
      case 'y': result += multiplier_letter(); break;
      case 'z': result += names.dual_slack_letter(); break;
      case 's': result += names.unused({"s", "σ"}); break;
      case 't': result += names.unused({"t", "τ"}); break;
      default: result += c;
    }
  }
  return result;
}

Text MatrixStep::named(std::string_view formula_source) const {
  return fill(lettered("$" + std::string(formula_source) + "$"), {}) + op("=");
}

std::string MatrixStep::multiplier_letter() const {
  if (!start && sense == names.form().problem().sense && has_stated_rows(names.form()))
    return names.multiplier_letter();
  return sense == Sense::maximise ? names.unused({"λ", "φ"}) : names.unused({"κ", "ψ"});
}

Text MatrixStep::signs_note() const {
  const bool is_turned = sense != names.form().problem().sense;
  const ShownObjective in_steps = names.shown_objective(start);
  const Text objective = names.objective_towards(sense, start);
  const Text y = letter(multiplier_letter());
  const Text prices = with_sign(is_turned ? -1 : 1, letter(names.multiplier_letter()));
  Text link;
  if (start) {
    link = say<s::multipliers_of_phase>();
  } else if (!has_stated_rows(names.form())) {
    link = is_turned ? say<s::multipliers_by_equation_turned>() : say<s::multipliers_by_equation>();
  } else if (is_turned) {
    link = say<s::multipliers_turned>(equation(y, prices));
  }
  return sentences(
      {sense == in_steps.sense ? say<s::costs_of>(objective) : say<s::costs_turned>(objective, in_steps.name),
       link});
}

SymbolicVector MatrixStep::costs_of(const std::vector<Variable>& variables) const {
  return times(basis.costs_of(variables), sign_of(sense));
}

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

Grid MatrixStep::multipliers() const {
  std::vector<std::optional<Place>> places;
  for (const auto k : up_to(basis.rows().size())) {
    const auto slack = slack_of(k);
    places.emplace_back();
    if (slack) places.back() = contains(basis.basic(), *slack) ? Place{slack, {}} : Place{{}, slack};
  }
  return with_places(Grid::column_vector(times(basis.multipliers(), sign_of(sense))),
                     [places](std::size_t k, std::size_t) { return places[k]; });
}

Document basis_document(const MatrixStep& step) {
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
  const Grid c_b = step.by_row(step.costs_of(basis.basic()));
  const Grid c_n = step.by_column(step.costs_of(basis.nonbasic()));
  const Grid product = with_places(Grid::matrix(tableau), cross);
  const bool is_maximum = step.sense == Sense::maximise;
  const bool is_tableau = step.names.notation().shows_tableau();
  const Text objective_row =
      with_sign(-step.names.shown_objective(step.start).entry_sign, fill(step.lettered("$z_N$"), {}));
  return {
      Heading{say<s::basis_heading>(), 2},
      Paragraph{sentences({is_maximum ? say<s::maximise>() : say<s::minimise>(), step.signs_note(),
                           say<s::partition>(step.basic_names(), step.nonbasic_names())})},
      Display{{step.named("B"), step.b_matrix(), Text(), step.named("N"), step.n_matrix(), Text(),
               step.named("c_B"), c_b, Text(), step.named("c_N"), c_n}},
      Display{{step.named("B^(-1)"), inverse, Text(), step.named("B^(-1) N"), product}},
      Paragraph{is_tableau ? say<s::basis_tableau>(objective_row) : say<s::basis_solution>(objective_row)},
      Display{{step.named("x_B = B^(-1) b"), inverse, Grid::column_vector(basis.system().rhs), op("="),
               step.by_row(basis.basic_values()), Text(), step.named("y = (B^(-1))^T c_B"),
               step.multipliers()}},
      is_maximum ? Display{{step.named("z_N = (B^(-1) N)^T c_B - c_N"), turned, c_b, op("−"), c_n, op("="),
                            step.by_column(step.z_n())}}
                 : Display{{step.named("z_N = c_N - (B^(-1) N)^T c_B"), c_n, op("−"), turned, c_b, op("="),
                            step.by_column(step.z_n())}},
      Paragraph{is_tableau ? say<s::tableau_transpose>() : say<s::negative_transpose>()},
      Display{{step.named(is_tableau ? "B^(-1) N" : "-B^(-1) N"),
               is_tableau ? product : with_places(Grid::matrix(coefficients), cross), Text(),
               step.named("(B^(-1) N)^T"), turned}}};
}

Document matrix_form(MatrixView view, RevisedTrail& trail, StepId id, const State& state,
                     const std::optional<Move>& next, const Names& names) {
  constexpr std::size_t most_rows = 40;
  constexpr std::size_t most_columns = 120;
  const Dictionary& d = state.dictionary;
  if (d.rows().size() == 0) return {Paragraph{say<s::no_basis>()}};
  if (d.rows().size() > most_rows || d.columns().size() > most_columns)
    return {Paragraph{say<s::matrices_too_large>()}};
  const Sense sense =
      view == MatrixView::min_form ? Sense::minimise : names.shown_objective(state.start).sense;
  MatrixStep step{trail.at(id), names, state.start, sense, {}, {}};
  const Emphasis choice = next ? Emphasis::of_move(state, *next) : Emphasis();
  if (choice.entering) step.entering = d.column_of(*choice.entering);
  if (choice.leaving) step.leaving = d.row_of(*choice.leaving);
  step.is_dual = choice.ratios == Side::dual;
  return std::array{basis_document, iteration_document, min_form_document, factors_document}.at(
      static_cast<std::size_t>(view))(step);
}

}  // namespace pivotlab
