#pragma once

#include <string>
#include <vector>

#include "core/model/dictionary.hpp"
#include "core/model/problem.hpp"
#include "core/support/spelling.hpp"

namespace pivotlab {

/// What becomes of an equality that has no variable to serve as its slack.
enum class Equalities { solve, split, artificial };
template <>
struct Spelling<Equalities> {
  static constexpr std::array words = {"solve", "split", "artificial"};
};

/// maximise constant + c'x subject to A x = b, x >= 0, with everything indexed by Variable.
struct System {
  std::vector<Terms> columns;  ///< Of A.
  SymbolicVector rhs;
  SymbolicVector costs;
  Symbolic constant;
};

/// A stated variable is `offset + sign * first`, less `second` where it is free.
struct Substitution {
  Rational offset;
  int sign = 1;
  Variable first;
  std::optional<Variable> second;

  bool is_identity() const { return offset.is_zero() && sign == 1 && !second; }
};

/// One row of A x = b, and where it comes from.
struct Equation {
  enum class Source {
    row,         ///< A stated row.
    other_side,  ///< The second side of a two-sided row or of a split equality.
    upper_bound  ///< Of a variable that is bounded on both sides.
  };
  enum class Treatment {
    slack,         ///< An inequality, given a slack.
    own_slack,     ///< An equality, one of whose variables serves as its slack.
    solved,        ///< An equality, solved for one of its variables.
    redundant,     ///< An equality that follows from those before it; dropped.
    contradictory  ///< An equality that contradicts those before it; its violated half is kept.
  };

  Source source = Source::row;
  std::size_t origin = 0;  ///< The stated row, or the stated variable of an upper bound.
  Terms terms;             ///< Over Variable indices, without the slack.
  Rational rhs;
  int slack_sign = 0;  ///< 1 for <=, -1 for >=, 0 where there is no slack.
  Treatment treatment = Treatment::slack;
  Variable basic;  ///< Its variable in the first basis.
};

/// What a variable of the standard form stands for.
struct Role {
  enum class Kind { auxiliary, decision, slack, artificial };
  Kind kind = Kind::auxiliary;
  std::size_t origin = 0;  ///< The stated variable, or the equation of a slack or an artificial.
};

/// A problem in the form that the simplex method needs, with the map back to the problem as stated.
/// Variables are numbered: x0, the decision variables, a slack for each equation, an artificial for each.
/// Those that a problem does not need appear in no dictionary.
class StandardForm {
 public:
  struct Size {
    std::size_t rows = 0;
    std::size_t variables = 0;
  };

  /// `original` is the size of the problem before a "what if" added to it. Added equalities are split, which
  /// keeps a basis dual feasible.
  StandardForm(Problem problem, Equalities equalities, std::optional<Size> original = {});

  const Problem& problem() const { return problem_; }
  Equalities equalities() const { return equalities_; }
  Size original_size() const { return original_; }
  const std::vector<Substitution>& substitutions() const { return substitutions_; }
  const std::vector<Equation>& equations() const { return equations_; }
  /// The equations that are not redundant: one for each row of a dictionary and of `system()`.
  const std::vector<std::size_t>& kept_equations() const { return kept_; }
  const System& system() const { return system_; }
  /// The first dictionary, with every equality solved for a variable.
  const Dictionary& dictionary() const { return dictionary_; }
  /// The dictionary before any equality is solved: artificial variables stand in for their slacks.
  Dictionary dictionary_with_artificials() const;

  std::size_t variable_count() const { return roles_.size(); }
  const Role& role(Variable variable) const { return roles_[variable.index]; }
  static constexpr Variable auxiliary{0};
  Variable slack(std::size_t equation) const { return {first_slack_ + equation}; }
  Variable artificial(std::size_t equation) const { return {first_slack_ + equations_.size() + equation}; }
  /// True of x0 and the artificial variables, which must end at zero.
  bool is_temporary(Variable variable) const { return variable == auxiliary || variable >= artificial(0); }
  bool is_half_of_free_variable(Variable variable) const;
  /// The variable whose sum with this one is zero, so that neither can rise: the other slack of a split
  /// equality, or of a row or a variable whose two limits are equal.
  std::optional<Variable> twin(Variable variable) const { return twins_[variable.index]; }

  Vector stated_point(const Vector& x) const;
  Vector stated_direction(const Vector& rates) const;
  /// The weight of each stated row in the combination y'A that equals `combination`.
  Vector stated_multipliers(const Vector& combination) const;
  /// Stated costs, written over the variables here and signed to be maximised, with their constant.
  std::pair<Vector, Rational> standard_costs(const Vector& stated) const;
  /// How the variables of the first basis move when the stated right-hand sides move by `change`.
  Vector first_basis_shift(const Vector& change) const;
  /// False if the change makes a redundant equality contradict the others.
  bool stays_consistent(const Vector& change) const;

 private:
  void substitute_variables();
  void write_equations();
  void choose_own_slacks();
  void pair_twins();
  std::vector<Variable> first_columns() const;
  std::vector<IntegerLine> first_rows(const std::vector<Variable>& columns) const;
  Dictionary slack_dictionary() const;
  void choose_solved_variables();
  void solve_equalities();
  void build_system();
  /// How each row of `solved_` moves when the stated right-hand sides move by `change`.
  Vector row_shifts(const Vector& change) const;

  Problem problem_;
  Equalities equalities_;
  Size original_;
  std::vector<Substitution> substitutions_;
  std::vector<Equation> equations_;
  std::vector<std::size_t> kept_;
  std::vector<Role> roles_;
  std::vector<std::optional<Variable>> twins_;
  std::size_t first_slack_ = 0;
  System system_;
  Dictionary dictionary_;
  /// With a row for every equation, and a column for the unused slack of each solved one.
  Dictionary solved_;
};

}  // namespace pivotlab
