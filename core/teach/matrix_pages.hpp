#pragma once

#include "core/document/sentence.hpp"
#include "core/teach/matrix_form.hpp"

namespace pivotlab {

/// What the pages of the matrix form share. Entries carry their place in the dictionary.
struct MatrixStep {
  const RevisedBasis& basis;
  const Names& names;
  std::optional<Start> start;
  Sense sense;  ///< The direction of the page, which gives c and y their signs.
  std::optional<Column> entering;
  std::optional<Row> leaving;
  bool is_dual = false;

  /// Formulas are written with the usual y, z, s and t. This puts in the letters that are free to mean them.
  std::string lettered(Sentence sentence) const;
  template <const Sentence& Pattern, class... Values>
  Text say(const Values&... values) const {
    static_assert(slot_count(Pattern) == sizeof...(Values), "give one value for each slot");
    return fill(lettered(Pattern), {Text(values)...});
  }
  /// "name =".
  Text named(std::string_view formula_source) const;
  /// The letter of y: that of the stated multipliers where it is those, and else one for each direction.
  std::string multiplier_letter() const;
  /// Whose costs c holds, and how y stands to the shadow prices if it is not those.
  Text signs_note() const;

  SymbolicVector costs_of(const std::vector<Variable>& variables) const;
  Text basic_names() const;
  Text nonbasic_names() const;
  /// Minus the costs of the dictionary.
  SymbolicVector z_n() const;
  Grid by_row(const SymbolicVector& entries) const;
  Grid by_column(const SymbolicVector& entries) const;
  Grid b_matrix() const;
  Grid n_matrix() const;
  /// With one entry for each equation, linked to its slack.
  Grid multipliers() const;
  /// The variable that is the slack of an equation, if it has one.
  std::optional<Variable> slack_of(std::size_t equation) const;
};

Grid with_places(Grid grid, std::function<std::optional<Place>(std::size_t, std::size_t)> place);
SymbolicVector times(SymbolicVector entries, const Symbolic& factor);

Document basis_document(const MatrixStep& step);
Document iteration_document(const MatrixStep& step);
Document min_form_document(const MatrixStep& step);
Document factors_document(const MatrixStep& step);

}  // namespace pivotlab
