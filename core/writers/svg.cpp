#include "core/writers/svg.hpp"

#include <utility>

#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/plain.hpp"
#include "core/writers/writer.hpp"

namespace pivotlab {
namespace {

constexpr float em = 16;

std::string points_of(const std::vector<Point>& points) {
  return joined(mapped(points, [](Point p) { return formatted("{:.1f},{:.1f}", p.x * em, p.y * em); }), " ");
}

/// A subscript is lowered, and whatever follows it is raised again.
std::string label_spans(const Text& text, NumberStyle numbers, float size) {
  std::string spans;
  float lowered = 0;
  const auto span = [&](const std::string& content, const char* style, float drop) {
    if (!content.empty())
      spans += formatted("<tspan dy=\"{:.1f}\"{}>{}</tspan>", drop - std::exchange(lowered, drop), style,
                         xml_escaped(content));
  };
  for (const Atom& atom : text.atoms()) {
    match(
        atom, [&](const Words& prose) { span(prose.text, "", 0); },
        [&](const Rational& number) {
          span((number.sign() < 0 ? "−" : "") + numbers.in_one_line(number).value_or(number.abs().str()), "",
               0);
        },
        [&](const Letter& letter) {
          span(letter.base + letter.superscript, " font-style=\"italic\"", 0);
          span(letter.subscript, " font-size=\"70%\"", 0.2F * size);
        },
        [&](const Operator& o) {
          span(o.spaced ? " " + o.sign + " " : o.sign == "," ? ", " : o.sign, "", 0);
        });
  }
  return spans;
}

}  // namespace

std::string xml_escaped(std::string_view text) {
  std::string result;
  for (const char c : text) {
    const auto special = std::string_view("&<>\"'").find(c);
    const bool is_control = static_cast<unsigned char>(c) < ' ';
    result += special != std::string_view::npos
                  ? std::array{"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"}.at(special)
                  : std::string(1, is_control ? ' ' : c);
  }
  return result;
}

std::string web_colour(Mark mark) {
  const Colour ink = printed_colour(mark);
  return formatted("#{:02x}{:02x}{:02x}", ink.red, ink.green, ink.blue);
}

std::string svg_picture(const Figure& figure, NumberStyle numbers) {
  std::string source = formatted(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0:.0f}\" height=\"{1:.0f}\" viewBox=\"0 0 {0:.0f} "
      "{1:.0f}\" "
      "font-family=\"'Liberation Serif', 'Times New Roman', serif\" text-anchor=\"middle\" "
      "stroke-linejoin=\"round\" role=\"img\">\n<title>{2}</title>\n<desc>{3}</desc>\n"
      "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n",
      figure.size.x * em, figure.size.y * em, xml_escaped(plain_text(figure.title, numbers)),
      xml_escaped(plain_text(figure.description, numbers)));
  for (const Figure::Shape& shape : figure.shapes) {
    source += match(
        shape,
        [](const Figure::Stroke& s) {
          return formatted(
              "<polyline points=\"{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{:.1f}\"{}/>\n",
              points_of(s.points), web_colour(s.mark), s.thickness * em,
              s.dashed ? " stroke-dasharray=\"5 4\"" : "");
        },
        [](const Figure::Fill& f) {
          return formatted("<polygon points=\"{}\" fill=\"{}\" fill-opacity=\"{:.2f}\"/>\n",
                           points_of(f.corners), web_colour(f.mark), f.opacity);
        },
        [](const Figure::Dot& d) {
          return formatted("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"{:.1f}\" fill=\"{}\"/>\n",
                           d.centre.x * em, d.centre.y * em, d.radius * em, web_colour(d.mark));
        },
        [&](const Figure::Label& l) {
          return formatted("<text x=\"{:.1f}\" y=\"{:.1f}\" font-size=\"{:.1f}\" fill=\"{}\">{}</text>\n",
                           l.centre.x * em, (l.centre.y + 0.3F * l.scale) * em, l.scale * em,
                           web_colour(l.mark), label_spans(l.text, numbers, l.scale * em));
        });
  }
  return source + "</svg>\n";
}

}  // namespace pivotlab
