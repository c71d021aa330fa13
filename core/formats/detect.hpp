#pragma once

#include "core/formats/builder.hpp"

namespace pivotlab {

/// The format that a text looks like, from its headings, comments and punctuation.
Format detect_format(std::string_view text);

/// The lines of plain words, if any, that stand above the start of a solver's file.
Span leading_title(std::string_view text);

}  // namespace pivotlab
