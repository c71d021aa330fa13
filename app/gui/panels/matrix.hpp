#pragma once

#include "app/gui/panels/dictionaries.hpp"

namespace pivotlab::gui {

/// The current step in matrix form, below its dictionary. Entries light their partners on hover.
class MatrixPanel {
 public:
  void draw(Frame& frame);

 private:
  MatrixView view_ = MatrixView::basis;
  Dictionaries dictionary_;
  PageView page_;
  Cached<std::optional<Move>> next_;
};

const std::vector<std::string>& matrix_view_labels();

}  // namespace pivotlab::gui
