#include <chrono>

#include "app/gui/state/handlers.hpp"

namespace pivotlab::gui {

Situation situation_of(const AppState& state) {
  using Clock = std::chrono::steady_clock;
  const Desk& desk = state.desk();
  const bool is_pinned = desk.lecture && desk.lecture->pin;
  Situation at{desk.work,
               desk.is_practising() ? View{std::string(practise_page.name)} : desk.view(),
               desk.work.current,
               is_pinned,
               state.preferences.showing,
               desk.choice};
  if (!is_pinned) at.plan = [&desk] { return desk.planned_move(); };
  at.is_running = desk.run.has_value();
  if (desk.run && desk.run->guess) at.guessed_pivots = desk.run->guess->pivots();
  at.can_undo = desk.can_undo();
  at.can_redo = desk.can_redo();
  at.can_hand_in = desk.is_finished_assignment() && state.framing != Launch::As::course;
  at.memo = desk.memo;
  at.has_time = [end = Clock::now() + std::chrono::milliseconds(30)] { return Clock::now() < end; };
  return at;
}

void handle(Desk& desk, const action::ShowView& show) {
  if (desk.is_practising()) return;
  desk.choice.refusal = {};
  desk.choice.drafts.clear();
  desk.choice.beat = 0;
  if (desk.lecture) {
    desk.lecture = Lecture{show.view, {}};
  } else {
    desk.work.views.show(show.view);
  }
}

void handle(Desk& desk, action::ShowTab show) {
  handle(desk, action::ShowView{view_of(show.tab, desk.work.views)});
}

void handle(Desk& desk, const action::SetInput& set) {
  Inputs& inputs = (desk.lecture ? desk.lecture->view : desk.work.views.open).inputs;
  if (desk.is_practising() || input_of(inputs, set.name) == set.text) return;
  set_input(inputs, set.name, set.text);
  desk.choice.refusal = {};
  desk.unsaved = desk.unsaved || (set.is_work && !desk.lecture);
}

void handle(Desk& desk, const action::SetDraft& set) {
  set_input(desk.choice.drafts, set.name, set.text);
  // "Right" was said of the last answer, and must not seem to be said of this one.
  desk.choice.was_right = false;
  if (set.name != "skip") desk.choice.drafts.erase("skip");
}

void handle(Desk& desk, const action::Refuse& refuse) {
  desk.choice.refusal = refuse.why;
  ++desk.attempts;
}

void handle(AppState& state, action::TogglePin /*unused*/) {
  Desk& desk = state.desk();
  if (desk.is_practising() || desk.lecture) return;
  if (const auto pinned = desk.pin_of_view()) return handle(desk, action::RemovePin{*pinned});
  if (page_of(situation_of(state)).awaits_input) {
    state.message = {tell<s::nothing_to_pin>(), false};
    return;
  }
  desk.work.pins.push_back({desk.work.current, desk.work.views.open});
  desk.unsaved = true;
}

void handle(Desk& desk, action::OpenPin open) {
  if (open.index >= desk.work.pins.size() || desk.is_practising()) return;
  const Pin pin = desk.work.pins[open.index];
  handle(desk, action::GoTo{pin.step});
  handle(desk, action::ShowView{pin.view});
  if (desk.lecture) desk.lecture->pin = open.index;
}

void handle(Desk& desk, action::RemovePin remove) {
  auto& pins = desk.work.pins;
  if (remove.index >= pins.size() || desk.lecture) return;
  desk.removed_pin = {remove.index, pins[remove.index]};
  pins.erase(pins.begin() + static_cast<std::ptrdiff_t>(remove.index));
  desk.unsaved = true;
}

void handle(Desk& desk, action::MovePinUp move) {
  auto& pins = desk.work.pins;
  if (move.index == 0 || move.index >= pins.size() || desk.lecture) return;
  std::swap(pins[move.index - 1], pins[move.index]);
  desk.unsaved = true;
}

std::optional<Effects> own_stepping(const AppState& state, const Action& action) {
  const auto* run = std::get_if<action::StartRun>(&action);
  const std::string name = is<action::NextStep>(action) || is<action::Forward>(action) ? "next"
                           : is<action::Back>(action)                                  ? "back"
                           : run != nullptr && !run->compares && !run->skips           ? "end"
                                                                                       : "";
  if (name.empty() || state.is_presenting || state.desk().is_practising() ||
      kind_of(state.desk().view()).role != PageKind::Role::own_steps)
    return std::nullopt;
  for (const Control& control : page_of(situation_of(state)).controls) {
    const auto* button = std::get_if<Button>(&control.kind);
    if (control.name == name && button != nullptr && button->is_enabled) return button->effects;
  }
  return Effects();
}

}  // namespace pivotlab::gui
