#pragma once

#include <compare>
#include <cstddef>

namespace pivotlab {

/// A position that cannot be mixed up with a position of another kind.
template <class Tag>
struct Index {
  std::size_t index = 0;
  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 that `<=>` is compared with for a pointer.
  friend auto operator<=>(const Index&, const Index&) = default;
};

/// The positions 0, 1, ..., count - 1, for a range-based for.
template <class Position>
class Positions {
 public:
  struct Iterator {
    std::size_t at;
    Position operator*() const { return Position{at}; }
    void operator++() { ++at; }
    bool operator!=(const Iterator& other) const { return at != other.at; }
  };

  explicit Positions(std::size_t count) : count_(count) {}
  Iterator begin() const { return {0}; }
  Iterator end() const { return {count_}; }
  std::size_t size() const { return count_; }

 private:
  std::size_t count_;
};

inline Positions<std::size_t> up_to(std::size_t count) { return Positions<std::size_t>(count); }

}  // namespace pivotlab
