#pragma once

#include "app/gui/draw/frame.hpp"
#include "core/pages/page.hpp"

namespace pivotlab::gui {

/// The name of a control's element. A main button keeps it when its label changes, and with it the focus.
std::string element_name(const Page& page, const Control& control);

/// Any page, or one beat of it, as elements in the order of reading.
class PageMirror {
 public:
  void add(Frame& frame, const Page& page);
  void add(Frame& frame, const Beat& beat, const Text& sentence);

 private:
  Cached<std::array<std::string, 4>> markup_;  ///< Of the exhibits, the document, the aside and the prompt.
};

/// While it lasts, what is drawn adds no elements of its own.
class MutedMirror {
 public:
  explicit MutedMirror(const Frame& frame) : mirror_(frame.mirror) { mute(true); }
  MutedMirror(const MutedMirror&) = delete;
  MutedMirror& operator=(const MutedMirror&) = delete;
  ~MutedMirror() { mute(false); }

 private:
  void mute(bool is_muted) {
    if (mirror_ != nullptr) mirror_->is_muted = is_muted;
  }

  Mirror* mirror_;
};

}  // namespace pivotlab::gui
