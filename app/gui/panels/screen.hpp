#pragma once

#include "app/gui/panels/dialogs.hpp"
#include "app/gui/panels/duality.hpp"
#include "app/gui/panels/geometry.hpp"
#include "app/gui/panels/history.hpp"
#include "app/gui/panels/matrix.hpp"
#include "app/gui/panels/practise.hpp"
#include "app/gui/panels/present.hpp"
#include "app/gui/panels/problem.hpp"
#include "app/gui/panels/sensitivity.hpp"
#include "app/gui/panels/steps.hpp"

namespace pivotlab::gui {

/// The whole window: it shares the room among the panels. It needs Dear ImGui, but no OpenGL.
class Screen {
 public:
  void draw(Frame& frame);
  void edit_problem() { problem_.take_keyboard(); }

 private:
  void draw_panels(Frame& frame);
  void draw_middle(Frame& frame);

  ProblemPanel problem_;
  StepsPanel steps_;
  PractisePanel practise_;
  PresentPanel present_;
  GeometryPanel geometry_;
  MatrixPanel matrix_;
  SensitivityPanel sensitivity_;
  DualityPanel duality_;
  HistoryPanel history_;
  Dialogs dialogs_;
};

}  // namespace pivotlab::gui
