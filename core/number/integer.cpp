#include "core/number/integer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace pivotlab {

Integer gcd(const Integer& a, const Integer& b) {
  if (a.is_one() || b.is_one()) return 1;
  if (a.big_ != nullptr || b.big_ != nullptr) return Integer::big_gcd(a, b);
  // The library's gcd takes a turn for each bit, so one remainder first brings the two to a size.
  const auto [small, large] = std::minmax({std::abs(a.word_), std::abs(b.word_)});
  return small == 0 ? large : std::gcd(small, large % small);
}

Integer lcm(const Integer& a, const Integer& b) {
  return Integer(a).divide_exactly(b) ? a : a * (b / gcd(a, b));
}

int compare_products(const Integer& a, const Integer& b, const Integer& c, const Integer& d) {
  const int left = a.sign() * b.sign();
  const int right = c.sign() * d.sign();
  if (left != right || left == 0) return left > right ? 1 : left < right ? -1 : 0;
  // Four sizes and three operations, each within 2^-51, cannot move the quotient by 2^-40.
  const auto [w, x, y, z] = std::array{a.size(), b.size(), c.size(), d.size()};
  const double quotient =
      std::ldexp(w.leading * x.leading / (y.leading * z.leading), w.shift + x.shift - y.shift - z.shift);
  if (std::abs(quotient - 1) > 0x1p-40) return quotient > 1 ? left : -left;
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
