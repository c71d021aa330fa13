#include "core/document/problem_grid.hpp"

#include <memory>

#include "core/support/algorithms.hpp"

namespace pivotlab {
namespace {

// Each line is: label; lower side; sign and term for each variable; relation; right-hand side.
constexpr std::size_t row_heading = 2;

Cell term_cell(const Terms& terms, std::size_t variable, bool wants_sign, const Problem& problem) {
  const auto at =
      std::partition_point(terms.begin(), terms.end(), [&](const Term& t) { return t.index < variable; });
  if (terms.empty() && !wants_sign && variable + 1 == problem.variables.size()) return {Rational()};
  if (at == terms.end() || at->index != variable) return {};
  const Coefficient coefficient(at->coefficient);
  const bool is_first = at == terms.begin();
  if (wants_sign) return is_first ? Cell() : tight(coefficient.sign < 0 ? "−" : "+");
  return with_sign(is_first ? coefficient.sign : 1,
                   coefficient.size + letter(problem.variables[variable].name));
}

Cell problem_cell(const Problem& problem, const Terms& costs, std::size_t line, std::size_t position) {
  const Constraint* row = line == 0 ? nullptr : &problem.constraints[line - 1];
  const std::size_t relation_at = row_heading + 2 * problem.variables.size();
  if (position >= row_heading && position < relation_at) {
    return term_cell(row != nullptr ? row->terms : costs, (position - row_heading) / 2,
                     (position - row_heading) % 2 == 0, problem);
  }
  if (row == nullptr) {
    if (position == 0) return words(problem.sense == Sense::maximise ? "max" : "min");
    if (position < row_heading || problem.constant.is_zero()) return {};
    return position == relation_at ? tight(problem.constant.sign() < 0 ? "−" : "+") : problem.constant.abs();
  }
  if (position == 0) return {words(row->name), Mark::muted};
  if (position == 1) {
    const auto other_side = row->limits().end(row->relation == Relation::at_most ? -1 : 1);
    return row->width ? Cell(other_side.value() + relation_sign(row->relation)) : Cell();
  }
  return position == relation_at ? relation_sign(row->relation) : row->rhs;
}

Grid as_dictionary(const Problem& problem) {
  std::vector<std::vector<Cell>> lines{{words(problem.sense == Sense::maximise ? "max" : "min"),
                                        {},
                                        {},
                                        linear_text(problem, sparse(problem.costs()), problem.constant)}};
  for (const Constraint& row : problem.constraints) {
    Vector right = scaled(dense(row.terms, problem.variables.size()), -1);
    right[row.basic.value()] = 0;
    lines.push_back({{words(row.name), Mark::muted},
                     letter(problem.variables[*row.basic].name),
                     tight("="),
                     linear_text(problem, sparse(right), row.rhs)});
  }
  const GridColumn close{Align::left, Gap::medium, false, false};
  return Grid::of({close, close, close, close}, std::move(lines));
}

}  // namespace

Grid problem_grid(const Problem& problem) {
  const auto& rows = problem.constraints;
  if (!rows.empty() && all_of(rows, [](const Constraint& row) { return row.basic.has_value(); }))
    return as_dictionary(problem);
  return terms_in_columns(problem);
}

std::optional<std::size_t> variable_in_column(std::size_t position) {
  return position < row_heading ? std::nullopt : std::optional((position - row_heading) / 2);
}

Grid terms_in_columns(const Problem& problem) {
  Grid grid;
  // A row's name stands apart from its numbers.
  const bool has_two_sides =
      any_of(problem.constraints, [](const Constraint& row) { return row.width.has_value(); });
  const Gap first_gap = has_two_sides ? Gap::medium : Gap::wide;
  grid.columns = {{Align::left}, {Align::right, Gap::wide, false, false}};
  for (const auto j : up_to(problem.variables.size())) {
    append(grid.columns,
           {{Align::with_next, Gap::thin}, {Align::right, j == 0 ? first_gap : Gap::thin, false, false}});
  }
  append(grid.columns,
         {{Align::centre, Gap::medium, false, false}, {Align::right, Gap::medium, false, false}});
  grid.row_count = problem.constraints.size() + 1;
  grid.head_columns = 1;
  grid.cell = [shared = std::make_shared<const Problem>(problem), costs = sparse(problem.costs())](
                  std::size_t line, std::size_t position) {
    return problem_cell(*shared, costs, line, position);
  };
  return grid;
}

Text variable_conditions(const Problem& problem) {
  std::vector<std::pair<Interval, std::vector<Text>>> groups;
  std::vector<Text> integers;
  std::vector<Text> binaries;
  for (const auto& variable : problem.variables) {
    if (variable.is_integer) (variable.is_binary() ? binaries : integers).push_back(letter(variable.name));
    if (variable.is_binary()) continue;
    const Interval& bounds = variable.bounds;
    const auto at = bounds.is_sign() ? position_if(groups, [&](const auto& g) { return g.first == bounds; })
                                     : std::nullopt;
    (at ? groups[*at] : groups.emplace_back(bounds, std::vector<Text>()))
        .second.push_back(letter(variable.name));
  }
  std::vector<Text> conditions;
  conditions.reserve(groups.size());
  for (const auto& [bounds, names] : groups)
    conditions.push_back(within(separated(names, words(", ")), bounds));
  if (!integers.empty()) conditions.push_back(separated(integers, words(", ")) + words(" integer"));
  if (!binaries.empty()) conditions.push_back(separated(binaries, words(", ")) + words(" binary"));
  return separated(conditions, words(";  "));
}

Document typeset_problem(const Problem& problem) {
  return {display(problem_grid(problem)), Paragraph{variable_conditions(problem), Mark::none, true}};
}

Document problem_in_lines(const Problem& problem) {
  Document lines{Paragraph{words(problem.sense == Sense::maximise ? "max " : "min ") +
                           linear_text(problem, sparse(problem.costs()), problem.constant)}};
  for (const Constraint& row : problem.constraints)
    lines.push_back(
        Paragraph{words(row.name + ": ") + within(linear_text(problem, row.terms), row.limits())});
  lines.push_back(Paragraph{variable_conditions(problem)});
  return lines;
}

Text linear_text(const Problem& problem, const Terms& terms, const Rational& constant) {
  Sum sum;
  sum.add(constant);
  for (const Term& term : terms) sum.add(term.coefficient, letter(problem.variables[term.index].name));
  return sum.text();
}

Text point_text(const Problem& problem, const Vector& point) {
  constexpr std::size_t many = 12;
  std::vector<Text> values;
  for (const auto j : up_to(point.size())) {
    if (point.size() > many && point[j].is_zero()) continue;
    values.push_back(equation(letter(problem.variables[j].name), point[j]));
  }
  if (values.size() < point.size())
    values.push_back(words(values.empty() ? "all variables 0" : "the others 0"));
  return separated(values, words(", "));
}

}  // namespace pivotlab
