#include "app/gui/layout/present.hpp"

#include <utility>

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::gui {
namespace {

void draw_footer(Frame& frame, Rect area) {
  const Pane pane("footer", area);
  const Desk& desk = frame.desk();
  Showing with_picture = frame.state.preferences.showing;
  Showing with_dual = with_picture;
  with_picture.picture = !with_picture.picture;
  with_dual.toggle_dual();
  std::vector<std::pair<Sentence, Action>> links;
  if (frame.is_narrow) {
    links = {{s::back, action::Back{}}, {s::next_beat, action::Forward{}}};
  } else {
    if (desk.last_fork() && !desk.lecture.value().pin)
      links.emplace_back(s::back_to_the_plan, action::BackToPlan{});
    links.emplace_back(s::code_key, action::ShowCode{!frame.state.shows_code});
    if (frame.state.screens.all.size() > 1) links.emplace_back(s::other_screen, action::NextScreen{});
    if (desk.view().page == steps_page.name)
      append(links, {{s::picture_key, action::SetShowing{with_picture}},
                     {s::dual_key, action::SetShowing{with_dual}}});
  }
  links.emplace_back(s::leave_lecture, action::Present{false});
  const float spacing = 12 * frame.scale;
  float width = 0;
  for (const auto& entry : links)
    width += std::max(button_width(entry.first) - spacing,
                      frame.is_narrow ? thumb_size * frame.scale + spacing : 0);
  const std::size_t desks = frame.state.desks.size();
  const std::string place =
      desks > 1 ? tell<s::worksheet_of_several>(desk.title(), frame.state.active + 1, desks) : desk.title();
  if (area.width() - width > 60 * frame.scale)
    Painter(frame).label(words(place), {area.low.x, area.centre().y}, label_size * frame.scale, Mark::muted,
                         Face::sans, area.width() - width - spacing);
  ImGui::SetCursorPosX(std::max(area.width() - width, 0.0F));
  for (const auto& [text, effect] : links) {
    if (link(frame, text)) frame.act(effect);
    ImGui::SameLine(0, spacing);
  }
}

}  // namespace

PresentView::Fitted PresentView::fit(const Frame& frame, const Document& document, Point room,
                                     float largest) {
  const float least = 13 * frame.unit();
  // A grid shrinks with the text, and is cut only where the type is the least already.
  for (float em = largest; em > least; em *= 0.94F) {
    DocumentLayout layout(document, frame.type_style(), room.x / em, 0.85F);
    if (layout.size().x * em <= room.x + 1 && layout.size().y * em <= room.y) return {std::move(layout), em};
  }
  return {fitted_layout(document, frame.type_style(), room.x / least), least};
}

void PresentView::draw_sentence(Frame& frame, const Text& sentence, Rect strip, float unit) {
  const Pane pane("sentence", strip, {}, 0, Pane::Scroll::vertical);
  const Point room = strip.size() - Point{ImGui::GetStyle().ScrollbarSize, 0};
  const Fitted& fitted = sentence_.get(
      frame, [&] { return fit(frame, {Paragraph{sentence}}, room, 1.15F * unit); }, room.x + room.y);
  const Point spare = room - fitted.layout.size() * fitted.em;
  ImGui::SetCursorPos({std::max(spare.x / 2, 0.0F), std::max(spare.y / 2, 0.0F)});
  draw_document(frame, fitted.layout, fitted.em, "sentence");
  frame.report("sentence", plain_text(sentence));
}

// The whole slide is laid out, so that nothing moves as more of it is revealed.
void PresentView::draw_blocks(Frame& frame, const Beat& beat, Rect area, float unit) {
  const Pane pane("slide", area, {}, 0, Pane::Scroll::both);
  const Point room = area.size() - Point{ImGui::GetStyle().ScrollbarSize, 0};
  const Fitted& fitted = blocks_.get(
      frame, [&] { return fit(frame, beat.document, room, 1.3F * unit); }, room.x + room.y);
  const float bottom = fitted.layout.bottom_of_block(beat.revealed - 1);
  const Point spare = room - fitted.layout.size() * fitted.em;
  ImGui::SetCursorPos({std::max(spare.x / 2, 0.0F), std::max(spare.y * 0.3F, 0.0F)});
  draw_document(frame, fitted.layout, fitted.em, "slide", bottom - 0.01F);
  // Where a slide has to scroll, a clicker does it.
  frames_to_scroll_ = std::exchange(revision_, frame.state.revision) != frame.state.revision
                          ? 2
                          : std::max(frames_to_scroll_ - 1, 0);
  if (frames_to_scroll_ > 0) ImGui::SetScrollY(std::max(bottom * fitted.em - room.y, 0.0F));
  if (frame.landmarks != nullptr)
    frame.report("slide",
                 plain_text(Document(beat.document.begin(),
                                     beat.document.begin() + static_cast<std::ptrdiff_t>(beat.revealed))));
}

void PresentView::draw(Frame& frame, const Page& page, Rect area) {
  const std::vector<Beat>& beats = beats_.get(frame, [&] { return page.beats(); });
  const Choice& choice = frame.desk().choice;
  const Beat& beat = beats[std::min(choice.beat, beats.size() - 1)];
  const float unit = std::max(std::min(area.height(), area.width() * 0.75F) / 25, 15 * frame.unit());
  area = area.grown(-0.6F * unit);
  area.high.y += 0.4F * unit;
  const float footer = ImGui::GetFrameHeight();
  const Text& sentence = choice.refusal.empty() ? beat.sentence : choice.refusal;
  const bool shows_code = frame.state.shows_code && !frame.state.site().empty();
  shows_code ? code_.draw(frame, {{area.low.x, 0}, area.high - Point{0, footer}}, 0.8F * unit)
             : mirror_.add(frame, beat, sentence);
  draw_footer(frame, {{area.low.x, area.high.y - footer}, area.high});
  if (shows_code && frame.mirror != nullptr)
    frame.mirror->announcements.push_back({std::string(s::code_described), ""});
  if (shows_code) return;
  const MutedMirror muted(frame);
  Painter(frame).label(beat.title, area.low + Point{0, 0.5F * unit}, 0.8F * unit, Mark::muted, Face::bold,
                       area.width());
  frame.report("slide title", plain_text(beat.title));
  area.low.y += 1.5F * unit;

  const float strip =
      beat.exhibits.empty() && sentence.empty()
          ? footer
          : std::max(footer + unit, 27 * frame.unit() +
                                        (area.height() > area.width() ? 0.25F * area.height() : 3.8F * unit));
  if (!sentence.empty())
    draw_sentence(frame, sentence, {{area.low.x, area.high.y - strip}, area.high - Point{0, footer}}, unit);
  area.high.y -= strip;
  if (beat.revealed > 0) return draw_blocks(frame, beat, area, unit);
  const float largest = (beat.exhibits.size() == 1 && page.run ? 2.6F : 1.7F) * unit / frame.unit();
  stage_.plan(
      frame, beat.exhibits, page.run,
      {{area.size(), area.height(), area.size(), frame.unit(), 1, largest, 0.62F * unit / frame.unit()},
       area.height(),
       0.78F * unit});
  stage_.draw(frame, beat.exhibits, area);
}

}  // namespace pivotlab::gui
