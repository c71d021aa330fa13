#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/number/rational.hpp"
#include "core/support/spelling.hpp"

namespace pivotlab {

enum class Sense { maximise, minimise };
enum class Relation { at_most, at_least, equal };

template <>
struct Spelling<Relation> {
  static constexpr std::array words = {"<=", ">=", "="};
};

/// 1 to maximise, -1 to minimise: the factor that makes an objective one to maximise.
constexpr int sign_of(Sense sense) { return sense == Sense::maximise ? 1 : -1; }
constexpr Sense opposite(Sense sense) { return sense == Sense::maximise ? Sense::minimise : Sense::maximise; }
/// The relation that holds after the two sides change places.
constexpr Relation mirrored(Relation relation) {
  if (relation == Relation::equal) return relation;
  return relation == Relation::at_most ? Relation::at_least : Relation::at_most;
}

/// A closed interval; a missing end is infinite.
struct Interval {
  std::optional<Rational> lower;
  std::optional<Rational> upper;

  static Interval non_negative() { return {Rational(0), std::nullopt}; }
  static Interval non_positive() { return {std::nullopt, Rational(0)}; }
  bool contains(const Rational& x) const { return (!lower || *lower <= x) && (!upper || x <= *upper); }
  bool is_empty() const { return lower && upper && *upper < *lower; }
  bool is_free() const { return !lower && !upper; }
  Interval shifted(const Rational& by) const {
    return {lower ? std::optional(*lower + by) : std::nullopt,
            upper ? std::optional(*upper + by) : std::nullopt};
  }
  /// Whether it is a sign condition, or none at all.
  bool is_sign() const { return is_free() || *this == non_negative() || *this == non_positive(); }
  /// The upper end for a positive direction, the lower for a negative one.
  const std::optional<Rational>& end(int direction) const { return direction > 0 ? upper : lower; }
  friend bool operator==(const Interval&, const Interval&) = default;
};

/// One non-zero entry of a sparse vector.
struct Term {
  std::size_t index = 0;
  Rational coefficient;
  friend bool operator==(const Term&, const Term&) = default;
};
using Terms = std::vector<Term>;  ///< By rising index.

Terms sparse(const Vector& dense);
Vector dense(const Terms& terms, std::size_t size);
Rational dot(const Terms& terms, const Vector& x);

struct DecisionVariable {
  std::string name;
  Rational cost;
  Interval bounds = Interval::non_negative();
  bool is_integer = false;  ///< Only branches and cuts heed it. All else is about the relaxation.

  bool is_binary() const { return is_integer && bounds == Interval{Rational(0), Rational(1)}; }

  friend bool operator==(const DecisionVariable&, const DecisionVariable&) = default;
};

struct Constraint {
  std::string name;
  Terms terms;
  Relation relation = Relation::at_most;
  Rational rhs;
  /// Makes an inequality two-sided: its other side lies this far from `rhs`, and moves with it.
  std::optional<Rational> width;
  /// The left-hand variable of a row that was written as a row of a dictionary.
  std::optional<std::size_t> basic;

  Interval limits() const;
  friend bool operator==(const Constraint&, const Constraint&) = default;
};

/// A linear program as the user stated it.
struct Problem {
  std::string title;
  Sense sense = Sense::maximise;
  std::string objective_name;  ///< Empty unless the user named it.
  Rational constant;
  std::vector<DecisionVariable> variables;
  std::vector<Constraint> constraints;

  Vector costs() const;
  bool has_integers() const;
  /// Whether every variable is an integer.
  bool is_pure() const;
  /// The integer variables that have a fractional value at a point.
  std::vector<std::size_t> fractional_at(const Vector& x) const;
  Rational objective_at(const Vector& x) const { return constant + dot(costs(), x); }
  /// The rows added up with these weights: one coefficient for each variable.
  Vector combine_rows(const Vector& weights) const;
  /// How many rows each variable stands in.
  std::vector<std::size_t> row_counts() const;
  void remove_variable(std::size_t variable);
  std::vector<std::string> variable_names() const;
  std::vector<std::string> row_names() const;
  std::optional<std::size_t> find_variable(std::string_view name) const;
  std::optional<std::size_t> find_constraint(std::string_view name) const;
  friend bool operator==(const Problem&, const Problem&) = default;
};

/// What a row without a label is called: c1, c2, ... by position.
std::string default_row_name(std::size_t position);

/// A name taken apart: x12' has the stem x, the digits 12 and one prime.
struct NameParts {
  std::string stem;
  std::string digits;
  std::string primes;

  explicit NameParts(std::string_view name);
  /// The digits as a number, where they are a plain one.
  std::optional<std::size_t> subscript() const;
};

}  // namespace pivotlab
