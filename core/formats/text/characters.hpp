#pragma once

#include <optional>
#include <string>

namespace pivotlab {

/// The plain character that a typographic one stands for: "-" for a dash, "x" for a maths-italic x.
char32_t plain_character(char32_t c);
/// The character that a subscript one stands for.
std::optional<char32_t> subscript_value(char32_t c);
/// "1/2" for the single character that shows a half.
std::optional<std::string> vulgar_fraction(char32_t c);
/// The name with Latin letters for their Cyrillic and Greek look-alikes, where it is meant to be Latin.
std::string without_look_alikes(const std::string& name);
/// The character that a LaTeX command such as "alpha" or "leq" draws.
std::optional<char32_t> latex_character(const std::string& command);

}  // namespace pivotlab
