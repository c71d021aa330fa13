#include "core/writers/latex.hpp"

#include <limits>
#include <utility>

#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/writers/tex_grid.hpp"
#include "core/writers/tex_text.hpp"
#include "core/writers/tikz.hpp"

namespace pivotlab {
namespace {

constexpr PageRoom paper_room{54, 30};
constexpr PageRoom cut_already{1e6, 1000};

constexpr const char* packages = R"(\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{amsmath,graphicx,xcolor}
)";

// For characters that pdflatex's fonts lack. \keepcharacter sets one in the first font that has it, and
// otherwise as a box with its code, with a warning.
constexpr const char* unicode_packages = R"(\usepackage{amsmath,graphicx,xcolor,iftex}
\makeatletter
\newcommand{\boxedcode}[1]{\PackageWarning{pivotlab}{No font for U+#1; use lualatex, and install one}%
  {\setlength{\fboxsep}{1pt}\fbox{\normalfont\tiny#1}}}
\newif\ifglyph@found
\iftutex
  \usepackage{fontspec}
  \def\spare@fonts{\try@font{}}
  \def\try@font#1{\ifglyph@found\else{#1\iffontchar\font"\glyph@code\relax
    \char"\glyph@code\relax\global\glyph@foundtrue\fi}\fi}
  \def\spare@font#1#2{\IfFontExistsTF{#2}{\newfontfamily#1{#2}\g@addto@macro\spare@fonts{\try@font#1}}{}}
  \spare@font\spare@a{Noto Serif}\spare@font\spare@b{DejaVu Serif}\spare@font\spare@c{DejaVu Sans}
  \spare@font\spare@d{Times New Roman}\spare@font\spare@e{Noto Serif CJK SC}\spare@font\spare@f{Noto Sans CJK SC}
  \spare@font\spare@g{FandolSong}\spare@font\spare@h{WenQuanYi Micro Hei}\spare@font\spare@i{Droid Sans Fallback}
  \spare@font\spare@j{Microsoft YaHei}\spare@font\spare@k{Arial Unicode MS}
  \protected\def\any@font#1{\leavevmode\def\glyph@code{#1}\global\glyph@foundfalse\spare@fonts
    \ifglyph@found\else\boxedcode{#1}\fi}
  \def\keepcharacter#1{\catcode"#1=\active
    \begingroup\lccode`\~="#1\lowercase{\endgroup\protected\def~}{\any@font{#1}}}
\else
  \usepackage[T1]{fontenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
  \def\keepcharacter#1{\DeclareUnicodeCharacter{#1}{\protect\boxedcode{#1}}}
\fi
\makeatother
)";

// Widths are only estimated here, so TeX shrinks whatever is still wider than the line.
constexpr const char* fit_maths = R"(\providecommand{\fitmaths}[1]{\par\smallskip\noindent{%
  \renewcommand{\arraystretch}{1.3}\sbox0{$#1$}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\makebox[\linewidth]{\usebox0}\fi}\par\smallskip}
)";

constexpr const char* fit_frame =
    R"(\providecommand{\fitframe}[1]{\sbox2{\begin{minipage}{\linewidth}\small\raggedright
  \setlength{\parskip}{0.4em}#1\end{minipage}}\centering
  \ifdim\dimexpr\ht2+\dp2\relax>0.8\textheight\resizebox*{!}{0.8\textheight}{\usebox2}\else\usebox2\fi}
)";

class LatexWriter : public Writer {
 public:
  LatexWriter(NumberStyle numbers, bool makes_slides) : numbers_(numbers), makes_slides_(makes_slides) {}

  std::string opening(const Front& front) override {
    is_fragment_ = front.is_fragment;
    unusual_ = beyond_pdflatex(front.given_text);
    const std::string macros = std::string(fit_maths) + (makes_slides_ ? fit_frame : "");
    if (is_fragment_)
      return std::string("% Needs the packages amsmath, graphicx and xcolor") +
             (front.has_figures ? ", and tikz.\n" : ".\n") +
             (unusual_.empty() ? "" : "% Some of its characters need lualatex, and a font that has them.\n") +
             macros + "\n";
    const char* kind = makes_slides_ ? "\\documentclass[aspectratio=169]{beamer}\n\\usefonttheme[onlymath]{"
                                       "serif}\n\\setbeamertemplate{navigation symbols}{}\n"
                                     : "\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}"
                                       "\n\\setlength{\\parskip}{0.5em}\n";
    return (unusual_.empty() ? "" : "% !TeX program = lualatex\n") + std::string(kind) + font_packages() +
           (front.has_figures ? "\\usepackage{tikz}\n" : "") + macros +
           "\\begin{document}\n\\raggedright\n\n";
  }

  std::string part(const Document& document) override {
    std::string source;
    for (const Block& block : document) {
      // A step's sentence stays on the page of its dictionary.
      if (is<Display>(block) && &block != document.data() && is<Paragraph>(*(&block - 1)))
        source += "\\nopagebreak\n";
      source += source_of(block) + '\n';
    }
    return source;
  }

  std::string closing() override { return is_fragment_ ? "" : "\\end{document}\n"; }

  std::vector<std::string> warnings() const override {
    if (unusual_.empty()) return {};
    return {"compile this with lualatex: pdflatex has no font for " + listed_characters(unusual_)};
  }

 protected:
  NumberStyle numbers() const { return numbers_; }

  std::string source_of(const Block& block) const {
    return match(
        block,
        [&](const Heading& heading) {
          const std::string text = tex_prose(heading.text, numbers_);
          if (makes_slides_) return "{\\LARGE " + text + "\\par}\n";
          return std::array{"\\section*{", "\\subsection*{", "\\subsubsection*{"}.at(
                     static_cast<std::size_t>(heading.level)) +
                 text + "}\n";
        },
        [&](const Paragraph& p) {
          const std::string text = tex_prose(p.text, numbers_);
          return makes_slides_ && p.completes_display ? "{\\centering " + text + "\\par}\n" : text + "\n";
        },
        [&](const Display& shown) {
          std::string lines;
          for (const std::string& line :
               tex_lines(shown, numbers_, makes_slides_ ? cut_already : paper_room, true))
            lines += "\\fitmaths{" + line + "}\n";
          return lines;
        },
        [&](const Figure& figure) { return "\\fitmaths{\\mbox{" + tikz_picture(figure, numbers_) + "}}\n"; });
  }

 private:
  std::string font_packages() const {
    if (unusual_.empty()) return packages;
    std::string source = unicode_packages;
    for (const char32_t c : unusual_)
      source += formatted("\\keepcharacter{{{:04X}}}\n", static_cast<unsigned>(c));
    return source;
  }

  NumberStyle numbers_;
  bool makes_slides_;
  bool is_fragment_ = false;
  std::set<char32_t> unusual_;
};

class BeamerWriter final : public LatexWriter {
 public:
  explicit BeamerWriter(NumberStyle numbers) : LatexWriter(numbers, true) {}

  /// Reveals the blocks one by one. What stands before the first heading is a title page, and comes at once.
  std::string part(const Document& document) override {
    std::string source;
    for (const Slide& slide : slides_of(document, {}, numbers())) {
      const Sources all = sources_of(slide.blocks);
      const auto counts = slide.title.empty() ? std::vector{all.size()} : slide.beats();
      source += frame(slide.title, mapped(counts, [&](std::size_t shown) {
                        return Sources(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(shown));
                      }));
    }
    return source;
  }

  // What is too large for one frame is shown whole once, and after that each beat shows the parts that it
  // changes.
  std::string slide(const Text& title, const std::vector<Overlay>& overlays) override {
    constexpr double room_for_sentence = 3.5;
    std::vector<std::vector<Sources>> parts;
    for (const Overlay& overlay : overlays) {
      parts.push_back(mapped(
          slides_of(overlay.blocks, title, numbers(), overlay.sentence.empty() ? 0 : room_for_sentence),
          [&](const Slide& part) { return sources_of(part.blocks); }));
      if (parts.back().empty()) parts.back().emplace_back();
    }
    const auto said = [&](Sources sources, std::size_t beat) {
      if (!overlays[beat].sentence.empty()) sources.push_back(source_of(Paragraph{overlays[beat].sentence}));
      return sources;
    };
    if (all_of(parts, [](const auto& of_beat) { return of_beat.size() == 1; }))
      return frame(title,
                   mapped(up_to(parts.size()), [&](std::size_t beat) { return said(parts[beat][0], beat); }));
    std::string source;
    for (const auto beat : up_to(parts.size())) {
      std::vector<Sources> changed = parts[beat];
      if (beat > 0)
        std::erase_if(changed, [&](const Sources& part) { return contains(parts[beat - 1], part); });
      if (changed.empty()) changed = {parts[beat].back()};
      for (const Sources& part : changed) source += frame(title, {said(part, beat)});
    }
    return source;
  }

 private:
  using Sources = std::vector<std::string>;

  Sources sources_of(const Document& blocks) const {
    return mapped(blocks, [&](const Block& block) { return source_of(block); });
  }

  /// A block that stays the same over several overlays is written once.
  std::string frame(const Text& title, const std::vector<Sources>& overlays) const {
    const auto at = [&](std::size_t beat, std::size_t k) {
      return k < overlays[beat].size() ? overlays[beat][k] : "";
    };
    std::size_t blocks = 0;
    for (const Sources& overlay : overlays) blocks = std::max(blocks, overlay.size());
    std::string body;
    for (const auto k : up_to(blocks)) {
      for (std::size_t from = 0, end = 1; from < overlays.size(); from = end++) {
        while (end < overlays.size() && at(end, k) == at(from, k)) ++end;
        if (at(from, k).empty()) continue;
        body += end - from == overlays.size()
                    ? at(from, k) + "\n"
                    : formatted("\\only<{}-{}>{{{}\\par}}\n", from + 1, end, at(from, k));
      }
    }
    return formatted("\\begin{{frame}}{}{{{}}}\n\\fitframe{{{}}}\n\\end{{frame}}\n\n",
                     title.empty() ? "" : "[t]", tex_prose(title, numbers()), body);
  }
};

}  // namespace

std::unique_ptr<Writer> latex_writer(NumberStyle numbers) {
  return std::make_unique<LatexWriter>(numbers, false);
}
std::unique_ptr<Writer> beamer_writer(NumberStyle numbers) { return std::make_unique<BeamerWriter>(numbers); }

std::string latex_snippet(const Grid& grid, NumberStyle numbers) {
  const Grid whole =
      cut_to_fit(grid, numbers, {std::numeric_limits<double>::infinity(), grid.row_count}).front();
  return "\\[\n\\renewcommand{\\arraystretch}{1.3}\n" + tex_array(whole, numbers, true) + "\n\\]\n";
}

}  // namespace pivotlab
