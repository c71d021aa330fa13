#include "core/log/json_log.hpp"

#include <nlohmann/json.hpp>

#include "core/analysis/parametric.hpp"
#include "core/analysis/ranging.hpp"
#include "core/analysis/verdict.hpp"
#include "core/document/step_grids.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/phrases.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

/// Names are distinct, so the search that `operator[]` makes can be skipped.
void add_member(Json& object, const std::string& name, Json value) {
  object.get_ref<Json::object_t&>().emplace_back(name, std::move(value));
}

template <class Named>
Json by_name(const std::vector<Named>& named, const Vector& numbers) {
  Json json = Json::object();
  for (const auto k : up_to(named.size())) add_member(json, named[k].name, numbers[k].str());
  return json;
}

Json symbolic_json(const Symbolic& number) {
  Json json = Json::object();
  for (const auto& [symbol, coefficient] : number.parts()) {
    const std::string small = symbol.rank == 0 ? "" : "e" + std::to_string(symbol.epsilon);
    json[symbol.big_m ? "M" + (small.empty() ? "" : "*" + small) : small] = coefficient.str();
  }
  return json;
}

void add_constant(Json& line, const Symbolic& constant) {
  line["constant"] = constant.plain().str();
  if (!constant.is_plain()) line["symbolic_constant"] = symbolic_json(constant);
}

Json dictionary_json(const Dictionary& d, const Names& names, Side side) {
  Json objective;
  add_constant(objective, d.value());
  Json costs = Json::object();
  Json symbolic_costs = Json::object();
  Json nonbasic = Json::array();
  for (const Column j : d.columns()) {
    const std::string& name = names.json_spelling(d.nonbasic(j), side);
    nonbasic.push_back(name);
    if (!d.cost(j).plain().is_zero()) add_member(costs, name, d.cost(j).plain().str());
    if (!d.cost(j).is_plain()) add_member(symbolic_costs, name, symbolic_json(d.cost(j)));
  }
  objective["terms"] = std::move(costs);
  if (!symbolic_costs.empty()) objective["symbolic_terms"] = std::move(symbolic_costs);
  Json rows = Json::array();
  for (const Row i : d.rows()) {
    Json row{{"basic", names.json_spelling(d.basic(i), side)}};
    add_constant(row, d.constant(i));
    Json& terms = row["terms"] = Json::object();
    for (const Column j : d.columns()) {
      if (const Rational a = d.coefficient(i, j); !a.is_zero())
        add_member(terms, names.json_spelling(d.nonbasic(j), side), a.str());
    }
    rows.push_back(std::move(row));
  }
  return {{"sense", "max"},
          {"objective", std::move(objective)},
          {"rows", std::move(rows)},
          {"nonbasic", std::move(nonbasic)}};
}

/// The choices that were open before the pivot.
void add_choices(Json& json, const State& before, const Pivot& pivot, const Names& names) {
  const PivotKind kind = kind_of(before, pivot);
  json["kind"] = spell(kind);
  if (kind != PivotKind::primal && kind != PivotKind::dual) return;
  const Dictionary d = kind == PivotKind::primal ? before.dictionary : before.dictionary.dual();
  const RatioTest test =
      ratio_test(d, d.column_of(kind == PivotKind::primal ? pivot.entering : pivot.leaving).value());
  json["candidates"] = names_json(nonbasic_at(d, possible_entering(d)), names);
  Json& ratios = json["ratios"] = Json::object();
  for (const Ratio& ratio : test.ratios)
    add_member(ratios, names.spelling(d.basic(ratio.row)), ratio.limit.plain().str());
  json["ties"] = names_json(basic_at(d, test.tightest), names);
}

Json matrix_json(const Matrix& matrix) {
  Json json = Json::array();
  for (const Vector& row : matrix) {
    Json& entries = json.emplace_back(Json::array());
    for (const Rational& entry : row) entries.push_back(entry.str());
  }
  return json;
}

Json revised_json(const RevisedBasis& basis, const Names& names) {
  return {{"B", matrix_json(columns_of(basis.system(), basis.basic()))},
          {"L", matrix_json(basis.factors().lower())},
          {"U", matrix_json(basis.factors().upper())},
          {"columns", names_json(basis.basic(), names)},
          {"updates", basis.factors().update_count()}};
}

void add_verdict(Json& json, const State& state) {
  const Problem& problem = state.form->problem();
  const auto verdict = verdict_of(state);
  if (!verdict) return;
  match(
      *verdict,
      [&](const Optimal& optimal) {
        json["objective"] = optimal.value.str();
        json["values"] = by_variable(problem, optimal.point);
        json["duals"] = by_row(problem, optimal.duals);
        json["reduced_costs"] = by_variable(problem, reduced_costs(problem, optimal.duals));
        const auto other = other_optimum(state);
        json["unique"] = !other;
        if (other) json["other_optimum"] = by_variable(problem, other->point);
      },
      [&](const Infeasible& infeasible) { json["farkas"] = by_row(problem, infeasible.farkas); },
      [&](const Unbounded& unbounded) {
        json["values"] = by_variable(problem, unbounded.point);
        json["ray"] = by_variable(problem, unbounded.ray);
      });
}

void add_ranges(Json& json, const State& optimal) {
  const Problem& problem = optimal.form->problem();
  const Ranges ranges = all_ranges(optimal);
  Json costs = Json::object();
  Json rhs = Json::object();
  for (const auto j : up_to(ranges.costs.size())) {
    add_member(costs, problem.variables[j].name,
               interval_json(ranges.costs[j].steps.shifted(problem.variables[j].cost)));
  }
  for (const auto i : up_to(ranges.rhs.size())) {
    add_member(rhs, problem.constraints[i].name,
               interval_json(ranges.rhs[i].steps.shifted(problem.constraints[i].rhs)));
  }
  json["cost_ranges"] = std::move(costs);
  json["rhs_ranges"] = std::move(rhs);
  Json rates = Json::object();
  for (const auto i : up_to(ranges.rhs.size())) {
    const auto [down, up] = true_rates(optimal, Direction::of_rhs(problem, i), ranges.rhs[i]);
    add_member(rates, problem.constraints[i].name,
               {{"down", down ? Json(down->str()) : Json()}, {"up", up ? Json(up->str()) : Json()}});
  }
  json["rhs_rates"] = std::move(rates);
}

}  // namespace

Json by_variable(const Problem& problem, const Vector& numbers) {
  return by_name(problem.variables, numbers);
}
Json by_row(const Problem& problem, const Vector& numbers) { return by_name(problem.constraints, numbers); }

Json interval_json(const Interval& interval) {
  return Json::array(
      {interval.lower ? interval.lower->str() : "-inf", interval.upper ? interval.upper->str() : "inf"});
}

Json result_json(const Log& log) {
  const State state = log.worksheet().state();
  const Status status = status_of(state);
  Json json{{"version", 1}, {"status", log.stopped_cycling() ? "cycling" : spell(status)}};
  if (!log.worksheet().title.empty()) json["title"] = log.worksheet().title;
  const Cover& cover = log.worksheet().cover;
  if (cover != Cover())
    json.update({{"name", cover.name}, {"course", cover.course}, {"exercise", cover.exercise}});
  add_verdict(json, state);
  if (log.options().sensitivity && status == Status::optimal) add_ranges(json, state);
  json["basis"] = names_json(state.dictionary.basic(), log.names_at(log.worksheet().current));
  if (const auto length = log.cycle_length()) json["cycle"] = {{"length", *length}};
  json["pivots"] = log.pivots();
  if (log.has_skipped()) json["skipped"] = true;
  return json;
}

Json step_json(const Log& log, std::size_t k) {
  const History& history = log.worksheet().history;
  const StepId id = log.steps()[k];
  const Step& step = history[id];
  const Names names = log.names_at(id);
  const auto* pivot = step.move ? std::get_if<Pivot>(&*step.move) : nullptr;
  Json json{{"phase", phase_of(step, pivot == nullptr ? log.move_after(k) : std::nullopt)},
            {"entering", pivot != nullptr ? Json(names.spelling(pivot->entering)) : Json()},
            {"leaving", pivot != nullptr ? Json(names.spelling(pivot->leaving)) : Json()},
            {"degenerate", step.degenerate}};
  if (pivot != nullptr) add_choices(json, history.state(step.parent.value()), *pivot, names);
  std::vector<Text> told;
  for (const Paragraph& paragraph :
       explain_step(history, id, names, log.worksheet().settings.rule_after_cycle()))
    told.push_back(paragraph.text);
  json["explanation"] = plain_text(sentences(told));
  if (const auto note = log.worksheet().notes.find(id); note != log.worksheet().notes.end())
    json["note"] = note->second;
  const Dictionary shown = as_shown(history.state(id), names.notation());
  json["primal"] = dictionary_json(shown, names, Side::primal);
  json["dual"] = dictionary_json(shown.dual(), names, Side::dual);
  if (log.worksheet().settings.strategy.method == Method::revised)
    json["revised"] = revised_json(log.factors_at(id), names);
  return json;
}

Json names_json(const std::vector<Variable>& variables, const Names& names) {
  Json json = Json::array();
  for (const Variable variable : variables) json.push_back(names.spelling(variable));
  return json;
}

}  // namespace pivotlab
