#pragma once

#include <string>

namespace pivotlab {

/// What a browser tells of its user's system. A desktop tells nothing.
struct Surroundings {
  bool is_browser = false;
  bool prefers_dark = false;
  bool prefers_contrast = false;
  float keyboard_height = 0;  ///< What a keyboard on the screen has taken from the window.

  friend bool operator==(const Surroundings&, const Surroundings&) = default;
};

/// How the program was started.
struct Launch {
  enum class As { whole, embedded, course };
  As as = As::whole;
  std::string exercise{};  ///< The link of an embedded view, or what a package sets.
  bool has_course_system = false;
  std::string student_id{};
  std::string student_name{};
  std::string suspend_data{};
  std::size_t room = 0;  ///< For suspend data.
};

}  // namespace pivotlab
