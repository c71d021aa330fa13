#include "core/typeset/document_layout.hpp"

#include <utility>

#include "core/support/algorithms.hpp"

namespace pivotlab {
namespace {

constexpr float block_gap = 0.5F;
constexpr float caption_scale = 0.78F;

DocumentLayout::Element line_element(Box box, float scale, Mark mark) {
  const Point size = Point{box.width, box.has_fraction ? 1.58F : 1.34F} * scale;
  return {DocumentLayout::Line{std::move(box), mark}, {{}, size}, scale};
}

Point extent(const std::vector<DocumentLayout::Element>& elements) {
  Point size;
  for (const auto& element : elements)
    size = {std::max(size.x, element.area.high.x), std::max(size.y, element.area.high.y)};
  return size;
}

void shift(std::vector<DocumentLayout::Element>& elements, Point by) {
  for (auto& element : elements) element.area = element.area.placed(by, 1);
}

}  // namespace

DocumentLayout::DocumentLayout(const Document& document, const TypeStyle& style, float width,
                               float least_scale)
    : style_(style), width_(width), least_scale_(least_scale) {
  for (const Block& block : document) {
    if (!bands_.empty()) size_.y += is<Heading>(block) ? 2 * block_gap : block_gap;
    match(
        block,
        [&](const Heading& h) {
          add_text(h.text, Face::bold, h.level == 0 ? 1.35F : h.level == 1 ? 0.95F : 0.85F, Mark::none, true);
        },
        [&](const Paragraph& p) { add_text(p.text, style_.prose, 1, p.mark, false); },
        [&](const Display& d) { add_display(d); }, [&](const Figure& f) { add_figure(f); });
    block_bottoms_.push_back(size_.y);
  }
}

void DocumentLayout::add_band(std::vector<Element> elements, bool keep_with_next) {
  const float top = size_.y;
  shift(elements, {0, top});
  size_ = {std::max(size_.x, extent(elements).x), std::max(top, extent(elements).y)};
  bands_.push_back({std::move(elements), top, size_.y, keep_with_next});
}

void DocumentLayout::add_text(const Text& text, Face face, float scale, Mark mark, bool keep_with_next) {
  TypeStyle style = style_;
  style.prose = face;
  for (Box& line : break_lines(text, style, width_ / scale))
    add_band({line_element(std::move(line), scale, mark)}, keep_with_next);
}

std::vector<DocumentLayout::Element> DocumentLayout::elements_of(
    const std::variant<Text, Grid>& piece) const {
  std::vector<Element> elements;
  const auto add_below = [&](Element element) {
    element.area = element.area.placed({0, extent(elements).y}, 1);
    elements.push_back(std::move(element));
  };
  if (const auto* text = std::get_if<Text>(&piece)) {
    for (Box& line : break_lines(*text, style_, width_))
      add_below(line_element(std::move(line), 1, Mark::none));
    return elements;
  }
  const Grid& grid = std::get<Grid>(piece);
  if (!grid.caption.empty()) {
    TypeStyle style = style_;
    style.prose = Face::bold;
    add_below(line_element(typeset(grid.caption, style), caption_scale, Mark::muted));
  }
  auto layout = std::make_shared<const GridLayout>(grid, style_);
  const float scale = std::clamp(width_ / layout->size().x, least_scale_, 1.0F);
  const Point size = layout->size() * scale;
  add_below({std::move(layout), {{}, size}, scale});
  return elements;
}

void DocumentLayout::add_figure(const Figure& figure) {
  const float scale = std::min(1.0F, width_ / figure.size.x);
  add_band({{std::make_shared<const FigureLayout>(figure, style_), {{}, figure.size * scale}, scale}}, false);
}

void DocumentLayout::add_display(const Display& display) {
  const bool captioned = is_captioned(display);
  std::vector<Element> band;
  std::vector<Element> formula;
  const auto join = [&](std::vector<Element>& line, std::vector<Element> next, float gap) {
    if (!line.empty() && extent(line).x + gap + extent(next).x > width_) {
      if (&line == &formula && !band.empty()) add_band(std::exchange(band, {}), false);
      add_band(std::exchange(line, {}), false);
      size_.y += block_gap;
    }
    const float taller_by = captioned || line.empty() ? 0 : extent(next).y - extent(line).y;
    shift(next, {line.empty() ? 0 : extent(line).x + gap, std::max(-taller_by / 2, 0.0F)});
    shift(line, {0, std::max(taller_by / 2, 0.0F)});
    append(line, std::move(next));
  };
  for (const auto& piece : display.pieces) {
    const bool parts_formulas = is<Text>(piece) && std::get<Text>(piece).empty();
    if (!parts_formulas) join(formula, elements_of(piece), 0.25F);
    if (parts_formulas || captioned || &piece == &display.pieces.back())
      join(band, std::exchange(formula, {}), 1.8F);
  }
  add_band(std::move(band), false);
}

void DocumentLayout::draw(const Element& element, Canvas& canvas, Point origin, float em, Rect visible) {
  const float size = em * element.scale;
  match(
      element.content,
      [&](const Line& line) {
        const Point baseline{element.area.low.x, element.area.centre().y + maths_axis * element.scale};
        line.box.draw(canvas, origin + baseline * em, size, line.mark);
      },
      [&](const std::shared_ptr<const FigureLayout>& figure) {
        figure->draw(canvas, origin + element.area.low * em, size);
      },
      [&](const std::shared_ptr<const GridLayout>& grid) {
        grid->draw(canvas, origin + element.area.low * em, size,
                   visible.placed(element.area.low * -1, 1).placed({}, 1 / element.scale));
      });
}

}  // namespace pivotlab
