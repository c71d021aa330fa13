#include "core/pages/integer_parts.hpp"
#include "core/pages/parts.hpp"
#include "core/support/formatted.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/sentences/verdicts.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

void add_showing_controls(const Situation& at, Page& page) {
  const Showing now = at.showing;
  Options sides{{}, static_cast<std::size_t>(now.sides)};
  for (const Sides choice : all_values<Sides>()) {
    sides.options.push_back({std::string(s::sides_labels.at(static_cast<std::size_t>(choice))),
                             {action::SetShowing{{choice, now.algebra, now.picture}}}});
  }
  append(page.controls,
         {toggle_control(Zone::head, s::picture,
                         {now.picture, {action::SetShowing{{now.sides, now.algebra, !now.picture}}}}),
          {Zone::head, "sides", words(s::short_sides_labels.at(*sides.selected)), sides},
          button_control(
              Zone::options, now.algebra ? s::hide_the_algebra : s::show_the_algebra,
              {{action::SetShowing{{now.sides, !now.algebra, now.picture}}}, true, {}, Button::Look::link})});
}

std::vector<Exhibit> exhibits_of_step(const Situation& at, const Emphasis& emphasis) {
  std::vector<Exhibit> exhibits{dictionaries(at, emphasis)};
  if (at.showing.picture) exhibits.emplace_back(region_picture(at, emphasis));
  return exhibits;
}

Page make_steps(const Situation& at) {
  const Guidance guidance = current_guidance(at);
  Page page;
  page.title = step_heading(at.work.history[at.step]);
  page.status = standing(at.state());
  page.lead = at.showing.algebra ? Page::Lead::document : Page::Lead::exhibits;
  page.exhibits = exhibits_of_step(at, guidance.emphasis);
  page.run = run_ahead(at);
  if (!at.is_running) {
    Account account = account_of(at, node_outcome(at));
    page.document = std::move(account.document);
    page.news = std::move(account.news);
    page.aside = previous_dictionary(at);
  }
  if (!guidance.text.empty()) page.prompt = {Paragraph{guidance.text}};
  if (is_at_pivot_limit(at.work.history[at.step]) && !at.choice.chosen && !at.choice.hint && !at.is_running)
    page.prompt = {
        Paragraph{say<s::at_pivot_limit>(words(with_thousands(most_pivots_in_a_row))), Mark::trouble}};
  if (!at.work.practice) offer_skip(at, Zone::answer, page);
  if (at.problem().has_integers()) add_node_account(at, page);
  if (at.work.practice && (at.can_hand_in || at.choice.was_right) && !at.choice.chosen && !at.choice.hint)
    page.prompt = {
        Paragraph{words(at.can_hand_in ? s::assignment_is_over : s::exercise_is_over), Mark::good}};
  add_showing_controls(at, page);
  if (at.status() == Status::unfinished) add_choices(at, page);
  page.beats = [at] {
    auto beats = mapped(pivot_beats(at), [&](const Guidance& beat) {
      return Beat{step_title(at), exhibits_of_step(at, beat.emphasis), beat.text};
    });
    beats.front().opens_slide = true;
    return beats;
  };
  return page;
}

}  // namespace

const PageKind steps_page{"steps", Tab::steps, s::tab_steps, make_steps, PageKind::Role::stepwise};

}  // namespace pivotlab
