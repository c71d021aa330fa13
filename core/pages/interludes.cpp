#include "core/document/problem_grid.hpp"
#include "core/document/slides.hpp"
#include "core/pages/integer_parts.hpp"
#include "core/pages/parts.hpp"
#include "core/teach/explain_form.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/explain_verdict.hpp"
#include "core/teach/sentences/form.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/sentences/verdicts.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// A problem that is too wide for a slide has its rows run on, since half of a row would say something false.
Document problem_for_slide(const Problem& problem, const Situation& at) {
  const bool fits = estimated_width(problem_grid(problem), at.work.settings.notation.numbers) <=
                    slide_room.ems * slide_room.slack;
  Document document = fits ? typeset_problem(problem) : problem_in_lines(problem);
  for (auto block = document.begin() + 1; block != document.end(); ++block)
    std::get<Paragraph>(*block).completes_display = true;
  return document;
}

Page make_statement(const Situation& at) {
  Page page;
  if (!at.work.title.empty()) page.title = words(at.work.title);
  page.document = problem_for_slide(at.work.problem(), at);
  return page;
}

Page make_standard_form(const Situation& at) {
  const Names names(at.work.history[History::root].form, at.work.settings.notation);
  const ShownObjective shown = names.shown_objective({});
  Page page;
  page.document = explain_standard_form(names);
  if (shown.sense != at.work.problem().sense) {
    // That the objective is turned round is the first thing said.
    page.document.insert(
        page.document.begin() + 1,
        Paragraph{shown.sense == Sense::maximise ? say<s::why_maximise>(names.objective(), shown.name)
                                                 : say<s::why_minimise>(names.objective(), shown.name)});
  }
  return page;
}

Page make_algebra(const Situation& at) {
  Page page;
  page.title = step_title(at);
  page.document = show_algebra(at.work.history, at.step, at.names());
  if (page.document.empty()) page.document = {Paragraph{say<s::needs_no_algebra>(), Mark::muted}};
  return page;
}

Page make_proof(const Situation& at) {
  const auto verdict = explain_verdict(at.state(), at.names());
  Page page;
  page.document = {verdict.empty() ? Paragraph{say<s::unfinished>()} : verdict.front()};
  if (verdict.empty()) return page;
  append(page.document, problem_for_slide(at.problem(), at));
  page.document.push_back(verdict.back());
  if (!at.problem().has_integers() || !at.has_search_ahead) return page;
  page.beats = [at, document = page.document] {
    auto beats = beats_in_turn(say<s::the_proof>(), {}, document, at.work.settings.notation.numbers);
    append(beats, search_beats(at));
    return beats;
  };
  return page;
}

}  // namespace

// What a lecture shows before, between and after the pivots.
const PageKind statement_page{"statement", Tab::steps, s::problem_heading, make_statement,
                              PageKind::Role::interlude};
const PageKind standard_form_page{"standard-form", Tab::steps, s::standard_form_heading, make_standard_form,
                                  PageKind::Role::interlude};
const PageKind algebra_page{"algebra", Tab::steps, s::the_algebra, make_algebra, PageKind::Role::interlude};
const PageKind proof_page{"proof", Tab::steps, s::the_proof, make_proof, PageKind::Role::interlude};

}  // namespace pivotlab
