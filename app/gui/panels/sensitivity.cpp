#include "app/gui/panels/sensitivity.hpp"

#include "app/gui/draw/widgets.hpp"
#include "core/teach/sensitivity_report.hpp"

namespace pivotlab::gui {

void SensitivityPanel::draw(Frame& frame) {
  const Pane pane("sensitivity", rest_of_pane(), {}, 0, Pane::Scroll::both);
  report_.draw(frame, "sensitivity", frame.prose_size(),
               [&] { return sensitivity_report(frame.work().state(), frame.work().names()); });
}

}  // namespace pivotlab::gui
