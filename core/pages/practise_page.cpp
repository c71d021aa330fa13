#include "core/homework/terms.hpp"
#include "core/pages/answering.hpp"
#include "core/support/formatted.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// What was said of the last answer, or the hint, stands before the prompt.
void add_remarks(const Situation& at, const Progress& progress, const Part& part, Page& page) {
  const Choice& choice = at.choice;
  if ((choice.was_right || choice.was_skipped) && !page.prompt.empty()) {
    Text& asked = std::get<Paragraph>(page.prompt.front()).text;
    asked = sentences({choice.was_right ? say<s::is_right>() : say<s::part_is_skipped>(), asked});
  }
  if (!at.draft("skip").empty()) {
    page.prompt.insert(page.prompt.begin(), Paragraph{say<s::skip_again>(), Mark::leaving});
  } else if (!choice.refusal.empty()) {
    page.prompt.insert(page.prompt.begin(), Paragraph{choice.refusal, Mark::trouble});
  } else if (progress.hint_level > 0) {
    page.prompt.insert(page.prompt.begin(),
                       Paragraph{say<s::given_hint>(part.hints.at(progress.hint_level - 1)), Mark::entering});
  }
}

void add_terms(const Situation& at, bool is_solving, bool is_first, Page& page) {
  const Assignment terms = at.work.practice.value().assignment;
  page.status = Paragraph{words(cover_text(at.work.cover)), Mark::muted};
  const Text named = sentences(
      {is_solving ? strategy_text(at.work) : Text(), is_solving || is_first ? terms_text(at.work) : Text()});
  if (!named.empty()) page.document.push_back(Paragraph{named, Mark::muted});
  if (terms.is_set_by_lecturer || at.work.has_questions()) return;
  const auto offer = [&](Sentence label, bool Assignment::*term) {
    Assignment other = terms;
    other.*term = !(terms.*term);
    page.controls.push_back(toggle_control(Zone::head, label, {terms.*term, {action::SetAssignment{other}}}));
  };
  offer(at.work.settings.notation.shows_tableau() ? s::type_each_tableau : s::type_each_dictionary,
        &Assignment::types_dictionaries);
  offer(s::ask_for_ranges, &Assignment::asks_ranges);
}

void add_main_controls(const Situation& at, const Progress& progress, Page& page) {
  const bool has_hint =
      progress.hint_level < std::min(at.work.practice.value().assignment.hints, hint_levels);
  if (progress.is_asking(Ask::solve))
    page.controls.push_back(
        button_control(Zone::main, s::undo, {{action::Undo{}}, at.step != History::root, s::undo_tip}));
  page.controls.push_back(button_control(Zone::main, s::next_hints.at(progress.hint_level),
                                         {{action::ShowHint{}}, has_hint, s::recorded_hint_tip}));
  // It cannot be taken back, so it takes two clicks.
  if (at.work.has_questions()) {
    page.controls.push_back(
        at.draft("skip").empty()
            ? button_control(Zone::main, s::skip, {{action::SetDraft{"skip", "asked"}}, true, s::skip_tip})
            : button_control(Zone::main, s::skip_for_certain,
                             {{action::GiveLine{std::string(skip_word)}}, true, s::skip_tip}));
  }
  page.controls.push_back(
      caption_control(Zone::options, say<s::tally>(count(progress.mistakes.size()), count(progress.hints))));
}

Page make_practise(const Situation& at) {
  Page page;
  const Progress progress(at.work);
  if (!at.work.practice || at.step != at.work.current || progress.is_finished()) {
    page.document = {Paragraph{say<s::no_exercise>()}};
    return page;
  }
  const Part part = progress.part(at.work);
  const bool is_solving = progress.is_asking(Ask::solve);
  (is_solving ? add_solving : add_part)(at, progress, part, page);
  // A text that could not be read is no answer, and its field gets the keyboard back too.
  page.question =
      formatted("{} {} {}", at.step.index, at.work.practice->answers.size(), at.choice.refusal.empty());
  add_remarks(at, progress, part, page);
  add_terms(at, is_solving, progress.current == 0 && part.number == 0, page);
  add_main_controls(at, progress, page);
  return page;
}

}  // namespace

// The question, and the means to answer it.
const PageKind practise_page{"practise", Tab::steps, s::practise, make_practise, PageKind::Role::exercise};

}  // namespace pivotlab
