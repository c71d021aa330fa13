#pragma once

#include "app/gui/draw/widgets.hpp"

namespace pivotlab::gui {

/// The problem as a table of fields. An edit rewrites the problem's text.
class CoefficientGrid {
 public:
  void draw(Frame& frame, float most_height);
  /// In units of the design.
  static float width(const Frame& frame);

 private:
  /// The new number, once the user has left the field.
  std::optional<Rational> number_field(const Frame& frame, const std::string& id, const Rational& value);
  void draw_objective(Frame& frame);
  void draw_row(Frame& frame, std::size_t row);
  static void draw_signs(Frame& frame);
  static void draw_size_buttons(Frame& frame);

  NumberField field_;
};

}  // namespace pivotlab::gui
