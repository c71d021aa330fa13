#include "core/document/sentence.hpp"

#include <array>

#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

constexpr std::array<std::pair<std::string_view, const char*>, 8> signs = {
    {{"<=", "≤"}, {">=", "≥"}, {"<<", "≪"}, {"<-", "←"}, {"->", "→"}, {"!=", "≠"}, {"-", "−"}, {"*", "·"}}};

bool ends_with_operand(const Text& text) {
  if (text.empty() || is<Words>(text.atoms().back())) return false;
  const auto* sign = std::get_if<Operator>(&text.atoms().back());
  return sign == nullptr || sign->sign == ")" || sign->sign == "]";
}

std::string take_character(std::string_view& source) {
  std::size_t length = 0;
  const char32_t c = next_character(source, length);
  source.remove_prefix(length);
  return to_utf8(c);
}

std::string take_script(std::string_view& source, char marker) {
  if (!source.starts_with(marker)) return "";
  source.remove_prefix(1);
  if (!source.starts_with('(')) return take_character(source);
  const std::string script(source.substr(1, source.find(')') - 1));
  source.remove_prefix(script.size() + 2);
  return script == "-1" ? "−1" : script;
}

void take_atom(std::string_view& source, Text& text) {
  std::size_t length = 0;
  const char32_t first = next_character(source, length);
  if (first == ' ') {
    source.remove_prefix(1);
  } else if (is_digit(first)) {
    const auto digits = source.substr(0, source.find_first_not_of("0123456789"));
    text += Rational::parse(digits).value();
    source.remove_prefix(digits.size());
  } else if (first == '^') {
    text += Letter{"", "", take_script(source, '^')};
  } else if (is_letter(first)) {
    Letter letter{take_character(source), "", ""};
    letter.subscript = take_script(source, '_');
    letter.superscript = source.starts_with('\'') ? take_character(source) : take_script(source, '^');
    text += letter;
  } else {
    const auto known = position_if(signs, [&](const auto& sign) { return source.starts_with(sign.first); });
    const std::string sign = known ? signs[*known].second : take_character(source);
    if (known) source.remove_prefix(signs[*known].first.size());
    const bool is_punctuation = std::string_view("()[],/|∞…").find(sign) != std::string_view::npos;
    text += Operator{sign, !is_punctuation && (sign != "−" || ends_with_operand(text))};
  }
}

}  // namespace

Text fill(Sentence sentence, const std::vector<Text>& values) {
  Text text;
  std::vector<std::string_view> slots;
  bool in_formula = false;
  while (!sentence.empty()) {
    if (sentence.starts_with('$')) {
      in_formula = !in_formula;
      sentence.remove_prefix(1);
    } else if (sentence.starts_with('{')) {
      const auto slot = sentence.substr(0, sentence.find('}') + 1);
      if (!contains(slots, slot)) slots.push_back(slot);
      text += values.at(position_of(slots, slot).value());
      sentence.remove_prefix(slot.size());
    } else if (in_formula) {
      take_atom(sentence, text);
    } else {
      const auto prose = sentence.substr(0, sentence.find_first_of("${"));
      text += words(prose);
      sentence.remove_prefix(prose.size());
    }
  }
  return text;
}

std::string fill_plainly(Sentence sentence, const std::vector<std::string>& values) {
  const Text text = fill(sentence, mapped(values, words));
  return joined(mapped(text.atoms(), [](const Atom& atom) { return std::get<Words>(atom).text; }), "");
}

Text formula(std::string_view source) {
  Text text;
  while (!source.empty()) take_atom(source, text);
  return text;
}

}  // namespace pivotlab
