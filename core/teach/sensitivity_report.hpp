#pragma once

#include "core/analysis/ranging.hpp"
#include "core/document/document.hpp"
#include "core/document/notation.hpp"

namespace pivotlab {

/// The lines of a ranging table that come before its first variable or row.
inline constexpr std::size_t ranging_head_rows = 2;

Grid cost_table(const State& optimal, const Ranges& ranges, const Names& names);
Grid rhs_table(const State& optimal, const Ranges& ranges, const Names& names);

/// Both tables with what must be said about them; or why there are none.
Document sensitivity_report(const State& state, const Names& names);

}  // namespace pivotlab
