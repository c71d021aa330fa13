#pragma once

#include <nlohmann/json.hpp>
#include <type_traits>

#include "core/storage/json_field.hpp"

// A record lists its fields once, in a function that calls `visit(key, member)` for each. These two visitors
// then read and write it. A field that is missing keeps its default.

namespace pivotlab {

struct FieldWriter {
  Json& json;

  template <class Value>
  void operator()(const char* key, const Value& value) const {
    if constexpr (std::is_enum_v<Value>) {
      json[key] = spell(value);
    } else if constexpr (std::is_same_v<Value, Rational>) {
      json[key] = value.str();
    } else {
      json[key] = value;
    }
  }

  template <class Value>
  void operator()(const char* key, const std::optional<Value>& value) const {
    if (value) (*this)(key, *value);
  }
};

struct FieldReader {
  const Field& record;

  template <class Value>
  void operator()(const char* key, Value& value) const {
    constexpr std::size_t count_limit = 1'000'000;
    const auto field = record.find(key);
    if (!field) return;
    if constexpr (std::is_enum_v<Value>) {
      value = field->word<Value>();
    } else if constexpr (std::is_same_v<Value, bool>) {
      value = field->flag();
    } else if constexpr (std::is_same_v<Value, std::string>) {
      value = field->text();
    } else if constexpr (std::is_same_v<Value, Rational>) {
      value = field->number();
    } else {
      value = static_cast<Value>(field->below(count_limit));
    }
  }

  template <class Value>
  void operator()(const char* key, std::optional<Value>& value) const {
    if (record.find(key)) (*this)(key, value.emplace());
  }
};

}  // namespace pivotlab
