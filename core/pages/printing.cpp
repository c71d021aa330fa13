#include "core/pages/printing.hpp"

#include <utility>

namespace pivotlab {
namespace {

constexpr Point figure_on_paper{34, 25};
constexpr Point plot_on_paper{32, 17};

Block block_of(const Exhibit& exhibit, Point picture_size, Point plot_size) {
  return match(
      exhibit,
      [](const Grids& grids) -> Block {
        return Display{
            mapped(grids.shown, [](const Grids::Shown& one) { return std::variant<Text, Grid>(one.grid); })};
      },
      [&](RegionPicture picture) -> Block {
        picture.scene.neighbours.clear();
        return draw_scene(picture.scene, picture.box, picture.camera, picture_size).figure;
      },
      [&](const Slider& slider) -> Block { return slider.plot.figure(plot_size); },
      [&](const Chart& chart) -> Block {
        return chart.figure(plot_size == plot_on_paper ? chart.size_on_paper.value_or(plot_size) : plot_size);
      });
}

const Grids* grids_of(const Beat& beat) {
  return beat.exhibits.empty() ? nullptr : std::get_if<Grids>(&beat.exhibits.front());
}

/// The beats of one slide. A dual that would not fit beside its primal follows on a slide of its own.
std::string slide_source(std::vector<Beat> beats, Writer& writer, NumberStyle numbers) {
  const Beat last = beats.back();
  const Grids* whole = grids_of(last);
  const bool parts_pair =
      whole != nullptr && whole->second_may_go &&
      lines_of(std::get<Display>(block_of(*whole, {}, {})), numbers, slide_room).size() > 1;
  std::vector<Overlay> overlays;
  for (Beat& beat : beats) {
    if (whole != nullptr && grids_of(beat) != nullptr) {
      auto& shown = std::get<Grids>(beat.exhibits.front()).shown;
      if (parts_pair) shown.pop_back();
      for (const auto k : up_to(shown.size()))
        shown[k].grid = with_room_for(shown[k].grid, whole->shown.at(k).grid);
    }
    beat.document.resize(beat.revealed);
    for (const Exhibit& exhibit : beat.exhibits)
      beat.document.push_back(block_of(exhibit, slide_figure_size, slide_figure_size));
    overlays.push_back({beat.document, beat.sentence});
  }
  std::string source = writer.slide(last.title, overlays);
  if (parts_pair) source += writer.slide(last.title, {{{display(whole->shown.back().grid)}, {}}});
  return source;
}

}  // namespace

Document printed(const std::vector<Exhibit>& exhibits) {
  return mapped(exhibits,
                [](const Exhibit& exhibit) { return block_of(exhibit, figure_on_paper, plot_on_paper); });
}

Document printed(const Page& page) {
  Document rest = page.document;
  const bool is_headed = !rest.empty() && is<Heading>(rest.front());
  Document document{is_headed ? rest.front() : Heading{page.title}};
  if (is_headed) rest.erase(rest.begin());
  append(document, printed(page.exhibits));
  for (const Block& block : page.prompt) {
    const auto* paragraph = std::get_if<Paragraph>(&block);
    if (paragraph != nullptr && (paragraph->mark == Mark::good || paragraph->mark == Mark::trouble))
      document.push_back(block);
  }
  append(document, std::move(rest));
  return document;
}

std::string slides_source(const Page& page, Writer& writer, NumberStyle numbers) {
  std::string source;
  std::vector<Beat> slide;
  for (Beat& beat : page.beats()) {
    if (beat.opens_slide && !slide.empty()) source += slide_source(std::exchange(slide, {}), writer, numbers);
    slide.push_back(std::move(beat));
  }
  return source + slide_source(slide, writer, numbers);
}

std::optional<Figure> first_figure(const Page& page) {
  const auto at = position_if(page.exhibits, [](const Exhibit& exhibit) { return !is<Grids>(exhibit); });
  if (!at) return std::nullopt;
  return std::get<Figure>(block_of(page.exhibits[*at], figure_on_paper, plot_on_paper));
}

}  // namespace pivotlab
