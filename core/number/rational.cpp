#include "core/number/rational.hpp"

#include <limits>
#include <numeric>
#include <ostream>
#include <stdexcept>

#include "core/number/big_storage.hpp"
#include "core/support/index.hpp"

namespace pivotlab {
namespace {

// The least word has no negative, so it counts as an overflow.
constexpr std::int64_t least_word = std::numeric_limits<std::int64_t>::min();

bool multiply(std::int64_t a, std::int64_t b, std::int64_t& product) {
  return !__builtin_mul_overflow(a, b, &product) && product != least_word;
}

bool add(std::int64_t a, std::int64_t b, std::int64_t& sum) {
  return !__builtin_add_overflow(a, b, &sum) && sum != least_word;
}

std::string_view take_digits(std::string_view& text) {
  const auto digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take(std::string_view& text, std::string_view any_of) {
  if (text.empty() || any_of.find(text.front()) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

int take_sign(std::string_view& text) {
  if (take(text, "-")) return -1;
  take(text, "+");
  return 1;
}

// Boost's own reader takes "010" for octal.
Rational integer_from(std::string_view digits) {
  constexpr std::size_t digits_in_a_word = 18;
  Rational value;
  for (std::size_t at = 0; at < digits.size(); at += digits_in_a_word) {
    std::int64_t word = 0;
    std::int64_t scale = 1;
    for (const char digit : digits.substr(at, digits_in_a_word)) {
      word = word * 10 + (digit - '0');
      scale *= 10;
    }
    value = value * scale + word;
  }
  return value;
}

std::optional<Rational> parse_decimal(std::string_view text) {
  const int sign = take_sign(text);
  std::string digits(take_digits(text));
  const auto places = take(text, ".") ? take_digits(text) : std::string_view();
  digits += places;
  if (digits.empty() || digits.size() > Rational::digit_limit) return std::nullopt;
  int exponent = 0;
  if (take(text, "eE")) {
    const int exponent_sign = take_sign(text);
    const auto exponent_digits = take_digits(text);
    if (exponent_digits.empty()) return std::nullopt;
    for (const char digit : exponent_digits) {
      exponent = exponent * 10 + (digit - '0');
      if (exponent > static_cast<int>(Rational::digit_limit)) return std::nullopt;
    }
    exponent *= exponent_sign;
  }
  if (!text.empty()) return std::nullopt;
  return sign * integer_from(digits) * Rational::power_of_ten(exponent - static_cast<int>(places.size()));
}

}  // namespace

struct Rational::Big {
  BigFraction value;

  /// The value as a big fraction; `spare` holds it if it has none of its own.
  static const BigFraction& of(const Rational& number, std::optional<BigFraction>& spare) {
    if (number.big_) return number.big_->value;
    return spare.emplace(BigInteger(number.numerator_), BigInteger(number.denominator_));
  }

  template <class Operation>
  static auto apply(const Rational& a, const Rational& b, Operation operation) {
    std::optional<BigFraction> spare_a;
    std::optional<BigFraction> spare_b;
    return operation(of(a, spare_a), of(b, spare_b));
  }

  static bool fits_words(const BigFraction& fraction) {
#ifdef PIVOTLAB_GMP
    return mpz_sizeinbase(mpq_numref(fraction.backend().data()), 2) < 64 &&
           mpz_sizeinbase(mpq_denref(fraction.backend().data()), 2) < 64;
#else
    return fits_word(boost::multiprecision::numerator(fraction)) &&
           fits_word(boost::multiprecision::denominator(fraction));
#endif
  }

  static Rational store(BigFraction fraction) {
    if (fits_words(fraction)) {
      return reduced(boost::multiprecision::numerator(fraction).convert_to<std::int64_t>(),
                     boost::multiprecision::denominator(fraction).convert_to<std::int64_t>());
    }
    Rational number = reduced(fraction.sign(), 1);
    number.big_ = std::make_shared<const Big>(Big{std::move(fraction)});
    return number;
  }
};

std::pair<Integer, Integer> Integer::split(const Rational& fraction) {
  if (!fraction.big_) return {fraction.numerator_, fraction.denominator_};
#ifdef PIVOTLAB_GMP
  const auto* data = fraction.big_->value.backend().data();
  return {Big::store(mpq_numref(data)), Big::store(mpq_denref(data))};
#else
  return {Big::store(boost::multiprecision::numerator(fraction.big_->value)),
          Big::store(boost::multiprecision::denominator(fraction.big_->value))};
#endif
}

Rational Integer::fraction(const Integer& above, const Integer& below) {
  if (above.big_ == nullptr && below.big_ == nullptr) {
    const auto common = below.word_ == 1 ? 1 : std::gcd(above.word_, below.word_);
    return Rational::reduced(above.word_ / common, below.word_ / common);
  }
  return Rational::Big::store(BigFraction(Big::value_of(above), Big::value_of(below)));
}

Rational Rational::reduced(std::int64_t numerator, std::int64_t denominator) {
  Rational number;
  number.numerator_ = numerator;
  number.denominator_ = denominator;
  return number;
}

Rational::Rational(std::int64_t integer) : numerator_(integer) {
  if (integer == least_word) *this = Big::store(BigFraction(BigInteger(integer)));
}

Rational::Rational(std::int64_t numerator, std::int64_t denominator)
    : Rational(Rational(numerator) / Rational(denominator)) {}

std::optional<Rational> Rational::parse(std::string_view text) {
  const auto slash = text.find('/');
  if (slash == std::string_view::npos) return parse_decimal(text);
  const auto above = parse_decimal(text.substr(0, slash));
  const auto below = parse_decimal(text.substr(slash + 1));
  if (!above || !below || below->is_zero()) return std::nullopt;
  return *above / *below;
}

Rational Rational::power_of_ten(int exponent) {
  if (exponent < 0) return 1 / power_of_ten(-exponent);
  if (exponent == 0) return 1;
  const Rational root = power_of_ten(exponent / 2);
  return root * root * (exponent % 2 == 0 ? 1 : 10);
}

bool Rational::is_integer() const { return denominator() == 1; }

Rational Rational::numerator() const {
  return big_ ? Big::store(BigFraction(boost::multiprecision::numerator(big_->value))) : numerator_;
}

Rational Rational::denominator() const {
  return big_ ? Big::store(BigFraction(boost::multiprecision::denominator(big_->value))) : denominator_;
}

Rational Rational::floor() const {
  const Rational towards_zero = big_
                                    ? Big::store(BigFraction(boost::multiprecision::numerator(big_->value) /
                                                             boost::multiprecision::denominator(big_->value)))
                                    : numerator_ / denominator_;
  return towards_zero > *this ? towards_zero - 1 : towards_zero;
}

std::size_t Rational::digits() const {
  if (!big_) return std::numeric_limits<std::int64_t>::digits10 + 1;
  const BigInteger above = boost::multiprecision::abs(boost::multiprecision::numerator(big_->value));
  const auto bits = std::max(msb(above), msb(boost::multiprecision::denominator(big_->value)));
  return std::size_t{bits} * 30103 / 100000 + 1;
}

std::string Rational::str() const {
  if (big_) return big_->value.str();
  return std::to_string(numerator_) + (denominator_ == 1 ? "" : "/" + std::to_string(denominator_));
}

std::string Rational::decimal(int places) const {
  const Rational units = (abs() * power_of_ten(places) + Rational(1, 2)).floor();
  const auto count = static_cast<std::size_t>(places);
  std::string digits = units.str();
  if (digits.size() <= count) digits.insert(0, count + 1 - digits.size(), '0');
  digits.insert(digits.size() - count, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return (sign() < 0 && !units.is_zero() ? "-" : "") + digits;
}

std::optional<std::string> Rational::exact_decimal() const {
  // A denominator 2^a 5^b with d digits has a, b < 4d.
  const int places = 4 * static_cast<int>(denominator().str().size());
  if (!(*this * power_of_ten(places)).is_integer()) return std::nullopt;
  return decimal(places);
}

double Rational::to_double() const {
  return big_ ? big_->value.convert_to<double>()
              : static_cast<double>(numerator_) / static_cast<double>(denominator_);
}

Rational Rational::operator-() const {
  return big_ ? Big::store(-big_->value) : reduced(-numerator_, denominator_);
}

Rational operator+(const Rational& a, const Rational& b) {
  if (a.is_zero()) return b;
  if (b.is_zero()) return a;
  if (!a.big_ && !b.big_) {
    // With g = gcd of the denominators, only a factor of g can cancel from the sum.
    const auto g = std::gcd(a.denominator_, b.denominator_);
    std::int64_t left = 0;
    std::int64_t right = 0;
    std::int64_t sum = 0;
    if (multiply(a.numerator_, b.denominator_ / g, left) &&
        multiply(b.numerator_, a.denominator_ / g, right) && add(left, right, sum)) {
      const auto cancelled = g == 1 ? 1 : std::gcd(sum, g);
      std::int64_t below = 0;
      if (multiply(a.denominator_ / g, b.denominator_ / cancelled, below)) {
        return Rational::reduced(sum / cancelled, below);
      }
    }
  }
  return Rational::Big::store(Rational::Big::apply(a, b, std::plus<BigFraction>()));
}

Rational operator*(const Rational& a, const Rational& b) {
  if (a.is_zero() || b.is_zero()) return {};
  if (!a.big_ && !b.big_) {
    const auto g = b.denominator_ == 1 ? 1 : std::gcd(a.numerator_, b.denominator_);
    const auto h = a.denominator_ == 1 ? 1 : std::gcd(b.numerator_, a.denominator_);
    std::int64_t above = 0;
    std::int64_t below = 0;
    if (multiply(a.numerator_ / g, b.numerator_ / h, above) &&
        multiply(a.denominator_ / h, b.denominator_ / g, below)) {
      return Rational::reduced(above, below);
    }
  }
  return Rational::Big::store(Rational::Big::apply(a, b, std::multiplies<BigFraction>()));
}

Rational operator/(const Rational& a, const Rational& b) {
  if (b.is_zero()) throw std::domain_error("division by zero");
  if (!b.big_) return a * Rational::reduced(b.sign() * b.denominator_, b.sign() * b.numerator_);
  return Rational::Big::store(Rational::Big::apply(a, b, std::divides<BigFraction>()));
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  if (a.sign() != b.sign()) return a.sign() <=> b.sign();
  std::int64_t left = 0;
  std::int64_t right = 0;
  if (!a.big_ && !b.big_ && multiply(a.numerator_, b.denominator_, left) &&
      multiply(b.numerator_, a.denominator_, right)) {
    return left <=> right;
  }
  return Rational::Big::apply(a, b, [](const auto& x, const auto& y) { return x.compare(y); }) <=> 0;
}

bool operator==(const Rational& a, const Rational& b) {
  if (a.big_ && b.big_) return a.big_->value == b.big_->value;
  return !a.big_ && !b.big_ && a.numerator_ == b.numerator_ && a.denominator_ == b.denominator_;
}

std::ostream& operator<<(std::ostream& out, const Rational& value) { return out << value.str(); }

Rational dot(const Vector& a, const Vector& b) {
  ProductSum sum;
  for (std::size_t i = 0; i < a.size(); ++i) sum.add(a[i], b[i]);
  return sum.total();
}

Vector unit_vector(std::size_t size, std::size_t at) {
  Vector unit(size);
  unit[at] = 1;
  return unit;
}

Vector scaled(Vector vector, const Rational& factor) {
  for (auto& entry : vector) entry *= factor;
  return vector;
}

Vector moved(Vector point, const Vector& direction, const Rational& step) {
  for (std::size_t i = 0; i < point.size(); ++i) point[i] += step * direction[i];
  return point;
}

Matrix transposed(const Matrix& matrix, std::size_t columns) {
  Matrix result(columns, Vector(matrix.size()));
  for (const auto i : up_to(matrix.size())) {
    for (const auto j : up_to(columns)) result[j][i] = matrix[i][j];
  }
  return result;
}

}  // namespace pivotlab
