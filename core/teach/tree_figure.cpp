#include "core/teach/tree_figure.hpp"

#include "core/support/unicode.hpp"
#include "core/teach/explain_cut.hpp"
#include "core/teach/explain_search.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

constexpr float node_height = 3.7F;
constexpr float edge_height = 2.1F;
constexpr float least_text_scale = 0.5F;
constexpr std::size_t longest_node_line = 24;

/// With its fractions on one line, and cut short.
Text flat_line(const Text& text) {
  if (character_count(plain_text(text)) > 2 * longest_node_line)
    return words(abridged(plain_text(text), longest_node_line));
  Text flat;
  for (const Atom& atom : text.atoms()) {
    flat += match(
        atom, [](const Rational& x) { return words((x.sign() < 0 ? "−" : "") + x.abs().str()); },
        [](const auto& other) { return Text(other); });
  }
  return flat;
}

/// Its bound and its point.
std::array<Text, 2> node_lines(const SearchTree& tree, std::size_t k, const Text& objective) {
  const SearchNode& node = tree.nodes[k];
  if (!node.verdict || is<Infeasible>(*node.verdict)) return {};
  return {flat_line(equation(objective, interval_end(node.bound(), sign_of(tree.problem.sense)))),
          flat_line(tuple_of(node.point()))};
}

}  // namespace

TreeFigure::TreeFigure(const SearchTree& whole, Text objective, Point size)
    : objective_(std::move(objective)),
      size_(size),
      cell_{7, node_height + edge_height},
      centres_(whole.nodes.size()) {
  for (const auto k : up_to(std::min(whole.nodes.size(), most_listed_nodes))) {
    for (const Text& line : node_lines(whole, k, objective_))
      cell_.x = std::max(cell_.x, static_cast<float>(0.9 * estimated_width(line, {})) + 1.4F);
  }
  float left = 0;
  float right = 0;
  const Outline outline = place_children(whole, 0);
  for (const auto& level : outline) {
    left = std::min(left, level.first);
    right = std::max(right, level.second);
  }
  extent_ = {right - left + cell_.x, cell_.y * static_cast<float>(outline.size()) - edge_height + 0.4F};
  // A parent comes before its children, whose places are so far measured from it.
  for (const auto k : up_to(centres_.size())) {
    const auto parent = whole.nodes[k].parent;
    centres_[k] = parent ? centres_[*parent] + Point{centres_[k].x, cell_.y}
                         : Point{cell_.x / 2 - left, node_height / 2 + 0.2F};
  }
  scale_ = std::min({size.x / extent_.x, size.y / extent_.y, 1.25F});
  has_text_ = scale_ >= least_text_scale;
  const Point stretch = has_text_ ? Point{std::min(size.x / extent_.x, 1.5F * scale_), scale_}
                                  : Point{size.x / extent_.x, std::min(size.y / extent_.y, 1.0F)};
  for (Point& centre : centres_)
    centre =
        size * 0.5F + Point{(centre.x - extent_.x / 2) * stretch.x, (centre.y - extent_.y / 2) * stretch.y};
}

// Two subtrees stand as close as their outlines allow, and their parent over the middle.
TreeFigure::Outline TreeFigure::place_children(const SearchTree& whole, std::size_t k) {
  const auto& children = whole.nodes[k].children;
  const auto below = mapped(children, [&](std::size_t child) { return place_children(whole, child); });
  float apart = 0;
  for (std::size_t level = 0; below.size() == 2 && level < std::min(below[0].size(), below[1].size());
       ++level)
    apart = std::max(apart, below[0][level].second - below[1][level].first + cell_.x);
  Outline outline(1);
  for (const auto side : up_to(children.size())) {
    const float x = centres_[children[side]].x = side == 0 ? -apart / 2 : apart / 2;
    for (const auto level : up_to(below[side].size())) {
      if (level + 1 == outline.size()) outline.emplace_back(below[side][level].first + x, 0);
      outline[level + 1].second = below[side][level].second + x;
    }
  }
  return outline;
}

Point TreeFigure::size_for(const SearchTree& tree, const Text& objective, float most_width) {
  constexpr float most_height = 44;
  const Point extent = TreeFigure(tree, objective, {1, 1}).extent_ * 0.9F;
  const float shrink = std::min({1.0F, most_width / extent.x, most_height / extent.y});
  return shrink < least_text_scale
             ? Point{most_width, std::min(extent.y, most_height / 2)}
             : Point{std::min(most_width, std::max(extent.x * shrink * 1.3F, 22.0F)), extent.y * shrink};
}

Rect TreeFigure::box_of(std::size_t k) const {
  const Point half = has_text_ ? Point{cell_.x - 0.6F, node_height} * (scale_ / 2) : Point{0.3F, 0.3F};
  return {centres_[k] - half, centres_[k] + half};
}

std::optional<std::size_t> TreeFigure::node_at(Point at) const {
  return position_if(up_to(centres_.size()),
                     [&](std::size_t k) { return box_of(k).grown(0.2F).contains(at); });
}

Figure TreeFigure::draw(const SearchTree& tree, std::optional<std::size_t> marked,
                        const ClosedNodes* closed) const {
  constexpr std::size_t most_drawn = 2000;
  Figure figure{
      size_, {}, say<sentence::tree_title>(), say<sentence::tree_described>(count(tree.nodes.size()))};
  for (const auto k : up_to(std::min(tree.nodes.size(), most_drawn))) {
    const SearchNode& node = tree.nodes[k];
    const Rect box = box_of(k);
    const Paragraph fate = fate_of(tree, k, closed);
    if (node.parent) {
      const Point from{centres_[*node.parent].x,
                       has_text_ ? box_of(*node.parent).high.y : centres_[*node.parent].y};
      const Point to{centres_[k].x, has_text_ ? box.low.y : centres_[k].y};
      figure.shapes.emplace_back(Figure::Stroke{{from, to}, Mark::muted, 0.05F});
      Figure::Label row{(from + to) * 0.5F, flat_line(stated_row_text(tree.problem, node.row)),
                        Mark::entering, 0.9F * scale_};
      // Beside the edge, on the side that faces away from its sibling.
      const float aside = LabelPlacer::area_of(row).width() / 2 + (0.3F + 0.22F * std::abs(to.x - from.x));
      row.centre = row.centre + Point{to.x < from.x ? -aside : aside, -0.15F * scale_};
      if (has_text_) figure.shapes.emplace_back(std::move(row));
    }
    if (!has_text_) {
      figure.shapes.emplace_back(Figure::Dot{centres_[k], marked == k || tree.incumbent == k ? 0.3F : 0.14F,
                                             marked == k ? Mark::entering : fate.mark});
      continue;
    }
    const std::vector<Point> corners{
        box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}, box.low};
    if (fate.mark != Mark::muted)
      figure.shapes.emplace_back(Figure::Fill{{corners.begin(), corners.end() - 1}, fate.mark, 0.09F});
    figure.shapes.emplace_back(
        Figure::Stroke{corners, marked == k ? Mark::entering : Mark::muted, marked == k ? 0.16F : 0.05F});
    const auto line = [&](const Text& text, float down, Mark mark, float size) {
      if (!text.empty())
        figure.shapes.emplace_back(
            Figure::Label{centres_[k] + Point{0, down * scale_}, text, mark, size * scale_});
    };
    const auto lines = node_lines(tree, k, objective_);
    line(count(k + 1) + words(": ") + fate.text, lines[0].empty() ? 0 : -1.15F, fate.mark, 0.85F);
    line(lines[0], 0, Mark::none, 0.95F);
    line(lines[1], 1.1F, Mark::none, 0.9F);
  }
  return figure;
}

}  // namespace pivotlab
