#pragma once

#include "app/gui/state/actions.hpp"

// What `update` does for each action. Those that take a Desk concern the active one alone.

namespace pivotlab::gui {

// pivoting.cpp
void handle(Desk& desk, const action::Choose& choose);
void handle(Desk& desk, action::CancelChoice);
void handle(Desk& desk, action::MoveCursor move);
void handle(Desk& desk, action::ChooseAtCursor);
void handle(Desk& desk, const action::Take& take);
void handle(AppState& state, const action::JumpToNamedBasis& jump);
void handle(Desk& desk, action::ShowHint);
void handle(Desk& desk, action::NextStep);
void handle(Desk& desk, action::StartRun start);
void handle(Desk& desk, action::ContinueRun);
void handle(Desk& desk, action::StopRun);

void handle(Desk& desk, const action::WhatIf& what_if);
void handle(Desk& desk, action::GoToOtherOptimum);
void handle(Desk& desk, const action::RoundToVertex& round);

// viewing.cpp
void handle(Desk& desk, const action::ShowView& show);
void handle(Desk& desk, action::ShowTab show);
void handle(Desk& desk, const action::SetInput& set);
void handle(Desk& desk, const action::SetDraft& set);
void handle(Desk& desk, const action::Refuse& refuse);
void handle(AppState& state, action::TogglePin);
void handle(Desk& desk, action::OpenPin open);
void handle(Desk& desk, action::RemovePin remove);
void handle(Desk& desk, action::MovePinUp move);
/// On a page with steps of its own, the stepping keys work its controls. Gives what they then do.
std::optional<Effects> own_stepping(const AppState& state, const Action& action);

// presenting.cpp
void handle(AppState& state, action::Present present);
void handle(AppState& state, const action::PresentOn& on);
void handle(AppState& state, action::NextScreen);
void handle(AppState& state, const action::SetScreens& set);
void handle(Desk& desk, action::BackToPlan);
void handle(AppState& state, action::ShowCode show);
/// In a lecture the stepping keys move by beats. True if so.
bool intercept_for_lecture(AppState& state, const Action& action);
/// Gives the active desk a lecture while presenting, and takes all away after. `has_moved` says that
/// something other than a clicker has changed the step or its worksheet.
void follow_lecture(AppState& state, bool has_moved);

// homework.cpp
void handle(AppState& state, action::Practise practise);
void handle(Desk& desk, const action::SetAssignment& set);
void handle(Desk& desk, const action::GiveAnswer& give);
void handle(Desk& desk, const action::GiveLine& give);
void handle(Desk& desk, const action::SetNote& set);
void handle(Desk& desk, const action::SetCover& set);
void handle(AppState& state, const action::OpenExercise& exercise);
void handle(AppState& state, action::HandIn);
void handle(AppState& state, const action::OfferRoster& offer);
void handle(AppState& state, const action::ShowClass& show);
void handle(AppState& state, action::OpenPaper open);
void follow_exercise(Desk& desk);
/// While an exercise is under way, turns an action into an answer or holds it back. True if so.
bool intercept_for_practice(AppState& state, const Action& action);

// editing.cpp
void handle(Desk& desk, action::GoTo go);
void handle(Desk& desk, action::Back);
void handle(Desk& desk, action::Forward);
void handle(Desk& desk, action::Undo);
void handle(Desk& desk, action::Redo);
void handle(Desk& desk, const action::EditText& edit);
void handle(Desk& desk, const action::SetSettings& set);

// desks.cpp
void handle(AppState& state, const action::NewProblem& problem);
void handle(AppState& state, const action::OpenExample& open);

void handle(AppState& state, action::SwitchDesk to);
void handle(AppState& state, action::CloseDesk close);

// keeping.cpp
void handle(AppState& state, const action::OpenBytes& open);
void handle(AppState& state, const action::AskBeforeSaving& ask);
void handle(AppState& state, const action::Saved& saved);
void handle(AppState& state, action::Quit);
/// If an action has taken answers from the desk at `index`, puts it back as it was `before`, and gives the
/// changed worksheet a new desk.
void keep_answers(AppState& state, std::size_t index, Desk before);
/// Of several desks with one file, leaves it to the one with the answers.
void keep_one_desk_per_file(AppState& state);

/// Shows a step, and ends whatever was being chosen or run.
void show_step(Desk& desk, StepId step);
/// Shows a step that the user has just made.
void arrive(Desk& desk, StepId step);
/// Puts another worksheet on the desk, so that Undo brings the old one back.
void displace(Desk& desk, Worksheet work);
/// Gives a worksheet a desk of its own, and makes that the active one.
Desk& add_desk(AppState& state, Worksheet work);
/// A small problem to type over, with the settings of the active desk.
Worksheet blank_worksheet(const AppState& state);
/// Reads the text in the editor again, for its notes or its error.
void refresh_diagnostics(Desk& desk);

}  // namespace pivotlab::gui
