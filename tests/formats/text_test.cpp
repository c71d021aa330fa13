#include <set>
#include "core/formats/compare.hpp"
#include "core/formats/read.hpp"
#include "core/formats/text/languages.hpp"
#include "core/formats/text/writer.hpp"
#include "core/formats/write.hpp"
#include "core/support/unicode.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

/// The same problem, whatever its title and its objective are called.
void check_reads_as(const std::string& typed, const std::string& plain) {
  INFO(typed);
  Problem read;
  REQUIRE_NOTHROW(read = problem_of(typed));
  read.title = read.objective_name = "";
  CHECK(write_text(read) == write_text(problem_of(plain)));
}

std::string notes_of(const std::string& text) {
  std::string notes;
  for (const Diagnostic& note : read_problem(text).notes) notes += describe(note, "f", text);
  return notes;
}

Diagnostic error_of(const std::string& text) {
  try {
    read_problem(text);
  } catch (const InputError& error) {
    return error.diagnostic;
  }
  return {Severity::note, {}, "it was read", {}};
}

TEST_CASE("the problem text") {
  const Problem problem = problem_of(
      "# a comment\nmax 5x1 + 4x2 + 3x3\nsubject to\n  wood: 2x1 + 3x2 + x3 <= 5\n  4x1 + 1/2 x2 + 2.5x3 >= "
      "-11\n  x1 + x2 = 2\n  x1, x2 >= 0\n  x3 free\n");
  CHECK(problem.costs() == numbers("5, 4, 3"));
  CHECK(problem.row_names() == Lines{"wood", "c2", "c3"});
  CHECK(dense(problem.constraints[1].terms, 3) == numbers("4, 1/2, 5/2"));
  CHECK(problem.constraints[1].limits() == interval("-11 inf"));
  CHECK(problem.constraints[2].limits() == interval("2 2"));
  CHECK(problem.variables[2].bounds.is_free());
}

TEST_CASE("a condition on one variable is a sign, a row or a bound") {
  const std::vector<std::tuple<const char*, std::size_t, const char*>> cases = {
      {"x >= 0", 0, "0 inf"},
      {"0 >= x", 0, "-inf 0"},
      {"x <= 3", 1, "0 inf"},
      {"bounds\nx <= 3", 0, "0 3"},
      {"lim: x >= 0", 1, "0 inf"},
      {"x >= -3", 0, "-3 inf"},
      {"x >= -3\nx >= 0", 1, "0 inf"},
      {"x >= -3\nx free", 1, "-inf inf"},
      {"x >= 2", 1, "0 inf"},
      {"-x <= 3", 1, "0 inf"},
      {"0 <= x <= 3", 1, "0 inf"},
      {"-3 <= x <= 2", 1, "-3 inf"},
      {"x >= 0 (4)", 0, "0 inf"},
      {"x >= 0,5", 1, "0 inf"},
      {"bounds\n-inf <= x <= 4", 0, "-inf 4"},
      {"bounds\nx = 2", 0, "2 2"},
      {"x binary", 0, "0 1"},
      {"x >= 0\nx <= 0", 0, "0 0"},
      {"x \\in \\mathbb{R}", 0, "-inf inf"}};
  for (const auto& [condition, rows, bounds] : cases) {
    const std::string text = std::string("max x\n") + condition;
    const Problem problem = problem_of(text);
    CHECK_MESSAGE(problem.constraints.size() == rows, text);
    CHECK_MESSAGE(problem.variables.at(0).bounds == interval(bounds), text);
  }
}

TEST_CASE("every assumption is a note") {
  CHECK(notes_of("max x\nx <= 1\nx >= 0").empty());
  CHECK(notes_of("max x + y").starts_with("f:1:5: note: x, y have no sign condition"));
  CHECK(mentions(notes_of("max x + y\nx >= 0"),
                 "warning: y has no sign condition, so it is taken to be non-negative; if it may be "
                 "negative, write \"y free\""));
  CHECK(mentions(notes_of("max x\nx >= -3"), "replaces x >= 0"));
  CHECK(mentions(notes_of("max x1 + X1"), "two different variables"));
  CHECK(mentions(notes_of("max x\nx < 1"), "strict"));
  CHECK(mentions(notes_of("max x\nx integer"), "relaxation"));
  CHECK(mentions(notes_of("max x1\nx1, x7 >= 0"), "x7 stands in no row"));
}

TEST_CASE("habits of typing") {
  const std::string plain = "max 3x1 + 2x2\nx1 + x2 <= 4\nx1, x2 >= 0";
  for (const char* objective :
       {"MAX Z = 3x1 + 2x2", "Maximize p = 3 x1 + 2 x2", "max f(x1, x2) = 3x1 + 2x2", "F = 3x1 + 2x2 -> max",
        "3x1 + 2x2 → max!", "z = 3x1 + 2x2 = max", "Maximize\n profit: 3*x1 + 2·x2", "max: +3x_1 - -2x_{2};",
        "Exercise 4: max 3x1 + 2x2", "Maximum profit\nmax 3x[1] + 2x(2)", "max 3𝑥₁\u00A0+ 2х2",
        "Problem 2-3 (50% of the mark)\n\nmaximizar 6/2 x1 + (4/2)x2", "max 3x1\n + 2x2",
        "max x1 + 2(x1 + x2)", "$\\max_{x} \\; \\frac{6}{2}x_1 + \\frac42 x_2$"}) {
    check_reads_as(objective + std::string("\nx1 + x2 <= 4\nx1, x2 >= 0"), plain);
  }
  for (const char* row : {"s.t. x1 + x2 ≤ 4", "u.d.N.\nx1 + x2 =< 4", "f.a. x1 + x2 <= 04", "då x1 + x2 ⩽ 4.",
                          "soggetto a: x1 + x2 <= 4 (1)", "sujeto a\n(1) x1 + x2 <= 4", "1) x1 + x2 <= 4",
                          "(i) x1 + x2 <= 4", "4 >= x1 + x2", "x1 <= 4 - x2", "2x1/2 + x2 + 0x1 <= 4,0",
                          "x1\n + x2\n <= 4", "x1 +\n x2 <= 4", "• x1 + x2 <= 4", "{ x1 + x2 <= 4"}) {
    check_reads_as("max 3x1 + 2x2\n" + std::string(row) + "\nx1, x2 >= 0", plain);
  }
  for (const char* signs :
       {"and x1,x2 >= 0", "x1>=0 x2>=0", "xj >= 0 (j = 1, 2)", "x1, ..., x2 >= 0", "x_{1,2} \\geq 0",
        "x1,2 >= 0", "x_i ≥ 0 for all i", "x >= 0", "0 <= x1, x2", "x_j \\ge 0, \\; j = 1, \\dots, n",
        "x1 and x2 are non-negative", "all variables >= 0", "x1 >= 0; x2 >= 0", "x1>=0,x2>=0"}) {
    check_reads_as("max 3x1 + 2x2\nx1 + x2 <= 4\n" + std::string(signs), plain);
    CHECK_MESSAGE(
        !mentions(notes_of("max 3x1 + 2x2\nx1 + x2 <= 4\n" + std::string(signs)), "no sign condition"),
        std::string(signs));
  }
  check_reads_as("x1 + x2 <= 4\nx1, x2 >= 0\nmax 3x1 + 2x2", plain);
  check_reads_as("max 3x1+2x2 st x1+x2<=4,2x1<=6; x1,x2>=0", "max 3x1 + 2x2\nx1 + x2 <= 4\n2x1 <= 6");
  check_reads_as("max 0,5x + 1½y\nx + y <= 1,000,000 (wood)\ny urs",
                 "max 1/2 x + 3/2 y\nwood: x + y <= 1000000\ny free");
  check_reads_as("max x + y\n2 <= x + y + 1 <= 6", "max x + y\n1 <= x + y <= 5");
  CHECK(problem_of("Aufgabe 3: Möbel\n\nmax столы + Stühle").title == "Aufgabe 3: Möbel");
}

TEST_CASE("what only looks like mathematics is not taken for it") {
  for (const char* label : {"---(1)", "—— (2)", "...(i)", "..... (1)", "→ (1)"})
    check_reads_as("max x\nx <= 4 " + std::string(label), "max x\nx <= 4");
  check_reads_as("max x1 + x2\n0 <= x1, x2 <= 3", "max x1 + x2\nx1 <= 3\nx2 <= 3");
  check_reads_as("max x1 + x2\nx_j <= 3, j = 1, 2", "max x1 + x2\nx1 <= 3\nx2 <= 3");
  check_reads_as("min z\nz = x1 - 2x2 + 1\nx1 + x2 <= 4", "min x1 - 2x2 + 1\nx1 + x2 <= 4");
  check_reads_as("Maximize profit 3x + y\nx <= y\ny in R", "max 3x + y\nx - y <= 0\ny free");
  CHECK(mentions(error_of("max x\nx <= 40 hours").message, "a unit or label"));
  CHECK(mentions(error_of("max x1\nx1 + x2 <= 4 -x1 + x2 <= 2").message, "two readings"));
  CHECK(mentions(error_of("max x1\nWood 2x1 <= 4").message, "colon"));
  CHECK(mentions(notes_of("max x1\nLabor - 2x1 <= 4"), "warning: Labor is read as a variable"));
  CHECK(mentions(notes_of("max x1\n- x1 + x2 <= 4\n- x1 >= 0"), "bullets"));
  CHECK(mentions(notes_of("max x1 + x2\nx <= 3"), "a variable of its own"));
}

TEST_CASE("markup parts things and is never mathematics") {
  const std::string plain = "max 3x + 2y\nx + y <= 4\nx <= 3";
  for (const char* typed :
       {"\\\\[ \\max 3x + 2y \\\\]\n\\\\[ x + y \\le 4 \\\\]\n\\\\[ x \\le 3 \\\\]",
        "<p><b>Maximize</b> 3x + 2y</p><ul><li>x + y &le; 4</li><li>x &lt;= 3</li></ul>",
        "### Maximize\n$$3x + 2y$$\n### Subject to\n1. $x + y \\le 4$\n1. $x \\le 3$",
        "```lp\nmax: 3x + 2y;\nc1: x + y <= 4;\nc2: x <= 3;\n```", "# max 3x + 2y\n# x + y <= 4\n# x <= 3",
        "We want to maximise the profit $3x + 2y$ subject to $x + y \\le 4$ and $x \\le 3$.",
        "\\begin{maxi}{x}{3x + 2y}{}{}\\addConstraint{x + y}{\\le 4}\\addConstraint{x}{\\le 3}\\end{maxi}",
        "\\max \\{ 3x + 2y : x + y \\le 4,\\ x \\le 3 \\}", "max 3x + 2y subject to:\n- x + y <= 4\n- x <= 3",
        "Zmax = 3x + 2y\nx + y <= 4\nx <= 3", "Maximize profit\nz = 3x + 2y\nx + y <= 4\nx <= 3",
        "max 300% x + 2y\nx + y <= 4    x <= 3", "format: markdown\nmax 3x + 2y\n- x + y <= 4\n- x <= 3"}) {
    check_reads_as(typed, plain);
  }
  check_reads_as("max x + y\n- x + y <= 4\nx <= 3", "max x + y\n-x + y <= 4\nx <= 3");
  check_reads_as("$$\\max x + y \\\\\n- x + y \\le 4 \\\\\n- x \\ge 0$$", "max x + y\n-x + y <= 4\n-x >= 0");
  check_reads_as("\\max_{x \\le 0} x_1 + x_2", "max x1 + x2\nx1, x2 <= 0");
  check_reads_as("\\min_{x \\in \\mathbb{R}^2} x_1 + x_2 \\\\ x_1 \\ge 0", "min x1 + x2\nx2 free");
  CHECK(mentions(notes_of("max $x$\nx <= 50% + 3"), "is read as a comment"));
}

TEST_CASE("remarks, numbers and answers beside the rows are read rightly or warned of") {
  check_reads_as("Maximize profit\n-3x + 2y\nx <= y    -x + y <= 10\\,000 (y free)\nMachine #2: x <= 3",
                 "max -3x + 2y\nx - y <= 0\n-x + y <= 10000\n\"Machine #2\": x <= 3\ny free");
  check_reads_as("max x + y\n– x + y <= 4\nSigns:\n– x >= 0\nFree: y", "max x + y\nx + y <= 4\ny free");
  check_reads_as("max x\nx >= 0 (binary)", "max x\nx binary");
  check_reads_as("Basis RHS x s Ratio\ns 4 2 1 4/2 = 2\nz 0 -3 0", "max 3x\ns = 4 - 2x");
  for (const auto& [rest, warning] : {std::pair("P <= 5", "not as the objective"),
                                      {"Solution: x = 4", "if it is the answer"},
                                      {"x <= 12.000", "not as thousands"},
                                      {"1  x <= 4\n2  y <= 3", "if they number the rows"},
                                      {"C1 - x <= 4", "if it is a label"},
                                      {"#1 x <= 4", "as a comment"},
                                      {"x <= 4 (it must be an integer)", "not as a condition"}}) {
    const std::string notes = notes_of(std::string("max P = 3x + 2y\n") + rest);
    CHECK_MESSAGE((mentions(notes, "warning") && mentions(notes, warning)), notes);
  }
  CHECK(mentions(notes_of("max = 3*x;\nx <= 4; ! wood\nx <= 3;"), "takes the next statement"));
}

TEST_CASE("a loose keyword is still a name where the text calculates with it") {
  const Problem problem = problem_of("max 2 sc + real - is\nsc + real <= 4\nis free\nreal, sc >= 0");
  CHECK(problem.variable_names() == Lines{"sc", "real", "is"});
  CHECK(problem.variables[2].bounds.is_free());
}

TEST_CASE("what is not read is refused by its own name") {
  for (const auto& [text, name] :
       {std::pair("\\max \\sum_{j=1}^n c_j x_j", "sums over an index"),
        {"set J;\nvar x{J} >= 0;", "sets and sums of AMPL"},
        {"MODEL:\nSETS:\nP /1..2/: x;\nENDSETS", "sets, data and sums of LINGO"},
        {"max \\foo x", "\\foo is not known"},
        {"x = LpVariable('x', 0)\nprob += 3*x", "programs for PuLP"},
        {"max x\nx \\in S", "other sets are not read"},
        {"c = [1, 2]\nA = [[1, 1]]\nA[0][0] = 5\nlinprog(c, A, [4])", "this change to A"},
        {"max x^+ - x^-", "superscript"}}) {
    const std::string message = error_of(text).message;
    CHECK_MESSAGE(mentions(message, name), message);
  }
}

TEST_CASE("errors name the place and the cause") {
  const std::vector<std::tuple<const char*, const char*, const char*>> cases = {
      {"max x1*x2", "1:5", "\"x1*x2\" is not linear"},
      {"max x^2", "1:5", "not linear"},
      {"max 1/x", "1:5", "divides by a variable"},
      {"max x1 + x2\nx1x2 <= 1", "2:1", "x1 times x2 is not linear"},
      {"max 3/0 x1", "1:5", "divides by zero"},
      {"max x1 + x2\n4x1 + 2x2 16", "2:11", "expected <=, >= or ="},
      {"4x1 + 2x2 16\nx1 <= 3\nmax x1 + x2", "1:1", "looks like a row"},
      {"max x\nx <= 1,000", "2:6", "two readings, 1000 and 1"},
      {"max 0,5x\nx <= 1.000", "2:6", "two readings"},
      {"max 2e1 + e1", "1:5", "two readings"},
      {"max x + y\nx + y <= 4 x - y <= 2", "2:10", "two readings"},
      {"max x + y\nx + y\n-x + y <= 2", "2:6", "no <=, >= or ="},
      {"max x\nx <= 1 000", "2:8", "expected + or -"},
      {"max x\nx <=", "2:5", "line ends"},
      {"max x\nx != 1", "2:3", "not equal"},
      {"max (x", "1:7", "closing bracket"},
      {"max x\nx ? 3", "2:3", "found \"?\""},
      {"x + y <= 4", "1:1", "no objective"},
      {"max x\nmin x", "2:1", "an objective already"},
      {"max x\na: x <= 1\na: x <= 2", "3:4", "two rows are called \"a\""},
      {"max x\nx >= 0\nx free", "3:1", "keep one of the two"},
      {"", "1:1", "no problem here"}};
  for (const auto& [text, place, cause] : cases) {
    const std::string message = describe(error_of(text), "f", text);
    CHECK_MESSAGE(message.starts_with("f:" + std::string(place) + ": error: "), message);
    CHECK_MESSAGE(mentions(message, cause), message);
  }
}

TEST_CASE("each offered fix gives a text that reads") {
  for (const std::string text : {"max x1 + x2\n4x1 + 2x2 16", "max x\nx <= 1,250", "3x + 2y\nx <= 1",
                                 "max x\nx £ 4", "max x + y\nx + y\n-x <= 2"}) {
    const Diagnostic error = error_of(text);
    CHECK_MESSAGE(!error.fixes.empty(), text);
    for (const Fix& fix : error.fixes)
      CHECK_MESSAGE(error_of(fix.applied_to(text)).message == "it was read", fix.applied_to(text));
  }
}

TEST_CASE("a name with quotes of any kind in it is written so that it reads back") {
  for (const char* name : {"a”b", "“a”", "a\"”", "”\"„"}) {
    Problem problem = problem_of("max x\nx <= 1");
    problem.variables[0].name = name;
    CHECK(problem_of(write_text(problem)).variables[0].name == name);
  }
  CHECK(problem_of("max “oak wood”\n“oak wood” <= 1").variables[0].name == "oak wood");
}

TEST_CASE("any word of any language, as a name in any place, is written so that it reads back") {
  std::set<std::string> words;
  for (const Wording& wording : wordings()) {
    for (const std::string& phrase :
         split(std::string(wording.reserved) + "," + std::string(wording.loose), ','))
      words.insert(split(phrase + " ", ' ').front());
  }
  words.erase("");
  const auto problems =
      mapped(std::array{"max x1 + 0q; x1 <= 1; q free", "max x1 + 0q; x1 <= 1; x1, q binary",
                        "max 0q + 0x1; x1 >= 1; x1, q free; q integer", "min 2q; x1 - q <= 1; q <= 0",
                        "max q; x1 <= 1; x1, q >= 0", "max q; x1 = 1/2 q; x1, q >= 0",
                        "min x1; 1/2 q + x1 <= 1; x1, q free; x1, q integer",
                        "max x1 - q; -q <= 1; 2q = 2; q in [1, 2]"},
             [](const char* text) { return problem_of(text); });
  for (const std::string& word : words) {
    for (const auto k : up_to(2 * problems.size())) {
      Problem problem = problems[k / 2];
      problem.variables[problem.find_variable("q").value()].name = k % 2 == 0 ? word : "qq";
      if (k % 2 == 1) problem.objective_name = problem.constraints.at(0).name = word;
      const std::string text = write_text(problem);
      INFO(text);
      CHECK(readings_agree(problem_of(text), problem));
      // These formats change names that they cannot hold.
      for (const Format format : {Format::cplex, Format::mps, Format::csv}) {
        const std::string file = write_problem(problem, format).text;
        INFO(file);
        Problem read = read_problem(file, format).problem;
        REQUIRE(read.variables.size() == 2);
        const std::size_t x1 = read.find_variable("x1").value();
        read.variables[1 - x1].name = k % 2 == 0 ? word : "qq";
        CHECK(readings_agree(read, problem));
      }
    }
  }
}

TEST_CASE("names that together look like markup are written so that they read back") {
  Random random("markup names");
  const std::vector<std::string> bits = {"_",   "__",   "*",  "**",  "$",   "`", "~", "{", "}",  "<",   ">",
                                         "<b>", "</b>", "\\", "\\(", "\\)", "%", "#", "&", "'",  "[",   "]",
                                         "(",   ")",    "|",  "/*",  "*/",  "!", ".", "x", "ab", "min", "2"};
  for (int trial = 0; trial < 4000; ++trial) {
    Problem problem = problem_of("max a + 2b - c; r: a + b <= 1; s: b - c >= 0; c free");
    std::set<std::string> names;
    for (std::string* name : {&problem.variables[0].name, &problem.variables[1].name,
                              &problem.variables[2].name, &problem.constraints[0].name}) {
      do {
        *name = random.one_in(3) ? random.pick(bits) : "";
        *name += (random.one_in(2) ? "y" : "") + random.pick(bits);
      } while (!names.insert(*name).second);
    }
    const std::string text = write_text(problem);
    INFO(text);
    Problem read;
    CHECK_NOTHROW(read = read_problem(text, Format::text).problem);
    CHECK((readings_agree(read, problem) && read.row_names() == problem.row_names()));
  }
}

TEST_CASE("a title that runs over several lines becomes one") {
  CHECK(problem_of("Oak \\begin{a\nb} pine\nmax x\nx <= 1").title == "Oak pine");
}

}  // namespace
}  // namespace pivotlab::test
