// Times the window's own work for a frame: the update, the layout and the draw lists, but not OpenGL.

#include <chrono>
#include <iostream>

#include "app/gui/state/autosave.hpp"
#include "app/platform/files.hpp"
#include "core/homework/generate.hpp"
#include "core/questions/series.hpp"
#include "core/support/formatted.hpp"
#include "core/support/random.hpp"
#include "tests/headless/headless.hpp"

namespace pivotlab::test {
namespace {

using namespace gui;

std::string dense_problem(int size) {
  Random random("frames");
  std::string text = "max 0";
  for (int i = 0; i <= size; ++i) {
    for (int j = 1; j <= size; ++j) text += formatted(" {:+}x{}", random.between(i == 0 ? 1 : -3, 9), j);
    text += i == 0 ? "\nsubject to\n" : formatted(" <= {}\n", random.between(50, 150));
  }
  return text;
}

template <class Work>
double milliseconds_of(Work work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

void print(const std::string& what, std::vector<double> times) {
  std::sort(times.begin(), times.end());
  std::cout << pivotlab::formatted("{:52}{:9.2f}{:9.2f}\n", what, times[times.size() / 2], times.back());
}

template <class Work>
void report(const std::string& what, std::size_t turns, Work work) {
  print(what, mapped(up_to(turns), [&](std::size_t /*turn*/) { return milliseconds_of(work); }));
}

void scroll(Headless& app, const std::string& what, Point at) {
  feed_position(at);
  for (int k = 0; k < 3; ++k) app.draw();
  report(what, 60, [&] {
    feed_wheel({0, -1});
    app.draw();
  });
}

void dictionaries() {
  for (const int size : {3, 20, 200}) {
    Headless app;
    app.act(action::NewProblem{dense_problem(size)});
    app.draw();
    report(formatted("{0} x {0}: a pivot and its frame", size), size == 3 ? 1 : 7, [&] {
      app.act(action::NextStep{});
      app.draw();
    });
    scroll(app, formatted("{0} x {0}: a frame while scrolling", size), {700, 300});
  }
}

/// Reports the parts of some work that the window does between frames. `part` says whether there is more.
template <class Part>
void report_parts(const std::string& what, Part part) {
  std::vector<double> times;
  for (bool goes_on = true; goes_on;) times.push_back(milliseconds_of([&] { goes_on = part(); }));
  print(what, std::move(times));
}

void keeping(Headless& app, const std::string& what) {
  const KeepPart keep = [](const std::string& text) {
    return std::to_string(std::hash<std::string>()(text));
  };
  report_parts(what + ": a part of the first autosave",
               [&] { return prepare_desks(app.state, keep) || write_desks(app.state, keep).empty(); });
  report(what + ": a later autosave", 5, [&] { write_desks(app.state, keep); });
  action::OpenBytes open{"", write_worksheet(app.state.desk().work)};
  report_parts(what + ": a part of opening", [&] {
    if (open.begun) return open.begun->advance().has_value();
    open.begun = std::make_shared<Opening>(begin_opening(app.state, open));
    return true;
  });
  report(what + ": the frame that shows it", 1, [&] {
    app.act(open);
    app.draw();
  });
}

void large_problem(const std::string& name, const std::string& text) {
  Headless app;
  app.act(action::OpenBytes{"", text});
  app.act(action::StartRun{});
  while (app.state.desk().run) app.act(action::ContinueRun{});
  keeping(app, name);
  app.act(action::ShowTab{Tab::sensitivity});
  report_parts(name + ": a frame of the ranges", [&] {
    const auto revision = app.state.revision;
    app.draw();
    return app.state.revision != revision;
  });
}

void generating() {
  Series series;
  series.recipe.rows = series.recipe.columns = 4;
  series.recipe.kind = ExerciseKind::degenerate;
  series.recipe.level = Level::easy;
  std::optional<Generator> generator;
  int students = 0;
  report_parts("a class of 30: a part of generating it", [&] {
    if (!generator) generator.emplace(series.recipe_for(std::to_string(++students)));
    if (generator->try_one()) generator.reset();
    return generator || students < 30;
  });
}

void long_history() {
  Headless app;
  app.act(action::OpenExample{"klee-minty-16"});
  app.act(action::StartRun{});
  while (app.state.desk().run) app.act(action::ContinueRun{});
  Random random("steps");
  report("65,535 steps: any step and its frame", 100, [&] {
    app.act(action::GoTo{{random.below(app.state.desk().work.history.size())}});
    app.draw();
  });
  scroll(app, "65,535 steps: a frame while scrolling the history", {1200, 300});
  keeping(app, "65,535 steps");
}

}  // namespace
}  // namespace pivotlab::test

/// Its arguments are files of large problems.
int main(int argc, char** argv) {
  std::cout << pivotlab::formatted("\n{:52}{:>9}{:>9}\n", "Frames, in ms", "median", "worst");
  pivotlab::test::dictionaries();
  pivotlab::test::long_history();
  pivotlab::test::generating();
  pivotlab::test::large_problem("100 x 100", pivotlab::test::dense_problem(100));
  for (int k = 1; k < argc; ++k)
    pivotlab::test::large_problem(std::filesystem::path(argv[k]).stem().string(),
                                  pivotlab::read_file(argv[k]));
}
