#pragma once

#include "core/simplex/state.hpp"

// The rows that branches and cuts add.
//
// A cut comes from a quantity q that is an integer at every integer point, and has the fractional value b. A
// nonbasic t_j that depends on integer variables alone has a multiple T_j = s_j t_j that is an integer too;
// for any other, T_j = t_j. The dictionary gives
//
//   (1)  q + sum_j a_j T_j = b,
//
// and with f_0 and f_j the fractional parts of b and a_j, every integer point has
//
//   (2)  sum_j g_j T_j >= f_0.
//
// In the fractional cut g_j = f_j. The mixed-integer cut takes e_j = a_j for a continuous T_j, and for an
// integer one f_j, or f_j - 1 if f_j > f_0. Then
//
//   (3)  g_j = e_j if e_j >= 0, and otherwise -e_j f_0 / (1 - f_0).

namespace pivotlab {

/// The most rows that branches and cuts add on one path.
inline constexpr std::size_t most_added_rows = 400;

/// constant + terms'x, in the stated variables.
struct Affine {
  Rational constant;
  Terms terms;
};

/// A variable of the standard form. The first half of a free variable stands for the whole, and the second
/// for 0.
Affine in_stated_variables(const StandardForm& form, Variable variable);

struct GomoryCut {
  /// One nonbasic variable of (1).
  struct Entry {
    Variable variable;
    std::optional<Rational> scale;  ///< s_j, unless it is continuous.
    Rational coefficient;           ///< a_j.
    Rational weight;                ///< g_j.
  };

  Affine source;              ///< q.
  Rational source_scale = 1;  ///< Of a slack or of the objective, which q is that multiple of.
  std::vector<Entry> entries;
  Rational value;  ///< b.
  bool is_mixed = false;
  Constraint row;  ///< (2), in the stated variables.
  /// An integer combination of integer variables. The cut holds where it is at most `split_at`, and where it
  /// is at least one more.
  Terms split;
  Rational split_at;

  /// The weight of a variable itself, and not of its multiple T_j.
  static Rational plain_weight(const Entry& entry) { return entry.weight * entry.scale.value_or(1); }
};

inline Rational fractional_part(const Rational& x) { return x - x.floor(); }

/// `is_mixed` gives the mixed-integer cut on a pure problem too.
std::variant<GomoryCut, Refusal> derive_cut(const State& state, const Cut& cut, bool is_mixed = false);
/// Every cut that the state has: from the stated variables in their order, the slacks, and the objective.
std::vector<Cut> possible_cuts(const State& state);

std::variant<Constraint, Refusal> branching_row(const State& state, const Branch& branch);
/// The same for a value that is known to be fractional.
Constraint branching_row(const Problem& problem, const Branch& branch, const Rational& value);

}  // namespace pivotlab
