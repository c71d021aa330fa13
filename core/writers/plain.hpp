#pragma once

#include "core/writers/writer.hpp"

namespace pivotlab {

/// As it would be typed: "1/2 x1 - x2 <= 3".
std::string plain_text(const Text& text, NumberStyle numbers = {});
std::string plain_text(const Document& document, NumberStyle numbers = {});

std::unique_ptr<Writer> plain_writer(NumberStyle numbers);

}  // namespace pivotlab
