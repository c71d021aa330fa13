#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pivotlab {

struct ZipStream;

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
  std::unique_ptr<ZipStream> source_;
  void* archive_ = nullptr;
  bool has_begun_ = false;
};

struct NamedBytes {
  std::string name;
  std::string bytes;
};

/// The same files always give the same bytes.
std::string zip_of(const std::vector<NamedBytes>& files);

inline bool looks_like_zip(std::string_view bytes) {
  return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

}  // namespace pivotlab
