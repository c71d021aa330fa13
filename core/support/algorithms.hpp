#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <variant>
#include <vector>

// Whole-container forms of the standard algorithms; the browser's library has no <ranges>.
namespace pivotlab {

template <class Range, class Predicate>
bool any_of(const Range& range, Predicate predicate) {
  for (const auto& item : range) {
    if (predicate(item)) return true;
  }
  return false;
}

template <class Range, class Predicate>
bool all_of(const Range& range, Predicate predicate) {
  return !pivotlab::any_of(range, [&](const auto& item) { return !predicate(item); });
}

template <class Range, class Predicate>
std::optional<std::size_t> position_if(const Range& range, Predicate predicate) {
  std::size_t at = 0;
  for (const auto& item : range) {
    if (predicate(item)) return at;
    ++at;
  }
  return std::nullopt;
}

template <class Range, class Value>
std::optional<std::size_t> position_of(const Range& range, const Value& value) {
  return position_if(range, [&](const auto& item) { return item == value; });
}

template <class Range, class Value>
bool contains(const Range& range, const Value& value) {
  return position_of(range, value).has_value();
}

/// The first item with the least key. The range must not be empty.
template <class Range, class Key>
auto least_by(const Range& range, Key key) {
  auto best = range.begin();
  auto best_key = key(*best);
  for (auto item = std::next(best); item != range.end(); ++item) {
    auto item_key = key(*item);
    if (item_key < best_key) {
      best = item;
      best_key = std::move(item_key);
    }
  }
  return *best;
}

template <class Range, class Function>
auto mapped(const Range& range, Function function) {
  std::vector<std::decay_t<decltype(function(*range.begin()))>> results;
  results.reserve(range.size());
  for (const auto& item : range) results.push_back(function(item));
  return results;
}

template <class Container>
void append(Container& to, Container more) {
  to.insert(to.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};

/// Calls the one of `cases` that takes what the variant holds.
template <class Variant, class... Cases>
decltype(auto) match(Variant&& variant, Cases... cases) {
  return std::visit(Overloaded<Cases...>{cases...}, std::forward<Variant>(variant));
}

template <class Alternative, class Variant>
bool is(const Variant& variant) {
  return std::holds_alternative<Alternative>(variant);
}

}  // namespace pivotlab
