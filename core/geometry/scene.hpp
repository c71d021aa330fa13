#pragma once

#include "core/analysis/search_tree.hpp"
#include "core/document/notation.hpp"
#include "core/geometry/approximate.hpp"
#include "core/geometry/region.hpp"
#include "core/simplex/history.hpp"

namespace pivotlab {

/// What there is to draw of a step, exactly, in the coordinates of the region.
struct Scene {
  struct Stop {
    Vector point;
    bool is_feasible = true;
    std::size_t stalls = 0;     ///< Pivots that left the point where it is.
    bool is_jumped_to = false;  ///< Then the way to it is no edge.
  };
  struct Neighbour {
    Vector point;
    Pivot pivot;
  };
  /// Where a basic variable would reach zero as the entering one rises.
  struct Limit {
    Vector point;
    Variable variable;
    bool is_tightest = false;
  };

  /// The state alone, with no path to it.
  Scene(const State& state, Names all_names);
  Scene(const History& history, StepId step, const Strategy& strategy, Names all_names);

  /// Shows the edge along which a nonbasic variable rises.
  void follow(const State& state, Variable entering);

  /// Of an integer program in the plane: the region before any branch or cut, and the pieces that they have
  /// removed.
  struct Lattice {
    std::vector<HalfSpace> whole;
    Matrix corners;
    std::vector<std::vector<HalfSpace>> removed;
  };

  /// Shows what has been removed in the whole tree, or only on the way to one node.
  void show_search(const SearchTree& tree, std::optional<std::size_t> only_to = {});

  std::optional<Lattice> lattice;
  Names names;
  Region region;
  std::optional<Generators> generators;  ///< Nothing if there are too many.
  std::vector<Stop> path;                ///< It ends at the current step.
  std::vector<Variable> active;          ///< The nonbasic variables.
  std::vector<Neighbour> neighbours;
  std::optional<Vector> edge;  ///< A direction from the current point.
  std::vector<Limit> limits;
  bool is_endless = false;

  std::vector<Variable> lit;
  /// For a question: the lines alone, or the region with them, and nothing that would give the answer away.
  enum class Shows { all, region, lines };
  Shows shows = Shows::all;
  Matrix picked;                  ///< Points that the learner has chosen.
  std::optional<Rational> level;  ///< Of the objective, if the level line has been moved.
  /// An approximate run, shown as far as one iterate in place of the path.
  std::shared_ptr<const ApproximateRun> run;
  std::size_t iterate = 0;

  std::size_t dimension() const { return region.axes.size(); }
  Rational objective_at(const Vector& x) const {
    return names.form().problem().constant + dot(region.costs, x);
  }
};

}  // namespace pivotlab
