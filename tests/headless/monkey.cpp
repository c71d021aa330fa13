// Applies seeded random actions and clicks to the window's state, with a frame drawn after each.
// Usage: pivotlab-monkey ACTIONS [SEED]. A long run fails unless it meets every page and kind of question.

#include <iostream>
#include <nlohmann/json.hpp>
#include <utility>

#include "app/assets/examples.hpp"
#include "app/gui/state/autosave.hpp"
#include "core/formats/text/writer.hpp"
#include "core/homework/generate.hpp"
#include "core/questions/exercise.hpp"
#include "core/storage/file.hpp"
#include "core/storage/json_field.hpp"
#include "core/support/random.hpp"
#include "tests/headless/headless.hpp"

namespace pivotlab::test {
namespace {

using namespace gui;

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

class Monkey {
 public:
  explicit Monkey(const std::string& seed) : random_(seed) {}

  void play() {
    if (random_.one_in(40)) go_to_next_stop();
    const Kept before = kept_answers();
    const Dialog question = app_.state.dialog;
    if (random_.one_in(5)) {
      app_.mirror&& random_.one_in(2) ? use_element() : use_mouse();
    } else if (desk().is_practising() && random_.one_in(2)) {
      random_.one_in(4) ? answer() : app_.act(work_a_control());
    } else if (random_.one_in(8)) {
      use_files();
    } else {
      app_.act(random_.one_in(3) ? other_action() : pivoting_action());
    }
    if (question != Dialog::close_unsaved) require_kept(before);
    for (int k = 0; k < 8 && desk().run; ++k) app_.act(action::ContinueRun{});
    if (random_.one_in(200))
      app_.size = random_.pick<Point>({{360, 640}, {640, 360}, {1024, 768}, {1280, 720}, {1920, 1080}});
    if (random_.one_in(200)) {
      app_.act(action::SetSurroundings{
          {random_.one_in(3), random_.one_in(2), false, random_.one_in(4) ? 200.0F : 0}});
      app_.mirror.reset();
    }
    app_.draw();
    count_visit();
    if (random_.one_in(25)) check_undo();
    if (random_.one_in(25)) check_saving();
    if (desk().work.history.size() > 150) app_.act(action::CloseDesk{true});
    if (app_.state.desks.size() > 3) close_oldest();
  }

  std::size_t saves_over_answers = 0;
  /// The frames drawn of each page, and of each kind of question.
  std::map<std::string, std::size_t> visits;

 private:
  const Desk& desk() const { return app_.state.desk(); }

  /// Chance alone would seldom reach some pages and questions, so they are opened in turn.
  void go_to_next_stop() {
    const auto& pages = page_kinds();
    const auto questions = all_values<Ask>();
    const std::size_t stop = stops_++ % (pages.size() + questions.size());
    app_.act(action::ShowDialog{Dialog::none});
    app_.act(action::Present{false});
    if (stop >= pages.size()) {
      const Ask kind = questions[stop - pages.size()];
      const Recipe recipe = recipe_for(kind, std::to_string(random_.below(1000)));
      return app_.act(action::OpenExercise{recipe, generate(recipe), {{kind}}});
    }
    app_.act(action::OpenExample{random_.pick(examples()).name});
    if (random_.one_in(2)) app_.act(action::StartRun{});
    for (int k = 0; k < 30 && desk().run; ++k) app_.act(action::ContinueRun{});
    app_.act(action::ShowView{{std::string(pages[stop]->name)}});
  }

  void close_oldest() {
    app_.act(action::SwitchDesk{0});
    app_.act(action::CloseDesk{true});
    app_.act(action::SwitchDesk{app_.state.desks.size() - 1});
  }

  void count_visit() {
    ++visits["page " + situation_of(app_.state).view.page];
    if (!desk().is_practising()) return;
    const Progress progress(desk().work);
    if (!progress.is_finished())
      ++visits[std::string("question ") + spell(progress.questions[progress.current].posed.kind)];
  }

  /// As a screen reader would, in a browser.
  void use_element() {
    const auto& entries = app_.mirror.value().entries();
    app_.use =
        input::Use{entries[random_.below(entries.size())].id, static_cast<input::Use::How>(random_.below(5)),
                   random_.pick<std::string>({"", "1", "-1/2", "x1", "max x; x <= 1"})};
    app_.draw();
  }

  /// The answers of a file, as its JSON has them, after its problem.
  using Answers = std::vector<std::string>;
  using Kept = std::vector<Answers>;

  static Answers answers_in(const std::string& file) {
    const auto json = parse_json(file);
    if (json.value("answers", nlohmann::json::array()).empty()) return {};
    Answers answers{json["understood"]["rows"].dump() + json["understood"]["variables"].dump()};
    for (const auto& answer : json["answers"]) answers.push_back(answer.dump());
    return answers;
  }

  static bool continues(const Answers& later, const Answers& earlier) {
    return later.size() >= earlier.size() && std::equal(earlier.begin(), earlier.end(), later.begin());
  }

  /// Those of the open worksheets. Ones that are saved may be closed.
  Kept kept_answers(bool with_saved = false) const {
    Kept kept;
    for (const Desk& open : app_.state.desks) {
      if (open.work.has_answers() && (open.unsaved || with_saved))
        kept.push_back(answers_in(write_worksheet(open.work)));
    }
    return kept;
  }

  void require_kept(const Kept& before) const {
    const Kept now = kept_answers(true);
    for (const Answers& earlier : before)
      require(any_of(now, [&](const Answers& later) { return continues(later, earlier); }),
              "answers left the window with no question");
  }

  /// Opens, saves as the shell does, restarts, or lets another program write a file.
  void use_files() {
    const std::string path = desk().path.empty() || random_.one_in(4)
                                 ? random_.pick<std::string>({"/a.pivot", "/b.pivot"})
                                 : desk().path;
    std::string& file = disk_[path];
    const std::size_t choice = random_.below(12);
    if (file.empty() || choice == 0) {
      const Recipe recipe{2, 2, ExerciseKind::optimal, std::to_string(random_.below(2))};
      file = write_worksheet(
          for_practice(generated_worksheet(recipe, {}), {random_.one_in(2), random_.one_in(2)}));
    } else if (choice == 1) {
      read_desks(write_desks(app_.state), app_.state);
      app_.act(action::Present{false});
    } else if (choice < 4) {
      app_.act(action::OpenBytes{path, file});
    } else if (choice < 8) {
      answer();
    } else if (const auto question = question_before_saving(desk(), path, file)) {
      app_.act(action::AskBeforeSaving{*question});
    } else {
      const Answers earlier = answers_in(std::exchange(file, write_worksheet(desk().work)));
      require(continues(answers_in(file), earlier), "a save took answers from a file with no question");
      saves_over_answers += earlier.empty() ? 0U : 1U;
      app_.act(action::Saved{path, file});
    }
    require(std::count_if(app_.state.desks.begin(), app_.state.desks.end(),
                          [&](const Desk& open) { return open.path == path; }) < 2,
            "a file has two tabs");
  }

  /// Rightly, or with a slip of the finger.
  void answer() {
    if (!desk().is_practising()) return;
    const std::string right = Progress(desk().work).part(desk().work).right;
    app_.act(action::GiveLine{random_.one_in(3) ? with_slip(right) : right});
  }

  /// The files are the hand-ins, and the first is also what was issued.
  Action mark_files() const {
    Grading grading;
    std::vector<Check> checks;
    for (const auto& [path, bytes] : disk_) {
      if (grading.issued.empty()) grading.issued.push_back({path, read_worksheet(bytes)});
      checks.push_back(check_worksheet({path, bytes}, grading.issued));
    }
    if (checks.empty()) return action::GoOn{};
    grading.marks.emplace(std::move(checks), std::vector<Skipped>(), grading.issued, std::vector<Student>());
    return action::ShowClass{std::make_shared<const Grading>(std::move(grading))};
  }

  template <class Enum>
  void maybe_change(Enum& value) {
    if (random_.one_in(4)) value = random_.pick(all_values<Enum>());
  }

  std::optional<Variable> maybe_one_of(const std::vector<Variable>& variables) {
    if (variables.empty() || random_.one_in(3)) return std::nullopt;
    return random_.pick(variables);
  }

  Action pivoting_action() {
    const Dictionary d = desk().work.state().dictionary;
    const Place place{maybe_one_of(d.basic()), maybe_one_of(d.nonbasic())};
    return random_.pick<Action>(
        {action::Choose{place}, action::Choose{place}, action::Choose{place}, action::NextStep{},
         action::NextStep{}, action::Forward{}, action::Back{}, action::Undo{}, action::Redo{},
         action::MoveCursor{1}, action::ChooseAtCursor{}, action::ShowHint{}, action::CancelChoice{},
         action::StartRun{random_.one_in(5), random_.one_in(4)}, action::BackToPlan{},
         action::GoTo{{random_.below(desk().work.history.size())}}, action::ShowDialog{Dialog::none}});
  }

  Action other_settings() {
    Settings settings = desk().work.settings;
    maybe_change(settings.strategy.method);
    maybe_change(settings.strategy.rule);
    maybe_change(settings.strategy.ties);
    maybe_change(settings.strategy.start);
    maybe_change(settings.equalities);
    maybe_change(settings.search.method);
    maybe_change(settings.search.order);
    maybe_change(settings.notation.style);
    settings.notation.sort_rows = random_.one_in(3);
    settings.notation.numbers.decimals = random_.one_in(4);
    return action::SetSettings{settings};
  }

  Action other_view() {
    Preferences preferences = app_.state.preferences;
    maybe_change(preferences.theme);
    maybe_change(preferences.showing.sides);
    for (bool* shown : {&preferences.showing.picture, &preferences.showing.algebra, &preferences.grid_editor})
      *shown = random_.one_in(2);
    return action::SetPreferences{preferences};
  }

  std::string with_slip(std::string text) {
    const std::size_t at = random_.below(text.size() + 1);
    const auto is_ascii = [&](std::size_t k) {
      return k >= text.size() || static_cast<signed char>(text[k]) >= 0;
    };
    if (is_ascii(at))
      text.replace(at, random_.below(2), random_.pick<std::string>({"", "0", "7", "-", "x", "=", "\n", "/"}));
    return text;
  }

  Action other_action() {
    const History& history = desk().work.history;
    const Problem& problem = history[history.before_search(desk().work.current)].form->problem();
    const std::size_t j = random_.below(problem.variables.size());
    const Direction direction = problem.constraints.empty() || random_.one_in(2)
                                    ? Direction::of_cost(problem, j)
                                    : Direction::of_rhs(problem, random_.below(problem.constraints.size()));
    const Rational amount = random_.between(-9, 9);
    switch (random_.below(20)) {
      case 0:
      case 1: return action::OpenExample{random_.pick(examples()).name};
      case 2:
      case 3: return other_settings();
      case 4: return other_view();
      case 5: return action::EditText{with_slip(desk().editor_text()), random_.one_in(2)};
      case 6: return work_a_control();
      case 7: return action::WhatIf{direction.changes(problem, amount), random_.one_in(2)};
      case 8: return action::Practise{random_.one_in(4)};
      case 9: return action::Present{random_.one_in(4)};
      case 10:
        return random_.one_in(6) ? Action(action::ShowCode{true})
                                 : action::ShowDialog{static_cast<Dialog>(
                                       random_.below(static_cast<std::size_t>(Dialog::close_unsaved)))};
      case 11:
        return random_.pick<Action>({action::Take{Perturb{}}, action::Take{DropEpsilons{}},
                                     action::Take{RestoreObjective{}},
                                     action::Take{BeginStart{random_.pick(all_values<Start>())}}});
      case 12:
        return random_.pick<Action>(
            {action::SwitchDesk{random_.below(3)}, action::CloseDesk{}, action::NewProblem{}});
      case 13: return action::ShowView{{std::string(random_.pick(page_kinds())->name)}};
      case 16:
        return random_.pick<Action>({action::TogglePin{}, action::TogglePin{},
                                     action::OpenPin{random_.below(3)}, action::MovePinUp{1},
                                     action::RemovePin{random_.below(3)},
                                     action::ShowSheet{static_cast<Sheet>(random_.below(5))}});
      case 17: return work_a_control();
      case 14:
        return random_.pick<Action>({action::SetNote{"a note"},
                                     action::GiveAnswer{Declaration{Status::optimal, "13", "1, 2"}},
                                     action::GoToOtherOptimum{}, action::JumpToNamedBasis{"x1, x2, x3"}});
      case 15: return exercise();
      case 18: return app_.state.grading && random_.one_in(2) ? action::OpenPaper{0} : mark_files();
      default: return action::ShowTab{static_cast<Tab>(random_.below(6))};
    }
  }

  /// Any control of the page, with any text.
  Action work_a_control() {
    const Page page = page_of(situation_of(app_.state));
    if (page.controls.empty()) return action::GoOn{};
    const Control& control = page.controls[random_.below(page.controls.size())];
    const Effects effects = match(
        control.kind, [](const Button& button) { return button.is_enabled ? button.effects : Effects(); },
        [](const Toggle& toggle) { return toggle.effects; },
        [&](const Options& options) {
          return options.options[random_.below(options.options.size())].effects;
        },
        [&](const TextField& field) {
          return Effects{
              field.typed(control.name, random_.pick<std::string>({"", "3", "-1/2", "1, 2", "0, 0", "1, 0, 2",
                                                                   "x1", "c1", "x1 <= 1", "?"}))};
        },
        [](const Caption&) { return Effects(); });
    for (const PageAction& effect : effects) app_.act(as_action(effect));
    return action::GoOn{};
  }

  Action exercise() {
    const Recipe recipe{3, 2, random_.pick(all_values<ExerciseKind>()), std::to_string(random_.below(50))};
    if (random_.one_in(4)) return action::OpenExercise{recipe, generate(recipe)};
    return action::NewProblem{write_text(generate(recipe))};
  }

  void use_mouse() {
    const auto along = [&](float length) {
      return static_cast<float>(random_.below(static_cast<std::size_t>(length)));
    };
    feed_position({along(app_.size.x), along(app_.size.y)});
    if (random_.one_in(5)) return feed_wheel({0, static_cast<float>(random_.between(-3, 3))});
    for (const bool is_down : {false, true, false}) {
      feed_button(0, is_down);
      app_.draw();
    }
  }

  void check_undo() {
    if (desk().run || desk().work.practice || app_.state.is_presenting) return;
    app_.act(action::CancelChoice{});
    app_.act(action::ShowTab{Tab::steps});
    const StepId step = desk().work.current;
    const Dictionary before = desk().work.state().dictionary;
    app_.act(action::NextStep{});
    if (desk().work.current == step) return;
    const Dictionary after = desk().work.state().dictionary;
    app_.act(action::Undo{});
    require(desk().work.current == step && desk().work.state().dictionary == before,
            "undo gave another state");
    app_.act(action::Redo{});
    require(desk().work.state().dictionary == after, "redo gave another state");
  }

  void check_saving() const {
    const std::string file = write_worksheet(desk().work);
    const Worksheet opened = read_worksheet(file);
    require(opened.current == desk().work.current && opened.settings == desk().work.settings &&
                opened.views.open == desk().work.views.open && opened.pins == desk().work.pins &&
                opened.state().dictionary == desk().work.state().dictionary &&
                write_worksheet(opened) == file,
            "saving and opening gave another state");
  }

  Random random_;
  std::size_t stops_ = 0;
  Headless app_;
  std::map<std::string, std::string> disk_;
};

/// Prints how often each page and each kind of question was drawn. False if one never was.
bool report(std::map<std::string, std::size_t> visits) {
  for (const PageKind* kind : page_kinds()) visits.try_emplace("page " + std::string(kind->name));
  for (const Ask kind : all_values<Ask>()) visits.try_emplace(std::string("question ") + spell(kind));
  for (const auto& [name, frames] : visits) std::cout << name << ": " << frames << '\n';
  return all_of(visits, [](const auto& visit) { return visit.second > 0; });
}

}  // namespace
}  // namespace pivotlab::test

int main(int argc, char** argv) {
  const std::vector<std::string> arguments(argv, argv + argc);
  const unsigned long actions = std::stoul(arguments.at(1));
  pivotlab::test::Monkey monkey(arguments.size() > 2 ? arguments[2] : "monkey");
  for (unsigned long k = 0; k < actions; ++k) {
    try {
      monkey.play();
    } catch (const std::exception& error) {
      std::cerr << "action " << k << ": " << error.what() << '\n';
      return 1;
    }
  }
  std::cout << actions << " actions, and " << monkey.saves_over_answers << " saves over answers\n";
  constexpr unsigned long long_run = 10'000;
  return pivotlab::test::report(monkey.visits) || actions < long_run ? 0 : 1;
}
