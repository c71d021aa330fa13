#pragma once

#include "core/worksheet/worksheet.hpp"

// A link carries a whole worksheet in its fragment, which a browser never sends to a server:
// PAGE#pivot=DATA.SUM, with the worksheet in base64url and a checksum of it.

namespace pivotlab {

/// CRC-32, in eight hexadecimal digits.
std::string checksum(std::string_view bytes);

/// Whether the text is one link, whole or damaged.
bool looks_like_link(std::string_view text);
/// The worksheet's file, from a link. Throws InputError if the link is damaged.
std::string worksheet_in_link(std::string_view link);
/// `page` is the address of the browser build, or empty. The student's name is left out.
std::string link_to(Worksheet worksheet, std::string_view page);

}  // namespace pivotlab
