#include "core/model/sparse_block.hpp"

#include "core/model/elimination.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/index.hpp"

namespace pivotlab {

namespace {

constexpr std::size_t no_slot = SIZE_MAX;

}  // namespace

/// By slot, over one denominator that grows as the divisions need it. A number is brought up to the present
/// denominator only when it is used.
class SparseBlock::Numerators {
 public:
  explicit Numerators(std::size_t size) : values_(size), stage_of_(size) {}

  bool is_zero(Slot slot) const { return values_[slot].is_zero(); }
  Integer& operator[](Slot slot) {
    const std::size_t now = stages_.size() - 1;
    if (const std::size_t then = std::exchange(stage_of_[slot], now); then != now && !is_zero(slot)) {
      Stage& old = stages_[then];
      if (std::exchange(old.growth_is_to, now) != now) old.growth = denominator() / old.denominator;
      values_[slot].scale(old.growth);
    }
    return values_[slot];
  }
  const Integer& denominator() const { return stages_.back().denominator; }

  /// `divisor` is not zero.
  void set_quotient(Slot slot, Integer numerator, const Integer& divisor) {
    const Integer size = divisor.sign() < 0 ? -divisor : divisor;
    if (!numerator.divide_exactly(size)) {
      const Integer shared = gcd(numerator, size);
      numerator.divide_exactly(shared);
      stages_.back().growth = size / shared;
      stages_.back().growth_is_to = stages_.size();
      stages_.push_back({denominator() * stages_.back().growth});
    }
    values_[slot] = divisor.sign() < 0 ? -std::move(numerator) : std::move(numerator);
    stage_of_[slot] = stages_.size() - 1;
  }

 private:
  struct Stage {
    Integer denominator = 1;
    Integer growth = 1;  ///< From this denominator to that of a later stage.
    std::size_t growth_is_to = 0;
  };

  std::vector<Integer> values_;
  std::vector<std::size_t> stage_of_;
  std::vector<Stage> stages_{1};
};

/// Tarjan's search for the groups that some equations lead to.
class SparseBlock::Groups {
 public:
  explicit Groups(const SparseBlock& block) : block_(block), found_at_(block.lines_.size(), unseen) {}

  /// Gives the earliest equation that this one leads back to, among those that are in no group yet.
  std::size_t visit(Slot equation) {
    if (found_at_[equation] != unseen) return found_at_[equation];
    const std::size_t own = found_at_[equation] = open_.size();
    open_.push_back(equation);
    std::size_t earliest = own;
    for (const auto& entry : block_.lines_[block_.pairs_[equation]].entries) {
      if (block_.is_in_block_[entry.index] == 0) continue;
      earliest =
          std::min(earliest, found_at_[entry.index] != unseen ? found_at_[entry.index] : visit(entry.index));
    }
    if (earliest < own) return earliest;
    starts_.push_back(closed_.size());
    for (; open_.size() > own; open_.pop_back()) {
      found_at_[open_.back()] = closed;
      closed_.push_back(open_.back());
    }
    return closed;
  }

  /// Takes a group that waits for none of the others. False when there is none left.
  bool take(std::vector<Slot>& group) {
    if (starts_.empty()) return false;
    group.assign(closed_.begin() + static_cast<std::ptrdiff_t>(starts_.back()), closed_.end());
    closed_.resize(starts_.back());
    starts_.pop_back();
    return true;
  }

 private:
  static constexpr std::size_t unseen = SIZE_MAX;
  static constexpr std::size_t closed = SIZE_MAX - 1;

  const SparseBlock& block_;
  std::vector<std::size_t> found_at_;
  std::vector<Slot> open_;
  std::vector<Slot> closed_;
  std::vector<std::size_t> starts_;
};

SparseBlock::SparseBlock(const std::vector<IntegerLine>& lines, Slot row_count, std::vector<char> is_in_block,
                         std::vector<Slot> pairs)
    : lines_(lines),
      row_count_(row_count),
      is_in_block_(std::move(is_in_block)),
      pairs_(std::move(pairs)),
      numbering_(lines.size(), no_slot) {
  pairs_.resize(lines.size(), no_slot);
  for (const auto slot : up_to(lines.size())) {
    if (pairs_[slot] != no_slot && (is_in_block_[slot] == 0 || is_in_block_[pairs_[slot]] == 0))
      pairs_[slot] = no_slot;
  }
  std::vector<Slot> visited_by(row_count_, no_slot);
  for (Slot column = row_count_; column < lines.size() && is_paired_; ++column) {
    if (is_in_block_[column] != 0 && pairs_[column] == no_slot)
      is_paired_ = pair_up(column, visited_by, column);
  }
}

// The column takes a free row, or else one whose column can find another.
bool SparseBlock::pair_up(Slot column, std::vector<Slot>& visited_by, Slot visitor) {
  for (const bool displaces : {false, true}) {
    for (const auto& entry : lines_[column].entries) {
      const Slot row = entry.index;
      if (is_in_block_[row] == 0) continue;
      if (displaces ? std::exchange(visited_by[row], visitor) == visitor ||
                          !pair_up(pairs_[row], visited_by, visitor)
                    : pairs_[row] != no_slot)
        continue;
      pairs_[row] = column;
      pairs_[column] = row;
      return true;
    }
  }
  return false;
}

std::optional<IntegerLine> SparseBlock::solve_if_regular(const IntegerLine& given) {
  return is_paired_ ? solve(given, true) : std::nullopt;
}

// An equation's slot holds what is left of its right-hand side, and an unknown's slot its value.
std::optional<IntegerLine> SparseBlock::solve(const IntegerLine& given, bool tests_every_group) {
  Numerators numbers(lines_.size() + 1);
  Groups groups(*this);
  for (const auto& entry : given.entries) {
    if (is_in_block_[entry.index] == 0) continue;
    numbers[entry.index] = entry.value;
    groups.visit(entry.index);
  }
  for (const auto row : up_to(tests_every_group ? row_count_ : 0)) {
    if (is_in_block_[row] != 0) groups.visit(row);
  }
  std::vector<char> is_solved(lines_.size());
  std::vector<char> is_unknown(lines_.size());
  for (std::vector<Slot> group; groups.take(group);) {
    if (!tests_every_group && all_of(group, [&](Slot equation) { return numbers.is_zero(equation); }))
      continue;
    if (!solve_group(group, numbers)) return std::nullopt;
    for (const Slot equation : group) is_solved[equation] = 1;
    for (const Slot equation : group) {
      const Slot unknown = pairs_[equation];
      if (numbers.is_zero(unknown)) continue;
      is_unknown[unknown] = 1;
      Integer& value = numbers[unknown];
      value.negate();
      for (const auto& entry : lines_[unknown].entries) {
        if (is_in_block_[entry.index] != 0 && is_solved[entry.index] == 0)
          numbers[entry.index].add_product(value, entry.value);
      }
      value.negate();
    }
  }
  IntegerLine solution{{}, numbers.denominator()};
  solution.entries.reserve(static_cast<std::size_t>(std::count(is_unknown.begin(), is_unknown.end(), 1)));
  for (const auto slot : up_to(lines_.size())) {
    if (is_unknown[slot] != 0) solution.entries.push_back({slot, std::move(numbers[slot])});
  }
  return solution;
}

std::vector<IntegerLine> SparseBlock::renumbered(const std::vector<Slot>& equations,
                                                 const std::vector<Slot>& unknowns) {
  for (const auto k : up_to(unknowns.size())) numbering_[unknowns[k]] = k;
  auto lines = mapped(equations, [&](Slot equation) {
    IntegerLine line;
    line.entries.reserve(std::min(lines_[equation].entries.size(), unknowns.size()) + 1);
    for (const auto& entry : lines_[equation].entries) {
      if (numbering_[entry.index] != no_slot) line.entries.push_back({numbering_[entry.index], entry.value});
    }
    return line;
  });
  for (const Slot unknown : unknowns) numbering_[unknown] = no_slot;
  return lines;
}

bool SparseBlock::solve_group(const std::vector<Slot>& equations, Numerators& numbers) {
  if (equations.size() == 1) {
    const Slot unknown = pairs_[equations[0]];
    numbers.set_quotient(unknown, std::move(numbers[equations[0]]),
                         lines_[std::max(unknown, equations[0])].at(std::min(unknown, equations[0])));
    return true;
  }
  std::vector<Slot> unknowns = mapped(equations, [&](Slot equation) { return pairs_[equation]; });
  std::sort(unknowns.begin(), unknowns.end());
  auto lines = renumbered(equations, unknowns);
  // The right-hand sides are the coefficients of one more number, which grows with the denominator.
  for (const auto i : up_to(lines.size())) {
    if (!numbers.is_zero(equations[i]))
      lines[i].entries.push_back({lines.size(), std::move(numbers[equations[i]])});
  }
  unknowns.push_back(lines_.size());
  numbers[unknowns.back()] = -1;
  const auto steps = eliminate(std::move(lines), work_);
  if (!steps) return false;
  for (auto step = steps->rbegin(); step != steps->rend(); ++step) {
    Integer sum;
    for (const auto& entry : step->line.entries) sum.add_product(entry.value, numbers[unknowns[entry.index]]);
    numbers.set_quotient(unknowns[step->unknown], std::move(sum), step->line.denominator);
  }
  return true;
}

// The right-hand sides w_r are carried along as variables: 0 = A x - w.
std::vector<std::pair<SparseBlock::Slot, IntegerLine>> SparseBlock::inverse() {
  std::vector<Slot> rows;
  std::vector<Slot> columns;
  for (const auto slot : up_to(lines_.size())) {
    if (is_in_block_[slot] != 0) (slot < row_count_ ? rows : columns).push_back(slot);
  }
  const std::size_t size = rows.size();
  auto lines = renumbered(rows, columns);
  for (const auto i : up_to(size)) lines[i].entries.push_back({size + rows[i], -1});
  const auto steps = eliminate(std::move(lines), work_).value();
  auto inverse = mapped(columns, [](Slot column) { return std::pair(column, IntegerLine()); });
  const Integer unit = 1;
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    IntegerLine direct;
    LineMultiples terms{{&unit, &direct}};
    for (const auto& entry : step->line.entries) {
      entry.index < size ? void(terms.emplace_back(&entry.value, &inverse[entry.index].second))
                         : direct.entries.push_back({entry.index - size, entry.value});
    }
    IntegerLine row = add_up(terms, row_count_);
    row.denominator = row.denominator * step->line.denominator;
    inverse[step->unknown].second = reduced(std::move(row));
  }
  return inverse;
}

}  // namespace pivotlab
