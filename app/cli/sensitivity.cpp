#include "app/cli/solving.hpp"
#include "core/formats/text/reader.hpp"
#include "core/log/reports.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab::cli {
namespace {

struct SensitivityArguments {
  Input input;
  Solving solving;
  LogOutput output;
  std::vector<std::string> rhs;
  std::vector<std::string> costs;
  std::vector<std::string> coefficients;
  std::vector<std::string> rows;
  std::vector<std::string> variables;
  std::vector<std::string> vary_rhs;
  std::vector<std::string> vary_costs;
};

/// "NAME:REST", split at the first colon.
std::pair<std::string, std::string> split_at_colon(const std::string& text, const char* expected) {
  const auto colon = text.find(':');
  if (colon == std::string::npos) throw InputError({}, std::string("expected ") + expected);
  return {std::string(trimmed(text.substr(0, colon))), text.substr(colon + 1)};
}

std::vector<Change> changes_of(const SensitivityArguments& arguments, Problem problem) {
  std::vector<Change> changes;
  const auto read_all = [&](const char* option, const std::vector<std::string>& texts, auto read) {
    for (const std::string& text : texts) {
      changes.emplace_back(reading(option, text, [&] { return read(text); }));
      problem = changed(std::move(problem), {changes.back()});
    }
  };
  read_all("--add-variable", arguments.variables, [&](const std::string& text) {
    const auto [name, rest] = split_at_colon(text, "NAME:COST:COLUMN, such as x4:3:1,0,2");
    const auto [cost, column] = split_at_colon(rest, "NAME:COST:COLUMN, such as x4:3:1,0,2");
    return read_new_variable(name, cost, column, problem);
  });
  read_all("--add-row", arguments.rows,
           [&](const std::string& text) { return AddConstraint{read_constraint(text, problem)}; });
  read_all("--rhs", arguments.rhs, [&](const std::string& text) {
    const Term set = read_assignment(text, problem.row_names());
    return SetRhs{set.index, set.coefficient};
  });
  read_all("--cost", arguments.costs, [&](const std::string& text) {
    const Term set = read_assignment(text, problem.variable_names());
    return SetCost{set.index, set.coefficient};
  });
  read_all("--coefficient", arguments.coefficients, [&](const std::string& text) {
    const auto [row, rest] = split_at_colon(text, "ROW:VARIABLE=VALUE");
    const Term set = read_assignment(rest, problem.variable_names());
    return SetCoefficient{index_of_name(row, problem.row_names()), set.index, set.coefficient};
  });
  return changes;
}

std::optional<Direction> direction_of(const SensitivityArguments& arguments, const Problem& problem) {
  const bool are_costs = !arguments.vary_costs.empty();
  if (!are_costs && arguments.vary_rhs.empty()) return std::nullopt;
  if (are_costs && !arguments.vary_rhs.empty())
    throw UsageError("a direction moves costs or right-hand sides, and not both");
  const auto names = are_costs ? problem.variable_names() : problem.row_names();
  Direction direction{are_costs ? Direction::Data::costs : Direction::Data::rhs, Vector(names.size())};
  for (const std::string& text : are_costs ? arguments.vary_costs : arguments.vary_rhs) {
    const Term rate = reading(are_costs ? "--vary-cost" : "--vary-rhs", text,
                              [&] { return read_assignment(text, names, Rational(1)); });
    direction.rates[rate.index] += rate.coefficient;
  }
  return direction;
}

ExitCode run(SensitivityArguments& arguments) {
  Worksheet worksheet = arguments.solving.solve(arguments.input, arguments.output);
  const auto status = [&] { return worksheet.history[worksheet.current].status; };
  LogOptions& log = arguments.output.log;
  log.sensitivity = true;
  log.omits_search = true;
  arguments.input.leave_search(worksheet);
  if (const auto changes = changes_of(arguments, worksheet.state().form->problem()); !changes.empty()) {
    if (status() != Status::optimal) {
      arguments.input.note("before the change the problem is " + spell(status()) +
                           ", so the pivots go on from its last basis and not from an optimal one");
    }
    worksheet.take(ChangeProblem{changes});
    log.from = worksheet.current;
    worksheet.run(arguments.solving.max_pivots);
  }
  const State state = worksheet.state();
  const auto direction = direction_of(arguments, state.form->problem());
  if (status() != Status::optimal) {
    arguments.input.note("the result is " + spell(status()) + ", so there is no optimal basis to analyse");
  } else if (direction) {
    log.appendix += variation_report(state, *direction, worksheet.names());
  }
  arguments.output.write(worksheet, arguments.input);
  return answered;
}

}  // namespace

Command sensitivity_command() {
  const auto arguments = std::make_shared<SensitivityArguments>();
  std::vector<Option> options = arguments->input.options();
  append(
      options,
      {list_option("--rhs", "ROW=VALUE", "Change a right-hand side, and go on from the old basis",
                   arguments->rhs),
       list_option("--cost", "VARIABLE=VALUE", "Change a cost", arguments->costs),
       list_option("--coefficient", "ROW:VARIABLE=VALUE", "Change a coefficient", arguments->coefficients),
       list_option("--add-row", "ROW", "Add a row, such as \"x1 + x2 <= 4\"", arguments->rows),
       list_option("--add-variable", "NAME:COST:COLUMN", "Add a non-negative variable", arguments->variables),
       list_option("--vary-rhs", "ROW[=RATE]", "Derive the range and the curve along b + t db",
                   arguments->vary_rhs),
       list_option("--vary-cost", "VARIABLE[=RATE]", "The same along c + t dc", arguments->vary_costs)});
  append(options, arguments->solving.options());
  append(options, arguments->output.options());
  return {"sensitivity", "Prices and ranges at the optimum, and what happens beyond them",
          "  pivotlab-cli sensitivity problem.txt --summary\n"
          "  pivotlab-cli sensitivity problem.txt --rhs c2=15\n"
          "  pivotlab-cli sensitivity problem.txt --vary-rhs c1 --vary-rhs c2=-2 --summary\n"
          "  pivotlab-cli sensitivity problem.txt --add-variable x4:3:1,0,2",
          std::move(options), [arguments] { return run(*arguments); }};
}

}  // namespace pivotlab::cli
