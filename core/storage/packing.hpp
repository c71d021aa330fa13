#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pivotlab {

/// JSON as short text that is safe in an address: z.DATA.SUM, deflated and in base64url, with its checksum.
std::string packed(std::string_view json);
/// That, or DATA.SUM without deflation. Whatever follows the checksum is passed over. Nothing if it is
/// damaged.
std::optional<std::string> unpacked(std::string_view text);

/// CRC-32, in eight hexadecimal digits.
std::string checksum(std::string_view bytes);

}  // namespace pivotlab
