#pragma once

#include "core/writers/writer.hpp"

namespace pivotlab {

/// With mathematics between dollar signs, as KaTeX and MathJax read it.
std::unique_ptr<Writer> markdown_writer(NumberStyle numbers);

}  // namespace pivotlab
