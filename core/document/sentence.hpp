#pragma once

#include <string_view>

#include "core/document/text.hpp"

// A sentence is kept whole, with named slots such as {entering}, so that it can be translated.
// Between dollar signs it holds mathematics: $x_B = B^(-1) b >= 0$.

namespace pivotlab {

using Sentence = std::string_view;

/// The number of differently named slots.
constexpr std::size_t slot_count(Sentence sentence) {
  std::size_t slots = 0;
  for (auto at = sentence.find('{'); at != Sentence::npos; at = sentence.find('{', at + 1)) {
    if (sentence.find(sentence.substr(at, sentence.find('}', at) - at + 1)) == at) ++slots;
  }
  return slots;
}

/// `values` go to the slots in the order in which their names first appear.
Text fill(Sentence sentence, const std::vector<Text>& values);

template <const Sentence& Pattern, class... Values>
Text say(const Values&... values) {
  static_assert(slot_count(Pattern) == sizeof...(Values), "give one value for each slot");
  return fill(Pattern, {Text(values)...});
}

/// As `fill`, for a sentence with no mathematics that is shown as plain text.
std::string fill_plainly(Sentence sentence, const std::vector<std::string>& values);

inline std::string slot_text(std::string_view text) { return std::string(text); }
inline std::string slot_text(std::size_t number) { return std::to_string(number); }

template <const Sentence& Pattern, class... Values>
std::string tell(const Values&... values) {
  static_assert(slot_count(Pattern) == sizeof...(Values), "give one value for each slot");
  static_assert(Pattern.find('$') == Sentence::npos, "mathematics needs `say`");
  return fill_plainly(Pattern, {slot_text(values)...});
}

/// The mathematics of a sentence, without the dollar signs.
Text formula(std::string_view source);

}  // namespace pivotlab
