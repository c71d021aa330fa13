#pragma once

#include "core/writers/writer.hpp"

namespace pivotlab {

/// A whole document for pdflatex, with standard packages only.
std::unique_ptr<Writer> latex_writer(NumberStyle numbers);

}  // namespace pivotlab
