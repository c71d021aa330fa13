#pragma once

#include "core/geometry/approximate.hpp"
#include "core/worksheet/worksheet.hpp"

// What the controls of a page can ask for. The window carries it out.

namespace pivotlab {

/// `automatic` shows both where both fit at a readable size, and otherwise the primal.
enum class Sides { automatic, both, primal, dual };
template <>
struct Spelling<Sides> {
  static constexpr std::array words = {"automatic", "both", "primal", "dual"};
};

/// What the user likes to see of every step, in every worksheet.
struct Showing {
  Sides sides = Sides::automatic;
  bool algebra = false;
  bool picture = false;  ///< Beside the dictionaries.

  void toggle_dual() { sides = sides == Sides::primal ? Sides::automatic : Sides::primal; }
  friend bool operator==(const Showing&, const Showing&) = default;
};

namespace action {

struct Choose {
  Place place;  ///< A variable starts or completes a pivot; a coefficient is a whole one.
};
struct Take {
  Move move;
};
struct GoTo {
  StepId step;
};
struct ShowHint {};
struct NextStep {};
struct StartRun {
  bool compares = false;
  bool skips = false;
};
struct StopRun {};
struct Undo {};
struct Redo {};
struct RoundToVertex {
  Floats point;
};
struct WhatIf {
  std::vector<Change> changes;
  bool by_rule = false;  ///< Otherwise the user re-optimises by hand.
};
struct GoToOtherOptimum {};
struct SetAssignment {
  Assignment assignment;
};
struct GiveAnswer {
  decltype(Answer::what) what;
};
/// An answer as the line of text that a terminal would take.
struct GiveLine {
  std::string text;
};
/// Saves a finished assignment.
struct HandIn {};
struct SetSettings {
  Settings settings;
};
struct NewProblem {
  std::string text{};  ///< Empty for a small one to type over.
};

struct ShowView {
  View view;
};
/// Of the view. An empty text takes the input away.
struct SetInput {
  std::string name;
  std::string text;
  bool is_work = true;  ///< Otherwise it is only a way of looking, and nobody is asked to save it.
};
/// Like an input, but it ends with the step and is not saved.
struct SetDraft {
  std::string name;
  std::string text;
};
struct SetShowing {
  Showing showing;
};
/// Says why a control did nothing.
struct Refuse {
  Text why;
};

}  // namespace action

using PageAction =
    std::variant<action::Choose, action::Take, action::GoTo, action::ShowHint, action::NextStep,
                 action::StartRun, action::StopRun, action::Undo, action::Redo, action::RoundToVertex,
                 action::WhatIf, action::GoToOtherOptimum, action::SetAssignment, action::GiveAnswer,
                 action::GiveLine, action::HandIn, action::SetSettings, action::NewProblem, action::ShowView,
                 action::SetInput, action::SetDraft, action::SetShowing, action::Refuse>;
using Effects = std::vector<PageAction>;

}  // namespace pivotlab
