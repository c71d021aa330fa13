#pragma once

#include <compare>
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pivotlab {

/// An exact fraction in lowest terms. It lives in two machine words while it fits and in
/// Boost.Multiprecision beyond that, so classroom numbers allocate nothing and callers never see Boost.
class Rational {
 public:
  /// The most digits, and the largest exponent, that a written number may have.
  static constexpr std::size_t digit_limit = 1000;

  Rational() = default;
  Rational(std::int64_t integer);
  Rational(std::int64_t numerator, std::int64_t denominator);

  /// Reads "-3", "010" (ten), "0.1", "2.5e-3" or "3/4". Nothing if malformed or past `digit_limit`.
  static std::optional<Rational> parse(std::string_view text);
  static Rational power_of_ten(int exponent);

  int sign() const { return numerator_ > 0 ? 1 : numerator_ < 0 ? -1 : 0; }
  bool is_zero() const { return numerator_ == 0; }
  bool is_integer() const;
  Rational abs() const { return sign() < 0 ? -*this : *this; }
  Rational numerator() const;
  Rational denominator() const;
  Rational floor() const;
  /// About how many decimal digits the longer of numerator and denominator has; at most 19 if both are small.
  std::size_t digits() const;

  /// "13" or "-5/2".
  std::string str() const;
  /// The nearest decimal with at most `places` places; a half rounds away from zero.
  std::string decimal(int places) const;
  /// The decimal that equals this number, if it ends.
  std::optional<std::string> exact_decimal() const;
  /// For drawing only.
  double to_double() const;

  Rational operator-() const;
  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  /// Throws std::domain_error on division by zero.
  friend Rational operator/(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator-=(const Rational& other) { return *this = *this - other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }
  Rational& operator/=(const Rational& other) { return *this = *this / other; }

  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);
  friend bool operator==(const Rational& a, const Rational& b);
  friend std::ostream& operator<<(std::ostream& out, const Rational& value);

 private:
  friend class Integer;
  struct Big;
  static Rational reduced(std::int64_t numerator, std::int64_t denominator);

  // With `big_` set, `numerator_` holds only the sign. A value that fits the words is never big.
  std::int64_t numerator_ = 0;
  std::int64_t denominator_ = 1;
  std::shared_ptr<const Big> big_;
};

/// A fraction as `str` gives it, with its sign apart. Whoever gave it keeps the text.
struct WrittenNumber {
  int sign = 0;
  std::string_view size;
};

using Vector = std::vector<Rational>;
using Matrix = std::vector<Vector>;  ///< Rows first.

Rational dot(const Vector& a, const Vector& b);
Vector unit_vector(std::size_t size, std::size_t at);
Vector scaled(Vector vector, const Rational& factor);
/// point + step * direction.
Vector moved(Vector point, const Vector& direction, const Rational& step);

Matrix transposed(const Matrix& matrix, std::size_t columns);

}  // namespace pivotlab
