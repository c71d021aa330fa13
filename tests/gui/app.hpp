#pragma once

#include "app/gui/state/actions.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {

/// The window's state, with each run taken to its end at once.
struct App {
  gui::AppState state;

  App& operator<<(const gui::Action& action) {
    gui::update(state, action);
    while (state.desk().run) gui::update(state, action::ContinueRun{});
    return *this;
  }
  Worksheet& work() { return state.desk().work; }
  Variable variable(const char* name) { return work().names().find(name).value(); }
  gui::Action enter(const char* name) { return action::Choose{{{}, variable(name)}}; }
  gui::Action leave(const char* name) { return action::Choose{{variable(name), {}}}; }
};

}  // namespace pivotlab::test
