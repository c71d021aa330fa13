#pragma once

#include "core/worksheet/worksheet.hpp"

// A link carries a whole worksheet in its fragment, which a browser never sends to a server:
// PAGE#pivot=PACKED.

namespace pivotlab {

/// Whether the text is one link, whole or damaged.
bool looks_like_link(std::string_view text);
/// The worksheet's file, from a link. Throws InputError if the link is damaged.
std::string worksheet_in_link(std::string_view link);
/// `page` is the address of the browser build, or empty. The student's name is left out.
std::string link_to(Worksheet worksheet, std::string_view page);
/// As short as can be, for a QR code: the path to the present step, and this view of it.
std::string link_to_step(const Worksheet& worksheet, const View& view, std::string_view page);

}  // namespace pivotlab
