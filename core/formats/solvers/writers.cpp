#include "core/formats/solvers/portable.hpp"
#include "core/support/formatted.hpp"
#include "core/support/index.hpp"

namespace pivotlab {
namespace {

/// A terminating decimal, with an exponent in place of a long run of zeros.
std::string decimal(const Rational& number) {
  constexpr std::size_t longest_plain = 12;
  std::string digits = number.abs().exact_decimal().value();
  const std::string sign = number.sign() < 0 ? "-" : "";
  const auto last = digits.find_last_not_of('0');
  const auto first = digits.find_first_not_of("0.");
  if (digits.size() <= longest_plain) return sign + digits;
  if (digits.size() - last > 4)
    return formatted("{}{}e{}", sign, digits.substr(0, last + 1), digits.size() - last - 1);
  if (first > 4) return formatted("{}{}e-{}", sign, digits.substr(first), digits.size() - 2);
  return sign + digits;
}

std::string cplex_sum(const Problem& problem, const Terms& terms) {
  constexpr std::size_t line_width = 72;
  std::string text;
  std::size_t line_start = 0;
  for (const Term& term : terms.empty() ? Terms{{0, 0}} : terms) {
    if (text.size() - line_start > line_width) line_start = (text += "\n   ").size();
    const Rational size = term.coefficient.abs();
    text += (term.coefficient.sign() < 0 ? " - "
             : text.empty()              ? " "
                                         : " + ") +
            (size == 1 ? "" : decimal(size) + " ") + problem.variables[term.index].name;
  }
  return text;
}

std::string mps_line(std::string_view type, std::string_view first, std::string_view second = "",
                     std::string_view value = "") {
  std::string line = formatted(" {:<2} {:<8}  {:<8}  {:>12}", type, first, second, value);
  return line.erase(line.find_last_not_of(' ') + 1) + "\n";
}

std::string mps_bounds(const DecisionVariable& variable) {
  const auto& [lower, upper] = variable.bounds;
  if (variable.bounds.is_free()) return mps_line("FR", "BND", variable.name);
  if (lower == upper) return mps_line("FX", "BND", variable.name, decimal(lower.value()));
  std::string lines = lower ? "" : mps_line("MI", "BND", variable.name);
  if (lower && (!lower->is_zero() || variable.bounds.is_empty()))
    lines += mps_line("LO", "BND", variable.name, decimal(*lower));
  if (upper) return lines + mps_line("UP", "BND", variable.name, decimal(*upper));
  // Other programs take an integer with no upper bound for a binary one.
  return variable.is_integer ? lines + mps_line("PL", "BND", variable.name) : lines;
}

}  // namespace

Written write_cplex(const Problem& stated) {
  Written written;
  const Problem problem = made_portable(stated, Format::cplex, written.warnings);
  std::string& text = written.text = formatted("\\ {}\n", own_file_mark);
  if (!problem.title.empty()) text += "\\ Problem name: " + problem.title + "\n";
  // Every variable is named in the objective, so that readers keep their order.
  const Terms costs = mapped(up_to(problem.variables.size()), [&](std::size_t j) {
    return Term{j, problem.variables[j].cost};
  });
  text += formatted("{}\n {}:{}\nSubject To\n", problem.sense == Sense::maximise ? "Maximize" : "Minimize",
                    problem.objective_name, cplex_sum(problem, costs));
  for (const Constraint& row : problem.constraints) {
    text += formatted(" {}:{} {} {}\n", row.name, cplex_sum(problem, row.terms), spell(row.relation),
                      decimal(row.rhs));
  }
  if (problem.constraints.empty()) text += formatted(" {}:{} >= 0\n", no_row_name, cplex_sum(problem, {}));
  std::string bounds;
  std::string integers;
  for (const auto& [name, cost, own, is_integer] : problem.variables) {
    if (is_integer) integers += " " + name + "\n";
    if (own == Interval::non_negative()) continue;
    bounds += own.is_free() ? " " + name + " free\n"
              : own.upper   ? formatted(" {} <= {} <= {}\n", own.lower ? decimal(*own.lower) : "-inf", name,
                                        decimal(*own.upper))
                            : formatted(" {} >= {}\n", name, decimal(own.lower.value()));
  }
  text += (bounds.empty() ? "" : "Bounds\n" + bounds) + (integers.empty() ? "" : "General\n" + integers) +
          "End\n";
  return written;
}

// This is free MPS, and also fixed MPS as long as the names and numbers fit its fields.
Written write_mps(const Problem& stated) {
  Written written;
  const Problem problem = made_portable(stated, Format::mps, written.warnings);
  std::string& text = written.text = formatted("* {}\n", own_file_mark);
  if (stated.sense == Sense::maximise) text += formatted("* {}\n", negated_mark);
  text += (problem.title.empty() ? "NAME" : "NAME          " + problem.title) + "\nROWS\n" +
          mps_line("N", problem.objective_name);
  std::vector<std::string> columns(problem.variables.size());
  std::string rhs;
  std::string ranges;
  for (const Constraint& row : problem.constraints) {
    text += mps_line(std::array{"L", "G", "E"}.at(static_cast<std::size_t>(row.relation)), row.name);
    for (const Term& term : row.terms)
      columns[term.index] +=
          mps_line("", problem.variables[term.index].name, row.name, decimal(term.coefficient));
    if (!row.rhs.is_zero()) rhs += mps_line("", "RHS", row.name, decimal(row.rhs));
    if (row.width) ranges += mps_line("", "RNG", row.name, decimal(*row.width));
  }
  text += "COLUMNS\n";
  std::string bounds;
  for (const auto j : up_to(columns.size())) {
    const auto& variable = problem.variables[j];
    const auto marker = [&](const char* word) {
      return variable.is_integer ? formatted("    MARKER    'MARKER'                 '{}'\n", word) : "";
    };
    text += marker("INTORG");
    if (!variable.cost.is_zero() || columns[j].empty())
      text += mps_line("", variable.name, problem.objective_name, decimal(variable.cost));
    text += columns[j] + marker("INTEND");
    bounds += mps_bounds(variable);
  }
  text += "RHS\n" + rhs + (ranges.empty() ? "" : "RANGES\n" + ranges) +
          (bounds.empty() ? "" : "BOUNDS\n" + bounds) + "ENDATA\n";
  return written;
}

}  // namespace pivotlab
