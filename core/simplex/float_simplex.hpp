#pragma once

#include "core/simplex/float_dictionary.hpp"
#include "core/support/random.hpp"

namespace pivotlab {

/// Guesses the last basis, one pivot at a time. Dual pivots make the dictionary feasible and primal pivots
/// optimal, both along the steepest edge. Each works on shifted numbers, so they take turns until the numbers
/// as they are need neither.
class FloatSimplex {
 public:
  explicit FloatSimplex(const StandardForm& form);

  /// False at the end, which comes after a bounded number of calls whatever the rounding does.
  bool advance();
  std::size_t pivots() const { return pivots_; }
  std::optional<std::vector<Variable>> basis() const { return d_.basis(); }
  /// The variable that seems to show infeasibility or unboundedness.
  std::optional<Variable> witness() const { return witness_; }

 private:
  enum class Stage { equalities, free_variables, dual, primal, done };

  bool solve_an_equality();
  bool bring_in_a_free_variable();
  void shift_costs();
  bool take_dual_pivot();
  void shift_constants();
  bool take_primal_pivot();
  /// The row whose variable lies furthest outside its bounds, for the length of its edge.
  std::optional<std::size_t> most_infeasible_row() const;
  double small_shift();

  FloatDictionary d_;
  Stage stage_ = Stage::equalities;
  std::vector<std::size_t> equalities_;      ///< The rows that are still to be solved; the shortest is last.
  std::vector<std::size_t> column_lengths_;  ///< By variable, at the start.
  std::size_t next_column_ = 0;
  std::size_t round_ = 0;
  std::size_t pivots_ = 0;
  std::optional<Variable> witness_;
  Random random_{"shifts"};
};

}  // namespace pivotlab
