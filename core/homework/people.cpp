#include "core/homework/people.hpp"

#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

/// The plain letters of U+00C0 to U+017F.
constexpr std::string_view unaccented =
    "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll"
    "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";
static_assert(unaccented.size() == 0x180 - 0xC0);

std::vector<std::string> plain_words(std::string_view name) {
  std::string plain;
  for (const char32_t c : characters(lower_case(name))) {
    // A Mac writes an accent as a character of its own, and course systems drop apostrophes.
    if ((c >= 0x300 && c < 0x370) || c == '\'' || c == U'’') continue;
    plain += c >= 0xC0 && c < 0x180             ? std::string(1, unaccented[c - 0xC0])
             : is_name_letter(c) || is_digit(c) ? to_utf8(c)
                                                : " ";
  }
  std::vector<std::string> parts = split(plain, ' ');
  std::erase(parts, "");
  return parts;
}

/// "Mueller" and "Müller" become one word, and so do "Gauss" and "Gauß".
std::vector<std::string> words_of_name(std::string_view name) {
  return mapped(plain_words(name), [](const std::string& word) {
    std::string shorter;
    for (const char c : word) {
      const char last = shorter.empty() ? ' ' : shorter.back();
      if (!(c == 'e' && contains(std::string_view("aou"), last)) && !(c == 's' && last == 's')) shorter += c;
    }
    return shorter;
  });
}

}  // namespace

std::string squashed(std::string_view text) { return joined(plain_words(text), ""); }

std::string name_key(std::string_view name) {
  return joined(words_of_name(joined(plain_words(name), "")), "");
}

std::vector<std::string> name_keys(std::string_view name) {
  std::vector<std::string> parts = plain_words(name);
  std::vector<std::string> keys;
  while (keys.size() < parts.size()) {
    keys.push_back(name_key(joined(parts, "")));
    std::rotate(parts.begin(), parts.begin() + 1, parts.end());
  }
  return keys;
}

bool names_agree(std::string_view a, std::string_view b) {
  const auto is_part = [](std::string_view part, std::string_view whole) {
    const auto others = words_of_name(whole);
    return contains(name_keys(whole), name_key(part)) ||
           all_of(words_of_name(part), [&](const std::string& word) {
             return any_of(others, [&](const std::string& other) {
               return word.size() == 1 ? other.starts_with(word) : other == word;
             });
           });
  };
  return is_part(a, b) || is_part(b, a);
}

std::string safe_stem(std::string_view text) {
  std::string stem;
  for (const char32_t c : characters(abridged(text, 60)))
    stem += is_name_letter(c) || is_digit(c) ? to_utf8(c) : "_";
  return stem;
}

bool is_whole_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace pivotlab
