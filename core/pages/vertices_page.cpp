#include "core/pages/parts.hpp"

namespace pivotlab {
namespace {

constexpr Sentence vertices_label = "Vertices";
constexpr Sentence vertices_intro =
    "These are the vertices of the feasible region. If there is an optimum, the best of them has it.";
constexpr Sentence vertices_none = "The feasible region has no vertex.";
constexpr Sentence vertices_too_many = "This problem is too large for a list of its vertices.";
constexpr Sentence vertex_of_step = "this step";

Page make_vertices(const Situation& at) {
  const Scene scene(at.state(), at.names());
  Page page;
  if (!scene.generators || !scene.generators->lines.empty() || scene.generators->points.empty()) {
    page.document = {Paragraph{words(scene.generators ? vertices_none : vertices_too_many)}};
    return page;
  }
  std::vector<Text> heads =
      mapped(scene.region.axes, [&](std::size_t j) { return scene.names.stated_variable(j); });
  append(heads, {scene.names.objective(), {}});
  std::vector<std::vector<Cell>> lines{muted_cells(heads)};
  for (const Vector& vertex : scene.generators->points) {
    lines.push_back(mapped(vertex, [](const Rational& x) { return Cell(x); }));
    append(lines.back(), {Cell(scene.objective_at(vertex)),
                          {words(vertex == scene.path.back().point ? vertex_of_step : ""), Mark::entering}});
  }
  std::vector<GridColumn> columns(heads.size());
  columns[scene.dimension()].rule_before = true;
  Grid table = Grid::table(columns, lines);
  table.head_columns = 0;
  page.document = {Paragraph{say<vertices_intro>()}, display(table)};
  return page;
}

}  // namespace

const PageKind vertices_page{"vertices", Tab::geometry, vertices_label, make_vertices};

}  // namespace pivotlab
