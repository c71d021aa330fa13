#pragma once

#include "tests/support/helpers.hpp"

namespace pivotlab::test {

/// Two or three integer variables of any sign, with equalities and fractional data. No point has an entry
/// above 5 in size.
Problem random_integer_problem(Random& random);
/// Every integer point with no entry above `reach` in size, by trying them all.
std::vector<Vector> integer_points(const Problem& problem, int reach = 5);
std::optional<Rational> best_among(const Problem& problem, const std::vector<Vector>& points);

}  // namespace pivotlab::test
