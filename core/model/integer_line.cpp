#include "core/model/integer_line.hpp"

#include <span>
#include "core/support/algorithms.hpp"
#include "core/support/index.hpp"

namespace pivotlab {
namespace {

const Integer zero = 0;

/// Divides `value` by `common`, as the earlier entries have been. If that would leave a remainder, `common`
/// was guessed too large, and it and they are corrected. So most entries cost one division and no gcd.
inline void cancel(Integer& value, Integer& common, std::span<IntegerLine::Entry> earlier) {
  if (value.divide_exactly(common)) return;
  const Integer smaller = gcd(common, value);
  const Integer correction = std::exchange(common, smaller) / smaller;
  for (auto& entry : earlier) entry.value.scale(correction);
  value.divide_exactly(common);
}

}  // namespace

const Integer& IntegerLine::at(std::size_t index) const {
  const auto found = std::lower_bound(entries.begin(), entries.end(), index,
                                      [](const Entry& entry, std::size_t k) { return entry.index < k; });
  return found != entries.end() && found->index == index ? found->value : zero;
}

IntegerLine LineSum::over(Integer denominator) {
  IntegerLine line{{}, std::move(denominator)};
  line.entries.reserve(static_cast<std::size_t>(
      std::count_if(values_.begin(), values_.end(), [](const Integer& x) { return !x.is_zero(); })));
  for (const auto k : up_to(values_.size())) {
    if (!values_[k].is_zero()) line.entries.push_back({k, std::move(values_[k])});
  }
  return line;
}

IntegerLine line_of(const Terms& terms) {
  IntegerLine line;
  line.entries.reserve(terms.size());
  std::vector<Integer> denominators;
  denominators.reserve(terms.size());
  for (const Term& term : terms) {
    if (term.coefficient.is_zero()) continue;
    auto [above, below] = Integer::split(term.coefficient);
    if (!below.is_one()) line.denominator = lcm(line.denominator, below);
    line.entries.push_back({term.index, std::move(above)});
    denominators.push_back(std::move(below));
  }
  for (std::size_t k = 0; k < denominators.size() && !line.denominator.is_one(); ++k)
    line.entries[k].value.scale(line.denominator / denominators[k]);
  return line;
}

IntegerLine reduced(IntegerLine line) {
  Integer common = line.denominator;
  for (std::size_t k = 0; k < line.entries.size() && !common.is_one(); ++k)
    cancel(line.entries[k].value, common, std::span(line.entries).first(k));
  line.denominator.divide_exactly(common);
  return line;
}

// With both in lowest terms, only a factor of the line's own denominator can cancel.
IntegerLine plus_multiple(const IntegerLine& line, const Integer& factor, const IntegerLine& other) {
  const Integer shared = gcd(factor, other.denominator);
  const Integer left = other.denominator / shared;
  const Integer right = factor / shared;
  Integer common = line.denominator;
  IntegerLine result;
  result.entries.reserve(line.entries.size() + other.entries.size());
  auto a = line.entries.begin();
  auto b = other.entries.begin();
  while (a != line.entries.end() || b != other.entries.end()) {
    const std::size_t index = std::min(a != line.entries.end() ? a->index : SIZE_MAX,
                                       b != other.entries.end() ? b->index : SIZE_MAX);
    const Integer& x = a != line.entries.end() && a->index == index ? (a++)->value : zero;
    const Integer& y = b != other.entries.end() && b->index == index ? (b++)->value : zero;
    if (const auto word = Integer::combine_words(left, x, right, y, common)) {
      if (*word != 0) result.entries.push_back({index, *word});
      continue;
    }
    Integer value;
    if (!x.is_zero()) value.add_product(left, x);
    if (!y.is_zero()) value.add_product(right, y);
    cancel(value, common, result.entries);
    if (!value.is_zero()) result.entries.push_back({index, std::move(value)});
  }
  result.denominator = line.denominator / common * left;
  return result;
}

IntegerLine solved_for(IntegerLine line, std::size_t index) {
  if (line.at(index).sign() > 0) {
    for (auto& entry : line.entries) entry.value.negate();
  }
  line.denominator = -line.at(index);
  return reduced(std::move(line));
}

IntegerLine add_up(const LineMultiples& terms, std::size_t size) {
  Integer common = 1;
  for (const auto& term : terms) common = lcm(common, term.second->denominator);
  LineSum sum(size);
  for (const auto& [factor, line] : terms) sum.add(*factor * (common / line->denominator), *line);
  return sum.over(std::move(common));
}

}  // namespace pivotlab
