#include "core/simplex/candidates.hpp"
#include "core/teach/matrix_pages.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/matrix.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// "min(16/4, 8/1) = 4" where the chosen row wins the ratio test, and otherwise just its own quotient.
template <PivotData Data>
Text step_length(const Data& data, Column entering, Row leaving) {
  const RatioTest test = ratio_test(data, entering);
  const Vector column = data.column(entering);
  const auto quotient = [&](Row i) {
    return operand(data.constant(i)) + tight("/") + operand(-column[i.index]);
  };
  std::vector<Text> quotients;
  for (const Ratio& ratio : test.ratios) quotients.push_back(quotient(ratio.row));
  const bool is_least = test.is_tightest(leaving) && quotients.size() > 1;
  return equation(is_least ? words("min") + bracketed(separated(quotients, tight(","))) : quotient(leaving),
                  data.constant(leaving) / -column[leaving.index]);
}

SymbolicVector stepped(SymbolicVector from, const Symbolic& length, const Vector& direction) {
  for (const auto k : up_to(from.size())) from[k] += length * direction[k];
  return from;
}

bool is_non_negative(const SymbolicVector& entries) {
  return all_of(entries, [](const Symbolic& entry) { return entry.sign() >= 0; });
}

Document primal_direction(const MatrixStep& step, Column j, std::size_t number) {
  return {
      Paragraph{say<s::step_primal_direction>(count(number))},
      Display{{step.named("Δx_B = B^(-1) N e_j"), step.by_row(times(symbolic(step.basis.column(j)), -1))}}};
}

Document dual_direction(const MatrixStep& step, Row i, std::size_t number) {
  return {Paragraph{say<s::step_dual_direction>(count(number))},
          Display{{step.named("Δz_N = -(B^(-1) N)^T e_i"), step.by_column(symbolic(step.basis.row(i)))}}};
}

/// Steps 4 to 9. In a dual iteration the two sides change places.
Document finish_iteration(const MatrixStep& step, Row i, Column j) {
  const RevisedBasis& basis = step.basis;
  const Text entering = step.names(basis.nonbasic(j));
  const Text leaving = step.names(basis.basic(i));
  const Vector down = basis.column(j);
  const Vector across = scaled(basis.row(i), -1);
  const Symbolic t = basis.constant(i) / -down[i.index];
  const Symbolic length = -basis.cost(j) / -across[j.index];
  const Paragraph primal_length{
      step.say<s::step_primal_length>(count(step.is_dual ? 7 : 4), step_length(basis, j, i))};
  const Paragraph dual_length{step.say<s::step_dual_length>(
      count(step.is_dual ? 4 : 7), step_length(RevisedDual{basis}, Column{i.index}, Row{j.index}))};

  Document page{step.is_dual ? dual_length : primal_length,
                Paragraph{step.is_dual ? say<s::step_enter_second>(entering) : say<s::step_leave>(leaving)}};
  append(page, step.is_dual ? primal_direction(step, j, 6) : dual_direction(step, i, 6));
  std::vector<Variable> next = basis.basic();
  next[i.index] = basis.nonbasic(j);
  append(page,
         {step.is_dual ? primal_length : dual_length,
          Paragraph{step.say<s::step_update>(entering, t, leaving, length)},
          Display{{step.named("x_B - t Δx_B"), step.by_row(stepped(basis.basic_values(), t, down)), Text(),
                   step.named("z_N - s Δz_N"), step.by_column(stepped(step.z_n(), length, across))}},
          Paragraph{say<s::step_basis>(bracketed(separated(step.names(next), tight(","))))}});
  return page;
}

}  // namespace

Document iteration_document(const MatrixStep& step) {
  const RevisedBasis& basis = step.basis;
  Document page{Heading{say<s::iteration_heading>(), 2},
                Paragraph{step.is_dual ? step.say<s::step_test_dual>() : step.say<s::step_test>()},
                Display{{step.named("x_B"), step.by_row(basis.basic_values()), Text(), step.named("z_N"),
                         step.by_column(step.z_n())}}};
  if (!step.entering && !step.leaving) {
    const bool passes = is_non_negative(step.z_n()) && is_non_negative(basis.basic_values());
    page.push_back(Paragraph{passes ? say<s::passes_test>() : say<s::no_pivot_next>()});
    return page;
  }
  if (step.is_dual) {
    const Row i = step.leaving.value();
    page.push_back(Paragraph{say<s::step_leave_first>(step.names(basis.basic(i)), basis.constant(i))});
    append(page, dual_direction(step, i, 3));
  } else {
    const Column j = step.entering.value();
    page.push_back(Paragraph{step.say<s::step_enter>(step.names(basis.nonbasic(j)), -basis.cost(j))});
    append(page, primal_direction(step, j, 3));
  }
  append(page, step.entering && step.leaving ? finish_iteration(step, *step.leaving, *step.entering)
                                             : Document{Paragraph{say<s::step_endless>()}});
  return page;
}

// Minimising -c'x changes the signs of c and y; the reduced costs are then z_N.
Document min_form_document(const MatrixStep& step) {
  const RevisedBasis& basis = step.basis;
  Document page{
      Heading{say<s::min_form_heading>(), 2},
      Paragraph{
          sentences({say<s::minimise>(), step.signs_note(), step.say<s::min_form>(step.basic_names())})},
      Display{{step.named("B"), step.b_matrix(), Text(), step.named("c_B"),
               step.by_row(step.costs_of(basis.basic())), Text(), step.named("y"), step.multipliers()}},
      Paragraph{say<s::min_form_prices>(step.nonbasic_names())},
      Display{{step.named("z_N = c_N - N^T y"), step.by_column(step.z_n())}}};
  if (!step.entering) {
    page.push_back(
        Paragraph{is_non_negative(step.z_n()) ? say<s::min_form_optimal>() : say<s::no_pivot_next>()});
    return page;
  }
  const Column j = *step.entering;
  const Text entering = step.names(basis.nonbasic(j));
  const Vector p = basis.column(j);
  append(page,
         {Paragraph{say<s::min_form_direction>(entering, -basis.cost(j))},
          Display{{step.named("A_q"), Grid::column_vector(symbolic(basis.original_column(basis.nonbasic(j)))),
                   Text(), step.named("p_B"), step.by_row(symbolic(p)), Text(), step.named("x_B"),
                   step.by_row(basis.basic_values())}}});
  if (!step.leaving) {
    page.push_back(Paragraph{say<s::min_form_endless>()});
    return page;
  }
  const Row i = *step.leaving;
  const Symbolic alpha = basis.constant(i) / -p[i.index];
  append(page, {Paragraph{say<s::min_form_step>(step_length(basis, j, i), step.names(basis.basic(i)))},
                Display{{step.named("x_B + α p_B"), step.by_row(stepped(basis.basic_values(), alpha, p))}},
                Paragraph{step.say<s::min_form_result>(entering, -basis.cost(j) * alpha)}});
  return page;
}

}  // namespace pivotlab
