#include "core/model/elimination.hpp"

#include "core/support/algorithms.hpp"
#include "core/support/index.hpp"

namespace pivotlab {

namespace {

/// Which of the remaining equations hold which unknowns.
class Pattern {
 public:
  explicit Pattern(const std::vector<IntegerLine>& equations)
      : equations_(equations),
        words_(equations.size() / 64 + 1),
        holders_(words_ * equations.size()),
        in_equation_(equations.size()),
        of_unknown_(equations.size()) {
    for (const auto i : up_to(equations.size())) add(i);
  }

  void add(std::size_t equation) {
    for_unknowns_of(equation, [&](std::size_t unknown) {
      holders_[unknown * words_ + equation / 64] |= std::uint64_t{1} << equation % 64;
      ++in_equation_[equation];
      ++of_unknown_[unknown];
    });
  }
  void remove(std::size_t equation) {
    for_unknowns_of(equation, [&](std::size_t unknown) {
      holders_[unknown * words_ + equation / 64] &= ~(std::uint64_t{1} << equation % 64);
      --of_unknown_[unknown];
    });
    in_equation_[equation] = 0;
  }
  /// `visit` may change the equation that it is given.
  template <class Visit>
  void for_holders_of(std::size_t unknown, Visit visit) const {
    for (const auto word : up_to(words_)) {
      for (std::uint64_t bits = holders_[unknown * words_ + word]; bits != 0; bits &= bits - 1)
        visit(64 * word + static_cast<std::size_t>(__builtin_ctzll(bits)));
    }
  }

  /// An equation and an unknown of it, by Markowitz's rule: a pivot makes at most (r - 1)(c - 1) new
  /// entries, with r in its row and c in its column. A short row and a short column are tried.
  std::optional<std::pair<std::size_t, std::size_t>> pivot() {
    std::optional<std::pair<std::size_t, std::size_t>> best;
    std::size_t least = SIZE_MAX;
    const auto consider = [&](std::size_t equation, std::size_t unknown) {
      const std::size_t fill = (in_equation_[equation] - 1) * (of_unknown_[unknown] - 1);
      if (fill < least) best = {equation, unknown};
      least = std::min(least, fill);
    };
    column_ = shortest(of_unknown_, column_);
    for_holders_of(column_, [&](std::size_t equation) { consider(equation, column_); });
    if (!best || least <= 1) return best;
    row_ = shortest(in_equation_, row_);
    for_unknowns_of(row_, [&](std::size_t unknown) { consider(row_, unknown); });
    return best;
  }

 private:
  template <class Visit>
  void for_unknowns_of(std::size_t equation, Visit visit) const {
    for (const auto& entry : equations_[equation].entries) {
      if (entry.index < in_equation_.size()) visit(entry.index);
    }
  }
  /// The place of the least count that is not zero. The search goes round from `from`, and 2 is good enough.
  static std::size_t shortest(const std::vector<std::size_t>& counts, std::size_t from) {
    std::size_t best = from;
    std::size_t least = SIZE_MAX;
    for (std::size_t left = counts.size(), k = from; left > 0 && least > 2;
         --left, k = k + 1 == counts.size() ? 0 : k + 1) {
      if (counts[k] == 0 || counts[k] >= least) continue;
      best = k;
      least = counts[k];
    }
    return best;
  }

  const std::vector<IntegerLine>& equations_;
  std::size_t words_;
  std::vector<std::uint64_t> holders_;  ///< For each unknown, a bit for each equation.
  std::vector<std::size_t> in_equation_;
  std::vector<std::size_t> of_unknown_;
  std::size_t row_ = 0;
  std::size_t column_ = 0;
};

}  // namespace

std::optional<std::vector<Eliminated>> eliminate(std::vector<IntegerLine> equations, std::size_t& work) {
  Pattern pattern(equations);
  std::vector<Eliminated> steps;
  steps.reserve(equations.size());
  while (steps.size() < equations.size()) {
    const auto pivot = pattern.pivot();
    if (!pivot) return std::nullopt;
    const std::size_t unknown = pivot->second;
    pattern.remove(pivot->first);
    steps.push_back({unknown, solved_for(std::move(equations[pivot->first]), unknown)});
    pattern.for_holders_of(unknown, [&](std::size_t i) {
      pattern.remove(i);
      equations[i] = plus_multiple(equations[i], equations[i].at(unknown), steps.back().line);
      pattern.add(i);
      work += equations[i].entries.size();
    });
  }
  return steps;
}

}  // namespace pivotlab
