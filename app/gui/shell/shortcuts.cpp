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
Effect window_shortcut(const input::Keystroke& stroke, const AppState& state) {
  if (stroke.key == GLFW_KEY_F1) return action::ShowDialog{Dialog::help};
  if (stroke.key == GLFW_KEY_F5) return action::Present{!state.is_presenting};
  if (!stroke.command) return std::nullopt;
  if (!state.has_menus() && contains(std::string_view("NGWQ"), stroke.key)) return std::nullopt;
  switch (stroke.key) {
    case 'N': return action::NewProblem{};
    case 'G': return action::ShowDialog{Dialog::gallery};
    case 'O': return request::Open{};
    case 'S': return request::Save{stroke.shift};
    case 'E': return action::ShowDialog{Dialog::export_log};
    case 'W': return action::CloseDesk{};
    case 'Q': return request::Quit{};
    case GLFW_KEY_TAB:
      return action::SwitchDesk{(state.active + (stroke.shift ? state.desks.size() - 1 : 1)) %
                                state.desks.size()};
    case '+': return action::Zoom{1};
    case '-': return action::Zoom{-1};
    case '0': return action::Zoom{0};
    default: return std::nullopt;
  }
}

Effect dictionary_shortcut(const input::Keystroke& stroke, const AppState& state) {
  if (stroke.command) {
    if (stroke.key == 'Y' || (stroke.key == 'Z' && stroke.shift)) return action::Redo{};
    if (stroke.key == 'V') return request::Paste{};
    return stroke.key == 'Z' ? Effect(action::Undo{}) : std::nullopt;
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
    case GLFW_KEY_ENTER: return action::ChooseAtCursor{};
    case 'H': return action::ShowHint{};
    case 'R': return action::StartRun{};
    case 'T': return toggle_tableau(state);
    case 'A': return with_preferences(state, [](Preferences& p) { p.showing.algebra = !p.showing.algebra; });
    case 'P': return with_preferences(state, [](Preferences& p) { p.showing.picture = !p.showing.picture; });
    case 'D': return with_preferences(state, [](Preferences& p) { p.showing.toggle_dual(); });
    case 'K': return action::TogglePin{};
    case 'B': return action::BackToPlan{};
    case 'Q': return action::ShowCode{!state.shows_code};
    case 'S': return state.is_presenting ? Effect(action::NextScreen{}) : std::nullopt;
    default: return std::nullopt;
  }
}

/// A screen is chosen by its number; Enter, or F5 again, takes the last, since the first is the computer's
/// own.
Effect projector_shortcut(const input::Keystroke& stroke, const AppState& state) {
  const auto& screens = state.screens.all;
  const bool takes_last = stroke.key == GLFW_KEY_ENTER || stroke.key == GLFW_KEY_F5;
  const std::size_t at = takes_last ? screens.size() - 1 : static_cast<std::size_t>(stroke.key - '1');
  return at < screens.size() ? Effect(action::PresentOn{screens[at].name}) : std::nullopt;
}

bool carry_out(const Effect& effect, Shell& shell) {
  if (!effect) return false;
  match(
      *effect, [&](const Action& action) { shell.act(action); },
      [&](const Request& request) { shell.serve(request); });
  return true;
}

/// Backs out of the innermost thing.
void escape(Shell& shell) {
  if (shell.chooser().is_open()) {
    shell.chooser().cancel();
  } else if (shell.state().dialog != Dialog::none) {
    shell.act(action::ShowDialog{Dialog::none});
  } else if (shell.state().sheet != Sheet::none) {
    shell.act(action::ShowSheet{Sheet::none});
  } else if (shell.state().shows_code) {
    shell.act(action::ShowCode{false});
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

bool run_shortcut(const input::Keystroke& stroke, Shell& shell, Screen& screen) {
  if (stroke.key == GLFW_KEY_ESCAPE) {
    escape(shell);
    return true;
  }
  if (stroke.key == GLFW_KEY_F5 && stroke.is_repeat) return true;
  if (shell.state().dialog == Dialog::projector)
    return carry_out(projector_shortcut(stroke, shell.state()), shell);
  if (shell.chooser().is_open() || shell.state().dialog != Dialog::none) return false;
  if (stroke.key == GLFW_KEY_F2) {
    Preferences preferences = shell.state().preferences;
    preferences.problem_panel = true;
    preferences.grid_editor = false;
    shell.act(action::SetPreferences{preferences});
    shell.act(action::ShowSheet{Sheet::problem});
    screen.edit_problem();
    return true;
  }
  Effect effect = window_shortcut(stroke, shell.state());
  if (!effect && !is_typing() && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup))
    effect = dictionary_shortcut(stroke, shell.state());
  return carry_out(effect, shell);
}

}  // namespace pivotlab::gui
