#include "core/writers/html_markup.hpp"

#include <array>
#include <utility>
#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/svg.hpp"
#include "core/writers/writer.hpp"

namespace pivotlab {
namespace {

constexpr std::array mark_names = {"",        "muted", "entering", "leaving", "pivot",
                                   "trouble", "good",  "region",   "paper",   "hidden"};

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

std::string number_markup(const Rational& number, NumberStyle numbers) {
  const std::string sign = number.sign() < 0 ? sign_markup("−", "0", "0") : "";
  if (const auto line = numbers.in_one_line(number)) return sign + "<mn>" + *line + "</mn>";
  return sign + "<mfrac><mn>" + number.numerator().abs().str() + "</mn><mn>" + number.denominator().str() +
         "</mn></mfrac>";
}

/// Without MathML, which a screen reader does not repeat as a head.
std::string head_markup(const Text& text, NumberStyle numbers) {
  const auto tagged = [](const char* tag, const std::string& content) {
    return content.empty() ? "" : formatted("<{0}>{1}</{0}>", tag, xml_escaped(content));
  };
  std::string markup;
  for (const Atom& atom : text.atoms()) {
    markup += match(
        atom, [](const Words& prose) { return xml_escaped(prose.text); },
        [&](const Rational& number) {
          return (number.sign() < 0 ? "−" : "") + numbers.in_one_line(number).value_or(number.abs().str());
        },
        [&](const Letter& letter) {
          return tagged("i", letter.base) + tagged("sub", letter.subscript) +
                 tagged("sup", letter.superscript);
        },
        [](const Operator& o) { return xml_escaped(o.spaced ? " " + o.sign + " " : o.sign); });
  }
  return markup;
}

/// Equations have no line of heads to be seen, so one is added for those who listen.
std::string unseen_heads(const Grid& grid, NumberStyle numbers) {
  std::string markup;
  for (std::size_t j = 0, end = 0; j < grid.columns.size(); j = end) {
    for (end = j + 1; end < grid.columns.size() && grid.columns[end].head.empty();) ++end;
    if (grid.columns[j].head.empty()) return "";
    markup += formatted(R"(<th scope="col" colspan="{}"><span class="unseen">{}</span></th>)", end - j,
                        head_markup(grid.columns[j].head, numbers));
  }
  return "<tr class=\"heads\">" + markup + "</tr>\n";
}

std::string classes_of_cell(const Grid& grid, std::size_t i, std::size_t j, Mark ink) {
  const GridColumn& column = grid.columns[j];
  const Mark ground = highlight_at(grid, i, j);
  std::vector<std::string> classes{
      std::string(1, "lcrc"[static_cast<int>(column.align)]),
      j == 0 ? "" : "g" + std::to_string(static_cast<int>(column.gap)),
      class_of(ink),
      ground == Mark::none ? "" : "on-" + class_of(ground),
      column.rule_before && (i > 0 || !grid.arrow_row) ? "before" : "",
      contains(grid.rules_above, i) && j + grid.aside_columns < grid.columns.size() ? "above" : ""};
  std::erase(classes, "");
  return joined(classes, " ");
}

}  // namespace

std::string class_of(Mark mark) { return mark_names.at(static_cast<std::size_t>(mark)); }

std::string HtmlMarkup::text(const Text& text) const {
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
        [&](const Rational& number) { maths += number_markup(number, numbers); },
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

std::string HtmlMarkup::table(const Grid& grid) const {
  const std::string heads = unseen_heads(grid, numbers);
  std::string markup = "<table>" +
                       (grid.caption.empty() ? "" : "<caption>" + text(grid.caption) + "</caption>") + "\n" +
                       heads;
  for (const auto i : up_to(grid.row_count)) {
    markup += "<tr>";
    for (const auto j : up_to(grid.columns.size())) {
      const Cell cell = grid.cell(i, j);
      const Text content = cell.ghost ? Text() : cell.text;
      const std::string_view scope = content.empty()                            ? ""
                                     : heads.empty() && i + 1 == grid.head_rows ? "col"
                                     : j == 0 && grid.head_columns > 0          ? "row"
                                                                                : "";
      markup += formatted("<{0}{1} class=\"{2}\">{3}</{0}>", scope.empty() ? "td" : "th",
                          scope.empty() ? "" : formatted(" scope=\"{}\"", scope),
                          classes_of_cell(grid, i, j, cell.mark),
                          scope.empty() ? text(content) : head_markup(content, numbers));
    }
    markup += "</tr>\n";
  }
  return grid.brackets ? "<div class=\"brackets\">" + markup + "</table></div>" : markup + "</table>";
}

std::string HtmlMarkup::display(const Display& display) const {
  std::string markup =
      is_captioned(display) ? "<div class=\"display captioned\">\n" : "<div class=\"display\">\n";
  for (const auto& piece : display.pieces) {
    const auto* formula = std::get_if<Text>(&piece);
    markup += formula == nullptr ? table(std::get<Grid>(piece))
              : formula->empty() ? "<span class=\"apart\"></span>"
                                 : "<span>" + text(*formula) + "</span>";
  }
  return markup + "</div>\n";
}

}  // namespace pivotlab
