#include "core/typeset/box.hpp"

#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

constexpr float script_size = 0.7F;
constexpr float fraction_size = 0.8F;
constexpr float operator_space = 0.24F;

class Setter {
 public:
  explicit Setter(const TypeStyle& style) : style_(style) {}

  void add(const Atom& atom, const Atom* before, bool is_last) {
    match(
        atom, [&](const Words& prose) { run(prose.text, style_.prose); },
        [&](const Rational& value) { number(value); },
        [&](const Letter& name) {
          const bool is_word = character_count(name.base) > 1;
          if (before != nullptr && (is<Rational>(*before) || is<Letter>(*before)))
            box.width += is_word ? 0.2F : 0.04F;
          letter(name);
        },
        [&](const Operator& o) {
          const bool opens =
              before == nullptr || (is<Words>(*before) && std::get<Words>(*before).text.ends_with(' '));
          if (o.spaced && !opens) box.width += operator_space;
          run(o.sign == "≪" ? "<<" : o.sign, Face::roman);
          if (o.sign == "," || (o.spaced && !is_last)) box.width += operator_space;
        });
  }

  Box box;

 private:
  float width_of(std::string_view text, Face face, float size) const {
    return size * style_.metrics->advance(face, text);
  }

  void plain_run(const std::string& text, Face face) {
    box.runs.push_back({text, face, 1, {box.width, 0}});
    box.width += width_of(text, face, 1);
  }

  /// A box with the character's code in two lines, so that different names still look different.
  void code_box(char32_t c) {
    constexpr float size = 0.42F;
    constexpr float line = 0.04F;
    const std::string code = c > 0xFFFF ? formatted("{:06X}", static_cast<unsigned>(c))
                                        : formatted("{:04X}", static_cast<unsigned>(c));
    const std::string above = code.substr(0, code.size() / 2);
    const std::string below = code.substr(code.size() / 2);
    const float left = box.width + line;
    const float right =
        left + std::max(width_of(above, Face::sans, size), width_of(below, Face::sans, size)) + 5 * line;
    const float top = -0.78F;
    const float bottom = 0.14F;
    box.runs.push_back({above, Face::sans, size, {left + 2.5F * line, -0.36F}});
    box.runs.push_back({below, Face::sans, size, {left + 2.5F * line, 0.03F}});
    append(box.bars, {{{left, top}, {right, top + line}},
                      {{left, bottom - line}, {right, bottom}},
                      {{left, top}, {left + line, bottom}},
                      {{right - line, top}, {right, bottom}}});
    box.width = right + line;
  }

  void run(const std::string& text, Face face) {
    std::size_t from = 0;
    for (std::size_t at = 0; at < text.size();) {
      const std::size_t begin = at;
      const char32_t c = next_character(text, at);
      if (c < 0x80 || style_.metrics->can_draw(c)) continue;
      plain_run(text.substr(from, begin - from), face);
      code_box(c);
      from = at;
    }
    plain_run(from == 0 ? text : text.substr(from), face);
  }

  std::string shortened(const std::string& digits) {
    constexpr std::size_t longest = 14;
    if (!style_.abridges || digits.size() <= longest || digits.find('.') < longest) return digits;
    box.is_abridged = true;
    return digits.substr(0, 4) + "…" + digits.substr(std::min(digits.find('.'), digits.size()) - 3, 3);
  }

  void number(const Rational& value) {
    if (value.sign() < 0) run("−", Face::roman);
    if (const auto line = style_.numbers.in_one_line(value)) return run(shortened(*line), Face::roman);
    const std::string above = shortened(value.numerator().abs().str());
    const std::string below = shortened(value.denominator().str());
    if (!style_.stacks_fractions) return run(above + "/" + below, Face::roman);

    constexpr float margin = 0.06F;
    const float above_width = width_of(above, Face::roman, fraction_size);
    const float below_width = width_of(below, Face::roman, fraction_size);
    const float width = std::max(above_width, below_width) + 2 * margin;
    const float left = box.width + margin;
    box.runs.push_back(
        {above, Face::roman, fraction_size, {left + (width - above_width) / 2, -maths_axis - 0.15F}});
    box.runs.push_back({below, Face::roman, fraction_size, {left + (width - below_width) / 2, 0.36F}});
    box.bars.push_back({{left, -maths_axis - 0.05F}, {left + width, -maths_axis - 0.005F}});
    box.width = left + width + margin;
    box.has_fraction = true;
  }

  void letter(const Letter& name) {
    run(name.base, Face::italic);
    const float left = box.width + 0.02F;
    const auto script = [&](const std::string& text, float rise) {
      if (text.empty()) return;
      const Face face = is_letter(characters(text).front()) ? Face::italic : Face::roman;
      const float x = rise > 0 ? left + 0.04F : left;
      box.runs.push_back({text, face, script_size, {x, -rise}});
      box.width = std::max(box.width, x + width_of(text, face, script_size) + 0.02F);
    };
    if (name.superscript.starts_with('\'')) {
      std::string primes;
      for (std::size_t k = 0; k < name.superscript.size(); ++k) primes += "′";
      run(primes, Face::roman);
    } else {
      script(name.superscript, 0.4F);
    }
    script(name.subscript, -0.2F);
  }

  const TypeStyle& style_;
};

/// The text between two spaces, in pieces that may be parted if they must.
struct Word {
  std::vector<Text> pieces{1};
};

std::vector<Word> words_of(const Text& text) {
  std::vector<Word> result(1);
  for (const Atom& atom : text.atoms()) {
    if (const auto* prose = std::get_if<Words>(&atom)) {
      for (std::size_t from = 0; from <= prose->text.size();) {
        const std::size_t to = std::min(prose->text.find(' ', from), prose->text.size());
        if (from > 0) result.emplace_back();
        result.back().pieces.back() += words(prose->text.substr(from, to - from));
        from = to + 1;
      }
      continue;
    }
    const auto* sign = std::get_if<Operator>(&atom);
    if (sign != nullptr && sign->spaced) result.back().pieces.emplace_back();
    std::visit([&](const auto& part) { result.back().pieces.back() += Text(part); }, atom);
    if (sign != nullptr && sign->sign == ",") result.back().pieces.emplace_back();
  }
  return result;
}

}  // namespace

void Box::append(const Box& more, float gap) {
  const Point shift{width + gap, 0};
  for (Run run : more.runs) {
    run.at = run.at + shift;
    runs.push_back(std::move(run));
  }
  for (const Rect& bar : more.bars) bars.push_back(bar.placed(shift, 1));
  width += gap + more.width;
  has_fraction = has_fraction || more.has_fraction;
  is_abridged = is_abridged || more.is_abridged;
}

void Box::draw(Canvas& canvas, Point baseline, float em, Mark mark) const {
  if (mark == Mark::hidden) return;
  for (const Run& run : runs) canvas.text(baseline + run.at * em, run.face, run.size * em, run.text, mark);
  for (const Rect& bar : bars) canvas.rule(bar.placed(baseline, em), mark);
}

Box typeset(const Text& text, const TypeStyle& style) {
  Setter setter(style);
  const Atom* before = nullptr;
  for (const Atom& atom : text.atoms()) {
    setter.add(atom, before, &atom == &text.atoms().back());
    before = &atom;
  }
  return std::move(setter.box);
}

std::vector<Box> break_lines(const Text& text, const TypeStyle& style, float width) {
  const float space = style.metrics->advance(style.prose, " ");
  std::vector<Box> lines(1);
  const auto place = [&](const Box& box, float gap) {
    if (lines.back().width > 0 && lines.back().width + gap + box.width > width) lines.emplace_back();
    lines.back().append(box, lines.back().width > 0 ? gap : 0);
  };
  for (const Word& word : words_of(text)) {
    const Box whole = typeset(separated(word.pieces, {}), style);
    if (whole.width <= width * 0.6F) {
      place(whole, space);
      continue;
    }
    for (const Text& piece : word.pieces) {
      const auto* sign = piece.empty() ? nullptr : std::get_if<Operator>(&piece.atoms().front());
      place(typeset(piece, style),
            &piece == &word.pieces.front() || (sign != nullptr && sign->spaced) ? space : 0);
    }
  }
  return lines;
}

}  // namespace pivotlab
