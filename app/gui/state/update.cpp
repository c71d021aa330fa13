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

void handle(AppState& state, action::ShowTab show) { state.tab = show.tab; }

void handle(AppState& state, action::ShowDialog show) {
  state.dialog = show.dialog;
  state.desk().choice.refusal = {};
}

void handle(AppState& state, const action::Say& say) { state.message = say.message; }

void dispatch(AppState& state, const Action& action) {
  if (state.desk().is_practising() && intercept_for_practice(state, action)) return;
  if (intercept_stepping(state, action)) return;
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

}  // namespace

void update(AppState& state, const Action& action) {
  ++state.revision;
  const std::string news = state.message.text;
  const StepId step = state.desk().work.current;
  dispatch(state, action);
  if (state.desk().is_practising()) {
    state.tab = Tab::steps;
    state.is_presenting = false;
  }
  // An error stays until it is dismissed; other news lasts until the next step.
  if (!state.message.is_error && state.message.text == news && state.desk().work.current != step)
    state.message = {};
}

}  // namespace pivotlab::gui
