#include "core/teach/duality_report.hpp"

#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/simplex/candidates.hpp"
#include "core/teach/multipliers.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/duality.hpp"
#include "core/teach/sentences/steps.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;
using Lines = std::vector<std::vector<Cell>>;

Cell checked(const Text& text, bool is_sound) { return {text, is_sound ? Mark::none : Mark::trouble}; }

Block three_conditions(bool primal, bool dual, bool complementary) {
  const auto line = [](Sentence condition, bool holds) {
    return std::vector<Cell>{words(condition),
                             {words(holds ? s::holds : s::fails), holds ? Mark::good : Mark::trouble}};
  };
  return display(Grid::of({{Align::left}, {Align::left}},
                          {line(s::primal_feasibility, primal), line(s::dual_feasibility, dual),
                           line(s::complementary_slackness, complementary)}));
}

Text meaning_of(Variable variable, const Names& names) {
  const Role& role = names.form().role(variable);
  if (names.form().is_half_of_free_variable(variable))
    return say<s::part_of>(names.stated_variable(role.origin));
  if (role.kind != Role::Kind::slack) return {};
  const Equation& e = names.form().equations()[role.origin];
  return e.source == Equation::Source::upper_bound ? say<s::slack_of_bound>(names.stated_variable(e.origin))
                                                   : say<s::slack_of>(names.stated_row(e.origin));
}

/// The multipliers, and the variables that the standard form replaced; nothing where the pairs are these
/// already.
Document stated_pairs(const State& state, const Names& names) {
  const StandardForm& form = *state.form;
  if (state.start || state.perturbation || state.temporary_row()) return {};
  const Vector x = stated_point(state);
  const Vector y = stated_duals(state);
  const Vector reduced = reduced_costs(form.problem(), y);
  Lines lines;
  const bool rows_are_shown = bridge_sentence(names).empty();
  for (const auto i : up_to(rows_are_shown ? 0 : y.size()))
    lines.push_back({names.stated_row(i), equation(bridge_text(names, i), y[i])});
  for (const auto j : up_to(x.size())) {
    const Substitution& parts = form.substitutions()[j];
    if (parts.is_identity()) continue;
    Sum sum;
    sum.add(parts.offset).add(parts.sign, names(parts.first));
    if (parts.second) sum.add(-1, names(*parts.second));
    lines.push_back({equation(equation(names.stated_variable(j), sum.text()), x[j]),
                     say<s::reduced_cost_is>(reduced[j])});
  }
  if (lines.empty()) return {};
  return {Paragraph{say<s::pairs_as_stated>()},
          display(Grid::of({{Align::left}, {Align::left}}, std::move(lines)))};
}

Text multipliers_text(const Problem& dual, const Vector& y) {
  Problem rows_only = dual;
  rows_only.variables.resize(y.size());
  return point_text(rows_only, y);
}

Document products(const Names& names, const Complementarity& pairs) {
  Lines lines{
      muted_cells({{}, words("level"), words("slack"), words("partner"), {}, words("share of the gap")})};
  const auto add = [&](const Text& name, const ComplementaryPair& pair, const char* partner) {
    lines.push_back({name,
                     checked(pair.level, pair.is_feasible()),
                     pair.limits.is_free() ? Cell(words("–")) : Cell(pair.slack),
                     {words(partner), Mark::muted},
                     checked(pair.partner, pair.partner_is_feasible),
                     checked(pair.product, pair.product.is_zero())});
  };
  for (const auto i : up_to(pairs.rows.size())) add(names.stated_row(i), pairs.rows[i], "multiplier");
  for (const auto j : up_to(pairs.variables.size()))
    add(names.stated_variable(j), pairs.variables[j], "reduced cost");
  return {
      display(Grid::table(
          {{Align::left}, {Align::centre}, {Align::centre}, {Align::left}, {Align::centre}, {Align::centre}},
          std::move(lines))),
      Paragraph{say<s::guess_gap>(pairs.primal_value, pairs.dual_value, pairs.gap())}};
}

/// What complementary slackness and dual feasibility ask of y at this point.
Grid demands(const Names& names, const Problem& dual, const Complementarity& pairs) {
  const Problem& problem = names.form().problem();
  // A partner may point only at a limit that is reached.
  const auto allowed = [&](const ComplementaryPair& pair, const Rational& centre, int sign) {
    Interval interval{centre, centre};
    if (pair.limits.end(sign) == pair.level) interval.upper.reset();
    if (pair.limits.end(-sign) == pair.level) interval.lower.reset();
    return interval;
  };
  const int sense = sign_of(problem.sense);
  Lines lines;
  for (const auto i : up_to(pairs.rows.size())) {
    lines.push_back(
        {{names.stated_row(i) + words(pairs.rows[i].is_tight() ? " is tight:" : " has room:"), Mark::muted},
         within(names.multiplier(i), allowed(pairs.rows[i], 0, sense))});
  }
  for (const auto j : up_to(pairs.variables.size())) {
    Terms column = dual.constraints[j].terms;
    std::erase_if(column, [&](const Term& term) { return term.index >= pairs.rows.size(); });
    lines.push_back(
        {{equation(names.stated_variable(j), pairs.variables[j].level) + words(":"), Mark::muted},
         within(linear_text(dual, column), allowed(pairs.variables[j], problem.variables[j].cost, -sense))});
  }
  return Grid::of({{Align::left}, {Align::left}}, std::move(lines));
}

Text violations(const Names& names, const Complementarity& pairs) {
  std::vector<Text> found;
  const auto check = [&](const Text& name, const ComplementaryPair& pair) {
    if (!pair.is_feasible())
      found.push_back(say<s::guess_violation>(name, pair.level, within(name, pair.limits)));
  };
  for (const auto i : up_to(pairs.rows.size())) check(names.stated_row(i), pairs.rows[i]);
  for (const auto j : up_to(pairs.variables.size())) check(names.stated_variable(j), pairs.variables[j]);
  return separated(found, words("; "));
}

Document argue_from_point(const Names& names, const Problem& dual, const Vector& x,
                          const Complementarity& pairs, bool with_products) {
  const Problem& problem = names.form().problem();
  const Verdict local = judge_point(problem, x);
  const auto* proof = std::get_if<Optimal>(&local);
  Document page{
      proof != nullptr
          ? Paragraph{say<s::guess_optimal>(names.objective(), pairs.primal_value), Mark::good}
          : Paragraph{say<s::guess_not_optimal>(names.objective(), pairs.primal_value), Mark::trouble},
      Paragraph{say<s::guess_demands>()}, display(demands(names, dual, pairs)),
      Paragraph{proof != nullptr ? say<s::guess_solution>(multipliers_text(dual, proof->duals))
                                 : say<s::guess_no_solution>(tuple_of(std::get<Unbounded>(local).ray))}};
  if (!with_products) return page;
  const Verdict best = proof != nullptr ? local : solve(problem);
  if (!is<Optimal>(best)) {
    page.push_back(Paragraph{say<s::guess_unbounded>()});
    return page;
  }
  const Vector& y = std::get<Optimal>(best).duals;
  if (proof == nullptr) page.push_back(Paragraph{say<s::guess_gap_to_optimum>(multipliers_text(dual, y))});
  append(page, products(names, complementarity(problem, x, y)));
  return page;
}

}  // namespace

Document explain_pairs(const State& state, const Names& names) {
  const Dictionary& d = state.dictionary;
  std::vector<Variable> variables = d.basic();
  append(variables, d.nonbasic());
  std::sort(variables.begin(), variables.end());
  Lines lines{muted_cells({say<s::primal>(), {}, say<s::dual>(), words("product")})};
  Symbolic gap;
  bool complementary = true;
  for (const Variable variable : variables) {
    const auto row = d.row_of(variable);
    const Symbolic x = row ? d.constant(*row) : 0;
    const Symbolic y = row ? 0 : -d.cost(d.column_of(variable).value());
    gap += x * y;
    complementary = complementary && (x * y).is_zero();
    lines.push_back({checked(equation(names(variable), x), x.sign() >= 0),
                     {meaning_of(variable, names), Mark::muted},
                     checked(equation(names(variable, Side::dual), y), y.sign() >= 0),
                     Text(x * y)});
  }
  // A temporary objective keeps the direction of the problem's own, and so does its dual.
  const auto phase = state.start == Start::dual ? std::nullopt : state.start;
  const bool proves = is_feasible(d) && is_dual_feasible(d);
  Document page{
      Heading{say<s::pairs_heading>(), 2},
      three_conditions(is_feasible(d), is_dual_feasible(d), complementary),
      Paragraph{sentences({state.start ? say<s::pairs_auxiliary>() : Text(),
                           say<s::basis_gap>(gap, names.objective_reading(phase, d.value()).second),
                           proves ? say<s::basis_gap_proves>() : say<s::basis_gap_idle>()})},
      display(Grid::table({{Align::left}, {Align::left}, {Align::left}, {Align::centre}}, std::move(lines)))};
  append(page, stated_pairs(state, names));
  return page;
}

Document explain_guess(const Names& names, const Vector& x, const std::optional<Vector>& y) {
  const Problem& problem = names.form().problem();
  const Problem dual = lettered_dual(names);
  const Complementarity pairs = complementarity(problem, x, y.value_or(Vector(problem.constraints.size())));
  Document page =
      pairs.primal_feasible()
          ? argue_from_point(names, dual, x, pairs, !y)
          : Document{Paragraph{say<s::guess_infeasible>(violations(names, pairs)), Mark::trouble}};
  if (!y) return page;
  append(page, {Paragraph{say<s::guess_with_y>(multipliers_text(dual, *y))},
                three_conditions(pairs.primal_feasible(), pairs.dual_feasible(), pairs.complementary())});
  append(page, products(names, pairs));
  if (!pairs.dual_feasible()) {
    page.push_back(
        Paragraph{sentences({say<s::guess_y_infeasible>(), bridge_sentence(names)}), Mark::trouble});
  } else if (pairs.primal_feasible()) {
    page.push_back(pairs.complementary() ? Paragraph{say<s::guess_y_proves>(), Mark::good}
                                         : Paragraph{say<s::guess_y_bounds>()});
  }
  return page;
}

std::optional<Text> wrong_multiplier(const Names& names, const Multipliers& multipliers) {
  for (const auto& [row, multiplier] : multipliers) {
    const Interval range = multiplier_range(names.form().problem(), row);
    if (!range.contains(multiplier)) {
      return sentences({say<s::relax_wrong_sign>(names.stated_row(row), within(names.multiplier(row), range)),
                        bridge_sentence(names)});
    }
  }
  return std::nullopt;
}

Document explain_relaxation(const Names& names, const Multipliers& multipliers) {
  const Problem& problem = names.form().problem();
  if (multipliers.empty()) return {Paragraph{say<s::relax_nothing>()}};
  if (const auto wrong = wrong_multiplier(names, multipliers)) return {Paragraph{*wrong, Mark::trouble}};
  Sum terms;
  for (const auto& [row, multiplier] : multipliers) {
    const Constraint& constraint = problem.constraints[row];
    const Rational limit =
        constraint.limits().end(sign_of(problem.sense) * multiplier.sign()).value_or(constraint.rhs);
    terms.add(multiplier,
              bracketed(linear_text(
                  problem, sparse(scaled(dense(constraint.terms, problem.variables.size()), -1)), limit)));
  }
  const Problem relaxed = relaxed_problem(problem, multipliers);
  Document page{Paragraph{say<s::relax_terms>(terms.text())}};
  append(page, typeset_problem(relaxed));
  const Verdict verdict = solve(relaxed);
  const auto* bound = std::get_if<Optimal>(&verdict);
  if (bound == nullptr) {
    page.push_back(Paragraph{is<Unbounded>(verdict) ? say<s::relax_unbounded>() : say<s::relax_infeasible>(),
                             Mark::trouble});
    return page;
  }
  const Text point = point_text(problem, bound->point);
  const Text claim = problem.sense == Sense::maximise
                         ? say<s::relax_upper>(bound->value, point, names.objective())
                         : say<s::relax_lower>(bound->value, point, names.objective());
  const Verdict truth = solve(problem);
  const auto* optimum = std::get_if<Optimal>(&truth);
  const bool is_closed = optimum != nullptr && optimum->value == bound->value;
  const Text gap = optimum == nullptr ? say<s::relax_no_optimum>(words(spell(Status::infeasible)))
                   : is_closed        ? say<s::relax_closed>()
                               : say<s::relax_gap>(optimum->value, (bound->value - optimum->value).abs());
  page.push_back(Paragraph{sentences({claim, gap}), is_closed ? Mark::good : Mark::none});
  return page;
}

std::optional<CurvePlot> bound_plot(const Names& names, const Multipliers& multipliers, std::size_t row) {
  const Problem& problem = names.form().problem();
  auto curve = bound_curve(problem, multipliers, row);
  if (!curve) return std::nullopt;
  CurvePlot plot{std::move(*curve),
                 say<s::multiplier_of>(names.stated_row(row)),
                 say<s::bound>(),
                 0,
                 plotted_range(problem, multipliers, row),
                 multipliers.at(row)};
  if (const Verdict truth = solve(problem); is<Optimal>(truth)) plot.level = std::get<Optimal>(truth).value;
  return plot;
}

}  // namespace pivotlab
