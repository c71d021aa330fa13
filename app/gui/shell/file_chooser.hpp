#pragma once

#include <functional>

#include "app/gui/draw/frame.hpp"
#include "app/platform/files.hpp"
#include "app/platform/system_dialog.hpp"

namespace pivotlab::gui {

/// Asks for a file: with the system's dialog where there is one, and otherwise with its own.
class FileChooser {
 public:
  using Answer = std::function<void(const std::string& path)>;

  /// `name` is the file to suggest when saving. Its extension is added to an answer that ends neither in that
  /// nor in one of `other_extensions`: the ".3" of "Exercise 2.3" is none.
  void ask(Sentence title, const std::optional<std::string>& name, Answer answer,
           std::vector<std::string> other_extensions = {});
  void cancel();
  void start_in(const std::string& path);
  bool is_open() const { return answer_ != nullptr; }
  bool waits_for_system() const { return system_ != nullptr; }
  /// The names that it shows.
  const std::string& shown_text() const { return shown_text_; }

  /// True if the system's dialog has just closed.
  bool poll();
  void draw(Frame& frame);
  /// Calls the answer, if one has been given. Not while a frame is drawn: it may change the state.
  void deliver();

 private:
  struct Entry {
    bool is_file;
    std::string name;
  };

  void enter(const std::filesystem::path& folder);
  void submit(const std::string& name, bool may_replace);
  void draw_entries(Frame& frame);

  std::string title_;
  bool is_save_ = false;
  std::vector<std::string> extensions_;  ///< The usual one first.
  Answer answer_;
  std::optional<std::string> chosen_;
  std::unique_ptr<SystemDialog> system_;

  std::filesystem::path folder_;
  std::vector<Entry> entries_;
  std::string shown_text_;
  std::string name_;
  std::string warning_;
  std::string to_replace_;  ///< The name that the user has been warned about.
  bool wants_keyboard_ = false;
};

}  // namespace pivotlab::gui
