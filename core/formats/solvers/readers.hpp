#pragma once

#include "core/formats/builder.hpp"

// Each reads `text` from byte `from` on, by its format's own rules, and throws InputError.

namespace pivotlab {

Reading read_cplex(std::string_view text, std::size_t from);
Reading read_lp_solve(std::string_view text, std::size_t from);
Reading read_lindo(std::string_view text, std::size_t from);
/// Fixed or free, whichever it is.
Reading read_mps(std::string_view text, std::size_t from);

/// Sets a bound as solvers do: 1e30 is infinite, and of two bounds of a kind the last wins.
void set_solver_bound(ProblemBuilder& builder, std::size_t variable, Relation relation, const Rational& limit,
                      Span span);

}  // namespace pivotlab
