#pragma once

#include <string_view>

// Files of the assets folder, embedded at build time. Empty if there is none of that name.

namespace pivotlab {

std::string_view example_file(std::string_view name);
std::string_view font_file(std::string_view name);

}  // namespace pivotlab
