#include "core/teach/matrix_pages.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/matrix.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// Zeros are pale, so that the shape shows.
Grid shape_of(const Matrix& matrix, std::vector<Highlight> highlights = {}) {
  Grid grid = Grid::matrix(matrix);
  grid.cell = [matrix](std::size_t i, std::size_t j) {
    return Cell(matrix[i][j], matrix[i][j].is_zero() ? Mark::muted : Mark::none);
  };
  grid.highlights = std::move(highlights);
  return grid;
}

/// The equations of matrix x = rhs, in an order in which each brings one new unknown, with its value.
/// Nothing if no order does.
std::optional<Grid> substitution(const Matrix& matrix, const SymbolicVector& rhs, const SymbolicVector& x,
                                 const std::string& name) {
  const auto unknown = [&](std::size_t k) { return letter(name + std::to_string(k + 1)); };
  std::vector<bool> is_known(x.size());
  const auto is_new = [&](const Term& term) { return !is_known[term.index]; };
  std::vector<std::vector<Cell>> lines;
  while (lines.size() < x.size()) {
    const auto i = position_if(matrix, [&](const Vector& row) {
      const Terms terms = sparse(row);
      return std::count_if(terms.begin(), terms.end(), is_new) == 1;
    });
    if (!i) return std::nullopt;
    const Terms terms = sparse(matrix[*i]);
    const std::size_t k = terms[position_if(terms, is_new).value()].index;
    Sum sum;
    for (const Term& term : terms) sum.add(term.coefficient, unknown(term.index));
    lines.push_back({sum.text(),
                     tight("=") + words(" ") + rhs[*i],
                     {tight("→"), Mark::muted},
                     equation(unknown(k), x[k])});
    is_known[k] = true;
  }
  return Grid::of({{Align::right}, {Align::left, Gap::medium}, {Align::centre}, {Align::left}},
                  std::move(lines));
}

struct Solve {
  Matrix matrix;
  SymbolicVector result;
  std::string name;
};

Document two_substitutions(const SymbolicVector& rhs, const Solve& first, const Solve& second) {
  Display both;
  Document page;
  for (const Solve* solve : {&first, &second}) {
    auto lines =
        substitution(solve->matrix, solve == &first ? rhs : first.result, solve->result, solve->name);
    if (!lines) page.push_back(Paragraph{say<s::not_by_substitution>(), Mark::muted});
    if (solve == &second) both.pieces.emplace_back(Text());
    append(both.pieces,
           lines ? decltype(both.pieces){*lines}
                 : decltype(both.pieces){letter(solve->name) + op("="), Grid::column_vector(solve->result)});
  }
  page.insert(page.begin(), std::move(both));
  return page;
}

Document update_pictures(const MatrixStep& step, Row i, Column j) {
  const RevisedBasis& before = step.basis;
  RevisedBasis after = before;
  Factors::Update stages;
  after.pivot({before.nonbasic(j), before.basic(i)}, &stages);
  const std::size_t last = before.rows().size() - 1;
  Matrix elimination;
  for (const auto k : up_to(last)) elimination.push_back(unit_vector(last + 1, k));
  elimination.push_back(stages.multipliers);
  elimination.back().emplace_back(1);
  std::vector<Text> order;
  for (const auto k : before.factors().column_order()) order.push_back(step.names(before.basic(Row{k})));
  const Highlight replaced{0, last, stages.column, stages.column, Mark::entering};
  const Highlight last_row{last, last, 0, last, Mark::leaving};
  return {
      Heading{say<s::update_heading>(), 2},
      Paragraph{say<s::update_spike>(bracketed(separated(order, tight(","))), step.names(before.basic(i)))},
      Display{
          {shape_of(before.factors().triangle(), {replaced}), op("→"), shape_of(stages.spiked, {replaced})}},
      Paragraph{say<s::update_permute>()},
      display(shape_of(stages.permuted, {{0, last, last, last, Mark::entering}, last_row})),
      Paragraph{say<s::update_eliminate>()},
      Display{{step.named("L_1"), shape_of(elimination, {last_row}), Text(), step.named("U_1"),
               shape_of(after.factors().triangle(), {last_row})}},
      Paragraph{say<s::update_result>()},
      Display{{step.named("B'"), shape_of(columns_of(after.system(), after.basic())), Text(),
               step.named("L'"), shape_of(after.factors().lower()), Text(), step.named("U'"),
               shape_of(after.factors().upper())}}};
}

}  // namespace

Document factors_document(const MatrixStep& step) {
  const RevisedBasis& basis = step.basis;
  const Factors& factors = basis.factors();
  const Matrix lower = factors.lower();
  const Matrix upper = factors.upper();
  const std::size_t size = lower.size();
  const Text account = factors.update_count() > 0
                           ? say<s::factors_updated>(step.basic_names(), count(factors.update_count()))
                           : sentences({say<s::factors_fresh>(step.basic_names()),
                                        factors.has_row_exchanges() ? say<s::factors_exchanged>() : Text()});
  Document page{Heading{say<s::factors_heading>(), 2}, Paragraph{account},
                Display{{step.named("B"), step.b_matrix(), Text(), step.named("L"), shape_of(lower), Text(),
                         step.named("U"), shape_of(upper)}},
                Paragraph{sentences({step.signs_note(), step.say<s::solve_for_y>()})}};
  const SymbolicVector c_b = step.costs_of(basis.basic());
  append(page, two_substitutions(c_b, {transposed(upper, size), factors.solve_upper_transposed(c_b), "h"},
                                 {transposed(lower, size), times(basis.multipliers(), sign_of(step.sense)),
                                  step.multiplier_letter()}));
  page.push_back(
      Display{{step.named(step.sense == Sense::maximise ? "z_N = N^T y - c_N" : "z_N = c_N - N^T y"),
               step.by_column(step.z_n())}});
  if (!step.entering) return page;

  const Variable entering = basis.nonbasic(*step.entering);
  const SymbolicVector column = symbolic(basis.original_column(entering));
  page.push_back(Paragraph{say<s::solve_for_column>(step.names(entering))});
  append(page, two_substitutions(column, {lower, factors.solve_lower(column), "d"},
                                 {upper, factors.solve(column), "T"}));
  if (step.leaving) append(page, update_pictures(step, *step.leaving, *step.entering));
  return page;
}

}  // namespace pivotlab
