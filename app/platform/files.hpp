#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <stdexcept>
#include <string>

// Paths are UTF-8 strings everywhere outside this folder.

namespace pivotlab {

/// Its message names the file and the cause.
class FileError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

std::filesystem::path native_path(const std::string& utf8);
std::string utf8_path(const std::filesystem::path& path);
/// The same for every way of naming one file.
std::string canonical_path(const std::string& path);
/// An extension is a short word, which the end of "Exercise 2.3" is not.
std::string without_extension(const std::string& name);

using FileHandle = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;
FileHandle open_file(const std::filesystem::path& path, const char* mode);

/// Stops just past the limit on input, so that a huge file is refused without being read.
std::string read_file(const std::string& path);
std::string read_start_of(const std::string& path, std::size_t limit);
/// Empty if there is no plain file there.
std::string contents_of(const std::string& path);
std::string read_standard_input();

/// A file that appears whole or not at all: it is written beside its place, and renamed on `commit`.
class AtomicFile {
 public:
  explicit AtomicFile(std::string path);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  void write(std::string_view bytes);
  void commit();

 private:
  [[noreturn]] void fail(const std::string& cause) const;

  std::string name_;
  std::filesystem::path target_;
  std::filesystem::path temporary_;  ///< Empty for a device or a pipe, which is written in place.
  FileHandle file_{nullptr, nullptr};
};

void write_file(const std::string& path, std::string_view bytes);

bool holds_roster(const std::string& bytes);
/// Throws if `path` holds a worksheet that is damaged or newer: it may be the only copy of someone's work.
void protect_unreadable_worksheet(const std::string& path);
/// Likewise, and also if it holds answers or a roster. The message ends with `way_out`.
void protect_work(const std::string& path, const std::string& way_out);

}  // namespace pivotlab
