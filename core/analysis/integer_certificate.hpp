#pragma once

#include <array>
#include <memory>
#include "core/analysis/certificate.hpp"

// The checker of an integer program's verdict. Like that of a linear one, it knows nothing of pivots.

namespace pivotlab {

/// That a cut removes no integer point: an integer combination of integer variables is at most `split_at` or
/// at least one more, and on neither side can the cut's left side pass its right.
struct CutProof {
  Terms split;
  Rational split_at;
  /// For each side, of the rows and then of the split. They add up to a contradiction, or to a limit on the
  /// cut.
  std::array<Vector, 2> weights;
};

/// The left side of the cut as the objective, over one side of the split.
Problem side_of_split(Problem problem, const Constraint& cut, const CutProof& proof, bool is_up);

/// A relaxation: its parent's with one more row. It has no child, one with a cut, or the two of a branch.
struct ProofNode {
  Constraint row;
  std::shared_ptr<const CutProof> cut;
  std::vector<std::size_t> children;
  std::shared_ptr<const Verdict> verdict;  ///< Nothing until it is solved.
};

bool is_integer_point(const Problem& problem, const Vector& point);
/// That no integer point is better than `best`, or without one that there is none. The first node is the
/// root.
bool certifies(const Problem& problem, const std::vector<const ProofNode*>& nodes,
               const std::optional<Vector>& best);
/// That every whole multiple of the ray leads from one integer point to a better one.
bool certifies_integer_ray(const Problem& problem, const Unbounded& unbounded);

}  // namespace pivotlab
