#pragma once

#include "app/gui/draw/views.hpp"
#include "app/gui/panels/homework_dialogs.hpp"

namespace pivotlab::gui {

class Dialogs {
 public:
  void draw(Frame& frame);

 private:
  void draw_export(Frame& frame);
  void draw_basis(Frame& frame);
  void draw_comparison(Frame& frame);
  void draw_cube(Frame& frame);

  HomeworkDialogs homework_;
  LogFormat format_ = LogFormat::html;
  LogOptions options_;
  std::string basis_;
  std::string current_basis_;
  PageView refusal_;
  PageView comparison_;
  PageView help_;
  int dimension_ = 4;
};

/// The keys, as F1 shows them.
Document help_document();

/// The formats in which a document can be exported, with their labels.
const std::vector<std::pair<LogFormat, std::string>>& document_formats();

/// A button at the right of the line that exports what `make` gives.
void export_button(Frame& frame, const std::function<Report()>& make);

}  // namespace pivotlab::gui
