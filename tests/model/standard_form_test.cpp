#include "core/analysis/verdict.hpp"
#include "core/teach/explain_form.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

std::string steps_of(const Worksheet& work) { return told(explain_standard_form(work.names())); }

TEST_CASE("each kind of variable is substituted, and the result is mapped back") {
  Worksheet work =
      sheet_of("min a + b - c - d + 7\na + b >= -4\na free\nc <= 0\nbounds\nb >= 2\nb <= 3\n1 <= d <= 5");
  const std::string steps = steps_of(work);
  for (const char* part : {"maximising -z", "a = a' - a''", "b = 2 + b'", "c = -c'", "upper bound on d"})
    CHECK_MESSAGE(mentions(steps, part), steps);
  work.run();
  CHECK(std::get<Optimal>(verdict_of(work.state()).value()).value == -2);
}

TEST_CASE("an equality uses its own slack, is solved for a variable, is split, or is dropped") {
  CHECK(primal_lines(sheet_of("max x1\nx1 + 2x2 = 4")) == Lines{"z=0+x1", "x2=2-1/2x1"});
  const std::string text = "max x1 + 2x2\nx1 + x2 = 2\n2x1 + 2x2 = 4";
  CHECK(primal_lines(sheet_of(text)) == Lines{"z=2+x2", "x1=2-x2"});
  CHECK(mentions(steps_of(sheet_of(text)), "solved for x1"));
  CHECK(mentions(steps_of(sheet_of(text)), "c2 says nothing new"));
  Settings split;
  split.equalities = Equalities::split;
  CHECK(primal_lines(sheet_of("max x1 + 2x2\nx1 + x2 = 2", split)) ==
        Lines{"z=0+x1+2x2", "x3=2-x1-x2", "x4=-2+x1+x2"});
}

TEST_CASE("contradictory equalities and bounds are proved infeasible") {
  CHECK(mentions(steps_of(sheet_of("max x + y\nx + y = 1\nx + y = 3")), "reads 0 = 2"));
  for (const char* text : {"max x + y\nx + y = 1\nx + y = 3", "max x + y\nx + y = 3\nx + y = 1",
                           "max x\n0x >= 1", "max x\nbounds\n3 <= x <= 2"}) {
    CHECK(is<Infeasible>(solve(problem_of(text))));
  }
}

TEST_CASE("a problem needs no rows") {
  CHECK(std::get<Optimal>(solve(problem_of("min 2x + 3"))).value == 3);
  CHECK(is<Unbounded>(solve(problem_of("max x"))));
}

TEST_CASE("generated names keep clear of the user's") {
  for (const char* text : {"max x0 + x1\nx0 + x1 >= 1\nx1 free",
                           "max z + w + w1 + y1 + s1 + a1 + x0 + z1\nw1 + z >= 1\nw + y1 + z = 2\nz free",
                           "max x' + x\nx + x' >= 1\nx free"}) {
    for (const Style style : all_values<Style>()) {
      Settings settings;
      settings.notation.style = style;
      const Names names = sheet_of(text, settings).names();
      Lines all = names.form().problem().variable_names();
      for (const auto v : up_to(names.form().variable_count())) {
        const Role& role = names.form().role({v});
        const bool is_users =
            role.kind == Role::Kind::decision && names.form().substitutions()[role.origin].is_identity();
        append(all, {is_users ? "" : names.spelling({v}), names.spelling({v}, Side::dual)});
      }
      std::erase(all, "");
      std::sort(all.begin(), all.end());
      CHECK_MESSAGE(std::adjacent_find(all.begin(), all.end()) == all.end(), all);
    }
  }
}

}  // namespace
}  // namespace pivotlab::test
