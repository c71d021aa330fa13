#pragma once

#include "core/number/big.hpp"
#include "core/number/integer.hpp"

namespace pivotlab {

/// Allocation would take as long as the arithmetic, so a big integer that is done with is kept, with its
/// memory, for the next one. The program has one thread.
struct Integer::Big {
  BigInteger value;
  Big* next_spare = nullptr;

  static inline Big* spares = nullptr;
  static Big* take() { return spares != nullptr ? std::exchange(spares, spares->next_spare) : new Big; }

  /// The number as a big one; `spare` holds it if it has none of its own.
  static const BigInteger& of(const Integer& number, BigInteger& spare) {
    return number.big_ != nullptr ? number.big_->value : spare = number.word_;
  }

  /// After `number.big_` has been written.
  static void settle(Integer& number) {
    const BigInteger& value = number.big_->value;
    if (!fits_word(value)) {
      number.word_ = value.sign();
      return;
    }
    number.word_ = word_of(value);
    give_back(std::exchange(number.big_, nullptr));
  }

  static Integer store(const BigInteger& value) {
    Integer number;
    number.big_ = take();
    number.big_->value = value;
    settle(number);
    return number;
  }
};

}  // namespace pivotlab
