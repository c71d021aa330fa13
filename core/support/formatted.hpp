#pragma once

#include <fmt/core.h>

#include <string>

// fmt's engine takes seconds to compile, so it is compiled once, behind this function.

namespace pivotlab {

std::string formatted_list(fmt::string_view pattern, fmt::format_args arguments);

/// "140,000".
std::string with_thousands(std::size_t number);

/// As `fmt::format`.
template <class... Arguments>
std::string formatted(fmt::format_string<Arguments...> pattern, Arguments&&... arguments) {
  return formatted_list(pattern, fmt::make_format_args(arguments...));
}

}  // namespace pivotlab
