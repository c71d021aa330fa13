#pragma once

#include <optional>

#include "core/model/integer_line.hpp"

// Solves with a square block A[K, J] of a sparse matrix, without its inverse, which may be full.
//
// Rows and columns are both called slots, with the rows first. Each row of K is paired with a column of J in
// which it has an entry, and is solved for that unknown. One equation then waits for another if it holds the
// other's unknown. Those that wait for each other in a circle form a group, and need elimination. In the
// bases of real problems most groups have one equation, and are solved by one division.

namespace pivotlab {

class SparseBlock {
 public:
  using Slot = std::size_t;

  /// `lines` has every row of A, indexed by column, and every column, indexed by row. It must outlive the
  /// block. `pairs`, from a block with much the same slots, saves work.
  SparseBlock(const std::vector<IntegerLine>& lines, Slot row_count, std::vector<char> is_in_block,
              std::vector<Slot> pairs);
  const std::vector<Slot>& pairs() const { return pairs_; }
  /// How many entries its eliminations have worked out.
  std::size_t work() const { return work_; }

  /// Given the numerators of b by row, the x with A[K, J] x = b. Given those of c by column, the y with
  /// y'A[K, J] = c'. Entries outside the block do not count. The block is not singular.
  IntegerLine solve(const IntegerLine& given) { return solve(given, false).value(); }
  /// For b by row, and nothing if the block is singular.
  std::optional<IntegerLine> solve_if_regular(const IntegerLine& given);
  /// The rows of the inverse, by rising column of A.
  std::vector<std::pair<Slot, IntegerLine>> inverse();

 private:
  class Numerators;
  class Groups;

  bool pair_up(Slot column, std::vector<Slot>& visited_by, Slot visitor);
  std::optional<IntegerLine> solve(const IntegerLine& given, bool tests_every_group);
  /// The block's part of these equations, with their unknowns numbered from 0 in `unknowns`.
  std::vector<IntegerLine> renumbered(const std::vector<Slot>& equations, const std::vector<Slot>& unknowns);
  bool solve_group(const std::vector<Slot>& equations, Numerators& numbers);

  const std::vector<IntegerLine>& lines_;
  Slot row_count_;
  std::vector<char> is_in_block_;
  std::vector<Slot> pairs_;
  std::vector<std::size_t> numbering_;
  bool is_paired_ = true;
  std::size_t work_ = 0;
};

}  // namespace pivotlab
