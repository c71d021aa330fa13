#include "core/log/integer_report.hpp"

#include "core/analysis/search.hpp"
#include "core/log/json_log.hpp"
#include "core/log/reports.hpp"
#include "core/teach/explain_cut.hpp"
#include "core/teach/explain_search.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/tree_figure.hpp"

namespace pivotlab {
namespace {

Json added_row_json(const Problem& problem, const Constraint& row) {
  Json terms = Json::object();
  for (const Term& term : row.terms) terms[problem.variables[term.index].name] = term.coefficient.str();
  return {{"terms", terms}, {"relation", spell(row.relation)}, {"rhs", row.rhs.str()}};
}

Json node_json(const SearchTree& tree, std::size_t k) {
  const SearchNode& node = tree.nodes[k];
  Json json{{"node", k + 1},
            {"parent", node.parent ? Json(*node.parent + 1) : Json()},
            {"row", k > 0 ? added_row_json(tree.problem, node.row) : Json()},
            {"outcome", spell(tree.fate(k))}};
  json["status"] = !node.verdict                   ? "unfinished"
                   : is<Infeasible>(*node.verdict) ? "infeasible"
                   : node.bound()                  ? "optimal"
                                                   : "unbounded";
  if (!node.verdict || is<Infeasible>(*node.verdict)) return json;
  if (const auto bound = node.bound()) json["objective"] = bound->str();
  json["values"] = by_variable(tree.problem, node.point());
  return json;
}

void add_search_json(const SearchTree& tree, const SearchResult& result, IntegerMethod method,
                     Report& report) {
  report.add("status", spell(result.status));
  if (result.status == Status::optimal) report.add("objective", result.value.value().str());
  if (result.point && result.status != Status::unfinished)
    report.add("values", by_variable(tree.problem, *result.point));
  if (result.status == Status::unbounded) report.add("ray", by_variable(tree.problem, result.ray));
  if (result.status == Status::unfinished) {
    report.add("incumbent", result.point ? Json{{"objective", result.value.value().str()},
                                                {"values", by_variable(tree.problem, *result.point)}}
                                         : Json());
    report.add("bound", result.bound ? Json(result.bound->str()) : Json());
  }
  std::string nodes;
  Json cuts = Json::array();
  for (const auto k : up_to(tree.nodes.size())) {
    nodes += (k == 0 ? "[\n    " : ",\n    ") + compact(node_json(tree, k));
    if (tree.nodes[k].cut) cuts.push_back(added_row_json(tree.problem, tree.nodes[k].row));
  }
  report.json.emplace_back("nodes", nodes + "\n  ]");
  if (method == IntegerMethod::cuts || !cuts.empty()) report.add("cuts", cuts);
}

Document node_steps(Worksheet& work, const SearchTree& tree, std::size_t k, const LogOptions& options) {
  const SearchNode& node = tree.nodes[k];
  const Step& first = work.history[node.first.value()];
  work.current = node.last.value();
  Document document{Heading{node_title(tree, k)}};
  if (const auto* cut = std::get_if<Cut>(&first.move.value()))
    append(document, explain_cut(work.history.state(first.parent.value()), *cut, work.names()));
  const Log log(work, {true, options.dual, options.algebra, false, node.first.value()});
  for (const auto step : up_to(log.steps().size())) {
    Document told = log.step(step);
    std::get<Heading>(told.front()).level = 2;
    append(document, std::move(told));
  }
  document.push_back(Paragraph{explain_node(tree, k, work.names())});
  return document;
}

}  // namespace

Report integer_report(const Worksheet& work, const SearchTree& tree, const LogOptions& options) {
  namespace s = sentence;
  const Names names = work.names();
  Report report;
  Document& document = report.document;
  const bool has_steps = options.steps && tree.nodes.back().first;
  Worksheet moving = work;
  for (std::size_t k = 1; has_steps && k < std::min(tree.nodes.size(), most_listed_nodes); ++k)
    append(document, node_steps(moving, tree, k, options));
  document.push_back(Heading{say<s::integer_result_heading>()});
  if (options.steps && tree.nodes.size() > 1) {
    document.push_back(TreeFigure(tree, names.objective(),
                                  TreeFigure::size_for(tree, names.objective(), printed_figure_size.x))
                           .draw(tree));
    document.push_back(display(node_table(tree)));
    if (tree.nodes.size() > most_listed_nodes)
      document.push_back(Paragraph{say<s::more_nodes>(count(tree.nodes.size() - most_listed_nodes))});
  }
  const SearchResult result = tree.result();
  append_blocks(document, explain_search(tree.problem, result, names));
  const auto cuts = std::count_if(tree.nodes.begin(), tree.nodes.end(),
                                  [](const SearchNode& node) { return node.cut != nullptr; });
  document.push_back(
      Paragraph{say<s::search_counts>(count(tree.nodes.size()), count(static_cast<std::size_t>(cuts)))});
  if (work.settings.search.method == IntegerMethod::cuts)
    document.push_back(Paragraph{promise_of_cuts(tree.problem), Mark::muted});
  add_search_json(tree, result, work.settings.search.method, report);
  return report;
}

}  // namespace pivotlab
