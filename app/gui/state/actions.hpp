#pragma once

#include "app/gui/state/app_state.hpp"
#include "core/storage/open.hpp"

// The actions that no page sends; core/pages/page_actions.hpp has the others.
namespace pivotlab::action {

// Pivoting
struct CancelChoice {};
struct MoveCursor {
  int by;
};
struct ChooseAtCursor {};
struct JumpToNamedBasis {
  std::string names;
};
struct ContinueRun {};

// Presenting
struct Present {
  bool on;
};
struct PresentOn {
  std::string screen;
};
struct NextScreen {};
struct SetScreens {
  Screens screens;
};
struct BackToPlan {};
struct ShowCode {
  bool on;
};
/// Pins the open view of this step, or takes its pin away.
struct TogglePin {};
struct OpenPin {
  std::size_t index;
};
struct RemovePin {
  std::size_t index;
};
struct MovePinUp {
  std::size_t index;
};

// Homework
struct Practise {
  bool on;
};
struct SetNote {
  std::string text;
};
struct SetCover {
  Cover cover;
};
struct OpenExercise {
  Recipe recipe;
  Problem problem;
  std::vector<Posed> questions{};
};
/// For the dialog that generates exercises.
struct OfferRoster {
  std::string text;
};
struct ShowClass {
  std::shared_ptr<const gui::Grading> grading;
};
struct OpenPaper {
  std::size_t index;
};

// History

struct Back {};
struct Forward {};

// The problem
struct EditText {
  std::string text;
  bool is_keystroke = false;
};

// Worksheets
struct OpenExample {
  std::string name;
};
struct OpenBytes {
  std::string path;  ///< Empty for a link or a paste.
  std::string bytes;
  std::shared_ptr<Opening> begun{};  ///< If they have been opened already, between frames.
};
struct AskBeforeSaving {
  gui::PendingSave save;
};
struct Saved {
  std::string path;
  std::string bytes;
};
/// Asks first, if answers are not saved.
struct Quit {};
struct SwitchDesk {
  std::size_t index;
};
struct CloseDesk {
  bool discard = false;
};

// The view
struct SetPreferences {
  gui::Preferences preferences;
};
struct SetSurroundings {
  Surroundings surroundings;
};
struct Zoom {
  int steps;  ///< 0 goes back to 100%.
};
struct ShowTab {
  Tab tab;
};
struct ShowSheet {
  gui::Sheet sheet;
};
/// Lets a page that is unfinished be made again.
struct GoOn {};
struct ShowDialog {
  gui::Dialog dialog;
};
struct Say {
  gui::Message message;
};

}  // namespace pivotlab::action

namespace pivotlab::gui {

using Action = std::variant<
    action::Choose, action::CancelChoice, action::MoveCursor, action::ChooseAtCursor, action::Take,
    action::JumpToNamedBasis, action::ShowHint, action::NextStep, action::StartRun, action::ContinueRun,
    action::StopRun, action::TogglePin, action::OpenPin, action::RemovePin, action::MovePinUp,
    action::RoundToVertex, action::Present, action::PresentOn, action::NextScreen, action::SetScreens,
    action::BackToPlan, action::ShowCode, action::SetSurroundings, action::Practise, action::SetAssignment,
    action::GiveAnswer, action::GiveLine, action::SetNote, action::SetCover, action::OpenExercise,
    action::HandIn, action::OfferRoster, action::ShowClass, action::OpenPaper, action::AskBeforeSaving,
    action::Quit, action::ShowView, action::SetInput, action::SetDraft, action::SetShowing, action::Refuse,
    action::ShowSheet, action::GoOn, action::WhatIf, action::GoToOtherOptimum, action::GoTo, action::Back,
    action::Forward, action::Undo, action::Redo, action::EditText, action::SetSettings, action::NewProblem,
    action::OpenExample, action::OpenBytes, action::Saved, action::SwitchDesk, action::CloseDesk,
    action::SetPreferences, action::Zoom, action::ShowTab, action::ShowDialog, action::Say>;

inline Action as_action(const PageAction& effect) {
  return std::visit([](const auto& chosen) { return Action(chosen); }, effect);
}

/// Touches no file and no window.
void update(AppState& state, const Action& action);

Opening begin_opening(const AppState& state, const action::OpenBytes& open);

/// The desk's own file, unchanged and with no answers. That is known without replaying it.
bool is_safe_to_replace(const Desk& desk, const std::string& path, const std::string& there);
/// What has to be asked before the desk is saved over these bytes, if anything.
std::optional<PendingSave> question_before_saving(const Desk& desk, const std::string& path,
                                                  const std::string& there);

}  // namespace pivotlab::gui
