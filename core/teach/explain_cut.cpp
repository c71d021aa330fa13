#include "core/teach/explain_cut.hpp"

#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/simplex/candidates.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/integers.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// T_j of cuts.hpp.
Text scaled_variable(const GomoryCut::Entry& entry, const Names& names) {
  const Rational scale = entry.scale.value_or(1);
  return scale == 1 ? names(entry.variable) : bracketed(Text(scale) + names(entry.variable));
}

Text split_number(const Rational& x) { return Text(x.floor()) + op("+") + fractional_part(x); }

Text what_is_whole(const GomoryCut& cut, const Names& names) {
  std::vector<Text> told;
  std::vector<Text> continuous;
  for (const GomoryCut::Entry& entry : cut.entries) {
    if (!entry.scale) {
      continuous.push_back(names(entry.variable));
    } else if (*entry.scale != 1) {
      told.push_back(say<s::cut_scaled>(names(entry.variable), *entry.scale,
                                        Text(*entry.scale) + names(entry.variable)));
    }
  }
  if (!continuous.empty()) told.push_back(say<s::cut_continuous>(together(continuous)));
  return told.empty() ? say<s::cut_slacks_are_integers>() : sentences(told);
}

Text shown_source(const GomoryCut& derived, const Cut& cut, const Names& names) {
  const Problem& problem = names.form().problem();
  if (!cut.source && !problem.constant.is_zero()) return linear_text(problem, derived.source.terms);
  return Sum()
      .add(derived.source_scale * (cut.source ? 1 : sign_of(problem.sense)),
           cut.source ? cut_source_text(cut, names) : names.objective())
      .text();
}

void add_line(Document& document, const Text& said, const Text& shown) {
  append(document, {Paragraph{said}, display(shown)});
}

}  // namespace

Text stated_row_text(const Problem& problem, const Constraint& row) {
  if (row.terms.empty() || any_of(row.terms, [](const Term& term) { return term.coefficient.sign() > 0; }))
    return linear_text(problem, row.terms) + relation_sign(row.relation) + row.rhs;
  return linear_text(problem, sparse(scaled(dense(row.terms, problem.variables.size()), -1))) +
         relation_sign(mirrored(row.relation)) + -row.rhs;
}

Text cut_source_text(const Cut& cut, const Names& names) {
  if (!cut.source) return say<s::objective_row_source>();
  const Role& role = names.form().role(*cut.source);
  return role.kind == Role::Kind::decision ? names.stated_variable(role.origin) : names(*cut.source);
}

Text cut_in_nonbasic_variables(const GomoryCut& cut, const Names& names) {
  Sum sum;
  for (const GomoryCut::Entry& entry : cut.entries)
    sum.add(GomoryCut::plain_weight(entry), names(entry.variable));
  return sum.text();
}

Document explain_cut(const State& before, const Cut& cut, const Names& names) {
  const Names old(before.form, names.notation());
  const auto derived = std::get<GomoryCut>(derive_cut(before, cut));
  const Rational f0 = fractional_part(derived.value);
  const Text source = shown_source(derived, cut, old);
  Sum row;
  Sum whole;
  Sum fractions;
  Sum slack;
  Text split = source;
  row.add(1, source);
  whole.add(1, source);
  fractions.add(f0);
  slack.add(-f0);
  for (const GomoryCut::Entry& entry : derived.entries) {
    const Text t = scaled_variable(entry, old);
    row.add(entry.coefficient, t);
    split += op("+") + bracketed(split_number(entry.coefficient)) + t;
    whole.add(entry.coefficient.floor(), t);
    fractions.add(-fractional_part(entry.coefficient), t);
    slack.add(GomoryCut::plain_weight(entry), old(entry.variable));
  }
  const Text inequality = cut_in_nonbasic_variables(derived, old) + op("≥") + f0;
  Document document;
  add_line(document, sentences({what_is_whole(derived, old), say<s::cut_source>(source, derived.value)}),
           equation(row.text(), derived.value));
  if (derived.is_mixed) {
    add_line(document, say<s::cut_mixed_rule>(f0, -f0 / (1 - f0)), inequality);
  } else {
    add_line(document, say<s::cut_split>(), equation(split, split_number(derived.value)));
    add_line(document, say<s::cut_sorted>(),
             equation(whole.add(-derived.value.floor()).text(), fractions.text()));
    add_line(document, say<s::cut_argument>(), inequality);
  }
  add_line(document, say<s::cut_new_row>(),
           equation(names(names.form().slack(before.form->problem().constraints.size())), slack.text()));
  add_line(document, say<s::cut_stated>(), stated_row_text(before.form->problem(), derived.row));
  return document;
}

Text explain_new_row(const State& before, const Move& move, const State& after, const Names& names) {
  const Problem& problem = after.form->problem();
  const Text row = stated_row_text(problem, problem.constraints.back());
  Text taken = say<s::cut_taken>(row);
  if (const auto* branch = std::get_if<Branch>(&move)) {
    const Rational value = stated_point(before)[branch->variable];
    const auto side = [&](bool is_up) {
      return stated_row_text(problem, branching_row(problem, {branch->variable, is_up}, value));
    };
    taken =
        say<s::branch_taken>(names.stated_variable(branch->variable), value, side(false), side(true), row);
  }
  const Dictionary& d = after.dictionary;
  const Variable slack = after.form->slack(problem.constraints.size() - 1);
  const auto i = d.row_of(slack);
  if (!i || d.constant_sign(*i) >= 0) return taken;
  return sentences({taken, say<s::row_is_violated>(names(slack), d.constant(*i)),
                    is_dual_feasible(d) ? say<s::dual_pivots_follow>() : Text()});
}

}  // namespace pivotlab
