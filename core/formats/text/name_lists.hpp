#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/formats/text/normaliser.hpp"

namespace pivotlab {

/// The variables that a condition speaks of.
struct NameList {
  std::vector<Token> names;
  /// From "x3, ..., xn": the first of a family that has no last. An empty name stands for all variables.
  std::optional<Token> and_onwards;
  bool is_list = false;
};

/// Takes "x1, x2 and x3", "x1, ..., x4", "x1,2,3", "x_{1,2}" or "all variables".
/// `is_known` tells whether x_{1,2} is a variable of its own.
std::optional<NameList> take_name_list(Tokens& tokens,
                                       const std::function<bool(const std::string&)>& is_known);

/// Takes "(j = 1, 2, 3)", ", j = 1, ..., n" or "for all j" after a condition on xj, and rewrites the list.
void take_index_clause(Tokens& tokens, NameList& list);

/// "x" for xj or x_i: a name that ends in a letter that is used as an index.
std::optional<std::string> stem_before_index(const std::string& name);

}  // namespace pivotlab
