#pragma once

#include <functional>

#include "core/model/problem.hpp"

// Whether two problems are one, decided exactly.

namespace pivotlab {

/// normal'x <= limit, scaled so that its largest coefficient has size 1.
struct Inequality {
  Vector normal;
  Rational limit;
  std::optional<std::size_t> row;  ///< Nothing for a bound.

  bool says_same_as(const Inequality& other) const { return limit == other.limit && normal == other.normal; }
};

/// Each side of each row and bound, once. Those that read 0 <= 1 are left out.
std::vector<Inequality> inequalities_of(const Problem& problem);

/// The next three compare problems over the same variables.
/// A feasible point of `a` that `b` forbids, if there is one.
std::optional<Vector> point_outside(const Problem& a, const Problem& b);
/// A feasible point of `a` at which the objectives differ, both taken as ones to maximise.
std::optional<Vector> point_of_other_value(const Problem& a, const Problem& b);
bool are_equivalent(const Problem& a, const Problem& b);

/// A variable is `offset + factor * u`, for the variable u of another problem that has this index.
struct Image {
  std::size_t index = 0;
  Rational factor = 1;
  Rational offset{};
};
using Renaming = std::vector<Image>;

/// The problem over the other variables. It takes their names from `names`.
Problem substituted(const Problem& problem, const Renaming& renaming, const Problem& names);

/// Tries the renamings with factors of 1 and -1 that carry the costs, as ones to maximise, and the given
/// inequalities of `a` onto those of `b`. Gives the first that is accepted, of a few hundred at most.
std::optional<Renaming> find_renaming(const Problem& a, const std::vector<Inequality>& of_a, const Problem& b,
                                      const std::vector<Inequality>& of_b,
                                      const std::function<bool(Renaming&)>& accept);

/// The rest give equivalent problems with fewer variables. This makes a free variable of each u - v.
Problem with_halves_joined(Problem problem);
/// Each way of seeing several free variables as u_j - v, with one v for them all.
std::vector<Problem> with_shared_half_joined(const Problem& problem);
/// Takes out each variable that only takes up a row's slack.
Problem without_slacks(Problem problem, bool only_in_equalities);

}  // namespace pivotlab
