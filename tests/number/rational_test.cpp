#include "core/number/big.hpp"
#include "core/number/integer.hpp"
#include "core/number/symbolic.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

BigFraction big(const Rational& number) {
  return {BigInteger(number.numerator().str()), BigInteger(number.denominator().str())};
}

TEST_CASE("numbers are read exactly") {
  CHECK(q("0.1") == Rational(1, 10));
  CHECK(q("010") == 10);
  CHECK(q("-2.5e-1") == Rational(-1, 4));
  CHECK(q("6/-4").str() == "-3/2");
  CHECK(q("123456789012345678901234567890.5").str() == "246913578024691357802469135781/2");
  for (const char* wrong : {"", "-", ".", "1/0", "1e", "1.2.3", "1e1001", "0x10", " 1"})
    CHECK_FALSE(Rational::parse(wrong));
  CHECK_THROWS_AS(Rational(1, 0), std::domain_error);
}

TEST_CASE("decimals round half away from zero, and say whether they are exact") {
  CHECK(Rational(2, 3).decimal(3) == "0.667");
  CHECK(Rational(-1, 8).decimal(2) == "-0.13");
  CHECK(Rational(-1, 1000).decimal(2) == "0");
  CHECK(Rational(100).decimal(0) == "100");
  CHECK(Rational(-1, 1024).exact_decimal() == "-0.0009765625");
  CHECK_FALSE(Rational(1, 3).exact_decimal());
  CHECK(Rational(-7, 2).floor() == -4);
}

TEST_CASE("machine words agree with plain fractions across the overflow boundary") {
  Random random("words");
  const auto any_size = [&] {
    const std::int64_t edge =
        std::numeric_limits<std::int64_t>::max() >> random.pick<int>({0, 0, 1, 30, 31, 32, 60});
    return Rational(edge - random.between(0, 2)) * random.pick<int>({1, -1, 1, -1, 2, 3}) +
           random.between(-1, 1);
  };
  for (int trial = 0; trial < 5000; ++trial) {
    const Rational a = any_size() / (random.one_in(2) ? 1 : any_size());
    const Rational b = any_size() / (random.one_in(2) ? 1 : any_size());
    REQUIRE((a + b).str() == (big(a) + big(b)).str());
    REQUIRE((a - b).str() == (big(a) - big(b)).str());
    REQUIRE((a * b).str() == (big(a) * big(b)).str());
    REQUIRE((a / b).str() == (big(a) / big(b)).str());
    REQUIRE((a < b) == (big(a) < big(b)));
    REQUIRE(a + b - b == a);
  }
}

TEST_CASE("integers of any length add, multiply and divide as Boost's do") {
  Random random("limbs");
  // Limbs that are all zeros or all ones make carries run far.
  const auto any_length = [&] {
    BigInteger number;
    for (auto limbs = random.one_in(1500) ? 150 : random.below(5); limbs > 0; --limbs) {
      number = (number << 64U) +
               random.pick<std::uint64_t>({0, 1, 2, 12, ~std::uint64_t{0}, std::uint64_t{1} << 63U,
                                           random.below(1U << 30U) * 0x9E3779B97F4A7C15U});
    }
    return random.one_in(2) ? number : BigInteger(-number);
  };
  const auto ours = [](const BigInteger& number) {
    Rational value;
    for (const char digit : BigInteger(abs(number)).str()) value = value * 10 + (digit - '0');
    return Integer::split(value * number.sign()).first;
  };
  const auto digits = [](const Integer& number) { return Integer::fraction(number, 1).str(); };
  for (int trial = 0; trial < 4000; ++trial) {
    const BigInteger a = any_length();
    const BigInteger b = any_length();
    const BigInteger c = random.one_in(4)   ? BigInteger(-a * b + random.between(-1, 1))
                         : random.one_in(3) ? BigInteger()
                                            : any_length();
    const BigInteger total = c + a * b;
    Integer sum = ours(c);
    sum.add_product(ours(a), ours(b));
    REQUIRE(digits(sum) == total.str());
    REQUIRE(digits(gcd(sum, ours(a))) == BigInteger(gcd(total, a)).str());
    if (a.is_zero()) continue;
    const bool divides = total % a == 0;
    REQUIRE(sum.divide_exactly(ours(abs(a))) == divides);
    REQUIRE(digits(sum) == (divides ? BigInteger(total / abs(a)) : total).str());
  }
}

TEST_CASE("M outweighs every number, and every number outweighs an epsilon") {
  const Symbolic m(Symbol::m(), 1);
  const Symbolic large(Symbol{false, 1, 2}, 1);
  const Symbolic tiny(Symbol{false, 2, 1}, 1);
  CHECK(m / 1000 > Symbolic(q("1e100")));
  CHECK(Symbolic(q("1e-100")) > large * 1000);
  CHECK(large / 1000 > tiny * 1000);
  CHECK((m * tiny - 5).sign() == 1);
  CHECK((m + large - m).without_epsilons().is_zero());
}

}  // namespace
}  // namespace pivotlab::test
