#include "app/gui/state/handlers.hpp"
#include "core/teach/explain_step.hpp"

// A lecture runs: the statement, the standard form, each step (after its algebra, if that is wanted), the
// proof, the pinned pages, any what-if that goes on from the verdict, and then the next worksheet.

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

bool has_verdict(const Desk& desk, StepId step) {
  return desk.work.history[step].status != Status::unfinished;
}

/// Whether the pins follow this step: it has the verdict on the problem as stated.
bool pins_follow(const Desk& desk) {
  auto path = desk.work.history.path_to(desk.work.current);
  path.pop_back();
  return !desk.work.pins.empty() && !any_of(path, [&](StepId step) { return has_verdict(desk, step); });
}

/// The first step of the plan with a verdict, as far as it has been taken.
StepId end_of_plan(const Desk& desk) {
  StepId at = History::root;
  while (!has_verdict(desk, at) && !desk.work.history[at].children.empty())
    at = desk.plan.contains(at) ? desk.plan.at(at) : desk.work.history[at].children.front();
  return at;
}

void take_planned_move(AppState& state) {
  Desk& desk = state.desk();
  handle(desk, action::Take{desk.planned_move().value()});
  if (!follows_pivots(desk)) turn_to(desk, steps_page);
  if (wants_algebra(state)) turn_to(desk, algebra_page);
}

void next_page(AppState& state) {
  Desk& desk = state.desk();
  const auto pin = desk.lecture.value().pin;
  const bool goes_on =
      desk.choice.chosen ? desk.planned_move().has_value() : !has_verdict(desk, desk.work.current);
  if (pin && *pin + 1 < desk.work.pins.size()) {
    handle(desk, action::OpenPin{*pin + 1});
  } else if (!pin && shows(desk, proof_page) && pins_follow(desk)) {
    handle(desk, action::OpenPin{0});
  } else if (pin || shows(desk, proof_page)) {
    const StepId end = pin ? end_of_plan(desk) : desk.work.current;
    // The proof of an integer program's relaxation has told its search already.
    if (!has_verdict(desk, end) || desk.work.history[end].children.empty() ||
        desk.work.problem().has_integers())
      return handle(state, action::SwitchDesk{state.active + 1});
    handle(desk, action::GoTo{end});
    take_planned_move(state);
  } else if (shows(desk, statement_page)) {
    turn_to(desk, standard_form_page);
  } else if (kind_of(desk.view()).role == PageKind::Role::interlude || (goes_on && !follows_pivots(desk))) {
    turn_to(desk, steps_page);
  } else {
    goes_on ? take_planned_move(state) : turn_to(desk, proof_page);
  }
}

/// To the last page of the step before.
void step_back(Desk& desk) {
  handle(desk, action::Back{});
  if (has_verdict(desk, desk.work.current)) {
    pins_follow(desk) ? handle(desk, action::OpenPin{desk.work.pins.size() - 1}) : turn_to(desk, proof_page);
  } else if (!follows_pivots(desk)) {
    turn_to(desk, steps_page);
  }
}

/// False if there is none in this worksheet.
bool previous_page(AppState& state) {
  Desk& desk = state.desk();
  const auto pin = desk.lecture.value().pin;
  const StepId step = desk.work.current;
  const bool follows_origin = desk.lecture_origin && desk.lecture_origin->step == step &&
                              shows(desk, has_verdict(desk, step) ? proof_page : steps_page);
  if (pin.value_or(0) > 0) {
    handle(desk, action::OpenPin{*pin - 1});
  } else if (pin) {
    handle(desk, action::GoTo{end_of_plan(desk)});
    turn_to(desk, has_verdict(desk, desk.work.current) ? proof_page : steps_page);
  } else if (follows_origin) {
    handle(desk, action::ShowView{desk.lecture_origin->view});
  } else if (shows(desk, statement_page)) {
    return false;
  } else if (shows(desk, standard_form_page)) {
    turn_to(desk, statement_page);
  } else if (wants_algebra(state)) {
    turn_to(desk, algebra_page);
  } else if (!follows_pivots(desk) && !shows(desk, algebra_page)) {
    turn_to(desk, steps_page);
  } else {
    step == History::root ? turn_to(desk, standard_form_page) : step_back(desk);
  }
  desk.last_child = desk.plan;
  return true;
}

void begin_lecture(AppState& state) {
  Desk& desk = state.desk();
  const History& history = desk.work.history;
  const View open = page_of(situation_of(state)).awaits_input ? View() : desk.view();
  const bool is_at_start = desk.work.current == History::root && open.page == steps_page.name;
  desk.lecture =
      is_at_start ? Lecture{{std::string(statement_page.name)}, {}} : Lecture{open, desk.pin_of_view()};
  desk.lecture_origin.reset();
  if (!is_at_start && !desk.lecture->pin && !follows_pivots(desk))
    desk.lecture_origin = Pin{desk.work.current, open};
  desk.plan = desk.last_child;
  for (const StepId id : desk.lecture->pin ? std::vector<StepId>() : history.path_to(desk.work.current)) {
    if (id != History::root && history[history[id].parent.value()].children.size() > 1)
      desk.plan[*history[id].parent] = id;
  }
  desk.choice = {};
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
    const auto planned = lecture ? plan.find(*history[at].parent) : plan.end();
    if (at != (planned != plan.end() ? planned->second : parent.children.front())) return history[at].parent;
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

void handle(AppState& state, action::ShowCode show) {
  state.shows_code = show.on && state.is_presenting;
  if (state.shows_code && state.site().empty()) state.dialog = Dialog::address;
}

void handle(Desk& desk, action::BackToPlan /*unused*/) {
  const auto fork = desk.last_fork();
  if (!fork) return;
  handle(desk, action::GoTo{*fork});
  desk.last_child.erase(*fork);
}

bool intercept_for_lecture(AppState& state, const Action& action) {
  Desk& desk = state.desk();
  if (!desk.lecture) return false;
  // A clicker puts the code away, and goes on from the beat that it covered.
  if (state.shows_code &&
      (is<action::NextStep>(action) || is<action::Forward>(action) || is<action::Back>(action))) {
    state.shows_code = false;
    return true;
  }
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
  state.shows_code =
      state.shows_code && state.is_presenting && (!state.site().empty() || state.dialog == Dialog::address);
  if (!state.is_presenting) {
    for (Desk& each : state.desks) each.lecture.reset();
  } else if (!desk.lecture) {
    begin_lecture(state);
  } else if (has_moved && !follows_pivots(desk)) {
    turn_to(desk, steps_page);
  }
  if (desk.lecture) desk.last_child = desk.plan;
}

}  // namespace pivotlab::gui
