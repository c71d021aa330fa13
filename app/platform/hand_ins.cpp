#include "app/platform/hand_ins.hpp"

#include "app/platform/files.hpp"
#include "app/platform/zip.hpp"
#include "core/formats/builder.hpp"
#include "core/formats/limits.hpp"
#include "core/storage/link.hpp"
#include "core/storage/open.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

/// Unlike other faults, it ends all reading.
class PastLimit : public FileError {
 public:
  using FileError::FileError;
};

constexpr std::size_t sniffed_size = 4096;

std::string own_name(const std::string& path) { return path.substr(path.find_last_of("/\\") + 1); }

/// What a Mac or Windows keeps beside a file.
bool is_litter(const std::string& path) {
  const std::string name = own_name(path);
  return name.starts_with("._") || contains(std::array{".DS_Store", "Thumbs.db", "desktop.ini"}, name);
}

bool is_document(ZipReader& zip) { return zip.has("[Content_Types].xml") || zip.has("mimetype"); }

/// In any encoding, and with its fields in any order.
bool may_be_worksheet(std::string start) {
  std::erase(start, '\0');
  const std::size_t first = start.find_first_not_of(" \t\r\n\xEF\xBB\xBF\xFF\xFE");
  return first != std::string::npos && (start[first] == '{' || looks_like_link(start.substr(first)));
}

bool is_worksheet(std::string bytes) {
  std::erase(bytes, '\0');
  return bytes.find("pivotlab-worksheet") != std::string::npos ||
         bytes.substr(0, sniffed_size).find("#pivot=") != std::string::npos;
}

}  // namespace

void HandIns::add_file(const std::string& name, const Read& read, std::size_t depth, bool is_named) {
  if (is_litter(name)) return;
  if (++files_ > file_count_limit)
    throw PastLimit(formatted("there are more than {} files, which is the limit", file_count_limit));
  const auto counted = [&](std::size_t limit) {
    std::string bytes = read(limit + 1);
    if ((unpacked_ += bytes.size()) > unpacked_limit)
      throw PastLimit(formatted("the worksheets and zip files come to more than {} MB, which is the limit",
                                unpacked_limit >> 20U));
    return bytes;
  };
  try {
    const std::string start = read(sniffed_size);
    const bool is_meant = is_named || lower_case(own_name(name)).find(".pivot") != std::string::npos;
    if (looks_like_zip(start)) {
      const std::size_t before = worksheets.size() + skipped.size();
      add_zip(name, counted(zip_limit), depth + 1);
      if (worksheets.size() + skipped.size() > before) return;
    }
    const bool is_pdf = start.starts_with("%PDF");
    if (may_be_worksheet(start) || is_meant) {
      std::string bytes = start.size() < sniffed_size ? start : counted(byte_limit);
      if (is_named || lower_case(name).ends_with(".pivot") || (is_meant && may_be_worksheet(start)) ||
          is_worksheet(bytes)) {
        worksheets.push_back({name, std::move(bytes)});
        return;
      }
    }
    skipped.push_back({name, is_pdf          ? "it is a PDF file"
                             : start.empty() ? "it is empty"
                                             : "it is no worksheet"});
  } catch (const PastLimit&) {
    throw;
  } catch (const FileError& error) {
    // It may hold somebody's work, so it fails the check.
    worksheets.push_back({name, "", error.what()});
  }
}

void HandIns::add_zip(const std::string& name, const std::string& bytes, std::size_t depth) {
  if (bytes.size() > zip_limit)
    throw FileError(
        formatted("it is larger than {} MB, the limit for a zip file: unpack it, and name the folder",
                  zip_limit >> 20U));
  ZipReader zip(bytes);
  if (is_document(zip)) return;
  if (depth > zip_depth_limit)
    throw FileError(formatted("it lies inside {} zip files, which is the limit", zip_depth_limit));
  while (const auto entry = zip.next()) {
    if (entry->name.ends_with('/')) continue;
    const auto read = [&](std::size_t limit) {
      if (entry->is_encrypted) throw FileError("it is locked with a password");
      return zip.read(limit);
    };
    add_file(name + "/" + entry->name, read, depth, false);
  }
}

void HandIns::add_folder(const std::string& folder, const std::optional<std::string>& left_out) {
  namespace fs = std::filesystem;
  std::error_code error;
  std::vector<fs::path> paths;
  for (fs::directory_iterator entry(native_path(folder), error); !error && entry != fs::directory_iterator();
       entry.increment(error))
    paths.push_back(entry->path());
  if (error) worksheets.push_back({folder, "", "this folder cannot be read: " + error.message()});
  std::sort(paths.begin(), paths.end());
  for (const fs::path& path : paths) {
    const std::string name = utf8_path(path);
    if (fs::is_regular_file(path, error)) {
      add_file(
          name, [&](std::size_t limit) { return read_start_of(name, limit); }, 0, false);
    } else if (!fs::is_directory(path, error)) {
      skipped.push_back({name, "it is no plain file"});
    } else if (fs::is_symlink(path, error)) {
      skipped.push_back({name, "it is a link to a folder"});
    } else if (left_out && fs::equivalent(path, native_path(*left_out), error)) {
      skipped.push_back({name, "it holds what was issued"});
    } else {
      add_folder(name, left_out);
    }
  }
}

void HandIns::expect_more_than(std::size_t count, const std::string& path) const {
  if (worksheets.size() > count) return;
  const auto names = mapped(skipped, [](const Skipped& one) { return own_name(one.file); });
  throw FileError("there is no .pivot file in " + path +
                  (names.empty() ? "" : ", but only " + name_list(names)));
}

void HandIns::add(const std::string& path, const std::optional<std::string>& left_out) {
  if (is_litter(path)) return;
  const std::size_t before = worksheets.size();
  std::error_code ignored;
  if (std::filesystem::is_directory(native_path(path), ignored)) {
    add_folder(path, left_out);
  } else if (std::filesystem::exists(native_path(path), ignored) &&
             !std::filesystem::is_regular_file(native_path(path), ignored)) {
    add_bytes(path, read_file(path));  // A pipe can be read only once.
  } else {
    add_file(
        path, [&](std::size_t limit) { return read_start_of(path, limit); }, 0, true);
  }
  expect_more_than(before, path);
}

void HandIns::add_bytes(const std::string& name, const std::string& bytes) {
  const std::size_t before = worksheets.size();
  add_file(
      name, [&](std::size_t limit) { return bytes.substr(0, limit); }, 0, true);
  expect_more_than(before, name);
}

bool holds_many_files(const std::string& path) {
  std::error_code ignored;
  if (std::filesystem::is_directory(native_path(path), ignored)) return true;
  if (!std::filesystem::is_regular_file(native_path(path), ignored) ||
      !looks_like_zip(read_start_of(path, 4)))
    return false;
  try {
    const std::string bytes = read_start_of(path, zip_limit);
    ZipReader zip(bytes);
    return !is_document(zip);
  } catch (const FileError&) {
    return lower_case(path).ends_with(".zip");
  }
}

std::vector<Issued> read_issued(const std::string& path) {
  HandIns files;
  files.add(path);
  return mapped(files.worksheets, [](const HandIn& file) {
    if (!file.error.empty()) throw FileError(file.file + ": " + file.error);
    Opened opened = open_bytes(file.bytes, Settings());
    if (!opened.worksheet) throw FileError(file.file + ": " + opened.diagnostics.back().message);
    return Issued{own_name(file.file), std::move(*opened.worksheet)};
  });
}

}  // namespace pivotlab
