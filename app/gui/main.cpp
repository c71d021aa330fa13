#include <iostream>

#include "app/gui/shell/window.hpp"
#include "app/platform/system.hpp"

namespace {

constexpr const char* usage = R"(Usage: pivotlab [FILE]... [--present] [--practise]

Opens the PivotLab window. FILE is a problem, a worksheet or a link; or a zip file or
a folder with a class's hand-ins.

  --present   Start presenting, on the whole screen
  --practise  Open in Practise mode
  --help      Show this text
  --version   Show the version

For scripts, and where there is no display, see "pivotlab-cli --help".
)";

int run(const std::vector<std::string>& arguments) {
  using namespace pivotlab;
  for (const std::string& argument : arguments) {
    if (argument == "--help" || argument == "-h" || argument == "--version") {
      std::cout << (argument == "--version" ? "pivotlab " PIVOTLAB_VERSION "\n" : usage);
      return 0;
    }
    if (argument.starts_with('-') && argument != "--practise" && argument != "--present") {
      std::cerr << "pivotlab: error: there is no option " << argument << "\n\n" << usage;
      return 2;
    }
  }
  // Static, since a browser goes on calling them after `main` has returned.
  static gui::Shell shell;
  static std::optional<gui::Window> window(std::in_place, shell);
  std::optional<std::size_t> first_desk;
  for (const std::string& file : arguments) {
    if (file.starts_with('-')) continue;
    shell.open(file, true);
    first_desk = first_desk.value_or(shell.state().active);
  }
  if (first_desk) shell.act(action::SwitchDesk{*first_desk});
  if (contains(arguments, "--practise")) shell.act(action::Practise{true});
  if (contains(arguments, "--present")) shell.act(action::Present{true});
  try {
    if (window->run()) window.reset();
  } catch (...) {
    shell.autosave();
    throw;
  }
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(pivotlab::start_program(argc, argv));
  } catch (const pivotlab::host::NoWindow& error) {
    pivotlab::tell_failure(std::string("pivotlab: ") + error.what() +
                           ".\nThe command line needs no display: try \"pivotlab-cli --help\".");
    return 2;
  } catch (const std::exception& error) {
    pivotlab::tell_failure(std::string("pivotlab: internal error: ") + error.what());
    return 3;
  }
}
