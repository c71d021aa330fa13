#pragma once

#include "app/cli/output.hpp"

namespace pivotlab::cli {

/// The options of every command that pivots.
struct Solving {
  std::vector<std::string> pivots;
  std::optional<std::string> basis;
  std::optional<std::size_t> max_pivots;
  std::optional<Method> method;
  std::optional<Rule> rule;
  std::optional<Ties> ties;
  std::optional<Start> start;
  std::optional<OnCycle> on_cycle;
  std::optional<Equalities> equalities;
  std::optional<EpsilonOrder> epsilons;
  std::optional<PerturbWhen> perturb;
  std::optional<std::size_t> refactorise;
  bool compare = false;
  bool skip = false;

  std::vector<Option> options();
  /// Reads the input, takes the basis and the pivots that were named, and lets the rule go on.
  Worksheet solve(const Input& input, LogOutput& output) const;

 private:
  void apply(Settings& settings) const;
  void take_pivots(Worksheet& worksheet) const;
};

}  // namespace pivotlab::cli
