#include "core/document/problem_grid.hpp"
#include "core/formats/text/reader.hpp"
#include "core/pages/parts.hpp"
#include "core/pages/sensitivity_parts.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/sentences/pages.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

struct FormField {
  const char* name;
  float letters;
  std::string hint;
};

/// The changed problem, the present basis in it, and whether that is still optimal.
Document outcome_of(const Situation& at, const Change& change) {
  constexpr std::size_t most_steps = 2000;
  Document document = typeset_problem(changed(at.problem(), {change}));
  if (at.work.history.size() > most_steps) return document;
  History history = at.work.history;
  const auto outcome = history.take(at.step, ChangeProblem{{change}});
  if (!is<StepId>(outcome)) return document;
  const State state = history.state(std::get<StepId>(outcome));
  const Names names(state.form, at.work.settings.notation);
  Emphasis emphasis;
  emphasis.arrows = false;
  append(document, {Paragraph{say<s::basis_after_change>()}, display(primal_grid(state, names, emphasis))});
  append_blocks(document, explain_step(history, std::get<StepId>(outcome), names, {}));
  return document;
}

/// A heading, fields, and a button that makes their change or says why it cannot.
template <class Read>
void add_form(const Situation& at, Sentence heading, const std::vector<FormField>& fields, Sentence verb,
              Read read, Page& page) {
  Effects effects;
  try {
    const Change change = read(mapped(fields, [&](const FormField& field) { return at.input(field.name); }));
    effects = {action::WhatIf{{change}}};
    page.document.push_back(Heading{words(heading), 2});
    append(page.document, outcome_of(at, change));
  } catch (const InputError& error) {
    effects = {action::Refuse{not_taken(words(heading), error)}};
  }
  page.controls.push_back(on_new_line(caption_control(Zone::inputs, words(heading), Mark::none)));
  for (const FormField& field : fields) {
    page.controls.push_back({Zone::inputs,
                             field.name,
                             {},
                             TextField{at.input(field.name), TextField::Keeps::input, field.letters,
                                       field.hint, &field == &fields.back() ? effects : Effects()},
                             &field == &fields.front()});
  }
  page.controls.push_back(button_control(Zone::inputs, verb, {effects}));
}

Page make_additions(const Situation& at) {
  if (auto page = page_without_optimum(at)) return *page;
  const Problem& problem = at.problem();
  using Texts = std::vector<std::string>;
  Page page;
  add_form(
      at, s::a_new_constraint, {{"new row", 34, tell<s::row_example>(problem.variables[0].name)}},
      s::add_the_row, [&](const Texts& typed) { return AddConstraint{read_constraint(typed[0], problem)}; },
      page);
  add_form(
      at, s::a_new_variable,
      {{"new name", 7, tell<s::its_name>()},
       {"new cost", 7, tell<s::its_cost>()},
       {"new column", 17, tell<s::its_column>(name_list(problem.row_names(), 4))}},
      s::add_the_variable,
      [&](const Texts& typed) { return read_new_variable(typed[0], typed[1], typed[2], problem); }, page);
  add_form(
      at, s::another_coefficient,
      {{"coefficient row", 10, tell<s::its_row>()},
       {"coefficient variable", 10, tell<s::its_variable>()},
       {"coefficient value", 11, tell<s::its_value>()}},
      s::change_it,
      [&](const Texts& typed) {
        return SetCoefficient{index_of_name(typed[0], problem.row_names()),
                              index_of_name(typed[1], problem.variable_names()), read_number(typed[2])};
      },
      page);
  page.awaits_input = page.document.empty();
  if (page.awaits_input) page.document = {Paragraph{say<s::changes_branch>(), Mark::muted}};
  return page;
}

}  // namespace

const PageKind additions_page{"add-or-change", Tab::sensitivity, s::add_or_change, make_additions};

}  // namespace pivotlab
