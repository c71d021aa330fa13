#pragma once

#include <memory>
#include <set>
#include <string>

#include "core/document/slides.hpp"

namespace pivotlab {

/// What a writer must know before the first part.
struct Front {
  std::string title;
  bool has_figures = false;
  bool is_fragment = false;  ///< To be put into a LaTeX document of the user's own.
  std::string
      given_text{};  ///< All that the user has written: the only place for characters that a font may lack.
};

/// Turns documents into a file, a part at a time, so that a long log need not be held whole.
class Writer {
 public:
  virtual ~Writer() = default;
  virtual std::string opening(const Front& /*front*/) { return ""; }
  virtual std::string part(const Document& document) = 0;
  /// A slide that is revealed in beats. A format without overlays has its last state.
  virtual std::string slide(const Text& title, const std::vector<Overlay>& overlays);
  virtual std::string closing() { return ""; }
  /// What the reader of the file would not expect. Ask after `closing`.
  virtual std::vector<std::string> warnings() const { return {}; }
};

/// "ễ (U+1EC5), ..." for a message about characters.
std::string listed_characters(const std::set<char32_t>& characters);

/// The last highlight that covers a cell.
Mark highlight_at(const Grid& grid, std::size_t row, std::size_t column);

struct Colour {
  int red = 0;
  int green = 0;
  int blue = 0;
};

/// The colour of a mark on white paper, from 0 to 255.
Colour printed_colour(Mark mark);

}  // namespace pivotlab
