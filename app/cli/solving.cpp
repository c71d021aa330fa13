#include "app/cli/solving.hpp"

#include "app/cli/progress.hpp"
#include "core/log/reports.hpp"
#include "core/simplex/skip.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_form.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/sentences/steps.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::cli {

namespace {

/// Of a free variable that would come out negative, the other half belongs in the basis.
void turn_free_variables(JumpToBasis& jump, const State& from) {
  const auto outcome = try_move(from, jump);
  for (std::size_t i = 0; is<State>(outcome) && i < jump.basis.size(); ++i) {
    Variable& basic = jump.basis[i];
    if (!from.form->is_half_of_free_variable(basic) ||
        std::get<State>(outcome).dictionary.constant(Row{i}).sign() >= 0)
      continue;
    const Substitution& halves = from.form->substitutions()[from.form->role(basic).origin];
    basic = basic == halves.first ? halves.second.value() : halves.first;
  }
}

void run_to_end(Worksheet& work, std::optional<std::size_t> max_pivots) {
  ProgressLine progress("Pivots");
  Runner runner(work.history, work.settings.strategy, {work.settings.on_cycle, max_pivots});
  while (const auto next = runner.advance(work.current)) {
    work.current = *next;
    progress.show(work.history[*next].pivots);
  }
}

}  // namespace

std::vector<Option> Solving::options() {
  return {
      list_option("--pivots", "IN:OUT,..", "Entering:leaving pairs to take first; the rule then goes on",
                  pivots),
      count_option("--max-pivots",
                   formatted("Stop after N pivots in all; otherwise after {} in a row",
                             with_thousands(most_pivots_in_a_row)),
                   max_pivots),
      flag("--skip", "Find the last basis in floating point, and prove it exactly", skip),
      text_option("--basis", "X,Y,..", "Start from this basis", basis),
      choice_option("--method", "The method", method),
      choice_option("--rule", "The pivot rule", rule),
      choice_option("--ties", "Ties in the ratio test", ties),
      choice_option("--start", "When the first dictionary does not suit the method", start),
      choice_option("--on-cycle", "Go on with Bland's rule, or stop", on_cycle),
      choice_option("--equalities", "For an equality with no slack", equalities),
      choice_option("--epsilons", "Their order; ascending is e1 << e2", epsilons),
      choice_option("--perturb", "When the lexicographic rule adds them", perturb),
      count_option("--refactorise", "Revised method: factor afresh every N pivots; 0 for never", refactorise),
      flag("--compare-rules", "Also run every rule, after the pivots that were named", compare)};
}

void Solving::apply(Settings& settings) const {
  Strategy& strategy = settings.strategy;
  strategy.method = method.value_or(strategy.method);
  strategy.rule = rule.value_or(strategy.rule);
  strategy.ties = ties.value_or(strategy.ties);
  strategy.start = start.value_or(method == Method::dual ? Start::dual : strategy.start);
  strategy.epsilons = epsilons.value_or(strategy.epsilons);
  strategy.perturb = perturb.value_or(strategy.perturb);
  strategy.refactorise_every = refactorise.value_or(strategy.refactorise_every);
  settings.on_cycle = on_cycle.value_or(settings.on_cycle);
}

void Solving::take_pivots(Worksheet& worksheet) const {
  for (const std::string& pair : split(joined(pivots, ","), ',')) {
    if (pair.empty()) continue;
    const auto names = split(pair, ':');
    if (names.size() != 2)
      throw UsageError("--pivots takes pairs entering:leaving, such as x1:x4; not " + in_quotes(pair));
    const Pivot pivot{variable_named(names[0], worksheet, "--pivots"),
                      variable_named(names[1], worksheet, "--pivots")};
    if (max_pivots && worksheet.history[worksheet.current].pivots >= *max_pivots) return;
    const auto outcome =
        take_named_pivot(worksheet.history, worksheet.current, pivot, worksheet.settings.strategy);
    if (const auto* refusal = std::get_if<Refusal>(&outcome)) {
      throw UsageError("--pivots " + pair + ": " + plain_text(explain_refusal(*refusal, worksheet.names())));
    }
    worksheet.current = std::get<StepId>(outcome);
  }
}

Worksheet Solving::solve(const Input& input, LogOutput& output) const {
  Settings settings;
  settings.equalities =
      equalities.value_or(start && uses_artificials(*start) ? Equalities::artificial : Equalities::solve);
  Opened opened = input.open(settings);
  Worksheet worksheet = std::move(opened.worksheet.value());
  if (equalities && equalities != worksheet.settings.equalities) {
    throw UsageError(
        "--equalities cannot be changed for a worksheet: its pivots belong to the form that it was saved "
        "with");
  }
  apply(worksheet.settings);
  output.apply(worksheet);
  for (const Text& note : redundancy_notes(*worksheet.history[worksheet.current].form))
    input.note(plain_text(note));

  if (basis) {
    JumpToBasis jump;
    for (const std::string& name : split(*basis, ',')) {
      if (!name.empty()) jump.basis.push_back(variable_named(name, worksheet, "--basis"));
    }
    turn_free_variables(jump, worksheet.state());
    if (const auto refusal = worksheet.take(jump))
      throw UsageError("--basis: " + plain_text(explain_refusal(*refusal, worksheet.names())));
  }
  take_pivots(worksheet);
  if (compare)
    output.log.appendix = comparison_report(
        worksheet.history, compare_rules(worksheet.history, worksheet.current, worksheet.settings.strategy));
  const StepId before = worksheet.current;
  if (skip) worksheet.current = skip_ahead(worksheet.history, before);
  if (skip && worksheet.current == before && worksheet.history[before].status == Status::unfinished)
    input.note(std::string(sentence::skip_failed));
  run_to_end(worksheet, max_pivots);
  if (!max_pivots && is_at_pivot_limit(worksheet.history[worksheet.current]))
    input.note(formatted("the run ends unfinished at its limit of {} pivots in a row. To go on, give --skip "
                         "or a higher --max-pivots, or solve the problem from its start with another --rule",
                         with_thousands(most_pivots_in_a_row)),
               Severity::warning);
  const Log log(worksheet, {false});
  if (const auto length = log.cycle_length()) {
    input.note("a basis came back after " + std::to_string(*length) + " pivots: the rule cycles" +
               (log.stopped_cycling() ? "" : ", so Bland's rule takes over"));
  }
  return worksheet;
}

}  // namespace pivotlab::cli
