#pragma once

#include <chrono>

#include "app/gui/shell/file_chooser.hpp"
#include "app/platform/user_store.hpp"

namespace pivotlab::gui {

/// Owns the state, and does for it what `update` may not: files, the clipboard, and work between frames.
class Shell {
 public:
  /// Returns to where the user left off.
  Shell();

  const AppState& state() const { return state_; }
  FileChooser& chooser() { return chooser_; }
  bool wants_to_quit() const { return quit_; }
  std::optional<float> export_progress() const;

  void act(const Action& action);
  void serve(const Request& request);
  void open(const std::string& path);

  /// Does a slice of whatever is under way. True if the window should be drawn again.
  bool work();
  /// How long the program may sleep before `work` has something to do; nothing for as long as it likes.
  std::optional<double> seconds_until_work() const;
  void autosave();

 private:
  using Clock = std::chrono::steady_clock;

  /// Work that is done a part at a time, between frames.
  struct Job {
    std::size_t parts = 0;
    std::function<void(std::size_t)> do_part;
    std::string news;  ///< To tell when it is done.
    std::size_t done = 0;
  };

  /// Turns a failure into a message.
  template <class Attempt>
  void guarded(const std::string& prefix, Attempt attempt);
  void restore();
  void save_problem(const std::string& path, Format format);
  void save_to(const std::string& path);
  void ask_to_export(const std::string& title, const std::string& extension,
                     const std::function<Export(const Worksheet&)>& make);
  void continue_export();
  std::string suggested_name(const std::string& extension) const;

  AppState state_;
  UserStore store_;
  FileChooser chooser_;
  std::optional<Job> export_;
  std::optional<Clock::time_point> autosave_due_;
  Preferences saved_preferences_;
  std::size_t saved_desks_hash_ = 0;
  bool autosave_has_failed_ = false;
  bool quit_ = false;
};

}  // namespace pivotlab::gui
