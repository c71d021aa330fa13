#include "core/storage/move_json.hpp"

#include <nlohmann/json.hpp>

#include "core/formats/limits.hpp"

namespace pivotlab {

namespace {

template <class Named>
Json terms_json(const Terms& terms, const std::vector<Named>& named) {
  Json json = Json::object();
  for (const Term& term : terms) json[named[term.index].name] = term.coefficient.str();
  return json;
}

template <class Named>
std::size_t index_named(const std::string& name, const std::vector<Named>& named, const Field& field) {
  const auto at = position_if(named, [&](const Named& item) { return item.name == name; });
  if (!at) field.fail("names " + in_quotes(name) + ", which the problem does not have");
  return *at;
}

template <class Named>
Terms read_terms(const Field& field, const std::vector<Named>& named) {
  Vector entries(named.size());
  for (const auto& [name, value] : field.members()) entries[index_named(name, named, field)] = value.number();
  return sparse(entries);
}

template <class Named>
std::string new_name(const Field& field, const std::vector<Named>& named, std::size_t limit) {
  std::string name = field.text();
  if (name.empty() || name.size() > name_limit ||
      any_of(named, [&](const Named& item) { return item.name == name; })) {
    field.fail("should be a new name");
  }
  if (named.size() >= limit) field.fail("goes past the limit on the size of a problem");
  return name;
}

Json change_json(const Change& change, const Problem& problem) {
  const auto row = [&](std::size_t i) { return problem.constraints[i].name; };
  const auto variable = [&](std::size_t j) { return problem.variables[j].name; };
  return match(
      change,
      [&](const SetRhs& c) {
        return Json{{"set", "rhs"}, {"row", row(c.constraint)}, {"value", c.value.str()}};
      },
      [&](const SetCost& c) {
        return Json{{"set", "cost"}, {"variable", variable(c.variable)}, {"value", c.value.str()}};
      },
      [&](const SetCoefficient& c) {
        return Json{{"set", "coefficient"},
                    {"row", row(c.constraint)},
                    {"variable", variable(c.variable)},
                    {"value", c.value.str()}};
      },
      [&](const AddConstraint& c) {
        const Constraint& added = c.constraint;
        Json json{{"set", "new-row"},
                  {"row", added.name},
                  {"terms", terms_json(added.terms, problem.variables)},
                  {"relation", spell(added.relation)},
                  {"value", added.rhs.str()}};
        if (added.width) json["width"] = added.width->str();
        return json;
      },
      [&](const AddVariable& c) {
        return Json{{"set", "new-variable"},
                    {"variable", c.variable.name},
                    {"value", c.variable.cost.str()},
                    {"column", terms_json(c.column, problem.constraints)}};
      });
}

Change read_change(const Field& field, const Problem& problem) {
  const std::string what = field["set"].text();
  const Rational value = field["value"].number();
  const auto row = [&] { return index_named(field["row"].text(), problem.constraints, field); };
  const auto variable = [&] { return index_named(field["variable"].text(), problem.variables, field); };
  if (what == "rhs") return SetRhs{row(), value};
  if (what == "cost") return SetCost{variable(), value};
  if (what == "coefficient") return SetCoefficient{row(), variable(), value};
  if (what == "new-variable") {
    return AddVariable{{new_name(field["variable"], problem.variables, variable_limit), value},
                       read_terms(field["column"], problem.constraints)};
  }
  if (what != "new-row") field["set"].fail("is no known change");
  Constraint added{new_name(field["row"], problem.constraints, row_limit),
                   read_terms(field["terms"], problem.variables),
                   field["relation"].word<Relation>(),
                   value,
                   {},
                   {}};
  if (const auto width = field.find("width")) {
    added.width = width->number();
    if (added.width->sign() <= 0 || added.relation == Relation::equal)
      width->fail("should be positive, and on an inequality");
  }
  return AddConstraint{std::move(added)};
}

}  // namespace

void write_move(const Move& move, const Names& names, Json& json) {
  json.update(match(
      move,
      [&](const Pivot& p) {
        return Json{{"move", "pivot"},
                    {"entering", names.spelling(p.entering)},
                    {"leaving", names.spelling(p.leaving)}};
      },
      [](const BeginStart& begin) {
        return Json{{"move", "begin"}, {"start", spell(begin.start)}};
      },
      [](const RestoreObjective&) {
        return Json{{"move", "restore"}};
      },
      [](const Perturb& p) {
        return Json{{"move", "perturb"}, {"order", spell(p.order)}, {"side", spell(p.side)}};
      },
      [](const DropEpsilons&) {
        return Json{{"move", "drop-epsilons"}};
      },
      [&](const Conclude& end) {
        return Json{{"move", "conclude"}, {"variable", names.spelling(end.witness)}};
      },
      [&](const JumpToBasis& jump) {
        Json basis = Json::array();
        for (const Variable variable : jump.basis) basis.push_back(names.spelling(variable));
        Json written{{"move", "basis"}, {"basis", basis}};
        if (jump.skips_steps) written["skip"] = true;
        return written;
      },
      [&](const ChangeProblem& what_if) {
        const Problem after = changed(names.form().problem(), what_if.changes);
        Json changes = Json::array();
        for (const Change& change : what_if.changes) changes.push_back(change_json(change, after));
        return Json{{"move", "change"}, {"changes", changes}};
      },
      [&](const Branch& branch) {
        return Json{{"move", "branch"},
                    {"variable", names.form().problem().variables[branch.variable].name},
                    {"up", branch.is_up}};
      },
      [&](const Cut& cut) {
        Json written{{"move", "cut"}};
        if (cut.source) written["row"] = names.spelling(*cut.source);
        return written;
      },
      [](const Refactorise&) {
        return Json{{"move", "refactorise"}};
      }));
}

Variable read_variable(const Field& field, const Names& names) {
  const auto variable = names.find(field.text());
  if (!variable) field.fail("is " + in_quotes(field.text()) + ", which is no variable of the problem");
  return *variable;
}

Move read_move(const Field& field, const Names& names) {
  const std::string kind = field["move"].text();
  if (kind == "pivot")
    return Pivot{read_variable(field["entering"], names), read_variable(field["leaving"], names)};
  if (kind == "begin") return BeginStart{field["start"].word<Start>()};
  if (kind == "restore") return RestoreObjective{};
  if (kind == "perturb") return Perturb{field["order"].word<EpsilonOrder>(), field["side"].word<Side>()};
  if (kind == "drop-epsilons") return DropEpsilons{};
  if (kind == "conclude") return Conclude{read_variable(field["variable"], names)};
  if (kind == "refactorise") return Refactorise{};
  if (kind == "branch")
    return Branch{index_named(field["variable"].text(), names.form().problem().variables, field),
                  field["up"].flag()};
  if (kind == "cut") return field.find("row") ? Cut{read_variable(field["row"], names)} : Cut{};
  if (kind == "basis") {
    JumpToBasis jump;
    jump.skips_steps = field.find("skip") && field["skip"].flag();
    for (const Field& item : field["basis"].items()) jump.basis.push_back(read_variable(item, names));
    return jump;
  }
  if (kind != "change") field["move"].fail("is no known move");
  ChangeProblem what_if;
  Problem problem = names.form().problem();
  for (const Field& item : field["changes"].items()) {
    what_if.changes.push_back(read_change(item, problem));
    problem = changed(std::move(problem), {what_if.changes.back()});
  }
  return what_if;
}

}  // namespace pivotlab
