#pragma once

#include "core/writers/writer.hpp"

namespace pivotlab {

/// The room that a page has for one array.
struct TexRoom {
  double ems = 0;
  std::size_t rows = 0;
};

struct TexArray {
  std::string source;  ///< For mathematics mode.
  double width = 0;    ///< In ems, estimated.
};

/// A grid as one array, or as several with repeated heads where it is wider or taller than the room.
/// It needs amsmath, and xcolor if `coloured`.
std::vector<TexArray> tex_arrays(const Grid& grid, NumberStyle numbers, TexRoom room, bool coloured);

}  // namespace pivotlab
