#pragma once

#include <imgui.h>

#include "app/gui/state/app_state.hpp"

namespace pivotlab::gui {

/// Entering is blue, leaving orange and trouble magenta: they stay apart for colour-blind viewers.
struct Palette {
  ImU32 paper;
  ImU32 panel;
  ImU32 control;
  ImU32 line;
  ImU32 edge;  ///< Of a field.
  ImU32 ink;
  ImU32 muted;
  ImU32 entering;
  ImU32 leaving;
  ImU32 trouble;
  ImU32 good;
  float shade_opacity;

  ImU32 of(Mark mark) const;
};

const Palette& palette_of(Theme theme);
ImU32 with_opacity(ImU32 colour, float opacity);
ImU32 mixed(ImU32 base, ImU32 tint, float share);
/// Gives Dear ImGui's widgets the palette's colours, at this scale.
void style_widgets(const Palette& palette, float scale);

}  // namespace pivotlab::gui
