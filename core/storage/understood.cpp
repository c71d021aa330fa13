#include "core/storage/understood.hpp"

#include <nlohmann/json.hpp>

#include "core/formats/builder.hpp"
#include "core/storage/packing.hpp"
#include "core/support/algorithms.hpp"

namespace pivotlab {
namespace {

std::optional<Rational> end_at(const Field& field, const char* infinite) {
  return field.text() == infinite ? std::nullopt : std::optional(field.number());
}

std::string name_at(const Field& field) {
  std::string name = field.text();
  if (name.empty()) field.fail("should be a name");
  return name;
}

void read_recorded_variable(const Field& field, ProblemBuilder& builder) {
  const std::vector<Field> parts = field.items();
  if (parts.size() != 4) field.fail("should be a name, a cost and two bounds");
  const std::string name = name_at(parts[0]);
  if (builder.find_variable(name)) parts[0].fail("should be a new name");
  const std::size_t j = builder.variable(name, {});
  builder.problem().variables[j] = {
      name, parts[1].number(), {end_at(parts[2], "-inf"), end_at(parts[3], "inf")}};
}

void read_recorded_row(const Field& field, ProblemBuilder& builder) {
  const auto variable = [&](const std::string& name, const Field& at) {
    const auto j = builder.find_variable(name);
    if (!j) at.fail("names " + in_quotes(name) + ", which is no variable");
    return *j;
  };
  Linear difference{{}, -field["rhs"].number()};
  for (const auto& [name, value] : field["terms"].members())
    difference.add(variable(name, value), value.number(), {});
  const std::size_t i =
      builder.add_row(name_at(field["name"]), difference, field["relation"].word<Relation>(), {});
  Constraint& row = builder.problem().constraints[i];
  if (const auto width = field.find("width")) {
    row.width = width->number();
    if (row.width->sign() <= 0 || row.relation == Relation::equal)
      width->fail("should be positive, and on an inequality");
  }
  if (const auto basic = field.find("basic")) {
    row.basic = variable(basic->text(), *basic);
    if (row.relation != Relation::equal || difference.terms[*row.basic] != 1)
      basic->fail("should have the coefficient 1 in an equation");
  }
}

}  // namespace

Json understood_json(const Problem& problem, std::string_view text) {
  Json variables = Json::array();
  Json integers = Json::array();
  for (const auto& [name, cost, bounds, is_integer] : problem.variables) {
    variables.push_back({name, cost.str(), bounds.lower ? bounds.lower->str() : "-inf",
                         bounds.upper ? bounds.upper->str() : "inf"});
    if (is_integer) integers.push_back(name);
  }
  Json rows = Json::array();
  for (const Constraint& row : problem.constraints) {
    // The names differ, so the search that `emplace` makes for each is not needed.
    Json::object_t terms;
    for (const Term& term : row.terms)
      terms.emplace_back(problem.variables[term.index].name, term.coefficient.str());
    Json entry{{"name", row.name},
               {"terms", std::move(terms)},
               {"relation", spell(row.relation)},
               {"rhs", row.rhs.str()}};
    if (row.width) entry["width"] = row.width->str();
    if (row.basic) entry["basic"] = problem.variables[*row.basic].name;
    rows.push_back(std::move(entry));
  }
  Json record{{"text_checksum", checksum(text)},
              {"title", problem.title},
              {"sense", problem.sense == Sense::maximise ? "max" : "min"},
              {"objective", problem.objective_name},
              {"constant", problem.constant.str()},
              {"variables", std::move(variables)},
              {"rows", std::move(rows)}};
  if (!integers.empty()) record["integers"] = std::move(integers);
  return record;
}

std::optional<Problem> read_understood(const Field& record, std::string_view text) {
  if (record["text_checksum"].text() != checksum(text)) return std::nullopt;
  ProblemBuilder builder;
  const std::string sense = record["sense"].text();
  if (sense != "max" && sense != "min") record["sense"].fail("should be max or min");
  builder.problem() = {record["title"].text(),
                       sense == "max" ? Sense::maximise : Sense::minimise,
                       record["objective"].text(),
                       record["constant"].number(),
                       {},
                       {}};
  for (const Field& variable : record["variables"].items()) read_recorded_variable(variable, builder);
  for (const Field& row : record["rows"].items()) read_recorded_row(row, builder);
  const auto integers = record.find("integers");
  for (const Field& name : integers ? integers->items() : std::vector<Field>()) {
    const auto j = builder.find_variable(name.text());
    if (!j) name.fail("is no variable");
    builder.declare_integer(*j, {});
  }
  return builder.finish(ProblemBuilder::Order::as_written).problem;
}

}  // namespace pivotlab
