#include "core/pages/parts.hpp"

#include <sstream>

#include "core/document/slides.hpp"
#include "core/questions/exercise.hpp"
#include "core/support/formatted.hpp"
#include "core/teach/beats.hpp"
#include "core/teach/explain_form.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/explain_verdict.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/sentences/steps.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// More than slacks were needed to reach the first dictionary.
bool needed_conversion(const StandardForm& form) {
  return form.problem().sense == Sense::minimise ||
         any_of(form.substitutions(), [](const Substitution& part) { return !part.is_identity(); }) ||
         any_of(form.equations(), [](const Equation& e) {
           return e.treatment != Equation::Treatment::own_slack &&
                  (e.slack_sign <= 0 || e.source != Equation::Source::row);
         });
}

/// Some steps of the run from the first step of this form: the moves that were taken, and then the rule's.
std::vector<Glimpse> glimpses(const Situation& at) {
  constexpr std::size_t most_entries = 400;
  constexpr std::size_t entries_in_all = 1200;
  constexpr std::size_t most_steps = 200;
  const Dictionary& first = at.form()->dictionary();
  const std::size_t entries = (first.rows().size() + 1) * (first.columns().size() + 1);
  if (entries > most_entries || at.work.history.size() > most_steps) return {};
  Worksheet work = at.work;
  work.practice.reset();
  const auto path = work.history.path_to(at.step);
  std::vector<StepId> steps{
      path[position_if(path, [&](StepId id) { return work.history[id].form == at.form(); }).value()]};
  for (Runner runner(work.history, work.settings.strategy); steps.size() < 40;) {
    const auto& taken = work.history[steps.back()].children;
    const auto next = taken.empty() ? runner.advance(steps.back()) : taken.front();
    if (!next || work.history[*next].form != at.form()) break;
    steps.push_back(*next);
  }
  const std::size_t samples = std::min(steps.size(), entries_in_all / entries);
  return mapped(up_to(samples), [&](std::size_t k) {
    const std::size_t chosen = k * (steps.size() - 1) / std::max<std::size_t>(samples - 1, 1);
    const Situation there{work, {}, steps[chosen], false};
    const State state = there.state();
    const Emphasis next = chosen + 1 < steps.size()
                              ? Emphasis::of_move(state, work.history[steps[chosen + 1]].move.value())
                              : Emphasis();
    return Glimpse{primal_grid(state, at.names(), next), dual_grid(state, at.names(), next),
                   account_of(there).document, previous_dictionary(there)};
  });
}

}  // namespace

Grids dictionaries(const Situation& at, const Emphasis& emphasis) {
  const State state = at.state();
  const Names names = at.names();
  std::optional<Place> cursor;
  if (const auto& variable = at.choice.cursor)
    cursor = state.dictionary.row_of(*variable) ? Place{variable, {}} : Place{{}, variable};
  Grids grids{{}, at.showing.sides == Sides::automatic, !at.stands_alone};
  if (at.showing.sides != Sides::dual)
    grids.shown.push_back(
        {"primal", captioned(primal_grid(state, names, emphasis), say<s::primal>()), Side::primal, cursor});
  if (at.showing.sides != Sides::primal)
    grids.shown.push_back(
        {"dual", captioned(dual_grid(state, names, emphasis), say<s::dual>()), Side::dual, cursor});
  return grids;
}

Grids lone_grid(std::string name, Grid grid) { return {{{std::move(name), std::move(grid)}}}; }

void add_choices(const Situation& at, Page& page) {
  constexpr std::size_t most = 24;
  const Dictionary d = as_shown(at.state(), at.work.settings.notation);
  if (d.basic().size() + d.nonbasic().size() > most || at.is_running) return;
  const Names names = at.names();
  for (const bool enters : {true, false}) {
    page.controls.push_back(on_new_line(caption_control(
        Zone::choices, words(enters ? s::to_enter : s::to_leave), enters ? Mark::entering : Mark::leaving)));
    for (const Variable variable : enters ? d.nonbasic() : d.basic()) {
      const Button choose{{action::Choose{enters ? Place{{}, variable} : Place{variable, {}}}},
                          true,
                          {},
                          at.choice.chosen == variable ? Button::Look::main : Button::Look::plain};
      page.controls.push_back({Zone::choices, "choose " + names.spelling(variable), names(variable), choose});
    }
  }
}

void offer_skip(const Situation& at, Zone zone, Page& page) {
  constexpr std::size_t least_size = 30;
  constexpr std::size_t least_pivots = 100;
  const Dictionary& first = at.form()->dictionary();
  const bool is_long = first.rows().size() + first.columns().size() >= least_size ||
                       at.work.history[at.step].pivots >= least_pivots;
  if (is_long && at.status() == Status::unfinished)
    page.controls.push_back(button_control(
        zone, s::skip_to_the_end, {{action::StartRun{false, true}}, !at.guessed_pivots, s::skip_ahead_tip}));
}

Account account_of(const Situation& at, const std::optional<Text>& outcome) {
  const Worksheet& work = at.work;
  const Names names = at.names();
  const bool is_first = at.step == History::root;
  Document document;
  if (is_first && (at.showing.algebra || needed_conversion(names.form())))
    document = explain_standard_form(names);
  const auto verdict = explain_verdict(at.state(), names);
  if (!verdict.empty()) {
    document.push_back(outcome ? Paragraph{*outcome} : verdict.front());
    if (work.practice && !work.has_questions()) append(document, exercise_summary(work, Progress(work)));
    document.push_back(Paragraph{verdict.back().text});
  }
  if (work.has_questions()) {
    const Document summary = exercise_summary(work, Progress(work));
    document.insert(document.begin(), summary.begin(), summary.end());
  }
  const auto told = explain_step(work.history, at.step, names, work.settings.rule_after_cycle());
  Document step;
  append_blocks(step, told);
  const bool has_algebra = at.showing.algebra && !is_first;
  if (has_algebra) {
    const Document algebra = show_algebra(work.history, at.step, names);
    append(step, algebra.empty() ? Document{Paragraph{say<s::needs_no_algebra>(), Mark::muted}} : algebra);
  }
  // What matters most comes first: a verdict, unless the user is exploring and has asked for the algebra.
  document.insert(has_algebra && !work.practice ? document.begin() : document.end(), step.begin(),
                  step.end());
  return {std::move(document), told.empty() ? Text() : told.front().text};
}

std::optional<Grid> previous_dictionary(const Situation& at) {
  const Step& step = at.work.history[at.step];
  if (!step.move || !is<Pivot>(*step.move)) return std::nullopt;
  const State before = at.work.history.state(step.parent.value());
  Emphasis emphasis = Emphasis::of_move(before, *step.move);
  emphasis.arrows = false;
  return captioned(primal_grid(before, at.names(), emphasis), say<s::before_this_pivot>());
}

std::shared_ptr<const std::vector<Glimpse>> run_ahead(const Situation& at) {
  if (at.stands_alone) return nullptr;
  return at.memo->get(std::pair(at.form(), at.work.settings),
                      [&] { return std::make_shared<const std::vector<Glimpse>>(glimpses(at)); });
}

Text step_title(const Situation& at) {
  const Step& step = at.work.history[at.step];
  return step.parent ? say<s::titled>(step_heading(step), step_label(step, at.names())) : step_heading(step);
}

Guidance current_guidance(const Situation& at) {
  if (at.guessed_pivots) return {say<s::skipping>(count(*at.guessed_pivots)), {}};
  if (at.is_running) return {say<s::running>(count(at.work.history[at.step].pivots)), {}};
  return at.choice.hint ? hint(at.state(), at.strategy(), at.names())
                        : guide(at.state(), at.strategy(), at.choice.chosen, at.names());
}

std::vector<Guidance> pivot_beats(const Situation& at) {
  if (at.is_running) return {current_guidance(at)};
  const State state = at.state();
  const Names names = at.names();
  const auto move = at.planned_move();
  const bool is_over = at.status() != Status::unfinished && !at.choice.chosen;
  std::vector<Guidance> beats = move && !is_over ? beats_of(state, *move, names) : std::vector<Guidance>();
  if (const auto& chosen = at.choice.chosen) {
    // A variable from the room has been seen to enter, or to leave, already.
    if (beats.size() > 2 && (beats[1].emphasis.entering == chosen || beats[1].emphasis.leaving == chosen))
      return {beats.begin() + 1, beats.end()};
    return {current_guidance(at)};
  }
  // What went wrong, if anything did, matters more than what happened.
  const auto account = explain_step(at.work.history, at.step, names, at.work.settings.rule_after_cycle());
  const auto verdict = explain_verdict(state, names);
  const bool is_plain_start = at.step == History::root && is_feasible(state.dictionary) && move;
  const Text news = account.empty() || is_plain_start || state.witness ? Text() : account.back().text;
  Guidance opening{sentences({news, !verdict.empty() ? verdict.front().text
                                    : move           ? opening_question(state, *move)
                                                     : Text()}),
                   {}};
  if (!verdict.empty()) opening.emphasis = guide(state, at.strategy(), {}, names).emphasis;
  beats.insert(beats.begin(), std::move(opening));
  return beats;
}

RegionPicture region_picture(const Situation& at, const Emphasis& emphasis) {
  const State state = at.state();
  Scene scene = at.is_running ? Scene(state, at.names())
                              : Scene(at.work.history, at.step, at.work.settings.strategy, at.names());
  if (emphasis.entering && state.dictionary.column_of(*emphasis.entering)) {
    scene.follow(state, *emphasis.entering);
    if (!emphasis.ratios) scene.limits.clear();
    for (Scene::Limit& limit : scene.limits) limit.is_tightest = limit.is_tightest && emphasis.marks_tightest;
  }
  if (at.stands_alone) scene.neighbours.clear();
  scene.level = Rational::parse(at.draft("level"));
  const ViewBox box = fitted_box(scene);
  return {std::move(scene), box, read_camera(at.input("camera"))};
}

void add_camera_controls(const Situation& at, const Region& region, Page& page) {
  const Camera camera = read_camera(at.input("camera"));
  for (std::size_t k = 0; k < 2 && region.axes.size() > 3; ++k) {
    Options axes{{}, std::min(camera.shown.at(k), region.axes.size() - 1)};
    for (const auto axis : up_to(region.axes.size())) {
      Camera other = camera;
      other.shown.at(k) = axis;
      axes.options.push_back({at.problem().variables[region.axes[axis]].name,
                              {action::SetInput{"camera", camera_text(other), false}}});
    }
    const Text shown = words(axes.options[*axes.selected].label);
    page.controls.push_back({Zone::head, k == 0 ? "across" : "up",
                             k == 0 ? say<s::axis_across>(shown) : say<s::axis_up>(shown), axes});
  }
  Camera fitted;
  fitted.shown = camera.shown;
  page.controls.push_back(button_control(
      Zone::head, s::fit, {{action::SetInput{"camera", camera_text(fitted), false}}, true, s::fit_tip}));
}

// A text that is no camera gives the usual one, which can be seen at once.
Camera read_camera(const std::string& text) {
  Camera camera;
  std::istringstream numbers(text);
  numbers.imbue(std::locale::classic());
  numbers >> camera.pan.x >> camera.pan.y >> camera.zoom >> camera.turn >> camera.tilt >> camera.shown[0] >>
      camera.shown[1];
  const bool is_sound = !numbers.fail() && camera.zoom >= Camera::least_zoom &&
                        camera.zoom <= Camera::most_zoom && camera.pan.length() < 1e6F;
  return is_sound ? camera : Camera();
}

std::string camera_text(const Camera& camera) {
  return camera == Camera() ? ""
                            : formatted("{} {} {} {} {} {} {}", camera.pan.x, camera.pan.y, camera.zoom,
                                        camera.turn, camera.tilt, camera.shown[0], camera.shown[1]);
}

std::vector<Beat> beats_in_turn(const Text& title, std::vector<Exhibit> exhibits, const Document& document,
                                NumberStyle numbers) {
  std::vector<Beat> beats;
  if (!exhibits.empty()) beats.push_back({title, std::move(exhibits), {}, true});
  for (const Slide& slide : slides_of(document, title, numbers)) {
    const auto counts = slide.beats();
    for (const std::size_t shown : counts)
      beats.push_back({slide.title, {}, {}, shown == counts.front(), slide.blocks, shown});
  }
  if (beats.empty()) beats.push_back({title, {}, say<s::nothing_to_show>(), true});
  return beats;
}

Text not_taken(const Text& what, const InputError& error) {
  return say<s::input_not_taken>(what, words(error.what()));
}

}  // namespace pivotlab
