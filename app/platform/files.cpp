#include "app/platform/files.hpp"

#include <array>
#include <cerrno>
#include <cstring>

#include "app/platform/system.hpp"
#include "core/formats/decode.hpp"
#include "core/formats/limits.hpp"
#include "core/homework/roster.hpp"
#include "core/storage/file.hpp"
#include "core/storage/open.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

namespace fs = std::filesystem;

std::string read_all(std::FILE* file, const std::string& name, std::size_t limit = byte_limit + 1) {
  std::string bytes;
  std::array<char, 16384> buffer{};
  while (bytes.size() < limit) {
    const std::size_t size =
        std::fread(buffer.data(), 1, std::min(buffer.size(), limit - bytes.size()), file);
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

/// Throws if the file is meant to be one, and cannot be read.
std::optional<Worksheet> worksheet_at(const std::string& path, const std::string& bytes) {
  std::string start = bytes.substr(0, 400);
  std::erase(start, '\0');
  const bool is_marked =
      start.find("pivotlab-worksheet") != std::string::npos ||
      (start.starts_with('{') && bytes.find("\"pivotlab-worksheet\"") != std::string::npos);
  if (bytes.empty() || (!path.ends_with(".pivot") && !is_marked)) return std::nullopt;
  Opened opened = open_bytes(bytes, {});
  if (opened.worksheet || opened.problem) return std::move(opened.worksheet);
  throw FileError(path + " is left as it is, because it cannot be read (" +
                  opened.diagnostics.back().message + "). Choose another name");
}

}  // namespace

fs::path native_path(const std::string& utf8) { return std::u8string(utf8.begin(), utf8.end()); }

std::string utf8_path(const fs::path& path) {
  const std::u8string utf8 = path.u8string();
  return {utf8.begin(), utf8.end()};
}

std::string canonical_path(const std::string& path) {
  std::error_code error;
  const fs::path whole = fs::absolute(native_path(path), error);
  const fs::path canonical = fs::weakly_canonical(whole, error);
  return utf8_path(error ? whole : canonical);
}

std::string without_extension(const std::string& name) {
  constexpr std::size_t longest = 5;
  const std::size_t dot = name.rfind('.');
  const std::u32string ending = characters(dot == std::string::npos ? "" : name.substr(dot + 1));
  return ending.size() <= longest && all_of(ending, is_letter) ? name.substr(0, dot) : name;
}

std::string read_file(const std::string& path) { return read_start_of(path, byte_limit + 1); }

std::string contents_of(const std::string& path) {
  std::error_code ignored;
  return fs::is_regular_file(native_path(path), ignored) ? read_file(path) : "";
}

std::string read_start_of(const std::string& path, std::size_t limit) {
  const FileHandle file = open_file(native_path(path), "rb");
  if (!file) throw FileError("cannot open " + path + ": " + std::strerror(errno));
  return read_all(file.get(), path, limit);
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

bool holds_roster(const std::string& bytes) {
  try {
    return looks_like_roster(decode(bytes).text);
  } catch (const InputError&) {
    return false;
  }
}

void protect_unreadable_worksheet(const std::string& path) { worksheet_at(path, contents_of(path)); }

void protect_work(const std::string& path, const std::string& way_out) {
  const std::string bytes = contents_of(path);
  const auto work = worksheet_at(path, bytes);
  if (work && work->has_answers())
    throw FileError(path + " holds a student's answers, and is left as it is: " + way_out);
  if (!work && holds_roster(bytes))
    throw FileError(path + " holds a roster, and is left as it is: " + way_out);
}

}  // namespace pivotlab
