#pragma once

#include <array>
#include <string_view>

// Files of the assets folder, embedded at build time. Empty if there is none of that name.

namespace pivotlab {

std::string_view example_file(std::string_view name);

/// In the order of Face.
inline constexpr std::array font_names = {"LiberationSerif-Regular.ttf", "LiberationSerif-Italic.ttf",
                                          "Inter-Regular.otf", "Inter-SemiBold.otf"};
std::string_view font_file(std::string_view name);

}  // namespace pivotlab
