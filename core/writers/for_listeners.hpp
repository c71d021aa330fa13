#pragma once

#include <string>
#include "core/document/document.hpp"

namespace pivotlab {

/// A document as a screen reader wants it, in HTML: a term in each cell of a table, and words for each
/// picture. A table that is too large to listen to is cut short, and says so.
std::string html_for_listeners(const Document& document, NumberStyle numbers);

}  // namespace pivotlab
