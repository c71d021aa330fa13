#pragma once

#include "core/formats/builder.hpp"

namespace pivotlab {

/// Reads decoded text, in the format given or else in the one that it looks like. Throws InputError.
/// Text that looks like a solver's file or a table, but breaks that format's rules, is tried as typed text;
/// a warning then says so.
Reading read_problem(std::string_view text, std::optional<Format> format = {});

}  // namespace pivotlab
