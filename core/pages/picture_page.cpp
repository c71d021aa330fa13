#include "core/pages/parts.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/explain_verdict.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/pages.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// The verdict, or what the move into the step did.
Paragraph caption_of(const Situation& at) {
  if (const auto verdict = explain_verdict(at.state(), at.names()); !verdict.empty()) return verdict.front();
  return {sentences(
      mapped(explain_step(at.work.history, at.step, at.names(), at.work.settings.rule_after_cycle()),
             [](const Paragraph& p) { return p.text; }))};
}

/// Lights the boundaries one after another.
void add_wall_beats(const RegionPicture& picture, std::vector<Beat>& beats) {
  constexpr std::size_t most_walls = 10;
  const Scene& scene = picture.scene;
  if (scene.dimension() > 3 || scene.region.walls.size() > most_walls) return;
  for (const Region::Wall& wall : scene.region.walls) {
    if (!wall.slack || !wall.row) continue;
    RegionPicture lit = picture;
    lit.scene.lit = {*wall.slack};
    beats.push_back({say<s::the_picture>(),
                     {lit},
                     say<s::wall_of_row>(scene.names.stated_row(*wall.row), scene.names(*wall.slack))});
  }
}

/// The path so far, vertex by vertex, if the picture stands alone; and otherwise the next pivot.
std::vector<Beat> picture_beats(const Situation& at) {
  constexpr std::size_t most_steps = 20;
  std::vector<StepId> path = at.stands_alone ? at.work.history.path_to(at.step) : std::vector<StepId>();
  std::erase_if(path, [&](StepId id) {
    const Step& step = at.work.history[id];
    return step.form != at.form() || step.depth + most_steps <= at.work.history[at.step].depth;
  });
  const RegionPicture last = region_picture(at);
  std::vector<Beat> beats;
  for (const StepId id : path) {
    Situation there = at;
    there.step = id;
    RegionPicture picture = region_picture(there);
    picture.box = last.box;
    if (id == path.front()) add_wall_beats(picture, beats);
    beats.push_back({say<s::the_picture>(), {picture}, caption_of(there).text});
  }
  for (const Guidance& beat : at.stands_alone ? std::vector<Guidance>() : pivot_beats(at))
    beats.push_back({step_title(at), {region_picture(at, beat.emphasis)}, beat.text});
  beats.front().opens_slide = true;
  return beats;
}

Page make_picture(const Situation& at) {
  RegionPicture picture = region_picture(at, current_guidance(at).emphasis);
  const std::size_t dimension = picture.scene.dimension();
  Page page;
  page.title = say<s::the_picture>();
  page.lead = Page::Lead::exhibits;
  add_camera_controls(at, picture.scene.region, page);
  page.exhibits = {std::move(picture)};
  if (dimension > 3)
    page.exhibits.emplace_back(
        Chart{[at](Point size) { return objective_by_step(at.work.history, at.step, at.names(), size); }});
  const bool invites = at.step == History::root && at.status() == Status::unfinished && !at.stands_alone;
  page.document = {!invites ? caption_of(at)
                            : Paragraph{words(dimension == 3   ? s::click_in_solid
                                              : dimension == 2 ? s::click_in_plane
                                                               : s::click_a_vertex)}};
  page.beats = [at] { return picture_beats(at); };
  return page;
}

}  // namespace

const PageKind picture_page{"picture", Tab::geometry, s::simplex, make_picture, PageKind::Role::stepwise};

}  // namespace pivotlab
