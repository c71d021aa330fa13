#include "core/document/text.hpp"

#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

Text letters_of(const Symbol& symbol) {
  Text text = symbol.big_m ? letter("M") : Text();
  if (symbol.rank == 0) return text;
  return text + letter(symbol.epsilon == 0 ? "δ" : "ε" + std::to_string(symbol.epsilon));
}

}  // namespace

Text::Text(Words words) {
  if (!words.text.empty()) atoms_.emplace_back(std::move(words));
}

Text::Text(const Symbolic& number)
    : Text(number.is_plain() ? Text(number.plain()) : Sum().add(number).text()) {}

Text& Text::operator+=(const Text& more) {
  if (const std::size_t size = atoms_.size() + more.atoms_.size(); size > atoms_.capacity())
    atoms_.reserve(std::max(size, 2 * atoms_.size()));
  for (const Atom& atom : more.atoms_) {
    if (!atoms_.empty() && is<Words>(atoms_.back()) && is<Words>(atom)) {
      std::get<Words>(atoms_.back()).text += std::get<Words>(atom).text;
    } else {
      atoms_.push_back(atom);
    }
  }
  return *this;
}

Text letter(std::string_view name) {
  const NameParts parts(name);
  if (parts.stem.ends_with('_')) return Letter{std::string(name), "", ""};
  return Letter{parts.stem, parts.digits, parts.primes};
}

Text relation_sign(Relation relation) {
  return op(relation == Relation::at_most ? "≤" : relation == Relation::at_least ? "≥" : "=");
}

Text bracketed(const Text& text) { return tight("(") + text + tight(")"); }
Text with_sign(int sign, const Text& text) { return sign < 0 ? tight("−") + text : text; }
Text equation(const Text& left, const Text& right) { return left + op("=") + right; }

Text separated(const std::vector<Text>& items, const Text& separator) {
  Text text;
  for (const Text& item : items) text += &item == &items.front() ? item : separator + item;
  return text;
}

Text listed(const std::vector<Text>& items) {
  if (items.size() < 2) return separated(items, {});
  return separated({items.begin(), items.end() - 1}, words(", ")) + words(" and ") + items.back();
}

Text tuple_of(const Vector& numbers) {
  return bracketed(separated({numbers.begin(), numbers.end()}, tight(",")));
}

Text interval_end(const std::optional<Rational>& end, int sign) {
  return end ? Text(*end) : with_sign(sign, tight("∞"));
}

Text within(const Text& quantity, const Interval& interval) {
  if (interval.is_free()) return quantity + words(" free");
  if (!interval.upper) return quantity + op("≥") + *interval.lower;
  if (interval.lower == interval.upper) return equation(quantity, *interval.upper);
  return (interval.lower ? *interval.lower + op("≤") : Text()) + quantity + op("≤") + *interval.upper;
}

Coefficient::Coefficient(const Symbolic& number) : sign(number.sign()) {
  if (number.parts().size() + (number.plain().is_zero() ? 0 : 1) > 1) {
    sign = 1;
    size = bracketed(number);
  } else if (const Symbolic magnitude = number * sign; sign != 0 && magnitude != 1) {
    size = magnitude;
  }
}

void Sum::add_signed(int sign, const Text& term) {
  text_ += text_.empty() ? with_sign(sign, term) : op(sign < 0 ? "−" : "+") + term;
}

Sum& Sum::add(const Symbolic& coefficient, const Text& variable) {
  const Coefficient written(coefficient);
  if (written.sign != 0) add_signed(written.sign, written.size + variable);
  return *this;
}

Sum& Sum::add(const Symbolic& constant) {
  if (!constant.plain().is_zero()) add_signed(constant.plain().sign(), constant.plain().abs());
  auto parts = constant.parts();
  std::stable_sort(parts.begin(), parts.end(),
                   [](const auto& a, const auto& b) { return a.symbol.epsilon < b.symbol.epsilon; });
  for (const auto& part : parts) add(part.coefficient, letters_of(part.symbol));
  return *this;
}

std::optional<std::string> NumberStyle::in_one_line(const Rational& number) const {
  const Rational size = number.abs();
  if (size.is_integer()) return size.str();
  if (!decimals) return std::nullopt;
  // At least three places, and at least three significant digits.
  int places = 3;
  while (size * Rational::power_of_ten(places) < 100) ++places;
  std::string digits = size.decimal(places);
  if ((size * Rational::power_of_ten(places)).is_integer()) return digits;
  if (digits.find('.') == std::string::npos) digits += '.';
  digits.resize(digits.find('.') + 1 + static_cast<std::size_t>(places), '0');
  return digits + "…";
}

double estimated_width(const Text& text, NumberStyle numbers) {
  const auto length = [](std::string_view letters) { return static_cast<double>(character_count(letters)); };
  double width = 0;
  for (const Atom& atom : text.atoms()) {
    width += match(
        atom, [&](const Words& prose) { return 0.52 * length(prose.text); },
        [&](const Rational& number) {
          const double sign = number.sign() < 0 ? 0.8 : 0;
          if (const auto line = numbers.in_one_line(number))
            return sign + 0.5 * length(*line) + (numbers.decimals ? 0.8 : 0);
          return sign + 0.25 +
                 0.41 * std::max(length(number.numerator().abs().str()), length(number.denominator().str()));
        },
        [&](const Letter& l) {
          return 0.1 + 0.58 * length(l.base) + 0.42 * std::max(length(l.subscript), length(l.superscript));
        },
        [&](const Operator& o) { return o.spaced && text.atoms().size() > 1 ? 1.35 : 0.8; });
  }
  return width;
}

}  // namespace pivotlab
