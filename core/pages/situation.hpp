#pragma once

#include "core/pages/memo.hpp"
#include "core/pages/page_actions.hpp"

namespace pivotlab {

/// The half-made choice of a pivot or an answer, and what was said about it. It ends with the step.
struct Choice {
  std::optional<Variable> chosen;
  std::optional<Variable> cursor;  ///< Where the keyboard is.
  bool hint = false;
  std::size_t beat = 0;  ///< How much of its page a lecture has shown.
  Text refusal;
  bool was_right = false;  ///< In practice, the last answer.
  bool was_skipped = false;
  Inputs drafts;
};

/// All that a page is made from. The worksheet must outlive the page.
struct Situation {
  const Worksheet& work;
  View view;
  StepId step;
  /// Whether the page is pinned or exported, and so has to tell its story from the start.
  bool stands_alone = true;
  Showing showing{};
  Choice choice{};
  /// The move that follows this step. By default it is the first that was taken from here, or the rule's.
  std::function<std::optional<Move>()> plan{};
  bool is_running = false;
  std::optional<std::size_t> guessed_pivots{};  ///< Of a run that is skipping.
  bool can_undo = false;
  bool can_redo = false;
  bool can_hand_in = false;
  bool has_search_ahead = true;  ///< Whether a lecture goes on from an integer program's relaxation.
  std::shared_ptr<Memo> memo = std::make_shared<Memo>();
  /// Long work goes on while this says so.
  std::function<bool()> has_time = [] { return true; };

  State state() const { return work.history.state(step); }
  const std::shared_ptr<const StandardForm>& form() const { return work.history[step].form; }
  const Problem& problem() const { return form()->problem(); }
  Names names() const {
    return memo->get(std::pair(form(), work.settings.notation),
                     [&] { return Names(form(), work.settings.notation); });
  }
  Status status() const { return work.history[step].status; }
  Strategy strategy() const { return strategy_at(work.history[step], work.settings.strategy); }
  std::optional<Move> planned_move() const;
  std::string input(const std::string& name) const { return input_of(view.inputs, name); }
  std::string draft(const std::string& name) const { return input_of(choice.drafts, name); }
};

}  // namespace pivotlab
