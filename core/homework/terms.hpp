#pragma once

#include "core/worksheet/worksheet.hpp"

// The terms of an assignment and its points, as the student is told them.

namespace pivotlab {

/// "8.5": to two places at most, as course systems take marks.
std::string points_text(const Rational& points);
Rational points_if_finished(const Scheme& scheme, std::size_t mistakes, std::size_t hints);

/// What the lecturer has named, in sentences for the student. Empty if there is nothing to say.
Text strategy_text(const Worksheet& exercise);
/// Likewise, of hints and points.
Text terms_text(const Worksheet& exercise);
Text scheme_text(const Assignment& terms);
/// The name, the course and the exercise, as far as they are given.
std::string cover_text(const Cover& cover);

}  // namespace pivotlab
