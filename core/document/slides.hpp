#pragma once

#include "core/document/fitting.hpp"

namespace pivotlab {

/// As much of a document as a room can read at once.
struct Slide {
  Text title;
  Document blocks;

  /// How many of the blocks are in view after each beat.
  std::vector<std::size_t> beats() const;
};

/// For one grid. It is a little wider than a line of text, since its width is overestimated.
inline constexpr PageRoom slide_room{46, 10, 1.1};
inline constexpr Point slide_figure_size{32, 15};

/// A heading gives its title to the slides up to the next one. No slide is empty, and a grid that would
/// have to shrink by more than a quarter is cut into parts. Each slide keeps `kept_free` ems of its height
/// for a sentence.
std::vector<Slide> slides_of(const Document& document, Text title, NumberStyle numbers, double kept_free = 0);

/// One state of a slide that is revealed in beats.
struct Overlay {
  Document blocks;
  Text sentence;
};

/// `grid`, with room kept for the entries that only `later` has, so that nothing moves when they come.
Grid with_room_for(Grid grid, const Grid& later);

}  // namespace pivotlab
