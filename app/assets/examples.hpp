#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/simplex/rules.hpp"

namespace pivotlab {

struct Example {
  std::string name;
  std::string topic;
  std::string title;
  std::string lesson;  ///< One line on what it teaches.
  std::string text;
  std::optional<Ties> ties;  ///< The tie-break that its lesson needs.
};

/// In the order of a course.
const std::vector<Example>& examples();
std::vector<std::string> example_topics();

inline constexpr std::size_t largest_cube = 300;

/// Also knows klee-minty-N, for every dimension N up to `largest_cube`.
std::optional<Example> find_example(std::string_view name);

}  // namespace pivotlab
