#include "core/writers/latex.hpp"

#include "core/support/algorithms.hpp"
#include "core/writers/tex_grid.hpp"
#include "core/writers/tex_text.hpp"
#include "core/writers/tikz.hpp"

namespace pivotlab {
namespace {

constexpr TexRoom page{52, 30};

constexpr std::string_view packages = R"(\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{amsmath,graphicx,xcolor}
)";

// Widths are only estimated here, so TeX shrinks whatever is still wider than the line.
constexpr std::string_view macros = R"(\providecommand{\fitmaths}[1]{\par\smallskip\noindent{%
  \renewcommand{\arraystretch}{1.3}\sbox0{$#1$}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\makebox[\linewidth]{\usebox0}\fi}\par\smallskip}
)";

std::vector<TexArray> arrays_of(const std::variant<Text, Grid>& piece, NumberStyle numbers) {
  if (is<Text>(piece) && std::get<Text>(piece).empty()) return {{"\\qquad", 2}};
  if (const auto* text = std::get_if<Text>(&piece))
    return {{tex_maths(*text, numbers), estimated_width(*text, numbers)}};
  const Grid& grid = std::get<Grid>(piece);
  std::vector<TexArray> arrays = tex_arrays(grid, numbers, page, true);
  if (grid.caption.empty()) return arrays;
  for (TexArray& array : arrays) {
    const std::string caption =
        tex_prose(grid.caption, numbers) + (&array == &arrays.front() ? "" : ", continued");
    array.source = "\\quad\\begin{array}[t]{@{}l@{}}\\text{\\small\\sffamily " + caption + "}\\\\\n" +
                   array.source + "\\end{array}\\quad";
    array.width += 2;
  }
  return arrays;
}

std::string display_source(const Display& display, NumberStyle numbers) {
  std::vector<TexArray> lines;
  for (const auto& piece : display.pieces) {
    bool continues_line = !lines.empty();
    for (TexArray& array : arrays_of(piece, numbers)) {
      if (continues_line && lines.back().width + array.width <= page.ems) {
        lines.back().source += "\n" + array.source;
        lines.back().width += array.width;
      } else {
        lines.push_back(std::move(array));
      }
      continues_line = false;
    }
  }
  std::string source;
  for (const TexArray& line : lines) source += "\\fitmaths{" + line.source + "}\n";
  return source;
}

class LatexWriter final : public Writer {
 public:
  explicit LatexWriter(NumberStyle numbers) : numbers_(numbers) {}

  std::string opening(const Front& front) override {
    return "\\documentclass[a4paper]{article}\n" + std::string(packages) +
           (front.has_figures ? "\\usepackage{tikz}\n" : "") +
           "\\usepackage[margin=2cm]{geometry}\n\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{0.5em}"
           "\n" +
           std::string(macros) + "\\begin{document}\n\\raggedright\n\n";
  }

  std::string part(const Document& document) override {
    std::string source;
    for (const Block& block : document) {
      source += match(
          block,
          [&](const Heading& heading) {
            const char* command = heading.level == 0   ? "\\section*{"
                                  : heading.level == 1 ? "\\subsection*{"
                                                       : "\\subsubsection*{";
            return command + tex_prose(heading.text, numbers_) + "}\n";
          },
          [&](const Paragraph& paragraph) { return tex_prose(paragraph.text, numbers_) + "\n"; },
          [&](const Display& shown) { return display_source(shown, numbers_); },
          [&](const Figure& figure) {
            return "\\fitmaths{\\mbox{" + tikz_picture(figure, numbers_) + "}}\n";
          });
      source += '\n';
    }
    return source;
  }

  std::string closing() override { return "\\end{document}\n"; }

 private:
  NumberStyle numbers_;
};

}  // namespace

std::unique_ptr<Writer> latex_writer(NumberStyle numbers) { return std::make_unique<LatexWriter>(numbers); }

}  // namespace pivotlab
