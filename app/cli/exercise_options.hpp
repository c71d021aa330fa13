#pragma once

#include "app/cli/class_options.hpp"
#include "app/cli/output.hpp"
#include "core/questions/series.hpp"

// Options of the commands that set homework.
namespace pivotlab::cli {

/// The terms of an assignment.
struct Terms {
  std::optional<Method> method;
  std::optional<Rule> rule;
  std::optional<Start> start;
  std::optional<Style> style;
  std::optional<std::size_t> hints;
  Assignment assignment{true};
  CoverOptions cover;
  SchemeOptions scheme;
  QuestionOptions asked;

  std::vector<Option> options();
  Assignment apply(Settings& settings) const;
};

/// All of a recipe but its seed.
struct RecipeOptions {
  std::optional<std::size_t> rows;
  std::optional<std::size_t> columns;
  std::optional<std::size_t> steps;
  std::optional<ExerciseKind> kind;
  std::optional<Level> level;
  std::optional<std::string> variant;

  std::vector<Option> options();
  Series series(const Terms& terms) const;
};

/// Has each of the options set `is_given`, too.
std::vector<Option> watched(std::vector<Option> options, bool& is_given);

}  // namespace pivotlab::cli
