#pragma once

// The one place that names Boost.Multiprecision's back end. It is slow to compile: include rational.hpp.
// Expression templates are off, because `auto` would capture their dangling references.

#ifdef PIVOTLAB_GMP
#include <boost/multiprecision/gmp.hpp>
#else
#include <boost/multiprecision/cpp_int.hpp>
#endif

namespace pivotlab {

#ifdef PIVOTLAB_GMP
using IntegerBackend = boost::multiprecision::gmp_int;
using FractionBackend = boost::multiprecision::gmp_rational;
#else
using IntegerBackend = boost::multiprecision::cpp_int_backend<>;
using FractionBackend = boost::multiprecision::cpp_rational_backend;
#endif

using BigInteger = boost::multiprecision::number<IntegerBackend, boost::multiprecision::et_off>;
using BigFraction = boost::multiprecision::number<FractionBackend, boost::multiprecision::et_off>;

/// Whether the number and its negative are machine words.
inline bool fits_word(const BigInteger& value) {
  constexpr auto largest = std::numeric_limits<std::int64_t>::max();
#ifdef PIVOTLAB_GMP
  return mpz_size(value.backend().data()) <= 1 && mpz_getlimbn(value.backend().data(), 0) <= largest;
#else
  return value <= largest && value >= -largest;
#endif
}

inline std::int64_t word_of(const BigInteger& value) {
#ifdef PIVOTLAB_GMP
  return value.sign() * static_cast<std::int64_t>(mpz_getlimbn(value.backend().data(), 0));
#else
  return value.convert_to<std::int64_t>();
#endif
}

#ifdef PIVOTLAB_GMP
static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8, "set PIVOTLAB_USE_GMP to OFF on this machine");
#endif

}  // namespace pivotlab
