#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/model/problem.hpp"
#include "core/number/symbolic.hpp"

// Prose with mathematics in it, as a sequence of atoms. It holds no markup, so no writer can mistake a
// user's text for any.

namespace pivotlab {

struct Words {
  std::string text;
  friend bool operator==(const Words&, const Words&) = default;
};

struct Letter {
  std::string base;
  std::string subscript;
  std::string superscript;  ///< Apostrophes stand for primes.
  friend bool operator==(const Letter&, const Letter&) = default;
};

struct Operator {
  std::string sign;    ///< One character, such as the true minus.
  bool spaced = true;  ///< Binary, with room on both sides.
  friend bool operator==(const Operator&, const Operator&) = default;
};

using Atom = std::variant<Words, Rational, Letter, Operator>;

class Text {
 public:
  Text() = default;
  Text(Words words);
  Text(Letter letter) : atoms_{std::move(letter)} {}
  Text(Operator sign) : atoms_{std::move(sign)} {}
  Text(Rational number) : atoms_{std::move(number)} {}
  Text(const Symbolic& number);

  const std::vector<Atom>& atoms() const { return atoms_; }
  bool empty() const { return atoms_.empty(); }
  Text& operator+=(const Text& more);
  friend bool operator==(const Text&, const Text&) = default;

 private:
  std::vector<Atom> atoms_;
};

inline Text operator+(Text a, const Text& b) { return a += b; }

inline Text words(std::string_view text) { return Words{std::string(text)}; }
inline Text count(std::size_t number) { return words(std::to_string(number)); }
inline Text op(std::string sign) { return Operator{std::move(sign), true}; }
inline Text tight(std::string sign) { return Operator{std::move(sign), false}; }
/// A variable's name, with its closing digits as a subscript.
Text letter(std::string_view name);
Text relation_sign(Relation relation);
Text bracketed(const Text& text);
/// The text itself for sign 1, and with a minus before it for -1.
Text with_sign(int sign, const Text& text);
Text equation(const Text& left, const Text& right);
/// "a, b and c".
Text listed(const std::vector<Text>& items);
Text separated(const std::vector<Text>& items, const Text& separator);
/// "(3, 1/2)".
Text tuple_of(const Vector& numbers);
/// A number, or infinity with the given sign.
Text interval_end(const std::optional<Rational>& end, int sign);
/// "a <= x <= b", "x >= a", "x = a" or "x free".
Text within(const Text& quantity, const Interval& interval);

/// A coefficient as it stands before a variable: no 1, and brackets around a sum.
struct Coefficient {
  int sign = 0;
  Text size;
  explicit Coefficient(const Symbolic& number);
};

/// Builds 3 - x1 + 2x2: no zero term, no 1x and no "+ -".
class Sum {
 public:
  Sum& add(const Symbolic& coefficient, const Text& variable);
  Sum& add(const Symbolic& constant);
  /// "0" if nothing was added.
  Text text() const { return text_.empty() ? Text(Rational()) : text_; }

 private:
  void add_signed(int sign, const Text& term);
  Text text_;
};

/// How numbers are shown. Rounded decimals end in an ellipsis.
struct NumberStyle {
  bool decimals = false;
  /// The digits of the size of a number, if it is shown as a decimal or is an integer.
  std::optional<std::string> in_one_line(const Rational& number) const;
  friend bool operator==(const NumberStyle&, const NumberStyle&) = default;
};

/// In ems, where no font is at hand: a little more than TeX will give it.
double estimated_width(const Text& text, NumberStyle numbers);

}  // namespace pivotlab
