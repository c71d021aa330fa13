#pragma once

#include <cstdint>
#include <limits>
#include <utility>

#include "core/number/rational.hpp"

namespace pivotlab {

/// A machine word that overflows into a big integer, for the inner loops of integer pivoting.
class Integer {
 public:
  Integer() = default;
  /// Any word but the least, which has no negative.
  Integer(std::int64_t word) : word_(word) {}
  Integer(const Integer& other)
      : word_(other.word_), big_(other.big_ != nullptr ? copy_of(*other.big_) : nullptr) {}
  Integer(Integer&& other) noexcept
      : word_(std::exchange(other.word_, 0)), big_(std::exchange(other.big_, nullptr)) {}
  Integer& operator=(Integer other) noexcept {
    std::swap(word_, other.word_);
    std::swap(big_, other.big_);
    return *this;
  }
  ~Integer() {
    if (big_ != nullptr) release(big_);
  }

  static std::pair<Integer, Integer> split(const Rational& fraction);
  /// `below` is positive.
  static Rational fraction(const Integer& above, const Integer& below);

  int sign() const { return word_ > 0 ? 1 : word_ < 0 ? -1 : 0; }
  bool is_zero() const { return word_ == 0; }
  bool is_one() const { return big_ == nullptr && word_ == 1; }

  /// Neither factor is this number itself.
  void add_product(const Integer& a, const Integer& b) {
    std::int64_t sum = 0;
    if (big_ != nullptr || a.big_ != nullptr || b.big_ != nullptr ||
        __builtin_mul_overflow(a.word_, b.word_, &sum) || __builtin_add_overflow(sum, word_, &sum) ||
        sum == std::numeric_limits<std::int64_t>::min()) {
      return add_big_product(a, b);
    }
    word_ = sum;
  }
  /// Divides by the positive `divisor` and says true, or changes nothing if there would be a remainder.
  bool divide_exactly(const Integer& divisor) {
    if (divisor.is_one()) return true;
    if (big_ != nullptr || divisor.big_ != nullptr) return divide_big(divisor);
    if (word_ % divisor.word_ != 0) return false;
    word_ /= divisor.word_;
    return true;
  }

  /// (a x + b y) / divisor in double words; nothing unless all five and the exact quotient are words.
  static std::optional<std::int64_t> combine_words(const Integer& a, const Integer& x, const Integer& b,
                                                   const Integer& y, const Integer& divisor) {
    if (a.big_ != nullptr || x.big_ != nullptr || b.big_ != nullptr || y.big_ != nullptr ||
        divisor.big_ != nullptr)
      return std::nullopt;
    __extension__ using DoubleWord = __int128;
    const DoubleWord sum = DoubleWord{a.word_} * x.word_ + DoubleWord{b.word_} * y.word_;
    const auto quotient = static_cast<std::int64_t>(divisor.word_ == 1 ? sum : sum / divisor.word_);
    if (DoubleWord{quotient} * divisor.word_ != sum || quotient == std::numeric_limits<std::int64_t>::min())
      return std::nullopt;
    return quotient;
  }

  void negate() {
    word_ = -word_;
#ifndef PIVOTLAB_GMP
    if (big_ != nullptr) negate_big();
#endif
  }
  /// `factor` is positive.
  void scale(const Integer& factor) {
    if (!factor.is_one()) big_ != nullptr ? scale_big(factor) : void(*this = *this * factor);
  }
  /// Appends the digits of its absolute value.
  void write_size(std::string& text) const;

  friend Integer operator-(Integer a) {
    a.negate();
    return a;
  }
  friend Integer operator*(const Integer& a, const Integer& b) {
    Integer product;
    product.add_product(a, b);
    return product;
  }
  /// `b` is positive and divides `a`.
  friend Integer operator/(Integer a, const Integer& b) {
    a.divide_exactly(b);
    return a;
  }
  friend Integer gcd(const Integer& a, const Integer& b);
  /// Of positive numbers.
  friend Integer lcm(const Integer& a, const Integer& b);
  /// The sign of a b - c d.
  friend int compare_products(const Integer& a, const Integer& b, const Integer& c, const Integer& d);

 private:
  struct Big;
  /// The absolute value is leading * 2^shift, with a relative error under 2^-51.
  struct Size {
    double leading;
    int shift;
  };

  Size size() const {
    return big_ != nullptr ? big_size() : Size{static_cast<double>(word_ < 0 ? -word_ : word_), 0};
  }
  Size big_size() const;
  static Big* copy_of(const Big& big);
  static void release(Big* big) noexcept;
  void add_big_product(const Integer& a, const Integer& b);
  bool divide_big(const Integer& divisor);
  void negate_big();
  void scale_big(const Integer& factor);
  static Integer big_gcd(const Integer& a, const Integer& b);

  // With `big_` set, `word_` holds only the sign. A value that fits a word is never big.
  std::int64_t word_ = 0;
  Big* big_ = nullptr;
};

/// A sum of products over one denominator, brought to lowest terms once, at the end.
class ProductSum {
 public:
  void add(const Rational& a, const Rational& b);
  Rational total() const { return Integer::fraction(above_, below_); }

 private:
  Integer above_ = 0;
  Integer below_ = 1;
};

}  // namespace pivotlab
