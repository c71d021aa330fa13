#pragma once

#include "core/document/document.hpp"

namespace pivotlab {

/// Formulas and grids as lines of text in aligned columns.
void append_plain_display(std::string& text, const Display& display, NumberStyle numbers);

}  // namespace pivotlab
