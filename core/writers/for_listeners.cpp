#include "core/writers/for_listeners.hpp"

#include "core/document/sentence.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/writers/html_markup.hpp"
#include "core/writers/spoken.hpp"
#include "core/writers/svg.hpp"

namespace pivotlab {
namespace {

constexpr std::size_t most_heard_lines = 40;
constexpr Sentence table_is_cut_short =
    "Only the first {lines} rows and columns of this table are given here. An export has all of it.";

/// Where each column that is heard begins, and where the last one ends.
std::vector<std::size_t> heard_edges(const Grid& grid) {
  const bool has_heads = !grid.columns.empty() && !grid.columns[0].head.empty();
  std::vector<std::size_t> edges;
  for (const auto j : up_to(grid.columns.size())) {
    if (!has_heads || !grid.columns[j].head.empty()) edges.push_back(j);
  }
  edges.push_back(grid.columns.size());
  return edges;
}

std::string heard_table(const Grid& grid, const HtmlMarkup& html) {
  const std::vector<std::size_t> edges = heard_edges(grid);
  const std::size_t top = grid.arrow_row ? 1 : 0;
  Grid heard;
  heard.caption = grid.caption;
  heard.row_count = std::min(grid.row_count - top, most_heard_lines);
  heard.head_rows = std::max(grid.head_rows, top) - top;
  heard.head_columns = grid.head_columns;
  heard.as_terms = nullptr;
  heard.cell = [&](std::size_t i, std::size_t k) {
    Text text;
    for (std::size_t j = edges[k]; j < edges[k + 1]; ++j) {
      if (const Cell cell = grid.cell(top + i, j); !cell.ghost) text += cell.text;
    }
    return Cell(text);
  };
  const std::size_t width = std::min(edges.size() - 1, most_heard_lines);
  for (const auto k : up_to(width)) {
    const bool is_aside = edges[k] + grid.aside_columns >= grid.columns.size();
    if (is_aside &&
        all_of(up_to(heard.row_count), [&](std::size_t i) { return heard.cell(i, k).text.empty(); }))
      break;
    heard.columns.push_back(grid.columns[edges[k]]);
  }
  const bool is_whole = heard.row_count + top == grid.row_count && width + 1 == edges.size();
  return html.table(heard) + (is_whole ? "" : "<p>" + tell<table_is_cut_short>(most_heard_lines) + "</p>");
}

}  // namespace

std::string html_for_listeners(const Document& document, NumberStyle numbers) {
  const HtmlMarkup html{numbers};
  const auto element = [&](const char* tag, const Text& text) {
    return text.empty() ? "" : formatted("<{0}>{1}</{0}>", tag, html.text(text));
  };
  std::string markup;
  for (const Block& block : document) {
    match(
        block, [&](const Heading& heading) { markup += element("h3", heading.text); },
        [&](const Paragraph& paragraph) { markup += element("p", paragraph.text); },
        [&](const Display& shown) {
          for (const auto& piece : shown.pieces)
            markup += is<Text>(piece) ? element("p", std::get<Text>(piece))
                                      : heard_table(std::get<Grid>(piece), html);
        },
        [&](const Figure& figure) {
          markup += formatted(R"(<div role="img" aria-label="{}"></div><p>{}</p>)",
                              xml_escaped(spoken(figure.title)), xml_escaped(spoken(figure.description)));
        });
  }
  return markup;
}

}  // namespace pivotlab
