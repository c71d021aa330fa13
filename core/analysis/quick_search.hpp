#pragma once

#include <functional>
#include "core/analysis/search_tree.hpp"

namespace pivotlab {

/// So many nodes of this problem fit in about 200 MB.
std::size_t most_quick_nodes(const Problem& problem);

/// Branch and bound from a state with a verdict, keeping each node's proof but not its dictionaries. It ends
/// at the verdict, at a limit, or when `goes_on` says no.
SearchTree quick_search(const State& relaxed, const SearchRule& rule, std::size_t most_nodes,
                        const std::function<bool(const SearchTree&)>& goes_on = {});

}  // namespace pivotlab
