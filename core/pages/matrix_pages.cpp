#include "core/pages/parts.hpp"
#include "core/teach/matrix_form.hpp"
#include "core/teach/sentences/pages.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// The step in matrix form, below its dictionary.
template <MatrixView Part>
Page make_matrix_form(const Situation& at) {
  const State state = at.state();
  const std::optional<Move> next = state.witness ? Conclude{*state.witness} : at.planned_move();
  RevisedTrail trail(at.work.history, at.work.settings.strategy.refactorise_every);
  Page page;
  page.title = words(s::matrix_labels.at(static_cast<std::size_t>(Part)));
  page.lead = Page::Lead::document;
  page.exhibits = {
      dictionaries(at, next && Part != MatrixView::basis ? Emphasis::of_move(state, *next) : Emphasis())};
  page.run = run_ahead(at);
  page.document = matrix_form(Part, trail, at.step, state, next, at.names());
  if (Part == MatrixView::factors)
    page.controls.push_back(button_control(Zone::head, s::refactorise,
                                           {{action::Take{Refactorise{}}}, true, s::refactorise_tip}));
  // A lecture shows the dictionary unmarked, since the pivot is what the page works out.
  page.beats = [at, title = page.title, document = page.document] {
    Grids unmarked = dictionaries(at, {});
    unmarked.chooses = false;
    return beats_in_turn(say<s::titled>(title, step_title(at)), {unmarked}, document,
                         at.work.settings.notation.numbers);
  };
  return page;
}

}  // namespace

const PageKind basis_page{"basis", Tab::matrix, s::matrix_labels[0], make_matrix_form<MatrixView::basis>,
                          PageKind::Role::stepwise};
const PageKind nine_steps_page{"nine-steps", Tab::matrix, s::matrix_labels[1],
                               make_matrix_form<MatrixView::iteration>, PageKind::Role::stepwise};
const PageKind min_form_page{"min-form", Tab::matrix, s::matrix_labels[2],
                             make_matrix_form<MatrixView::min_form>, PageKind::Role::stepwise};
const PageKind lu_factors_page{"lu-factors", Tab::matrix, s::matrix_labels[3],
                               make_matrix_form<MatrixView::factors>, PageKind::Role::stepwise};

}  // namespace pivotlab
