#pragma once

#include <string>
#include "core/document/document.hpp"

namespace pivotlab {

/// The parts of a document as HTML with MathML, for a file and for a browser's page alike.
struct HtmlMarkup {
  NumberStyle numbers;

  /// A formula cannot break across lines, so a long one is given as several.
  std::string text(const Text& text) const;
  /// With heads for its rows and columns.
  std::string table(const Grid& grid) const;
  std::string display(const Display& display) const;
};

/// The name of its class in a style sheet.
std::string class_of(Mark mark);

}  // namespace pivotlab
