#include "app/gui/state/handlers.hpp"

namespace pivotlab::gui {
namespace {

void handle(AppState& state, const action::SetPreferences& set) {
  state.preferences = set.preferences;
  state.preferences.zoom = std::clamp(set.preferences.zoom, Preferences::least_zoom, Preferences::most_zoom);
}

void handle(AppState& state, action::Zoom zoom) {
  Preferences preferences = state.preferences;
  preferences.zoom = zoom.steps == 0 ? 100 : zoom.steps > 0 ? preferences.zoom + 10 : preferences.zoom - 10;
  handle(state, action::SetPreferences{preferences});
}

void handle(AppState& state, const action::SetShowing& set) { state.preferences.showing = set.showing; }

void handle(AppState& state, const action::SetSurroundings& set) { state.surroundings = set.surroundings; }

void handle(AppState& state, action::ShowSheet show) { state.sheet = show.sheet; }

void handle(AppState& /*state*/, action::GoOn /*unused*/) {}

void handle(AppState& state, action::ShowDialog show) {
  state.dialog = show.dialog;
  state.desk().choice.refusal = {};
}

void handle(AppState& state, const action::Say& say) { state.message = say.message; }

void dispatch(AppState& state, const Action& action) {
  std::visit(
      [&](const auto& chosen) {
        if constexpr (requires { handle(state.desk(), chosen); }) {
          handle(state.desk(), chosen);
        } else {
          handle(state, chosen);
        }
      },
      action);
}

template <class... Kinds>
bool is_one_of(const Action& action) {
  return (is<Kinds>(action) || ...);
}

bool may_replace_work(const Action& action) {
  using namespace action;
  return is_one_of<EditText, SetSettings, Practise, OpenExample, Undo, Redo>(action);
}

/// Whether its outcome is on the page, and not in the sheet that may lie over it.
bool closes_sheet(const Action& action) {
  using namespace action;
  return !is_one_of<EditText, SetPreferences, SetNote, SetSettings, SetScreens, SetSurroundings, Zoom, Say,
                    GoOn, ContinueRun, RemovePin, MovePinUp, Saved>(action);
}

}  // namespace

Theme AppState::theme() const {
  if (!surroundings.is_browser || !preferences.follows_system) return preferences.theme;
  if (surroundings.prefers_contrast)
    return surroundings.prefers_dark ? Theme::dark_contrast : Theme::contrast;
  return surroundings.prefers_dark ? Theme::dark : Theme::light;
}

void update(AppState& state, const Action& action) {
  ++state.revision;
  const std::string news = state.message.text;
  const Worksheet& before = state.desk().work;
  const StepId step = before.current;
  const auto form = before.history[step].form;
  const bool had_pins = !before.pins.empty();
  if (!is_one_of<action::Undo, action::ShowSheet, action::Say, action::GoOn, action::SetScreens,
                 action::SetSurroundings>(action))
    state.desk().removed_pin.reset();
  if (closes_sheet(action)) state.sheet = Sheet::none;
  const std::size_t active = state.active;
  auto answered =
      before.has_answers() && may_replace_work(action) ? std::optional(state.desk()) : std::nullopt;
  const bool is_intercepted = (state.desk().is_practising() && intercept_for_practice(state, action)) ||
                              intercept_for_lecture(state, action);
  if (const auto effects = is_intercepted ? Effects() : own_stepping(state, action)) {
    for (const PageAction& effect : *effects) dispatch(state, as_action(effect));
  } else {
    dispatch(state, action);
  }
  if (answered) keep_answers(state, active, std::move(*answered));
  const Worksheet& work = state.desk().work;
  if (state.desk().is_practising()) state.is_presenting = false;
  const bool has_moved = work.current != step || work.history[work.current].form != form;
  follow_lecture(state,
                 has_moved && !is_intercepted && !is_one_of<action::SwitchDesk, action::OpenPin>(action));
  // An error stays until it is dismissed; other news lasts until the next step.
  if (!state.message.is_error && state.message.text == news && work.current != step) state.message = {};
  if (had_pins && state.active == active && work.pins.empty() &&
      is_one_of<action::EditText, action::SetSettings>(action))
    state.message = {tell<s::pins_displaced>(), false};
}

}  // namespace pivotlab::gui
