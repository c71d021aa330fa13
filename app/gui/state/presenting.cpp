#include "app/gui/state/handlers.hpp"
#include "core/teach/explain_step.hpp"

// A lecture runs: the statement, the standard form, each step (after its algebra, if that is wanted), the
// proof, the pinned pages, and then the next worksheet.

namespace pivotlab::gui {
namespace {

std::size_t beat_count(const AppState& state) { return page_of(situation_of(state)).beats().size(); }

bool shows(const Desk& desk, const PageKind& kind) { return &kind_of(desk.view()) == &kind; }

bool follows_pivots(const Desk& desk) {
  return !desk.lecture.value().pin && kind_of(desk.view()).role == PageKind::Role::stepwise;
}

void turn_to(Desk& desk, const PageKind& kind) {
  handle(desk, action::ShowView{desk.work.views.of(kind.name)});
}

bool wants_algebra(const AppState& state) {
  const Worksheet& work = state.desk().work;
  return state.preferences.showing.algebra && shows(state.desk(), steps_page) &&
         !show_algebra(work.history, work.current, work.names()).empty();
}

void next_page(AppState& state) {
  Desk& desk = state.desk();
  const auto pin = desk.lecture.value().pin;
  if (pin || shows(desk, proof_page)) {
    const std::size_t next = pin ? *pin + 1 : 0;
    return next < desk.work.pins.size() ? handle(desk, action::OpenPin{next})
                                        : handle(state, action::SwitchDesk{state.active + 1});
  }
  if (shows(desk, statement_page)) return turn_to(desk, standard_form_page);
  const auto move = desk.planned_move();
  if (!follows_pivots(desk))
    return turn_to(desk,
                   move || kind_of(desk.view()).role == PageKind::Role::interlude ? steps_page : proof_page);
  if (!move) return turn_to(desk, proof_page);
  handle(desk, action::Take{*move});
  if (wants_algebra(state)) turn_to(desk, algebra_page);
}

/// False if there is none in this worksheet.
bool previous_page(AppState& state) {
  Desk& desk = state.desk();
  const auto pin = desk.lecture.value().pin;
  const bool is_at_start = desk.work.current == History::root;
  if (pin.value_or(0) > 0) {
    handle(desk, action::OpenPin{*pin - 1});
  } else if (pin) {
    while (const auto next = desk.next_step()) handle(desk, action::GoTo{*next});
    turn_to(desk, desk.planned_move() ? steps_page : proof_page);
  } else if (shows(desk, statement_page)) {
    return false;
  } else if (shows(desk, standard_form_page)) {
    turn_to(desk, statement_page);
  } else if (wants_algebra(state)) {
    turn_to(desk, algebra_page);
  } else if (shows(desk, algebra_page)) {
    turn_to(desk, steps_page);
    handle(desk, action::Back{});
  } else if (!follows_pivots(desk)) {
    turn_to(desk, steps_page);
  } else {
    is_at_start ? turn_to(desk, standard_form_page) : handle(desk, action::Back{});
  }
  return true;
}

void next_beat(AppState& state) {
  Choice& choice = state.desk().choice;
  choice.refusal = {};
  if (choice.beat + 1 >= beat_count(state)) return next_page(state);
  ++choice.beat;
}

void previous_beat(AppState& state) {
  Choice& choice = state.desk().choice;
  choice.refusal = {};
  choice.beat = std::min(choice.beat, beat_count(state) - 1);
  if (choice.beat > 0) {
    --choice.beat;
  } else if (choice.chosen) {
    choice = {};
    choice.beat = std::min<std::size_t>(1, beat_count(state) - 1);
  } else if (previous_page(state)) {
    choice.beat = beat_count(state) - 1;
  } else {
    handle(state, action::SwitchDesk{state.active - 1});
  }
}

/// An input can add beats before the one that is shown, so the lecture keeps its distance from the end.
void set_input_in_lecture(AppState& state, const action::SetInput& set) {
  const std::size_t before = beat_count(state);
  handle(state.desk(), set);
  std::size_t& beat = state.desk().choice.beat;
  beat = std::max(beat + beat_count(state), before) - before;
}

}  // namespace

std::optional<Move> Desk::planned_move() const {
  const State state = work.state();
  const Strategy strategy = strategy_at(work.history[work.current], work.settings.strategy);
  if (const auto pivot = choice.chosen ? complete_pivot(state, *choice.chosen, strategy) : std::nullopt)
    return *pivot;
  const auto taken = next_step();
  return taken ? work.history[*taken].move : next_move(state, strategy);
}

std::optional<StepId> Desk::last_fork() const {
  const History& history = work.history;
  for (StepId at = work.current; history[at].parent; at = *history[at].parent) {
    const Step& parent = history[*history[at].parent];
    if (parent.children.front() != at) return history[at].parent;
  }
  return std::nullopt;
}

void handle(AppState& state, action::Present present) {
  const Screens& screens = state.screens;
  const bool must_ask = present.on && screens.all.size() > 1 && !screens.knows_position &&
                        !screens.has(state.preferences.projector);
  state.is_presenting = present.on && !must_ask;
  state.dialog = must_ask ? Dialog::projector : Dialog::none;
  state.message = {};
  state.desk().choice = {};
}

void handle(AppState& state, const action::PresentOn& on) {
  state.preferences.projector = on.screen;
  handle(state, action::Present{true});
}

void handle(AppState& state, action::NextScreen /*unused*/) {
  const auto& all = state.screens.all;
  if (all.size() < 2) return;
  const auto now = position_if(all, [&](const Screens::Screen& s) { return s.name == state.screens.filled; });
  state.preferences.projector = all[(now.value_or(0) + 1) % all.size()].name;
}

void handle(AppState& state, const action::SetScreens& set) { state.screens = set.screens; }

void handle(Desk& desk, action::BackToPlan /*unused*/) {
  const auto fork = desk.last_fork();
  if (!fork) return;
  handle(desk, action::GoTo{*fork});
  desk.last_child.erase(*fork);
}

bool intercept_for_lecture(AppState& state, const Action& action) {
  Desk& desk = state.desk();
  if (!desk.lecture) return false;
  if (is<action::Choose>(action) || is<action::Take>(action) || is<action::ChooseAtCursor>(action) ||
      is<action::MoveCursor>(action)) {
    if (!follows_pivots(desk)) return true;
    // The plan goes into the history first, so that a suggestion from the room becomes a branch beside it.
    if (const auto plan =
            desk.choice.chosen || is<action::MoveCursor>(action) ? std::nullopt : desk.planned_move())
      desk.work.history.take(desk.work.current, *plan);
    return false;
  }
  if (const auto* go = std::get_if<action::GoTo>(&action); go != nullptr && go->step == History::root) {
    handle(desk, *go);
    turn_to(desk, statement_page);
  } else if (const auto* set = std::get_if<action::SetInput>(&action)) {
    set_input_in_lecture(state, *set);
  } else if (is<action::NextStep>(action) || is<action::Forward>(action)) {
    next_beat(state);
  } else if (is<action::Back>(action)) {
    previous_beat(state);
  } else {
    return false;
  }
  return true;
}

void follow_lecture(AppState& state, bool has_moved) {
  Desk& desk = state.desk();
  if (!state.is_presenting) {
    for (Desk& each : state.desks) each.lecture.reset();
  } else if (!desk.lecture) {
    const bool is_at_start = desk.work.current == History::root && shows(desk, steps_page);
    desk.lecture = is_at_start ? Lecture{{std::string(statement_page.name)}, {}}
                               : Lecture{desk.view(), desk.pin_of_view()};
    desk.choice = {};
  } else if (has_moved && !follows_pivots(desk)) {
    turn_to(desk, steps_page);
  }
}

}  // namespace pivotlab::gui
