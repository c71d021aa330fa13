#include "core/formats/decode.hpp"
#include "core/formats/detect.hpp"
#include "core/formats/read.hpp"
#include "core/formats/text/writer.hpp"
#include "core/formats/write.hpp"
#include "core/support/unicode.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

/// The text must be told to be of `format`, and mean the same as `plain`.
void check_means(const std::string& text, Format format, const std::string& plain,
                 std::string_view note = "") {
  INFO(text);
  Reading reading;
  REQUIRE_NOTHROW(reading = read_problem(text));
  CHECK(spell(reading.format) == spell(format));
  reading.problem.title = reading.problem.objective_name = "";
  CHECK(write_text(reading.problem) == write_text(problem_of(plain)));
  if (!note.empty())
    CHECK(any_of(reading.notes, [&](const Diagnostic& d) { return mentions(d.message, note); }));
}

std::string refusal_of(const std::string& bytes) {
  try {
    read_problem(decode(bytes).text);
  } catch (const InputError& error) {
    return error.what();
  }
  return "it was read";
}

std::string repeated(std::size_t count, const std::function<std::string(const std::string&)>& make) {
  std::string text;
  for (const auto k : up_to(count)) text += make(std::to_string(k + 1));
  return text;
}

TEST_CASE("CPLEX LP") {
  const auto lp = [](const std::string& rest) {
    return "\\ a comment\nMinimize\n obj: x + y\nSubject To\n" + rest;
  };
  check_means(lp(" x >= -5\nEnd"), Format::cplex, "min x + y\nc1: x >= -5", "still holds");
  check_means(lp("Bounds\n x >= -5\n y <= 9\n y <= 4\nEnd"), Format::cplex,
              "min x + y\nbounds\nx >= -5\ny <= 4", "replaces an earlier");
  check_means(lp("Bounds\n x <= -1\n -infinity <= y <= +INF\nEnd"), Format::cplex,
              "min x + y\nbounds\n0 <= x <= -1\ny free", "leaves the lower bound");
  check_means(lp(" r: 3e1 x + 3 e1\n + x + 2 =< 7\n y => 1 s: x > 2\nEnd"), Format::cplex,
              "min x + y\nr: 31x + 3 e1 <= 5\ny >= 1\ns: x >= 2");
  check_means(lp(" r: -1 <= x - y <= 2\nBinary\n y\n"), Format::cplex,
              "min x + y\nr: -1 <= x - y <= 2\ny binary", "cut off");
  check_means("Minimize\n x + y\nSubject To\n x/2 + y >= 1\n x,y >= 0\nEnd", Format::text,
              "min x + y\n1/2 x + y >= 1", "not allowed in CPLEX LP");
  CHECK(mentions(refusal_of(lp(" [ x ^ 2 ] <= 1\nEnd")), "quadratic"));
  CHECK(mentions(refusal_of(lp("SOS\n s: S1:: x:1 y:2\nEnd")), "SOS"));
  CHECK(mentions(refusal_of(lp("Semi-Continuous\n x\nEnd")), "semi-continuous"));
  CHECK(mentions(refusal_of(lp(" r: x + y\n s: x <= 1\nEnd")), "but found \"s\""));
}

TEST_CASE("lp_solve LP") {
  check_means("max: x + y;\n3 x >= 2;\nmine: y >= -5;\n-y >= -8;", Format::lp_solve,
              "max x + y\nmine: y >= -5\nbounds\nx >= 2/3\ny <= 8", "is a bound");
  check_means("/* none */ 3 x y;\nr: 3 2 x >= y;\nx >= -1e30;", Format::lp_solve,
              "min 3x + y\nr: 2x - y >= -3\nx free", "no direction");
  check_means("min: x;\nx + y <= 6; // first\nR1: >= 2;\nfree y;\nint x;\nx = 1;", Format::lp_solve,
              "min x\n2 <= x + y <= 6\nx = 1\ny free\nx integer", "relaxation");
  check_means("min: x;\n-5 <= x <= 5;\nr: 1 <= x + y <= 3;", Format::lp_solve,
              "min x\nr: 1 <= x + y <= 3\nbounds\n-5 <= x <= 5");
  CHECK(mentions(refusal_of("max: x;\nx <= 4;\nsec x;"), "semi-continuous"));
}

TEST_CASE("LINDO") {
  check_means("MAX 2X + 3Y ST 4X + 3y < 10 3X + 5Y < 12 END", Format::lindo,
              "max 2X + 3Y\n4X + 3Y <= 10\n3X + 5Y <= 12");
  check_means(
      "! note\nMIN X\n+ Y + Z\nSUBJECT TO\nA) X - Y\n> 3\n3) Z = 1\nEND\nFREE Y\nSLB X -2\nSUB X 5\nINT Z",
      Format::lindo, "min X + Y + Z\nA: X - Y >= 3\nZ = 1\nbounds\nY free\n-2 <= X <= 5\nZ binary",
      "relaxation");
}

TEST_CASE("MPS") {
  check_means(R"(NAME          FIXED
ROWS
 N  COST
 L  ROW 1
 G  G
 E  E1
 E  E2
 N  SPARE
COLUMNS
    X 1       COST             1.0D1   ROW 1                1
              G                    1   $ a comment
    Y         E1                   1   E2                   1
    Y         SPARE                9
RHS
              ROW 1                4   COST                 5
              G                    1   E1                   2
              E2                   3
RANGES
    R         ROW 1               -3   G                    2
    R         E1                   1   E2                  -1
BOUNDS
 UP B         X 1                 -1
 UP B         Y                    7
 MI B         Y
ENDATA
)",
              Format::mps,
              "min -5 + 10\"X 1\"\n\"ROW 1\": 1 <= \"X 1\" <= 4\nG: 3 >= \"X 1\" >= 1\nE1: 3 >= Y >= 2\nE2: "
              "2 <= Y <= 3\nbounds\n-inf <= \"X 1\" <= -1\n-inf <= Y <= 7",
              "minus the objective's constant");
  const std::string rest =
      "ROWS\n N o\n L a_long_row_name\nCOLUMNS\n m 'MARKER' 'INTORG'\n x o 1 a_long_row_name 2\nRHS\n one "
      "a_long_row_name 4\n two a_long_row_name 9\n";
  for (const char* sense : {"OBJSENSE MAX\n", "OBJSENSE\n  MAXIMIZE\n"})
    check_means("NAME\n" + std::string(sense) + rest + "ENDATA", Format::mps,
                "max x\na_long_row_name: 2x <= 4\nx integer", "only the first set");
  CHECK(mentions(refusal_of(rest + "QUADOBJ\n x x 1\nENDATA"), "quadratic"));
  CHECK(mentions(refusal_of(rest + "BOUNDS\n UP b y 1\nENDATA"), "no column \"y\""));
  CHECK(mentions(refusal_of(rest + "BOUNDS\n UP b x 1,5\nENDATA"), "expected a number"));
}

std::vector<std::size_t> lines_warned_of(const std::string& text, std::string_view about) {
  std::vector<std::size_t> lines;
  for (const Diagnostic& note : read_problem(text).notes) {
    if (note.severity == Severity::warning && mentions(note.message, about))
      lines.push_back(locate(text, note.span.begin).line);
  }
  return lines;
}

TEST_CASE("where one statement undoes another, both get a warning") {
  using Places = std::vector<std::size_t>;
  const std::string lp = "max\n o: x\nst\n r: x <= 9\nbounds\n";
  CHECK(lines_warned_of(lp + " x <= 4\n x free\nend", "this says") == Places{6, 7});
  CHECK(lines_warned_of(lp + " x = 0\nbinary\n x\nend", "this says") == Places{6, 8});
  CHECK(lines_warned_of(lp + " x free\n x <= 4\nend", "this says").empty());
  CHECK(lines_warned_of("max: x;\nx <= 1;\nx <= 3;", "this says") == Places{2, 3});
  CHECK(lines_warned_of("MAX X ST X < 9 END\nSUB X 4\nFREE X", "this says") == Places{2, 3});
  CHECK(lines_warned_of("ROWS\n N o\nCOLUMNS\n x o 1\nBOUNDS\n LO b x 2\n MI b x\nENDATA", "this says") ==
        Places{6, 7});
}

TEST_CASE("a maximum that was written to MPS stays one when the spaces of its comments change") {
  const std::string mps =
      "* Written  by PivotLab\n*\u00A0The objective is to be\u00A0maximised,\tand is negated here\n"
      "ROWS\n N o\n L c1\nCOLUMNS\n x o -2 c1 1\nRHS\n b c1 3\nENDATA";
  check_means(mps, Format::mps, "max 2x; x <= 3");
  CHECK(read_problem(mps).was_misread);
}

TEST_CASE("meaning that a solver has put in a comment is warned of") {
  const std::string mps = "ROWS\n N o\nCOLUMNS\n m 'MARKER' 'INTORG'\n x o 1\nENDATA\nmore";
  CHECK(lines_warned_of("*SENSE:Maximize\n" + mps, "PuLP").size() == 1);
  CHECK(lines_warned_of("*<meta origsense='MAX'>\n" + mps, "negated").size() == 1);
  CHECK(lines_warned_of(mps, "from 0 to infinity").size() == 1);
  CHECK(lines_warned_of(mps, "follows ENDATA").size() == 1);
  CHECK(lines_warned_of("Minimize\n o: x\n\\* constant term = 5 *\\\nSubject To\n r: x >= 1\nEnd", "\"5\"")
            .size() == 1);
}

TEST_CASE("a text that is valid in several formats says so only if they disagree") {
  const std::string two_spellings = "MAX 2X + Y\nST\nx + Y < 4\nEND";
  CHECK(read_problem(two_spellings).format == Format::lindo);
  CHECK(lines_warned_of(two_spellings, "--from cplex").size() == 1);
  CHECK(read_problem(two_spellings, {{}, formats_of_file_name("week.LP")}).problem.variables.size() == 3);
  CHECK(read_problem("format: cplex\n" + two_spellings).problem.variables.size() == 3);
  CHECK(lines_warned_of("format: lindo\n" + two_spellings, "").empty());
  CHECK(lines_warned_of("max 2x_1 + y\nst\nx_1 + y <= 4\nx_1 >= 0\ny <= 3\nend", "").empty());
  check_means("Maximize\n x\nSubject To\n !cap: x <= 4\nEnd", Format::cplex, "max x\n\"!cap\": x <= 4");
}

TEST_CASE("tables") {
  const std::string plain = "max 3/2 a + b\nwood: 4a <= 1200\nc2: a + 1/3 b >= -1";
  check_means("Exercise 2\n\n\ta\tb\nmax\t1.5\t1\nwood\t4\t\t<=\t1 200\n\t1\t1/3\t≥\t−1\n", Format::csv,
              plain);
  check_means("\"row\",\"a\",\"b\",\"\",\"rhs\"\nwood,4,0,<=,1.2E3\n,1,1/3,>=,-1\nProfit (max),\"1,5\",1,,\n",
              Format::csv, plain, "1,5 is read as 1.5");
  check_means(
      "| | a | b | | |\n|---|---|---|---|---|\n| max | 1.5 | 1 | | |\n| wood | 4 | | <= | 1200 |\n| | 1 | "
      "1/3 | >= | -1 |",
      Format::csv, plain);
  check_means("```\n,a,b\nmax,1.5,1\n# checked\nsubject to,,\nwood,4,,<=,1200\n,1,1/3,>=,-1\n```",
              Format::csv, plain, "heading");
  check_means("a;b;;\n1;2;min;\n1;1;=;3\n", Format::csv, "min a + 2b\na + b = 3");
  CHECK(mentions(refusal_of(";a;b\nmax;1;1\nr;1;1;<=;1,000"), "two readings"));
  CHECK(mentions(refusal_of(",a,b\nmax,1,1\nr,1,1,<=,4\ns,1,5,1,<=,4"), "decimal comma"));
  CHECK(mentions(refusal_of(",a,b\nmax,1,1\nr,1,1,<=,4\ns,1,1,,4"), "no <=, >= or ="));
  CHECK(mentions(refusal_of(",a,b\nmax,1,1\nr,1,lots,<=,4"), "found \"lots\""));
}

TEST_CASE("every encoding and line end gives the same text") {
  using namespace std::string_literals;
  const std::string text = "max ü\nü ≤ 1";
  for (const std::string& bytes : {"\xEF\xBB\xBFmax ü\r\nü ≤ 1"s, "max ü\rü ≤ 1\x1A"s,
                                   "\xFF\xFEm\0a\0x\0 \0\xFC\0\n\0\xFC\0 \0d\" \0\x31\0"s,
                                   "\0m\0a\0x\0 \0\xFC\0\n\0\xFC\0 \"d\0 \0\x31"s}) {
    CHECK(decode(bytes).text == text);
  }
  CHECK(decode("\x96\xFC \x80").text == "–ü €");
  CHECK(mentions(refusal_of("PK\3\4rest"), "spreadsheet"));
}

TEST_CASE("each limit is met exactly, and named when it is passed") {
  const auto rows = [](std::size_t count) {
    return "max x\n" + repeated(count, [](const std::string& k) { return "x <= " + k + "\n"; });
  };
  const auto variables = [](std::size_t count) {
    return "max 0" + repeated(count, [](const std::string& k) { return " + x" + k; });
  };
  const auto brackets = [](std::size_t count) {
    return "max " + std::string(count, '(') + "x" + std::string(count, ')');
  };
  const auto digits = [](std::size_t count) { return "max " + std::string(count, '7') + "x"; };
  const auto exponent = [](std::size_t size) { return "max 1e-" + std::to_string(size) + " x"; };
  const std::vector<std::tuple<std::function<std::string(std::size_t)>, std::size_t, const char*>> limits = {
      {rows, 1000, "1,000 rows"},
      {variables, 5000, "5,000 variables"},
      {brackets, 100, "100 nested brackets"},
      {digits, 1000, "1,000 for the digits"},
      {exponent, 1000, "exponent"}};
  for (const auto& [make, limit, name] : limits) {
    CHECK(refusal_of(make(limit)) == "it was read");
    CHECK(mentions(refusal_of(make(limit + 1)), name));
  }
  CHECK(mentions(refusal_of(std::string(byte_limit + 1, ' ')), "16 MB"));
  CHECK(mentions(refusal_of("max 1e1000 * 1e1000 * 1e1000 x"), "digits"));
}

TEST_CASE("writing and reading back gives the same problem in each format") {
  for_random_problems(400, [](Problem problem, Random& random) {
    if (random.one_in(2)) problem.title = "Week 3: max \"profit\", 50% + more";
    for (const Format format : writable_formats) {
      const std::string text = write_problem(problem, format).text;
      INFO(text);
      Reading back = read_problem(text);
      for (Constraint& row : back.problem.constraints) row.basic.reset();
      REQUIRE(back.format == format);
      REQUIRE(back.problem == problem);
    }
  });
}

TEST_CASE("awkward names survive text and CSV, and are replaced with a warning elsewhere") {
  for (const char* name :
       {"a_b%", "<b>",   "=1+1",  "max",   "12",       "x_1", "two words", "say \"a\"", "end",   "x1x2",
        "e1",   "total", "столы", "х",     "inf",      "a,b", "!cap",      "*star",     "$cash", "#1",
        "-",    "lower", "sc",    "real",  "infinite", "5%",  "**b**",     "$x$",       "lazy",  "VARIABLES",
        "var",  "桌子",  "RHS",   "range", "linprog(", "=l=", "<sub>",     "format:",   "\\quad"}) {
    Problem problem = problem_of("max 2x1 + x2 + 3v\nx1 + x2 + 2v <= 4");
    problem.variables[2].name = problem.constraints[0].name = name;
    for (const Format format : writable_formats) {
      const Written written = write_problem(problem, format);
      INFO(written.text);
      const Problem back = problem_of(written.text);
      CHECK(back.costs() == problem.costs());
      const bool is_renamed = any_of(
          written.warnings, [](const std::string& warning) { return mentions(warning, "plain names"); });
      CHECK((back == problem) != is_renamed);
    }
  }
}

TEST_CASE("a fraction that a format cannot hold is scaled or rounded, with a warning") {
  const Written written = write_problem(problem_of("min 1/3 x\n1/3 x + 1/14 y >= 1"), Format::cplex);
  const Problem back = problem_of(written.text);
  CHECK(dense(back.constraints[0].terms, 2) == numbers("7, 1.5"));
  CHECK(back.variables[0].cost == q("0.33333333333333333"));
  CHECK(written.warnings.size() == 2);
}

}  // namespace
}  // namespace pivotlab::test
