#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace pivotlab {

/// Reads a zip file that is in memory, and writes nothing. Throws FileError.
class ZipReader {
 public:
  struct Entry {
    std::string name;  ///< In UTF-8, with forward slashes.
    bool is_encrypted = false;
  };

  /// The bytes must outlive it.
  explicit ZipReader(std::string_view bytes);
  ZipReader(const ZipReader&) = delete;
  ZipReader& operator=(const ZipReader&) = delete;
  ~ZipReader();

  bool has(const char* name);
  /// Moves to the first entry, and then to each next one.
  std::optional<Entry> next();
  /// At most `limit` bytes of the entry, whatever size it claims.
  std::string read(std::size_t limit);

 private:
  struct Source;
  std::unique_ptr<Source> source_;
  void* archive_ = nullptr;
  bool has_begun_ = false;
};

inline bool looks_like_zip(std::string_view bytes) {
  return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

}  // namespace pivotlab
