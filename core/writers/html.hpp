#pragma once

#include "core/writers/writer.hpp"

namespace pivotlab {

/// One file with MathML and SVG, no script and no outside request, that also prints well.
std::unique_ptr<Writer> html_writer(NumberStyle numbers);

}  // namespace pivotlab
