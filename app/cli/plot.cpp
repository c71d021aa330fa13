#include "app/cli/searching.hpp"
#include "app/cli/solving.hpp"
#include "core/analysis/search.hpp"
#include "core/formats/text/reader.hpp"
#include "core/log/reports.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/approximation_report.hpp"
#include "core/teach/tree_figure.hpp"
#include "core/writers/plain.hpp"
#include "core/writers/svg.hpp"
#include "core/writers/tikz.hpp"

namespace pivotlab::cli {
namespace {

struct Plotting {
  Input input;
  Solving solving;
  Searching searching;
  bool tree = false;
  LogOutput log;
  Output output;
  std::optional<std::string> format;
  std::optional<std::string> onto;
  std::optional<Approximation> overlay;
  std::optional<std::size_t> iterate;
  bool by_step = false;
};

Camera camera_onto(const std::string& pair, const Scene& scene) {
  const auto axes = mapped(scene.region.axes,
                           [&](std::size_t j) { return scene.names.form().problem().variables[j].name; });
  const auto names = split(pair, ',');
  if (names.size() != 2 || scene.dimension() <= 3)
    throw UsageError("--onto takes two variables of a problem that has more than three");
  Camera camera;
  for (const auto k : up_to(2))
    camera.shown.at(k) = reading("--onto", pair, [&] { return index_of_name(names[k], axes); });
  return camera;
}

ExitCode plot(Plotting& arguments) {
  arguments.searching.prepare(arguments.input);
  Worksheet work = arguments.solving.solve(arguments.input, arguments.log);
  arguments.searching.search(work, arguments.input, true);
  const SearchTree tree = TreeReader().tree_of(work.history, work.current);
  if (arguments.tree && !tree.problem.has_integers()) throw UsageError("--tree needs integer variables");
  Scene scene = scene_of(work);
  if (tree.nodes.size() > 1) scene.show_search(tree);
  const Text objective = scene.names.objective();
  const std::string name = arguments.output.file.value_or("");
  const std::string format =
      arguments.format.value_or(name.ends_with(".json")                             ? "json"
                                : name.ends_with(".tex") || name.ends_with(".tikz") ? "tikz"
                                                                                    : "svg");
  if (format == "json") {
    if (!scene.generators) throw UsageError("this problem has too many dimensions or vertices to list them");
    arguments.output.write(export_report(geometry_report(scene), LogFormat::json, {}), arguments.input);
    return answered;
  }
  if (arguments.overlay) {
    auto outcome = approximate(scene.names.form(), *arguments.overlay);
    if (is<Obstacle>(outcome))
      throw UsageError("--overlay: " + plain_text(explain_obstacle(std::get<Obstacle>(outcome))));
    scene.run = std::make_shared<const ApproximateRun>(std::get<ApproximateRun>(std::move(outcome)));
    scene.iterate =
        std::min(arguments.iterate.value_or(*arguments.overlay == Approximation::ellipsoid ? 3 : SIZE_MAX),
                 scene.run->iterates.size() - 1);
  }
  const Figure figure =
      arguments.tree
          ? TreeFigure(tree, objective, TreeFigure::size_for(tree, objective, 3 * printed_figure_size.x))
                .draw(tree)
      : arguments.by_step
          ? objective_by_step(work.history, work.current, scene.names, printed_figure_size)
          : draw_scene(scene, fitted_box(scene),
                       arguments.onto ? camera_onto(*arguments.onto, scene) : Camera(), printed_figure_size)
                .figure;
  arguments.output.write(
      Export::of(format == "svg" ? svg_picture(figure, {}) : tikz_picture(figure, {}) + "\n"),
      arguments.input);
  return answered;
}

}  // namespace

Command plot_command() {
  const auto arguments = std::make_shared<Plotting>();
  std::vector<Option> options = arguments->input.options();
  append(options, arguments->output.options());
  append(options,
         {choice_option("--format", "A picture, or the vertices and rays", {"svg", "tikz", "json"},
                        [arguments](const std::string& word) { arguments->format = word; }),
          text_option("--onto", "X,Y", "With more than three variables, the two to project onto",
                      arguments->onto),
          flag("--tree", "Draw the tree of the search instead", arguments->tree),
          flag("--by-step", "Plot the objective at each step instead", arguments->by_step),
          choice_option("--overlay", "Draw an approximate method in place of the pivots", arguments->overlay),
          count_option("--iterate", "The last iterate of the overlay to draw", arguments->iterate),
          choice_option("--notation", "The book to follow", arguments->log.style)});
  append(options, arguments->solving.options());
  append(options, arguments->searching.options());
  return {"plot", "Draw the feasible region and the path of the pivots",
          "  pivotlab-cli plot problem.txt --output region.svg\n  pivotlab-cli plot problem.txt --overlay "
          "ellipsoid --iterate 5 --format tikz",
          std::move(options), [arguments] { return plot(*arguments); }};
}

Command approximate_command() {
  struct Arguments {
    Input input;
    ReportOutput output;
    std::optional<Approximation> method;
    bool round = false;
  };
  const auto arguments = std::make_shared<Arguments>();
  std::vector<Option> options = arguments->input.options();
  append(options, {choice_option("--method", "The method", arguments->method),
                   flag("--round", "Hand the last iterate to the exact engine", arguments->round)});
  append(options, arguments->output.options());
  return {"approximate", "Run the interior-point or the ellipsoid method, in floating point",
          "  pivotlab-cli approximate problem.txt --method ellipsoid --round", std::move(options),
          [arguments] {
            Worksheet work = arguments->input.open().worksheet.value();
            arguments->output.write(
                approximation_report(work, arguments->method.value_or(Approximation::interior_point),
                                     arguments->round),
                arguments->input);
            return answered;
          }};
}

}  // namespace pivotlab::cli
