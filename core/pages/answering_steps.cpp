#include "core/homework/terms.hpp"
#include "core/pages/answering.hpp"
#include "core/pages/parts.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

Grids step_to_answer(Situation at) {
  Emphasis plain;
  plain.trouble = false;
  if (const auto& chosen = at.choice.chosen)
    (at.state().dictionary.column_of(*chosen) ? plain.entering : plain.leaving) = chosen;
  at.showing.sides = Sides::primal;
  return dictionaries(at, plain);
}

Grids step_to_type(const Situation& at, const std::vector<Place>& untyped) {
  const Step& step = at.work.history[at.step];
  const State before = at.work.history.state(step.parent.value());
  Emphasis taken = Emphasis::of_move(before, step.move.value());
  taken.ratios.reset();
  taken.trouble = false;
  return {
      {{"before", captioned(primal_grid(before, at.names(), taken), say<sentence::before>()), Side::primal},
       {"after", captioned(dictionary_to_type(at.work, untyped, at.draft("entry")), say<sentence::after>()),
        Side::primal, untyped.front()}}};
}

// Each keeps its place through the exercise, so that a second click cannot land on another.
void add_verdict_buttons(const Situation& at, Page& page) {
  const PhaseMoves phase(at.work);
  if (phase.are_needed) {
    append(page.controls, {button_control(Zone::answer, phase.begin_label,
                                          {{action::GiveAnswer{Move(phase.begin)}}, phase.can_begin}),
                           button_control(Zone::answer, phase.end_label,
                                          {{action::GiveAnswer{Move(RestoreObjective{})}}, phase.can_end})});
  }
  const auto declare = [](Status status) { return Effects{action::GiveAnswer{Declaration{status, "", ""}}}; };
  append(page.controls,
         {caption_control(Zone::answer, say<sentence::it_is>()),
          button_control(Zone::answer, sentence::is_optimal,
                         {{action::SetDraft{"verdict", spell(Status::optimal)}}, !phase.is_in_phase_one}),
          button_control(Zone::answer, sentence::is_infeasible, {declare(Status::infeasible)}),
          button_control(Zone::answer, sentence::is_unbounded,
                         {declare(Status::unbounded), !phase.is_in_phase_one})});
}

void add_optimum_form(const Situation& at, Page& page) {
  const Problem& problem = at.work.problem();
  const Effects declare{
      action::GiveAnswer{Declaration{Status::optimal, at.draft("value"), at.draft("point")}}};
  const auto names =
      mapped(declared_variables(problem), [&](std::size_t j) { return problem.variables[j].name; });
  add_field(at, page, "value", at.names().objective() + words(" ="), for_numbers({"", {}, 8}));
  add_field(at, page, "point", say<sentence::at_point>(),
            for_numbers({"", {}, 20, name_list(names), declare}));
  append(page.controls,
         {button_control(Zone::answer, sentence::check, {declare, true, {}, Button::Look::main}),
          button_control(Zone::answer, sentence::back, {{action::SetDraft{"verdict", ""}}})});
}

}  // namespace

void add_solving(const Situation& at, const Progress& progress, const Part& part, Page& page) {
  const auto untyped = progress.untyped(at.work, at.step);
  const bool is_declaring = untyped.empty() && !at.draft("verdict").empty();
  page.title = step_heading(at.work.history[at.step]);
  page.lead = Page::Lead::exhibits;
  page.exhibits = {untyped.empty() ? step_to_answer(at) : step_to_type(at, untyped)};
  page.run = run_ahead(at);
  // What is said of a wrong pivot takes the place of the prompt.
  if (!untyped.empty() || (at.choice.refusal.empty() && progress.hint_level == 0))
    page.prompt = {Paragraph{at.choice.chosen ? say<sentence::ask_other_half>(at.names()(*at.choice.chosen))
                             : is_declaring   ? say<sentence::ask_optimum>()
                                              : part.prompt}};
  if (is_declaring) return add_optimum_form(at, page);
  if (untyped.empty()) {
    add_verdict_buttons(at, page);
    return add_choices(at, page);
  }
  const std::string typed = at.draft("entry");
  const Effects give{trimmed(typed).empty() ? PageAction(action::Refuse{say<sentence::entry_is_empty>()})
                                            : action::GiveLine{typed}};
  add_field(at, page, "entry", {},
            for_numbers({"", {}, 16, std::string(sentence::entry_example), give, true}));
  page.controls.push_back(button_control(Zone::answer, sentence::check,
                                         {give, true, sentence::check_entry_tip, Button::Look::main}));
}

}  // namespace pivotlab
