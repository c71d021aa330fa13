#pragma once

#include "core/document/figure.hpp"

namespace pivotlab {

/// A tikzpicture environment. It needs the packages tikz and amsmath.
std::string tikz_picture(const Figure& figure, NumberStyle numbers);

}  // namespace pivotlab
