#include "core/analysis/equivalence.hpp"

#include <array>
#include <map>

#include "core/analysis/verdict.hpp"

namespace pivotlab {
namespace {

/// A feasible point at which costs'x is above `limit`.
std::optional<Vector> point_above(Problem problem, const Vector& costs, const Rational& limit) {
  problem.sense = Sense::maximise;
  problem.constant = 0;
  for (const auto j : up_to(costs.size())) problem.variables[j].cost = costs[j];
  return match(
      solve(std::move(problem)),
      [&](const Optimal& best) { return best.value > limit ? std::optional(best.point) : std::nullopt; },
      [](const Infeasible&) { return std::optional<Vector>(); },
      [&](const Unbounded& edge) {
        const Rational gap = limit - dot(costs, edge.point);
        return std::optional(
            moved(edge.point, edge.ray, gap.sign() < 0 ? 0 : (gap / dot(costs, edge.ray)).floor() + 1));
      });
}

Vector gains(const Problem& problem) { return scaled(problem.costs(), sign_of(problem.sense)); }

/// Assigns the variables one at a time. Inequalities are in one class for as long as their limits and their
/// assigned coefficients agree, and both sides must have as many of each class.
class RenamingSearch {
 public:
  RenamingSearch(const Problem& a, const std::vector<Inequality>& of_a, const Problem& b,
                 const std::vector<Inequality>& of_b, const std::function<bool(Renaming&)>& accept)
      : gains_{gains(a), gains(b)}, sides_{&of_a, &of_b}, accept_(accept) {}

  std::optional<Renaming> run() {
    const Classes none{std::vector<std::size_t>(sides_[0]->size()),
                       std::vector<std::size_t>(sides_[1]->size())};
    const auto classes = refined(none, [](std::size_t, const Inequality& one) { return one.limit; });
    return gains_[0].size() == gains_[1].size() && classes && extend(*classes) ? std::optional(renaming_)
                                                                               : std::nullopt;
  }

 private:
  using Classes = std::array<std::vector<std::size_t>, 2>;

  template <class Key>
  std::optional<Classes> refined(Classes classes, Key key) const {
    std::map<std::pair<std::size_t, Rational>, std::size_t> numbers;
    std::map<std::size_t, int> balance;
    for (const auto side : up_to(2)) {
      for (const auto i : up_to(classes[side].size())) {
        classes[side][i] =
            numbers.emplace(std::pair(classes[side][i], key(side, (*sides_[side])[i])), numbers.size())
                .first->second;
        balance[classes[side][i]] += side == 0 ? 1 : -1;
      }
    }
    return all_of(balance, [](const auto& count) { return count.second == 0; }) ? std::optional(classes)
                                                                                : std::nullopt;
  }

  bool extend(const Classes& classes) {
    const std::size_t j = renaming_.size();
    if (j == gains_[0].size()) {
      effort_left_ -= cost_of_a_trial;
      return accept_(renaming_);
    }
    for (const auto k : up_to(gains_[1].size())) {
      if (any_of(renaming_, [&](const Image& image) { return image.index == k; })) continue;
      for (const int sign : {1, -1}) {
        if (gains_[0][j] * sign != gains_[1][k] || --effort_left_ < 0) continue;
        const auto next = refined(classes, [&](std::size_t side, const Inequality& one) {
          return side == 0 ? one.normal[j] * sign : one.normal[k];
        });
        renaming_.push_back({k, sign});
        if (next && extend(*next)) return true;
        renaming_.pop_back();
      }
    }
    return false;
  }

  static constexpr int cost_of_a_trial = 100;
  std::array<Vector, 2> gains_;
  std::array<const std::vector<Inequality>*, 2> sides_;
  const std::function<bool(Renaming&)>& accept_;
  Renaming renaming_;
  int effort_left_ = 300 * cost_of_a_trial;
};

bool is_non_negative(const DecisionVariable& variable) { return variable.bounds == Interval::non_negative(); }

/// Each with its cost first.
Matrix all_columns(const Problem& problem) {
  Matrix columns(problem.variables.size(), Vector(problem.constraints.size() + 1));
  for (const auto j : up_to(columns.size())) columns[j][0] = problem.variables[j].cost;
  for (const auto i : up_to(problem.constraints.size())) {
    for (const Term& term : problem.constraints[i].terms) columns[term.index][i + 1] = term.coefficient;
  }
  return columns;
}

Problem joined_with(Problem problem, const std::vector<std::size_t>& halves, std::size_t shared) {
  for (const std::size_t u : halves) problem.variables[u].bounds = {};
  problem.remove_variable(shared);
  return problem;
}

/// Non-negative variables whose columns add up to minus that of `shared`: one, or with `many` any few.
std::vector<std::size_t> opposites_of(const Problem& problem, const Matrix& columns, std::size_t shared,
                                      bool many) {
  constexpr std::size_t most_searched = 10;
  if (!is_non_negative(problem.variables[shared])) return {};
  const Vector wanted = scaled(columns[shared], -1);
  std::vector<std::size_t> others;
  for (const auto j : up_to(columns.size())) {
    if (j == shared || !is_non_negative(problem.variables[j])) continue;
    if (columns[j] == wanted) return {j};
    others.push_back(j);
  }
  for (std::size_t set = 1; many && others.size() <= most_searched && set < std::size_t{1} << others.size();
       ++set) {
    std::vector<std::size_t> chosen;
    Vector sum(wanted.size());
    for (const auto k : up_to(others.size())) {
      if ((set >> k & 1U) == 0) continue;
      chosen.push_back(others[k]);
      sum = moved(sum, columns[others[k]], 1);
    }
    if (sum == wanted) return chosen;
  }
  return {};
}

}  // namespace

std::vector<Inequality> inequalities_of(const Problem& problem) {
  std::vector<Inequality> all;
  const auto add = [&](const Vector& normal, const Interval& limits, std::optional<std::size_t> row) {
    Rational size;
    for (const Rational& entry : normal) size = std::max(size, entry.abs());
    for (const int side : {1, -1}) {
      const auto& end = limits.end(side);
      if (!end || (size.is_zero() && (*end * side).sign() >= 0)) continue;
      const Inequality one = size.is_zero()
                                 ? Inequality{normal, -1, row}
                                 : Inequality{scaled(normal, side / size), *end * side / size, row};
      if (!any_of(all, [&](const Inequality& known) { return known.says_same_as(one); })) all.push_back(one);
    }
  };
  const std::size_t n = problem.variables.size();
  for (const auto i : up_to(problem.constraints.size()))
    add(dense(problem.constraints[i].terms, n), problem.constraints[i].limits(), i);
  for (const auto j : up_to(n)) add(unit_vector(n, j), problem.variables[j].bounds, {});
  return all;
}

std::optional<Vector> point_outside(const Problem& a, const Problem& b) {
  const auto own = inequalities_of(a);
  for (const Inequality& one : inequalities_of(b)) {
    if (any_of(own, [&](const Inequality& known) {
          return known.limit <= one.limit && known.normal == one.normal;
        }))
      continue;
    if (auto point = point_above(a, one.normal, one.limit)) return point;
  }
  return std::nullopt;
}

std::optional<Vector> point_of_other_value(const Problem& a, const Problem& b) {
  const Vector difference = moved(gains(a), gains(b), -1);
  const Rational gap = b.constant * sign_of(b.sense) - a.constant * sign_of(a.sense);
  if (sparse(difference).empty() && gap.is_zero()) return std::nullopt;
  const auto point = point_above(a, difference, gap);
  return point ? point : point_above(a, scaled(difference, -1), -gap);
}

bool are_equivalent(const Problem& a, const Problem& b) {
  return !point_of_other_value(a, b) && !point_outside(a, b) && !point_outside(b, a);
}

Problem substituted(const Problem& problem, const Renaming& renaming, const Problem& names) {
  Problem result = problem;
  const Vector offsets = mapped(renaming, [](const Image& image) { return image.offset; });
  result.constant = problem.objective_at(offsets);
  for (const auto j : up_to(renaming.size())) {
    const Image& image = renaming[j];
    const auto end = [&](int side) {
      const auto& old = problem.variables[j].bounds.end(side * image.factor.sign());
      return old ? std::optional((*old - image.offset) / image.factor) : std::nullopt;
    };
    result.variables[image.index] = {
        names.variables[image.index].name, problem.variables[j].cost * image.factor, {end(-1), end(1)}};
  }
  for (Constraint& row : result.constraints) {
    Vector entries(renaming.size());
    for (const Term& term : row.terms)
      entries[renaming[term.index].index] = term.coefficient * renaming[term.index].factor;
    row.rhs -= dot(row.terms, offsets);
    row.terms = sparse(entries);
    row.basic.reset();
  }
  return result;
}

std::optional<Renaming> find_renaming(const Problem& a, const std::vector<Inequality>& of_a, const Problem& b,
                                      const std::vector<Inequality>& of_b,
                                      const std::function<bool(Renaming&)>& accept) {
  return RenamingSearch(a, of_a, b, of_b, accept).run();
}

Problem with_halves_joined(Problem problem) {
  Matrix columns = all_columns(problem);
  for (std::size_t v = columns.size(); v-- > 0;) {
    const auto halves = opposites_of(problem, columns, v, false);
    if (halves.empty()) continue;
    problem = joined_with(std::move(problem), halves, v);
    columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(v));
  }
  return problem;
}

std::vector<Problem> with_shared_half_joined(const Problem& problem) {
  const Matrix columns = all_columns(problem);
  std::vector<Problem> ways;
  for (const auto v : up_to(columns.size())) {
    if (const auto halves = opposites_of(problem, columns, v, true); !halves.empty())
      ways.push_back(joined_with(problem, halves, v));
  }
  return ways;
}

Problem without_slacks(Problem problem, bool only_in_equalities) {
  Matrix columns = all_columns(problem);
  for (std::size_t j = problem.variables.size(); j-- > 0 && problem.variables.size() > 1;) {
    const Terms column = sparse(columns[j]);
    if (column.size() != 1 || column[0].index == 0 || !is_non_negative(problem.variables[j])) continue;
    Constraint& row = problem.constraints[column[0].index - 1];
    if (row.width || (only_in_equalities && row.relation != Relation::equal)) continue;
    // With a positive coefficient it makes up any shortfall, so that only an upper side can remain.
    const Relation left = column[0].coefficient.sign() > 0 ? Relation::at_most : Relation::at_least;
    if (row.relation == mirrored(left)) row = {row.name, {}, left, 0, {}, {}};
    row.relation = left;
    row.basic.reset();
    problem.remove_variable(j);
    columns = all_columns(problem);
  }
  return problem;
}

}  // namespace pivotlab
