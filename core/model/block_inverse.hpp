#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/number/integer.hpp"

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

namespace pivotlab {

/// A sparse row of integers over one positive denominator.
struct IntegerLine {
  struct Entry {
    std::size_t index;
    Integer value;
  };
  std::vector<Entry> entries;  ///< Not zero, by rising index.
  Integer denominator = 1;

  const Integer& at(std::size_t index) const;
};

class LineSum;

/// A of (1), the objective, and W of (3).
class BlockInverse {
 public:
  /// Names a variable: first the u_r, then v_0, which carries the constants, then the other v_j.
  using Slot = std::size_t;

  /// The objective is zero.
  BlockInverse(const Vector& constants, const Matrix& rows, std::size_t columns);
  Slot constants() const;
  Slot slot_count() const { return is_basic_.size(); }

  Rational entry(Slot basic, Slot nonbasic) const;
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
  /// With the objective `sum of costs[slot] * variable`.
  BlockInverse with_objective(const Vector& costs) const;
  /// With one more nonbasic variable, in the last slot, whose coefficient is 1 in every row.
  BlockInverse with_column_of_ones() const;

 private:
  struct First;
  /// Numerators by slot, over one denominator, in terms of the s_r.
  struct Dense {
    std::vector<Integer> values;
    Integer denominator;
    const Integer& at(Slot slot) const { return values[slot]; }
  };
  using SharedLine = std::shared_ptr<const IntegerLine>;
  /// What has been read so far. A copy starts empty, as it is about to be changed.
  struct Cache {
    Cache() = default;
    Cache(const Cache& /*unused*/) {}
    std::optional<Dense> constants, costs, column;
    Slot column_slot = 0;
    std::vector<std::optional<IntegerLine>> rows;
  };

  const Integer& scale(Slot slot) const;
  IntegerLine weights(const IntegerLine& line) const;
  IntegerLine weights(Slot basic) const;
  LineSum open_brackets(const IntegerLine& weights, const IntegerLine* direct) const;
  std::vector<IntegerLine::Entry> column_in_block(Slot nonbasic) const;
  Dense work_out_column(Slot nonbasic) const;
  const Dense& column(Slot nonbasic) const;
  const Dense& constant_column() const;
  const Dense& cost_row() const;
  const IntegerLine& row(Slot basic) const;

  std::shared_ptr<const First> first_;
  SharedLine objective_;                              ///< Over the v_j.
  std::vector<std::pair<Slot, SharedLine>> inverse_;  ///< The rows of W, by rising slot.
  std::vector<char> is_basic_;
  mutable Cache cache_;
};

}  // namespace pivotlab
