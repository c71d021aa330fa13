#pragma once

#include <optional>
#include "core/model/integer_line.hpp"

namespace pivotlab {

/// An equation solved for one unknown, in terms of those that are eliminated later.
struct Eliminated {
  std::size_t unknown = 0;
  IntegerLine line;  ///< As `solved_for` gives it.
};

/// Gaussian elimination of n equations 0 = line, in an order that keeps them sparse. The unknowns have the
/// indices below n, and later entries are only carried along. Nothing if the equations are dependent.
/// `work` grows by the number of entries that are worked out.
std::optional<std::vector<Eliminated>> eliminate(std::vector<IntegerLine> equations, std::size_t& work);

}  // namespace pivotlab
