#include "core/model/block_inverse.hpp"

#include "core/support/algorithms.hpp"
#include "core/support/index.hpp"

namespace pivotlab {

namespace {

const Integer one = 1;
/// Up to this size, W is always written out.
constexpr std::size_t small_block = 16;

}  // namespace

BlockInverse::BlockInverse(std::vector<IntegerLine> rows, std::size_t columns)
    : constants_(rows.size()),
      objective_(std::make_shared<const IntegerLine>()),
      is_basic_(rows.size(), 1),
      inverse_(Inverse()) {
  is_basic_.resize(constants_ + 1 + columns);
  std::vector<std::size_t> lengths(slot_count());
  for (const IntegerLine& line : rows) {
    for (const auto& entry : line.entries) ++lengths[entry.index];
  }
  rows.resize(slot_count());
  for (const auto slot : up_to(slot_count())) rows[slot].entries.reserve(lengths[slot]);
  for (const auto r : up_to(constants_)) {
    for (const auto& entry : rows[r].entries) rows[entry.index].entries.push_back({r, entry.value});
  }
  first_ = std::make_shared<const std::vector<IntegerLine>>(std::move(rows));
}

BlockInverse::Dense::Dense(IntegerLine line, std::size_t slots) : line_(std::move(line)), places_(slots) {
  for (const auto k : up_to(line_.entries.size()))
    places_[line_.entries[k].index] = static_cast<std::uint32_t>(k + 1);
}

const Integer& BlockInverse::scale(Slot slot) const { return first(slot).denominator; }

std::size_t BlockInverse::block_size() const {
  return static_cast<std::size_t>(
      std::count(is_basic_.begin(), is_basic_.begin() + static_cast<std::ptrdiff_t>(constants_), 0));
}

SparseBlock& BlockInverse::block() const {
  if (cache_.block) return *cache_.block;
  std::vector<char> is_in_block = is_basic_;
  for (const auto r : up_to(constants_)) is_in_block[r] = is_basic_[r] == 0 ? 1 : 0;
  pairs_ = cache_.block.emplace(*first_, constants_, std::move(is_in_block), std::move(pairs_)).pairs();
  return *cache_.block;
}

void BlockInverse::write_out_inverse() const {
  Inverse& inverse = inverse_.emplace();
  for (auto& [slot, line] : block().inverse())
    inverse.emplace_back(slot, std::make_shared<const IntegerLine>(std::move(line)));
  pivots_to_keep_inverse_ = patience_ *= 2;
}

// A pivot needs three solves. Many more mean that the whole dictionary is being read.
bool BlockInverse::uses_inverse() const {
  if (!inverse_ && ++cache_.solves > 6 && block().work() > block_size() * block_size()) write_out_inverse();
  return inverse_.has_value();
}

bool BlockInverse::is_block_sparse() const {
  const std::size_t size = inverse_.value().size();
  if (size <= small_block) return false;
  std::size_t entries = 0;
  for (const auto& kept : *inverse_) {
    for (const auto& entry : first(kept.first).entries) entries += is_basic_[entry.index] == 0 ? 1U : 0U;
  }
  return 3 * entries < size * size;
}

// y of (4).
IntegerLine BlockInverse::weights(const IntegerLine& line) const {
  if (!uses_inverse()) return block().solve(line);
  LineMultiples terms;
  auto kept = inverse_->begin();
  for (const auto& entry : line.entries) {
    while (kept != inverse_->end() && kept->first < entry.index) ++kept;
    if (is_basic_[entry.index] != 0) terms.emplace_back(&entry.value, kept->second.get());
  }
  return add_up(terms, constants());
}

IntegerLine BlockInverse::weights(Slot basic) const {
  if (basic < constants()) return weights(first(basic));
  return weights(IntegerLine{{{basic, 1}}});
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
    add_nonbasic(-weight.value, first(weight.index));
  }
  return sum;
}

BlockInverse::ReadRow& BlockInverse::row(Slot basic) const {
  cache_.rows.resize(slot_count());
  std::optional<ReadRow>& cached = cache_.rows[basic];
  if (cached) return *cached;
  IntegerLine y = weights(basic);
  LineSum sum = open_brackets(y, basic < constants() ? &first(basic) : nullptr);
  return cached.emplace(ReadRow{{sum.over(std::move(y.denominator)), slot_count()}});
}

const BlockInverse::Dense& BlockInverse::cost_row() const {
  if (cache_.costs) return *cache_.costs;
  const IntegerLine y = weights(*objective_);
  return cache_.costs.emplace(
      open_brackets(y, objective_.get()).over(y.denominator * objective_->denominator), slot_count());
}

// The numerators of a_t in (5), each over its own row's denominator, by position in `inverse_`.
const std::vector<IntegerLine::Entry>& BlockInverse::column_in_inverse(Slot nonbasic) const {
  if (cache_.in_inverse && cache_.in_inverse->first == nonbasic) return cache_.in_inverse->second;
  std::vector<const Integer*> given(constants());
  if (nonbasic >= constants()) {
    for (const auto& entry : first(nonbasic).entries) given[entry.index] = &entry.value;
  }
  std::vector<IntegerLine::Entry> column;
  for (const auto k : up_to(inverse_.value().size())) {
    const IntegerLine& line = *(*inverse_)[k].second;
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
  return cache_.in_inverse.emplace(nonbasic, std::move(column)).second;
}

// What a unit of the variable adds to the brackets (2).
IntegerLine BlockInverse::right_side(Slot nonbasic) const {
  if (nonbasic < constants()) return {{{nonbasic, 1}}};
  IntegerLine side = first(nonbasic);
  for (auto& entry : side.entries) entry.value.negate();
  return side;
}

// (5), over one denominator.
IntegerLine BlockInverse::column_in_block(Slot nonbasic) const {
  if (!uses_inverse()) return block().solve(right_side(nonbasic));
  const auto& numerators = column_in_inverse(nonbasic);
  IntegerLine column;
  column.entries.reserve(numerators.size());
  for (const auto& entry : numerators)
    column.denominator = lcm(column.denominator, (*inverse_)[entry.index].second->denominator);
  for (const auto& entry : numerators) {
    const auto& [slot, line] = (*inverse_)[entry.index];
    column.entries.push_back({slot, entry.value * (column.denominator / line->denominator)});
  }
  return column;
}

// (5) and (6).
BlockInverse::Dense BlockInverse::whole_column(Slot nonbasic, IntegerLine in_block) const {
  LineSum sum(slot_count());
  const auto add_basic = [&](const Integer& factor, Slot slot) {
    for (const auto& entry : first(slot).entries) {
      if (is_basic_[entry.index] != 0) sum[entry.index].add_product(factor, entry.value);
    }
  };
  if (nonbasic >= constants()) add_basic(in_block.denominator, nonbasic);
  for (auto& entry : in_block.entries) add_basic(sum[entry.index] = std::move(entry.value), entry.index);
  return {sum.over(std::move(in_block.denominator)), slot_count()};
}

const BlockInverse::Dense& BlockInverse::constant_column() const {
  if (!cache_.constants)
    cache_.constants = std::make_shared<const Dense>(whole_column(constants(), column_in_block(constants())));
  return *cache_.constants;
}

const BlockInverse::Dense& BlockInverse::column(Slot nonbasic) const {
  if (nonbasic == constants()) return constant_column();
  if (has_column(nonbasic)) return *cache_.column;
  cache_.column_slot = nonbasic;
  return cache_.column.emplace(whole_column(nonbasic, column_in_block(nonbasic)));
}

Rational BlockInverse::entry(Slot basic, Slot nonbasic) const {
  const auto unscaled = [&](const Integer& above, const Integer& below) {
    return above.is_zero() ? Rational() : Integer::fraction(above * scale(nonbasic), below * scale(basic));
  };
  if (nonbasic == constants() || has_column(nonbasic))
    return unscaled(column(nonbasic).at(basic), column(nonbasic).line().denominator);
  auto& [numbers, fractions, sizes] = row(basic);
  const IntegerLine& line = numbers.line();
  fractions.resize(line.entries.size());
  const auto k = numbers.position(nonbasic);
  if (!k) return 0;
  if (fractions[*k].is_zero()) fractions[*k] = unscaled(line.entries[*k].value, line.denominator);
  return fractions[*k];
}

WrittenNumber BlockInverse::written_entry(Slot basic, Slot nonbasic) const {
  auto& [numbers, fractions, sizes] = row(basic);
  const IntegerLine& line = numbers.line();
  sizes.resize(line.entries.size());
  const auto k = numbers.position(nonbasic);
  if (!k) return {0, "0"};
  if (sizes[*k].empty()) {
    Integer above = line.entries[*k].value * scale(nonbasic);
    Integer below = line.denominator * scale(basic);
    const Integer common = gcd(above, below);
    above.divide_exactly(common);
    below.divide_exactly(common);
    above.write_size(sizes[*k]);
    if (!below.is_one()) below.write_size(sizes[*k] += '/');
  }
  return {line.entries[*k].value.sign(), sizes[*k]};
}

int BlockInverse::entry_sign(Slot basic, Slot nonbasic) const {
  const bool has_row = basic < cache_.rows.size() && cache_.rows[basic];
  return (has_row ? row(basic).numbers.at(nonbasic) : column(nonbasic).at(basic)).sign();
}

Rational BlockInverse::cost(Slot nonbasic) const {
  return Integer::fraction(cost_row().at(nonbasic) * scale(nonbasic), cost_row().line().denominator);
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

void BlockInverse::update_inverse(Inverse& next, Slot leaving, Slot entering) const {
  IntegerLine y = weights(leaving);
  // p of (7), by (4) and (2), over the denominator of y.
  Integer p = y.at(entering);
  if (entering > constants()) {
    for (const auto& weight : y.entries) p.add_product(weight.value, first(weight.index).at(entering));
    p = -p;
    if (leaving < constants()) p.add_product(y.denominator, first(leaving).at(entering));
  }
  // The weights of (7), with the sign moved so that their denominator |p| is positive.
  const Integer against = -p.sign();
  LineSum sum(constants());
  sum.add(against, y);
  if (leaving < constants()) sum[leaving].add_product(-against, y.denominator);
  const auto solved = std::make_shared<const IntegerLine>(reduced(sum.over(p * -against)));

  // (8). The row of a leaving v_t goes, and an entering v_j gets (7) as its row.
  for (const auto& entry : column_in_inverse(entering)) {
    auto& [slot, line] = next[entry.index];
    if (slot == leaving) continue;
    line = std::make_shared<const IntegerLine>(plus_multiple(*line, entry.value, *solved));
  }
  std::erase_if(next, [&](const auto& kept) { return kept.first == leaving; });
  if (entering > constants()) {
    const auto after =
        std::find_if(next.begin(), next.end(), [&](const auto& kept) { return kept.first > entering; });
    next.emplace(after, entering, solved);
  }
}

// The point moves along the entering variable's edge until the leaving one is zero.
std::shared_ptr<const BlockInverse::Dense> BlockInverse::constants_after(Slot leaving, Slot entering) const {
  const Dense& point = constant_column();
  if (point.at(leaving).is_zero()) return cache_.constants;
  IntegerLine edge = column(entering).line();
  edge.entries.insert(std::partition_point(edge.entries.begin(), edge.entries.end(),
                                           [&](const auto& entry) { return entry.index < entering; }),
                      {entering, edge.denominator});
  return std::make_shared<const Dense>(
      plus_multiple(point.line(), point.at(leaving), solved_for(std::move(edge), leaving)), slot_count());
}

// Updating W works out up to size^2 entries, which are longer than those of an elimination.
BlockInverse BlockInverse::pivot(Slot leaving, Slot entering) const {
  if (!inverse_) {
    const std::size_t size = block_size();
    if (size <= small_block || block().work() > 3 * size * size) write_out_inverse();
  }
  BlockInverse next = *this;
  std::swap(next.is_basic_[leaving], next.is_basic_[entering]);

  if (pivots_to_keep_inverse_ > 0) --next.pivots_to_keep_inverse_;
  if (inverse_ && pivots_to_keep_inverse_ == 0 && is_block_sparse()) next.inverse_.reset();
  if (next.inverse_) update_inverse(*next.inverse_, leaving, entering);
  if (cache_.constants &&
      (cache_.constants->at(leaving).is_zero() || (!next.inverse_ && has_column(entering))))
    next.cache_.constants = constants_after(leaving, entering);
  return next;
}

std::optional<BlockInverse> BlockInverse::with_basis(const std::vector<Slot>& leaving,
                                                     const std::vector<Slot>& entering) const {
  BlockInverse next = *this;
  for (const Slot slot : leaving) next.is_basic_[slot] = 0;
  for (const Slot slot : entering) next.is_basic_[slot] = 1;
  next.inverse_.reset();
  auto values = next.block().solve_if_regular(right_side(constants()));
  if (!values) return std::nullopt;
  next.cache_.constants = std::make_shared<const Dense>(next.whole_column(constants(), std::move(*values)));
  return next;
}

// The u_r are put in terms of the v_j by (1).
BlockInverse BlockInverse::with_objective(const Vector& costs) const {
  const IntegerLine given = line_of(sparse(costs));
  LineMultiples terms;
  IntegerLine direct;
  for (const auto& entry : given.entries) {
    if (entry.index < constants()) {
      terms.emplace_back(&entry.value, &first(entry.index));
    } else {
      direct.entries.push_back(entry);
    }
  }
  terms.emplace_back(&one, &direct);
  BlockInverse next = *this;
  next.cache_.constants = cache_.constants;
  IntegerLine objective = add_up(terms, slot_count());
  objective.denominator = objective.denominator * given.denominator;
  next.objective_ = std::make_shared<const IntegerLine>(reduced(std::move(objective)));
  return next;
}

// A unit of the new variable must raise each v_t by 1, each basic s_r by d_r, and no other s_r. Its column
// of A follows from (1).
BlockInverse BlockInverse::with_column_of_ones() const {
  LineSum sum(constants());
  for (Slot t = constants(); t < slot_count(); ++t) {
    if (is_basic_[t] != 0) sum.add(-1, first(t));
  }
  for (const auto r : up_to(constants())) sum[r].add_product(is_basic_[r], scale(r));
  std::vector<IntegerLine> lines = *first_;
  lines.push_back(sum.over(1));
  for (const auto& entry : lines.back().entries)
    lines[entry.index].entries.push_back({slot_count(), entry.value});
  BlockInverse next = *this;
  next.first_ = std::make_shared<const std::vector<IntegerLine>>(std::move(lines));
  next.is_basic_.push_back(0);
  return next;
}

}  // namespace pivotlab
