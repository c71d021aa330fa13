#include "app/platform/system.hpp"

#include <pwd.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>

namespace pivotlab {
namespace {

/// A signal handler may not allocate.
std::array<char, 4096> unfinished_file{};

extern "C" void remove_unfinished_file(int number) {
  unlink(unfinished_file.data());
  std::signal(number, SIG_DFL);
  std::raise(number);
}

bool is_absolute(const char* path) { return path != nullptr && *path == '/'; }

std::filesystem::path home_folder() {
  if (const char* home = std::getenv("HOME"); is_absolute(home)) return home;
  const passwd* user = getpwuid(getuid());
  return user != nullptr && is_absolute(user->pw_dir) ? user->pw_dir : ".";
}

}  // namespace

FileHandle open_file(const std::filesystem::path& path, const char* mode) {
  return {std::fopen(path.c_str(), mode), [](std::FILE* file) { return std::fclose(file); }};
}

std::vector<std::string> start_program(int argc, char** argv) {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(number, remove_unfinished_file) == SIG_IGN) std::signal(number, SIG_IGN);
  }
  return {argv + 1, argv + argc};
}

bool errors_go_to_terminal() { return isatty(STDERR_FILENO) == 1; }

void tell_failure(const std::string& message) { std::fprintf(stderr, "%s\n", message.c_str()); }

unsigned long process_number() { return static_cast<unsigned long>(getpid()); }

std::filesystem::path program_folder() {
  std::error_code ignored;
  return std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
}

bool flush_to_disk(std::FILE* file) { return fsync(fileno(file)) == 0; }

FileHandle try_lock(const std::filesystem::path& path) {
  FileHandle file = open_file(path, "ae");
  if (file && flock(fileno(file.get()), LOCK_EX | LOCK_NB) != 0) file.reset();
  return file;
}

void remove_on_interrupt(const std::filesystem::path& path) {
  unfinished_file.fill(0);
  if (path.native().size() < unfinished_file.size())
    path.native().copy(unfinished_file.data(), unfinished_file.size());
}

std::filesystem::path user_folder(UserFolder kind) {
  const bool is_settings = kind == UserFolder::settings;
  const char* chosen = std::getenv(is_settings ? "XDG_CONFIG_HOME" : "XDG_STATE_HOME");
  // The XDG specification has a relative path ignored.
  if (is_absolute(chosen)) return std::filesystem::path(chosen) / "pivotlab";
  return home_folder() / (is_settings ? ".config" : ".local/state") / "pivotlab";
}

}  // namespace pivotlab
