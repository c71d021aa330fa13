#pragma once

#include <string>
#include <vector>

namespace pivotlab {

/// What the path of a hand-in says about who sent it.
struct Sender {
  explicit Sender(const std::string& path);

  /// Moodle's and Canvas's number and name for the student; empty for a file that came another way.
  std::string id;
  std::string name;
  std::string upload;  ///< Canvas's number for the file.
  bool is_late = false;
  std::vector<std::string> folders;
  /// The file's own name in lower case, without what saving and downloading add: "20417" for "20417
  /// (1).PIVOT.txt".
  std::string stem;
};

}  // namespace pivotlab
