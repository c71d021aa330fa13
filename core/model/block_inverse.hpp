#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/model/sparse_block.hpp"

// The numbers behind a dictionary, in integers, worked out only when they are read.
//
// The first dictionary is kept as it was given. Its row r, for the basic variable u_r, is multiplied by its
// common denominator d_r, and v_0 = 1 carries the constants:
//
//   (1)  s_r = sum_j A_rj v_j,   where s_r = d_r u_r.
//
// Later the v_t of a set J are basic, and the s_r of a set K of the same size are not. Take the nonbasic v_j
// to the left in the rows K of (1), and call what stands there a bracket:
//
//   (2)  w_r = s_r - sum_{j not in J} A_rj v_j,   for r in K.
//
// The brackets hold nonbasic variables only. With W the inverse of the block A[K, J],
//
//   (3)  v_t = sum_{r in K} W_tr w_r,   for t in J.
//
// A row. Any line sum_j c_j v_j, be it the objective or a basic s_r of (1), becomes by (3)
//
//   (4)  sum_{j not in J} c_j v_j + sum_{r in K} y_r w_r,   with the weights y = sum_{t in J} c_t W_t.
//
// Writing out the brackets by (2) gives its row of the dictionary.
//
// A column. By (2) and (3), a unit of a nonbasic variable changes v_t by
//
//   (5)  a_t = W_tr for s_r,   a_t = - sum_{r in K} W_tr A_rj for v_j,
//
// and so, by (1), it changes a basic s_r by
//
//   (6)  sum_{t in J} A_rt a_t,   plus A_rj for v_j.
//
// A pivot changes only W. Let y be the weights of the leaving variable l, and p the coefficient of the
// entering variable e in its row. The new brackets w' lack e, so the row reads l = y'w' + p e, and
//
//   (7)  e = (l - y'w') / p,
//
// where a leaving s_r joins K as a new bracket, and a leaving v_t has gone into the brackets already.
// Putting (7) for e in (3) gives the new rows of W:
//
//   (8)  W'_t = W_t + a_t (the weights of (7)).
//
// W can be full where the block is sparse. Then it is not written out: (4) and (5) are solved for y and a by
// a SparseBlock, and a pivot changes nothing but J and K. The numbers are the same either way.

namespace pivotlab {

/// A of (1), the objective, and W of (3).
class BlockInverse {
 public:
  /// Names a variable: first the u_r, then v_0, which carries the constants, then the other v_j.
  using Slot = std::size_t;

  /// The rows of the first dictionary, by slot. The objective is zero.
  BlockInverse(std::vector<IntegerLine> rows, std::size_t columns);
  Slot constants() const { return constants_; }
  Slot slot_count() const { return is_basic_.size(); }

  Rational entry(Slot basic, Slot nonbasic) const;
  WrittenNumber written_entry(Slot basic, Slot nonbasic) const;
  int entry_sign(Slot basic, Slot nonbasic) const;
  int constant_sign(Slot basic) const { return constant_column().at(basic).sign(); }
  Rational cost(Slot nonbasic) const;
  int cost_sign(Slot nonbasic) const { return cost_row().at(nonbasic).sign(); }
  /// Makes the entries of this column cheap to read.
  void fetch_column(Slot nonbasic) const { column(nonbasic); }
  /// The sign of the first cost less the second.
  int compare_costs(Slot first, Slot second) const;
  /// The positions in `basic` of the rows that win the ratio test.
  std::vector<std::size_t> tightest(const std::vector<Slot>& basic, Slot entering) const;

  BlockInverse pivot(Slot leaving, Slot entering) const;
  /// With as many variables basic in the place of others. Nothing if that is no basis.
  std::optional<BlockInverse> with_basis(const std::vector<Slot>& leaving,
                                         const std::vector<Slot>& entering) const;
  /// With the objective `sum of costs[slot] * variable`.
  BlockInverse with_objective(const Vector& costs) const;
  /// With one more nonbasic variable, in the last slot, whose coefficient is 1 in every row.
  BlockInverse with_column_of_ones() const;

 private:
  /// Numerators by slot, over one denominator, in terms of the s_r.
  class Dense {
   public:
    Dense(IntegerLine line, std::size_t slots);
    const IntegerLine& line() const { return line_; }
    std::optional<std::size_t> position(Slot slot) const {
      return places_[slot] == 0 ? std::nullopt : std::optional<std::size_t>(places_[slot] - 1);
    }
    const Integer& at(Slot slot) const {
      return places_[slot] == 0 ? zero_ : line_.entries[places_[slot] - 1].value;
    }

   private:
    IntegerLine line_;
    std::vector<std::uint32_t> places_;  ///< Counted from 1.
    Integer zero_;
  };
  /// A page reads an entry several times, so its fraction is kept: zero until it is read.
  struct ReadRow {
    Dense numbers;
    Vector fractions{};
    std::vector<std::string> sizes{};  ///< Likewise, as text.
  };
  using SharedLine = std::shared_ptr<const IntegerLine>;
  using Inverse = std::vector<std::pair<Slot, SharedLine>>;  ///< The rows of W, by rising slot.
  /// What has been read so far. A copy starts empty, as it is about to be changed.
  struct Cache {
    Cache() = default;
    Cache(const Cache& /*unused*/) {}
    Cache(Cache&&) = default;
    std::shared_ptr<const Dense> constants;
    std::optional<Dense> costs, column;
    Slot column_slot = 0;
    std::optional<std::pair<Slot, std::vector<IntegerLine::Entry>>> in_inverse;
    std::vector<std::optional<ReadRow>> rows;
    std::optional<SparseBlock> block;
    std::size_t solves = 0;
  };

  const IntegerLine& first(Slot slot) const { return (*first_)[slot]; }
  const Integer& scale(Slot slot) const;
  std::size_t block_size() const;
  SparseBlock& block() const;
  void write_out_inverse() const;
  /// Whether the next row or column is to come from W, which is written out once that is quicker.
  bool uses_inverse() const;
  bool is_block_sparse() const;
  void update_inverse(Inverse& next, Slot leaving, Slot entering) const;

  IntegerLine weights(const IntegerLine& line) const;
  IntegerLine weights(Slot basic) const;
  LineSum open_brackets(const IntegerLine& weights, const IntegerLine* direct) const;
  const std::vector<IntegerLine::Entry>& column_in_inverse(Slot nonbasic) const;
  IntegerLine right_side(Slot nonbasic) const;
  IntegerLine column_in_block(Slot nonbasic) const;
  Dense whole_column(Slot nonbasic, IntegerLine in_block) const;
  const Dense& column(Slot nonbasic) const;
  const Dense& constant_column() const;
  std::shared_ptr<const Dense> constants_after(Slot leaving, Slot entering) const;
  const Dense& cost_row() const;
  ReadRow& row(Slot basic) const;
  bool has_column(Slot nonbasic) const { return cache_.column && cache_.column_slot == nonbasic; }

  /// A of (1), by slot: its rows, with d_r as their denominators, and then its columns.
  std::shared_ptr<const std::vector<IntegerLine>> first_;
  Slot constants_;
  SharedLine objective_;  ///< Over the v_j.
  std::vector<char> is_basic_;
  mutable std::optional<Inverse> inverse_;
  mutable std::vector<Slot> pairs_;  ///< Of the last SparseBlock.
  /// Writing W out costs many pivots, so each time it is kept for twice as long.
  mutable std::size_t patience_ = 4;
  mutable std::size_t pivots_to_keep_inverse_ = 0;
  mutable Cache cache_;
};

}  // namespace pivotlab
