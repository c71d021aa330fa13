#pragma once

#include "app/gui/draw/frame.hpp"
#include "core/document/curve_plot.hpp"
#include "core/typeset/document_layout.hpp"

// Typeset grids and pages on the screen, answering the mouse.

namespace pivotlab::gui {

struct GridHit {
  CellIndex index;
  Cell cell;
  bool clicked = false;
  std::size_t grid = 0;  ///< Which grid of a page, counting from 0.
};

struct GridView {
  std::string name;  ///< For its pane and its landmarks.
  float em = 0;
  bool is_live = true;            ///< Whether its cells answer the mouse and mark their partners.
  std::optional<Place> cursor{};  ///< Where the keyboard is.
  bool reveal = false;            ///< Whether to scroll to what is marked.

  /// From the top left of `area`. What does not fit scrolls, with the head rows and columns fixed.
  std::optional<GridHit> draw(Frame& frame, const GridLayout& layout, Rect area) const;
};

/// Draws a page at the cursor and moves the cursor past it.
std::optional<GridHit> draw_page(Frame& frame, const DocumentLayout& page, float em, const std::string& name);

/// A curve that can be dragged along, with a slider under its axis. Gives the value that the user has chosen.
std::optional<Rational> draw_plot(Frame& frame, const std::string& name, const CurvePlot& plot, Point size);

/// A document that is laid out again only when the state or the width changes.
class PageView {
 public:
  template <class Make>
  const DocumentLayout& layout(const Frame& frame, float em, float width, Make make_document) {
    const Document& document = document_.get(frame, make_document);
    return page_.get(
        frame, [&] { return DocumentLayout(document, frame.type_style(), width / em, least_scale); },
        width / em);
  }

  template <class Make>
  std::optional<GridHit> draw(Frame& frame, const std::string& name, float em, Make make_document) {
    const float width = ImGui::GetWindowWidth() - ImGui::GetCursorPosX() - ImGui::GetStyle().ScrollbarSize;
    const DocumentLayout& page = layout(frame, em, std::max(width, em), make_document);
    report(frame, name, document_.get(frame, make_document));
    return draw_page(frame, page, em, name);
  }

  float least_scale = 0.72F;

 private:
  static void report(const Frame& frame, const std::string& name, const Document& document);

  Cached<Document> document_;
  Cached<DocumentLayout> page_;
};

}  // namespace pivotlab::gui
