#include "core/storage/json_field.hpp"

#include <nlohmann/json.hpp>

#include "core/formats/limits.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {

void check_json_shape(std::string_view text) {
  constexpr std::size_t value_limit = 1'500'000;
  std::size_t depth = 0;
  std::size_t values = 0;
  bool in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"') in_string = !in_string;
    if (in_string && c == '\\') ++at;
    if (in_string) continue;
    const bool opens = c == '[' || c == '{';
    if (opens && ++depth > bracket_limit) refuse_past_limit({at, at + 1}, bracket_limit, "nested brackets");
    if ((c == ']' || c == '}') && depth > 0) --depth;
    if ((opens || c == ',') && ++values > value_limit)
      refuse_past_limit({at, at + 1}, value_limit, "values in a worksheet");
  }
}

void Field::fail(const std::string& what_is_wrong) const {
  throw InputError({}, "the worksheet is damaged: " + (path_.empty() ? "it" : path_) + " " + what_is_wrong);
}

void Field::fail_with_choices(const std::vector<std::string>& choices) const {
  fail("is " + in_quotes(text()) + ", and not one of " + joined(choices, ", "));
}

std::optional<Field> Field::find(const std::string& key) const {
  if (!value_->is_object()) fail("should be an object");
  const auto found = value_->find(key);
  if (found == value_->end() || found->is_null()) return std::nullopt;
  return Field(*found, path_.empty() ? key : path_ + "." + key);
}

Field Field::operator[](const std::string& key) const {
  auto found = find(key);
  if (!found) fail("has no " + in_quotes(key));
  return std::move(*found);
}

std::vector<Field> Field::items() const {
  if (!value_->is_array()) fail("should be a list");
  std::vector<Field> items;
  for (const auto& item : *value_) items.emplace_back(item, path_ + "[" + std::to_string(items.size()) + "]");
  return items;
}

std::vector<std::pair<std::string, Field>> Field::members() const {
  if (!value_->is_object()) fail("should be an object");
  std::vector<std::pair<std::string, Field>> members;
  for (auto item = value_->begin(); item != value_->end(); ++item) {
    members.emplace_back(item.key(), Field(item.value(), path_ + "." + in_quotes(item.key())));
  }
  return members;
}

std::string Field::text() const {
  if (!value_->is_string()) fail("should be text");
  auto text = value_->get<std::string>();
  if (text.find('\0') != std::string::npos) fail("holds a zero byte");
  return text;
}

bool Field::flag() const {
  if (!value_->is_boolean()) fail("should be true or false");
  return value_->get<bool>();
}

std::size_t Field::below(std::size_t limit) const {
  if (!value_->is_number_unsigned() || value_->get<std::uint64_t>() >= limit) {
    fail("should be a whole number below " + std::to_string(limit));
  }
  return value_->get<std::size_t>();
}

Rational Field::number() const {
  const auto number = Rational::parse(text());
  if (!number) fail("should be an integer or a fraction of at most 1,000 digits");
  return *number;
}

nlohmann::json parse_json(std::string_view text) {
  check_json_shape(text);
  try {
    return nlohmann::json::parse(text);
  } catch (const nlohmann::json::parse_error& error) {
    const std::size_t at = std::min(error.byte == 0 ? 0 : error.byte - 1, text.size());
    throw InputError({at, at}, at == text.size() ? "the worksheet is damaged: it is cut off"
                                                 : "the worksheet is damaged: it stops being JSON here");
  } catch (const nlohmann::json::exception&) {
    throw InputError({}, "the worksheet is damaged: it holds a number that JSON cannot");
  }
}

std::string compact(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

}  // namespace pivotlab
