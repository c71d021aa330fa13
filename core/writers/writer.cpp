#include "core/writers/writer.hpp"

#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {

std::string Writer::slide(const Text& title, const std::vector<Overlay>& overlays) {
  Document document{Heading{title}};
  append(document, overlays.back().blocks);
  document.push_back(Paragraph{overlays.back().sentence});
  return part(document);
}

Mark highlight_at(const Grid& grid, std::size_t row, std::size_t column) {
  Mark mark = Mark::none;
  for (const Highlight& highlight : grid.highlights) {
    if (highlight.covers(row, column)) mark = highlight.mark;
  }
  return mark;
}

Colour printed_colour(Mark mark) {
  switch (mark) {
    case Mark::muted: return {102, 102, 110};
    case Mark::entering: return {0, 97, 176};
    case Mark::leaving: return {173, 87, 0};
    case Mark::trouble: return {184, 20, 97};
    case Mark::good:
    case Mark::region: return {0, 115, 89};
    case Mark::paper: return {255, 255, 255};
    default: return {};
  }
}

std::string listed_characters(const std::set<char32_t>& characters) {
  constexpr std::size_t most = 4;
  auto names = mapped(characters, [](char32_t c) {
    return formatted("{} (U+{:04X})", to_utf8(c), static_cast<unsigned>(c));
  });
  if (names.size() <= most) return joined(names, ", ");
  names.resize(most - 1);
  return formatted("{} and {} more", joined(names, ", "), characters.size() - names.size());
}

}  // namespace pivotlab
