#include "core/model/block_inverse.hpp"

#include <span>

#include "core/support/algorithms.hpp"
#include "core/support/index.hpp"

namespace pivotlab {

/// Adds up multiples of sparse lines, in a dense one. Taking the result leaves it empty.
class LineSum {
 public:
  explicit LineSum(std::size_t size) : values_(size) {}
  Integer& operator[](std::size_t index) { return values_[index]; }
  void add(const Integer& factor, const IntegerLine& line) {
    for (const auto& entry : line.entries) values_[entry.index].add_product(factor, entry.value);
  }
  std::vector<Integer> dense() { return std::exchange(values_, {}); }
  IntegerLine over(Integer denominator) {
    IntegerLine line{{}, std::move(denominator)};
    line.entries.reserve(static_cast<std::size_t>(
        std::count_if(values_.begin(), values_.end(), [](const Integer& x) { return !x.is_zero(); })));
    for (const auto k : up_to(values_.size())) {
      if (!values_[k].is_zero()) line.entries.push_back({k, std::move(values_[k])});
    }
    return line;
  }

 private:
  std::vector<Integer> values_;
};

namespace {

const Integer zero = 0;
const Integer one = 1;

/// Divides `value` by `common`, as the entries of `line` have been. If that would leave a remainder, `common`
/// was guessed too large, and it and they are corrected. So most entries cost one division and no gcd.
inline void append_cancelled(IntegerLine& line, std::size_t index, Integer&& value, Integer& common) {
  if (!value.divide_exactly(common)) {
    const Integer smaller = gcd(common, value);
    const Integer correction = std::exchange(common, smaller) / smaller;
    for (auto& entry : line.entries) entry.value = entry.value * correction;
    value.divide_exactly(common);
  }
  if (!value.is_zero()) line.entries.push_back({index, std::move(value)});
}

IntegerLine reduced(IntegerLine line) {
  IntegerLine result;
  result.entries.reserve(line.entries.size());
  Integer common = line.denominator;
  for (auto& entry : line.entries) append_cancelled(result, entry.index, std::move(entry.value), common);
  result.denominator = line.denominator / common;
  return result;
}

/// line + (factor / the line's denominator) other. With both in lowest terms, only a factor of the line's own
/// denominator can cancel.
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
    append_cancelled(result, index, std::move(value), common);
  }
  result.denominator = line.denominator / common * left;
  return result;
}

IntegerLine line_of(const Rational& first, std::span<const Rational> rest, std::size_t first_index) {
  IntegerLine line;
  std::vector<Integer> denominators;
  for (const auto k : up_to(1 + rest.size())) {
    const Rational& number = k == 0 ? first : rest[k - 1];
    if (number.is_zero()) continue;
    auto [above, below] = Integer::split(number);
    line.denominator = lcm(line.denominator, below);
    line.entries.push_back({first_index + k, std::move(above)});
    denominators.push_back(std::move(below));
  }
  for (std::size_t k = 0; k < denominators.size() && !line.denominator.is_one(); ++k)
    line.entries[k].value = line.entries[k].value * (line.denominator / denominators[k]);
  return line;
}

/// The sum of factor * line, over the least common denominator.
IntegerLine add_up(const std::vector<std::pair<const Integer*, const IntegerLine*>>& terms,
                   std::size_t size) {
  Integer common = 1;
  for (const auto& term : terms) common = lcm(common, term.second->denominator);
  LineSum sum(size);
  for (const auto& [factor, line] : terms) sum.add(*factor * (common / line->denominator), *line);
  return sum.over(std::move(common));
}

}  // namespace

const Integer& IntegerLine::at(std::size_t index) const {
  const auto found = std::lower_bound(entries.begin(), entries.end(), index,
                                      [](const Entry& entry, std::size_t k) { return entry.index < k; });
  return found != entries.end() && found->index == index ? found->value : zero;
}

/// A of (1), both ways. The denominator of row r is d_r.
struct BlockInverse::First {
  std::vector<IntegerLine> rows;
  std::vector<IntegerLine> columns;  ///< By slot; empty for the u_r.
};

BlockInverse::BlockInverse(const Vector& constants, const Matrix& rows, std::size_t columns)
    : objective_(std::make_shared<const IntegerLine>()), is_basic_(rows.size(), 1) {
  is_basic_.resize(rows.size() + 1 + columns);
  First first{{}, std::vector<IntegerLine>(slot_count())};
  for (const auto r : up_to(rows.size())) {
    first.rows.push_back(line_of(constants[r], rows[r], rows.size()));
    for (const auto& entry : first.rows[r].entries)
      first.columns[entry.index].entries.push_back({r, entry.value});
  }
  first_ = std::make_shared<const First>(std::move(first));
}

BlockInverse::Slot BlockInverse::constants() const { return first_->rows.size(); }

const Integer& BlockInverse::scale(Slot slot) const {
  return slot < constants() ? first_->rows[slot].denominator : one;
}

// y of (4).
IntegerLine BlockInverse::weights(const IntegerLine& line) const {
  std::vector<std::pair<const Integer*, const IntegerLine*>> terms;
  auto kept = inverse_.begin();
  for (const auto& entry : line.entries) {
    while (kept != inverse_.end() && kept->first < entry.index) ++kept;
    if (is_basic_[entry.index] != 0) terms.emplace_back(&entry.value, kept->second.get());
  }
  return add_up(terms, constants());
}

// A basic v_t has its weights in (3).
IntegerLine BlockInverse::weights(Slot basic) const {
  if (basic < constants()) return weights(first_->rows[basic]);
  return *inverse_[position_if(inverse_, [&](const auto& kept) { return kept.first == basic; }).value()]
              .second;
}

// (4) with the brackets (2) written out, over the denominator of the weights. `direct` is c, if there is one.
LineSum BlockInverse::open_brackets(const IntegerLine& weights, const IntegerLine* direct) const {
  LineSum sum(slot_count());
  const auto add_nonbasic = [&](const Integer& factor, const IntegerLine& line) {
    for (const auto& entry : line.entries) {
      if (is_basic_[entry.index] == 0) sum[entry.index].add_product(factor, entry.value);
    }
  };
  if (direct != nullptr) add_nonbasic(weights.denominator, *direct);
  for (const auto& weight : weights.entries) {
    sum[weight.index].add_product(weight.value, one);
    add_nonbasic(-weight.value, first_->rows[weight.index]);
  }
  return sum;
}

const IntegerLine& BlockInverse::row(Slot basic) const {
  cache_.rows.resize(slot_count());
  std::optional<IntegerLine>& cached = cache_.rows[basic];
  if (cached) return *cached;
  IntegerLine y = weights(basic);
  LineSum sum = open_brackets(y, basic < constants() ? &first_->rows[basic] : nullptr);
  return cached.emplace(sum.over(std::move(y.denominator)));
}

const BlockInverse::Dense& BlockInverse::cost_row() const {
  if (cache_.costs) return *cache_.costs;
  const IntegerLine y = weights(*objective_);
  return cache_.costs.emplace(
      Dense{open_brackets(y, objective_.get()).dense(), y.denominator * objective_->denominator});
}

// The numerators of a_t in (5), each over its own row's denominator, by position in `inverse_`.
std::vector<IntegerLine::Entry> BlockInverse::column_in_block(Slot nonbasic) const {
  std::vector<const Integer*> given(constants());
  for (const auto& entry : first_->columns[nonbasic].entries) given[entry.index] = &entry.value;
  std::vector<IntegerLine::Entry> column;
  for (const auto k : up_to(inverse_.size())) {
    const IntegerLine& line = *inverse_[k].second;
    Integer value;
    if (nonbasic < constants()) {
      value = line.at(nonbasic);
    } else {
      for (const auto& entry : line.entries) {
        if (given[entry.index] != nullptr) value.add_product(entry.value, *given[entry.index]);
      }
      value = -std::move(value);
    }
    if (!value.is_zero()) column.push_back({k, std::move(value)});
  }
  return column;
}

// (5) and (6), over one denominator.
BlockInverse::Dense BlockInverse::work_out_column(Slot nonbasic) const {
  LineSum sum(slot_count());
  const auto in_block = column_in_block(nonbasic);
  Integer common = 1;
  for (const auto& entry : in_block) common = lcm(common, inverse_[entry.index].second->denominator);
  const auto add_basic = [&](const Integer& factor, Slot slot) {
    for (const auto& entry : first_->columns[slot].entries) {
      if (is_basic_[entry.index] != 0) sum[entry.index].add_product(factor, entry.value);
    }
  };
  add_basic(common, nonbasic);
  for (const auto& entry : in_block) {
    const auto& [slot, line] = inverse_[entry.index];
    sum[slot].add_product(entry.value, common / line->denominator);
    add_basic(sum[slot], slot);
  }
  return {sum.dense(), std::move(common)};
}

const BlockInverse::Dense& BlockInverse::constant_column() const {
  return cache_.constants ? *cache_.constants : cache_.constants.emplace(work_out_column(constants()));
}

const BlockInverse::Dense& BlockInverse::column(Slot nonbasic) const {
  if (nonbasic == constants()) return constant_column();
  if (cache_.column && cache_.column_slot == nonbasic) return *cache_.column;
  cache_.column_slot = nonbasic;
  return cache_.column.emplace(work_out_column(nonbasic));
}

Rational BlockInverse::entry(Slot basic, Slot nonbasic) const {
  const auto unscaled = [&](const Integer& above, const Integer& below) {
    return above.is_zero() ? Rational() : Integer::fraction(above * scale(nonbasic), below * scale(basic));
  };
  if (nonbasic == constants() || (cache_.column && cache_.column_slot == nonbasic))
    return unscaled(column(nonbasic).at(basic), column(nonbasic).denominator);
  const IntegerLine& line = row(basic);
  return unscaled(line.at(nonbasic), line.denominator);
}

Rational BlockInverse::cost(Slot nonbasic) const {
  return Integer::fraction(cost_row().at(nonbasic) * scale(nonbasic), cost_row().denominator);
}

int BlockInverse::compare_costs(Slot first, Slot second) const {
  return compare_products(cost_row().at(first), scale(first), cost_row().at(second), scale(second));
}

// Denominators are the same for all rows, and a row's scale cancels from its ratio.
std::vector<std::size_t> BlockInverse::tightest(const std::vector<Slot>& basic, Slot entering) const {
  const Dense& b = constant_column();
  const Dense& a = column(entering);
  std::vector<std::size_t> rows;
  for (const auto i : up_to(basic.size())) {
    const Slot slot = basic[i];
    if (a.at(slot).sign() >= 0 || b.at(slot).sign() < 0) continue;
    const Slot best = rows.empty() ? slot : basic[rows.front()];
    const int order = compare_products(b.at(best), a.at(slot), b.at(slot), a.at(best));
    if (order < 0) rows.clear();
    if (order <= 0) rows.push_back(i);
  }
  return rows;
}

BlockInverse BlockInverse::pivot(Slot leaving, Slot entering) const {
  IntegerLine y = weights(leaving);
  // p of (7), by (4) and (2), over the denominator of y.
  Integer p = y.at(entering);
  if (entering > constants()) {
    for (const auto& weight : y.entries) p.add_product(weight.value, first_->rows[weight.index].at(entering));
    p = -p;
    if (leaving < constants()) p.add_product(y.denominator, first_->rows[leaving].at(entering));
  }
  // The weights of (7), with the sign moved so that their denominator |p| is positive.
  const Integer against = -p.sign();
  LineSum sum(constants());
  sum.add(against, y);
  if (leaving < constants()) sum[leaving].add_product(-against, y.denominator);
  const auto solved = std::make_shared<const IntegerLine>(reduced(sum.over(p * -against)));

  // (8). The row of a leaving v_t goes, and an entering v_j gets (7) as its row.
  BlockInverse next = *this;
  for (const auto& entry : column_in_block(entering)) {
    auto& [slot, line] = next.inverse_[entry.index];
    if (slot == leaving) continue;
    line = std::make_shared<const IntegerLine>(plus_multiple(*line, entry.value, *solved));
  }
  std::erase_if(next.inverse_, [&](const auto& kept) { return kept.first == leaving; });
  if (entering > constants()) {
    const auto after = std::find_if(next.inverse_.begin(), next.inverse_.end(),
                                    [&](const auto& kept) { return kept.first > entering; });
    next.inverse_.emplace(after, entering, solved);
  }
  std::swap(next.is_basic_[leaving], next.is_basic_[entering]);
  return next;
}

// The u_r are put in terms of the v_j by (1).
BlockInverse BlockInverse::with_objective(const Vector& costs) const {
  const IntegerLine given = line_of(costs.front(), std::span(costs).subspan(1), 0);
  std::vector<std::pair<const Integer*, const IntegerLine*>> terms;
  IntegerLine direct;
  for (const auto& entry : given.entries) {
    if (entry.index < constants()) {
      terms.emplace_back(&entry.value, &first_->rows[entry.index]);
    } else {
      direct.entries.push_back(entry);
    }
  }
  terms.emplace_back(&one, &direct);
  BlockInverse next = *this;
  IntegerLine objective = add_up(terms, slot_count());
  objective.denominator = objective.denominator * given.denominator;
  next.objective_ = std::make_shared<const IntegerLine>(reduced(std::move(objective)));
  return next;
}

// A unit of the new variable must raise each v_t by 1, each basic s_r by d_r, and no other s_r. Its column
// of A follows from (1).
BlockInverse BlockInverse::with_column_of_ones() const {
  LineSum sum(constants());
  for (const auto& kept : inverse_) sum.add(-1, first_->columns[kept.first]);
  for (const auto r : up_to(constants())) sum[r].add_product(is_basic_[r] != 0 ? one : zero, scale(r));
  First first = *first_;
  first.columns.push_back(sum.over(1));
  for (const auto& entry : first.columns.back().entries)
    first.rows[entry.index].entries.push_back({slot_count(), entry.value});
  BlockInverse next = *this;
  next.first_ = std::make_shared<const First>(std::move(first));
  next.is_basic_.push_back(0);
  return next;
}

}  // namespace pivotlab
