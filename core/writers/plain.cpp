#include "core/writers/plain.hpp"

#include <map>

#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/plain_display.hpp"

namespace pivotlab {
namespace {

constexpr std::size_t prose_width = 100;

std::string typed_sign(const std::string& sign) {
  static const std::map<std::string, std::string> typed = {
      {"−", "-"},  {"≤", "<="}, {"≥", ">="},  {"≠", "!="}, {"≪", "<<"},  {"·", "*"},   {"←", "<-"},
      {"→", "->"}, {"↓", "v"},  {"∞", "inf"}, {",", ", "}, {"…", "..."}, {"−1", "-1"}, {"≈", "~"}};
  const auto found = typed.find(sign);
  return found == typed.end() ? sign : found->second;
}

std::string typed_letter(const Letter& letter) {
  const bool bare_subscript =
      letter.subscript.empty() || is_digit(static_cast<unsigned char>(letter.subscript[0]));
  const bool bare_superscript = letter.superscript.empty() || letter.superscript[0] == '\'';
  return letter.base + (bare_subscript ? "" : "_") + letter.subscript + (bare_superscript ? "" : "^") +
         typed_sign(letter.superscript);
}

/// 3x1, but 1/2 x1, 3 chairs, and 3 e1 (which is not thirty).
bool needs_space(const Atom& before, const Letter& letter) {
  if (const auto* number = std::get_if<Rational>(&before)) {
    return !number->is_integer() || character_count(letter.base) > 1 || lower_case(letter.base) == "e";
  }
  return is<Letter>(before) && std::get<Letter>(before).base != "Δ";
}

/// Lines break only inside words, never inside a formula.
std::string wrapped(const Text& text, NumberStyle numbers) {
  std::vector<Text> pieces(1);
  for (const Atom& atom : text.atoms()) {
    const auto* prose = std::get_if<Words>(&atom);
    if (prose == nullptr) std::visit([&](const auto& part) { pieces.back() += Text(part); }, atom);
    if (prose == nullptr) continue;
    for (const char c : prose->text) {
      if (c == ' ') pieces.emplace_back();
      if (c != ' ') pieces.back() += words({&c, 1});
    }
  }
  std::string result;
  std::size_t used = 0;
  for (const Text& piece : pieces) {
    const std::string word = plain_text(piece, numbers);
    if (used > 0) result += used + character_count(word) >= prose_width ? '\n' : ' ';
    used = character_count(word) + (result.empty() || result.back() == '\n' ? 0 : used + 1);
    result += word;
  }
  return result + "\n";
}

class PlainWriter final : public Writer {
 public:
  explicit PlainWriter(NumberStyle numbers) : numbers_(numbers) {}
  std::string part(const Document& document) override {
    return document.empty() ? "" : plain_text(document, numbers_) + "\n";
  }

 private:
  NumberStyle numbers_;
};

}  // namespace

std::string plain_text(const Text& text, NumberStyle numbers) {
  std::string result;
  const Atom* before = nullptr;
  for (const Atom& atom : text.atoms()) {
    result += match(
        atom, [](const Words& prose) { return prose.text; },
        [&](const Rational& number) {
          const auto line = numbers.decimals ? numbers.in_one_line(number) : std::nullopt;
          return line ? (number.sign() < 0 ? "-" : "") + *line : number.str();
        },
        [&](const Letter& letter) {
          return (before != nullptr && needs_space(*before, letter) ? " " : "") + typed_letter(letter);
        },
        [&](const Operator& o) {
          const bool opens = result.empty() || result.back() == ' ';
          return (o.spaced && !opens ? " " : "") + typed_sign(o.sign) +
                 (o.spaced && &atom != &text.atoms().back() ? " " : "");
        });
    before = &atom;
  }
  return result;
}

std::string plain_text(const Document& document, NumberStyle numbers) {
  std::string text;
  for (const Block& block : document) {
    if (is<Figure>(block)) continue;
    if (!text.empty()) text += '\n';
    if (const auto* shown = std::get_if<Display>(&block)) {
      append_plain_display(text, *shown, numbers);
      continue;
    }
    text += match(
        block,
        [&](const Heading& heading) {
          const std::string line = plain_text(heading.text, numbers);
          if (heading.level > 1) return line + "\n";
          return line + "\n" + std::string(character_count(line), heading.level == 0 ? '=' : '-') + "\n";
        },
        [&](const Paragraph& paragraph) { return wrapped(paragraph.text, numbers); },
        [](const auto&) { return std::string(); });
  }
  return text;
}

std::unique_ptr<Writer> plain_writer(NumberStyle numbers) { return std::make_unique<PlainWriter>(numbers); }

}  // namespace pivotlab
