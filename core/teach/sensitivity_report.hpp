#pragma once

#include "core/analysis/ranging.hpp"
#include "core/analysis/verdict.hpp"
#include "core/document/document.hpp"
#include "core/document/notation.hpp"

namespace pivotlab {

/// The lines of a ranging table that come before its first variable or row.
inline constexpr std::size_t ranging_head_rows = 2;

/// The report on an optimum, one line of its tables at a time.
class SensitivityTables {
 public:
  SensitivityTables(const State& optimal, Names names);
  /// False when no line is left.
  bool advance();
  std::size_t lines_done() const { return done_; }
  std::size_t line_count() const { return point_.size() + duals_.size(); }
  /// Once all lines are done.
  const Document& document();
  /// Whether that names another optimal vertex.
  bool has_other_vertex() const { return other_ && !other_->on_endless_edge; }

 private:
  using Lines = std::vector<std::vector<Cell>>;

  void add_cost_line(std::size_t variable);
  void add_rhs_line(std::size_t row);
  Document degeneracy_note() const;

  State optimal_;
  State stated_;  ///< With its free variables basic.
  Names names_;
  Vector point_;
  Vector duals_;
  Vector reduced_costs_;
  bool is_degenerate_;
  std::size_t done_ = 0;
  Lines costs_;
  Lines sides_;
  Lines true_rates_;  ///< Of the rows whose price holds in one direction at most.
  std::vector<Text> tied_rows_;
  std::optional<OtherOptimum> other_;
  Document document_;
};

/// Both tables with what must be said about them; or why there are none.
Document sensitivity_report(const State& state, const Names& names);

}  // namespace pivotlab
