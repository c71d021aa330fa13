#include "core/formats/decode.hpp"

#include <algorithm>
#include <optional>

#include "core/formats/limits.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  std::size_t width;
  bool big_endian;
};

std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  // Without a mark, the digits and signs of a problem give UTF-16 away: every other byte is zero.
  const auto sample = bytes.substr(0, 2000);
  std::size_t even = 0;
  std::size_t odd = 0;
  for (std::size_t at = 0; at < sample.size(); ++at) (at % 2 == 0 ? even : odd) += sample[at] == 0 ? 1U : 0U;
  if (std::max(even, odd) * 8 <= sample.size() || std::min(even, odd) * 16 > sample.size())
    return std::nullopt;
  return WideEncoding{2, even > odd};
}

std::string from_wide(std::string_view bytes, WideEncoding encoding) {
  if (bytes.size() % encoding.width != 0)
    throw InputError({}, "the file ends in the middle of a character: it is cut off");
  const auto unit = [&](std::size_t at) {
    char32_t value = 0;
    for (std::size_t k = 0; k < encoding.width && at < bytes.size(); ++k) {
      value = value << 8U |
              static_cast<unsigned char>(bytes[at + (encoding.big_endian ? k : encoding.width - 1 - k)]);
    }
    return value;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += encoding.width) {
    char32_t c = unit(at);
    if (const char32_t low = unit(at + encoding.width); c >> 10U == 0x36 && low >> 10U == 0x37) {
      c = 0x10000 + ((c & 0x3FFU) << 10U | (low & 0x3FFU));
      at += encoding.width;
    }
    text += to_utf8(c > 0x10FFFF || c >> 11U == 0x1B ? replacement_character : c);
  }
  return text;
}

/// Keeps what is valid UTF-8, since a file may have been pasted together from both encodings.
Decoded from_windows_1252(std::string_view bytes) {
  constexpr std::u32string_view upper_controls = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  Decoded decoded;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t from = at;
    char32_t c = next_character(bytes, at);
    if (c == replacement_character && at == from + 1) {
      c = static_cast<unsigned char>(bytes[from]);
      if (c < 0xA0) c = upper_controls[c - 0x80];
      if (decoded.notes.empty()) {
        decoded.notes.push_back({Severity::note,
                                 Span{decoded.text.size(), decoded.text.size()},
                                 "the file is not UTF-8, so it is read as Windows-1252",
                                 {}});
      }
    }
    decoded.text += to_utf8(c);
  }
  return decoded;
}

std::string with_plain_line_ends(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const bool is_return = bytes[at] == '\r';
    if (!is_return || at + 1 == bytes.size() || bytes[at + 1] != '\n') text += is_return ? '\n' : bytes[at];
  }
  // DOS marks the end of a file, and some programs pad it.
  text.erase(text.find_last_not_of("\x1A\0"sv) + 1);
  return text;
}

}  // namespace

Decoded decode(std::string_view bytes) {
  if (bytes.size() > byte_limit) refuse_past_limit({}, byte_limit >> 20U, "MB for a file");
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError(
        {}, "this is a spreadsheet, document or archive: save it as CSV or text, or paste its cells");
  }
  if (bytes.starts_with("%PDF"))
    throw InputError({}, "this is a PDF file: copy the problem out of it and paste that");
  const auto wide = wide_encoding(bytes);
  std::string text = wide ? with_plain_line_ends(from_wide(bytes, *wide)) : with_plain_line_ends(bytes);
  if (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  if (text.find('\0') != std::string::npos)
    throw InputError({}, "this is not a text file: it holds zero bytes");
  if (!is_valid_utf8(text)) return from_windows_1252(text);
  return {std::move(text), {}};
}

}  // namespace pivotlab
