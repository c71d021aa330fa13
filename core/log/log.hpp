#pragma once

#include "core/document/document.hpp"
#include "core/worksheet/worksheet.hpp"

namespace pivotlab {

struct LogOptions {
  bool steps = true;
  bool dual = true;
  bool algebra = false;
  bool sensitivity = false;
  StepId from = History::root;  ///< The first step shown; it lies on the path to the current one.
  friend bool operator==(const LogOptions&, const LogOptions&) = default;
};

/// The path to a worksheet's current step, told one step at a time. The worksheet must outlive it.
class Log {
 public:
  Log(const Worksheet& worksheet, const LogOptions& options);

  const Worksheet& worksheet() const { return worksheet_; }
  const LogOptions& options() const { return options_; }
  /// The steps that have a dictionary of their own to show.
  const std::vector<StepId>& steps() const { return steps_; }
  /// The move that follows entry `k` of `steps()`.
  std::optional<Move> move_after(std::size_t k) const;
  Names names_at(StepId id) const { return names_.of(worksheet_.history[id].form); }
  std::size_t pivots() const;
  /// Of the first cycle on the path.
  std::optional<std::size_t> cycle_length() const;
  bool stopped_cycling() const;
  std::string title() const;

  /// The title, the problem and its standard form.
  Document opening() const;
  Document step(std::size_t k) const;
  /// The verdict with its proof, and the reports that were asked for.
  Document closing() const;

 private:
  const Worksheet& worksheet_;
  LogOptions options_;
  NameCache names_;
  std::vector<StepId> path_;
  std::vector<StepId> steps_;
};

}  // namespace pivotlab
