#pragma once

#include "core/log/log.hpp"
#include "core/storage/json_field.hpp"

// The JSON that scripts rely on. docs/command-line.md lists its fields.

namespace pivotlab {

/// Everything but the steps.
Json result_json(const Log& log);
Json step_json(const Log& log, std::size_t k);

/// {"x1": "3", ...}, with every variable or every row of the problem.
Json by_variable(const Problem& problem, const Vector& numbers);
Json by_row(const Problem& problem, const Vector& numbers);
/// ["-inf", "7"].
Json interval_json(const Interval& interval);

Json names_json(const std::vector<Variable>& variables, const Names& names);

}  // namespace pivotlab
