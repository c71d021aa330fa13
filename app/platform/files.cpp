#include "app/platform/files.hpp"

#include <array>
#include <cerrno>
#include <cstring>

#include "app/platform/system.hpp"
#include "core/formats/limits.hpp"
#include "core/storage/file.hpp"
#include "core/storage/open.hpp"

namespace pivotlab {
namespace {

namespace fs = std::filesystem;

std::string read_all(std::FILE* file, const std::string& name) {
  std::string bytes;
  std::array<char, 16384> buffer{};
  while (bytes.size() <= byte_limit) {
    const std::size_t size = std::fread(buffer.data(), 1, buffer.size(), file);
    if (std::ferror(file) != 0) throw FileError("cannot read " + name + ": " + std::strerror(errno));
    if (size == 0) break;
    bytes.append(buffer.data(), size);
  }
  return bytes;
}

/// The file that symbolic links lead to, which need not exist yet. Renaming onto a link would replace the
/// link.
fs::path behind_links(fs::path path) {
  constexpr int most_links = 40;
  std::error_code ignored;
  for (int k = 0; k < most_links && fs::is_symlink(path, ignored); ++k)
    path = path.parent_path() / fs::read_symlink(path, ignored);
  return path;
}

}  // namespace

fs::path native_path(const std::string& utf8) { return std::u8string(utf8.begin(), utf8.end()); }

std::string utf8_path(const fs::path& path) {
  const std::u8string utf8 = path.u8string();
  return {utf8.begin(), utf8.end()};
}

std::string read_file(const std::string& path) {
  const FileHandle file = open_file(native_path(path), "rb");
  if (!file) throw FileError("cannot open " + path + ": " + std::strerror(errno));
  return read_all(file.get(), path);
}

std::string read_standard_input() { return read_all(stdin, "standard input"); }

AtomicFile::AtomicFile(std::string path) : name_(std::move(path)), target_(native_path(name_)) {
  std::error_code ignored;
  const fs::file_status status = fs::status(target_, ignored);
  // A file that was made read-only is respected.
  if (fs::is_regular_file(status) && !open_file(target_, "ab")) fail(std::strerror(errno));
  if (fs::is_regular_file(status) || !fs::exists(status)) {
    target_ = behind_links(target_);
    if (fs::is_symlink(target_, ignored)) fail("its symbolic links go round in a circle");
    temporary_ = target_.parent_path() / (".pivotlab-" + std::to_string(process_number()) + "-" +
                                          std::to_string(std::hash<std::string>()(name_) % 100000) + ".part");
    fs::remove(temporary_, ignored);
    remove_on_interrupt(temporary_);
  }
  file_ = open_file(temporary_.empty() ? target_ : temporary_, "wb");
  if (!file_) fail(std::strerror(errno));
  if (fs::is_regular_file(status)) fs::permissions(temporary_, status.permissions(), ignored);
}

AtomicFile::~AtomicFile() {
  file_.reset();
  std::error_code ignored;
  if (!temporary_.empty()) fs::remove(temporary_, ignored);
}

void AtomicFile::fail(const std::string& cause) const {
  throw FileError("cannot write " + name_ + ": " + cause);
}

void AtomicFile::write(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) fail(std::strerror(errno));
}

void AtomicFile::commit() {
  if (std::fflush(file_.get()) != 0) fail(std::strerror(errno));
  if (temporary_.empty()) return;
  if (!flush_to_disk(file_.get()) || std::fclose(file_.release()) != 0) fail(std::strerror(errno));
  std::error_code error;
  fs::rename(temporary_, target_, error);
  if (error) fail(error.message());
  temporary_.clear();
  remove_on_interrupt({});
}

void write_file(const std::string& path, std::string_view bytes) {
  AtomicFile file(path);
  file.write(bytes);
  file.commit();
}

void protect_unreadable_worksheet(const std::string& path) {
  std::error_code ignored;
  if (!fs::is_regular_file(native_path(path), ignored) || fs::is_empty(native_path(path), ignored)) return;
  const std::string bytes = read_file(path);
  if (!path.ends_with(".pivot") && bytes.substr(0, 200).find("pivotlab-worksheet") == std::string::npos)
    return;
  const Opened opened = open_bytes(bytes, {});
  if (opened.worksheet || opened.problem) return;
  throw FileError(path + " is left as it is, because it cannot be read (" +
                  opened.diagnostics.back().message + "). Choose another name");
}

}  // namespace pivotlab
