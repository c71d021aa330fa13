#pragma once

#include "core/analysis/search_tree.hpp"
#include "core/document/document.hpp"
#include "core/storage/json_field.hpp"
#include "core/teach/matrix_form.hpp"
#include "core/worksheet/worksheet.hpp"
#include "core/writers/writer.hpp"

namespace pivotlab {

/// An analysis as a document and as fields of JSON.
struct Report {
  Document document;
  std::vector<std::pair<std::string, std::string>> json;  ///< Names, and values as JSON text.

  void add(const std::string& name, const Json& value) { json.emplace_back(name, compact(value)); }
  Report& operator+=(Report more);
};

struct LogOptions {
  bool steps = true;
  bool dual = true;
  bool algebra = false;
  bool sensitivity = false;
  StepId from = History::root;  ///< The first step shown; it lies on the path to the current one.
  bool pairs = false;
  bool figure = false;
  bool blank = false;     ///< An exercise sheet: the problem, and empty dictionaries to fill in.
  bool fragment = false;  ///< LaTeX without its preamble.
  std::vector<MatrixView> matrices{};
  Report appendix{};
  bool key = false;            ///< An exercise with its worked solution.
  bool hides_untyped = false;  ///< In an exercise, the entries that are still to be typed are left out.
  /// The search to report after the relaxation. By default it is the worksheet's own, if that has branches or
  /// cuts.
  std::shared_ptr<const SearchTree> search{};
  bool omits_search = false;
  std::optional<Report> integer{};  ///< Its report, once that is made.
};

/// The path to a worksheet's current step, told one step at a time. The worksheet must outlive it.
class Log {
 public:
  Log(const Worksheet& worksheet, LogOptions options);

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
  bool has_skipped() const;
  Front front() const;
  const RevisedBasis& factors_at(StepId id) const { return trail_.at(id); }

  /// The title, the problem and its standard form.
  Document opening() const;
  Document step(std::size_t k) const;
  /// The verdict with its proof, the reports that were asked for, and the pinned pages.
  Document closing() const;

  /// Parts of those three, which slides have too.
  Document cover() const;
  Document remarks(std::size_t k) const;
  Document result() const;
  Document reports(bool with_figure) const;
  /// None in a summary, an exercise sheet or a log that begins later.
  std::vector<Pin> pins() const;

 private:
  Document blank_step(std::size_t k) const;

  const Worksheet& worksheet_;
  LogOptions options_;
  NameCache names_;
  mutable RevisedTrail trail_;
  std::vector<StepId> path_;
  std::vector<StepId> steps_;
};

}  // namespace pivotlab
