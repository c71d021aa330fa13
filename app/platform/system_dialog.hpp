#pragma once

#include <cstdlib>
#include <memory>
#include <string>

namespace pivotlab {

struct FileQuestion {
  std::string title;
  bool is_save = false;
  std::string suggestion;  ///< A folder to open from, or a path to save to.
};

/// The system's own file dialog. It runs beside the window, which goes on drawing.
class SystemDialog {
 public:
  enum class Outcome { waiting, chosen, cancelled, failed };

  /// Nothing where the system has none, or where PIVOTLAB_DIALOGS is "builtin".
  static std::unique_ptr<SystemDialog> show(const FileQuestion& question);

  virtual ~SystemDialog() = default;
  virtual Outcome poll() = 0;
  virtual std::string path() const = 0;

 private:
  static bool prefers_builtin() {
    const char* choice = std::getenv("PIVOTLAB_DIALOGS");
    return choice != nullptr && std::string_view(choice) == "builtin";
  }
};

/// For a system whose dialog has closed by the time that `show` returns.
class AnsweredDialog final : public SystemDialog {
 public:
  AnsweredDialog(Outcome outcome, std::string path) : outcome_(outcome), path_(std::move(path)) {}
  Outcome poll() override { return outcome_; }
  std::string path() const override { return path_; }

 private:
  Outcome outcome_;
  std::string path_;
};

}  // namespace pivotlab
