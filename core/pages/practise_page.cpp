#include "core/homework/exercise.hpp"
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

Document prompt_of(const Situation& at, const Progress& progress, const Question& question) {
  const Choice& choice = at.choice;
  Document document;
  if (!choice.refusal.empty()) document.push_back(Paragraph{choice.refusal, Mark::trouble});
  if (progress.hint_level > 0 && choice.refusal.empty())
    document.push_back(
        Paragraph{say<s::given_hint>(question.hints.at(progress.hint_level - 1)), Mark::entering});
  const Text asked = choice.chosen ? say<s::ask_other_half>(at.names()(*choice.chosen))
                     : question.kind == Question::Kind::none ? say<s::go_to_last_step>()
                                                             : question.text;
  if (document.empty() || question.kind != Question::Kind::move)
    document.push_back(Paragraph{sentences({choice.was_right ? say<s::is_right>() : Text(), asked})});
  return document;
}

Grids grids_to_answer(Situation at, const Question& question) {
  Emphasis plain;
  plain.trouble = false;
  if (question.kind != Question::Kind::entry) {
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
  plain.mask = [untyped = question.untyped,
                typed = at.draft("entry")](const Place& place) -> std::optional<Cell> {
    if (!contains(untyped, place)) return std::nullopt;
    const bool is_active = place == untyped.front() && !typed.empty();
    return Cell(words(is_active ? typed : " ? "), is_active ? Mark::entering : Mark::muted);
  };
  return {{{"before", captioned(primal_grid(before, at.names(), taken), say<s::before>()), Side::primal},
           {"after", captioned(primal_grid(at.state(), at.names(), plain), say<s::after>()), Side::primal,
            question.untyped.front()}}};
}

void add_terms(const Situation& at, Page& page) {
  const Assignment terms = at.work.practice.value().assignment;
  page.status =
      Paragraph{terms.fixes_rule ? say<s::follow_rule>(rule_name(at.work.settings.strategy.rule)) : Text(),
                Mark::muted};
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

void add_verdict_buttons(const Situation& at, Page& page) {
  const State state = at.state();
  const Start start = at.work.settings.strategy.start;
  const Move phase =
      state.start ? Move(RestoreObjective{})
                  : BeginStart{state.temporary_row() && !uses_artificials(start) ? Start::artificial : start};
  append(page.controls, {button_control(Zone::answer, state.start ? s::end_phase_one : s::begin_phase_one,
                                        {{action::GiveAnswer{phase}}}),
                         caption_control(Zone::answer, say<s::it_is>()),
                         button_control(Zone::answer, s::is_optimal,
                                        {{action::SetDraft{"verdict", spell(Status::optimal)}}}),
                         button_control(Zone::answer, s::is_infeasible,
                                        {{action::GiveAnswer{Declaration{Status::infeasible, "", ""}}}}),
                         button_control(Zone::answer, s::is_unbounded,
                                        {{action::GiveAnswer{Declaration{Status::unbounded, "", ""}}}})});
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
    field("entry", {}, 16, s::entry_example, {action::GiveAnswer{entry}});
  } else if (question.kind == Question::Kind::range) {
    field("low", say<s::range_from>(), 9, "-inf");
    field("high", say<s::range_to>(), 9, "inf",
          {action::GiveAnswer{RangeAnswer{progress.ranges_answered, at.draft("low"), at.draft("high")}}});
  } else if (question.kind == Question::Kind::move && !at.draft("verdict").empty()) {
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
