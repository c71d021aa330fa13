#include "app/gui/draw/views.hpp"

#include "app/gui/draw/imgui_versions.hpp"
#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "core/document/fitting.hpp"
#include "core/writers/for_listeners.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::gui {
namespace {

Rect united(const std::optional<Rect>& a, Rect b) {
  if (!a) return b;
  return {{std::min(a->low.x, b.low.x), std::min(a->low.y, b.low.y)},
          {std::max(a->high.x, b.high.x), std::max(a->high.y, b.high.y)}};
}

/// The visible cells that stand for a place.
std::optional<Rect> area_of(const GridLayout& layout, const std::vector<CellIndex>& cells,
                            const Place& place) {
  std::optional<Rect> area;
  for (const CellIndex index : cells) {
    if (layout.cell(index).place != place) continue;
    const Rect next = layout.area(index);
    // In a tableau a row's name and its constant lie far apart: mark the number.
    area = area && next.low.x > area->high.x + 0.01F ? next : united(area, next);
  }
  return area;
}

/// A grid may be of another step than the open one, and have more variables.
std::string spelling_in(const Names& names, const std::optional<Variable>& variable) {
  return variable && variable->index < names.form().variable_count() ? names.spelling(*variable) : "";
}

void leave_landmarks(const Frame& frame, const std::string& name, const GridLayout& layout,
                     const std::vector<CellIndex>& cells, Point origin, float em) {
  const Names names = frame.work().names();
  const auto spelling = [&](const std::optional<Variable>& v) { return spelling_in(names, v); };
  for (const CellIndex index : cells) {
    const Cell& cell = layout.cell(index);
    const Rect area = layout.area(index).placed(origin, em);
    if (cell.click)
      frame.landmark(name + " " + spelling(cell.click->nonbasic) + ":" + spelling(cell.click->basic), area);
    if (cell.link && Painter(frame).clip().contains(area.centre()))
      frame.landmark(link_name(*cell.link), area);
    if (index.column == 0 && !cell.text.empty()) frame.landmark(name + " row " + plain_text(cell.text), area);
  }
}

/// A wide screen has no buttons for the variables to choose, so their elements lie over the names.
void place_elements(const Frame& frame, const GridView& view, const GridLayout& layout,
                    const std::vector<CellIndex>& cells, Point origin) {
  const Names names = frame.work().names();
  for (const CellIndex index : cells) {
    const Cell& cell = layout.cell(index);
    const Rect area = layout.area(index).placed(origin, view.em);
    if (cell.link) frame.mirror->place(link_name(*cell.link), area);
    if (!view.chooses || frame.is_narrow || !cell.click || (cell.click->basic && cell.click->nonbasic))
      continue;
    if (!cell.text.empty() && is<Letter>(cell.text.atoms().back()))
      frame.mirror->place(
          "choose " + spelling_in(names, cell.click->basic ? cell.click->basic : cell.click->nonbasic),
          area.grown(3 * frame.scale));
  }
}

/// Draws the part of a grid that lies in the current clip rectangle.
std::optional<GridHit> draw_part(Frame& frame, const GridView& view, const GridLayout& layout, Point origin,
                                 bool ghosts) {
  Painter painter(frame);
  const Rect visible = painter.clip().placed(origin * -1, 1).placed({}, 1 / view.em);
  if (visible.width() <= 0 || visible.height() <= 0) return std::nullopt;
  const Point mouse = point_of(ImGui::GetMousePos());
  const auto index =
      ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) && painter.clip().contains(mouse)
          ? layout.cell_at((mouse - origin) * (1 / view.em))
          : std::nullopt;
  layout.draw(painter, origin, view.em, visible, ghosts);
  if (index && layout.is_abridged(*index)) tooltip(plain_text(layout.cell(*index).text));
  if (!view.is_live) return std::nullopt;

  const std::vector<CellIndex> cells = layout.cells_in(visible);
  if (const auto area = frame.hovered ? area_of(layout, cells, *frame.hovered) : std::nullopt) {
    painter.shade(area->placed(origin, view.em), Mark::muted);
    painter.frame(area->placed(origin, view.em), Mark::muted, frame.scale);
  }
  if (const auto area = view.cursor ? area_of(layout, cells, *view.cursor) : std::nullopt) {
    painter.frame(area->placed(origin, view.em).grown(frame.scale),
                  view.cursor->basic ? Mark::leaving : Mark::entering, 2.5F * frame.scale);
    if (painter.clip().contains(area->placed(origin, view.em).centre()))
      frame.landmark("cursor", area->placed(origin, view.em));
  }
  if (frame.landmarks != nullptr) leave_landmarks(frame, view.name, layout, cells, origin, view.em);
  if (frame.mirror != nullptr) place_elements(frame, view, layout, cells, origin);
  if (!index) return std::nullopt;
  const Cell& cell = layout.cell(*index);
  frame.now_hovered = cell.click ? cell.click : cell.place;
  if (cell.ghost)
    layout.draw(painter, origin, view.em, area_of(layout, cells, cell.place.value()).value().grown(-0.05F),
                true);
  return GridHit{*index, cell, ImGui::IsMouseClicked(ImGuiMouseButton_Left)};
}

/// Scrolls as little as brings the marked row, the marked column or the keyboard's place into view.
void reveal_marks(const GridView& view, const GridLayout& layout) {
  const Point head = layout.head_size() * view.em;
  const Point window = point_of(ImGui::GetWindowSize()) - Point{1, 1} * ImGui::GetStyle().ScrollbarSize;
  const auto reveal = [&](Rect area, bool across, bool down) {
    area = area.placed({}, view.em);
    if (across)
      ImGui::SetScrollX(std::min(std::max(ImGui::GetScrollX(), area.high.x - window.x), area.low.x - head.x));
    if (down)
      ImGui::SetScrollY(std::min(std::max(ImGui::GetScrollY(), area.high.y - window.y), area.low.y - head.y));
  };
  for (const Highlight& block : layout.grid().highlights)
    reveal(layout.area(block), block.mark == Mark::entering, block.mark == Mark::leaving);
  if (!view.cursor) return;
  const bool is_row = view.cursor->basic.has_value();
  const Point whole = layout.size();
  const float line = layout.grid().head_rows > 0 ? layout.head_size().y - 0.1F : whole.y - 0.1F;
  const Rect strip = is_row ? Rect{{}, {0.1F, whole.y}} : Rect{{0, line}, {whole.x, line}};
  if (const auto area = area_of(layout, layout.cells_in(strip), *view.cursor)) reveal(*area, !is_row, is_row);
}

}  // namespace

std::optional<GridHit> GridView::draw(Frame& frame, const GridLayout& layout, Rect area) const {
  const Point size = layout.size() * em;
  const bool scrolls = size.x > area.width() + 1 || size.y > area.height() + 1;
  const Pane pane(name.c_str(), area, {}, 0, scrolls ? Pane::Scroll::both : Pane::Scroll::none);
  const Point corner = point_of(ImGui::GetWindowPos());
  if (!scrolls) {
    // The cell that is being typed stays above a phone's keyboard.
    if (const auto cell = reveal && cursor && frame.is_narrow
                              ? area_of(layout, layout.cells_in({{}, layout.size()}), *cursor)
                              : std::nullopt)
      scroll_into_view(cell->grown(0.5F).placed(corner, em));
    return draw_part(frame, *this, layout, corner, false);
  }

  ImGui::Dummy(vec(size));
  if (reveal) reveal_marks(*this, layout);
  const Point scrolled = corner - Point{ImGui::GetScrollX(), ImGui::GetScrollY()};
  const Point split = corner + layout.head_size() * em;
  std::optional<GridHit> hit;
  for (const bool head_row : {false, true}) {
    for (const bool head_column : {false, true}) {
      ImGui::PushClipRect({head_column ? corner.x : split.x, head_row ? corner.y : split.y + 1},
                          {head_column ? split.x : area.high.x, head_row ? split.y + 1 : area.high.y}, true);
      const Point origin{head_column ? corner.x : scrolled.x, head_row ? corner.y : scrolled.y};
      if (auto found = draw_part(frame, *this, layout, origin, true)) hit = std::move(found);
      ImGui::PopClipRect();
    }
  }
  // A line shows that columns have slid away behind the heads.
  if (scrolled.x < corner.x)
    Painter(frame).rule(
        {{split.x, corner.y}, {split.x + frame.scale, std::min(corner.y + size.y, area.high.y)}},
        Mark::muted);
  return hit;
}

DocumentLayout fitted_layout(Document document, const TypeStyle& style, float width, float least_scale) {
  constexpr std::size_t most_cells = 3000;
  DocumentLayout whole(document, style, width, least_scale);
  if (whole.size().x <= width + 0.01F) return whole;
  for (Block& block : document) {
    auto* shown = std::get_if<Display>(&block);
    const auto is_large = [&](const auto& piece) {
      return is<Grid>(piece) &&
             std::get<Grid>(piece).row_count * std::get<Grid>(piece).columns.size() > most_cells;
    };
    if (shown == nullptr || any_of(shown->pieces, is_large)) continue;
    // Widths are overestimated, so the cuts are tried from the fewest up.
    const Display uncut = *shown;
    for (const double room : {1.5, 1.3, 1.1, 0.9}) {
      if (DocumentLayout({block}, style, width, least_scale).size().x <= width + 0.01F) break;
      *shown = cut_to_fit(uncut, style.numbers, {width * room, most_cells});
    }
  }
  return {document, style, width, least_scale};
}

std::optional<GridHit> draw_document(Frame& frame, const DocumentLayout& page, float em,
                                     const std::string& name, float bottom) {
  const Point origin = cursor();
  ImGui::Dummy(vec(page.size() * em));
  if (!page.bands().empty()) frame.expect_in_reach(name, last_item());
  Painter painter(frame);
  const Rect visible = painter.clip().placed(origin * -1, 1).placed({}, 1 / em);
  std::optional<GridHit> hit;
  for (const DocumentLayout::Band& band : page.bands()) {
    for (const DocumentLayout::Element& element : band.elements) {
      const auto* grid = std::get_if<std::shared_ptr<const GridLayout>>(&element.content);
      if (band.bottom < visible.low.y || band.top > std::min(visible.high.y, bottom)) continue;
      if (grid == nullptr) {
        DocumentLayout::draw(element, painter, origin, em, visible);
      } else if (auto found = draw_part(frame, {name, em * element.scale}, **grid,
                                        origin + element.area.low * em, false)) {
        hit = std::move(found);
      }
    }
  }
  return hit;
}

std::optional<Rational> draw_plot(Frame& frame, const std::string& name, const CurvePlot& plot, Point size,
                                  float em) {
  const float slider_height = 24 * frame.scale;
  const Point origin = cursor();
  ImGui::InvisibleButton(name.c_str(), {std::max(size.x, 1.0F), std::max(size.y, 1.0F)});
  const bool is_dragged = ImGui::IsItemActive();
  mirror_drag_area(frame, "slider", last_item(), true);
  if (ImGui::IsItemHovered() || is_dragged) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
  const Point ems{std::max(size.x / em, 8.0F), std::max((size.y - slider_height) / em, 6.0F)};
  Painter painter(frame);
  FigureLayout(plot.figure(ems), frame.type_style()).draw(painter, origin + Point{0, slider_height}, em);

  const Rect axes = CurvePlot::axes_area(ems).placed(origin, em);
  const float y = origin.y + slider_height / 2;
  const auto x_of = [&](const Rational& t) {
    return axes.low.x + axes.width() * std::clamp(plot.share_of(t), 0.0F, 1.0F);
  };
  const auto bar = [&](float left, float right, float half) {
    return Rect{{left, y - half * frame.scale}, {right, y + half * frame.scale}};
  };
  painter.fill(bar(axes.low.x, axes.high.x, 2), frame.palette().line, 2 * frame.scale);
  for (const Rational& t : plot.curve.breakpoints())
    painter.rule(bar(x_of(t) - frame.scale, x_of(t) + frame.scale, 7), Mark::muted);
  ImGui::GetWindowDrawList()->AddCircleFilled({x_of(plot.marker.value_or(plot.base)), y}, 8 * frame.scale,
                                              frame.palette().leaving);
  frame.landmark(name, bar(axes.low.x, axes.high.x, 8));
  if (!is_dragged) return std::nullopt;
  const Rational chosen =
      plot.snapped((ImGui::GetMousePos().x - axes.low.x) / axes.width(), 6 * frame.scale / axes.width());
  return chosen == plot.marker ? std::nullopt : std::optional(chosen);
}

const DocumentLayout& DocumentView::layout(const Frame& frame, const Document& document, float ems) {
  return layout_.get(
      frame, [&] { return fitted_layout(document, frame.type_style(), std::max(ems, 4.0F)); }, ems);
}

Point DocumentView::lay_out(const Frame& frame, const Document& document, float em, float width) {
  return layout(frame, document, width / em).size() * em;
}

std::optional<GridHit> DocumentView::draw(Frame& frame, const std::string& name, const Document& document,
                                          float em, float width) {
  if (width == 0) width = ImGui::GetWindowWidth() - ImGui::GetCursorPosX() - ImGui::GetStyle().ScrollbarSize;
  if (frame.landmarks != nullptr) frame.report(name, plain_text(document));
  if (is_mirrored(frame))
    mirror_markup(frame, name, markup_.get(frame, [&] {
      return html_for_listeners(document, frame.type_style().numbers);
    }));
  return draw_document(frame, layout(frame, document, width / em), em, name);
}

}  // namespace pivotlab::gui
