#pragma once

#include <string>

#include "core/typeset/canvas.hpp"

namespace pivotlab {

struct TypeStyle {
  const Metrics* metrics = nullptr;
  NumberStyle numbers;
  Face prose = Face::roman;
  bool stacks_fractions = true;
  bool abridges = true;  ///< Whether the middle of a very long number is left out.
};

/// Typeset text, measured in ems from the left end of its baseline.
struct Box {
  struct Run {
    std::string text;
    Face face;
    float size;
    Point at;
  };

  float width = 0;
  bool has_fraction = false;
  bool is_abridged = false;
  std::vector<Run> runs;
  std::vector<Rect> bars;

  void append(const Box& more, float gap = 0);
  void draw(Canvas& canvas, Point baseline, float em, Mark mark) const;
  /// The height of a line that holds it.
  float line_height() const { return has_fraction ? 1.94F : 1.36F; }
};

/// How far the baseline lies below the middle of a line, so that signs and fraction bars are centred.
inline constexpr float maths_axis = 0.3F;

Box typeset(const Text& text, const TypeStyle& style);
/// Breaks at spaces, and inside a formula only where it is wider than the line.
std::vector<Box> break_lines(const Text& text, const TypeStyle& style, float width);

}  // namespace pivotlab
