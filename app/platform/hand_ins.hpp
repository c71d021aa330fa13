#pragma once

#include <functional>

#include "core/grading/marks.hpp"

// Finding what a class has handed in, as course systems and students deliver it.

namespace pivotlab {

inline constexpr std::size_t zip_limit = std::size_t{256} << 20U;
inline constexpr std::size_t unpacked_limit = std::size_t{512} << 20U;
inline constexpr std::size_t zip_depth_limit = 3;
inline constexpr std::size_t file_count_limit = 50'000;

/// The worksheets among some files, and the other files.
class HandIns {
 public:
  /// A folder at any depth, a zip file, or a file that is meant to be a worksheet. A folder inside it that is
  /// `left_out` is not read. Throws FileError past a limit, or if a folder or a zip file holds no worksheet.
  void add(const std::string& path, const std::optional<std::string>& left_out = {});
  void add_bytes(const std::string& name, const std::string& bytes);

  std::vector<HandIn> worksheets;  ///< Damaged ones too.
  std::vector<Skipped> skipped;

 private:
  /// Gives the file's first bytes, up to a limit.
  using Read = std::function<std::string(std::size_t)>;

  void add_folder(const std::string& folder, const std::optional<std::string>& left_out);
  void add_file(const std::string& name, const Read& read, std::size_t depth, bool is_named);
  void add_zip(const std::string& name, const std::string& bytes, std::size_t depth);
  void expect_more_than(std::size_t count, const std::string& path) const;

  std::size_t files_ = 0;
  std::size_t unpacked_ = 0;
};

/// A folder, or a zip file that is no document.
bool holds_many_files(const std::string& path);
/// The assignments in a folder or a zip file. Throws FileError.
std::vector<Issued> read_issued(const std::string& path);

}  // namespace pivotlab
