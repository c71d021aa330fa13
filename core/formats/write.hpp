#pragma once

#include "core/formats/builder.hpp"

namespace pivotlab {

struct Written {
  std::string text;
  std::vector<std::string> warnings;  ///< Of whatever the format could not hold as it was.
};

inline constexpr std::array writable_formats = {Format::text, Format::cplex, Format::mps, Format::csv};

/// `format` is one of `writable_formats`.
Written write_problem(const Problem& problem, Format format);

/// With its dot.
std::string extension_of(Format format);
std::optional<Format> problem_format_of(std::string_view file_name);

}  // namespace pivotlab
