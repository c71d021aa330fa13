#pragma once

#include "core/number/symbolic.hpp"

// Exact LU factors of a basis B, kept up to date as its columns are replaced:
//
//   (1)  B = L U
//   (2)  L = P' L0 (P1' L1) ... (Pk' Lk)     P: the row exchanges of the elimination; L0: unit lower
//   triangular (3)  U = T Q                             T: upper triangular; Q: a permutation of columns
//
// Update i replaces a column j of T by a spike. The cyclic permutation Pi moves row and column j to the end,
// and Li, the identity but for its last row, eliminates what that leaves below the diagonal.

namespace pivotlab {

class Factors {
 public:
  /// The stages of one update, for showing it.
  struct Update {
    std::size_t column = 0;  ///< Of T.
    Matrix spiked;
    Matrix permuted;
    Vector multipliers;  ///< The last row of Li, without its 1.
  };

  /// Throws std::logic_error if B is singular.
  explicit Factors(Matrix basis);

  /// Solves L d = a.
  SymbolicVector solve_lower(const SymbolicVector& a) const;
  /// Solves U x = d.
  SymbolicVector solve_upper(const SymbolicVector& d) const;
  /// Solves U' d = c.
  SymbolicVector solve_upper_transposed(const SymbolicVector& c) const;
  /// Solves L' y = d.
  SymbolicVector solve_lower_transposed(SymbolicVector d) const;
  SymbolicVector solve(const SymbolicVector& a) const { return solve_upper(solve_lower(a)); }
  SymbolicVector solve_transposed(const SymbolicVector& c) const {
    return solve_lower_transposed(solve_upper_transposed(c));
  }

  /// Replaces a column of B. If `stages` is given, it is filled in.
  void replace(std::size_t position, const Vector& column, Update* stages = nullptr);

  /// (2) and (3), multiplied out.
  Matrix lower() const;
  Matrix upper() const;
  const Matrix& triangle() const { return triangle_; }
  /// The column of B that each column of T belongs to.
  const std::vector<std::size_t>& column_order() const { return column_order_; }
  std::size_t update_count() const { return updates_.size(); }
  bool has_row_exchanges() const;

 private:
  struct Elimination {
    std::size_t column;
    Vector multipliers;
  };

  std::size_t size() const { return triangle_.size(); }

  std::vector<std::size_t> row_order_;
  Matrix first_lower_;
  std::vector<Elimination> updates_;
  Matrix triangle_;
  std::vector<std::size_t> column_order_;
};

}  // namespace pivotlab
