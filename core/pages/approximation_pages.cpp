#include "core/pages/parts.hpp"
#include "core/teach/approximation_report.hpp"
#include "core/teach/sentences/approximation.hpp"
#include "core/teach/sentences/pages.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

using SharedRun = std::shared_ptr<const ApproximateRun>;

/// The picture and the table as far as one iterate.
std::vector<Exhibit> exhibits_of_iterate(RegionPicture picture, const SharedRun& run, std::size_t iterate) {
  picture.scene.run = run;
  picture.scene.iterate = iterate;
  picture.box = fitted_box(picture.scene);
  Grid table = iterates_table(run, picture.scene.names);
  table.row_count = iterate + 2;
  table.highlights = {{iterate + 1, iterate + 1, 0, table.columns.size() - 1, Mark::leaving}};
  return {std::move(picture), lone_grid("iterates", std::move(table))};
}

/// The first iterates one by one, and then at doubling distances.
std::vector<Beat> iterate_beats(const Text& title, const RegionPicture& picture, const SharedRun& run) {
  constexpr std::size_t one_by_one = 8;
  const std::size_t last = run->iterates.size() - 1;
  std::vector<Beat> beats;
  for (std::size_t k = 0;; k = std::min(last, k < one_by_one ? k + 1 : 2 * k)) {
    const Text said =
        k == 0 ? explain_approximation(run->method) : say<s::iterate_number>(count(k), count(last));
    beats.push_back({title, {exhibits_of_iterate(picture, run, k).front()}, said, k == 0});
    if (k == last) return beats;
  }
}

template <Approximation Method>
Page make_approximation(const Situation& at) {
  const auto& outcome =
      at.memo->get(std::pair(at.form(), Method), [&]() -> std::variant<SharedRun, Obstacle> {
        auto found = approximate(*at.form(), Method);
        if (is<Obstacle>(found)) return std::get<Obstacle>(found);
        return std::make_shared<const ApproximateRun>(std::get<ApproximateRun>(std::move(found)));
      });
  RegionPicture picture{Scene(at.state(), at.names()), {}, read_camera(at.input("camera"))};
  picture.box = fitted_box(picture.scene);
  Page page;
  page.title = words(Method == Approximation::ellipsoid ? s::ellipsoid_label : s::interior_point_label);
  page.lead = Page::Lead::exhibits;
  add_camera_controls(at, picture.scene.region, page);
  if (const auto* obstacle = std::get_if<Obstacle>(&outcome)) {
    page.exhibits = {picture};
    page.document = {Paragraph{explain_obstacle(*obstacle), Mark::trouble}};
    return page;
  }
  const SharedRun run = std::get<SharedRun>(outcome);
  const std::size_t last = run->iterates.size() - 1;
  const std::size_t shown =
      std::min<std::size_t>(std::strtoul(at.input("iterate").c_str(), nullptr, 10), last);
  const auto to = [](std::size_t iterate) {
    return Effects{action::SetInput{"iterate", iterate == 0 ? "" : std::to_string(iterate), false}};
  };
  page.exhibits = exhibits_of_iterate(picture, run, shown);
  page.document = {Paragraph{explain_approximation(Method)}};
  if (shown == last && !run->has_converged)
    page.document.push_back(Paragraph{say<s::not_converged>(), Mark::trouble});
  append(
      page.controls,
      {{Zone::main, "back", say<s::back>(), Button{to(shown == 0 ? 0 : shown - 1), shown > 0, s::back_tip}},
       {Zone::main, "next", say<s::next_iteration>(),
        Button{to(shown + 1), shown < last, s::next_iteration_tip, Button::Look::main}},
       {Zone::main, "end", say<s::to_the_end>(), Button{to(last), shown < last, s::to_the_end_tip}},
       button_control(Zone::options, s::round_to_a_vertex,
                      {{action::RoundToVertex{run->iterates[shown].point}}, true, s::round_tip})});
  page.beats = [title = page.title, picture, run] { return iterate_beats(title, picture, run); };
  return page;
}

}  // namespace

const PageKind interior_point_page{"interior-point", Tab::geometry, s::interior_point_label,
                                   make_approximation<Approximation::interior_point>,
                                   PageKind::Role::own_steps};
const PageKind ellipsoid_page{"ellipsoid", Tab::geometry, s::ellipsoid_label,
                              make_approximation<Approximation::ellipsoid>, PageKind::Role::own_steps};

}  // namespace pivotlab
