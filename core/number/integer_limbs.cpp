#include <array>
#include <numeric>
#include <vector>

#include "core/number/big_storage.hpp"

// Big integers on GMP's limbs, which are digits to the base B = 2^64. Most have only a few, so the school
// methods are the quickest.

#ifdef PIVOTLAB_GMP

namespace pivotlab {
namespace {

class ScratchLimbs {
 public:
  explicit ScratchLimbs(mp_size_t count) {
    if (static_cast<std::size_t>(count) > on_stack_.size()) on_heap_.resize(static_cast<std::size_t>(count));
  }
  mp_limb_t* data() { return on_heap_.empty() ? on_stack_.data() : on_heap_.data(); }

 private:
  std::array<mp_limb_t, 256> on_stack_;
  std::vector<mp_limb_t> on_heap_;
};

/// x with odd * x = 1 modulo B. The first guess is right in five bits, and each Newton step doubles them.
mp_limb_t inverse_of(mp_limb_t odd) {
  mp_limb_t x = (3 * odd) ^ 2U;
  for (int step = 0; step < 4; ++step) x *= 2 - odd * x;
  return x;
}

void shift_down(mp_limb_t* to, const mp_limb_t* from, mp_size_t size, unsigned bits) {
  for (mp_size_t k = 0; k < size; ++k)
    to[k] = from[k] >> bits | (k + 1 < size ? from[k + 1] << 1U << (63 - bits) : 0);
}

/// These two carry up to `end`, and give what is carried out there.
mp_limb_t add_at(mp_limb_t* limb, const mp_limb_t* end, mp_limb_t carry) {
  for (; limb != end && carry != 0; ++limb) carry = __builtin_add_overflow(*limb, carry, limb) ? 1 : 0;
  return carry;
}

mp_limb_t subtract_at(mp_limb_t* limb, const mp_limb_t* end, mp_limb_t borrow) {
  for (; limb != end && borrow != 0; ++limb) borrow = __builtin_sub_overflow(*limb, borrow, limb) ? 1 : 0;
  return borrow;
}

}  // namespace

/// The limbs of a word or of a big integer alike. Zero has one.
class Integer::Big::Magnitude {
 public:
  explicit Magnitude(const Integer& number)
      : word(static_cast<mp_limb_t>(std::abs(number.word_))),
        limbs(number.big_ != nullptr ? number.big_->limbs() : &word),
        size(number.big_ != nullptr ? number.big_->size : 1) {}
  Magnitude(const Magnitude&) = delete;

  mp_limb_t word;
  const mp_limb_t* limbs;
  mp_size_t size;
};

// A sum of products seldom outgrows its first term by more than a limb.
inline Integer::Big* Integer::Big::allocate(mp_size_t size) {
  return new (::operator new(sizeof(Big) + static_cast<std::size_t>(size + 1) * sizeof(mp_limb_t)))
      Big{size, size + 1};
}

inline mp_limb_t* Integer::Big::widen(Integer& number, mp_size_t size) {
  if (number.big_ == nullptr || number.big_->room < size) {
    const Magnitude old(number);
    Big* wider = allocate(size);
    for (mp_size_t k = 0; k < size; ++k) wider->limbs()[k] = k < old.size ? old.limbs[k] : 0;
    if (number.big_ != nullptr) release(number.big_);
    number.big_ = wider;
  }
  while (number.big_->size < size) number.big_->limbs()[number.big_->size++] = 0;
  return number.big_->limbs();
}

inline void Integer::Big::settle(Integer& number, int sign) {
  Big& big = *number.big_;
  while (big.size > 1 && big.limbs()[big.size - 1] == 0) --big.size;
  number.word_ = sign;
  if (big.size > 1 || big.limbs()[0] > std::numeric_limits<std::int64_t>::max()) return;
  number.word_ *= static_cast<std::int64_t>(big.limbs()[0]);
  release(std::exchange(number.big_, nullptr));
}

Integer Integer::Big::store(mpz_srcptr value) {
  Integer number;
  const auto size = static_cast<mp_size_t>(mpz_size(value));
  if (size == 0) return number;
  mpn_copyi(widen(number, size), mpz_limbs_read(value), size);
  settle(number, mpz_sgn(value));
  return number;
}

BigInteger Integer::Big::value_of(const Integer& number) {
  const Magnitude magnitude(number);
  mpz_t view;
  return BigInteger(mpz_roinit_n(view, magnitude.limbs, number.sign() * magnitude.size));
}

Integer::Big* Integer::copy_of(const Big& big) {
  Big* copy = Big::allocate(big.size);
  mpn_copyi(copy->limbs(), big.limbs(), big.size);
  return copy;
}

void Integer::release(Big* big) noexcept { ::operator delete(big); }

void Integer::add_big_product(const Integer& a, const Integer& b) {
  const int product_sign = a.sign() * b.sign();
  if (product_sign == 0) return;
  const bool is_a_longer = a.big_ != nullptr && (b.big_ == nullptr || a.big_->size >= b.big_->size);
  const Big::Magnitude longer(is_a_longer ? a : b);
  const Big::Magnitude shorter(is_a_longer ? b : a);
  if (is_zero()) {
    big_ = Big::allocate(longer.size + shorter.size);
    mp_limb_t* product = big_->limbs();
    product[longer.size] = mpn_mul_1(product, longer.limbs, longer.size, shorter.limbs[0]);
    for (mp_size_t k = 1; k < shorter.size; ++k)
      product[longer.size + k] = mpn_addmul_1(product + k, longer.limbs, longer.size, shorter.limbs[k]);
    return Big::settle(*this, product_sign);
  }
  const mp_size_t size = std::max(longer.size + shorter.size, big_ != nullptr ? big_->size : 1);
  mp_limb_t* sum = Big::widen(*this, size);
  mp_limb_t carry = 0;
  if (sign() == product_sign) {
    for (mp_size_t k = 0; k < shorter.size; ++k)
      carry += add_at(sum + k + longer.size, sum + size,
                      mpn_addmul_1(sum + k, longer.limbs, longer.size, shorter.limbs[k]));
    if (carry != 0) Big::widen(*this, size + 1)[size] = carry;
    return Big::settle(*this, product_sign);
  }
  for (mp_size_t k = 0; k < shorter.size; ++k)
    carry += subtract_at(sum + k + longer.size, sum + size,
                         mpn_submul_1(sum + k, longer.limbs, longer.size, shorter.limbs[k]));
  if (carry != 0) mpn_neg(sum, sum, size);
  Big::settle(*this, carry != 0 ? product_sign : -product_sign);
}

// From the lowest limb up, which needs no trial quotients: for an odd divisor d, the limb q = n / d modulo B
// clears the lowest limb of n - q d. The division is exact if nothing is left when all the q are found.
bool Integer::divide_big(const Integer& divisor) {
  if (big_ == nullptr) return word_ == 0;
  const Big::Magnitude below(divisor);
  if (big_->size < below.size) return false;
  mp_size_t zeros = 0;
  for (; below.limbs[zeros] == 0; ++zeros) {
    if (big_->limbs()[zeros] != 0) return false;
  }
  const auto twos = static_cast<unsigned>(__builtin_ctzl(below.limbs[zeros]));
  if ((big_->limbs()[zeros] & ((mp_limb_t{1} << twos) - 1)) != 0) return false;
  const mp_size_t n_size = big_->size - zeros;
  const mp_size_t d_size = below.size - zeros;
  const mp_size_t q_size = n_size - d_size + 1;
  ScratchLimbs scratch(n_size + 1 + d_size);
  mp_limb_t* n = scratch.data();
  mp_limb_t* d = n + n_size + 1;
  shift_down(n, big_->limbs() + zeros, n_size, twos);
  shift_down(d, below.limbs + zeros, d_size, twos);
  n[n_size] = 0;
  const mp_limb_t inverse = inverse_of(d[0]);
  for (mp_size_t k = 0; k < q_size; ++k) {
    const mp_limb_t q = n[k] * inverse;
    __extension__ using DoubleLimb = unsigned __int128;
    const auto borrow =
        d_size == 1 ? static_cast<mp_limb_t>(DoubleLimb{q} * d[0] >> 64U) : mpn_submul_1(n + k, d, d_size, q);
    subtract_at(n + k + d_size, n + n_size + 1, borrow);
    n[k] = q;
  }
  if (mpn_zero_p(n + q_size, d_size) == 0) return false;
  mpn_copyi(big_->limbs(), n, big_->size = q_size);
  Big::settle(*this, sign());
  return true;
}

void Integer::scale_big(const Integer& factor) {
  if (factor.big_ != nullptr) return void(*this = *this * factor);
  const mp_size_t size = big_->size;
  const mp_limb_t carry = mpn_mul_1(big_->limbs(), big_->limbs(), size, static_cast<mp_limb_t>(factor.word_));
  if (carry != 0) Big::widen(*this, size + 1)[size] = carry;
}

void Integer::write_size(std::string& text) const {
  const Big::Magnitude magnitude(*this);
  // A limb has at most 20 digits, and so three limbs hold them.
  ScratchLimbs digits(3 * magnitude.size + 1);
  mpz_t view;
  text += mpz_get_str(reinterpret_cast<char*>(digits.data()), 10,
                      mpz_roinit_n(view, magnitude.limbs, magnitude.size));
}

Integer::Size Integer::big_size() const {
  const mp_limb_t* top = big_->limbs() + big_->size - 1;
  return {static_cast<double>(*top) + (big_->size > 1 ? static_cast<double>(top[-1]) * 0x1p-64 : 0),
          64 * static_cast<int>(big_->size - 1)};
}

Integer Integer::big_gcd(const Integer& a, const Integer& b) {
  const Big::Magnitude first(a);
  const Big::Magnitude second(b);
  if (a.big_ == nullptr && !a.is_zero())
    return static_cast<std::int64_t>(mpn_gcd_1(second.limbs, second.size, first.word));
  if (b.big_ == nullptr && !b.is_zero())
    return static_cast<std::int64_t>(mpn_gcd_1(first.limbs, first.size, second.word));
  mpz_t x;
  mpz_t y;
  BigInteger common;
  mpz_gcd(common.backend().data(), mpz_roinit_n(x, first.limbs, first.size),
          mpz_roinit_n(y, second.limbs, second.size));
  return Big::store(common.backend().data());
}

}  // namespace pivotlab

#endif
