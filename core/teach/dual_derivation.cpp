#include "core/teach/dual_derivation.hpp"

#include "core/analysis/duality.hpp"
#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/teach/multipliers.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/duality.hpp"
#include "core/teach/sentences/steps.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// Gives the two sides of a row the multipliers π' and π'', and says so. Second sides follow the stated rows.
Text prime_two_sided_rows(Problem& dual, const Names& names) {
  const auto& rows = names.form().problem().constraints;
  std::vector<Text> told;
  for (const auto i : up_to(rows.size())) {
    if (!rows[i].width) continue;
    const Text first = letter(dual.variables[i].name += "'");
    const Text second = letter(dual.variables[rows.size() + told.size()].name = dual.variables[i].name + "'");
    told.push_back(
        say<s::dual_two_sides>(names.stated_row(i), equation(names.multiplier(i), first + op("+") + second)));
  }
  return sentences(told);
}

/// `primal` has plain rows. Where bounds have become rows, they need weights too, so the proof is found
/// afresh.
Paragraph ray_of_dual(const Problem& primal, const Problem& dual, const Infeasible& proof,
                      bool is_as_stated) {
  const Vector weights = is_as_stated ? proof.farkas : std::get<Infeasible>(solve(primal)).farkas;
  const Vector ray = scaled(weights, sign_of(primal.sense));
  return {sentences({say<s::dual_ray>(point_text(dual, ray), dot(dual.costs(), ray)),
                     primal.sense == Sense::minimise ? say<s::dual_ray_signs>() : Text()})};
}

struct DualPair {
  DualPair(const Names& names, const std::optional<Verdict>& verdict)
      : primal(with_plain_rows(names.form().problem())), dual(lettered_dual(names)) {
    const bool is_as_stated = primal == names.form().problem();
    intro = sentences({say<s::dual_intro>(), is_as_stated ? Text() : say<s::dual_bounds_as_rows>()});
    const Text links = sentences({prime_two_sided_rows(dual, names), bridge_sentence(names)});
    if (!links.empty()) remarks.push_back(Paragraph{links});
    if (verdict && is<Infeasible>(*verdict))
      remarks.push_back(ray_of_dual(primal, dual, std::get<Infeasible>(*verdict), is_as_stated));
  }

  Text sign_of_weight(std::size_t i) const {
    return within(letter(dual.variables[i].name), dual.variables[i].bounds);
  }
  Text why_weight(std::size_t i) const {
    const Interval& sign = dual.variables[i].bounds;
    return words(sign.is_free() ? s::sign_free : sign.lower ? s::sign_natural : s::sign_reversed);
  }
  Text sign_of_variable(std::size_t j) const {
    return within(letter(primal.variables[j].name), primal.variables[j].bounds);
  }
  Text why_row(std::size_t j) const {
    const Interval& sign = primal.variables[j].bounds;
    return words(sign.is_free() ? s::row_equal : sign.lower ? s::row_natural : s::row_reversed);
  }

  Problem primal;
  Problem dual;
  Text intro;
  Document remarks;
};

/// The grid with the marks that `mark_of` gives, where it gives one.
template <class MarkOf>
Grid remarked(Grid grid, MarkOf mark_of) {
  grid.cell = [plain = grid.cell, mark_of](std::size_t line, std::size_t position) {
    Cell cell = plain(line, position);
    if (const Mark mark = mark_of(line, position); mark != Mark::none) cell.mark = mark;
    return cell;
  };
  return grid;
}

}  // namespace

Document explain_dual(const Names& names, const std::optional<Verdict>& verdict) {
  const DualPair pair(names, verdict);
  std::vector<std::vector<Cell>> rules{muted_cells({say<s::primal>(), say<s::dual>(), say<s::head_why>()})};
  for (const auto i : up_to(pair.primal.constraints.size())) {
    const Constraint& row = pair.primal.constraints[i];
    rules.push_back({say<s::row_is>(words(row.name), relation_sign(row.relation)),
                     pair.sign_of_weight(i),
                     {pair.why_weight(i), Mark::muted}});
  }
  for (const auto j : up_to(pair.primal.variables.size()))
    rules.push_back({pair.sign_of_variable(j),
                     say<s::its_row_is>(relation_sign(pair.dual.constraints[j].relation)),
                     {pair.why_row(j), Mark::muted}});
  Document page{
      Heading{say<s::dual_heading>(), 2}, Paragraph{pair.intro},
      Display{{captioned(problem_grid(pair.primal), say<s::primal>()),
               captioned(problem_grid(pair.dual), say<s::dual>())}},
      Paragraph{say<s::both_conditions>(variable_conditions(pair.primal), variable_conditions(pair.dual))},
      display(Grid::table({{Align::left}, {Align::left}, {Align::left}}, std::move(rules)))};
  append(page, pair.remarks);
  return page;
}

DualDerivation derive_dual(const Names& names, const std::optional<Verdict>& verdict) {
  const DualPair pair(names, verdict);
  const Grid primal = captioned(terms_in_columns(pair.primal), say<s::primal>());
  const Grid dual = captioned(terms_in_columns(pair.dual), say<s::dual>());
  DualDerivation derivation{{}, pair.remarks};
  // Of the dual, `lines` lines are written; the last of them is new if the stage is about it.
  const auto stage = [&](auto is_source, std::size_t lines, bool adds_line, const Text& sentence) {
    derivation.stages.push_back({remarked(primal,
                                          [=](std::size_t line, std::size_t position) {
                                            return is_source(line, position) ? Mark::entering : Mark::none;
                                          }),
                                 remarked(dual,
                                          [=](std::size_t line, std::size_t /*position*/) {
                                            return line >= lines                    ? Mark::hidden
                                                   : adds_line && line + 1 == lines ? Mark::entering
                                                                                    : Mark::none;
                                          }),
                                 sentence});
  };
  const auto nothing = [](std::size_t /*line*/, std::size_t /*position*/) { return false; };
  stage(nothing, 0, false, pair.intro);
  for (const auto i : up_to(pair.primal.constraints.size())) {
    stage([i](std::size_t line, std::size_t /*position*/) { return line == i + 1; }, 0, false,
          say<s::weight_of_row>(words(pair.primal.constraints[i].name), pair.sign_of_weight(i),
                                pair.why_weight(i)));
  }
  stage([last = primal.columns.size() - 1](std::size_t /*line*/,
                                           std::size_t position) { return position == last; },
        1, true,
        words(pair.primal.sense == Sense::maximise ? s::dual_objective_of_max : s::dual_objective_of_min));
  for (const auto j : up_to(pair.primal.variables.size())) {
    stage([j](std::size_t /*line*/, std::size_t position) { return variable_in_column(position) == j; },
          j + 2, true,
          say<s::row_of_variable>(letter(pair.primal.variables[j].name), pair.sign_of_variable(j),
                                  relation_sign(pair.dual.constraints[j].relation)));
  }
  stage(nothing, dual.row_count, false,
        say<s::both_conditions>(variable_conditions(pair.primal), variable_conditions(pair.dual)));
  return derivation;
}

}  // namespace pivotlab
