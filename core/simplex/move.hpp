#pragma once

#include <variant>
#include <vector>

#include "core/model/change.hpp"
#include "core/model/dictionary.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/spelling.hpp"

// The decisions that lead from one step to the next. A history stores these, and not dictionaries.

namespace pivotlab {

/// How to reach a feasible dictionary.
enum class Start { x0, dual, artificial, big_m };
template <>
struct Spelling<Start> {
  static constexpr std::array words = {"x0", "dual", "artificial", "big-m"};
};

constexpr bool uses_artificials(Start start) { return start == Start::artificial || start == Start::big_m; }

/// Ascending: e1 << e2 << ... << em. Descending: em << ... << e1.
enum class EpsilonOrder { ascending, descending };
template <>
struct Spelling<EpsilonOrder> {
  static constexpr std::array words = {"ascending", "descending"};
};

/// Which of the two paired problems something concerns.
enum class Side { primal, dual };
template <>
struct Spelling<Side> {
  static constexpr std::array words = {"primal", "dual"};
};

struct BeginStart {
  Start start = Start::x0;
  friend bool operator==(const BeginStart&, const BeginStart&) = default;
};

/// Drops x0 or the artificial variables, and brings the problem's own objective back.
struct RestoreObjective {
  friend bool operator==(const RestoreObjective&, const RestoreObjective&) = default;
};

/// Adds an epsilon to each constant of the primal dictionary, or of the dual one.
struct Perturb {
  EpsilonOrder order = EpsilonOrder::ascending;
  Side side = Side::primal;
  friend bool operator==(const Perturb&, const Perturb&) = default;
};

struct DropEpsilons {
  friend bool operator==(const DropEpsilons&, const DropEpsilons&) = default;
};

/// Ends the work with a nonbasic variable that nothing limits, or a basic one that nothing can raise to zero.
struct Conclude {
  Variable witness;
  friend bool operator==(const Conclude&, const Conclude&) = default;
};

struct JumpToBasis {
  std::vector<Variable> basis;
  bool skips_steps = false;  ///< Floating point has proposed it as the last.
  friend bool operator==(const JumpToBasis&, const JumpToBasis&) = default;
};

/// Carries the basis over to a changed problem.
struct ChangeProblem {
  std::vector<Change> changes;
  friend bool operator==(const ChangeProblem&, const ChangeProblem&) = default;
};

/// Makes the revised method factor the basis afresh. The dictionary stays as it is.
struct Refactorise {
  friend bool operator==(const Refactorise&, const Refactorise&) = default;
};

/// Adds the row x <= floor(v), or x >= floor(v) + 1, for an integer variable with the fractional value v.
struct Branch {
  std::size_t variable = 0;  ///< A stated one.
  bool is_up = false;
  friend bool operator==(const Branch&, const Branch&) = default;
};

/// Adds Gomory's cut from the row of a variable, or else from that of the objective.
struct Cut {
  std::optional<Variable> source;
  friend bool operator==(const Cut&, const Cut&) = default;
};

using Move = std::variant<Pivot, BeginStart, RestoreObjective, Perturb, DropEpsilons, Conclude, JumpToBasis,
                          ChangeProblem, Refactorise, Branch, Cut>;

inline bool is_branch_or_cut(const Move& move) { return is<Branch>(move) || is<Cut>(move); }
inline bool changes_problem(const Move& move) { return is<ChangeProblem>(move) || is_branch_or_cut(move); }

/// Why a move cannot be made.
struct Refusal {
  enum class Reason {
    not_in_dictionary,
    already_basic,
    not_basic,
    zero_pivot,
    start_not_needed,
    start_under_way,
    start_needs_artificials,
    nothing_to_restore,
    temporary_still_basic,
    epsilons_present,
    no_epsilons,
    proves_nothing,
    wrong_basis_size,
    repeated_in_basis,
    singular_basis,
    relaxation_unsolved,
    not_fractional,
    free_variable_nonbasic,
    too_many_rows,
    inside_search
  };
  Reason reason = Reason::not_in_dictionary;
  /// The variables at fault. For a singular basis: the dependent one, then those that it depends on.
  std::vector<Variable> variables;
  /// For a singular basis: the column of the first variable is the sum of the others times these.
  Vector weights;
};

}  // namespace pivotlab
