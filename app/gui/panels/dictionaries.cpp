#include "app/gui/panels/dictionaries.hpp"

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "app/gui/panels/menus.hpp"
#include "core/teach/sentences/steps.hpp"

namespace pivotlab::gui {
namespace {

constexpr float least_size = 13;
constexpr float caption_height = 0.55F;  ///< In ems; it shares its line with the arrows.
constexpr float gap = 0.5F;

/// The room that a grid needs, with some kept for ratios so that choosing a variable moves nothing.
Point reserved(const GridLayout& layout) {
  const Grid& grid = layout.grid();
  float height = layout.size().y;
  const bool has_ratio_row = grid.cell(grid.row_count - 1, 0).mark == Mark::muted;
  if (has_ratio_row) height = layout.area(CellIndex{grid.row_count - 1, 0}).low.y;
  return {
      std::max(layout.size().x,
               layout.area(Highlight{0, 0, 0, grid.columns.size() - 1 - grid.aside_columns}).high.x + 3.9F) +
          0.1F,
      height + caption_height};
}

float size_to_fit(Point need, Point room) { return std::min(room.x / need.x, room.y / need.y); }

}  // namespace

Dictionaries::Fit Dictionaries::fit_both(Point primal, Point dual, Point room, float largest) const {
  const float beside =
      std::min(largest, size_to_fit({primal.x + gap + dual.x, std::max(primal.y, dual.y) + 1.6F}, room));
  const float stacked =
      std::min(largest, size_to_fit({std::max(primal.x, dual.x), primal.y + 3 * gap + dual.y}, room));
  // Side by side is preferred, and neither arrangement gives way for a small gain.
  const bool stacks = stacked > beside * (was_stacked_ ? 0.8F : 1.3F);
  return {stacks ? stacked : beside, stacks};
}

void Dictionaries::draw_copy_menu(Frame& frame, const Grid& grid) {
  if (!ImGui::BeginPopup("copy")) return;
  copy_items(frame, [&] { return grid; });
  ImGui::EndPopup();
}

void Dictionaries::draw_side(Frame& frame, Side side, const GridLayout& layout, Rect area, float em) const {
  const float caption = std::clamp(0.55F * em, 12 * frame.scale, 20 * frame.scale);
  Painter(frame).label(layout.grid().caption, area.low + Point{0.3F * em, 0.6F * caption}, caption,
                       Mark::muted, Face::bold);
  area.low.y += caption_height * em;

  GridView view{spell(side), em};
  view.reveal = revealed_ != frame.state.revision;
  if (const auto& variable = frame.desk().choice.cursor) {
    const bool is_basic = frame.work().state().dictionary.row_of(*variable).has_value();
    view.cursor = is_basic ? Place{variable, {}} : Place{{}, variable};
  }
  if (cursor_) view.cursor = side == Side::dual ? cursor_ : std::nullopt;
  const auto hit = view.draw(frame, layout, area);
  ImGui::PushID(&layout);
  if (hit && ImGui::IsMouseClicked(ImGuiMouseButton_Right)) ImGui::OpenPopup("copy");
  draw_copy_menu(frame, layout.grid());
  ImGui::PopID();
  if (!hit || !hit->cell.click || cursor_) return;
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  if (hit->clicked) frame.act(action::Choose{*hit->cell.click});
}

void Dictionaries::draw(Frame& frame, Rect area, const Emphasis& emphasis, Sides sides, float largest) {
  const auto make = [&] {
    const State state = frame.work().state();
    const Names names = frame.work().names();
    return std::pair(captioned(primal_grid(state, names, emphasis), say<sentence::primal>()),
                     captioned(dual_grid(state, names, emphasis), say<sentence::dual>()));
  };
  draw_pair(frame, area, make, sides, largest);
}

void Dictionaries::draw_pair(Frame& frame, Rect area, const std::function<std::pair<Grid, Grid>()>& make,
                             Sides sides, float largest, std::optional<Place> cursor) {
  cursor_ = cursor;
  const Layouts& layouts = layouts_.get(frame, [&] {
    auto [first, second] = make();
    return Layouts{{std::move(first), frame.type_style()}, {std::move(second), frame.type_style()}};
  });
  const Point primal = reserved(layouts.primal);
  const Point dual = reserved(layouts.dual);
  const float least = least_size * frame.scale;
  const Fit both = fit_both(primal, dual, area.size(), largest);
  shown_ = sides != Sides::automatic ? sides : both.em >= least ? Sides::both : Sides::primal;

  if (shown_ != Sides::both) {
    const Point need = (shown_ == Sides::primal ? primal : dual) + Point{0, 0.8F};
    const float em = std::clamp(size_to_fit(need, area.size()), least, std::max(least, largest));
    const Point spare = area.size() - need * em;
    area.low = area.low + Point{std::clamp(spare.x / 2 + em, 0.0F, std::max(spare.x, 0.0F)),
                                std::max(spare.y * 0.35F, 0.0F)};
    draw_side(frame, shown_ == Sides::primal ? Side::primal : Side::dual,
              shown_ == Sides::primal ? layouts.primal : layouts.dual, area, em);
  } else if (const float em = std::max(both.em, least); both.stacked) {
    const Point spare = area.size() - Point{std::max(primal.x, dual.x), primal.y + 3 * gap + dual.y} * em;
    area.low = area.low + Point{std::clamp(spare.x / 2 + em, 0.0F, std::max(spare.x, 0.0F)),
                                std::max(spare.y * 0.35F, 0.0F)};
    const float split =
        area.low.y + (primal.y + 3 * gap) * em + std::min(spare.y, 0.0F) * primal.y / (primal.y + dual.y);
    draw_side(frame, Side::primal, layouts.primal, {area.low, {area.high.x, split + 0.3F * em}}, em);
    draw_side(frame, Side::dual, layouts.dual, {{area.low.x, split}, area.high}, em);
  } else {
    const Point spare = area.size() - Point{primal.x + gap + dual.x, std::max(primal.y, dual.y) + 1.6F} * em;
    area.low = area.low + Point{std::max(spare.x * 0.4F, 0.0F), std::max(spare.y * 0.45F, 0.0F)};
    const float split =
        area.low.x + primal.x * em + spare.x * (spare.x > 0 ? 0.3F : primal.x / (primal.x + dual.x));
    draw_side(frame, Side::primal, layouts.primal, {area.low, {split, area.high.y}}, em);
    draw_side(frame, Side::dual, layouts.dual, {{split + gap * em, area.low.y}, area.high}, em);
  }
  was_stacked_ = both.stacked;
  revealed_ = frame.state.revision;
}

}  // namespace pivotlab::gui
