#pragma once

#include "core/formats/diagnostic.hpp"

namespace pivotlab {

struct Decoded {
  std::string text;  ///< UTF-8, with "\n" line ends and no byte-order mark.
  std::vector<Diagnostic> notes;
};

/// Reads UTF-8, UTF-16, UTF-32 and Windows-1252. Throws InputError on a binary or oversized file.
Decoded decode(std::string_view bytes);

}  // namespace pivotlab
