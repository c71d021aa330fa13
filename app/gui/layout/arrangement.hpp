#pragma once

#include <optional>

#include "core/document/figure.hpp"

// How a primal and its dual share their room.

namespace pivotlab::gui {

/// The room that one or two grids need, in ems.
struct GridNeeds {
  Point first;
  std::optional<Point> second;
  bool second_may_go = false;
};

struct StageRoom {
  /// At the usual zoom: the room that grids may take, and the height that they may take to stay readable.
  /// Their size comes from these alone, so zooming in, which leaves less room, cannot make it smaller.
  Point usual;
  float utmost_height = 0;
  Point actual;
  float unit = 1;  ///< Layout units for each unit of the design, without the zoom.
  float zoom = 1;
  float largest = 30;      ///< Of type, in units of the design.
  float least_shared = 0;  ///< A second grid that may go does not make the type smaller than this.
};

struct Arrangement {
  enum class Kind { single, beside, stacked };
  static constexpr float gap_beside = 0.5F;
  /// Below a dictionary there is room for the dual ratios.
  static constexpr float gap_below = 1.65F;

  Kind kind = Kind::single;
  Kind usual_kind = Kind::single;  ///< At the usual zoom.
  float em = 0;
  Point size;
};

/// `before` is the usual kind at the last step of the run, which is kept while it can be read.
Arrangement arrange(const GridNeeds& needs, const StageRoom& room, std::optional<Arrangement::Kind> before);

}  // namespace pivotlab::gui
