#include "core/geometry/scene.hpp"

#include "core/analysis/search.hpp"
#include "core/analysis/verdict.hpp"

namespace pivotlab {
namespace {

constexpr std::size_t most_enumerated_dimensions = 8;
constexpr std::size_t most_stops = 130;

}  // namespace

Scene::Scene(const State& state, Names all_names)
    : names(std::move(all_names)), region(*state.form), active(state.dictionary.nonbasic()) {
  if (dimension() <= most_enumerated_dimensions)
    generators = generators_of(region.half_spaces, dimension(), dimension() <= 3 ? 2500 : 300);
  const Vector x = stated_point(state);
  path.push_back({region.on_axes(x), is_feasible(state.form->problem(), x)});
  if (state.witness && state.dictionary.column_of(*state.witness)) follow(state, *state.witness);
}

Scene::Scene(const History& history, StepId step, const Strategy& strategy, Names all_names)
    : Scene(history.state(step), std::move(all_names)) {
  const std::vector<StepId> steps = history.path_to(step);
  const State state = history.state(step);
  path.clear();
  for (std::size_t k = steps.size() - std::min(steps.size(), most_stops); k < steps.size(); ++k) {
    const Step& taken = history[steps[k]];
    // A what-if starts a picture of its own.
    if (taken.form != history[step].form) continue;
    const Vector x = stated_point(history.state(steps[k]));
    if (path.empty() || path.back().point != region.on_axes(x)) {
      path.push_back({region.on_axes(x), is_feasible(state.form->problem(), x), 0,
                      taken.move && is<JumpToBasis>(*taken.move)});
    } else if (is<Pivot>(taken.move.value()) && taken.degenerate) {
      ++path.back().stalls;
    }
  }
  if (dimension() == 2 && state.form->problem().has_integers()) {
    const SearchTree tree = rows_on_path(history, step);
    show_search(tree, tree.nodes.size() - 1);
  }
  if (dimension() > most_enumerated_dimensions) return;
  const Dictionary& d = state.dictionary;
  const bool is_primal = is_feasible(d);
  for (const Variable variable : is_primal ? d.nonbasic() : d.basic()) {
    const bool may_move =
        is_primal || (is_dual_feasible(d) && d.constant(d.row_of(variable).value()).sign() < 0);
    const auto pivot = may_move && !state.form->is_temporary(variable)
                           ? complete_pivot(state, variable, strategy)
                           : std::nullopt;
    if (!pivot) continue;
    const Vector point = region.on_axes(stated_point(std::get<State>(try_move(state, *pivot))));
    if (point != path.back().point) neighbours.push_back({point, *pivot});
  }
}

void Scene::show_search(const SearchTree& tree, std::optional<std::size_t> only_to) {
  const Region root(StandardForm(tree.problem, Equalities::solve));
  if (dimension() != 2 || root.axes != region.axes) return;
  const auto below = [&](const Constraint& row, int side) {
    return HalfSpace{scaled(region.on_axes(dense(row.terms, tree.problem.variables.size())), side),
                     row.rhs * side};
  };
  const auto side_of = [](const Constraint& row) { return row.relation == Relation::at_most ? 1 : -1; };
  const auto corners = generators_of(root.half_spaces, 2);
  Lattice& shown = lattice.emplace(Lattice{root.half_spaces, corners ? corners->points : Matrix(), {}});
  std::vector<bool> is_wanted(tree.nodes.size(), !only_to);
  for (auto k = only_to; k; k = tree.nodes[*k].parent) is_wanted[*k] = true;
  constexpr std::size_t most_pieces = 60;
  for (std::size_t k = 1; k < tree.nodes.size() && shown.removed.size() < most_pieces; ++k) {
    const SearchNode& node = tree.nodes[k];
    if (!is_wanted[k] || (!only_to && tree.nodes[node.parent.value()].children.front() != k)) continue;
    // What the row forbids, short of where its sibling begins.
    std::vector<HalfSpace> piece = root.half_spaces;
    piece.push_back(below(node.row, -side_of(node.row)));
    if (!node.cut)
      piece.push_back({below(node.row, side_of(node.row)).normal, node.row.rhs * side_of(node.row) + 1});
    for (std::size_t above = node.parent.value(); above > 0; above = tree.nodes[above].parent.value())
      piece.push_back(below(tree.nodes[above].row, side_of(tree.nodes[above].row)));
    shown.removed.push_back(std::move(piece));
  }
}

void Scene::follow(const State& state, Variable entering) {
  const Dictionary& d = state.dictionary;
  const Column j = d.column_of(entering).value();
  edge = region.on_axes(state.form->stated_direction(d.edge_direction(j, state.form->variable_count())));
  const RatioTest test = ratio_test(d, j);
  limits = mapped(test.ratios, [&](const Ratio& ratio) {
    return Limit{moved(path.back().point, *edge, ratio.limit.plain()), d.basic(ratio.row),
                 test.is_tightest(ratio.row)};
  });
  is_endless = limits.empty();
}

}  // namespace pivotlab
