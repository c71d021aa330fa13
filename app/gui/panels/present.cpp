#include "app/gui/panels/present.hpp"

#include "app/gui/draw/widgets.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/beats.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/explain_verdict.hpp"
#include "core/teach/phrases.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::gui {
namespace {

Guidance current_beat(const Desk& desk) {
  const Worksheet& work = desk.work;
  const State state = work.state();
  const Names names = work.names();
  if (desk.run) return {};
  if (!desk.choice.refusal.empty()) return {desk.choice.refusal, {}};
  const auto move = desk.planned_move();
  const auto beats = move ? beats_of(state, *move, names) : std::vector<Guidance>();
  if (const auto& chosen = desk.choice.chosen) {
    const auto* pivot = move ? std::get_if<Pivot>(&*move) : nullptr;
    const bool is_planned = pivot != nullptr && beats.size() > 2 &&
                            (beats[1].emphasis.entering == chosen || beats[1].emphasis.leaving == chosen);
    if (!is_planned) return guide(state, work.settings.strategy, chosen, names);
  }
  const std::size_t beat = std::min(
      desk.choice.chosen ? std::max<std::size_t>(desk.choice.beat, 2) : desk.choice.beat, beats.size());
  if (beat > 0) return beats[beat - 1];
  if (const auto verdict = explain_verdict(state, names); !verdict.empty())
    return {verdict.front().text, guide(state, work.settings.strategy, {}, names).emphasis};
  // What went wrong, if anything did, matters more than what happened.
  const auto account = explain_step(work.history, work.current, names, work.settings.rule_after_cycle());
  const bool is_plain_start = work.current == History::root && is_feasible(state.dictionary);
  return {sentences({account.empty() || is_plain_start ? Text() : account.back().text,
                     opening_question(state, move.value())}),
          {}};
}

}  // namespace

std::string screen_label(const Screens::Screen& screen) {
  return screen.name + ", " + std::to_string(screen.width) + " × " + std::to_string(screen.height);
}

void draw_projector_choice(Frame& frame) {
  wrapped_text(frame, "The choice is kept. While you present, S moves to the other screen.", Mark::muted);
  const auto& screens = frame.state.screens.all;
  for (const auto k : up_to(screens.size())) {
    const std::string text = std::to_string(k + 1) + ": " + screen_label(screens[k]);
    if (k + 1 == screens.size() ? main_button(frame, text) : button(frame, text))
      frame.act(action::PresentOn{screens[k].name});
  }
  close_button(frame);
}

void PresentPanel::draw_footer(Frame& frame, Rect area) {
  const Pane pane("footer", area);
  const Desk& desk = frame.desk();
  const std::string place = frame.state.desks.size() > 1
                                ? " (" + std::to_string(frame.state.active + 1) + " of " +
                                      std::to_string(frame.state.desks.size()) + ")"
                                : "";
  label(frame,
        words(abridged(desk.title(), 44) + place + "  ·  ") +
            step_heading(desk.work.history[desk.work.current]),
        Mark::muted);
  Preferences with_picture = frame.state.preferences;
  Preferences with_dual = with_picture;
  with_picture.picture = !with_picture.picture;
  with_dual.toggle_dual();
  std::vector<std::pair<const char*, Action>> links;
  if (desk.last_fork()) links.emplace_back("Back to the plan (B)", action::BackToPlan{});
  if (frame.state.screens.all.size() > 1) links.emplace_back("Other screen (S)", action::NextScreen{});
  append(links, {{"Picture (P)", action::SetPreferences{with_picture}},
                 {"Dual (D)", action::SetPreferences{with_dual}},
                 {"Leave (Esc)", action::Present{false}}});
  const float spacing = 12 * frame.scale;
  float width = 0;
  for (const auto& entry : links) width += ImGui::CalcTextSize(entry.first).x + spacing;
  align_right(width);
  for (const auto& [text, effect] : links) {
    if (link(frame, text)) frame.act(effect);
    ImGui::SameLine(0, spacing);
  }
}

void PresentPanel::draw(Frame& frame, Rect area) {
  const Guidance& beat = beat_.get(frame, [&] { return current_beat(frame.desk()); });
  const float unit = std::min(area.height(), area.width() * 0.75F) / 25;
  area = area.grown(-0.6F * unit);
  area.high.y += 0.4F * unit - ImGui::GetFrameHeight();
  draw_footer(frame, {{area.low.x, area.high.y}, area.high + Point{0, ImGui::GetFrameHeight()}});

  const Rect strip{{area.low.x, area.high.y - 4 * unit}, area.high};
  const auto make = [&] { return Document{Paragraph{beat.text}}; };
  {
    const Pane pane("sentence", strip);
    const float width = ImGui::GetWindowWidth() - ImGui::GetStyle().ScrollbarSize;
    float em = 1.15F * unit;
    while (em > 0.5F * unit &&
           DocumentLayout(make(), frame.type_style(), width / em).size().y * em > strip.height())
      em *= 0.9F;
    const Point size = sentence_.layout(frame, em, width, make).size() * em;
    ImGui::SetCursorScreenPos(vec(strip.centre() - size * 0.5F));
    draw_page(frame, sentence_.layout(frame, em, width, make), em, "sentence");
    if (frame.landmarks != nullptr) frame.landmarks->texts.emplace_back("sentence", plain_text(beat.text));
  }
  area.high.y = strip.low.y;
  if (frame.state.preferences.picture) {
    const float split = area.low.x + area.width() * 0.54F;
    picture_.draw(frame, {{split, area.low.y}, area.high}, 0.78F * unit, [&] {
      Scene scene = current_scene(frame.desk(), beat.emphasis.entering);
      if (beat.emphasis.entering && !beat.emphasis.ratios) scene.limits.clear();
      for (Scene::Limit& limit : scene.limits)
        limit.is_tightest = limit.is_tightest && beat.emphasis.marks_tightest;
      return scene;
    });
    area.high.x = split;
  }
  dictionaries_.draw(frame, area, beat.emphasis, frame.state.preferences.sides, 2.6F * unit);
}

}  // namespace pivotlab::gui
