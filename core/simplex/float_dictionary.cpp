#include "core/simplex/float_dictionary.hpp"

#include <array>
#include <cmath>
#include <limits>
#include <utility>
#include "core/support/algorithms.hpp"

namespace pivotlab {

namespace {

using Kind = FloatDictionary::Label::Kind;

constexpr double no_bound = std::numeric_limits<double>::infinity();
/// What is left of an entry that should have cancelled.
constexpr double rounding_dust = 1e-13;

struct FloatEntry {
  std::size_t row;
  std::size_t column;
  double value;
};

/// Each row and then each column is divided by the geometric mean of its least and its greatest entry.
std::array<std::vector<double>, 2> balancing_scales(const std::vector<FloatEntry>& entries, std::size_t rows,
                                                    std::size_t columns) {
  std::array scales{std::vector(rows, 1.0), std::vector(columns, 1.0)};
  for (const auto pass : up_to(6)) {
    std::vector<double>& own = scales.at(pass % 2);
    std::vector<std::pair<double, double>> range(own.size(), {no_bound, 0});
    for (const FloatEntry& entry : entries) {
      auto& [least, greatest] = range[pass % 2 == 0 ? entry.row : entry.column];
      const double size = std::abs(entry.value) * scales[0][entry.row] * scales[1][entry.column];
      least = std::min(least, size);
      greatest = std::max(greatest, size);
    }
    for (const auto k : up_to(own.size())) {
      if (const double mean = std::sqrt(range[k].first) * std::sqrt(range[k].second); std::isnormal(mean))
        own[k] /= mean;
    }
  }
  return scales;
}

/// The geometric mean of the sizes that are not zero.
double typical_size(const std::vector<FloatDictionary::Shifted>& numbers) {
  double logarithms = 0;
  double count = 0;
  for (const auto& number : numbers) {
    if (!std::isnormal(number.own)) continue;
    logarithms += std::log(std::abs(number.own));
    ++count;
  }
  return count == 0 ? 1 : std::exp(logarithms / count);
}

}  // namespace

FloatDictionary::FloatDictionary(const StandardForm& form) {
  std::vector<std::size_t> column_of(form.variable_count(), SIZE_MAX);
  for (const Substitution& part : form.substitutions()) {
    column_of[part.first.index] = nonbasic.size();
    nonbasic.push_back(
        {part.second ? Kind::free : Kind::plain, part.first, part.second.value_or(part.first), no_bound});
    costs.push_back({form.system().costs[part.first.index].plain().to_double()});
  }
  std::vector<FloatEntry> given;
  std::vector<std::size_t> row_of(form.equations().size());
  for (const std::size_t k : form.kept_equations()) {
    const Equation& e = form.equations()[k];
    if (e.source != Equation::Source::row) {
      const bool is_bound = e.source == Equation::Source::upper_bound;
      Label& label = is_bound ? nonbasic[e.origin] : basic[row_of[e.origin]];
      label = {Kind::bounded, label.variable, form.slack(k),
               (is_bound ? e.rhs : (e.rhs - form.equations()[e.origin].rhs).abs()).to_double()};
      continue;
    }
    const double sign = e.slack_sign < 0 ? -1 : 1;
    row_of[k] = basic.size();
    for (const Term& term : e.terms) {
      if (column_of[term.index] != SIZE_MAX)
        given.push_back({basic.size(), column_of[term.index], -sign * term.coefficient.to_double()});
    }
    basic.push_back({e.slack_sign == 0 ? Kind::placeholder : Kind::plain,
                     form.slack(k),
                     {},
                     e.slack_sign == 0 ? 0 : no_bound});
    constants.push_back({sign * e.rhs.to_double()});
  }

  const auto scales = balancing_scales(given, basic.size(), nonbasic.size());
  for (const auto i : up_to(basic.size())) constants[i].own *= scales[0][i];
  for (const auto j : up_to(nonbasic.size())) costs[j].own *= scales[1][j];
  const double unit = typical_size(constants);
  const double cost_unit = typical_size(costs);
  for (const auto i : up_to(basic.size())) {
    constants[i].shifted = constants[i].own /= unit;
    basic[i].upper *= scales[0][i] / unit;
  }
  for (const auto j : up_to(nonbasic.size())) {
    costs[j].shifted = costs[j].own /= cost_unit;
    nonbasic[j].upper /= scales[1][j] * unit;
  }
  stride_ = nonbasic.size();
  entries_.resize(basic.size() * stride_);
  row_weights.assign(basic.size(), 1);
  column_weights.assign(stride_, 1);
  for (const auto& [i, j, value] : given) {
    const double a = entry(i, j) = value * scales[0][i] * scales[1][j];
    row_weights[i] += a * a;
    column_weights[j] += a * a;
  }
}

void FloatDictionary::pivot(std::size_t row, std::size_t column) {
  // The row is solved for the entering variable, and only its entries that are not zero are substituted.
  const double scale = -1 / at(row, column);
  std::vector<std::pair<std::size_t, double>> solved;
  solved.reserve(nonbasic.size());
  row_weights[row] = column_weights[column] = 1;
  for (const auto j : up_to(nonbasic.size())) {
    const double old = at(row, j);
    if (old == 0) continue;
    const double a = entry(row, j) = j == column ? -scale : old * scale;
    row_weights[row] += a * a;
    column_weights[j] += a * a - (j == column ? 0 : old * old);
    solved.emplace_back(j, a);
  }
  const Shifted step = constants[row] = {constants[row].own * scale, constants[row].shifted * scale};
  for (const auto i : up_to(basic.size())) {
    if (i == row || at(i, column) == 0) continue;
    double* const line = &entry(i, 0);
    const double factor = std::exchange(line[column], 0);
    double weight = row_weights[i] - factor * factor;
    for (const auto& [j, a] : solved) {
      const double old = line[j];
      const double sum = old + factor * a;
      line[j] = std::abs(sum) < rounding_dust ? 0 : sum;
      const double growth = sum * sum - old * old;
      weight += growth;
      column_weights[j] += growth;
    }
    row_weights[i] = std::max(weight, 1.0);
    constants[i].own += factor * step.own;
    constants[i].shifted += factor * step.shifted;
  }
  const Shifted gain = std::exchange(costs[column], {});
  for (const auto& [j, a] : solved) {
    costs[j].own += gain.own * a;
    costs[j].shifted += gain.shifted * a;
    column_weights[j] = std::max(column_weights[j], 1.0);
  }
  std::swap(basic[row], nonbasic[column]);
  if (nonbasic[column].kind == Kind::placeholder) drop_column(column);
}

void FloatDictionary::drop_column(std::size_t column) {
  const std::size_t last = nonbasic.size() - 1;
  for (const auto i : up_to(basic.size())) {
    row_weights[i] = std::max(row_weights[i] - at(i, column) * at(i, column), 1.0);
    entry(i, column) = at(i, last);
  }
  const auto shorten = [&](auto& by_column) {
    by_column[column] = by_column[last];
    by_column.pop_back();
  };
  shorten(nonbasic);
  shorten(costs);
  shorten(column_weights);
}

// x = u - s, or x = -s for a free variable.
void FloatDictionary::turn_column(std::size_t column) {
  Label& label = nonbasic[column];
  const double step = label.kind == Kind::free ? 0 : label.upper;
  for (const auto i : up_to(basic.size())) {
    const double a = std::exchange(entry(i, column), -at(i, column));
    constants[i].own += a * step;
    constants[i].shifted += a * step;
  }
  costs[column] = {-costs[column].own, -costs[column].shifted};
  std::swap(label.variable, label.partner);
}

void FloatDictionary::turn_row(std::size_t row) {
  Label& label = basic[row];
  const double sum = label.kind == Kind::free ? 0 : label.upper;
  for (const auto j : up_to(nonbasic.size())) entry(row, j) = -at(row, j);
  constants[row] = {sum - constants[row].own, sum - constants[row].shifted};
  std::swap(label.variable, label.partner);
}

std::optional<std::vector<Variable>> FloatDictionary::basis() const {
  std::vector<Variable> variables;
  for (const auto i : up_to(basic.size())) {
    const Label& label = basic[i];
    if (label.kind == Kind::placeholder) return std::nullopt;
    variables.push_back(label.kind == Kind::free && constants[i].own < 0 ? label.partner : label.variable);
    if (label.kind == Kind::bounded) variables.push_back(label.partner);
  }
  for (const Label& label : nonbasic) {
    if (label.kind == Kind::bounded) variables.push_back(label.partner);
  }
  std::sort(variables.begin(), variables.end());
  return variables;
}

}  // namespace pivotlab
