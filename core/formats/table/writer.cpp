#include "core/formats/table/cells.hpp"
#include "core/formats/table/table.hpp"
#include "core/formats/text/reader.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

std::string number_cell(const Rational& number) {
  return number.is_integer() ? number.str() : number.exact_decimal().value_or(number.str());
}

/// A name that would be read as something else is marked as text.
std::string name_cell(const std::string& name) {
  const TableCell cell{name, {}};
  const bool misleads = cell.is_number() || cell.sense() ||
                        (normalised_name(name) != name && name[0] != '"') || is_special_head(name);
  const std::string field = csv_text(name);
  const std::size_t start = field.starts_with('"') ? 1 : 0;
  return misleads && field[start] != '\'' ? std::string(field).insert(start, "'") : field;
}

}  // namespace

std::string write_table(const Problem& problem) {
  const auto line = [](const std::string& label, const std::vector<std::string>& cells,
                       const std::string& rest) {
    return label + "," + joined(cells, ",") + "," + rest + "\n";
  };
  const auto ends = [&](int side) {
    return mapped(problem.variables, [&](const auto& v) {
      return v.bounds.end(side) ? number_cell(*v.bounds.end(side)) : "none";
    });
  };
  const bool has_ranges =
      any_of(problem.constraints, [](const Constraint& row) { return row.width.has_value(); });
  std::string text = problem.title.empty() ? "" : name_cell(problem.title) + "\n";
  text += line("", mapped(problem.variable_names(), name_cell),
               has_ranges ? "relation,rhs,range" : "relation,rhs");
  text += line(problem.sense == Sense::maximise ? "max" : "min", mapped(problem.costs(), number_cell),
               "," + (problem.constant.is_zero() ? "" : number_cell(problem.constant)));
  for (const Constraint& row : problem.constraints) {
    text += line(
        name_cell(row.name), mapped(dense(row.terms, problem.variables.size()), number_cell),
        spell(row.relation) + "," + number_cell(row.rhs) + (row.width ? "," + number_cell(*row.width) : ""));
  }
  text += line("lower", ends(-1), ",");
  if (any_of(problem.variables, [](const auto& v) { return v.bounds.upper.has_value(); }))
    text += line("upper", ends(1), ",");
  if (problem.has_integers())
    text += line(
        "integer",
        mapped(problem.variables, [](const auto& v) { return std::string(v.is_integer ? "yes" : "no"); }),
        ",");
  return text;
}

}  // namespace pivotlab
