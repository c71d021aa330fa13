#include "core/teach/explain_step.hpp"

#include "core/document/problem_grid.hpp"
#include "core/simplex/basis.hpp"
#include "core/teach/explain_cut.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/sentences/steps.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

Text negatives(const Dictionary& d, const Names& names) {
  return values_text(d, negative_variables(d), names);
}

Text improving(const Dictionary& d, const Names& names) {
  return together(names(nonbasic_at(d, possible_entering(d))));
}

std::vector<Variable> temporaries(const std::vector<Variable>& variables, const Names& names) {
  std::vector<Variable> found = variables;
  std::erase_if(found, [&](Variable v) { return !names.form().is_temporary(v); });
  std::sort(found.begin(), found.end());
  return found;
}

/// Huge numbers that begin with the same digits. On a screen, the digits that tell them apart are left out.
bool look_alike(const Symbolic& a, const Symbolic& b) {
  const Rational size = a.plain().abs();
  return a.is_plain() && b.is_plain() && size >= Rational(100'000'000'000'000) &&
         (a.plain() - b.plain()).abs() * 1000 < size;
}

/// One pivot, with the dictionaries on both sides of it.
class PivotAccount {
 public:
  PivotAccount(const State& before, const Pivot& pivot, const State& after, const Names& names)
      : before_(before),
        d_(before.dictionary),
        next_(after.dictionary),
        pivot_(pivot),
        names_(names),
        row_(d_.row_of(pivot.leaving).value()),
        column_(d_.column_of(pivot.entering).value()),
        entering_(names(pivot.entering)),
        leaving_(names(pivot.leaving)) {}

  std::vector<Paragraph> paragraphs() const {
    const PivotKind kind = kind_of(before_, pivot_);
    std::vector<Paragraph> result{{sentences({what_happened(kind), objective_change()})}};
    if (const Text broken = what_broke(kind); !broken.empty()) result.push_back({broken, Mark::trouble});
    return result;
  }

 private:
  Text what_happened(PivotKind kind) const {
    const bool degenerate = is_degenerate(before_, pivot_);
    if (kind == PivotKind::drive_out) return say<s::drive_out>(leaving_, entering_);
    if (kind == PivotKind::special && is_feasible(next_)) return say<s::special_pivot>(entering_, leaving_);
    if (kind == PivotKind::dual && d_.coefficient(row_, column_).sign() > 0) {
      return sentences({say<s::dual_pivot>(leaving_, d_.constant(row_), entering_),
                        degenerate ? say<s::dual_degenerate>() : Text(),
                        tie(d_.dual(), dual_ratio_test(d_, row_), Row{column_.index})});
    }
    const RatioTest test = ratio_test(d_, column_);
    if (kind == PivotKind::primal && degenerate)
      return sentences({say<s::degenerate_pivot>(entering_, leaving_), tie(d_, test, row_)});
    if (kind != PivotKind::primal || next_.constant(row_).sign() < 0)
      return say<s::any_pivot>(entering_, leaving_);
    return sentences({say<s::primal_pivot>(entering_, next_.constant(row_), leaving_), tie(d_, test, row_)});
  }

  Text tie(const Dictionary& d, const RatioTest& test, Row chosen) const {
    if (test.tightest.size() < 2 || !test.is_tightest(chosen)) return {};
    return sentences({say<s::tie>(together(names_(basic_at(d, test.tightest)))),
                      pivot_.leaving == StandardForm::auxiliary ? say<s::tie_x0>(leaving_) : Text()});
  }

  Text objective_change() const {
    const auto [name, from] = names_.objective_reading(before_.start, d_.value());
    const Symbolic to = names_.objective_reading(before_.start, next_.value()).second;
    if (to == from) return say<s::objective_stays>(name, to);
    if (look_alike(from, to))
      return to > from ? say<s::objective_rises_by>(name, to - from, to)
                       : say<s::objective_falls_by>(name, from - to, to);
    return to > from ? say<s::objective_rises>(name, from, to) : say<s::objective_falls>(name, from, to);
  }

  Text what_broke(PivotKind kind) const {
    if (kind == PivotKind::special)
      return is_feasible(next_) ? Text() : say<s::special_pivot_wrong>(entering_);
    if (kind == PivotKind::dual) {
      if (d_.coefficient(row_, column_).sign() < 0) return say<s::broke_dual_sign>(entering_, leaving_);
      return is_dual_feasible(d_) && !is_dual_feasible(next_)
                 ? say<s::broke_dual>(entering_, improving(next_, names_))
                 : Text();
    }
    if (kind != PivotKind::primal || !is_feasible(d_)) return {};
    const int sign = names_.shown_objective(before_.start).entry_sign;
    Text wrong_way = d_.cost(column_).sign() < 0
                         ? say<s::went_wrong_way>(entering_, sign_word(sign), d_.cost(column_) * sign)
                         : Text();
    if (is_feasible(next_)) return wrong_way;
    if (d_.coefficient(row_, column_).sign() > 0)
      return say<s::broke_by_sign>(leaving_, entering_, negatives(next_, names_));
    const Ratio least = ratio_test(d_, column_).tightest.front();
    return sentences(
        {wrong_way, say<s::broke_by_ratio>(leaving_, next_.constant(row_), names_(d_.basic(least.row)),
                                           least.limit, negatives(next_, names_))});
  }

  const State& before_;
  const Dictionary& d_;
  const Dictionary& next_;
  Pivot pivot_;
  const Names& names_;
  Row row_;
  Column column_;
  Text entering_;
  Text leaving_;
};

Text explain_first(const State& state, const Names& names) {
  if (state.temporary_row()) return say<s::first_artificial>();
  if (!is_feasible(state.dictionary)) return say<s::first_infeasible>(negatives(state.dictionary, names));
  return sentences({say<s::first_feasible>(), optimality_test(state, names)});
}

Text explain_start(Start start, const State& after, const Names& names) {
  const Text x0 = names(StandardForm::auxiliary);
  if (start == Start::x0) {
    return sentences({say<s::began_x0>(x0), names.notation().shows_tableau()
                                                ? say<s::x0_as_objective>(names.artificial_sum(), x0)
                                                : Text()});
  }
  if (start == Start::dual) return say<s::began_dual>();
  const auto artificials = names(temporaries(after.dictionary.basic(), names));
  if (start == Start::big_m) return say<s::began_big_m>(together(artificials));
  return say<s::began_artificial>(names.artificial_sum(), separated(artificials, op("+")));
}

Text explain_perturbation(const Perturb& perturb, const Dictionary& d) {
  const std::size_t size = perturb.side == Side::primal ? d.rows().size() : d.columns().size();
  std::vector<Text> chain;
  for (std::size_t k = 1; k <= size; ++k) {
    if (k <= 2 || k == size || size <= 4) chain.push_back(letter("ε" + std::to_string(k)));
    if (k == 3 && size > 4) chain.push_back(tight("…"));
  }
  if (perturb.order == EpsilonOrder::descending) std::reverse(chain.begin(), chain.end());
  chain.emplace_back(Rational(1));
  const Text order = Rational() + op("<") + separated(chain, op("≪"));
  return perturb.side == Side::primal ? say<s::perturbed_primal>(order) : say<s::perturbed_dual>(order);
}

Text change_text(const Change& change, const Names& names) {
  return match(
      change, [&](const SetRhs& c) { return say<s::change_rhs>(names.stated_row(c.constraint), c.value); },
      [&](const SetCost& c) { return say<s::change_cost>(names.stated_variable(c.variable), c.value); },
      [&](const SetCoefficient& c) {
        return say<s::change_coefficient>(names.stated_variable(c.variable), names.stated_row(c.constraint),
                                          c.value);
      },
      [&](const AddConstraint& c) {
        const Constraint& row = c.constraint;
        return say<s::change_row>(within(linear_text(names.form().problem(), row.terms), row.limits()));
      },
      [&](const AddVariable& c) {
        return say<s::change_variable>(letter(c.variable.name), c.variable.cost);
      });
}

/// An added equality is always split.
Text added_equalities(const ChangeProblem& move, const Names& names) {
  const StandardForm& form = names.form();
  const std::size_t rows = form.problem().constraints.size();
  const auto added = std::count_if(move.changes.begin(), move.changes.end(), is<AddConstraint, Change>);
  std::vector<Text> told;
  for (std::size_t i = rows - static_cast<std::size_t>(added); i < rows; ++i) {
    if (const auto twin = form.twin(form.slack(i)))
      told.push_back(say<s::changed_split>(names(form.slack(i)), names(*twin)));
  }
  return sentences(told);
}

/// A change can make the old basis singular, or alter the standard form under it.
bool keeps_basis(const State& before, const State& after) {
  return all_of(before.dictionary.basic(), [&](Variable variable) {
    const auto same = counterpart(*before.form, variable, *after.form);
    return same && after.dictionary.row_of(*same);
  });
}

Text explain_change(const ChangeProblem& move, const State& before, const State& after, const Names& names) {
  const Dictionary& d = after.dictionary;
  const auto changes = mapped(move.changes, [&](const Change& c) { return change_text(c, names); });
  return sentences({say<s::changed>(together(changes)),
                    keeps_basis(before, after) ? say<s::changed_same_basis>() : say<s::changed_other_basis>(),
                    added_equalities(move, names),
                    is_feasible(d) ? Text() : say<s::changed_infeasible>(negatives(d, names)),
                    is_dual_feasible(d) ? Text() : say<s::changed_improvable>(improving(d, names)),
                    is_feasible(d) && is_dual_feasible(d) ? say<s::changed_still_optimal>() : Text()});
}

std::vector<Paragraph> explain_move(const State& before, const Move& move, const State& after,
                                    const Names& names) {
  if (const auto* pivot = std::get_if<Pivot>(&move))
    return PivotAccount(before, *pivot, after, names).paragraphs();
  if (is_branch_or_cut(move)) return {{explain_new_row(before, move, after, names)}};
  const Text text = match(
      move, [&](const BeginStart& begin) { return explain_start(begin.start, after, names); },
      [&](const RestoreObjective&) {
        const auto dropped = names(temporaries(before.dictionary.nonbasic(), names));
        if (before.start == Start::big_m) return say<s::restored_big_m>(together(dropped));
        return dropped.empty() ? say<s::restored>() : say<s::restored_without>(together(dropped));
      },
      [&](const Perturb& perturb) { return explain_perturbation(perturb, after.dictionary); },
      [](const DropEpsilons&) { return say<s::dropped>(); },
      [&](const JumpToBasis& jump) {
        return jump.skips_steps ? say<s::jumped_ahead>() : say<s::jumped>(together(names(jump.basis)));
      },
      [&](const ChangeProblem& change) { return explain_change(change, before, after, names); },
      [](const Refactorise&) { return say<s::refactorised>(); }, [](const auto&) { return Text(); });
  if (text.empty()) return {};
  return {Paragraph{text}};
}

}  // namespace

int phase_of(const Step& step, const std::optional<Move>& next) {
  if (step.start == Start::big_m) return 2;
  const auto* begin = next ? std::get_if<BeginStart>(&*next) : nullptr;
  return step.start || (begin != nullptr && begin->start != Start::big_m) ? 1 : 2;
}

Text step_heading(const Step& step) {
  if (!step.parent) return say<s::first_step_heading>();
  // A jump to a basis that is not feasible, or a verdict there, belongs to neither phase.
  if (!step.start && !step.feasible && (is<JumpToBasis>(step.move.value()) || is<Conclude>(*step.move)))
    return say<s::plain_step_heading>(count(step.depth));
  const Sentence phase = step.start == Start::big_m ? s::phase_big_m
                         : step.start               ? s::phase_one
                                                    : s::phase_two;
  return say<s::step_heading>(words(phase), count(step.depth));
}

Text step_label(const Step& step, const Names& names) {
  if (!step.move) return say<s::label_start>();
  return match(
      *step.move,
      [&](const Pivot& pivot) { return say<s::label_pivot>(names(pivot.entering), names(pivot.leaving)); },
      [&](const BeginStart& begin) {
        if (begin.start == Start::x0) return say<s::label_add_x0>(names(StandardForm::auxiliary));
        return begin.start == Start::dual ? say<s::label_temporary>() : say<s::label_artificials>();
      },
      [&](const RestoreObjective&) {
        return step.ends_big_m ? say<s::label_drop_m>() : say<s::label_restore>(names.objective());
      },
      [](const Perturb&) { return say<s::label_perturb>(); },
      [](const DropEpsilons&) { return say<s::label_drop>(); },
      [&](const Conclude& end) {
        return step.feasible ? say<s::label_no_limit>(names(end.witness))
                             : say<s::label_stuck>(names(end.witness));
      },
      [](const JumpToBasis& jump) { return jump.skips_steps ? say<s::label_skip>() : say<s::label_jump>(); },
      [](const ChangeProblem&) { return say<s::label_change>(); },
      [&](const Branch&) {
        return stated_row_text(step.form->problem(), step.form->problem().constraints.back());
      },
      [](const Cut&) { return say<s::label_cut>(); },
      [](const Refactorise&) { return say<s::label_refactorise>(); });
}

Text step_value(const Step& step, const Names& names) {
  const auto [name, value] = names.objective_reading(step.start, step.value);
  return equation(name, value);
}

Paragraph standing(const State& state) {
  switch (status_of(state)) {
    case Status::optimal: return {say<s::stands_optimal>(), Mark::good};
    case Status::infeasible: return {say<s::stands_infeasible>(), Mark::trouble};
    case Status::unbounded: return {say<s::stands_unbounded>(), Mark::trouble};
    case Status::unfinished: break;
  }
  const Dictionary& d = state.dictionary;
  if (!is_feasible(d)) {
    const bool dual_feasible = is_dual_feasible(d) && (!state.start || state.start == Start::dual);
    return {dual_feasible ? say<s::stands_dual_feasible>() : say<s::stands_not_feasible>(), Mark::trouble};
  }
  if (!temporaries_are_zero(state)) return {say<s::stands_searching>(), Mark::muted};
  if (state.start || state.temporary_row()) return {say<s::stands_found>(), Mark::good};
  return {is_dual_feasible(d) ? say<s::stands_perturbed_optimal>() : say<s::stands_feasible>(), Mark::muted};
}

std::vector<Paragraph> explain_step(const History& history, StepId id, const Names& names,
                                    std::optional<Rule> after_cycle) {
  const Step& step = history[id];
  if (!step.parent) return {{explain_first(history.state(id), names)}};
  const State before = history.state(*step.parent);
  std::vector<Paragraph> paragraphs = explain_move(before, step.move.value(), history.state(id), names);
  if (step.repeats) {
    const Step& earlier = history[*step.repeats];
    const Text cycled =
        sentences({say<s::closes_cycle>(count(earlier.depth), count(step.pivots - earlier.pivots)),
                   after_cycle ? say<s::cycle_goes_on>(rule_name(*after_cycle)) : say<s::cycle_stops>()});
    paragraphs.push_back(
        {step.closes_cycle ? cycled : say<s::repeats_basis>(count(earlier.depth)), Mark::trouble});
  }
  return paragraphs;
}

Text explain_refusal(const Refusal& refusal, const Names& names) {
  using Reason = Refusal::Reason;
  const std::vector<Text> v = names(refusal.variables);
  switch (refusal.reason) {
    case Reason::not_in_dictionary: return say<s::refuse_absent>(v[0]);
    case Reason::already_basic: return say<s::refuse_basic>(v[0]);
    case Reason::not_basic: return say<s::refuse_nonbasic>(v[0]);
    case Reason::zero_pivot: return say<s::refuse_zero>(v[0], v[1]);
    case Reason::start_not_needed: return say<s::refuse_not_needed>();
    case Reason::start_under_way: return say<s::refuse_under_way>();
    case Reason::start_needs_artificials: return say<s::refuse_artificials>();
    case Reason::nothing_to_restore: return say<s::refuse_restore>();
    case Reason::temporary_still_basic: return say<s::refuse_still_basic>(v[0]);
    case Reason::epsilons_present: return say<s::refuse_epsilons>();
    case Reason::no_epsilons: return say<s::refuse_no_epsilons>();
    case Reason::proves_nothing: return say<s::refuse_no_proof>(v[0]);
    case Reason::wrong_basis_size:
      return say<s::refuse_size>(count(names.form().kept_equations().size()), count(v.size()));
    case Reason::repeated_in_basis: return say<s::refuse_repeated>(v[0]);
    case Reason::relaxation_unsolved: return say<s::refuse_unsolved>();
    case Reason::not_fractional: return say<s::refuse_not_fractional>();
    case Reason::free_variable_nonbasic: return say<s::refuse_free_nonbasic>(v[0]);
    case Reason::inside_search: return say<s::refuse_inside_search>();
    case Reason::too_many_rows: return say<s::refuse_too_many_rows>(count(most_added_rows));
    case Reason::singular_basis: break;
  }
  if (refusal.weights.empty()) return say<s::refuse_zero_column>(v[0]);
  Sum sum;
  for (const auto k : up_to(refusal.weights.size())) sum.add(refusal.weights[k], v[k + 1]);
  return say<s::refuse_singular>(equation(v[0], sum.text()));
}

}  // namespace pivotlab
