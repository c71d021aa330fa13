#pragma once

#include <chrono>
#include <deque>
#include <set>

#include "app/gui/shell/file_chooser.hpp"
#include "app/platform/hand_ins.hpp"
#include "app/platform/host.hpp"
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
  std::optional<float> job_progress() const;
  /// What waits for the job that is under way.
  std::string job_note() const;

  void act(const Action& action);
  void serve(const Request& request);
  /// The steps of a long worksheet are replayed between frames, unless it is to be opened `at_once`.
  void open(const std::string& path, bool at_once = false);
  /// The next file is no answer to a question that was asked earlier.
  void expect_any_file() { awaited_.reset(); }

  /// Does a slice of whatever is under way. True if the window should be drawn again.
  bool work();
  /// How long the program may sleep before `work` has something to do; nothing for as long as it likes.
  std::optional<double> seconds_until_work() const;
  void autosave();
  /// Whether there is work that is neither in a file nor in the autosave, or an assignment that is not saved.
  bool would_lose_work() const;

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds slice{30};

  /// Work that is done a part at a time, between frames.
  struct Job {
    Sentence failure;  ///< With a slot for the reason.
    /// Does the next part, and gives the share that is done; nothing at the end.
    std::function<std::optional<float>()> advance;
    float progress = 0;
  };

  /// Turns a failure into a message.
  void guarded(Sentence failure, const std::function<void()>& attempt);

  void open_in_slices(action::OpenBytes open, bool at_once);
  void quit(bool discard);
  void save(request::Save how);
  void save_problem(const std::string& path, Format format);
  void save_to(const std::string& path, bool replaces = false);
  void ask_to_export(Sentence title, const std::string& extension,
                     const std::function<Export(const Worksheet&)>& make);
  void start_writing(const std::string& path, std::size_t parts, std::function<void(std::size_t)> write_part,
                     const std::function<Message(const std::string& name)>& news);
  void generate(Recipe recipe, const std::vector<Posed>& questions);
  void save_assignment(const request::SaveAssignment& save);
  void open_text(const std::string& text, bool at_once = false);
  void copy_link(bool as_frame);
  void continue_job();
  std::string suggested_name(const std::string& extension) const;

  // autosaving.cpp
  void restore();
  /// Gives the sentence that says what became of it.
  std::string set_aside(UserStore::Item item);
  bool is_autosaved() const;
  std::string keep_part(const std::string& text);
  /// Does a slice of the autosave, which ends with the last.
  void continue_autosave();

  // marking.cpp
  void write_class(const request::SaveClassSet& save, const std::string& folder);
  void ask_for(request::ClassFile::Part part);
  /// True if the file has to do with marking a class. It then waits for any that come with it.
  bool open_for_marking(const std::string& path);
  void take_class_files();
  void mark_folder();
  void mark(Grading grading, HandIns files);
  void save_filled_sheet(const std::string& path);

  // course.cpp
  void export_package(const request::ExportPackage& package);
  void join_course(const Launch& launch);
  void report_to_course();
  void point_to_marked_desk(std::optional<std::size_t> marked);

  AppState state_;
  UserStore store_;
  std::vector<UserStore::Item> left_alone_;  ///< Unreadable and with no copy, so not to be written over.
  FileChooser chooser_;
  std::deque<Job> jobs_;  ///< They are done in turn.
  std::optional<Clock::time_point> autosave_due_;
  std::optional<CourseRecord> course_;
  std::optional<CourseReport> reported_;  ///< The last that the course system took.
  /// The open desk, if the course system does not mark it, and whether it is finished.
  std::optional<std::pair<std::size_t, bool>> warned_of_;
  bool course_has_all_ = false;
  bool course_has_refused_ = false;
  Preferences saved_preferences_;
  std::size_t saved_desks_hash_ = 0;
  std::set<std::string> stored_parts_;
  bool autosave_has_failed_ = false;
  bool quit_ = false;
  bool quits_when_saved_ = false;
  std::optional<request::Quit> quit_after_jobs_;
  /// What was last asked for of a class. A browser hands a picked file over as if it had been dropped.
  std::optional<request::ClassFile::Part> awaited_;
  std::vector<std::string> arrived_;  ///< A class's files that were picked or dropped together.
  bool returns_to_class_ = false;     ///< Once the file that its dialog has asked for is dealt with.
};

}  // namespace pivotlab::gui
