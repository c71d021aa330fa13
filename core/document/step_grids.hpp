#pragma once

#include "core/document/document.hpp"
#include "core/document/notation.hpp"

namespace pivotlab {

/// What to point out in a step. The variables are primal ones, also where the dual is drawn.
struct Emphasis {
  std::optional<Variable> entering;
  std::optional<Variable> leaving;
  std::optional<Side> ratios;     ///< Which ratio test to write out.
  std::vector<Variable> choices;  ///< Variables that may be chosen next.
  bool marks_tightest = true;
  bool trouble = true;            ///< Whether to mark negative constants.
  bool trouble_in_costs = false;  ///< Whether to mark the costs that spoil optimality.
  bool arrows = true;             ///< Whether to leave room for arrows and ratios.
  /// Gives what to show in place of a number that is to be hidden.
  std::function<std::optional<Cell>(const Place&)> mask;
  bool hides_names = false;  ///< Of the basic variables, and in a dictionary of the nonbasic ones.

  /// The pivot that `move` makes from `before`, with the ratio test behind it.
  static Emphasis of_move(const State& before, const Move& move);
};

/// The primal dictionary or tableau, as the notation has it.
Grid primal_grid(const State& state, const Names& names, const Emphasis& emphasis);
/// The dual is a dictionary in every notation.
Grid dual_grid(const State& state, const Names& names, const Emphasis& emphasis);

/// The state's dictionary, with its rows and columns in the order shown.
Dictionary as_shown(const State& state, const Notation& notation);

}  // namespace pivotlab
