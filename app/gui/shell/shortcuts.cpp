#include "app/gui/shell/shortcuts.hpp"

#include <GLFW/glfw3.h>

#include "app/gui/draw/imgui_versions.hpp"

namespace pivotlab::gui {
namespace {

using Effect = std::optional<std::variant<Action, Request>>;

Action toggle_tableau(const AppState& state) {
  Settings settings = state.desk().work.settings;
  settings.notation.layout = settings.notation.shows_tableau() ? Layout::dictionary : Layout::tableau;
  return action::SetSettings{settings};
}

template <class Edit>
Action with_preferences(const AppState& state, Edit edit) {
  Preferences preferences = state.preferences;
  edit(preferences);
  return action::SetPreferences{preferences};
}

/// These work while the user is typing, too.
Effect window_shortcut(Keystroke stroke, const AppState& state) {
  if (stroke.key == GLFW_KEY_F1) return action::ShowDialog{Dialog::help};
  if (stroke.key == GLFW_KEY_F5) return action::Present{!state.is_presenting};
  if (!stroke.command) return std::nullopt;
  switch (stroke.key) {
    case GLFW_KEY_N: return action::NewProblem{};
    case GLFW_KEY_G: return action::ShowDialog{Dialog::gallery};
    case GLFW_KEY_O: return request::Open{};
    case GLFW_KEY_S: return request::Save{stroke.shift};
    case GLFW_KEY_E: return action::ShowDialog{Dialog::export_log};
    case GLFW_KEY_W: return action::CloseDesk{};
    case GLFW_KEY_Q: return request::Quit{};
    case GLFW_KEY_TAB:
      return action::SwitchDesk{(state.active + (stroke.shift ? state.desks.size() - 1 : 1)) %
                                state.desks.size()};
    case GLFW_KEY_EQUAL:
    case GLFW_KEY_KP_ADD: return action::Zoom{1};
    case GLFW_KEY_MINUS:
    case GLFW_KEY_KP_SUBTRACT: return action::Zoom{-1};
    case GLFW_KEY_0: return action::Zoom{0};
    default: return std::nullopt;
  }
}

Effect dictionary_shortcut(Keystroke stroke, const AppState& state) {
  if (stroke.command) {
    if (stroke.key == GLFW_KEY_Y || (stroke.key == GLFW_KEY_Z && stroke.shift)) return action::Redo{};
    if (stroke.key == GLFW_KEY_V) return request::Paste{};
    return stroke.key == GLFW_KEY_Z ? Effect(action::Undo{}) : std::nullopt;
  }
  switch (stroke.key) {
    case GLFW_KEY_SPACE: return action::NextStep{};
    case GLFW_KEY_LEFT:
    case GLFW_KEY_PAGE_UP: return action::Back{};
    case GLFW_KEY_RIGHT:
    case GLFW_KEY_PAGE_DOWN: return action::Forward{};
    case GLFW_KEY_HOME: return action::GoTo{History::root};
    case GLFW_KEY_UP: return action::MoveCursor{-1};
    case GLFW_KEY_DOWN: return action::MoveCursor{1};
    case GLFW_KEY_TAB: return action::MoveCursor{stroke.shift ? -1 : 1};
    case GLFW_KEY_ENTER:
    case GLFW_KEY_KP_ENTER: return action::ChooseAtCursor{};
    case GLFW_KEY_H: return action::ShowHint{};
    case GLFW_KEY_R: return action::StartRun{};
    case GLFW_KEY_T: return toggle_tableau(state);
    case GLFW_KEY_A: return with_preferences(state, [](Preferences& p) { p.algebra = !p.algebra; });
    case GLFW_KEY_P: return with_preferences(state, [](Preferences& p) { p.picture = !p.picture; });
    case GLFW_KEY_D: return with_preferences(state, [](Preferences& p) { p.toggle_dual(); });
    case GLFW_KEY_B: return action::BackToPlan{};
    default: return std::nullopt;
  }
}

/// Backs out of the innermost thing.
void escape(Shell& shell) {
  if (shell.chooser().is_open()) {
    shell.chooser().cancel();
  } else if (shell.state().dialog != Dialog::none) {
    shell.act(action::ShowDialog{Dialog::none});
  } else if (shell.state().is_presenting && !shell.state().desk().choice.chosen) {
    shell.act(action::Present{false});
  } else if (!ImGui::IsAnyItemActive() && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) {
    shell.act(action::CancelChoice{});
    shell.act(action::Say{});
  }
  leave_text_field();
  close_menus();
}

}  // namespace

bool run_shortcut(Keystroke stroke, Shell& shell, Screen& screen) {
  if (stroke.key == GLFW_KEY_ESCAPE) {
    escape(shell);
    return true;
  }
  if (shell.chooser().is_open() || shell.state().dialog != Dialog::none) return false;
  if (stroke.key == GLFW_KEY_F2) {
    Preferences preferences = shell.state().preferences;
    preferences.problem_panel = true;
    preferences.grid_editor = false;
    shell.act(action::SetPreferences{preferences});
    screen.edit_problem();
    return true;
  }
  Effect effect = window_shortcut(stroke, shell.state());
  if (!effect && !is_typing() && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup))
    effect = dictionary_shortcut(stroke, shell.state());
  if (!effect) return false;
  match(
      *effect, [&](const Action& action) { shell.act(action); },
      [&](const Request& request) { shell.serve(request); });
  return true;
}

}  // namespace pivotlab::gui
