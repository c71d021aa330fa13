#pragma once

#include <compare>
#include <vector>

#include "core/number/rational.hpp"

namespace pivotlab {

/// M, an epsilon, the parameter delta, or M times one of the others. The default stands for 1.
struct Symbol {
  bool big_m = false;
  std::size_t rank = 0;     ///< Of the small factor: 0 for none, 1 for the largest, 2 for the next.
  std::size_t epsilon = 0;  ///< Its subscript; 0 where the small factor is delta.

  static Symbol m() { return {true, 0, 0}; }
  static Symbol delta() { return {false, 1, 0}; }
  /// Orders symbols from the largest magnitude down.
  std::pair<bool, std::size_t> smallness() const { return {!big_m, rank}; }
  friend bool operator==(const Symbol&, const Symbol&) = default;
};

/// A number with symbolic parts, such as 1 - e2 + e3 or 3 - 2M. It compares by its largest part first.
class Symbolic {
 public:
  struct Part {
    Symbol symbol;
    Rational coefficient;
    friend bool operator==(const Part&, const Part&) = default;
  };

  Symbolic() = default;
  Symbolic(Rational plain) : plain_(std::move(plain)) {}
  Symbolic(std::int64_t plain) : plain_(plain) {}
  Symbolic(Symbol symbol, const Rational& coefficient);

  const Rational& plain() const& { return plain_; }
  Rational plain() && { return std::move(plain_); }
  /// The non-zero symbolic parts, from the largest magnitude down.
  const std::vector<Part>& parts() const& { return parts_; }
  std::vector<Part> parts() && { return std::move(parts_); }
  Rational part(Symbol symbol) const;
  bool is_plain() const { return parts_.empty(); }
  bool is_zero() const { return is_plain() && plain_.is_zero(); }
  int sign() const;
  Symbolic without_epsilons() const;

  Symbolic operator-() const { return *this * Symbolic(-1); }
  Symbolic& operator+=(const Symbolic& other);
  Symbolic& operator-=(const Symbolic& other) { return *this += -other; }
  friend Symbolic operator+(Symbolic a, const Symbolic& b) { return a += b; }
  friend Symbolic operator-(Symbolic a, const Symbolic& b) { return a -= b; }
  /// At most one factor may hold M, and at most one a small symbol.
  friend Symbolic operator*(const Symbolic& a, const Symbolic& b);
  friend Symbolic operator/(const Symbolic& a, const Rational& b) { return a * (1 / b); }

  friend std::strong_ordering operator<=>(const Symbolic& a, const Symbolic& b);
  friend bool operator==(const Symbolic&, const Symbolic&) = default;

 private:
  void add(Symbol symbol, const Rational& coefficient);

  Rational plain_;
  std::vector<Part> parts_;
};

using SymbolicVector = std::vector<Symbolic>;

inline SymbolicVector symbolic(const Vector& numbers) { return {numbers.begin(), numbers.end()}; }

}  // namespace pivotlab
