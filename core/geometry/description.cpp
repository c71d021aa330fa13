#include "core/geometry/description.hpp"

#include "core/document/sentence.hpp"

namespace pivotlab {
namespace {

constexpr Sentence region_title = "The feasible region, in {variables}";
constexpr Sentence lines_title = "The lines of the rows, in {variables}";
constexpr Sentence line_of_row = "The line of {row} is {equation}. ";
constexpr Sentence region_has_too_many = "It has too many vertices to list. ";
constexpr Sentence region_has_none = "It is empty. ";
constexpr Sentence region_vertices = "Its vertices are {points}. ";
constexpr Sentence region_without_vertices = "It holds whole lines, and so has no vertex. ";
constexpr Sentence region_rays = "It has no end along {directions}. ";
constexpr Sentence path_so_far = "The path goes through {points}. ";
constexpr Sentence point_inside = "The present point is {point}.";
constexpr Sentence point_outside = "The present point is {point}, which is outside the region.";
constexpr Sentence iterate_shown = "The path of the method is shown up to iteration {number}.";
constexpr Sentence points_picked = "You have chosen {points}.";
constexpr Sentence and_more = "{number} more";
constexpr Sentence lattice_shown =
    "It shows the integer points. Pieces that branches and cuts have removed: {number}. ";

Text points_in_words(const Matrix& points) {
  constexpr std::size_t most = 16;
  auto items =
      mapped(up_to(std::min(points.size(), most)), [&](std::size_t k) { return tuple_of(points[k]); });
  if (points.size() > most) items.push_back(say<and_more>(count(points.size() - most)));
  return listed(items);
}

Text region_in_words(const std::optional<Generators>& generators) {
  if (!generators) return say<region_has_too_many>();
  if (generators->points.empty()) return say<region_has_none>();
  if (!generators->lines.empty()) return say<region_without_vertices>();
  Matrix vertices = generators->points;
  std::sort(vertices.begin(), vertices.end());
  return say<region_vertices>(points_in_words(vertices)) +
         (generators->rays.empty() ? Text() : say<region_rays>(points_in_words(generators->rays)));
}

Text lines_in_words(const Scene& scene, const std::vector<Text>& axes) {
  Text text;
  const Problem& problem = scene.names.form().problem();
  for (const auto k : up_to(scene.region.walls.size())) {
    const auto& row = scene.region.walls[k].row;
    if (!row) continue;
    const HalfSpace& half = scene.region.half_spaces[k];
    const int sign = problem.constraints[*row].relation == Relation::at_least ? -1 : 1;
    Sum left;
    for (const auto j : up_to(axes.size())) left.add(half.normal[j] * sign, axes[j]);
    text += say<line_of_row>(scene.names.stated_row(*row), equation(left.text(), half.limit * sign));
  }
  return text;
}

Text path_in_words(const Scene& scene) {
  if (scene.run) return say<iterate_shown>(count(scene.iterate));
  if (scene.path.empty()) return {};
  const Scene::Stop& now = scene.path.back();
  const Matrix points = mapped(scene.path, [](const Scene::Stop& stop) { return stop.point; });
  return (points.size() > 1 ? say<path_so_far>(points_in_words(points)) : Text()) +
         fill(now.is_feasible ? point_inside : point_outside, {tuple_of(now.point)});
}

}  // namespace

void describe(const Scene& scene, Figure& figure) {
  const auto axes = mapped(scene.region.axes, [&](std::size_t j) {
    return letter(scene.names.form().problem().variables[j].name);
  });
  const bool has_region = scene.shows != Scene::Shows::lines;
  figure.title = fill(has_region ? region_title : lines_title, {listed(axes)});
  figure.description = has_region ? region_in_words(scene.generators) : Text();
  if (scene.lattice) figure.description += say<lattice_shown>(count(scene.lattice->removed.size()));
  figure.description += scene.shows == Scene::Shows::all ? path_in_words(scene) : lines_in_words(scene, axes);
  if (!scene.picked.empty()) figure.description += say<points_picked>(points_in_words(scene.picked));
}

}  // namespace pivotlab
