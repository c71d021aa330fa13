#include <map>
#include <set>

#include "core/analysis/stated_basis.hpp"
#include "core/analysis/verdict.hpp"
#include "core/document/step_grids.hpp"
#include "core/log/log.hpp"
#include "core/teach/dual_derivation.hpp"
#include "core/teach/duality_report.hpp"
#include "core/teach/typed_multipliers.hpp"
#include "core/writers/plain.hpp"
#include "tests/support/helpers.hpp"

// One meaning for each symbol, and only true sentences.

namespace pivotlab::test {
namespace {

constexpr const char* minimum = "min 2x1 + 3x2\nx1 + x2 >= 4\nx1 <= 3";

/// The value of each symbol, from every formula that reads "symbol = ... = number".
class Values {
 public:
  void add(const std::string& symbol, const Rational& value) {
    const Rational& known = values_.emplace(symbol, value).first->second;
    REQUIRE_MESSAGE(known == value, (symbol + " is " + known.str() + " and " + value.str()));
  }

  void read(const Document& page) {
    for (const Block& block : page) {
      if (const auto* paragraph = std::get_if<Paragraph>(&block)) read(paragraph->text);
      if (const auto* shown = std::get_if<Display>(&block)) read(*shown);
    }
  }

  std::size_t formulas_read() const { return formulas_; }

 private:
  void read(const Display& shown) {
    for (const auto& piece : shown.pieces) {
      const auto* grid = std::get_if<Grid>(&piece);
      for (const auto i : up_to(grid != nullptr ? grid->row_count : 0)) {
        for (const auto j : up_to(grid->columns.size())) read(grid->cell(i, j).text);
      }
    }
  }

  void read(const Text& text) {
    const Atom equals = Operator{"=", true};
    std::vector<Atom> run;
    const Text closed = text + words(".");
    for (const Atom& atom : closed.atoms()) {
      if (!is<Words>(atom)) {
        run.push_back(atom);
        continue;
      }
      if (run.size() >= 3 && is<Letter>(run[0]) && run[1] == equals && run[run.size() - 2] == equals &&
          is<Rational>(run.back())) {
        add(plain_text(std::get<Letter>(run[0])), std::get<Rational>(run.back()));
        ++formulas_;
      }
      run.clear();
    }
  }

  std::map<std::string, Rational> values_;
  std::size_t formulas_ = 0;
};

std::size_t check_values(const Worksheet& work, StepId id) {
  const State state = work.history.state(id);
  const Dictionary& d = state.dictionary;
  const Names names(state.form, work.settings.notation);
  Values values;
  for (const Side side : {Side::primal, Side::dual}) {
    const Dictionary shown = side == Side::primal ? d : d.dual();
    for (const Variable v : shown.nonbasic()) values.add(names.spelling(v, side), 0);
    for (const Row i : shown.rows()) {
      if (shown.constant(i).is_plain())
        values.add(names.spelling(shown.basic(i), side), shown.constant(i).plain());
    }
  }
  values.read(explain_pairs(state, names));
  RevisedTrail trail(work.history, 0);
  values.read(matrix_form(MatrixView::factors, trail, id, state, {}, names));
  const bool has_one_dual = !is_degenerate_as_stated(state) &&
                            state.form->kept_equations().size() == state.form->equations().size();
  if (status_of(state) == Status::optimal && has_one_dual)
    values.read(explain_guess(names, stated_point(state), stated_duals(state)));
  return values.formulas_read();
}

/// The names along the top of a tableau are distinct, and so are those down its side.
void check_heads(const State& state, const Names& names) {
  if (!names.notation().shows_tableau()) return;
  const Grid grid = primal_grid(state, names, {});
  std::set<std::string> across;
  std::set<std::string> down;
  const auto is_new = [&](std::set<std::string>& seen, std::size_t i, std::size_t j) {
    std::string head = plain_text(grid.cell(i, j).text);
    if (head.starts_with('-')) head.erase(0, 1);
    return head.empty() || seen.insert(head).second;
  };
  for (const auto j : up_to(grid.columns.size())) REQUIRE(is_new(across, grid.head_rows - 1, j));
  for (const auto i : up_to(grid.row_count)) REQUIRE(is_new(down, i, 0));
}

/// No letter that stands alone also takes subscripts.
void check_letters(const Names& names) {
  std::set<std::string> stems;
  for (const auto v : up_to(names.form().variable_count())) {
    for (const Side side : {Side::primal, Side::dual})
      stems.insert(NameParts(names.spelling({v}, side)).stem);
  }
  for (const Text& alone : {names.objective(), names.dual_objective(), names.artificial_sum()})
    REQUIRE_FALSE(stems.contains(plain_text(alone)));
}

/// Returns how many formulas were compared.
std::size_t check_run(Worksheet work) {
  work.run();
  std::size_t formulas = 0;
  for (const Style style : all_values<Style>()) {
    work.settings.notation.style = style;
    check_letters(work.names());
    for (const StepId id : work.history.path_to(work.current)) {
      formulas += check_values(work, id);
      check_heads(work.history.state(id), work.names());
    }
  }
  return formulas;
}

TEST_CASE("a symbol has one value on all pages of a step, by every route and in every notation") {
  std::size_t formulas = 0;
  for_random_problems(70, [&](const Problem& problem, Random& /*random*/) {
    for (const Start start : all_values<Start>()) {
      for (const Equalities equalities : all_values<Equalities>()) {
        Settings settings;
        settings.strategy.start = start;
        settings.equalities = equalities;
        formulas += check_run(Worksheet("", problem, settings));
      }
    }
  });
  CHECK(formulas > 10000);
}

TEST_CASE("the values of the dual dictionary, copied under their names, are read as the shadow prices") {
  int checked = 0;
  for_random_problems(400, [&](const Problem& problem, Random& random) {
    Settings settings;
    settings.equalities = Equalities::split;
    settings.notation.style = static_cast<Style>(random.below(6));
    Worksheet work("", problem, settings);
    work.run();
    const State state = work.state();
    if (status_of(state) != Status::optimal || problem.constraints.empty()) return;
    const Names names = work.names();
    const Dictionary dual = state.dictionary.dual();
    const Vector y = stated_duals(state);
    std::string partners;
    std::string multipliers;
    for (const Row i : dual.rows())
      partners += names.spelling(dual.basic(i), Side::dual) + " = " + dual.constant(i).plain().str() + ",";
    for (const auto i : up_to(y.size()))
      multipliers += names.multiplier_spelling(i) + " = " + y[i].str() + ",";
    REQUIRE(read_multipliers(multipliers, names) == y);
    if (partners.empty()) return;
    REQUIRE(read_multipliers(partners, names) == y);
    ++checked;
  });
  CHECK(checked > 100);
}

TEST_CASE("a minimum in tableau notation keeps its direction and its signs on every page") {
  Settings settings;
  settings.notation.style = Style::tableau;
  Worksheet work = sheet_of(minimum, settings);
  work.run();
  const Names names = work.names();
  RevisedTrail trail(work.history, 0);
  const auto page = [&](MatrixView view) {
    return told(matrix_form(view, trail, work.current, work.state(), {}, names));
  };
  CHECK(mentions(told(explain_pairs(work.state(), names)), "π2 = -y2 = -1"));
  CHECK(mentions(told(explain_dual(names)), "π2 <= 0"));
  CHECK(mentions(page(MatrixView::basis), "Minimise"));
  CHECK(mentions(page(MatrixView::factors), "π2 = -1"));
  CHECK(read_multipliers("pi1 = 3, pi2 = -1", names) == numbers("3, -1"));
  CHECK(read_multiplier("y2=1", names) == Term{1, -1});
}

TEST_CASE("names may be mixed, and values from another notation are refused and not misread") {
  const Names names = sheet_of(minimum).names();
  CHECK(read_multipliers("y3 = 3, c2 = -1", names) == numbers("3, -1"));
  CHECK(read_multipliers("y1 = 0, pi1 = 3, y4 = 1", names) == numbers("3, -1"));
  CHECK_THROWS_AS(read_multipliers("y1 = 3, y2 = 1", names), InputError);
  CHECK_THROWS_AS(read_multiplier("y2 = 1", names), InputError);
  CHECK(names_dual_dictionary("y3 = 3", names));
  CHECK_FALSE(names_dual_dictionary("c1 = 3", names));
}

TEST_CASE("a page that turns the problem round says so") {
  for (const auto& [text, view] :
       {std::pair(minimum, MatrixView::basis), {"max x1\nx1 <= 1", MatrixView::min_form}}) {
    Worksheet work = sheet_of(text);
    work.run();
    RevisedTrail trail(work.history, 0);
    const std::string page = told(matrix_form(view, trail, work.current, work.state(), {}, work.names()));
    CHECK(mentions(page, "costs of -z"));
    CHECK(mentions(page, "= -π"));
  }
}

TEST_CASE("the proof of infeasibility is a ray of the dual that is shown") {
  Worksheet work = sheet_of("min x1\nx1 >= 4\nx1 <= 3");
  work.run();
  // The dual is max 4 π1 + 3 π2 with π1 + π2 <= 1, π1 >= 0 and π2 <= 0.
  const std::string page = told(explain_dual(work.names(), verdict_of(work.state())));
  CHECK_MESSAGE(mentions(page, "π1 = 1/2, π2 = -1/2"), page);
  CHECK(mentions(page, "objective by 1/2"));
}

std::size_t times_told(const Worksheet& work, std::string_view part, const LogOptions& options = {}) {
  const Log log(work, options);
  std::size_t times = 0;
  for (const auto k : up_to(log.steps().size())) times += mentions(told(log.step(k)), part) ? 1U : 0U;
  return times;
}

TEST_CASE("a cycle is announced once, with what the run then does") {
  for (const OnCycle on_cycle : all_values<OnCycle>()) {
    Settings settings;
    settings.on_cycle = on_cycle;
    Worksheet work = example("cycling-chvatal", settings);
    work.run();
    CHECK(times_told(work, "has cycled") == 1);
    CHECK(times_told(work, on_cycle == OnCycle::stop ? "stops here" : "goes on with Bland's rule") == 1);
  }
}

TEST_CASE("a blank sheet asks for as many pivots as there are") {
  Worksheet work = sheet_of(minimum);
  work.run();
  LogOptions options;
  options.blank = true;
  CHECK(times_told(work, "Entering:", options) == work.history[work.current].pivots);
}

TEST_CASE("a change that makes the basis singular does not claim to keep it") {
  Worksheet work = sheet_of("max x1\nx1 <= 3");
  work.run();
  work.take(ChangeProblem{{SetCoefficient{0, 0, 0}}});
  CHECK(times_told(work, "was not kept") == 1);
}

TEST_CASE("an added equality is said to become two rows") {
  Worksheet work = sheet_of("max 2x1 + x2\nx1 <= 3\nx2 <= 5");
  work.run();
  work.take(ChangeProblem{{AddConstraint{problem_of("max x1 + x2\nsum: x1 + x2 = 4").constraints.front()}}});
  CHECK(times_told(work, "the equality becomes two rows") == 1);
}

}  // namespace
}  // namespace pivotlab::test
