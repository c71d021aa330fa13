#include "core/model/problem.hpp"

#include "core/number/integer.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/index.hpp"

namespace pivotlab {

Terms sparse(const Vector& dense) {
  Terms terms;
  for (const auto i : up_to(dense.size())) {
    if (!dense[i].is_zero()) terms.push_back({i, dense[i]});
  }
  return terms;
}

Vector dense(const Terms& terms, std::size_t size) {
  Vector entries(size);
  for (const Term& term : terms) entries[term.index] = term.coefficient;
  return entries;
}

Rational dot(const Terms& terms, const Vector& x) {
  ProductSum sum;
  for (const Term& term : terms) sum.add(term.coefficient, x[term.index]);
  return sum.total();
}

Interval Constraint::limits() const {
  Interval limits{rhs, rhs};
  if (relation == Relation::at_most) limits.lower = width ? std::optional(rhs - *width) : std::nullopt;
  if (relation == Relation::at_least) limits.upper = width ? std::optional(rhs + *width) : std::nullopt;
  return limits;
}

Vector Problem::costs() const {
  return mapped(variables, [](const auto& variable) { return variable.cost; });
}

bool Problem::has_integers() const {
  return any_of(variables, [](const DecisionVariable& variable) { return variable.is_integer; });
}

bool Problem::is_pure() const {
  return all_of(variables, [](const DecisionVariable& variable) { return variable.is_integer; });
}

std::vector<std::size_t> Problem::fractional_at(const Vector& x) const {
  std::vector<std::size_t> fractional;
  for (const auto j : up_to(variables.size())) {
    if (variables[j].is_integer && !x[j].is_integer()) fractional.push_back(j);
  }
  return fractional;
}

std::vector<std::size_t> Problem::row_counts() const {
  std::vector<std::size_t> counts(variables.size());
  for (const Constraint& row : constraints) {
    for (const Term& term : row.terms) ++counts[term.index];
  }
  return counts;
}

void Problem::remove_variable(std::size_t variable) {
  variables.erase(variables.begin() + static_cast<std::ptrdiff_t>(variable));
  for (Constraint& row : constraints) {
    std::erase_if(row.terms, [&](const Term& term) { return term.index == variable; });
    for (Term& term : row.terms) term.index -= term.index > variable ? 1 : 0;
    if (row.basic == variable) row.basic.reset();
    if (row.basic > variable) --*row.basic;
  }
}

std::vector<std::string> Problem::variable_names() const {
  return mapped(variables, [](const auto& variable) { return variable.name; });
}

std::vector<std::string> Problem::row_names() const {
  return mapped(constraints, [](const auto& row) { return row.name; });
}

Vector Problem::combine_rows(const Vector& weights) const {
  std::vector<ProductSum> sums(variables.size());
  for (const auto i : up_to(constraints.size())) {
    for (const Term& term : constraints[i].terms) sums[term.index].add(weights[i], term.coefficient);
  }
  return mapped(sums, [](const ProductSum& sum) { return sum.total(); });
}

std::optional<std::size_t> Problem::find_variable(std::string_view name) const {
  return position_if(variables, [&](const auto& variable) { return variable.name == name; });
}

std::optional<std::size_t> Problem::find_constraint(std::string_view name) const {
  return position_if(constraints, [&](const auto& constraint) { return constraint.name == name; });
}

std::string default_row_name(std::size_t position) { return "c" + std::to_string(position + 1); }

NameParts::NameParts(std::string_view name) {
  const auto primes_at = name.find_last_not_of('\'') + 1;
  const auto digits_at = name.substr(0, primes_at).find_last_not_of("0123456789") + 1;
  if (digits_at == 0) {
    stem = name;
    return;
  }
  stem = name.substr(0, digits_at);
  digits = name.substr(digits_at, primes_at - digits_at);
  primes = name.substr(primes_at);
}

std::optional<std::size_t> NameParts::subscript() const {
  constexpr std::size_t longest = 8;
  if (digits.empty() || digits.size() > longest) return std::nullopt;
  return std::stoul(digits);
}

}  // namespace pivotlab
