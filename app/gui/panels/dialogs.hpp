#pragma once

#include "app/gui/draw/views.hpp"

namespace pivotlab::gui {

class Dialogs {
 public:
  void draw(Frame& frame);

 private:
  void draw_export(Frame& frame);
  void draw_basis(Frame& frame);

  LogFormat format_ = LogFormat::text;
  LogOptions options_;
  std::string basis_;
  PageView refusal_;
  PageView help_;
};

/// The keys, as F1 shows them.
Document help_document();

}  // namespace pivotlab::gui
