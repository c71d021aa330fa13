#pragma once

#include "core/number/big.hpp"
#include "core/number/integer.hpp"

namespace pivotlab {

#ifdef PIVOTLAB_GMP

/// The size of a number, in GMP's limbs, which follow this head in one allocation. Allocating takes as long
/// as the arithmetic, and a `BigInteger` would need two.
struct Integer::Big {
  mp_size_t size = 0;
  mp_size_t room = 0;

  mp_limb_t* limbs() { return reinterpret_cast<mp_limb_t*>(this + 1); }
  const mp_limb_t* limbs() const { return reinterpret_cast<const mp_limb_t*>(this + 1); }

  class Magnitude;
  static Big* allocate(mp_size_t size);
  /// Makes the number big, with zeros before it up to this many limbs, for writing.
  static mp_limb_t* widen(Integer& number, mp_size_t size);
  /// After writing: drops those zeros, and makes the number a word if it fits one.
  static void settle(Integer& number, int sign);
  static Integer store(mpz_srcptr value);
  static BigInteger value_of(const Integer& number);
};

#else

struct Integer::Big {
  BigInteger value;

  static Integer store(BigInteger value);
  static BigInteger value_of(const Integer& number);
};

#endif

}  // namespace pivotlab
