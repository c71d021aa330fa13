#pragma once

#include <memory>

#include "core/typeset/figure_layout.hpp"
#include "core/typeset/grid_layout.hpp"

namespace pivotlab {

/// A document laid out to a width, in ems of its body text.
class DocumentLayout {
 public:
  struct Line {
    Box box;
    Mark mark = Mark::none;
  };

  struct Element {
    std::variant<Line, std::shared_ptr<const GridLayout>, std::shared_ptr<const FigureLayout>> content;
    Rect area;
    float scale = 1;
  };

  /// Elements that stand side by side, and that a page break must not part.
  struct Band {
    std::vector<Element> elements;
    float top = 0;
    float bottom = 0;
    bool keep_with_next = false;
  };

  /// A grid that is too wide shrinks, down to `least_scale`; past that it makes the page wider.
  DocumentLayout(const Document& document, const TypeStyle& style, float width, float least_scale = 0.75F);

  Point size() const { return size_; }
  const std::vector<Band>& bands() const { return bands_; }
  float bottom_of_block(std::size_t k) const { return block_bottoms_.at(k); }
  /// `visible` is in ems.
  static void draw(const Element& element, Canvas& canvas, Point origin, float em, Rect visible);

 private:
  void add_text(const Text& text, Face face, float scale, Mark mark, bool keep_with_next);
  void add_figure(const Figure& figure);
  void add_display(const Display& display);
  std::vector<Element> elements_of(const std::variant<Text, Grid>& piece) const;
  void add_band(std::vector<Element> elements, bool keep_with_next);

  TypeStyle style_;
  float width_;
  float least_scale_;
  Point size_;
  std::vector<Band> bands_;
  std::vector<float> block_bottoms_;
};

}  // namespace pivotlab
