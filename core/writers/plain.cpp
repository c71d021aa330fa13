#include "core/writers/plain.hpp"

#include <map>

#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

constexpr std::size_t prose_width = 100;
constexpr std::size_t display_width = 160;
using Lines = std::vector<std::string>;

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

std::string padded(const std::string& text, std::size_t width, Align align) {
  const std::size_t spare = width - character_count(text);
  const std::size_t before = align == Align::left ? 0 : align == Align::right ? spare : spare / 2;
  return std::string(before, ' ') + text + std::string(spare - before, ' ');
}

std::size_t widest(const Lines& lines) {
  std::size_t width = 0;
  for (const auto& line : lines) width = std::max(width, character_count(line));
  return width;
}

class GridText {
 public:
  GridText(const Grid& grid, NumberStyle numbers) : grid_(grid), cells_(grid.columns.size()) {
    for (const auto j : up_to(cells_.size())) {
      for (const auto i : up_to(grid.row_count)) {
        const std::string text = plain_text(printed_cell(grid, i, j).text, numbers);
        const bool boxed = any_of(grid.highlights, [&](const Highlight& h) {
          return h.mark == Mark::pivot && h.left == h.right && h.covers(i, j);
        });
        cells_[j].push_back(boxed ? "[" + std::string(trimmed(text)) + "]" : std::string(trimmed(text)));
      }
      widths_.push_back(widest(cells_[j]));
    }
  }

  Lines lines() const {
    std::vector<double> room;
    for (const auto j : up_to(widths_.size()))
      room.push_back(static_cast<double>(gap(j).size() + widths_[j]));
    Lines lines;
    if (!grid_.caption.empty()) lines.push_back(plain_text(grid_.caption));
    for (const ColumnSpan span : spans_that_fit(grid_, room, display_width)) {
      if (span.begin != grid_.head_columns) lines.emplace_back();
      for (const auto i : up_to(grid_.row_count)) {
        if (contains(grid_.rules_above, i)) lines.push_back(rule(span));
        std::string line = row(i, span);
        if (!trimmed(line).empty()) lines.push_back(grid_.brackets ? "[ " + line + " ]" : std::move(line));
      }
    }
    return lines;
  }

 private:
  std::string gap(std::size_t j) const {
    if (j == 0 || widths_[j] == 0) return "";
    if (grid_.columns[j].rule_before) return " | ";
    return grid_.columns[j].gap == Gap::wide ? "  " : " ";
  }

  std::string row(std::size_t i, ColumnSpan span) const {
    std::string line;
    for (const auto j : columns_shown(grid_, span))
      line += gap(j) + padded(cells_[j][i], widths_[j], grid_.columns[j].align);
    return line.find_first_not_of(" |") == std::string::npos ? "" : line;
  }

  std::string rule(ColumnSpan span) const {
    std::string line;
    for (const auto j : columns_shown(grid_, span)) {
      if (j + grid_.aside_columns >= widths_.size()) break;
      line += (gap(j) == " | " ? "-+-" : std::string(gap(j).size(), '-')) + std::string(widths_[j], '-');
    }
    return line;
  }

  const Grid& grid_;
  std::vector<Lines> cells_;  ///< By column.
  std::vector<std::size_t> widths_;
};

std::string indented(const Lines& lines) {
  std::string text;
  for (const auto& line : lines) {
    const auto end = line.find_last_not_of(' ');
    text += (end == std::string::npos ? "" : "  " + line.substr(0, end + 1)) + "\n";
  }
  return text;
}

std::string display_text(const Display& display, NumberStyle numbers) {
  std::string text;
  Lines line;
  for (const auto& piece : display.pieces) {
    const auto* grid = std::get_if<Grid>(&piece);
    Lines next = grid != nullptr ? GridText(*grid, numbers).lines()
                                 : Lines{std::string(trimmed(plain_text(std::get<Text>(piece), numbers)))};
    if (next == Lines{""}) next = {"  "};
    const bool captioned = is_captioned(display);
    if (!line.empty() && widest(line) + widest(next) > display_width - 10) {
      text += indented(line) + "\n";
      line.clear();
    }
    const std::size_t width = widest(line) + (line.empty() ? 0 : captioned ? 6 : 1);
    Lines& shorter = line.size() < next.size() ? line : next;
    const std::size_t height = std::max(line.size(), next.size());
    if (!captioned) shorter.insert(shorter.begin(), (height - shorter.size()) / 2, "");
    shorter.resize(height);
    for (const auto i : up_to(height)) line[i] = padded(line[i], width, Align::left) + next[i];
  }
  return text + indented(line);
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
          return (number.sign() < 0 ? "-" : "") + numbers.in_one_line(number).value_or(number.abs().str());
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
    text += match(
        block,
        [&](const Heading& heading) {
          const std::string line = plain_text(heading.text, numbers);
          if (heading.level > 1) return line + "\n";
          return line + "\n" + std::string(character_count(line), heading.level == 0 ? '=' : '-') + "\n";
        },
        [&](const Paragraph& paragraph) { return wrapped(paragraph.text, numbers); },
        [&](const Display& shown) { return display_text(shown, numbers); },
        [](const Figure&) { return std::string(); });
  }
  return text;
}

std::unique_ptr<Writer> plain_writer(NumberStyle numbers) { return std::make_unique<PlainWriter>(numbers); }

}  // namespace pivotlab
