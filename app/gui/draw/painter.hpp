#pragma once

#include "app/gui/draw/frame.hpp"

namespace pivotlab::gui {

/// A Canvas on the current Dear ImGui window.
class Painter final : public Canvas {
 public:
  explicit Painter(const Frame& frame) : frame_(frame), list_(*ImGui::GetWindowDrawList()) {}

  void text(Point baseline, Face face, float size, std::string_view text, Mark mark) override;
  void rule(Rect area, Mark mark) override;
  void shade(Rect area, Mark mark) override;
  void frame(Rect area, Mark mark, float thickness) override;
  void stroke(const std::vector<Point>& points, Mark mark, float thickness) override;
  void fill(const std::vector<Point>& corners, Mark mark, float opacity) override;

  void fill(Rect area, ImU32 colour, float rounding = 0);
  /// One line, centred on `left_middle` in height. Gives its width. Where `room` is short it shrinks a
  /// little, and then is abridged.
  float label(const Text& text, Point left_middle, float size, Mark mark, Face prose = Face::sans,
              float room = FLT_MAX);
  Box one_line(const Text& text, Face prose = Face::sans) const;
  Rect clip() const { return {point_of(list_.GetClipRectMin()), point_of(list_.GetClipRectMax())}; }

 private:
  float snapped(float position) const;

  const Frame& frame_;
  ImDrawList& list_;
};

}  // namespace pivotlab::gui
