#include "app/gui/layout/stage.hpp"

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"

namespace pivotlab::gui {
namespace {

bool stand_side_by_side(Point room, float unit) { return room.x >= 520 * unit && room.x > 0.8F * room.y; }

}  // namespace

float Stage::plan(const Frame& frame, const std::vector<Exhibit>& exhibits, const RunAhead& run,
                  const Room& room) {
  room_ = room;
  places_.resize(std::max(places_.size(), exhibits.size()));
  const auto count = static_cast<float>(exhibits.size());
  const auto share = [&](Point whole) {
    return stand_side_by_side(whole, frame.unit()) ? Point{whole.x / count, whole.y}
                                                   : Point{whole.x, whole.y / (room.scrolls ? 1 : count)};
  };
  float height = 0;
  for (const auto k : up_to(exhibits.size())) {
    Place& place = places_[k];
    StageRoom own = room.grids;
    own.usual = share(own.usual);
    own.utmost_height *= own.usual.y / std::max(room.grids.usual.y, 1.0F);
    own.actual = share(own.actual);
    // A table that goes with another exhibit stays modest.
    if (k > 0) own.largest /= 2;
    const auto* grids = std::get_if<Grids>(&exhibits[k]);
    place.height = std::min(grids != nullptr ? place.grids.plan(frame, *grids, run, own) : room.figure_height,
                            own.actual.y);
    if (is<Slider>(exhibits[k]))
      place.height = std::min(place.height, std::max(0.7F * own.actual.x, 220 * frame.scale));
    height = stand_side_by_side(room.grids.actual, frame.unit()) ? std::max(height, place.height)
                                                                 : height + place.height;
  }
  return height;
}

void Stage::draw(Frame& frame, const std::vector<Exhibit>& exhibits, Rect area) {
  const bool is_row = stand_side_by_side(room_.grids.actual, frame.unit());
  if (!exhibits.empty()) frame.landmark("stage", area);
  const float em = room_.figure_type;
  float planned = 0;
  for (const auto k : up_to(exhibits.size())) planned += places_[k].height;
  Point corner = area.low;
  for (const auto k : up_to(exhibits.size())) {
    Place& place = places_[k];
    const Point size = is_row ? Point{area.width() / static_cast<float>(exhibits.size()), area.height()}
                              : Point{area.width(), area.height() * place.height / std::max(planned, 1.0F)};
    const Rect own{corner, corner + size};
    corner = corner + (is_row ? Point{size.x, 0} : Point{0, size.y});
    match(
        exhibits[k], [&](const Grids& grids) { place.grids.draw(frame, grids, own); },
        [&](const RegionPicture& picture) {
          place.picture.draw(frame, picture, own, std::min(em, size.x / 20), !room_.scrolls);
        },
        [&](const Slider& slider) {
          const Point plot{std::min(size.x, 2.4F * size.y), std::min(size.y, size.x)};
          ImGui::SetCursorScreenPos(vec(own.centre() - plot * 0.5F));
          if (const auto value = draw_plot(frame, "slider", slider.plot, plot, std::min(em, size.x / 20)))
            frame.act(action::SetInput{slider.input, value->str()});
        },
        [&](const Chart& chart) {
          const Point plot =
              chart.fills_room ? size * 0.98F : Point{size.x * 0.9F, std::min(size.y, size.x * 0.8F)};
          ImGui::SetCursorScreenPos(vec(own.centre() - plot * 0.5F));
          if (chart.on_click &&
              ImGui::InvisibleButton("chart", {std::max(plot.x, 1.0F), std::max(plot.y, 1.0F)}))
            frame.act(chart.on_click(
                plot * (1 / em), (point_of(ImGui::GetMousePos()) - own.centre() + plot * 0.5F) * (1 / em)));
          frame.landmark("chart", own);
          Painter painter(frame);
          place.chart
              .get(
                  frame, [&] { return FigureLayout(chart.figure(plot * (1 / em)), frame.type_style()); },
                  size.x + size.y + em)
              .draw(painter, own.centre() - plot * 0.5F, em);
        });
  }
}

}  // namespace pivotlab::gui
