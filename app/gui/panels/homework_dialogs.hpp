#pragma once

#include "app/gui/draw/frame.hpp"

namespace pivotlab::gui {

/// The lecturer's dialogs: exercises from seeds, and the terms of an assignment.
class HomeworkDialogs {
 public:
  void draw_generate(Frame& frame);
  void draw_assign(Frame& frame);
  void draw_package(Frame& frame);

 private:
  /// With `has_problem`, what each question gives can be chosen.
  void draw_questions(Frame& frame, bool has_problem);
  void draw_terms(Frame& frame);
  void draw_recipe(Frame& frame);
  Series series(const Frame& frame) const;
  void draw_class(Frame& frame);
  void read_class_list();

  Recipe recipe_{3, 2, ExerciseKind::optimal, "1"};
  std::size_t points_ = 10;
  Assignment assignment_{true, false, false, false, hint_levels, false, false, {}, {Posed{}}};
  bool for_a_class_ = false;
  bool packages_recipe_ = false;
  std::string class_list_;
  std::shared_ptr<const std::string> taken_roster_;
  std::optional<std::size_t> seed_column_;
  std::vector<std::string> columns_;
  std::vector<Student> students_;
  std::string account_;  ///< Of what was understood, or of what was not.
};

void count_field(const Frame& frame, std::string_view name, std::size_t& value, std::size_t least,
                 std::size_t most);

/// The name, the course and the exercise, in one line.
void cover_fields(Frame& frame);

}  // namespace pivotlab::gui
