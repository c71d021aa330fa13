#include "app/platform/system.hpp"

#include <fcntl.h>
#include <io.h>
#include <share.h>
#include <windows.h>

#include <array>
#include <cstdlib>

namespace pivotlab {
namespace {

std::array<wchar_t, 4096> unfinished_file{};

/// Runs on a thread of its own, and the program ends after it.
BOOL WINAPI remove_unfinished_file(DWORD /*event*/) {
  DeleteFileW(unfinished_file.data());
  return FALSE;
}

FileHandle owned(std::FILE* opened) {
  return {opened, [](std::FILE* file) { return std::fclose(file); }};
}

}  // namespace

// A file that is being written is opened so that it can be deleted meanwhile, which fopen does not allow.
FileHandle open_file(const std::filesystem::path& path, const char* mode) {
  HANDLE handle = mode[0] != 'w'
                      ? INVALID_HANDLE_VALUE
                      : CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_DELETE, nullptr,
                                    CREATE_ALWAYS, FILE_ATTRIBUTE_NORMAL, nullptr);
  if (handle == INVALID_HANDLE_VALUE) return owned(_wfopen(path.c_str(), native_path(mode).c_str()));
  return owned(_fdopen(_open_osfhandle(reinterpret_cast<std::intptr_t>(handle), _O_WRONLY), mode));
}

std::vector<std::string> start_program(int /*argc*/, char** /*argv*/) {
  static const UINT code_page = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  std::atexit([] {
    std::fflush(nullptr);
    SetConsoleOutputCP(code_page);
  });
  SetConsoleCtrlHandler(remove_unfinished_file, TRUE);
  for (std::FILE* stream : {stdin, stdout}) _setmode(_fileno(stream), _O_BINARY);
  int count = 0;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments;
  for (int k = 1; k < count; ++k) {
    // The Windows shell leaves "*.pivot" for the program to expand.
    const std::filesystem::path pattern = wide[k];
    WIN32_FIND_DATAW found{};
    HANDLE search =
        std::wcschr(wide[k], L'*') != nullptr ? FindFirstFileW(wide[k], &found) : INVALID_HANDLE_VALUE;
    if (search == INVALID_HANDLE_VALUE) {
      arguments.push_back(utf8_path(pattern));
      continue;
    }
    do {
      if ((found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) == 0)
        arguments.push_back(utf8_path(pattern.parent_path() / found.cFileName));
    } while (FindNextFileW(search, &found) != 0);
    FindClose(search);
  }
  LocalFree(wide);
  return arguments;
}

bool errors_go_to_terminal() { return _isatty(_fileno(stderr)) != 0; }

void tell_failure(const std::string& message) {
  MessageBoxW(nullptr, native_path(message).c_str(), L"PivotLab", MB_ICONERROR);
}

unsigned long process_number() { return GetCurrentProcessId(); }

std::filesystem::path program_folder() {
  std::wstring path(32768, 0);
  path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
  return std::filesystem::path(path).parent_path();
}

bool flush_to_disk(std::FILE* file) { return _commit(_fileno(file)) == 0; }

FileHandle try_lock(const std::filesystem::path& path) {
  return owned(_wfsopen(path.c_str(), L"a", _SH_DENYRW));
}

void remove_on_interrupt(const std::filesystem::path& path) {
  unfinished_file.fill(0);
  if (path.native().size() < unfinished_file.size())
    path.native().copy(unfinished_file.data(), unfinished_file.size());
}

std::filesystem::path user_folder(UserFolder kind) {
  const wchar_t* base = _wgetenv(kind == UserFolder::settings ? L"APPDATA" : L"LOCALAPPDATA");
  return std::filesystem::path(base != nullptr ? base : L".") / "PivotLab";
}

}  // namespace pivotlab
