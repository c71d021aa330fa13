#include "tests/support/helpers.hpp"

#include <fstream>
#include <sstream>

#include "app/assets/examples.hpp"
#include "core/analysis/certificate.hpp"
#include "core/document/step_grids.hpp"
#include "core/formats/read.hpp"
#include "core/formats/text/writer.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::test {

Rational q(std::string_view number) { return Rational::parse(number).value(); }

Vector numbers(std::string_view list) {
  return mapped(split(list, ','), [](const std::string& number) { return q(number); });
}

Interval interval(std::string_view ends) {
  const auto parts = split(ends, ' ');
  return {Rational::parse(parts.at(0)), Rational::parse(parts.at(1))};
}

Problem problem_of(std::string_view text) { return read_problem(text).problem; }
Worksheet sheet_of(const std::string& text, const Settings& settings) {
  return {text, problem_of(text), settings};
}
Worksheet example(std::string_view name, const Settings& settings) {
  return sheet_of(find_example(name).value().text, settings);
}

void pivot(Worksheet& work, std::string_view pairs) {
  for (const std::string& pair : split(pairs, ',')) {
    const auto names = split(pair, ':');
    const Pivot chosen{work.names().find(names.at(0)).value(), work.names().find(names.at(1)).value()};
    work.current =
        std::get<StepId>(take_named_pivot(work.history, work.current, chosen, work.settings.strategy));
  }
}

std::string pivots_of(const Worksheet& work) {
  const Names names = work.names();
  Lines pairs;
  for (const StepId id : work.history.path_to(work.current)) {
    const auto& move = work.history[id].move;
    if (const auto* taken = move ? std::get_if<Pivot>(&*move) : nullptr)
      pairs.push_back(names.spelling(taken->entering) + ":" + names.spelling(taken->leaving));
  }
  return joined(pairs, ",");
}

Lines lines_of(const Grid& grid, std::string_view separator) {
  Lines lines;
  for (const auto i : up_to(grid.row_count)) {
    Lines cells = mapped(up_to(grid.columns.size()), [&](std::size_t j) {
      std::string text = plain_text(printed_cell(grid, i, j).text);
      std::erase(text, ' ');
      return text;
    });
    std::erase(cells, "");
    if (!cells.empty()) lines.push_back(joined(cells, separator));
  }
  return lines;
}

Lines primal_lines(const Worksheet& work, std::string_view separator) {
  return lines_of(primal_grid(work.state(), work.names(), {}), separator);
}

std::string told(const Document& document) {
  std::istringstream in(plain_text(document));
  Lines parts;
  for (std::string word; in >> word;) parts.push_back(word);
  return joined(parts, " ");
}

bool mentions(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

std::string file_bytes(const std::string& path) {
  std::ifstream in(path, std::ios::binary);
  REQUIRE_MESSAGE(in.good(), path);
  std::ostringstream bytes;
  bytes << in.rdbuf();
  return bytes.str();
}

Problem random_problem(Random& random) {
  const auto small = [&] {
    return random.one_in(3)   ? Rational()
           : random.one_in(8) ? Rational(random.between(-5, 5), 2)
                              : Rational(random.between(-3, 4));
  };
  Problem problem;
  problem.sense = random.one_in(2) ? Sense::maximise : Sense::minimise;
  problem.constant = random.one_in(3) ? small() : 0;
  // Rows are laid through a hidden point, often exactly: that makes them feasible and degenerate.
  Vector hidden;
  for (const auto j : up_to(1 + random.below(4))) {
    const Rational low = random.between(-2, 2);
    const std::vector<Interval> kinds = {
        Interval::non_positive(), {}, {low, {}}, {{}, low}, {low, low + random.between(0, 3)}};
    const Interval bounds = random.one_in(2) ? Interval::non_negative() : random.pick(kinds);
    problem.variables.push_back({"x" + std::to_string(j + 1), small(), bounds});
    hidden.push_back(bounds.lower ? *bounds.lower + (bounds.upper ? 0 : random.between(0, 2))
                                  : bounds.upper.value_or(1) - random.between(0, 2));
  }
  for (const auto i : up_to(random.below(6))) {
    Vector row = mapped(hidden, [&](const Rational&) { return small(); });
    if (i > 0 && random.one_in(6))
      row = scaled(dense(problem.constraints[random.below(i)].terms, row.size()), random.between(-1, 2));
    const auto relation =
        random.pick<Relation>({Relation::at_most, Relation::at_most, Relation::at_least, Relation::equal});
    const int room = random.one_in(12)                                 ? -1
                     : relation == Relation::equal || random.one_in(2) ? 0
                                                                       : random.between(1, 4);
    problem.constraints.push_back({default_row_name(i),
                                   sparse(row),
                                   relation,
                                   dot(row, hidden) + (relation == Relation::at_least ? -room : room),
                                   {},
                                   {}});
    if (relation != Relation::equal && random.one_in(6))
      problem.constraints.back().width = random.between(1, 6);
  }
  return problem;
}

Problem sparse_problem(Random& random, std::size_t rows) {
  Problem problem;
  Vector point;
  for (const auto j : up_to(rows + rows / 2)) {
    problem.variables.push_back(
        {"x" + std::to_string(j + 1), random.between(-5, 9), {Rational(0), Rational(random.between(3, 30))}});
    point.emplace_back(random.between(0, 3));
  }
  for (const auto i : up_to(rows)) {
    Vector entries(point.size());
    for (int k = random.between(2, 7); k > 0; --k)
      entries[random.below(point.size())] =
          Rational(random.between(-300, 300), random.pick<int>({1, 10, 100}));
    const bool is_equality = random.one_in(2);
    problem.constraints.push_back({default_row_name(i),
                                   sparse(entries),
                                   is_equality ? Relation::equal : Relation::at_most,
                                   dot(entries, point) + (is_equality ? 0 : random.between(0, 2)),
                                   {},
                                   {}});
  }
  return problem;
}

void for_random_problems(std::size_t count, const std::function<void(const Problem&, Random&)>& check) {
  for (const auto seed : up_to(count)) {
    Random random(std::to_string(seed));
    const Problem problem = random_problem(random);
    INFO("seed ", seed, "\n", write_text(problem));
    check(problem, random);
  }
}

std::optional<SymbolicVector> solve_directly(Matrix matrix, SymbolicVector rhs) {
  for (const auto k : up_to(rhs.size())) {
    std::size_t row = k;
    while (row < rhs.size() && matrix[row][k].is_zero()) ++row;
    if (row == rhs.size()) return std::nullopt;
    std::swap(matrix[k], matrix[row]);
    std::swap(rhs[k], rhs[row]);
    rhs[k] = rhs[k] / matrix[k][k];
    matrix[k] = scaled(matrix[k], 1 / matrix[k][k]);
    for (const auto i : up_to(rhs.size())) {
      if (i == k) continue;
      rhs[i] -= rhs[k] * matrix[i][k];
      matrix[i] = moved(matrix[i], matrix[k], -matrix[i][k]);
    }
  }
  return rhs;
}

std::vector<Vector> brute_force_vertices(const Problem& problem, const Rational& reach) {
  const std::size_t n = problem.variables.size();
  Problem boxed = problem;
  std::vector<std::pair<Vector, Rational>> planes;
  for (const auto j : up_to(n)) {
    Interval& bounds = boxed.variables[j].bounds;
    bounds = {bounds.lower.value_or(-reach), bounds.upper.value_or(reach)};
    for (const int side : {-1, 1}) planes.emplace_back(unit_vector(n, j), bounds.end(side).value());
  }
  for (const Constraint& row : problem.constraints) {
    for (const int side : {-1, 1}) {
      if (const auto limit = row.limits().end(side)) planes.emplace_back(dense(row.terms, n), *limit);
    }
  }
  std::vector<Vector> vertices;
  std::vector<bool> is_tight(planes.size());
  std::fill_n(is_tight.begin(), n, true);
  do {
    Matrix matrix;
    SymbolicVector rhs;
    for (const auto k : up_to(planes.size())) {
      if (is_tight[k]) matrix.push_back(planes[k].first);
      if (is_tight[k]) rhs.emplace_back(planes[k].second);
    }
    const auto solution = solve_directly(matrix, rhs);
    if (!solution) continue;
    const Vector point = mapped(*solution, [](const Symbolic& x) { return x.plain(); });
    if (is_feasible(boxed, point) && !contains(vertices, point)) vertices.push_back(point);
  } while (std::prev_permutation(is_tight.begin(), is_tight.end()));
  return vertices;
}

}  // namespace pivotlab::test
