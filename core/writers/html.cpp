#include "core/writers/html.hpp"

#include <utility>

#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/writers/html_markup.hpp"
#include "core/writers/svg.hpp"

namespace pivotlab {
namespace {

constexpr PageRoom page{42, 28};

// Letters are slanted by style and not by MathML's own italics, which need a mathematics font.
constexpr const char* style_sheet =
    R"(body{font:12pt/1.45 "Liberation Serif","Times New Roman",serif;max-width:44em;margin:2em auto;padding:0 1em;color:#111}
h1,h2,h3,caption{font-family:system-ui,sans-serif;break-after:avoid}h2{font-size:1.05em;margin-top:1.6em}h3{font-size:.95em}
p{overflow-wrap:anywhere}math{font-family:inherit}mi{font-style:italic}sub,sup{line-height:0;font-size:71%}td mfrac{math-style:normal;font-size:85%}
.display{display:flex;flex-wrap:wrap;gap:.6em .3em;align-items:center;margin:.7em 0;overflow-x:auto;overflow-y:hidden}
.captioned{align-items:flex-start;gap:.6em 2.5em}.apart{width:1.5em}svg{max-width:100%;height:auto;display:block}
table{border-collapse:collapse;break-inside:avoid;print-color-adjust:exact}caption{text-align:left;font-size:.75em;font-weight:600;color:#666}
td,th{padding:.12em 0;white-space:nowrap;font-weight:inherit}.brackets{border:solid;border-width:0 1px;border-radius:.4em;padding:0 .35em}
.l{text-align:left}.c{text-align:center}.r{text-align:right}.g1{padding-left:.2em}.g2{padding-left:.3em}.g3{padding:.12em .2em .12em .7em}
.heads th{padding:0;position:relative}.unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}
.above{border-top:1px solid #111}.before{border-left:1px solid #111}
.on-entering{background:#e0ecf6}.on-leaving{background:#f5ebe0}.on-pivot{background:#d5d5d5}.on-region{background:#e0eeeb}
@page{margin:18mm}@media print{body{margin:0;max-width:none;font-size:11pt}.display{overflow:visible}section{break-inside:avoid}}
)";

class HtmlWriter final : public Writer {
 public:
  explicit HtmlWriter(NumberStyle numbers) : html_{numbers} {}

  std::string opening(const Front& front) override {
    std::string colours;
    for (const Mark mark :
         {Mark::muted, Mark::entering, Mark::leaving, Mark::trouble, Mark::good, Mark::region}) {
      colours += formatted(".{}{{color:{}}}", class_of(mark), web_colour(mark));
    }
    return formatted(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" "
        "content=\"width=device-width\">\n"
        "<title>{}</title>\n<style>\n{}{}\n</style>\n</head>\n<body>\n<main>\n",
        xml_escaped(front.title.empty() ? "PivotLab log" : front.title), style_sheet, colours);
  }

  std::string part(const Document& document) override {
    std::string markup = "<section>\n";
    for (const Block& block : document) {
      markup += match(
          block,
          [&](const Heading& h) { return formatted("<h{0}>{1}</h{0}>\n", h.level + 1, html_.text(h.text)); },
          [&](const Paragraph& p) {
            return formatted("<p class=\"{}\">{}</p>\n", class_of(p.mark), html_.text(p.text));
          },
          [&](const Display& shown) { return html_.display(cut_to_fit(shown, html_.numbers, page)); },
          [&](const Figure& figure) { return svg_picture(figure, html_.numbers); });
    }
    return markup + "</section>\n";
  }

  std::string closing() override { return "</main>\n</body>\n</html>\n"; }

 private:
  HtmlMarkup html_;
};

}  // namespace

std::unique_ptr<Writer> html_writer(NumberStyle numbers) { return std::make_unique<HtmlWriter>(numbers); }

}  // namespace pivotlab
