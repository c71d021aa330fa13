#include "app/gui/layout/arrangement.hpp"

#include <algorithm>

namespace pivotlab::gui {
namespace {

using Kind = Arrangement::Kind;

constexpr float least_type = 13;
constexpr float readable_type = 15.5F;
constexpr float prose_type = 18;

Point extent(const GridNeeds& needs, Kind kind) {
  const Point first = needs.first;
  const Point second = needs.second.value_or(Point());
  if (kind == Kind::stacked)
    return {std::max(first.x, second.x), first.y + Arrangement::gap_below + second.y};
  const Point side_by_side{first.x + Arrangement::gap_beside + second.x, std::max(first.y, second.y)};
  return (kind == Kind::single ? first : side_by_side) + Point{0, Arrangement::gap_below};
}

float usual_fit(const GridNeeds& needs, Kind kind, const StageRoom& room) {
  const Point need = extent(needs, kind);
  const float by_height =
      std::max(room.usual.y / need.y, std::min(readable_type * room.unit, room.utmost_height / need.y));
  return std::min(room.usual.x / need.x, by_height);
}

Kind usual_kind(const GridNeeds& needs, const StageRoom& room, std::optional<Kind> before) {
  if (!needs.second) return Kind::single;
  const auto fit = [&](Kind kind) {
    return std::min(usual_fit(needs, kind, room), room.largest * room.unit);
  };
  const float least = least_type * room.unit;
  if (before && fit(*before) >= least) return *before;
  // Side by side is preferred, and does not give way for a small gain.
  const Kind both = fit(Kind::stacked) > fit(Kind::beside) * (fit(Kind::beside) < least ? 1 : 1.3F)
                        ? Kind::stacked
                        : Kind::beside;
  return needs.second_may_go && fit(both) < std::max(least, std::min(room.least_shared * room.unit,
                                                                     0.9F * fit(Kind::single)))
             ? Kind::single
             : both;
}

}  // namespace

Arrangement arrange(const GridNeeds& needs, const StageRoom& room, std::optional<Kind> before) {
  const Kind usual = usual_kind(needs, room, before);
  const float fit = usual_fit(needs, usual, room);
  // Each of the three rises with the zoom. The second keeps the type as large as the prose, if it was.
  const float scale = room.unit * room.zoom;
  const float em = std::max({std::min(fit, room.largest * scale),
                             std::min({fit, prose_type * room.unit, room.largest * room.unit}) * room.zoom,
                             least_type * scale});
  const auto fits = [&](Kind kind) {
    const Point size = extent(needs, kind) * em;
    return size.x <= room.actual.x + em && size.y <= room.actual.y + 2 * em;
  };
  Kind kind = usual;
  if (kind != Kind::single && !fits(kind) && room.zoom > 1) {
    const Kind other = kind == Kind::beside ? Kind::stacked : Kind::beside;
    kind = fits(other) ? other : needs.second_may_go ? Kind::single : kind;
  }
  return {kind, usual, em, extent(needs, kind) * em};
}

}  // namespace pivotlab::gui
