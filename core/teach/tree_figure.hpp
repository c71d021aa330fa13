#pragma once

#include "core/analysis/search_tree.hpp"
#include "core/document/figure.hpp"
#include "core/document/notation.hpp"
#include "core/teach/explain_search.hpp"

namespace pivotlab {

/// The tree as a textbook draws it. Where it is too large for that, its nodes are dots.
class TreeFigure {
 public:
  /// The places are those of `whole`, so that a tree which grows to it holds still. It fills at most `size`.
  TreeFigure(const SearchTree& whole, Text objective, Point size);

  /// `tree` is a beginning of the whole.
  Figure draw(const SearchTree& tree, std::optional<std::size_t> marked = {},
              const ClosedNodes* closed = nullptr) const;
  std::optional<std::size_t> node_at(Point at) const;
  /// In ems, with its text at full size.
  float natural_width() const { return extent_.x; }
  /// What it takes at its usual size, or within a width.
  static Point size_for(const SearchTree& tree, const Text& objective, float most_width);

 private:
  /// The least and the greatest x of a subtree at each of its levels, measured from its root.
  using Outline = std::vector<std::pair<float, float>>;

  Outline place_children(const SearchTree& whole, std::size_t k);
  Rect box_of(std::size_t k) const;

  Text objective_;
  Point size_;
  Point cell_;    ///< The room of a node and of the edge above it, before scaling.
  Point extent_;  ///< Likewise, of the whole tree.
  float scale_ = 1;
  bool has_text_ = true;
  std::vector<Point> centres_;
};

}  // namespace pivotlab
