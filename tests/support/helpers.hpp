#pragma once

#include <doctest/doctest.h>

#include <functional>
#include <ostream>

#include "core/document/document.hpp"
#include "core/support/random.hpp"
#include "core/worksheet/worksheet.hpp"

namespace pivotlab::test {

using Lines = std::vector<std::string>;

Rational q(std::string_view number);
/// "1, 1/2".
Vector numbers(std::string_view list);
/// "1 2", "-inf 7".
Interval interval(std::string_view ends);

Problem problem_of(std::string_view text);
Worksheet sheet_of(const std::string& text, const Settings& settings = {});
Worksheet example(std::string_view name, const Settings& settings = {});
/// Takes "x1:x4,x3:x6".
void pivot(Worksheet& work, std::string_view pairs);
/// The pivots on the path to the current step, in the same form.
std::string pivots_of(const Worksheet& work);

/// Each printed row with its cells run together: "x1=2-1/2w1". With a separator, only non-empty cells.
Lines lines_of(const Grid& grid, std::string_view separator = "");
Lines primal_lines(const Worksheet& work, std::string_view separator = "");
/// With every run of white space as one space.
std::string told(const Document& document);
bool mentions(const std::string& text, std::string_view part);
std::string file_bytes(const std::string& path);

/// Small and often degenerate, with every kind of row and bound, redundant and empty rows included.
Problem random_problem(Random& random);
/// With this many rows of a few decimals each, half of them equalities. It has an optimum, and is degenerate.
Problem sparse_problem(Random& random, std::size_t rows);
/// Calls `check` on seeded problems, and shows the problem if it fails.
void for_random_problems(std::size_t count, const std::function<void(const Problem&, Random&)>& check);

/// Solves matrix x = rhs by Gauss-Jordan elimination; nothing if it is singular.
std::optional<SymbolicVector> solve_directly(Matrix matrix, SymbolicVector rhs);
/// Every vertex of the problem cut down to the box |x| <= reach, by trying every choice of tight constraints.
std::vector<Vector> brute_force_vertices(const Problem& problem, const Rational& reach);

}  // namespace pivotlab::test

namespace doctest {

template <>
struct StringMaker<std::vector<std::string>> {
  static String convert(const std::vector<std::string>& lines) {
    std::string text;
    for (const auto& line : lines) text += "\n" + line;
    return text.c_str();
  }
};

}  // namespace doctest
