#include "core/storage/link.hpp"

#include <boost/crc.hpp>

#include "core/storage/file.hpp"
#include "core/storage/json_field.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

constexpr std::string_view marker = "#pivot=";
constexpr std::string_view base64_digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/// Regroups a string of `from`-bit values into `to`-bit ones. Bits left over are padded if `to` is smaller.
std::string regrouped(std::string_view values, unsigned from, unsigned to) {
  std::string groups;
  unsigned held = 0;
  unsigned bits = 0;
  const unsigned mask = (1U << to) - 1;
  for (const char value : values) {
    held = held << from | static_cast<unsigned char>(value);
    for (bits += from; bits >= to; bits -= to) groups += static_cast<char>(held >> (bits - to) & mask);
  }
  if (bits > 0 && to < from) groups += static_cast<char>(held << (to - bits) & mask);
  return groups;
}

}  // namespace

std::string checksum(std::string_view bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return formatted("{:08x}", crc.checksum());
}

bool looks_like_link(std::string_view text) {
  const auto at = trimmed(text).find(marker);
  return at != std::string_view::npos && trimmed(text).find_first_of(" \t\n") > at;
}

std::string worksheet_in_link(std::string_view link) {
  // Mail programs break long lines.
  std::string data(link.substr(link.find(marker) + marker.size()));
  std::erase_if(data, [](char c) { return c == ' ' || c == '\n' || c == '\r' || c == '\t'; });
  const std::size_t dot = std::min(data.find('.'), data.size());
  std::string values = data.substr(0, dot);
  for (char& digit : values) digit = static_cast<char>(base64_digits.find(digit));
  std::string file = regrouped(values, 6, 8);
  if (data.substr(dot, 9) != "." + checksum(file))
    throw InputError({}, "this link is damaged: part of it is missing or changed. Copy the whole link again");
  return file;
}

std::string link_to(Worksheet worksheet, std::string_view page) {
  worksheet.cover.name.clear();
  const std::string file = parse_json(write_worksheet(worksheet)).dump();
  std::string digits = regrouped(file, 8, 6);
  for (char& value : digits) value = base64_digits[static_cast<std::size_t>(value)];
  return formatted("{}{}{}.{}", page, marker, digits, checksum(file));
}

}  // namespace pivotlab
