#pragma once

#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <vector>

#include "core/number/rational.hpp"
#include "core/support/spelling.hpp"

namespace pivotlab {

using Json = nlohmann::ordered_json;

/// A value of a JSON file that knows its path, so that a wrong one is reported by name. Throws InputError.
class Field {
 public:
  Field(const nlohmann::json& value, std::string path) : value_(&value), path_(std::move(path)) {}

  Field operator[](const std::string& key) const;
  std::optional<Field> find(const std::string& key) const;
  std::vector<Field> items() const;
  std::vector<std::pair<std::string, Field>> members() const;

  std::string text() const;
  bool flag() const;
  /// A whole number below `limit`.
  std::size_t below(std::size_t limit) const;
  Rational number() const;

  template <class Enum>
  Enum word() const {
    const auto value = spelled<Enum>(text());
    if (!value) fail_with_choices(spellings<Enum>());
    return *value;
  }

  [[noreturn]] void fail(const std::string& what_is_wrong) const;

 private:
  [[noreturn]] void fail_with_choices(const std::vector<std::string>& choices) const;

  const nlohmann::json* value_;
  std::string path_;
};

/// Throws InputError at the place where the text stops being JSON.
nlohmann::json parse_json(std::string_view text);
/// Its first check, which bounds the memory that parsing takes before any is taken.
void check_json_shape(std::string_view text);

/// On one line. Bytes that are not UTF-8 are replaced.
std::string compact(const Json& json);

}  // namespace pivotlab
