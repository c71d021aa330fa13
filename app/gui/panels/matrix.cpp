#include "app/gui/panels/matrix.hpp"

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "app/gui/panels/dialogs.hpp"

namespace pivotlab::gui {
namespace {

/// The pivot that the user is choosing; failing that, the one that was taken from here, or the rule's.
std::optional<Move> move_to_show(const Desk& desk) {
  const Worksheet& work = desk.work;
  const State state = work.state();
  const Strategy strategy = strategy_at(work.history[work.current], work.settings.strategy);
  if (state.witness) return Conclude{*state.witness};
  if (const auto pivot =
          desk.choice.chosen ? complete_pivot(state, *desk.choice.chosen, strategy) : std::nullopt)
    return *pivot;
  const auto taken = desk.next_step();
  return taken ? work.history[*taken].move : next_move(state, strategy);
}

}  // namespace

const std::vector<std::string>& matrix_view_labels() {
  static const std::vector<std::string> labels = {"Basis", "Nine steps", "Min form", "LU factors"};
  return labels;
}

void MatrixPanel::draw(Frame& frame) {
  const Worksheet& work = frame.work();
  const std::optional<Move>& next = next_.get(frame, [&] { return move_to_show(frame.desk()); });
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
