#include "core/writers/spoken.hpp"

#include <array>
#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

struct SpokenSign {
  std::string_view sign;
  std::string_view word;
};

constexpr std::array<SpokenSign, 14> spoken_signs = {{{"=", "equals"},
                                                      {"+", "plus"},
                                                      {"−", "minus"},
                                                      {"·", "times"},
                                                      {"/", "over"},
                                                      {"≤", "at most"},
                                                      {"≥", "at least"},
                                                      {"<", "less than"},
                                                      {">", "greater than"},
                                                      {"≪", "far less than"},
                                                      {"∞", "infinity"},
                                                      {"→", "gives"},
                                                      {"←", "leaves"},
                                                      {"↓", "enters"}}};
constexpr std::array<SpokenSign, 4> spoken_superscripts = {
    {{"T", "transposed"}, {"−1", "inverse"}, {"'", "prime"}, {"*", "star"}}};

template <class Table>
std::string word_for(const std::string& sign, const Table& table) {
  const auto at = position_if(table, [&](const SpokenSign& entry) { return entry.sign == sign; });
  return at ? " " + std::string(table.at(*at).word) + " " : sign;
}

std::string spoken_atom(const Atom& atom) {
  return match(
      atom, [](const Words& prose) { return prose.text; },
      [](const Rational& number) {
        return (number.sign() < 0 ? " minus " : " ") + number.numerator().abs().str() +
               (number.is_integer() ? " " : " over " + number.denominator().str() + " ");
      },
      [](const Letter& letter) {
        const bool is_numbered = letter.subscript.empty() || is_digit(characters(letter.subscript).front());
        return " " + letter.base + (is_numbered ? "" : " ") + letter.subscript + " " +
               word_for(letter.superscript, spoken_superscripts) + " ";
      },
      [](const Operator& o) { return word_for(o.sign, spoken_signs); });
}

}  // namespace

std::string spoken(const Text& text) {
  std::string line;
  for (const char c : joined(mapped(text.atoms(), spoken_atom), "")) {
    const bool closes = std::string_view(" ,.;:?)").find(c) != std::string_view::npos;
    if (closes && line.ends_with(' ')) line.pop_back();
    if (c != ' ' || !line.ends_with('(')) line += c;
  }
  return std::string(trimmed(line));
}

}  // namespace pivotlab
