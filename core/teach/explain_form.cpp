#include "core/teach/explain_form.hpp"

#include "core/document/problem_grid.hpp"
#include "core/teach/sentences/form.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;
using Treatment = Equation::Treatment;

Text row_equation(const Dictionary& d, Variable basic, const Names& names) {
  return equation(names(basic), row_text(d, d.row_of(basic).value(), names));
}

void explain_objective(const Names& names, Document& document) {
  const Problem& problem = names.form().problem();
  const ShownObjective shown = names.shown_objective({});
  if (shown.sense == problem.sense) return;
  const Text sum = linear_text(problem, sparse(scaled(problem.costs(), -1)), -problem.constant);
  document.push_back(Paragraph{shown.sense == Sense::maximise
                                   ? say<s::min_becomes_max>(names.objective(), shown.name, sum)
                                   : say<s::max_becomes_min>(names.objective(), shown.name, sum)});
}

void explain_variables(const Names& names, Document& document) {
  const StandardForm& form = names.form();
  for (const auto j : up_to(form.substitutions().size())) {
    const Substitution& substitution = form.substitutions()[j];
    if (substitution.is_identity()) continue;
    const Text variable = names.stated_variable(j);
    Sum sum;
    sum.add(substitution.offset).add(substitution.sign, names(substitution.first));
    if (substitution.second) {
      document.push_back(
          Paragraph{say<s::variable_split>(variable, sum.add(-1, names(*substitution.second)).text())});
    } else {
      const Text condition = within(variable, form.problem().variables[j].bounds);
      document.push_back(
          Paragraph{say<s::variable_shifted>(condition, variable, sum.text(), names(substitution.first))});
    }
  }
}

/// `unsolved` is the dictionary before any equality is solved.
Text explain_slack(const Names& names, const Dictionary& unsolved, const Equation& e) {
  const Text written = row_equation(unsolved, e.basic, names);
  if (e.source == Equation::Source::upper_bound)
    return say<s::upper_bound_added>(names.stated_variable(e.origin), written);
  const Text row = names.stated_row(e.origin);
  if (e.source == Equation::Source::other_side) return say<s::other_side_added>(row, written);
  if (names.form().problem().constraints[e.origin].relation == Relation::equal)
    return say<s::equality_split>(row, written);
  return e.slack_sign > 0 ? say<s::slack_added>(row, written) : say<s::surplus_added>(row, written);
}

}  // namespace

Text row_text(const Dictionary& dictionary, Row row, const Names& names) {
  Sum sum;
  sum.add(dictionary.constant(row));
  for (const Column j : dictionary.columns()) {
    if (const Rational a = dictionary.coefficient(row, j); !a.is_zero())
      sum.add(a, names(dictionary.nonbasic(j)));
  }
  return sum.text();
}

Document explain_substitutions(const Names& names) {
  Document document;
  explain_objective(names, document);
  explain_variables(names, document);
  return document;
}

Document explain_new_variables(const Names& names) {
  Document document;
  explain_variables(names, document);
  for (const Equation& e : names.form().equations()) {
    if (e.source == Equation::Source::upper_bound && e.treatment == Treatment::slack)
      document.push_back(Paragraph{explain_slack(names, names.form().dictionary_with_artificials(), e)});
  }
  return document;
}

Document explain_standard_form(const Names& names) {
  const StandardForm& form = names.form();
  Document document = explain_substitutions(names);
  const Dictionary unsolved = form.dictionary_with_artificials();
  Dictionary solving = unsolved;
  Document equalities;
  for (const auto k : up_to(form.equations().size())) {
    const Equation& e = form.equations()[k];
    if (e.treatment == Treatment::slack) {
      document.push_back(Paragraph{explain_slack(names, unsolved, e)});
      continue;
    }
    const Text row = names.stated_row(e.origin);
    if (e.treatment == Treatment::own_slack) {
      document.push_back(
          Paragraph{say<s::own_slack>(names(e.basic), row, row_equation(unsolved, e.basic, names))});
    } else if (e.treatment == Treatment::redundant) {
      equalities.push_back(Paragraph{say<s::equality_redundant>(row)});
    } else if (e.treatment == Treatment::contradictory) {
      const Dictionary& d = form.dictionary();
      const Symbolic value = d.constant(d.row_of(e.basic).value()) * e.slack_sign;
      equalities.push_back(Paragraph{
          say<s::equality_contradictory>(row, value, row_equation(d, e.basic, names)), Mark::trouble});
    } else if (form.equalities() == Equalities::artificial) {
      document.push_back(
          Paragraph{say<s::equality_artificial>(row, row_equation(unsolved, form.artificial(k), names))});
    } else {
      const Column j = solving.column_of(e.basic).value();
      solving = solving.pivot(solving.row_of(form.artificial(k)).value(), j);
      // The artificial variable that has left is zero: leave it out.
      Sum sum;
      const Row i = solving.row_of(e.basic).value();
      sum.add(solving.constant(i));
      for (const Column c : solving.columns()) {
        if (!form.is_temporary(solving.nonbasic(c)))
          sum.add(solving.coefficient(i, c), names(solving.nonbasic(c)));
      }
      equalities.push_back(
          Paragraph{say<s::equality_solved>(row, names(e.basic), equation(names(e.basic), sum.text()))});
    }
  }
  append(document, std::move(equalities));
  document.push_back(Paragraph{form.equations().empty() ? say<s::no_rows>() : say<s::all_non_negative>()});
  return document;
}

std::vector<Text> redundancy_notes(const StandardForm& form) {
  std::vector<Text> notes;
  for (const Equation& e : form.equations()) {
    if (e.treatment == Treatment::redundant)
      notes.push_back(say<s::equality_redundant>(words(form.problem().constraints[e.origin].name)));
  }
  return notes;
}

}  // namespace pivotlab
