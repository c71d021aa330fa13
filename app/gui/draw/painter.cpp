#include "app/gui/draw/painter.hpp"

#include <cmath>

#include "app/gui/draw/imgui_versions.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::gui {

float Painter::snapped(float position) const {
  return std::round(position * frame_.pixel_ratio) / frame_.pixel_ratio;
}

void Painter::text(Point baseline, Face face, float size, std::string_view text, Mark mark) {
  if (frame_.landmarks != nullptr)
    frame_.expect_in_reach(text, {baseline - Point{0, 0.7F * size},
                                  baseline + Point{size * frame_.glyphs.advance(face, text), 0.1F * size}});
  const Rect visible = clip().grown(2 * size);
  if (baseline.y < visible.low.y || baseline.y > visible.high.y) return;
  const float ratio = frame_.pixel_ratio;
  const ImU32 colour = ImGui::GetColorU32(frame_.palette().of(mark));
  push_texture(list_, frame_.glyph_texture);
  for (std::size_t at = 0; at < text.size() && baseline.x < visible.high.x;) {
    const char32_t c = next_character(text, at);
    if (c != ' ' && baseline.x > visible.low.x) {
      const float pen = baseline.x * ratio;
      const int phase =
          std::min(static_cast<int>((pen - std::floor(pen)) * Glyphs::phases), Glyphs::phases - 1);
      const Glyphs::Glyph glyph = frame_.glyphs.glyph(face, c, size * ratio, phase);
      const Point corner = Point{std::floor(pen), std::round(baseline.y * ratio)} + glyph.offset;
      const Rect uv = glyph.atlas.placed({}, 1.0F / Glyphs::atlas_size);
      list_.PrimReserve(6, 4);
      list_.PrimRectUV(vec(corner * (1 / ratio)), vec((corner + glyph.atlas.size()) * (1 / ratio)),
                       vec(uv.low), vec(uv.high), colour);
    }
    baseline.x += size * frame_.glyphs.advance(face, c);
  }
  pop_texture(list_);
}

void Painter::fill(Rect area, ImU32 colour, float rounding) {
  const Point low{snapped(area.low.x), snapped(area.low.y)};
  const float pixel = 1 / frame_.pixel_ratio;
  const Point size{std::max(pixel, snapped(area.width())), std::max(pixel, snapped(area.height()))};
  list_.AddRectFilled(vec(low), vec(low + size), colour, rounding);
}

void Painter::rule(Rect area, Mark mark) { fill(area, frame_.palette().of(mark)); }

void Painter::shade(Rect area, Mark mark) {
  fill(area, with_opacity(frame_.palette().of(mark), frame_.palette().shade_opacity), 3 * frame_.scale);
}

void Painter::frame(Rect area, Mark mark, float thickness) {
  list_.AddRect({snapped(area.low.x), snapped(area.low.y)}, {snapped(area.high.x), snapped(area.high.y)},
                frame_.palette().of(mark), 3 * frame_.scale, 0, std::max(1.0F, thickness));
}

void Painter::stroke(const std::vector<Point>& points, Mark mark, float thickness) {
  for (const Point point : points) list_.PathLineTo(vec(point));
  list_.PathStroke(frame_.palette().of(mark), 0, std::max(1.0F, thickness));
}

// Dear ImGui smooths the edge of a polygon only if its corners run clockwise.
void Painter::fill(const std::vector<Point>& corners, Mark mark, float opacity) {
  float area = 0;
  for (const auto k : up_to(corners.size())) {
    const Point next = corners[(k + 1) % corners.size()];
    area += corners[k].x * next.y - next.x * corners[k].y;
  }
  for (const auto k : up_to(corners.size()))
    list_.PathLineTo(vec(corners[area > 0 ? k : corners.size() - 1 - k]));
  list_.PathFillConvex(with_opacity(frame_.palette().of(mark), opacity));
}

Box Painter::one_line(const Text& text, Face prose) const {
  TypeStyle style = frame_.type_style();
  style.prose = prose;
  style.stacks_fractions = false;
  return typeset(text, style);
}

float Painter::label(const Text& text, Point left_middle, float size, Mark mark, Face prose, float room) {
  constexpr float least_share = 0.85F;
  Box box = one_line(text, prose);
  size = std::clamp(room / std::max(box.width, 0.1F), least_share * size, size);
  for (auto letters = character_count(box.width * size > room + 1 ? plain_text(text) : "");
       letters > 4 && box.width * size > room;)
    box = one_line(words(abridged(plain_text(text), letters = letters * 9 / 10)), prose);
  box.draw(*this, left_middle + Point{0, maths_axis * size}, size, mark);
  return box.width * size;
}

}  // namespace pivotlab::gui
