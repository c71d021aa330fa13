#include "core/writers/html.hpp"

#include <utility>

#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/svg.hpp"

namespace pivotlab {
namespace {

constexpr PageRoom page{42, 28};

// Letters are slanted by style and not by MathML's own italics, which need a mathematics font.
constexpr const char* style_sheet =
    R"(body{font:12pt/1.45 "Liberation Serif","Times New Roman",serif;max-width:44em;margin:2em auto;padding:0 1em;color:#111}
h1,h2,h3,caption{font-family:system-ui,sans-serif;break-after:avoid}h2{font-size:1.05em;margin-top:1.6em}h3{font-size:.95em}
p{overflow-wrap:anywhere}math{font-family:inherit}mi{font-style:italic}td mfrac{math-style:normal;font-size:85%}
.display{display:flex;flex-wrap:wrap;gap:.6em .3em;align-items:center;margin:.7em 0;overflow-x:auto;overflow-y:hidden}
.captioned{align-items:flex-start;gap:.6em 2.5em}.apart{width:1.5em}svg{max-width:100%;height:auto;display:block}
table{border-collapse:collapse;break-inside:avoid;print-color-adjust:exact}caption{text-align:left;font-size:.75em;font-weight:600;color:#666}
td{padding:.12em 0;white-space:nowrap}.brackets{border:solid;border-width:0 1px;border-radius:.4em;padding:0 .35em}
.l{text-align:left}.c{text-align:center}.r{text-align:right}.g1{padding-left:.2em}.g2{padding-left:.3em}.g3{padding:.12em .2em .12em .7em}
.above{border-top:1px solid #111}.before{border-left:1px solid #111}
.on-entering{background:#e0ecf6}.on-leaving{background:#f5ebe0}.on-pivot{background:#d5d5d5}.on-region{background:#e0eeeb}
@page{margin:18mm}@media print{body{margin:0;max-width:none;font-size:11pt}.display{overflow:visible}section{break-inside:avoid}}
)";

constexpr std::array mark_names = {"",        "muted", "entering", "leaving", "pivot",
                                   "trouble", "good",  "region",   "paper"};

std::string name_of(Mark mark) { return mark_names.at(static_cast<std::size_t>(mark)); }

std::string script(const std::string& text) {
  const bool is_name = is_letter(characters(text).front());
  std::string primes;
  for (std::size_t k = 0; k < text.size() && text[k] == '\''; ++k) primes += "′";
  return is_name ? "<mi mathvariant=\"normal\">" + xml_escaped(text) + "</mi>"
                 : "<mn>" + xml_escaped(primes.empty() ? text : primes) + "</mn>";
}

std::string letter_markup(const Letter& letter) {
  std::string markup = "<mi mathvariant=\"normal\">" + xml_escaped(letter.base) + "</mi>";
  if (!letter.subscript.empty()) markup = "<msub>" + markup + script(letter.subscript) + "</msub>";
  if (letter.superscript.starts_with('\'')) return markup + script(letter.superscript);
  return letter.superscript.empty() ? markup : "<msup>" + markup + script(letter.superscript) + "</msup>";
}

std::string sign_markup(const std::string& sign, const char* before, const char* after) {
  return formatted("<mo stretchy=\"false\" lspace=\"{}\" rspace=\"{}\">{}</mo>", before, after,
                   xml_escaped(sign));
}

class HtmlWriter final : public Writer {
 public:
  explicit HtmlWriter(NumberStyle numbers) : numbers_(numbers) {}

  std::string opening(const Front& front) override {
    std::string colours;
    for (const Mark mark :
         {Mark::muted, Mark::entering, Mark::leaving, Mark::trouble, Mark::good, Mark::region}) {
      colours += formatted(".{}{{color:{}}}", name_of(mark), web_colour(mark));
    }
    return formatted(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" "
        "content=\"width=device-width\">\n"
        "<title>{}</title>\n<style>\n{}{}\n</style>\n</head>\n<body>\n",
        xml_escaped(front.title.empty() ? "PivotLab log" : front.title), style_sheet, colours);
  }

  std::string part(const Document& document) override {
    std::string markup = "<section>\n";
    for (const Block& block : document) {
      markup += match(
          block,
          [&](const Heading& h) {
            return formatted("<h{0}>{1}</h{0}>\n", h.level + 1, inline_markup(h.text));
          },
          [&](const Paragraph& p) {
            return formatted("<p class=\"{}\">{}</p>\n", name_of(p.mark), inline_markup(p.text));
          },
          [&](const Display& shown) { return display_markup(cut_to_fit(shown, numbers_, page)); },
          [&](const Figure& figure) { return svg_picture(figure, numbers_); });
    }
    return markup + "</section>\n";
  }

  std::string closing() override { return "</body>\n</html>\n"; }

 private:
  std::string number_markup(const Rational& number) const {
    const std::string sign = number.sign() < 0 ? sign_markup("−", "0", "0") : "";
    if (const auto line = numbers_.in_one_line(number)) return sign + "<mn>" + *line + "</mn>";
    return sign + "<mfrac><mn>" + number.numerator().abs().str() + "</mn><mn>" + number.denominator().str() +
           "</mn></mfrac>";
  }

  /// A formula cannot break across lines, so a long one is given as several.
  std::string inline_markup(const Text& text) const {
    constexpr std::size_t long_formula = 600;
    std::string markup;
    std::string maths;
    const auto flush = [&] {
      if (!maths.empty()) markup += "<math>" + std::exchange(maths, "") + "</math>";
    };
    for (const Atom& atom : text.atoms()) {
      match(
          atom,
          [&](const Words& prose) {
            flush();
            markup += xml_escaped(prose.text);
          },
          [&](const Rational& number) { maths += number_markup(number); },
          [&](const Letter& letter) {
            maths += (character_count(letter.base) > 1 && maths.ends_with("</mn>")
                          ? "<mspace width=\"0.2em\"></mspace>"
                          : "") +
                     letter_markup(letter);
          },
          [&](const Operator& o) {
            const bool is_spaced = o.spaced && text.atoms().size() > 1;
            maths +=
                sign_markup(o.sign, is_spaced ? "0.24em" : "0", is_spaced || o.sign == "," ? "0.24em" : "0");
            if (o.spaced && maths.size() > long_formula) flush();
          });
    }
    flush();
    return markup;
  }

  std::string table_markup(const Grid& grid) const {
    std::string markup =
        "<table>" + (grid.caption.empty() ? "" : "<caption>" + inline_markup(grid.caption) + "</caption>") +
        "\n";
    for (const auto i : up_to(grid.row_count)) {
      markup += "<tr>";
      for (const auto j : up_to(grid.columns.size())) {
        const Cell cell = grid.cell(i, j);
        const GridColumn& column = grid.columns[j];
        const Mark ground = highlight_at(grid, i, j);
        std::vector<std::string> classes{
            std::string(1, "lcrc"[static_cast<int>(column.align)]),
            j == 0 ? "" : "g" + std::to_string(static_cast<int>(column.gap)),
            name_of(cell.mark),
            ground == Mark::none ? "" : "on-" + name_of(ground),
            column.rule_before && (i > 0 || !grid.arrow_row) ? "before" : "",
            contains(grid.rules_above, i) && j + grid.aside_columns < grid.columns.size() ? "above" : ""};
        std::erase(classes, "");
        markup += "<td class=\"" + joined(classes, " ") + "\">" + inline_markup(cell.text) + "</td>";
      }
      markup += "</tr>\n";
    }
    return grid.brackets ? "<div class=\"brackets\">" + markup + "</table></div>" : markup + "</table>";
  }

  std::string display_markup(const Display& display) const {
    std::string markup =
        is_captioned(display) ? "<div class=\"display captioned\">\n" : "<div class=\"display\">\n";
    for (const auto& piece : display.pieces) {
      const auto* text = std::get_if<Text>(&piece);
      markup += text == nullptr ? table_markup(std::get<Grid>(piece))
                : text->empty() ? "<span class=\"apart\"></span>"
                                : "<span>" + inline_markup(*text) + "</span>";
    }
    return markup + "</div>\n";
  }

  NumberStyle numbers_;
};

}  // namespace

std::unique_ptr<Writer> html_writer(NumberStyle numbers) { return std::make_unique<HtmlWriter>(numbers); }

}  // namespace pivotlab
