#include "core/storage/worksheet_parser.hpp"

#include "core/storage/json_field.hpp"

namespace pivotlab {

WorksheetParser::WorksheetParser(std::string text) : text_(std::move(text)) {
  constexpr std::string_view opening = "\n  \"steps\": [\n";
  constexpr std::size_t least_bytes = 100'000;
  const std::size_t begin = text_.find(opening);
  const std::size_t end = text_.find("\n  ]", begin);
  if (end == std::string::npos || end - begin < least_bytes) {
    parse_at_once();
    return;
  }
  check_json_shape(text_);
  line_ = begin + opening.size();
  end_ = end;
  // A mark stands for the lines, and shows that they are the steps of the file itself.
  json_ = nlohmann::json::parse(text_.substr(0, line_) + std::to_string(line_) + text_.substr(end_), nullptr,
                                false);
  if (json_.is_object() && json_["steps"] == nlohmann::json::array({line_})) {
    json_["steps"].clear();
  } else {
    parse_at_once();
  }
}

void WorksheetParser::parse_at_once() {
  line_ = end_;
  json_ = parse_json(text_);
}

bool WorksheetParser::advance() {
  if (line_ >= end_) return false;
  const std::size_t next = text_.find('\n', line_);
  const bool has_comma = text_[next - 1] == ',';
  auto step = nlohmann::json::parse(std::string_view(text_).substr(line_, next - line_ - (has_comma ? 1 : 0)),
                                    nullptr, false);
  line_ = next + 1;
  step.is_discarded() || has_comma == (next == end_) ? parse_at_once()
                                                     : json_["steps"].push_back(std::move(step));
  return true;
}

}  // namespace pivotlab
