#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/formats/text/reader.hpp"
#include "core/questions/kinds.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

constexpr Sentence plane_label = "Solve by the picture";
constexpr Sentence plane_task =
    "Solve the problem in the plane. Mark the feasible region, say which rows are binding at the optimum, "
    "and give the optimal point.";
constexpr Sentence plane_region = "Click inside the feasible region, or type all its vertices.";
constexpr Sentence plane_type_region =
    "Type all the vertices of the feasible region, such as “(0, 0) (4, 0) (3, 2)”.";
constexpr Sentence plane_ask_region = "For each line, which of its two sides does the row allow?";
constexpr Sentence plane_look_region =
    "Put a point that is not on the line, such as the origin, into the row. If the row holds there, that "
    "side is allowed.";
constexpr Sentence plane_vertices_are = "The region has the vertices {vertices}.";
constexpr Sentence plane_is_empty = "No point meets all the rows, so the region is empty.";
constexpr Sentence plane_wrong_side = "That is on the wrong side of a line.";
constexpr Sentence plane_wrong_side_named = "{point} is on the wrong side of the line of {name}.";
constexpr Sentence plane_no_vertex = "{point} is feasible, but it is no vertex of the region.";
constexpr Sentence plane_vertex_missing = "Those are vertices of the region, but not all of them.";
constexpr Sentence plane_not_empty = "The region is not empty.";
constexpr Sentence plane_binding =
    "Which rows are binding at the optimum? Click their lines, or type their names.";
constexpr Sentence plane_type_binding = "Which rows are binding at the optimum? Type their names.";
constexpr Sentence plane_ask_optimum = "In which direction does the objective improve?";
constexpr Sentence plane_look_optimum =
    "Draw a line on which the objective is constant. Move it in the direction {direction} until it is about "
    "to leave the region.";
constexpr Sentence plane_binding_are = "The binding rows are: {rows}.";
constexpr Sentence plane_is_unbounded =
    "The level line never leaves the region, so the problem is unbounded.";
constexpr Sentence plane_wrong_way =
    "The level line has been moved the wrong way: there the objective is at its worst.";
constexpr Sentence plane_not_binding =
    "Those are not the rows that hold with equality where the level line leaves the region.";
constexpr Sentence plane_is_bounded = "The level line does leave the region.";
constexpr Sentence plane_optimum = "Click the optimal point, or type it.";
constexpr Sentence plane_type_optimum = "Type the optimal point.";
constexpr Sentence plane_optimum_is = "The optimum is {value}, at {point}.";
constexpr Sentence plane_not_optimal =
    "The objective is {value} there, and the level line can be moved further.";

/// The problem in the plane.
struct Drawing {
  explicit Drawing(const Setting& at)
      : problem(at.problem()), scene(at.first(), at.names_of(at.first())), verdict(solve(problem)) {
    scene.active.clear();
    if (scene.generators) vertices = scene.generators->points;
  }

  Problem problem;
  Scene scene;
  Verdict verdict;
  Matrix vertices;

  /// Where two lines cross, feasible or not.
  Matrix crossings() const {
    Matrix points;
    const auto& lines = scene.region.half_spaces;
    for (const auto i : up_to(lines.size())) {
      for (const auto k : up_to(i)) {
        const Vector& a = lines[i].normal;
        const Vector& b = lines[k].normal;
        const Rational det = a[0] * b[1] - a[1] * b[0];
        if (!det.is_zero())
          points.push_back({(lines[i].limit * b[1] - a[1] * lines[k].limit) / det,
                            (a[0] * lines[k].limit - lines[i].limit * b[0]) / det});
      }
    }
    return points;
  }

  /// Wide enough for some of each line, so that it does not frame the region alone.
  ViewBox box() const {
    Scene wide = scene;
    wide.path.clear();
    for (const HalfSpace& half : scene.region.half_spaces) {
      const Rational size = dot(half.normal, half.normal);
      if (!size.is_zero()) wide.path.push_back({scaled(half.normal, half.limit / size)});
    }
    return fitted_box(wide);
  }

  std::vector<std::string> binding_rows(const Vector& x) const {
    std::vector<std::string> names;
    for (const Constraint& row : problem.constraints) {
      if (row.limits().lower == dot(row.terms, x) || row.limits().upper == dot(row.terms, x))
        names.push_back(row.name);
    }
    return names;
  }

  /// The best vertices for an objective of this sense, and a point between them.
  Matrix extremes(Sense sense) const {
    Problem turned = problem;
    turned.sense = sense;
    const Verdict end = solve(turned);
    Matrix best = is<Optimal>(end) ? vertices : Matrix();
    std::erase_if(best,
                  [&](const Vector& x) { return problem.objective_at(x) != std::get<Optimal>(end).value; });
    if (best.size() > 1) best.push_back(scaled(moved(best[0], best[1], 1), Rational(1, 2)));
    return best;
  }
};

/// "(0, 0) (4, 0)", or with semicolons between the points.
Matrix read_points(const std::string& text, const Problem& problem) {
  std::string parted = text;
  std::replace(parted.begin(), parted.end(), ')', ';');
  Matrix points;
  for (const std::string& piece : split(parted, ';')) {
    const std::size_t begin = piece.find_first_not_of(" ,(");
    if (begin != std::string::npos)
      points.push_back(read_values(piece.substr(begin), problem.variable_names()));
  }
  if (points.empty()) throw InputError({}, "give a point as two numbers");
  return points;
}

std::string point_line(const Vector& x) { return "(" + numbers_line(x) + ")"; }

bool is_near(const HalfSpace& line, const Vector& at, const Vector& reach) {
  return (dot(line.normal, at) - line.limit).abs() <=
         line.normal[0].abs() * reach[0] + line.normal[1].abs() * reach[1];
}

Judgement judge_side(const Problem& problem, const Vector& x) {
  if (is_feasible(problem, x)) return std::nullopt;
  const auto i = position_if(
      problem.constraints, [&](const Constraint& row) { return !row.limits().contains(dot(row.terms, x)); });
  const Text name = i ? words(problem.constraints[*i].name)
                      : letter(problem.variables[problem.variables[0].bounds.contains(x[0]) ? 1 : 0].name);
  const Text why = say<plane_wrong_side_named>(tuple_of(x), name);
  return Mistake{Slip::wrong_side, why, say<plane_wrong_side>(), why};
}

Judgement judge_region(const Drawing& drawing, const std::string& text) {
  if (contains(std::array{"empty", "infeasible"}, lower_case(trimmed(text))))
    return is<Infeasible>(drawing.verdict) ? Judgement()
                                           : Mistake{Slip::wrong_verdict, say<plane_not_empty>()};
  const Matrix points = read_points(text, drawing.problem);
  const bool is_click = points.size() == 1 && !contains(drawing.vertices, points[0]);
  for (const Vector& x : points) {
    for (const Vector& vertex : is_click ? Matrix() : drawing.vertices) {
      if (auto rounding = judge_rounding(text, x, vertex)) return rounding;
    }
    if (auto mistake = judge_side(drawing.problem, x)) return mistake;
    if (!is_click && !contains(drawing.vertices, x))
      return Mistake{Slip::wrong_solution, say<plane_no_vertex>(tuple_of(x))};
  }
  if (is_click || all_of(drawing.vertices, [&](const Vector& x) { return contains(points, x); }))
    return std::nullopt;
  if (points.size() == 1)
    throw InputError({}, "several regions meet at that point. Give a point inside one, or all the vertices");
  return Mistake{Slip::wrong_solution, say<plane_vertex_missing>()};
}

/// What is typed is shown in the picture, as far as it can be read.
Part::Plane plane_with_points(const Drawing& drawing, Scene::Shows shows) {
  return {[drawing, shows](const std::string& typed) {
            Scene scene = drawing.scene;
            scene.shows = shows;
            try {
              scene.picked = read_points(typed, drawing.problem);
            } catch (const InputError&) {
              scene.picked.clear();
            }
            return scene;
          },
          drawing.box(),
          {}};
}

Part region_part(const Drawing& drawing) {
  const bool is_empty = is<Infeasible>(drawing.verdict);
  Part part{0,
            true,
            {},
            say<plane_region>(),
            {say<plane_ask_region>(), say<plane_look_region>(),
             is_empty ? say<plane_is_empty>()
                      : say<plane_vertices_are>(listed(mapped(drawing.vertices, tuple_of)))}};
  part.typed_prompt = say<plane_type_region>();
  part.right = is_empty ? "empty" : joined(mapped(drawing.vertices, point_line), " ");
  part.words = {{"empty", sentence::word_empty}};
  part.judge = [drawing](const std::string& text) { return judge_region(drawing, text); };
  part.plane = plane_with_points(drawing, Scene::Shows::lines);
  // A click cannot hit the line of an equality exactly.
  part.plane->click = [problem = drawing.problem](const std::string& /*typed*/, Vector at,
                                                  const Vector& reach) {
    for (const Constraint& row : problem.constraints) {
      if (row.relation == Relation::equal && !row.terms.empty() &&
          is_near({dense(row.terms, 2), row.rhs}, at, reach))
        at[row.terms.back().index] += (row.rhs - dot(row.terms, at)) / row.terms.back().coefficient;
    }
    return point_line(at);
  };
  return part;
}

Judgement judge_binding(const Drawing& drawing, const std::string& text) {
  const Problem& problem = drawing.problem;
  const std::string word = lower_case(trimmed(text));
  if (word == "unbounded")
    return is<Unbounded>(drawing.verdict) ? Judgement()
                                          : Mistake{Slip::wrong_verdict, say<plane_is_bounded>()};
  std::vector<std::string> all = problem.row_names();
  append(all, problem.variable_names());
  std::vector<std::string> rows;
  std::vector<std::size_t> axes;
  for (const std::string& name : word == "none" ? std::vector<std::string>() : words_in(text)) {
    const std::size_t k = index_of_name(name, all);
    if (k >= problem.constraints.size()) axes.push_back(k - problem.constraints.size());
    if (k < problem.constraints.size() && !contains(rows, all[k])) rows.push_back(all[k]);
  }
  const auto binds_at = [&](const Vector& x) {
    const auto binding = drawing.binding_rows(x);
    return std::is_permutation(rows.begin(), rows.end(), binding.begin(), binding.end()) &&
           all_of(axes, [&](std::size_t j) {
             return problem.variables[j].bounds.lower == x[j] || problem.variables[j].bounds.upper == x[j];
           });
  };
  if (any_of(drawing.extremes(problem.sense), binds_at)) return std::nullopt;
  return any_of(drawing.extremes(opposite(problem.sense)), binds_at)
             ? Mistake{Slip::wrong_way, say<plane_wrong_way>()}
             : Mistake{Slip::wrong_solution, say<plane_not_binding>()};
}

Part binding_part(const Drawing& drawing) {
  const Problem& problem = drawing.problem;
  const Matrix best = drawing.extremes(problem.sense);
  const auto rows = best.empty() ? std::vector<std::string>() : drawing.binding_rows(best[0]);
  Part part{1, true, {}, say<plane_binding>()};
  part.typed_prompt = say<plane_type_binding>();
  part.right = best.empty() ? "unbounded" : rows.empty() ? "none" : joined(rows, ", ");
  part.hints = {say<plane_ask_optimum>(),
                say<plane_look_optimum>(tuple_of(scaled(problem.costs(), sign_of(problem.sense)))),
                best.empty() ? say<plane_is_unbounded>() : say<plane_binding_are>(words(part.right))};
  part.words = {{"none", sentence::word_no_row}, {"unbounded", sentence::word_unbounded}};
  part.judge = [drawing](const std::string& text) { return judge_binding(drawing, text); };
  const auto scene = [drawing](const std::string& typed) {
    Scene shown = drawing.scene;
    shown.shows = Scene::Shows::region;
    for (const Region::Wall& wall : shown.region.walls) {
      if (wall.row && wall.slack && contains(words_in(typed), drawing.problem.constraints[*wall.row].name))
        shown.lit.push_back(*wall.slack);
    }
    return shown;
  };
  const auto click = [drawing](const std::string& typed, const Vector& at, const Vector& reach) {
    const Region& region = drawing.scene.region;
    std::vector<std::string> names = words_in(typed);
    if (const auto k = position_if(up_to(region.walls.size()), [&](std::size_t w) {
          return region.walls[w].row && is_near(region.half_spaces[w], at, reach);
        })) {
      const std::string& name = drawing.problem.constraints[region.walls[*k].row.value()].name;
      if (std::erase(names, name) == 0) names.push_back(name);
    }
    return joined(names, ", ");
  };
  part.plane = {scene, drawing.box(), click};
  return part;
}

Part optimal_point_part(const Drawing& drawing) {
  const Problem& problem = drawing.problem;
  const Vector best = drawing.extremes(problem.sense).front();
  Part part = binding_part(drawing);
  part.number = 2;
  part.prompt = say<plane_optimum>();
  part.typed_prompt = say<plane_type_optimum>();
  part.hints[2] = say<plane_optimum_is>(equation(drawing.scene.names.objective(), problem.objective_at(best)),
                                        tuple_of(best));
  part.right = point_line(best);
  part.words.clear();
  part.judge = [drawing, best](const std::string& text) -> Judgement {
    const Vector x = read_values(text, drawing.problem.variable_names());
    const Rational value = drawing.problem.objective_at(x);
    if (is_feasible(drawing.problem, x) && value == drawing.problem.objective_at(best)) return std::nullopt;
    if (auto rounding = judge_rounding(text, x, best)) return rounding;
    if (auto mistake = judge_side(drawing.problem, x)) return mistake;
    return contains(drawing.extremes(opposite(drawing.problem.sense)), x)
               ? Mistake{Slip::wrong_way, say<plane_wrong_way>()}
               : Mistake{Slip::wrong_solution, say<plane_not_optimal>(value)};
  };
  part.plane = plane_with_points(drawing, Scene::Shows::region);
  part.plane->click = [crossings = drawing.crossings()](const std::string& typed, const Vector& at,
                                                        const Vector& reach) {
    const auto distance = [&](const Vector& x) {
      return std::max((x[0] - at[0]).abs() / reach[0], (x[1] - at[1]).abs() / reach[1]);
    };
    const Vector nearest = least_by(crossings, distance);
    return distance(nearest) <= 2 ? point_line(nearest) : typed;
  };
  return part;
}

std::string pose_drawing(const Setting& at) {
  const Drawing drawing(at);
  if (at.problem().variables.size() != 2 || drawing.scene.dimension() != 2)
    throw InputError({}, "it needs a problem in two variables");
  if (!drawing.scene.generators || (!drawing.vertices.empty() && !drawing.scene.generators->lines.empty()))
    throw InputError({}, "the region has no vertex");
  return "";
}

constexpr Point plane_on_paper{30, 22};

std::optional<Part> drawing_part(const Setting& at) {
  const Drawing drawing(at);
  const std::size_t parts = is<Infeasible>(drawing.verdict) ? 1 : is<Unbounded>(drawing.verdict) ? 2 : 3;
  const std::size_t k = at.replies.size();
  if (k >= parts) return std::nullopt;
  Part part = k == 0 ? region_part(drawing) : k == 1 ? binding_part(drawing) : optimal_point_part(drawing);
  part.fields = {{{},
                  k == 0   ? "(x, y) (x, y) ..."
                  : k == 1 ? tell<sentence::for_example>(name_list(at.problem().row_names()))
                           : "(x, y)",
                  k == 0 ? 30.0F : 16.0F,
                  k == 2}};
  part.working = {Paragraph{k == 2 ? part.hints[2] : sentences({part.hints[1], part.hints[2]})}};
  if (k + 1 < parts) return part;
  const State last = solved(at.problem());
  const Scene solution(last, at.names_of(last));
  part.working.push_back(draw_scene(solution, drawing.box(), {}, plane_on_paper).figure);
  return part;
}

Document drawing_statement(const Setting& at) {
  const Part::Plane plane = plane_with_points(Drawing(at), Scene::Shows::lines);
  return {Paragraph{say<plane_task>()}, draw_scene(plane.scene(""), plane.box, {}, plane_on_paper).figure};
}

}  // namespace

const QuestionKind graphical_question{plane_label, pose_drawing, drawing_statement, drawing_part};

}  // namespace pivotlab
