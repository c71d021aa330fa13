#pragma once

#include "core/analysis/search.hpp"
#include "core/pages/page.hpp"
#include "core/pages/situation.hpp"

// What the pages of an integer program are made of.
namespace pivotlab {

struct Search {
  SearchTree tree;
  SearchResult result;
};
/// The search that this step belongs to. It lasts until the memo is asked about another step.
const Search& search_at(const Situation& at);
/// Whether the rule has anything left to do in the tree.
bool search_goes_on(const Situation& at);
/// The picture with all that the tree has removed, if the problem has two variables.
std::optional<RegionPicture> search_picture(const Situation& at, const SearchTree& tree);
/// The tree of `shown`, in the places of `whole`.
Chart tree_chart(const SearchTree& whole, const SearchTree& shown, const Text& objective,
                 std::optional<std::size_t> marked);

/// At a solved node: what can be done there, and the buttons for it.
void add_search_controls(const Situation& at, Page& page);
/// The choice of the next node and of the variable.
void add_search_rules(const Situation& at, Page& page);
/// What a node has come to, at its last step.
std::optional<Text> node_outcome(const Situation& at);
/// Makes the page of a step speak of its node.
void add_node_account(const Situation& at, Page& page);

/// The search from the relaxation to its verdict, by the steps that were taken and then by the rule.
std::vector<Beat> search_beats(const Situation& at);

}  // namespace pivotlab
