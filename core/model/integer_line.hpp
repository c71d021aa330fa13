#pragma once

#include <vector>
#include "core/model/problem.hpp"
#include "core/number/integer.hpp"

namespace pivotlab {

/// A sparse row of integers over one positive denominator.
struct IntegerLine {
  struct Entry {
    std::size_t index;
    Integer value;
  };
  std::vector<Entry> entries;  ///< Not zero, by rising index.
  Integer denominator = 1;

  const Integer& at(std::size_t index) const;
};

/// Adds up multiples of sparse lines, in a dense one. Taking the result leaves it empty.
class LineSum {
 public:
  explicit LineSum(std::size_t size) : values_(size) {}
  Integer& operator[](std::size_t index) { return values_[index]; }
  void add(const Integer& factor, const IntegerLine& line) {
    for (const auto& entry : line.entries) values_[entry.index].add_product(factor, entry.value);
  }

  IntegerLine over(Integer denominator);

 private:
  std::vector<Integer> values_;
};

/// Over the least common denominator of the terms, which stand by rising index.
IntegerLine line_of(const Terms& terms);
/// In lowest terms.
IntegerLine reduced(IntegerLine line);
/// line + (factor / the line's denominator) other.
IntegerLine plus_multiple(const IntegerLine& line, const Integer& factor, const IntegerLine& other);
/// The equation 0 = line, divided so that the entry at `index` is -1. Adding a multiple of it to another
/// line then substitutes for that variable.
IntegerLine solved_for(IntegerLine line, std::size_t index);

using LineMultiples = std::vector<std::pair<const Integer*, const IntegerLine*>>;
/// The sum of factor * line, over the least common denominator. Every index is less than `size`.
IntegerLine add_up(const LineMultiples& terms, std::size_t size);

}  // namespace pivotlab
