#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/support/algorithms.hpp"

namespace pivotlab {

/// Specialised for each enumeration that users write: `words` spells its values, in their order.
template <class Enum>
struct Spelling;

template <class Enum>
std::string spell(Enum value) {
  return Spelling<Enum>::words.at(static_cast<std::size_t>(value));
}

template <class Enum>
std::optional<Enum> spelled(std::string_view word) {
  const auto at = position_of(Spelling<Enum>::words, word);
  return at ? std::optional(static_cast<Enum>(*at)) : std::nullopt;
}

template <class Enum>
std::vector<std::string> spellings() {
  return {Spelling<Enum>::words.begin(), Spelling<Enum>::words.end()};
}

template <class Enum>
std::vector<Enum> all_values() {
  std::vector<Enum> values;
  for (std::size_t i = 0; i < Spelling<Enum>::words.size(); ++i) values.push_back(static_cast<Enum>(i));
  return values;
}

}  // namespace pivotlab
