#pragma once

#include "core/formats/diagnostic.hpp"
#include "core/worksheet/worksheet.hpp"

// The .pivot format: versioned JSON that holds decisions, never dictionaries. docs/worksheets.md describes
// it.

namespace pivotlab {

/// Version 2 is version 1 with a text that only the record of its problem keeps from being misread, or with a
/// recipe that has a level or a variant.
/// Version 3 has questions, branches or cuts.
inline constexpr int worksheet_version = 3;
inline constexpr std::size_t step_limit = 150'000;

/// Whether decoded text is meant to be a worksheet, whole or damaged.
bool looks_like_worksheet(std::string_view text);

/// Replays every step, trusting nothing. Throws InputError if the file is damaged or of a newer version.
Worksheet read_worksheet(std::string_view text);

/// Throws InputError rather than write a file that is past the limits for reading one.
std::string write_worksheet(const Worksheet& worksheet);

}  // namespace pivotlab
