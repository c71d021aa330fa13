#pragma once

#include "core/formats/builder.hpp"
#include "core/formats/write.hpp"

// Solvers' formats hold only decimals and plain names, and their readers disagree on constants, two-sided
// rows and maximising. So these are written in ways that every reader takes alike, under a comment by which
// PivotLab's own readers know to undo them.

namespace pivotlab {

inline constexpr std::string_view own_file_mark = "Written by PivotLab";
/// GLPK wants at least one row.
inline constexpr std::string_view no_row_name = "pivotlab_no_rows";
inline constexpr std::string_view negated_mark = "The objective is to be maximised, and is negated here";

/// The problem with plain names and terminating decimals, and its constant as the cost of a variable fixed
/// at 1. For CPLEX LP a two-sided row becomes an equality with a bounded slack; for MPS a maximum becomes a
/// minimum.
Problem made_portable(Problem problem, Format format, std::vector<std::string>& warnings);

/// If `text` is a file of our own, turns the constant, the two-sided rows and the direction back.
void undo_workarounds(Reading& reading, std::string_view text);

Written write_cplex(const Problem& problem);
Written write_mps(const Problem& problem);

}  // namespace pivotlab
