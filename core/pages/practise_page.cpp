#include "core/homework/exercise.hpp"
#include "core/homework/terms.hpp"
#include "core/pages/parts.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

bool is_declaring(const Situation& at, const Question& question) {
  return question.kind == Question::Kind::move && !at.draft("verdict").empty();
}

/// An answer, unless nothing has been typed: an Enter too many is no mistake.
Effects answer_if(bool is_typed, const decltype(Answer::what)& what, Sentence otherwise) {
  return {is_typed ? PageAction(action::GiveAnswer{what}) : action::Refuse{words(otherwise)}};
}

Document prompt_of(const Situation& at, const Progress& progress, const Question& question) {
  const Choice& choice = at.choice;
  Document document;
  if (!choice.refusal.empty()) document.push_back(Paragraph{choice.refusal, Mark::trouble});
  if (progress.hint_level > 0 && choice.refusal.empty())
    document.push_back(
        Paragraph{say<s::given_hint>(question.hints.at(progress.hint_level - 1)), Mark::entering});
  const Text asked = choice.chosen ? say<s::ask_other_half>(at.names()(*choice.chosen))
                     : question.kind == Question::Kind::none ? say<s::go_to_last_step>()
                     : is_declaring(at, question)            ? say<s::ask_optimum>()
                                                             : question.text;
  if (document.empty() || question.kind != Question::Kind::move)
    document.push_back(Paragraph{sentences({choice.was_right ? say<s::is_right>() : Text(), asked})});
  return document;
}

Grids grids_to_answer(Situation at, const Question& question) {
  if (question.kind != Question::Kind::entry) {
    Emphasis plain;
    plain.trouble = false;
    if (const auto& chosen = at.choice.chosen)
      (at.state().dictionary.column_of(*chosen) ? plain.entering : plain.leaving) = chosen;
    at.showing.sides = Sides::primal;
    return dictionaries(at, plain);
  }
  const Step& step = at.work.history[at.step];
  const State before = at.work.history.state(step.parent.value());
  Emphasis taken = Emphasis::of_move(before, step.move.value());
  taken.ratios.reset();
  taken.trouble = false;
  return {
      {{"before", captioned(primal_grid(before, at.names(), taken), say<s::before>()), Side::primal},
       {"after", captioned(dictionary_to_type(at.work, question.untyped, at.draft("entry")), say<s::after>()),
        Side::primal, question.untyped.front()}}};
}

void add_terms(const Situation& at, Page& page) {
  const Assignment terms = at.work.practice.value().assignment;
  page.status = Paragraph{words(cover_text(at.work.cover)), Mark::muted};
  if (const Text named = terms_text(at.work); !named.empty()) page.document = {Paragraph{named, Mark::muted}};
  if (terms.is_set_by_lecturer) return;
  const auto offer = [&](Sentence label, bool Assignment::*term) {
    Assignment other = terms;
    other.*term = !(terms.*term);
    page.controls.push_back(toggle_control(Zone::head, label, {terms.*term, {action::SetAssignment{other}}}));
  };
  offer(at.work.settings.notation.shows_tableau() ? s::type_each_tableau : s::type_each_dictionary,
        &Assignment::types_dictionaries);
  offer(s::ask_for_ranges, &Assignment::asks_ranges);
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
  append(
      page.controls,
      {caption_control(Zone::answer, say<s::it_is>()),
       button_control(Zone::answer, s::is_optimal,
                      {{action::SetDraft{"verdict", spell(Status::optimal)}}, !phase.is_in_phase_one}),
       button_control(Zone::answer, s::is_infeasible, {declare(Status::infeasible)}),
       button_control(Zone::answer, s::is_unbounded, {declare(Status::unbounded), !phase.is_in_phase_one})});
}

void add_answer_controls(const Situation& at, const Progress& progress, const Question& question,
                         Page& page) {
  const auto field = [&](const char* name, const Text& label, float letters, std::string_view hint,
                         const Effects& on_enter = {}) {
    if (page.first_field.empty()) page.first_field = name;
    page.controls.push_back({Zone::answer, name, label,
                             TextField{at.draft(name), TextField::Keeps::draft, letters, std::string(hint),
                                       on_enter, question.kind == Question::Kind::entry}});
    if (on_enter.empty()) return;
    page.controls.push_back(button_control(
        Zone::answer, s::check,
        {on_enter, true, question.kind == Question::Kind::entry ? s::check_entry_tip : Sentence(),
         Button::Look::main}));
  };
  if (question.kind == Question::Kind::entry) {
    const Notation& notation = at.work.settings.notation;
    const TypedEntry entry{question.untyped.front(), at.draft("entry"),
                           notation.shows_tableau() ? Layout::tableau : Layout::dictionary, notation.style};
    field("entry", {}, 16, s::entry_example,
          answer_if(!trimmed(entry.text).empty(), entry, s::entry_is_empty));
  } else if (question.kind == Question::Kind::range) {
    field("low", say<s::range_from>(), 9, "-inf");
    field("high", say<s::range_to>(), 9, "inf",
          answer_if(!trimmed(at.draft("low")).empty() && !trimmed(at.draft("high")).empty(),
                    RangeAnswer{progress.ranges_answered, at.draft("low"), at.draft("high")},
                    s::range_is_empty));
  } else if (is_declaring(at, question)) {
    const Problem& problem = at.work.problem();
    field("value", at.names().objective() + words(" ="), 8, "");
    field("point", say<s::at_point>(), 20,
          name_list(
              mapped(declared_variables(problem), [&](std::size_t j) { return problem.variables[j].name; })),
          {action::GiveAnswer{Declaration{Status::optimal, at.draft("value"), at.draft("point")}}});
    page.controls.push_back(button_control(Zone::answer, s::back, {{action::SetDraft{"verdict", ""}}}));
  } else if (question.kind == Question::Kind::move) {
    add_verdict_buttons(at, page);
    add_choices(at, page);
  }
}

Page make_practise(const Situation& at) {
  Page page;
  if (!at.work.practice || at.step != at.work.current) {
    page.document = {Paragraph{say<s::no_exercise>()}};
    return page;
  }
  const Progress progress(at.work);
  const Question question(at.work, progress);
  page.title = step_heading(at.work.history[at.step]);
  page.lead = Page::Lead::exhibits;
  page.exhibits = {grids_to_answer(at, question)};
  page.run = run_ahead(at);
  page.prompt = prompt_of(at, progress, question);
  // A text that could not be read is no answer, and its field gets the keyboard back too.
  page.question =
      formatted("{} {} {}", at.step.index, at.work.practice->answers.size(), at.choice.refusal.empty());
  add_terms(at, page);
  add_answer_controls(at, progress, question, page);
  const bool has_hint = progress.hint_level < std::min(at.work.practice->assignment.hints, hint_levels) &&
                        question.kind != Question::Kind::none;
  append(page.controls,
         {button_control(Zone::main, s::undo, {{action::Undo{}}, at.step != History::root, s::undo_tip}),
          button_control(Zone::main, s::next_hints.at(progress.hint_level),
                         {{action::ShowHint{}}, has_hint, s::recorded_hint_tip}),
          caption_control(Zone::options,
                          say<s::tally>(count(progress.mistakes.size()), count(progress.hints)))});
  return page;
}

}  // namespace

// The step with nothing given away, the question, and the means to answer it.
const PageKind practise_page{"practise", Tab::steps, s::practise, make_practise, PageKind::Role::exercise};

}  // namespace pivotlab
