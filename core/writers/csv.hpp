#pragma once

#include "core/writers/writer.hpp"

namespace pivotlab {

/// For a spreadsheet: each sentence on a line, and each grid as rows of cells.
std::unique_ptr<Writer> csv_writer(NumberStyle numbers);

}  // namespace pivotlab
