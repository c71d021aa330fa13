#include "app/platform/zip.hpp"

#include <unzip.h>
#include <algorithm>
#include <array>

#include <zip.h>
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

/// minizip's view of some bytes as a file.
struct ZipStream {
  std::string_view bytes;
  std::size_t at = 0;
  std::string written{};  ///< What `bytes` shows, if the file is being made.

  static ZipStream& of(voidpf stream) { return *static_cast<ZipStream*>(stream); }

  zlib_filefunc64_def functions() {
    zlib_filefunc64_def calls{};
    calls.opaque = this;
    calls.zopen64_file = [](voidpf self, const void*, int) { return self; };
    calls.zread_file = [](voidpf, voidpf stream, void* to, uLong size) {
      const std::size_t read = of(stream).bytes.copy(static_cast<char*>(to), size, of(stream).at);
      of(stream).at += read;
      return static_cast<uLong>(read);
    };
    calls.zwrite_file = [](voidpf, voidpf stream, const void* from, uLong size) {
      ZipStream& self = of(stream);
      self.bytes = self.written.replace(self.at, size, static_cast<const char*>(from), size);
      self.at += size;
      return size;
    };
    calls.ztell64_file = [](voidpf, voidpf stream) { return ZPOS64_T{of(stream).at}; };
    calls.zseek64_file = [](voidpf, voidpf stream, ZPOS64_T offset, int origin) {
      ZipStream& self = of(stream);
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

std::string zip_of(const std::vector<NamedBytes>& files) {
  ZipStream stream;
  zlib_filefunc64_def calls = stream.functions();
  zipFile archive = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &calls);
  zip_fileinfo info{};
  info.tmz_date.tm_mday = 1;
  info.tmz_date.tm_year = 2000;
  bool is_sound = archive != nullptr;
  for (const NamedBytes& file : files) {
    is_sound =
        is_sound &&
        zipOpenNewFileInZip(archive, file.name.c_str(), &info, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                            Z_DEFAULT_COMPRESSION) == ZIP_OK &&
        zipWriteInFileInZip(archive, file.bytes.data(), static_cast<unsigned>(file.bytes.size())) == ZIP_OK &&
        zipCloseFileInZip(archive) == ZIP_OK;
  }
  if (zipClose(archive, nullptr) != ZIP_OK || !is_sound) throw FileError("the zip file could not be made");
  return std::move(stream.written);
}

ZipReader::ZipReader(std::string_view bytes) : source_(std::make_unique<ZipStream>(ZipStream{bytes})) {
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
