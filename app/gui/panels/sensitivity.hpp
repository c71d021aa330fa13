#pragma once

#include "app/gui/draw/views.hpp"
#include "app/gui/draw/widgets.hpp"
#include "app/gui/panels/picture_view.hpp"

namespace pivotlab::gui {

/// The ranging tables; one number varied with a slider; and rows, variables and coefficients to add or
/// change.
class SensitivityPanel {
 public:
  void draw(Frame& frame);

 private:
  enum class View { ranges, vary, add };

  /// The problem at the slider's value, with the old basis.
  struct Preview {
    State moved;
    CurvePlot plot;
    GridLayout dictionary;
    Paragraph judgement;
  };

  void draw_ranges(Frame& frame);
  void draw_parameter(Frame& frame, const Direction& direction);
  void draw_variation(Frame& frame, const Direction& direction);
  void draw_additions(Frame& frame);
  /// Sets `plot_`, or else shows how far it has got and says false.
  bool find_curve(Frame& frame, const Direction& direction);
  /// Runs `attempt`, and keeps its InputError to show.
  template <class Attempt>
  void checked(Attempt attempt);

  View view_ = View::ranges;
  PictureView picture_;
  ViewBox box_;  ///< Fitted to the problem as stated, so that the view holds still as the slider moves.
  PageView report_;
  PageView judgement_;
  PageView derivation_;
  Cached<bool> has_other_optimum_;
  Cached<Preview> preview_;
  std::optional<std::tuple<std::shared_ptr<const StandardForm>, StepId, Direction, Notation>> plotted_;
  std::optional<CurveWalk> walk_;
  bool is_paused_ = false;
  std::optional<CurvePlot> plot_;
  NumberField value_;
  std::string rates_;
  std::string new_row_;
  std::array<std::string, 3> new_variable_;
  std::array<std::string, 3> new_coefficient_;
  std::string error_;
};

}  // namespace pivotlab::gui
