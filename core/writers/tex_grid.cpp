#include "core/writers/tex_grid.hpp"

#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/tex_text.hpp"

namespace pivotlab {
namespace {

std::string separator(const GridColumn& column, bool for_latex) {
  if (!for_latex) return column.rule_before ? "|" : "";
  return column.rule_before
             ? "@{\\enspace}|@{\\enspace}"
             : std::array{"@{}", "@{\\:}", "@{\\;}", "@{\\quad}"}.at(static_cast<std::size_t>(column.gap));
}

std::string entry(const Grid& grid, std::size_t i, std::size_t j, NumberStyle numbers, bool for_latex) {
  const Cell cell = grid.cell(i, j);
  if (cell.text.empty()) return "";
  std::string source = tex_maths(cell.text, numbers, for_latex ? Tex::latex : Tex::markdown);
  if (cell.mark == Mark::hidden) return "\\phantom{" + source + "}";
  if (highlight_at(grid, i, j) == Mark::pivot) {
    const bool is_alone = any_of(
        grid.highlights, [](const Highlight& h) { return h.mark == Mark::pivot && h.left == h.right; });
    source = is_alone ? "\\boxed{\\textstyle " + source + "}" : "\\boldsymbol{" + source + "}";
  }
  if (!for_latex || cell.mark == Mark::none) return source;
  const Colour ink = printed_colour(cell.mark);
  return formatted("{{\\color[RGB]{{{},{},{}}}{}}}", ink.red, ink.green, ink.blue, source);
}

}  // namespace

// A sign shares its column with its term. Markdown's arrays cannot close the gap between two columns, so such
// columns are joined into one.
std::string tex_array(const Grid& grid, NumberStyle numbers, bool for_latex) {
  const std::vector<double> widths = estimated_widths(grid, numbers);
  std::vector<std::vector<std::size_t>> columns;
  std::string source = for_latex ? "\\begin{array}{@{}" : "\\begin{array}{";
  std::size_t ruled = 0;
  for (const auto j : up_to(widths.size())) {
    const GridColumn& column = grid.columns[j];
    const bool lends_its_gap =
        j + 1 < widths.size() && grid.columns[j + 1].gap == Gap::none && widths[j + 1] > 0;
    if (widths[j] == 0 && !lends_its_gap) continue;
    const bool follows_sign =
        !columns.empty() && columns.back().back() + 1 == j && grid.columns[j - 1].align == Align::with_next;
    if (follows_sign || (!for_latex && column.gap == Gap::none && !columns.empty())) {
      columns.back().push_back(j);
      continue;
    }
    source += (columns.empty() ? "" : separator(column, for_latex)) + "lcrr"[static_cast<int>(column.align)];
    columns.push_back({j});
    if (j + grid.aside_columns < widths.size()) ++ruled;
  }
  source += std::string(columns.empty() ? "c" : "") + (for_latex ? "@{}}\n" : "}\n");
  for (const auto i : up_to(grid.row_count)) {
    if (contains(grid.rules_above, i))
      source += ruled == columns.size() || !for_latex ? "\\hline\n" : formatted("\\cline{{1-{}}}\n", ruled);
    const auto entries = mapped(columns, [&](const auto& group) {
      std::string together;
      for (const std::size_t j : group) {
        const std::string one = entry(grid, i, j, numbers, for_latex);
        const bool is_sign = grid.columns[j].align == Align::with_next && !one.empty();
        together += !is_sign ? one : for_latex ? "{" + one + "}\\;" : "{}" + one + "{}";
      }
      return together;
    });
    source += "  " + joined(entries, " & ") +
              (i + 1 == grid.row_count ? "\n"
               : for_latex             ? " \\\\\n"
                                       : " \\cr\n");
  }
  source += "\\end{array}";
  if (!grid.brackets) return source;
  return for_latex ? "\\left[" + source + "\\right]" : "\\left\\lbrack" + source + "\\right\\rbrack ";
}

std::vector<std::string> tex_lines(const Display& display, NumberStyle numbers, PageRoom room,
                                   bool for_latex) {
  const Tex tex = for_latex ? Tex::latex : Tex::markdown;
  const auto source_of = [&](const std::variant<Text, Grid>& piece) -> std::string {
    if (const auto* text = std::get_if<Text>(&piece))
      return text->empty() ? "\\qquad" : tex_maths(*text, numbers, tex);
    std::string array = tex_array(std::get<Grid>(piece), numbers, for_latex);
    const std::string caption = tex_maths(std::get<Grid>(piece).caption, numbers, tex);
    if (caption.empty()) return array;
    return for_latex ? formatted(
                           "\\quad\\begin{{array}}[t]{{@{{}}l@{{}}}}\\mbox{{\\small\\sffamily${}$}}\\\\\n{}"
                           "\\end{{array}}\\quad",
                           caption, array)
                     : formatted("\\begin{{array}}{{l}}{}\\cr\n{}\\end{{array}}\\quad", caption, array);
  };
  return mapped(lines_of(display, numbers, room),
                [&](const Display& line) { return joined(mapped(line.pieces, source_of), "\n"); });
}

}  // namespace pivotlab
