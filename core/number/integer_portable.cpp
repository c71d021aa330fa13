#include "core/number/big_storage.hpp"

// Big integers without GMP, as in the browser and on Windows.

#ifndef PIVOTLAB_GMP

namespace pivotlab {

Integer Integer::Big::store(BigInteger value) {
  if (fits_word(value)) return word_of(value);
  Integer number = value.sign();
  number.big_ = new Big{std::move(value)};
  return number;
}

BigInteger Integer::Big::value_of(const Integer& number) {
  return number.big_ != nullptr ? number.big_->value : BigInteger(number.word_);
}

Integer::Big* Integer::copy_of(const Big& big) { return new Big(big); }

void Integer::release(Big* big) noexcept { delete big; }

void Integer::add_big_product(const Integer& a, const Integer& b) {
  BigInteger sum = Big::value_of(a) * Big::value_of(b);
  big_ != nullptr ? sum += big_->value : sum += word_;
  *this = Big::store(std::move(sum));
}

bool Integer::divide_big(const Integer& divisor) {
  if (big_ == nullptr) return word_ == 0;
  BigInteger quotient;
  BigInteger remainder;
  boost::multiprecision::divide_qr(big_->value, Big::value_of(divisor), quotient, remainder);
  if (remainder.is_zero()) *this = Big::store(std::move(quotient));
  return remainder.is_zero();
}

void Integer::negate_big() { big_->value.backend().negate(); }

void Integer::scale_big(const Integer& factor) {
  factor.big_ != nullptr ? big_->value *= factor.big_->value : big_->value *= factor.word_;
}

void Integer::write_size(std::string& text) const {
  text += big_ != nullptr ? boost::multiprecision::abs(big_->value).str() : std::to_string(std::abs(word_));
}

Integer::Size Integer::big_size() const {
  const BigInteger whole = boost::multiprecision::abs(big_->value);
  const auto shift = msb(whole) - 62;
  return {static_cast<double>((whole >> shift).convert_to<std::int64_t>()), static_cast<int>(shift)};
}

Integer Integer::big_gcd(const Integer& a, const Integer& b) {
  return Big::store(boost::multiprecision::gcd(Big::value_of(a), Big::value_of(b)));
}

}  // namespace pivotlab

#endif
