#include "app/gui/layout/grids_view.hpp"

#include <utility>

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "core/writers/latex.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::gui {
namespace {

/// In ems. The caption of a dictionary shares its line with the arrows.
float caption_height(const Grid& grid) { return grid.arrow_row ? 0.55F : grid.caption.empty() ? 0 : 1.1F; }

/// The room that a grid needs, with some kept for ratios so that choosing a variable moves nothing.
Point reserved(const GridLayout& layout) {
  const Grid& grid = layout.grid();
  if (!grid.arrow_row) return layout.size() + Point{0.1F, caption_height(grid)};
  const bool has_ratio_row = grid.cell(grid.row_count - 1, 0).mark == Mark::muted;
  const float height = has_ratio_row ? layout.area(CellIndex{grid.row_count - 1, 0}).low.y : layout.size().y;
  const float body = layout.area(Highlight{0, 0, 0, grid.columns.size() - 1 - grid.aside_columns}).high.x;
  return {std::max(layout.size().x, body + 3.9F) + 0.1F, height + caption_height(grid)};
}

Point enclosing(Point a, Point b) { return {std::max(a.x, b.x), std::max(a.y, b.y)}; }

}  // namespace

void GridsView::follow_run(const Frame& frame, const RunAhead& run) {
  if (run && run == run_) return;
  run_ = run;
  needs_of_side_ = {};
  has_tall_rows_ = false;
  arranged_for_.reset();
  if (!run) return;
  has_tall_rows_ = any_of(
      *run, [&](const Glimpse& step) { return GridLayout(step.primal, frame.type_style()).has_fractions(); });
  for (const Glimpse& step : *run) {
    needs_of_side_[0] = enclosing(needs_of_side_[0], reserved(lay_out(frame, step.primal)));
    needs_of_side_[1] = enclosing(needs_of_side_[1], reserved(lay_out(frame, step.dual)));
  }
}

GridLayout GridsView::lay_out(const Frame& frame, Grid grid) const {
  grid.has_tall_rows = has_tall_rows_ && grid.arrow_row;
  return {std::move(grid), frame.type_style()};
}

float GridsView::plan(const Frame& frame, const Grids& grids, const RunAhead& run, const StageRoom& room) {
  follow_run(frame, run);
  const auto need_of = [&](std::size_t k) {
    const Grids::Shown& shown = grids.shown[k];
    const Point need = reserved(layouts_.at(k).get(frame, [&] { return lay_out(frame, shown.grid); }));
    if (!shown.side) return need;
    Point& most = needs_of_side_.at(static_cast<std::size_t>(*shown.side));
    return most = enclosing(most, need);
  };
  const auto key = std::tuple(room.usual, grids.shown.size(), grids.second_may_go);
  const auto before = arranged_for_ == key ? std::optional(arrangement_.usual_kind) : std::nullopt;
  // A dual that has been left out stays so, and need not be measured.
  const bool has_second = grids.shown.size() > 1 && before != Arrangement::Kind::single;
  needs_ = {need_of(0), has_second ? std::optional(need_of(1)) : std::nullopt, grids.second_may_go};
  arrangement_ = arrange(needs_, room, before);
  arranged_for_ = key;
  return arrangement_.size.y;
}

void GridsView::draw_one(Frame& frame, const Grids& grids, std::size_t k, Rect area) {
  const float em = arrangement_.em;
  const GridLayout& layout = layouts_.at(k).last();
  const float caption = std::clamp(0.55F * em, 12 * frame.scale, 20 * frame.scale);
  Painter(frame).label(layout.grid().caption, area.low + Point{0.3F * em, 0.6F * caption}, caption,
                       Mark::muted, Face::bold);
  area.low.y += caption_height(layout.grid()) * em;
  const Grids::Shown& shown = grids.shown[k];
  const auto hit =
      GridView{shown.name, em, shown.side.has_value(), shown.cursor, frames_to_reveal_ > 0, grids.chooses}
          .draw(frame, layout, area);
  ImGui::PushID(shown.name.c_str());
  if (hit && ImGui::IsMouseClicked(ImGuiMouseButton_Right)) ImGui::OpenPopup("copy");
  if (ImGui::BeginPopup("copy")) {
    copy_items(frame, [&] { return layout.grid(); });
    ImGui::EndPopup();
  }
  ImGui::PopID();
  if (!hit || !hit->cell.click || !grids.chooses) return;
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  if (hit->clicked) frame.act(action::Choose{*hit->cell.click});
}

void GridsView::draw(Frame& frame, const Grids& grids, Rect area) {
  // A pane learns its size a frame late, so it is scrolled in two frames running.
  frames_to_reveal_ = std::exchange(revision_, frame.state.revision) != frame.state.revision
                          ? 2
                          : std::max(frames_to_reveal_ - 1, 0);
  const float em = arrangement_.em;
  const Point first = needs_.first;
  const Point second = needs_.second.value_or(Point());
  const Point spare = area.size() - arrangement_.size;
  const bool is_beside = arrangement_.kind == Arrangement::Kind::beside;
  const float indent = is_beside
                           ? spare.x * 0.4F
                           : std::min(spare.x / 2 + (layouts_[0].last().grid().arrow_row ? em : 0), spare.x);
  area.low = area.low + Point{std::max(indent, 0.0F), std::max(spare.y * 0.45F, 0.0F)};
  if (frame.landmarks != nullptr && grids.shown[0].side) {
    frame.report("arrangement",
                 std::array{"single", "beside", "stacked"}.at(static_cast<std::size_t>(arrangement_.kind)));
    frame.report("type size", std::to_string(em));
    frame.landmark("grids", {area.low, area.low + arrangement_.size});
  }
  if (arrangement_.kind == Arrangement::Kind::single) return draw_one(frame, grids, 0, area);
  if (is_beside) {
    const float split =
        area.low.x + first.x * em + spare.x * (spare.x > 0 ? 0.3F : first.x / (first.x + second.x));
    draw_one(frame, grids, 0, {area.low, {split, area.high.y}});
    draw_one(frame, grids, 1, {{split + Arrangement::gap_beside * em, area.low.y}, area.high});
    return;
  }
  const float split = area.low.y + (first.y + Arrangement::gap_below) * em +
                      std::min(spare.y, 0.0F) * first.y / (first.y + second.y);
  draw_one(frame, grids, 0, {area.low, {area.high.x, split + 0.3F * em}});
  draw_one(frame, grids, 1, {{area.low.x, split}, area.high});
}

void copy_items(Frame& frame, const std::function<Grid()>& make) {
  const Notation& notation = frame.work().settings.notation;
  if (menu_item(frame, notation.shows_tableau() ? s::copy_tableau_as_latex : s::copy_dictionary_as_latex))
    frame.ask(request::Copy{latex_snippet(make(), notation.numbers)});
  if (menu_item(frame, notation.shows_tableau() ? s::copy_tableau_as_text : s::copy_dictionary_as_text))
    frame.ask(request::Copy{plain_text({display(captioned(make(), {}))}, notation.numbers)});
}

}  // namespace pivotlab::gui
