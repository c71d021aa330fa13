#pragma once

#include <map>
#include <string>

#include "core/simplex/history.hpp"

namespace pivotlab {

/// What the user has given a page, by the name of its control and just as it was typed. None is empty.
using Inputs = std::map<std::string, std::string>;

/// What is looked at, and with which inputs.
struct View {
  std::string page = "steps";
  Inputs inputs{};
  friend bool operator==(const View&, const View&) = default;
};

/// The page that is open, and those that were, each with its inputs.
struct Views {
  View open;
  std::vector<View> others;  ///< The one that was left last stands last.

  /// With the inputs that the page had when it was left.
  View of(std::string_view page) const;
  void show(View view);
  friend bool operator==(const Views&, const Views&) = default;
};

/// A view of one step, kept for the end of a lecture.
struct Pin {
  StepId step;
  View view;
  friend bool operator==(const Pin&, const Pin&) = default;
};

/// Empty if there is none.
std::string input_of(const Inputs& inputs, const std::string& name);
void set_input(Inputs& inputs, const std::string& name, const std::string& text);

}  // namespace pivotlab
