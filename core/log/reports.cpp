#include "core/log/reports.hpp"

#include <nlohmann/json.hpp>

#include "core/analysis/verdict.hpp"
#include "core/formats/text/writer.hpp"
#include "core/log/json_log.hpp"
#include "core/teach/approximation_report.hpp"
#include "core/teach/comparison.hpp"
#include "core/teach/dual_derivation.hpp"
#include "core/teach/duality_report.hpp"
#include "core/teach/sentences/approximation.hpp"
#include "core/teach/sentences/duality.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/sentences/matrix.hpp"
#include "core/teach/sentences/sensitivity.hpp"
#include "core/teach/variation.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

constexpr Point plot_size{32, 17};

Json curve_json(const Curve& curve, const Names* names) {
  Json pieces = Json::array();
  for (const Curve::Piece& piece : curve.pieces) {
    Json entry{{"interval", interval_json(piece.steps)},
               {"intercept", piece.intercept.str()},
               {"slope", piece.slope.str()}};
    if (names != nullptr) entry["basis"] = names_json(piece.basis, *names);
    pieces.push_back(std::move(entry));
  }
  return {{"pieces", std::move(pieces)}, {"beyond", spell(curve.beyond)}};
}

const char* status_word(const Verdict& verdict) {
  return is<Optimal>(verdict) ? "optimal" : is<Infeasible>(verdict) ? "infeasible" : "unbounded";
}

}  // namespace

Report comparison_report(const History& history, const std::vector<RuleOutcome>& outcomes) {
  Report report{{Heading{say<s::comparison_heading>()}, display(comparison_table(history, outcomes))}, {}};
  Json rules = Json::object();
  for (const RuleOutcome& outcome : outcomes) {
    const Step& end = history[outcome.end];
    rules[spell(outcome.rule)] = {{"pivots", end.pivots - history[outcome.from].pivots},
                                  {"status", spell(end.status)},
                                  {"cycled", end.after_cycle}};
  }
  report.add("rules", rules);
  return report;
}

Report variation_report(const State& optimal, const Direction& direction, const Names& names) {
  const CurvePlot plot = plot_of(optimal, direction, names);
  Report report{derive_range(optimal, direction, names), {}};
  append(report.document,
         {Heading{say<s::curve_heading>(), 2}, plot.figure(plot_size), display(pieces_table(plot, &names))});
  const bool are_costs = direction.data == Direction::Data::costs;
  const Range range = range_along(optimal, direction);
  report.add("direction", {{are_costs ? "costs" : "rhs",
                            (are_costs ? by_variable : by_row)(optimal.form->problem(), direction.rates)},
                           {"interval", interval_json(range.steps)},
                           {"rate", range.objective_rate.str()},
                           {"curve", curve_json(plot.curve.shifted(-plot.base), &names)}});
  return report;
}

Report dual_report(const Names& names) {
  Report report{explain_dual(names), {}};
  if (names.form().problem().has_integers())
    report.document.push_back(Paragraph{say<s::speaks_of_relaxation>()});
  report.add("dual", write_text(dual_problem(names.form().problem())));
  return report;
}

Report guess_report(const Names& names, const Vector& x, const std::optional<Vector>& y) {
  const Problem& problem = names.form().problem();
  Report report{{Heading{say<s::guess_heading>()}}, {}};
  append(report.document, explain_guess(names, x, y));
  const bool feasible = is_feasible(problem, x);
  const auto local = feasible ? std::optional(judge_point(problem, x)) : std::nullopt;
  report.add("feasible", feasible);
  report.add("optimal", local && is<Optimal>(*local));
  report.add("objective", problem.objective_at(x).str());
  if (local && is<Unbounded>(*local))
    report.add("improving_direction", by_variable(problem, std::get<Unbounded>(*local).ray));
  std::optional<Vector> duals = y;
  if (const auto best =
          local && !y ? std::optional(is<Optimal>(*local) ? *local : solve(problem)) : std::nullopt;
      best && is<Optimal>(*best)) {
    duals = std::get<Optimal>(*best).duals;
  }
  if (!duals) return report;
  const Complementarity pairs = complementarity(problem, x, *duals);
  report.add("duals", by_row(problem, *duals));
  report.add("dual_feasible", pairs.dual_feasible());
  report.add("complementary", pairs.complementary());
  report.add("gap", pairs.gap().str());
  return report;
}

Report relaxation_report(const Names& names, const Multipliers& multipliers,
                         std::optional<std::size_t> along) {
  const Problem& problem = names.form().problem();
  Report report{{Heading{say<s::relaxation_heading>()}}, {}};
  append(report.document, explain_relaxation(names, multipliers));
  Problem relaxed = relaxed_problem(problem, multipliers);
  for (DecisionVariable& variable : relaxed.variables) variable.is_integer = false;
  const Verdict verdict = solve(relaxed);
  Json chosen = Json::object();
  for (const auto& [row, multiplier] : multipliers) chosen[problem.constraints[row].name] = multiplier.str();
  report.add("multipliers", chosen);
  report.add("relaxed", write_text(relaxed));
  report.add("status", status_word(verdict));
  if (const auto* bound = std::get_if<Optimal>(&verdict)) {
    report.add("bound", bound->value.str());
    report.add("values", by_variable(problem, bound->point));
    if (const Verdict truth = solve(problem); is<Optimal>(truth))
      report.add("gap", (bound->value - std::get<Optimal>(truth).value).abs().str());
  }
  if (!along) return report;
  const auto plot = bound_plot(names, multipliers, *along);
  report.add("curve", plot ? curve_json(plot->curve, nullptr) : Json());
  append(report.document, plot ? Document{plot->figure(plot_size), display(pieces_table(*plot, nullptr))}
                               : Document{Paragraph{say<s::relax_nowhere_finite>(names.stated_row(*along))}});
  return report;
}

Scene scene_of(const Worksheet& work) {
  return {work.history, work.current, work.settings.strategy, work.names()};
}

Report geometry_report(const Scene& scene) {
  Scene printed = scene;
  printed.neighbours.clear();
  Report report{{Heading{words("The picture")},
                 draw_scene(printed, fitted_box(printed), {}, printed_figure_size).figure},
                {}};
  if (!scene.generators) return report;
  const StandardForm& form = scene.names.form();
  const auto listed = [&](const Matrix& vectors, bool are_directions) {
    return Json(mapped(vectors, [&](const Vector& x) {
      return by_variable(form.problem(), with_slacks(form, scene.region, x, are_directions));
    }));
  };
  Matrix rays = scene.generators->rays;
  for (const Vector& line : scene.generators->lines) append(rays, {line, scaled(line, -1)});
  const bool has_vertices = scene.generators->lines.empty();
  report.add("vertices", listed(has_vertices ? scene.generators->points : Matrix(), false));
  report.add("rays", listed(rays, true));
  if (!has_vertices) report.add("points", listed(scene.generators->points, false));
  report.add("path", listed(mapped(scene.path, [](const Scene::Stop& stop) { return stop.point; }), false));
  return report;
}

Report approximation_report(Worksheet& work, Approximation method, bool rounds) {
  const Names names = work.names();
  Report report;
  report.add("method", spell(method));
  auto outcome = approximate(names.form(), method);
  if (const auto* obstacle = std::get_if<Obstacle>(&outcome)) {
    report.document = {Paragraph{explain_obstacle(*obstacle)}};
    report.add("status", std::array{"infeasible", "unbounded", "no-interior", "too-large"}.at(
                             static_cast<std::size_t>(*obstacle)));
    return report;
  }
  const auto run = std::make_shared<const ApproximateRun>(std::get<ApproximateRun>(std::move(outcome)));
  report.document = {Paragraph{explain_approximation(method)}, display(iterates_table(run, names))};
  if (!run->has_converged) report.document.push_back(Paragraph{say<s::not_converged>(), Mark::trouble});
  report.add("status", run->has_converged ? "approximate" : "unfinished");
  report.add("iterates", mapped(run->iterates, [&](const Iterate& iterate) {
               Json point = Json::object();
               for (const auto j : up_to(iterate.point.size()))
                 point[names.form().problem().variables[j].name] = iterate.point[j];
               return Json{{"point", point},
                           {"objective", iterate.objective},
                           {"gap", iterate.gap},
                           {"feasible", iterate.is_feasible}};
             }));
  if (!rounds) return report;
  work.take(round_to_basis(names.form(), run->iterates.back().point));
  LogOptions options;
  options.steps = false;
  options.from = work.current;
  work.run();
  const Log log(work, options);
  append(report.document, log.closing());
  report.add("rounded", result_json(log));
  return report;
}

}  // namespace pivotlab
