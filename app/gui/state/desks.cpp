#include "app/assets/examples.hpp"
#include "app/gui/state/handlers.hpp"
#include "core/formats/read.hpp"
#include "core/questions/exercise.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab::gui {
namespace {

constexpr const char* first_example = "primal-dual";
constexpr const char* blank_problem = "max x1 + x2\nsubject to\n  x1 + 2x2 <= 4\n  x1, x2 >= 0\n";

Worksheet worksheet_of(const std::string& text, const Settings& settings) {
  return {text, read_problem(text), settings};
}

/// A new worksheet keeps the user's book and method.
Settings inherited(const AppState& state) { return state.desk().work.settings; }

bool is_disposable(const Desk& desk) { return !desk.lesson.empty() && desk.path.empty(); }

}  // namespace

// An example that nobody has touched gives way; anything else keeps its desk.
Desk& add_desk(AppState& state, Worksheet work) {
  if (is_disposable(state.desk()) && !state.desk().unsaved && !state.desk().work.has_answers() &&
      state.desk().earlier.empty()) {
    state.desk() = Desk(std::move(work));
  } else {
    state.desk().run.reset();
    state.desks.emplace_back(std::move(work));
    state.active = state.desks.size() - 1;
  }
  state.message = {};
  refresh_diagnostics(state.desk());
  return state.desk();
}

Worksheet blank_worksheet(const AppState& state) { return worksheet_of(blank_problem, inherited(state)); }

std::string Desk::title() const {
  return !work.title.empty()            ? work.title
         : !work.cover.exercise.empty() ? work.cover.exercise
         : !name.empty()                ? name
                                        : tell<s::untitled>();
}

std::string Desk::label(std::size_t letters) const {
  const std::string shown = abridged(title(), letters);
  return is_marked ? tell<s::marked_tab>(shown) : shown;
}

AppState::AppState() {
  desks.emplace_back(worksheet_of(find_example(first_example).value().text, {}));
  desk().lesson = find_example(first_example).value().lesson;
}

void handle(AppState& state, const action::NewProblem& problem) {
  add_desk(state, worksheet_of(problem.text.empty() ? blank_problem : problem.text, inherited(state)))
      .unsaved = !problem.text.empty();
  if (problem.text.empty()) state.sheet = Sheet::problem;
  state.preferences.problem_panel = true;
}

void handle(AppState& state, const action::OpenExample& open) {
  const auto example = find_example(open.name);
  if (!example) return;
  Settings settings = inherited(state);
  settings.strategy.ties = example->ties.value_or(settings.strategy.ties);
  Worksheet work = worksheet_of(example->text, settings);
  if (state.desk().is_practising()) work = for_practice(work, {});
  if (is_disposable(state.desk())) {
    displace(state.desk(), std::move(work));
  } else {
    add_desk(state, std::move(work));
  }
  state.desk().lesson = example->lesson;
  state.desk().unsaved = false;
  state.dialog = Dialog::none;
}

void handle(AppState& state, action::SwitchDesk to) {
  state.desk().run.reset();
  if (to.index < state.desks.size()) state.active = to.index;
}

void handle(AppState& state, action::CloseDesk close) {
  const bool would_lose_work = state.desk().unsaved && !close.discard;
  state.dialog = would_lose_work ? Dialog::close_unsaved : Dialog::none;
  if (would_lose_work) return;
  state.desks.erase(state.desks.begin() + static_cast<std::ptrdiff_t>(state.active));
  if (state.desks.empty()) state.desks = AppState().desks;
  state.active = std::min(state.active, state.desks.size() - 1);
}

}  // namespace pivotlab::gui
