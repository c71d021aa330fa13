#pragma once

#include "app/gui/state/app_state.hpp"

// What is kept between starts, as text.

namespace pivotlab::gui {

std::string write_preferences(const Preferences& preferences);
/// Throws InputError.
Preferences read_preferences(std::string_view text);

/// Every open worksheet, saved or not.
std::string write_desks(const AppState& state);
/// Throws InputError, and then leaves the state alone.
void read_desks(std::string_view text, AppState& state);

}  // namespace pivotlab::gui
