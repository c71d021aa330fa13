#include "core/formats/limits.hpp"

#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"

namespace pivotlab {

void refuse_past_limit(Span span, std::size_t limit, std::string_view of_what) {
  throw RefusedInput(span, formatted("this goes past the limit of {} {}", with_thousands(limit), of_what));
}

void refuse_feature(Span span, std::string_view feature) {
  throw RefusedInput(span,
                     formatted("{} are not part of a linear program, and cannot be solved here", feature));
}

void refuse_unread(Span span, std::string_view feature) {
  throw RefusedInput(span,
                     formatted("{} are not read: write each row out, or have your modelling program save "
                               "the problem as an LP or MPS file",
                               feature));
}

Rational checked_number(std::string_view digits, Span span) {
  auto number = Rational::parse(digits);
  if (!number)
    refuse_past_limit(span, Rational::digit_limit, "for the digits and for the exponent of a number");
  return std::move(*number);
}

void check_size(const Rational& number, Span span) {
  // The longest number that can be written has both the most digits and the largest exponent.
  if (number.digits() > 2 * Rational::digit_limit + 1) {
    refuse_past_limit(span, Rational::digit_limit, "digits in a number, once it is worked out");
  }
}

void check_name(const std::string& name, Span span) {
  if (name.size() > name_limit) refuse_past_limit(span, name_limit, "bytes in a name");
  if (any_of(name, [](char c) { return static_cast<unsigned char>(c) < ' '; })) {
    throw InputError(span, "a name cannot hold a line break, a tab or another control character");
  }
}

}  // namespace pivotlab
