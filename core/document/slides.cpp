#include "core/document/slides.hpp"

#include "core/support/algorithms.hpp"

namespace pivotlab {
namespace {

constexpr double slide_height = 20;
constexpr double line_width = 43;
constexpr double row_height = 1.6;

double height_of(const Block& block, NumberStyle numbers) {
  return 0.6 + match(
                   block, [](const Heading&) { return 2.0; },
                   [&](const Paragraph& p) {
                     return 1.25 * std::ceil(estimated_width(p.text, numbers) / line_width);
                   },
                   [](const Figure& figure) { return static_cast<double>(figure.size.y); },
                   [](const Display& line) {
                     std::size_t rows = 1;
                     for (const auto& piece : line.pieces) {
                       if (const auto* grid = std::get_if<Grid>(&piece))
                         rows = std::max(rows, grid->row_count + (grid->caption.empty() ? 0 : 1));
                     }
                     return row_height * static_cast<double>(rows);
                   });
}

/// A sentence that runs on into the display after it.
bool leads_into(const Block& block, const Block& next) {
  const auto* paragraph = std::get_if<Paragraph>(&block);
  if (paragraph == nullptr || paragraph->text.empty() || !is<Display>(next)) return false;
  const auto* ending = std::get_if<Words>(&paragraph->text.atoms().back());
  return ending != nullptr && !ending->text.ends_with('.') && !ending->text.ends_with('?');
}

/// A paragraph that is longer than a slide goes on in another.
Document paragraphs_of(const Paragraph& paragraph, NumberStyle numbers) {
  Document parts{Paragraph{{}, paragraph.mark, paragraph.completes_display}};
  double width = 0;
  for (const Atom& atom : paragraph.text.atoms()) {
    const Text more = std::visit([](const auto& part) { return Text(part); }, atom);
    if (width > 10 * line_width && !is<Letter>(atom)) {
      parts.push_back(Paragraph{{}, paragraph.mark});
      width = 0;
    }
    std::get<Paragraph>(parts.back()).text += more;
    width += estimated_width(more, numbers);
  }
  return paragraph.text.empty() ? Document() : parts;
}

}  // namespace

std::vector<std::size_t> Slide::beats() const {
  std::vector<std::size_t> counts;
  for (std::size_t shown = 1; shown <= blocks.size(); ++shown) {
    const auto* next = shown < blocks.size() ? std::get_if<Paragraph>(&blocks[shown]) : nullptr;
    const bool runs_on = next != nullptr
                             ? next->completes_display
                             : shown < blocks.size() && leads_into(blocks[shown - 1], blocks[shown]);
    if (!runs_on) counts.push_back(shown);
  }
  return counts;
}

std::vector<Slide> slides_of(const Document& document, Text title, NumberStyle numbers, double kept_free) {
  std::vector<Slide> slides;
  std::optional<double> used;
  for (const Block& block : document) {
    const auto* heading = std::get_if<Heading>(&block);
    if (heading != nullptr && heading->level > 0) {
      title = heading->text;
      used.reset();
      continue;
    }
    const Document parts = match(
        block, [&](const Paragraph& p) { return paragraphs_of(p, numbers); },
        [&](const Display& d) {
          return mapped(lines_of(d, numbers, slide_room), [](const Display& line) { return Block(line); });
        },
        [](const auto& other) { return Document{other}; });
    for (const Block& part : parts) {
      const double height = height_of(part, numbers);
      if (!used || *used + height > slide_height - kept_free) {
        // A display is not parted from the sentence before it.
        Document carried;
        if (used && slides.back().blocks.size() > 1 && is<Paragraph>(slides.back().blocks.back()) &&
            is<Display>(part)) {
          carried = {slides.back().blocks.back()};
          slides.back().blocks.pop_back();
        }
        slides.push_back({title, carried});
        used = carried.empty() ? 0 : height_of(carried.front(), numbers);
      }
      slides.back().blocks.push_back(part);
      *used += height;
    }
  }
  return slides;
}

Grid with_room_for(Grid grid, const Grid& later) {
  if (grid.columns.size() != later.columns.size() || grid.row_count > later.row_count) return grid;
  grid.as_terms = nullptr;
  grid.cell = [now = grid.cell, rows = grid.row_count, later](std::size_t i, std::size_t j) {
    Cell cell = i < rows ? now(i, j) : Cell();
    return cell.text.empty() ? Cell(printed_cell(later, i, j).text, Mark::hidden) : cell;
  };
  grid.row_count = later.row_count;
  return grid;
}

}  // namespace pivotlab
