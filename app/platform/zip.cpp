#include "app/platform/zip.hpp"

#include <unzip.h>
#include <algorithm>
#include <array>

#include "app/platform/files.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

/// A name that is not UTF-8 is in code page 437.
std::string entry_name(std::string name) {
  constexpr std::u32string_view letters = U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";
  std::replace(name.begin(), name.end(), '\\', '/');
  if (is_valid_utf8(name)) return name;
  std::string text;
  for (const char byte : name) {
    const char32_t c = static_cast<unsigned char>(byte);
    text += to_utf8(c < 0x80                    ? c
                    : c - 0x80 < letters.size() ? letters[c - 0x80]
                    : c == 0xE1                 ? U'ß'
                                                : replacement_character);
  }
  return text;
}

[[noreturn]] void refuse_damaged_zip() { throw FileError("the zip file is damaged or cut off"); }

}  // namespace

/// minizip's view of the bytes as a file.
struct ZipReader::Source {
  std::string_view bytes;
  std::size_t at = 0;

  static Source& of(voidpf stream) { return *static_cast<Source*>(stream); }

  zlib_filefunc64_def functions() {
    zlib_filefunc64_def calls{};
    calls.opaque = this;
    calls.zopen64_file = [](voidpf self, const void*, int) { return self; };
    calls.zread_file = [](voidpf, voidpf stream, void* to, uLong size) {
      const std::size_t read = of(stream).bytes.copy(static_cast<char*>(to), size, of(stream).at);
      of(stream).at += read;
      return static_cast<uLong>(read);
    };
    calls.ztell64_file = [](voidpf, voidpf stream) { return ZPOS64_T{of(stream).at}; };
    calls.zseek64_file = [](voidpf, voidpf stream, ZPOS64_T offset, int origin) {
      Source& self = of(stream);
      const std::size_t from = origin == ZLIB_FILEFUNC_SEEK_SET   ? 0
                               : origin == ZLIB_FILEFUNC_SEEK_CUR ? self.at
                                                                  : self.bytes.size();
      if (offset > self.bytes.size() - from) return -1L;
      self.at = from + static_cast<std::size_t>(offset);
      return 0L;
    };
    calls.zclose_file = calls.zerror_file = [](voidpf, voidpf) { return 0; };
    return calls;
  }
};

ZipReader::ZipReader(std::string_view bytes) : source_(std::make_unique<Source>(Source{bytes})) {
  zlib_filefunc64_def calls = source_->functions();
  archive_ = unzOpen2_64("", &calls);
  if (archive_ == nullptr) refuse_damaged_zip();
}

ZipReader::~ZipReader() { unzClose(archive_); }

bool ZipReader::has(const char* name) { return unzLocateFile(archive_, name, 1) == UNZ_OK; }

std::optional<ZipReader::Entry> ZipReader::next() {
  const int outcome = has_begun_ ? unzGoToNextFile(archive_) : unzGoToFirstFile(archive_);
  has_begun_ = true;
  if (outcome == UNZ_END_OF_LIST_OF_FILE) return std::nullopt;
  unz_file_info64 info{};
  std::array<char, 2048> name{};
  if (outcome != UNZ_OK || unzGetCurrentFileInfo64(archive_, &info, name.data(), name.size() - 1, nullptr, 0,
                                                   nullptr, 0) != UNZ_OK)
    refuse_damaged_zip();
  return Entry{entry_name(name.data()), (info.flag & 1U) != 0};
}

std::string ZipReader::read(std::size_t limit) {
  if (unzOpenCurrentFile(archive_) != UNZ_OK)
    throw FileError("it is damaged, or packed in a way that cannot be read: unpack the zip file first");
  std::string bytes;
  std::array<char, 16384> buffer{};
  int size = 1;
  while (size > 0 && bytes.size() < limit) {
    size = unzReadCurrentFile(archive_, buffer.data(),
                              static_cast<unsigned>(std::min(buffer.size(), limit - bytes.size())));
    bytes.append(buffer.data(), static_cast<std::size_t>(std::max(size, 0)));
  }
  if (unzCloseCurrentFile(archive_) != UNZ_OK || size < 0) refuse_damaged_zip();
  return bytes;
}

}  // namespace pivotlab
