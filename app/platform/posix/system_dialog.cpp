#include "app/platform/system_dialog.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <vector>

extern char** environ;  // NOLINT(readability-redundant-declaration): not every system declares it.

namespace pivotlab {
namespace {

/// zenity or kdialog. No shell is involved, so a name is never taken for a command.
class ProgramDialog final : public SystemDialog {
 public:
  explicit ProgramDialog(std::vector<std::string> command) {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) return;
    output_ = ends[0];
    fcntl(output_, F_SETFL, O_NONBLOCK);
    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (std::string& argument : command) arguments.push_back(argument.data());
    arguments.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    if (posix_spawnp(&child_, arguments[0], &actions, nullptr, arguments.data(), environ) != 0) child_ = 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
  }

  ProgramDialog(const ProgramDialog&) = delete;
  ProgramDialog& operator=(const ProgramDialog&) = delete;

  ~ProgramDialog() override {
    if (is_running() && kill(child_, SIGTERM) == 0) waitpid(child_, nullptr, 0);
    if (output_ >= 0) close(output_);
  }

  bool is_running() const { return child_ != 0; }

  Outcome poll() override {
    int status = 0;
    if (waitpid(child_, &status, WNOHANG) == 0) return Outcome::waiting;
    child_ = 0;
    std::array<char, 4096> buffer{};
    for (ssize_t size = 0; (size = read(output_, buffer.data(), buffer.size())) > 0;)
      path_.append(buffer.data(), static_cast<std::size_t>(size));
    if (path_.ends_with('\n')) path_.pop_back();
    if (!WIFEXITED(status) || WEXITSTATUS(status) > 1) return Outcome::failed;
    return WEXITSTATUS(status) == 0 && !path_.empty() ? Outcome::chosen : Outcome::cancelled;
  }

  std::string path() const override { return path_; }

 private:
  pid_t child_ = 0;
  int output_ = -1;
  std::string path_;
};

}  // namespace

std::unique_ptr<SystemDialog> SystemDialog::show(const FileQuestion& question) {
  if (prefers_builtin()) return nullptr;
  std::vector<std::string> zenity = {"zenity", "--file-selection", "--title=" + question.title,
                                     "--filename=" + question.suggestion};
  if (question.is_save) zenity.insert(zenity.end(), {"--save", "--confirm-overwrite"});
  const std::vector<std::string> kdialog = {"kdialog", "--title", question.title,
                                            question.is_save ? "--getsavefilename" : "--getopenfilename",
                                            question.suggestion};
  for (const auto& command : {zenity, kdialog}) {
    auto dialog = std::make_unique<ProgramDialog>(command);
    if (dialog->is_running()) return dialog;
  }
  return nullptr;
}

}  // namespace pivotlab
