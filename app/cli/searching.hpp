#pragma once

#include "app/cli/output.hpp"

namespace pivotlab::cli {

/// The options of the commands that heed integer conditions.
struct Searching {
  std::optional<IntegerMethod> method;
  std::optional<NodeOrder> order;
  std::optional<BranchOn> variable;
  std::optional<std::size_t> most_nodes;

  std::vector<Option> options();
  /// Call it before the input is read.
  void prepare(Input& input) const;
  /// Goes on from a solved relaxation. With `needs_steps`, all of the search is in the worksheet. Nothing
  /// without --integer.
  std::shared_ptr<const SearchTree> search(Worksheet& work, const Input& input, bool needs_steps) const;
};

}  // namespace pivotlab::cli
