#include "app/assets/examples.hpp"
#include "app/gui/state/handlers.hpp"
#include "core/formats/detect.hpp"
#include "core/formats/read.hpp"
#include "core/homework/exercise.hpp"
#include "core/storage/open.hpp"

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

std::string file_name(const std::string& path) { return path.substr(path.find_last_of("/\\") + 1); }

}  // namespace

// An example that nobody has touched gives way; anything else keeps its desk.
Desk& add_desk(AppState& state, Worksheet work) {
  if (is_disposable(state.desk()) && !state.desk().unsaved && state.desk().earlier.empty()) {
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

std::string Desk::title() const {
  return !work.title.empty()            ? work.title
         : !work.cover.exercise.empty() ? work.cover.exercise
         : !name.empty()                ? name
                                        : tell<s::untitled>();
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

void handle(AppState& state, const action::OpenBytes& open) {
  Opened opened = open_bytes(open.bytes, inherited(state), {{}, formats_of_file_name(open.path)});
  if (!opened.worksheet) {
    const Diagnostic error = opened.diagnostics.back();
    const Position at = locate(opened.text, error.span.begin);
    const bool can_be_mended = !opened.is_worksheet && !opened.text.empty();
    if (can_be_mended) {
      Worksheet work = worksheet_of(blank_problem, inherited(state));
      work.draft = opened.text;
      add_desk(state, std::move(work)).name = file_name(open.path);
      state.preferences.problem_panel = true;
      state.preferences.grid_editor = false;
      state.sheet = Sheet::problem;
    }
    const std::string name = open.path.empty() ? tell<s::not_opened>() : file_name(open.path);
    const std::string place = error.span.end == 0 ? name : tell<s::place_in_file>(name, at.line, at.column);
    state.message = {can_be_mended       ? tell<s::error_to_mend>(place, error.message)
                     : open.path.empty() ? tell<s::fault_in>(place, error.message)
                                         : tell<s::error_left_alone>(place, error.message),
                     true};
    return;
  }
  const auto same_file =
      position_if(state.desks, [&](const Desk& desk) { return desk.path == open.path && !desk.unsaved; });
  if (same_file && !open.path.empty()) {
    state.active = *same_file;
    state.desk() = Desk(std::move(*opened.worksheet));
    refresh_diagnostics(state.desk());
  } else {
    add_desk(state, std::move(*opened.worksheet));
  }
  Desk& desk = state.desk();
  desk.name = file_name(open.path);
  if (opened.is_worksheet && !opened.is_link) desk.path = open.path;
  desk.unsaved = open.path.empty();
  if (!opened.is_worksheet) desk.diagnostics = std::move(opened.diagnostics);
  if (!desk.work.warning.empty()) state.message = {tell<s::fault_in>(desk.title(), desk.work.warning), true};
}

void handle(AppState& state, const action::Saved& saved) {
  Desk& desk = state.desk();
  desk.path = saved.path;
  desk.name = file_name(saved.path);
  desk.unsaved = false;
  state.message = {tell<s::saved>(saved.path), false};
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
