#pragma once

#include "app/gui/state/app_state.hpp"

// What is kept between starts, as text.

namespace pivotlab::gui {

/// A long piece of a worksheet is kept apart from the autosave, so that it is written only when it changes.
/// This stores one, and gives its name.
using KeepPart = std::function<std::string(const std::string& text)>;
using LoadPart = std::function<std::string(const std::string& name)>;

/// Writes one batch of steps ahead of `write_desks`. False if there is none to write.
bool prepare_desks(const AppState& state, const KeepPart& keep);

std::string write_preferences(const Preferences& preferences);
/// Throws InputError.
Preferences read_preferences(std::string_view text);

/// Every open worksheet, saved or not.
std::string write_desks(const AppState& state, const KeepPart& keep = {});
/// Throws InputError, and then leaves the state alone.
void read_desks(std::string_view text, AppState& state, const LoadPart& load = {});

}  // namespace pivotlab::gui
