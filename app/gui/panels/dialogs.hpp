#pragma once

#include "app/gui/draw/views.hpp"
#include "app/gui/panels/class_dialog.hpp"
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
  void draw_address(Frame& frame);

  HomeworkDialogs homework_;
  ClassDialog class_;
  LogFormat format_ = LogFormat::html;
  LogOptions options_;
  std::string basis_;
  std::string current_basis_;
  std::string address_;
  bool address_is_wrong_ = false;
  bool wants_keyboard_ = false;
  DocumentView refusal_;
  DocumentView comparison_;
  DocumentView help_;
  std::size_t dimension_ = 4;
};

/// The keys, as F1 shows them.
Document help_document(bool is_narrow);

/// The formats in which a document can be exported.
const std::vector<LogFormat>& document_formats();
inline Sentence format_label(LogFormat format) {
  return s::format_labels.at(static_cast<std::size_t>(format));
}

/// Its name and its size, by which a lecturer knows it.
std::string screen_label(const Screens::Screen& screen);

}  // namespace pivotlab::gui
