#pragma once

#include "core/typeset/box.hpp"

namespace pivotlab {

/// A figure with its labels typeset.
class FigureLayout {
 public:
  FigureLayout(Figure figure, const TypeStyle& style);

  const Figure& figure() const { return figure_; }
  void draw(Canvas& canvas, Point origin, float em) const;

 private:
  Figure figure_;
  std::vector<Box> labels_;
};

}  // namespace pivotlab
