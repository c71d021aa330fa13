#include "core/number/integer.hpp"

#include <numeric>

namespace pivotlab {

Integer gcd(const Integer& a, const Integer& b) {
  if (a.is_one() || b.is_one()) return 1;
  return a.big_ == nullptr && b.big_ == nullptr ? std::gcd(a.word_, b.word_) : Integer::big_gcd(a, b);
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
