#include "app/gui/panels/matrix.hpp"

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "app/gui/panels/dialogs.hpp"

namespace pivotlab::gui {

const std::vector<std::string>& matrix_view_labels() {
  static const std::vector<std::string> labels = {"Basis", "Nine steps", "Min form", "LU factors"};
  return labels;
}

void MatrixPanel::draw(Frame& frame) {
  const Worksheet& work = frame.work();
  const std::optional<Move>& next = next_.get(frame, [&] {
    const auto witness = work.state().witness;
    return witness ? Conclude{*witness} : frame.desk().planned_move();
  });
  const auto document = [&] {
    if (frame.desk().run) return Document();
    RevisedTrail trail(work.history, work.settings.strategy.refactorise_every);
    return matrix_form(view_, trail, work.current, work.state(), next, work.names());
  };
  const MatrixView shown = view_;
  const auto picked = segments(frame, matrix_view_labels(), static_cast<std::size_t>(view_));
  if (shown == MatrixView::factors) {
    same_line_or_wrap(button_width("Refactorise"));
    if (button(frame, "Refactorise", "Factor this basis afresh")) frame.act(action::Take{Refactorise{}});
  }
  export_button(frame, [&] { return Report{document(), {}}; });

  Rect area = rest_of_pane();
  const float split = area.low.y + area.height() * 0.3F;
  const Emphasis emphasis =
      next && shown != MatrixView::basis ? Emphasis::of_move(work.state(), *next) : Emphasis();
  dictionary_.draw(frame, {area.low, {area.high.x, split}}, emphasis, Sides::automatic, 20 * frame.scale);
  Painter(frame).fill({{area.low.x, split}, {area.high.x, split}}, frame.palette().line);
  area.low.y = split + 6 * frame.scale;
  const Pane pane(matrix_view_labels()[static_cast<std::size_t>(shown)].c_str(), area, {}, 0,
                  Pane::Scroll::both);
  page_.draw(frame, "matrix", 17 * frame.scale, document);
  if (!picked) return;
  view_ = static_cast<MatrixView>(*picked);
  frame.lay_out_again();
}

}  // namespace pivotlab::gui
