#pragma once

#include <set>
#include "core/analysis/search_tree.hpp"
#include "core/document/document.hpp"
#include "core/document/notation.hpp"

namespace pivotlab {

/// "Node 2: x2 >= 4". Nodes are counted from 1.
Text node_title(const SearchTree& tree, std::size_t k);
/// In a question, a bound closes a node only when the learner says so.
using ClosedNodes = std::set<std::size_t>;
/// One word, in its colour.
Paragraph fate_of(const SearchTree& tree, std::size_t k, const ClosedNodes* closed = nullptr);
/// What its relaxation shows, and why it is closed if it is.
Text explain_node(const SearchTree& tree, std::size_t k, const Names& names);
/// The verdict and its proof; or the incumbent, the bound and the gap.
std::vector<Paragraph> explain_search(const Problem& problem, const SearchResult& result, const Names& names);
/// What is known of how the rule for cuts ends.
Text promise_of_cuts(const Problem& problem);

inline constexpr std::size_t most_listed_nodes = 100;
/// With a line for each node, after one of heads.
Grid node_table(const SearchTree& tree, const ClosedNodes* closed = nullptr);

}  // namespace pivotlab
