#pragma once

#include <string>
#include "core/document/text.hpp"

namespace pivotlab {

/// As it would be read aloud: "1 over 2 x1 minus x2 is at most 3". A screen reader passes over most signs,
/// and does not speak MathML in an announcement.
std::string spoken(const Text& text);

}  // namespace pivotlab
