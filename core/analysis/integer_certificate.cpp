#include "core/analysis/integer_certificate.hpp"

#include "core/support/algorithms.hpp"

namespace pivotlab {
namespace {

/// Whether no integer point lies strictly between `at` and `at + 1`.
bool splits_integers(const Problem& problem, const Terms& split, const Rational& at) {
  return at.is_integer() && all_of(split, [&](const Term& term) {
           return problem.variables[term.index].is_integer && term.coefficient.is_integer();
         });
}

/// Whether a verdict holds, and keeps the objective from passing a limit. With no limit, no point may be
/// left.
bool proves_limit(const Problem& problem, const Verdict& verdict, const std::optional<Rational>& limit) {
  const auto* optimal = std::get_if<Optimal>(&verdict);
  const bool is_within =
      optimal != nullptr && limit && (optimal->value - *limit).sign() != sign_of(problem.sense);
  return (is_within || is<Infeasible>(verdict)) && certifies(problem, verdict);
}

/// Whether weights of the rows show that a problem to maximise has no point, or none above a limit.
bool weights_limit(const Problem& problem, const Vector& weights, const Rational& limit) {
  if (weights.size() != problem.constraints.size()) return false;
  const auto from_rows = combined_limit(problem, weights);
  const auto from_bounds = greatest_within_bounds(problem, reduced_costs(problem, weights));
  return (from_rows && from_bounds && *from_rows + *from_bounds <= limit) ||
         certifies(problem, Infeasible{weights});
}

class TreeChecker {
 public:
  TreeChecker(Problem problem, const std::vector<const ProofNode*>& nodes, std::optional<Rational> limit)
      : problem_(std::move(problem)), nodes_(nodes), limit_(std::move(limit)) {}

  bool holds_below(std::size_t k) {
    const ProofNode& node = *nodes_[k];
    if (node.children.empty()) return node.verdict && proves_limit(problem_, *node.verdict, limit_);
    return loses_no_integer_point(node.children) && all_of(node.children, [&](std::size_t child) {
             if (child <= k) return false;
             problem_.constraints.push_back(nodes_[child]->row);
             const bool holds = holds_below(child);
             problem_.constraints.pop_back();
             return holds;
           });
  }

 private:
  bool loses_no_integer_point(const std::vector<std::size_t>& children) const {
    const ProofNode& first = *nodes_[children.front()];
    if (first.row.relation != Relation::at_most || first.row.width) return false;
    if (children.size() > 1) {
      const Constraint& up = nodes_[children[1]]->row;
      return splits_integers(problem_, first.row.terms, first.row.rhs) && up.terms == first.row.terms &&
             up.limits() == Interval{first.row.rhs + 1, {}};
    }
    return first.cut && splits_integers(problem_, first.cut->split, first.cut->split_at) &&
           all_of(up_to(2), [&](std::size_t side) {
             return weights_limit(side_of_split(problem_, first.row, *first.cut, side == 1),
                                  first.cut->weights.at(side), first.row.rhs);
           });
  }

  Problem problem_;
  const std::vector<const ProofNode*>& nodes_;
  std::optional<Rational> limit_;
};

}  // namespace

Problem side_of_split(Problem problem, const Constraint& cut, const CutProof& proof, bool is_up) {
  const Vector costs = dense(cut.terms, problem.variables.size());
  problem.sense = Sense::maximise;
  problem.constant = 0;
  for (const auto j : up_to(costs.size())) problem.variables[j].cost = costs[j];
  problem.constraints.push_back({"split",
                                 proof.split,
                                 is_up ? Relation::at_least : Relation::at_most,
                                 proof.split_at + (is_up ? 1 : 0),
                                 {},
                                 {}});
  return problem;
}

bool is_integer_point(const Problem& problem, const Vector& point) {
  return problem.fractional_at(point).empty() && is_feasible(problem, point);
}

bool certifies(const Problem& problem, const std::vector<const ProofNode*>& nodes,
               const std::optional<Vector>& best) {
  return (!best || is_integer_point(problem, *best)) &&
         TreeChecker(problem, nodes, best ? std::optional(problem.objective_at(*best)) : std::nullopt)
             .holds_below(0);
}

bool certifies_integer_ray(const Problem& problem, const Unbounded& unbounded) {
  return certifies(problem, unbounded) && is_integer_point(problem, unbounded.point) &&
         problem.fractional_at(unbounded.ray).empty();
}

}  // namespace pivotlab
