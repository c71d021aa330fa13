#pragma once

#include "core/document/figure.hpp"

namespace pivotlab {

/// An svg element, which is also a file by itself.
std::string svg_picture(const Figure& figure, NumberStyle numbers);

std::string xml_escaped(std::string_view text);
/// "#0061b0".
std::string web_colour(Mark mark);

}  // namespace pivotlab
