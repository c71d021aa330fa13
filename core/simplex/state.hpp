#pragma once

#include <memory>
#include <optional>
#include <variant>

#include "core/model/standard_form.hpp"
#include "core/simplex/move.hpp"

namespace pivotlab {

/// All that is true at one step.
struct State {
  std::shared_ptr<const StandardForm> form;
  /// The problem that `dictionary` belongs to: the form's, with what a start or a perturbation added.
  std::shared_ptr<const System> system;
  Dictionary dictionary;
  std::optional<Start> start;  ///< The start under way; nothing under the problem's own objective.
  std::optional<Perturb> perturbation;
  std::optional<Variable> witness;  ///< Set by Conclude.
  bool continues_dual = false;      ///< After a dual pivot or a change of the problem.

  /// The row of x0 or of the first artificial variable in the basis.
  std::optional<Row> temporary_row() const;
};

State first_state(std::shared_ptr<const StandardForm> form);

/// Any pivot on a non-zero coefficient is carried out, however unwise.
std::variant<State, Refusal> try_move(const State& state, const Move& move);

enum class PivotKind {
  primal,
  dual,       ///< A negative variable leaves.
  special,    ///< x0 enters an infeasible dictionary.
  drive_out,  ///< x0 or an artificial variable leaves for no other reason than that it must go.
};

template <>
struct Spelling<PivotKind> {
  static constexpr std::array words = {"primal", "dual", "special", "drive-out"};
};

PivotKind kind_of(const State& before, const Pivot& pivot);
/// Whether the step length is zero: the leaving variable's value, or in a dual pivot the entering cost.
bool is_degenerate(const State& before, const Pivot& pivot);
/// Whether x0 and the artificial variables are all zero in the basic solution, epsilons aside.
bool temporaries_are_zero(const State& state);
/// Whether a Big-M dictionary shows that the artificial variables cannot all be zero.
bool big_m_proves_infeasible(const State& state);

}  // namespace pivotlab
