#pragma once

#include <string>

#include "core/analysis/search_rule.hpp"
#include "core/document/notation.hpp"
#include "core/formats/builder.hpp"
#include "core/simplex/run.hpp"
#include "core/worksheet/practice.hpp"
#include "core/worksheet/view.hpp"

namespace pivotlab {

struct Settings {
  Strategy strategy;
  OnCycle on_cycle = OnCycle::bland;
  Equalities equalities = Equalities::solve;
  Notation notation;
  SearchRule search{};

  /// The rule with which an automatic run leaves a cycle; nothing if it stops there.
  std::optional<Rule> rule_after_cycle() const {
    return on_cycle == OnCycle::stop ? std::nullopt : std::optional(rule_without_cycles(strategy.rule));
  }
  friend bool operator==(const Settings&, const Settings&) = default;
};

/// A problem and the work on it: what is saved, handed in and exported.
struct Worksheet {
  /// `source` is text that reads as `problem`.
  Worksheet(std::string source, Problem problem, Settings chosen = {});
  Worksheet(std::string source, Reading reading, Settings chosen = {});

  std::string text;
  Format format = Format::text;  ///< How the text was read.
  bool was_misread = false;      ///< See `Reading`.
  std::string title;             ///< That of the text, which can change without disturbing the history.
  Settings settings;
  History history;
  StepId current = History::root;
  std::optional<std::string> draft;  ///< An edit of the text that does not read yet.
  Cover cover;
  std::optional<Recipe> recipe;
  std::map<StepId, std::string> notes;
  std::optional<Practice> practice;
  Views views;
  std::vector<Pin> pins;
  /// The steps, notes and answers that were saved for a wrong reading of the text, as the JSON that they
  /// were.
  std::string before_correction;
  std::string warning;  ///< What its user must be told of how it was opened. It is not saved.

  /// The same problem and cover under these settings, with no steps, notes, practice, views or pins.
  Worksheet afresh(Settings other) const;
  /// The problem before any "what if".
  const Problem& problem() const { return history[History::root].form->problem(); }
  State state() const { return history.state(current); }
  Names names() const { return {history[current].form, settings.notation}; }
  bool has_answers() const { return practice && !practice->answers.empty(); }
  bool has_questions() const { return practice && !practice->assignment.questions.empty(); }
  /// Moves on by this move, or says why not.
  std::optional<Refusal> take(const Move& move);
  void run(std::optional<std::size_t> max_pivots = {});
};

/// Whether `later` holds every answer of `earlier`, to the same problem and to be judged in the same way.
bool keeps_answers(const Worksheet& earlier, const Worksheet& later);

}  // namespace pivotlab
