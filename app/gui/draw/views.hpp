#pragma once

#include "app/gui/draw/frame.hpp"
#include "core/document/curve_plot.hpp"
#include "core/typeset/document_layout.hpp"

// Typeset grids and documents on the screen, answering the mouse.

namespace pivotlab::gui {

struct GridHit {
  CellIndex index;
  Cell cell;
  bool clicked = false;
};

/// The names of the elements of a mirror that a cell stands for.
inline std::string link_name(std::size_t link) { return "link " + std::to_string(link); }

struct GridView {
  std::string name;  ///< For its pane and its landmarks.
  float em = 0;
  bool is_live = true;            ///< Whether its cells answer the mouse and mark their partners.
  std::optional<Place> cursor{};  ///< Where the keyboard is.
  bool reveal = false;            ///< Whether to scroll to what is marked.
  bool chooses = false;           ///< Whether a click on it chooses a pivot.

  /// From the top left of `area`. What does not fit scrolls, with the head rows and columns fixed.
  std::optional<GridHit> draw(Frame& frame, const GridLayout& layout, Rect area) const;
};

/// With the grids that would have to shrink below `least_scale` cut into parts. `width` is in ems.
DocumentLayout fitted_layout(Document document, const TypeStyle& style, float width,
                             float least_scale = 0.75F);

/// Draws at the cursor, as far down as `bottom` in ems, and moves the cursor past all of it.
std::optional<GridHit> draw_document(Frame& frame, const DocumentLayout& page, float em,
                                     const std::string& name, float bottom = FLT_MAX);

/// A curve that can be dragged along, with a slider under its axis. Gives the value that the user has chosen.
std::optional<Rational> draw_plot(Frame& frame, const std::string& name, const CurvePlot& plot, Point size,
                                  float em);

/// A document that is laid out again only when the state or the width changes.
class DocumentView {
 public:
  /// The size that it takes, in layout units.
  Point lay_out(const Frame& frame, const Document& document, float em, float width);
  /// At the cursor, to the width of the pane unless another is given.
  std::optional<GridHit> draw(Frame& frame, const std::string& name, const Document& document, float em,
                              float width = 0);

 private:
  const DocumentLayout& layout(const Frame& frame, const Document& document, float ems);

  Cached<DocumentLayout> layout_;
  Cached<std::string> markup_;
};

}  // namespace pivotlab::gui
