#pragma once

#include <nlohmann/json.hpp>
#include <string>

namespace pivotlab {

/// `parse_json` for a worksheet, in parts. Where each step has a line, as in the files that we write, a part
/// is one of those lines. Any other text is parsed at once.
class WorksheetParser {
 public:
  explicit WorksheetParser(std::string text);
  /// False when all is parsed. Throws InputError.
  bool advance();
  const nlohmann::json& json() const { return json_; }

 private:
  void parse_at_once();

  std::string text_;
  nlohmann::json json_;
  std::size_t line_ = 0;  ///< Where the next step begins.
  std::size_t end_ = 0;   ///< Of the last.
};

}  // namespace pivotlab
