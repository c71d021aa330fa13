#pragma once

#include "app/gui/draw/views.hpp"
#include "app/gui/draw/widgets.hpp"
#include "core/analysis/lagrangian.hpp"

namespace pivotlab::gui {

/// The dual problem, the complementary pairs, the check of a guess, and Lagrangian relaxation.
class DualityPanel {
 public:
  void draw(Frame& frame);

 private:
  enum class View { dual, pairs, guess, relaxation };

  Document document(const Frame& frame) const;
  Document guess(const Names& names) const;
  void draw_guess_fields(Frame& frame, const Problem& problem);
  void draw_multipliers(Frame& frame, const Problem& problem);
  void draw_bound_plot(Frame& frame);

  View view_ = View::dual;
  PageView page_;
  std::string x_;
  std::string y_;
  std::shared_ptr<const StandardForm> form_;  ///< The problem that the multipliers belong to.
  Multipliers multipliers_;
  std::optional<std::size_t> along_;
  NumberField field_;
  Cached<std::optional<CurvePlot>> plot_;
};

}  // namespace pivotlab::gui
