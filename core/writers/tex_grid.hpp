#pragma once

#include "core/writers/writer.hpp"

namespace pivotlab {

/// A grid from `cut_to_fit` as an array, for mathematics mode. It needs amsmath; with `for_latex` it also
/// uses xcolor and finer spacing, which Markdown's mathematics lacks.
std::string tex_array(const Grid& grid, NumberStyle numbers, bool for_latex);

/// The lines of a display, for mathematics mode, none wider than the room unless it must be.
std::vector<std::string> tex_lines(const Display& display, NumberStyle numbers, PageRoom room,
                                   bool for_latex);

}  // namespace pivotlab
