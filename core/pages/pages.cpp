#include "core/pages/pages.hpp"

#include "core/pages/integer_parts.hpp"
#include "core/pages/parts.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/sentences/pages.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

Page unknown_page(const Situation& at) {
  Page page;
  page.document = {Paragraph{say<s::page_is_unknown>(words(at.view.page)), Mark::trouble}};
  return page;
}

const PageKind unknown_kind{"", Tab::steps, s::unknown_page, unknown_page};

void add_pivot_controls(const Situation& at, Page& page) {
  const bool can_pivot = at.status() == Status::unfinished;
  const bool goes_on = can_pivot || search_goes_on(at);
  Options rules{{}, static_cast<std::size_t>(at.work.settings.strategy.rule)};
  for (const Rule rule : all_values<Rule>()) {
    Settings settings = at.work.settings;
    settings.strategy.rule = rule;
    rules.options.push_back(
        {std::string(s::rule_labels.at(static_cast<std::size_t>(rule))), {action::SetSettings{settings}}});
  }
  append(
      page.controls,
      {button_control(Zone::main, s::undo, {{action::Undo{}}, at.can_undo, s::undo_tip}),
       button_control(Zone::main, s::redo, {{action::Redo{}}, at.can_redo, s::redo_tip}),
       button_control(Zone::main, s::hint, {{action::ShowHint{}}, can_pivot, s::hint_tip}),
       button_control(Zone::main, s::next_step,
                      {{action::NextStep{}}, goes_on, s::next_step_tip, Button::Look::main}),
       at.is_running
           ? button_control(Zone::main, s::cancel, {{action::StopRun{}}, true, s::cancel_run_tip})
           : button_control(
                 Zone::main, s::run,
                 {{action::StartRun{}}, goes_on && !is_at_pivot_limit(at.work.history[at.step]), s::run_tip}),
       {Zone::options, "rule", words(s::short_rule_labels.at(*rules.selected)), rules}});
}

}  // namespace

std::optional<Move> Situation::planned_move() const {
  if (plan) return plan();
  const auto& taken = work.history[step].children;
  return taken.empty() ? next_move(state(), strategy()) : work.history[taken.front()].move;
}

std::vector<Tab> tabs_for(const Problem& problem) {
  std::vector<Tab> tabs = all_values<Tab>();
  if (!problem.has_integers()) std::erase(tabs, Tab::integers);
  return tabs;
}

const std::vector<const PageKind*>& page_kinds() {
#define PAGE(kind) &(kind),
  static const std::vector<const PageKind*> kinds = {
#include "core/pages/list.hpp"
  };
#undef PAGE
  return kinds;
}

const PageKind& kind_of(const View& view) {
  const auto at = position_if(page_kinds(), [&](const PageKind* kind) { return kind->name == view.page; });
  return at ? *page_kinds()[*at] : unknown_kind;
}

View view_of(Tab tab, const Views& views) {
  const auto belongs = [&](const PageKind* kind) {
    return kind->tab == tab && kind->is_part() && kind != &unknown_kind;
  };
  if (belongs(&kind_of(views.open))) return views.open;
  for (auto view = views.others.rbegin(); view != views.others.rend(); ++view) {
    if (belongs(&kind_of(*view))) return *view;
  }
  return {std::string(page_kinds()[position_if(page_kinds(), belongs).value()]->name)};
}

Page page_of(const Situation& at) {
  // A run shows its steps, and nothing that would be worked out only to be thrown away.
  const PageKind& kind = at.is_running ? steps_page : kind_of(at.view);
  const bool analyses = kind.tab == Tab::sensitivity || kind.tab == Tab::duality;
  Situation shown = at;
  const StepId relaxed = at.work.history.before_search(at.step);
  if (analyses) shown.step = relaxed;
  Page page = kind.make(shown);
  if (page.title.empty()) page.title = words(kind.label);
  if (kind.tab != Tab::steps && kind.tab != Tab::integers && &kind != &picture_page &&
      at.problem().has_integers()) {
    const bool is_headed = !page.document.empty() && is<Heading>(page.document.front());
    page.document.insert(
        page.document.begin() + (is_headed ? 1 : 0),
        Paragraph{shown.step == relaxed ? say<s::speaks_of_relaxation>() : say<s::speaks_of_node>(),
                  Mark::leaving});
  }
  if (!page.beats) {
    page.beats = [title = page.title, exhibits = page.exhibits, document = page.document,
                  numbers = at.work.settings.notation.numbers] {
      return beats_in_turn(title, exhibits, document, numbers);
    };
  }
  if (kind.role == PageKind::Role::exercise) return page;
  if (!at.choice.refusal.empty()) page.prompt = {Paragraph{at.choice.refusal, Mark::trouble}};
  if (kind.role != PageKind::Role::own_steps) add_pivot_controls(at, page);
  if (at.can_hand_in && &kind == &steps_page)
    page.controls.push_back(
        button_control(Zone::answer, s::hand_in, {{action::HandIn{}}, true, {}, Button::Look::main}));
  return page;
}

}  // namespace pivotlab
