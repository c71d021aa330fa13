#pragma once

#include "app/gui/draw/views.hpp"

namespace pivotlab::gui {

/// The class in a table.
class ClassDialog {
 public:
  void draw(Frame& frame);

 private:
  std::shared_ptr<const Grading> shown_;
  std::string message_;
  Document document_;
  DocumentView view_;
};

}  // namespace pivotlab::gui
