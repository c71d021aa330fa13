#include "core/support/unicode.hpp"

#include <array>
#include <cstdint>
#include <cstring>

namespace pivotlab {

char32_t next_character(std::string_view utf8, std::size_t& at) {
  const auto lead = static_cast<unsigned char>(utf8[at++]);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return replacement_character;
  const std::size_t more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  if (at + more > utf8.size()) return replacement_character;
  char32_t c = lead & (0x3FU >> more);
  for (std::size_t i = 0; i < more; ++i) {
    const auto byte = static_cast<unsigned char>(utf8[at + i]);
    if ((byte & 0xC0U) != 0x80) return replacement_character;
    c = c << 6U | (byte & 0x3FU);
  }
  constexpr std::array<char32_t, 4> least = {0, 0x80, 0x800, 0x10000};
  if (c < least[more] || c > 0x10FFFF || (c >= 0xD800 && c < 0xE000)) return replacement_character;
  at += more;
  return c;
}

std::u32string characters(std::string_view utf8) {
  std::u32string result;
  for (std::size_t at = 0; at < utf8.size();) result += next_character(utf8, at);
  return result;
}

std::string to_utf8(char32_t character) {
  const auto byte = [](char32_t bits) { return static_cast<char>(bits); };
  const auto tail = [&](unsigned shift) { return byte(0x80U | (character >> shift & 0x3FU)); };
  if (character < 0x80) return {byte(character)};
  if (character < 0x800) return {byte(0xC0U | character >> 6U), tail(0)};
  if (character < 0x10000) return {byte(0xE0U | character >> 12U), tail(6), tail(0)};
  return {byte(0xF0U | character >> 18U), tail(12), tail(6), tail(0)};
}

bool is_valid_utf8(std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t from = at;
    if (next_character(bytes, at) == replacement_character && at == from + 1) return false;
  }
  return true;
}

std::size_t character_count(std::string_view utf8) {
  std::size_t count = 0;
  // Eight bytes without their high bits are eight characters.
  for (std::uint64_t eight = 0; count + 8 <= utf8.size(); count += 8) {
    std::memcpy(&eight, &utf8[count], 8);
    if ((eight & 0x8080808080808080U) != 0) break;
  }
  for (std::size_t at = count; at < utf8.size(); ++count) next_character(utf8, at);
  return count;
}

bool is_letter(char32_t c) {
  const auto within = [c](char32_t low, char32_t high) { return c >= low && c <= high; };
  if (c < 0x80) return within('a', 'z') || within('A', 'Z');
  return (within(0xC0, 0x24F) && c != 0xD7 && c != 0xF7) || within(0x386, 0x3FF) || within(0x400, 0x52F) ||
         within(0x531, 0x586) || within(0x10A0, 0x10FF) || within(0x1E00, 0x1FFC);
}

bool is_name_letter(char32_t c) {
  const auto within = [c](char32_t low, char32_t high) { return c >= low && c <= high; };
  return is_letter(c) || within(0x5D0, 0x5EA) || within(0x620, 0x65F) || within(0x671, 0x6D3) ||
         within(0x900, 0xE4E) || within(0x3041, 0x30FF) || within(0x3400, 0x9FFF) || within(0xAC00, 0xD7A3) ||
         within(0x20000, 0x323AF);
}

std::string lower_case(std::string_view utf8) {
  std::string result;
  for (std::size_t at = 0; at < utf8.size();) {
    const char32_t c = next_character(utf8, at);
    const bool capital =
        (c >= 'A' && c <= 'Z') || (c >= 0xC0 && c <= 0xDE && c != 0xD7) || (c >= 0x410 && c <= 0x42F);
    result += to_utf8(capital ? c + 0x20 : c);
  }
  return result;
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  const auto first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return text.substr(text.size());
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts;
  for (std::size_t from = 0; from <= text.size();) {
    const auto to = std::min(text.find(separator, from), text.size());
    parts.emplace_back(trimmed(text.substr(from, to - from)));
    from = to + 1;
  }
  return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string result;
  for (const auto& part : parts) {
    if (&part != &parts.front()) result += separator;
    result += part;
  }
  return result;
}

std::string abridged(std::string_view utf8, std::size_t limit) {
  std::size_t at = 0;
  for (std::size_t count = 0; at < utf8.size() && count < limit; ++count) next_character(utf8, at);
  return std::string(utf8.substr(0, at)) + (at < utf8.size() ? "..." : "");
}

}  // namespace pivotlab
