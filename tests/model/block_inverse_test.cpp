#include <utility>

#include "core/number/integer.hpp"
#include "core/revised/revised_basis.hpp"
#include "core/simplex/rules.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

/// The textbook's substitution, with a fraction in every cell.
DictionaryParts plain_pivot(DictionaryParts d, std::size_t r, std::size_t s) {
  const Rational scale = -1 / d.coefficients[r][s];
  d.coefficients[r][s] = -1;
  const Vector solved = d.coefficients[r] = scaled(d.coefficients[r], scale);
  const Symbolic step = d.constants[r] = d.constants[r] * scale;
  for (const auto i : up_to(d.basic.size())) {
    if (i == r) continue;
    const Rational factor = std::exchange(d.coefficients[i][s], 0);
    d.coefficients[i] = moved(d.coefficients[i], solved, factor);
    d.constants[i] += step * factor;
  }
  const Symbolic gain = std::exchange(d.costs[s], 0);
  for (const auto j : up_to(solved.size())) d.costs[j] += gain * solved[j];
  d.value += gain * step;
  std::swap(d.basic[r], d.nonbasic[s]);
  return d;
}

/// Zeros, small numbers, and numbers next to 2^31, 2^63 and 2^64, whose products and sums cross the boundary.
Rational awkward_integer(Random& random) {
  const Rational base = random.pick<Rational>(
      {0, 0, 0, 0, q("2147483648"), q("3037000500"), q("9223372036854775807"), q("18446744073709551616")});
  const Rational number = base + random.between(-2, 2);
  return random.one_in(2) ? number : -number;
}

DictionaryParts awkward_parts(Random& random) {
  const auto number = [&](std::size_t /*position*/) {
    const Rational below = awkward_integer(random);
    return awkward_integer(random) / (below.is_zero() || random.one_in(2) ? 1 : below);
  };
  const std::size_t rows = 1 + random.below(5);
  const std::size_t columns = 1 + random.below(5);
  DictionaryParts parts{
      mapped(up_to(rows), [&](std::size_t i) { return Variable{1 + columns + i}; }),
      mapped(up_to(columns), [](std::size_t j) { return Variable{1 + j}; }),
      number(0),
      symbolic(mapped(up_to(columns), number)),
      symbolic(mapped(up_to(rows), number)),
      mapped(up_to(rows), [&](std::size_t /*row*/) { return mapped(up_to(columns), number); })};
  if (random.one_in(5)) parts.constants[0] += Symbolic(Symbol::delta(), 1);
  return parts;
}

std::vector<Row> rows_of(const std::vector<Ratio>& ratios) {
  return mapped(ratios, [](const Ratio& ratio) { return ratio.row; });
}

TEST_CASE("integer pivoting agrees with plain fractions across the overflow boundary") {
  Random random("tableau");
  for (int trial = 0; trial < 400; ++trial) {
    DictionaryParts plain = awkward_parts(random);
    Dictionary fast(plain);
    for (int step = 0; step < 12; ++step) {
      const Row i{random.below(plain.basic.size())};
      const Column j{random.below(plain.nonbasic.size())};
      const auto all_columns = mapped(fast.columns(), [](Column k) { return k; });
      const Column best =
          least_by(all_columns, [&](Column k) { return std::pair(-plain.costs[k.index], fast.nonbasic(k)); });
      REQUIRE(choose_entering(fast, all_columns, Rule::largest) == best);
      REQUIRE(tightest_rows(fast, j) == rows_of(ratio_test(fast, j).tightest));
      REQUIRE(fast.column(j) == transposed(plain.coefficients, plain.nonbasic.size())[j.index]);
      REQUIRE(fast.constant_sign(i) == plain.constants[i.index].sign());
      const auto [sign, size] = fast.written_coefficient(i, j);
      REQUIRE((sign < 0 ? "-" : "") + std::string(size) == plain.coefficients[i.index][j.index].str());
      REQUIRE(fast.dual().constant_sign(Row{j.index}) == -plain.costs[j.index].sign());
      if (random.one_in(20)) {
        plain.constants[i.index] += random.one_in(2) ? Symbolic(Symbol::delta(), 1) : 1;
        fast = fast.with_border({plain.value, plain.costs, plain.constants});
      }
      if (plain.coefficients[i.index][j.index].is_zero()) continue;
      plain = plain_pivot(plain, i.index, j.index);
      fast = random.one_in(4) ? fast.dual().pivot(Row{j.index}, Column{i.index}).dual() : fast.pivot(i, j);
      REQUIRE(fast.parts() == plain);
    }
    plain.add_column({0}, Vector(plain.basic.size(), 1));
    plain.costs.assign(plain.costs.size(), 0);
    plain.value = 0;
    REQUIRE(fast.with_column_of_ones({0}).pivot(Row{0}, Column{plain.costs.size() - 1}).parts() ==
            plain_pivot(plain, 0, plain.costs.size() - 1));
  }
}

TEST_CASE(
    "a large sparse dictionary agrees with plain fractions, whether or not its inverse is written out") {
  Random random("sparse blocks");
  for (int trial = 0; trial < 6; ++trial) {
    const StandardForm form(sparse_problem(random, 50), Equalities::solve);
    Dictionary fast = form.dictionary();
    DictionaryParts plain = fast.with_objective(form.system().costs, 0).parts();
    for (int step = 0; step < 40; ++step) {
      const Column j{random.below(plain.nonbasic.size())};
      const Terms column = sparse(fast.column(j));
      REQUIRE(dense(column, plain.basic.size()) ==
              transposed(plain.coefficients, plain.nonbasic.size())[j.index]);
      const Border border = fast.border();
      REQUIRE((border.constants == plain.constants && border.costs == plain.costs &&
               border.value == plain.value));
      if (column.empty()) continue;
      const Row i{random.pick(column).index};
      plain = plain_pivot(plain, i.index, j.index);
      fast = fast.pivot(i, j);
      if (random.one_in(15)) REQUIRE(fast.parts() == plain);
    }
    CHECK(form.dictionary().with_basis(plain.basic).value().reordered(plain.basic, plain.nonbasic).parts() ==
          plain);
  }
}

TEST_CASE("a basis is reached at once exactly if it is not singular") {
  std::array<int, 2> seen{};
  for_random_problems(600, [&](const Problem& problem, Random& random) {
    const StandardForm form(problem, Equalities::solve);
    std::vector<Variable> basis = form.dictionary().basic();
    std::vector<Variable> others = form.dictionary().nonbasic();
    for (std::size_t k = 0; k < basis.size() && !others.empty(); ++k)
      std::swap(basis[random.below(basis.size())], others[random.below(others.size())]);
    const auto values = solve_directly(columns_of(form.system(), basis), form.system().rhs);
    const auto there = form.dictionary().with_basis(basis);
    REQUIRE(there.has_value() == values.has_value());
    if (there) CHECK(there->border().constants == *values);
    ++seen.at(there ? 1 : 0);
  });
  CHECK(std::min(seen[0], seen[1]) > 50);
}

TEST_CASE("products that differ in their last digit only are told apart") {
  Random random("comparisons");
  for (int trial = 0; trial < 2000; ++trial) {
    const auto number = [&] {
      return awkward_integer(random) * (random.one_in(2) ? 1 : awkward_integer(random));
    };
    const Rational a = number();
    const Rational b = number();
    const Rational c = random.one_in(2) ? number() : b + random.between(-1, 1);
    const auto whole = [](const Rational& x) { return Integer::split(x).first; };
    CHECK(compare_products(whole(a), whole(b), whole(c), whole(a)) == (a * b - c * a).sign());
  }
}

TEST_CASE("a sum of products over one denominator equals the sum of its fractions") {
  Random random("products");
  for (int trial = 0; trial < 300; ++trial) {
    const DictionaryParts parts = awkward_parts(random);
    Rational sum;
    for (const auto j : up_to(parts.nonbasic.size()))
      sum += parts.coefficients.front()[j] * parts.coefficients.back()[j];
    CHECK(dot(parts.coefficients.front(), parts.coefficients.back()) == sum);
  }
}

}  // namespace
}  // namespace pivotlab::test
