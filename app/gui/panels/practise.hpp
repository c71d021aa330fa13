#pragma once

#include "app/gui/panels/dictionaries.hpp"
#include "core/homework/exercise.hpp"

namespace pivotlab::gui {

/// The current step with nothing given away, the question, and the means to answer it.
class PractisePanel {
 public:
  void draw(Frame& frame);

 private:
  struct Asked {
    Progress progress;
    Question question;
  };

  static void draw_head(Frame& frame);
  void draw_dictionaries(Frame& frame, Rect area, const Question& question);
  void draw_verdict_buttons(Frame& frame);
  void draw_answer_fields(Frame& frame, const Asked& asked);
  void draw_entry_field(Frame& frame, const Place& place);

  Cached<Asked> asked_;
  Dictionaries dictionaries_;
  PageView prompt_;
  std::array<std::string, 2> fields_;
  bool declares_optimum_ = false;
  std::optional<std::tuple<StepId, std::size_t, std::size_t>>
      question_;  ///< What the fields were last cleared for.
  bool wants_keyboard_ = false;
};

}  // namespace pivotlab::gui
