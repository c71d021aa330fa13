#pragma once

#include <array>
#include "core/support/spelling.hpp"

namespace pivotlab {

enum class IntegerMethod { branch, cuts };
template <>
struct Spelling<IntegerMethod> {
  static constexpr std::array words = {"branch", "cuts"};
};

enum class NodeOrder { best_bound, depth_first, breadth_first };
template <>
struct Spelling<NodeOrder> {
  static constexpr std::array words = {"best-bound", "depth-first", "breadth-first"};
};

/// Of two that are equally near one half, the one with the larger fractional part is the more fractional.
enum class BranchOn { most_fractional, smallest_subscript };
template <>
struct Spelling<BranchOn> {
  static constexpr std::array words = {"most-fractional", "smallest-subscript"};
};

/// How the program goes on from a fractional optimum, where the user does not.
struct SearchRule {
  IntegerMethod method = IntegerMethod::branch;
  NodeOrder order = NodeOrder::best_bound;
  BranchOn variable = BranchOn::most_fractional;

  friend bool operator==(const SearchRule&, const SearchRule&) = default;
};

}  // namespace pivotlab
