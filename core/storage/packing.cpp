#include "core/storage/packing.hpp"

#include <zlib.h>
#include <array>
#include <boost/crc.hpp>
#include "core/formats/limits.hpp"
#include "core/support/formatted.hpp"

namespace pivotlab {
namespace {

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

constexpr std::string_view deflation_mark = "z.";
/// Deflation may refer to this text as if it had come before. Links depend on it, so it never changes.
constexpr std::string_view usual_words =
    R"({"answers":[{"answer":"move","at":0,"assignment":{"asks_ranges":false,"at_least":"5","fixes_method":false,)"
    R"("fixes_rule":false,"fixes_start":false,"hints":3,"per_hint":"1/2","per_mistake":"1","points":"10",)"
    R"("set_by_lecturer":true,"types_dictionaries":false},"cover":{"course":"","exercise":"","name":""},)"
    R"("understood":{"constant":"0","objective":"","rows":[{"name":"c1","relation":"<=","rhs":"1","terms":{"x1":"1",)"
    R"("x2":"1"}},{"name":"c2","relation":">=","rhs":"sense":"max","text_checksum":"title":"","variables":[["x1",)"
    R"("1","0","inf"],["x2","views":[{"inputs":{"page":"move":"begin","start":"x0"},"move":"restore"})"
    R"({"current":0,"format":"pivotlab-worksheet","problem":"title: min max subject to\nx1 + 2x2 + 3x3 <= 4\n)"
    R"(x1, x2, x3 >= 0\n","problem_format":"text","settings":{"decimals":false,"epsilons":"ascending",)"
    R"("equalities":"solve","mark_inverse":false,"method":"primal","notation":"indexed","objective_letter":"",)"
    R"("on_cycle":"bland","perturb":"start","refactorise_every":10,"rule":"largest","sort_columns":false,)"
    R"("sort_rows":false,"start":"x0","ties":"subscript"},"steps":[{"entering":"x1","from":0,"leaving":"x3",)"
    R"("move":"pivot"},{"entering":"x2","from":1,"leaving":"x4","move":"pivot"}],"version":1})";

const Bytef* bytes_of(std::string_view text) { return reinterpret_cast<const Bytef*>(text.data()); }

/// Runs zlib over the input. Nothing unless the stream ends, within the limit on input.
std::optional<std::string> streamed(z_stream& stream, std::string_view input, int (*advance)(z_streamp, int),
                                    int flush) {
  stream.next_in = const_cast<Bytef*>(bytes_of(input));
  stream.avail_in = static_cast<uInt>(input.size());
  std::string output;
  std::array<char, 16384> buffer{};
  int outcome = Z_OK;
  while (outcome == Z_OK && output.size() <= byte_limit) {
    stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
    stream.avail_out = buffer.size();
    outcome = advance(&stream, flush);
    output.append(buffer.data(), buffer.size() - stream.avail_out);
  }
  return outcome == Z_STREAM_END ? std::optional(output) : std::nullopt;
}

std::string deflated(std::string_view bytes) {
  z_stream stream{};
  deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, -MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
  deflateSetDictionary(&stream, bytes_of(usual_words), usual_words.size());
  const auto output = streamed(stream, bytes, deflate, Z_FINISH);
  deflateEnd(&stream);
  return output.value();
}

std::optional<std::string> inflated(std::string_view bytes) {
  z_stream stream{};
  inflateInit2(&stream, -MAX_WBITS);
  inflateSetDictionary(&stream, bytes_of(usual_words), usual_words.size());
  auto output = streamed(stream, bytes, inflate, Z_NO_FLUSH);
  inflateEnd(&stream);
  return output;
}

}  // namespace

std::string checksum(std::string_view bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return formatted("{:08x}", crc.checksum());
}

std::string packed(std::string_view json) {
  std::string digits = regrouped(deflated(json), 8, 6);
  for (char& value : digits) value = base64_digits[static_cast<std::size_t>(value)];
  return formatted("{}{}.{}", deflation_mark, digits, checksum(json));
}

std::optional<std::string> unpacked(std::string_view text) {
  const bool is_deflated = text.starts_with(deflation_mark);
  if (is_deflated) text.remove_prefix(deflation_mark.size());
  const std::size_t dot = std::min(text.find('.'), text.size());
  std::string values(text.substr(0, dot));
  for (char& digit : values) digit = static_cast<char>(base64_digits.find(digit));
  const std::string bytes = regrouped(values, 6, 8);
  const auto json = is_deflated ? inflated(bytes) : bytes;
  return json && text.substr(dot, 9) == "." + checksum(*json) ? json : std::nullopt;
}

}  // namespace pivotlab
