#include "core/number/integer.hpp"

#include <numeric>

#include "core/number/big_storage.hpp"

namespace pivotlab {
namespace {

BigInteger wide_a;
BigInteger wide_b;
BigInteger wide_result;
BigInteger wide_remainder;

}  // namespace

Integer::Big* Integer::copy_of(const Big& big) {
  Big* copy = Big::take();
  copy->value = big.value;
  return copy;
}

void Integer::give_back(Big* big) noexcept { big->next_spare = std::exchange(Big::spares, big); }

void Integer::add_big_product(const Integer& a, const Integer& b) {
  if (big_ == nullptr) {
    big_ = Big::take();
    big_->value = word_;
  }
  if (a.big_ == nullptr) {
    add_product_to(big_->value, Big::of(b, wide_b), a.word_);
  } else if (b.big_ == nullptr) {
    add_product_to(big_->value, a.big_->value, b.word_);
  } else if (word_ == 0) {
    boost::multiprecision::multiply(big_->value, a.big_->value, b.big_->value);
  } else {
    add_product_to(big_->value, a.big_->value, b.big_->value);
  }
  Big::settle(*this);
}

bool Integer::divide_big(const Integer& divisor) {
  if (big_ == nullptr) return word_ == 0;
  boost::multiprecision::divide_qr(big_->value, Big::of(divisor, wide_b), wide_result, wide_remainder);
  if (!wide_remainder.is_zero()) return false;
  big_->value.swap(wide_result);
  Big::settle(*this);
  return true;
}

Integer operator-(Integer a) {
  a.word_ = -a.word_;
  if (a.big_ != nullptr) a.big_->value.backend().negate();
  return a;
}

Integer gcd(const Integer& a, const Integer& b) {
  if (a.is_one() || b.is_one()) return 1;
  if (a.big_ == nullptr && b.big_ == nullptr) return std::gcd(a.word_, b.word_);
  eval_gcd(wide_result.backend(), Integer::Big::of(a, wide_a).backend(),
           Integer::Big::of(b, wide_b).backend());
  return Integer::Big::store(wide_result);
}

Integer lcm(const Integer& a, const Integer& b) {
  return Integer(a).divide_exactly(b) ? a : a * (b / gcd(a, b));
}

int compare_products(const Integer& a, const Integer& b, const Integer& c, const Integer& d) {
  Integer difference = -(c * d);
  difference.add_product(a, b);
  return difference.sign();
}

void ProductSum::add(const Rational& a, const Rational& b) {
  if (a.is_zero() || b.is_zero()) return;
  const auto [a_above, a_below] = Integer::split(a);
  const auto [b_above, b_below] = Integer::split(b);
  const Integer below = a_below * b_below;
  Integer factor = below_;
  if (!factor.divide_exactly(below)) {
    const Integer shared = gcd(below_, below);
    factor = below_ / shared;
    above_ = above_ * (below / shared);
    below_ = factor * below;
  }
  above_.add_product(a_above * b_above, factor);
}

}  // namespace pivotlab
