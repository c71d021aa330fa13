#define FMT_HEADER_ONLY
#include "core/support/formatted.hpp"

#include <fmt/format.h>

namespace pivotlab {

std::string formatted_list(fmt::string_view pattern, fmt::format_args arguments) {
  return fmt::vformat(pattern, arguments);
}

std::string with_thousands(std::size_t number) {
  std::string written = std::to_string(number);
  for (std::size_t at = written.size(); at > 3;) written.insert(at -= 3, ",");
  return written;
}

}  // namespace pivotlab
