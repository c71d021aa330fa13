#include "app/gui/layout/page_view.hpp"

#include <utility>

#include "app/gui/draw/painter.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::gui {
namespace {

// In units of the design.
constexpr float text_type = 17;
constexpr float question_type = 21;
constexpr float aside_type = 12;
constexpr float aside_caption = 18;
constexpr float space = 8;
constexpr float usual_line = 34;
constexpr float usual_prompt = 56;
constexpr float cramped_height = 250;
/// The share of the width that an aside may take from the text.
constexpr float aside_share = 0.25F;

bool has_zone(const Page& page, Zone zone) {
  return any_of(page.controls, [&](const Control& control) { return control.zone == zone; });
}

Point aside_size(const GridLayout& layout, float scale, float type = aside_type) {
  return (layout.size() * type + Point{2, aside_caption + 2}) * scale;
}

/// A short screen has the variables to choose beside the dictionary.
constexpr float choices_width = 212;
bool is_short(Point room) { return room.x > 1.6F * room.y; }

/// A scroll bar's width is always kept free, so that its coming moves nothing.
float column_width() { return ImGui::GetWindowWidth() - ImGui::GetStyle().ScrollbarSize; }

void move_below(Rect area) {
  ImGui::SetCursorScreenPos(vec(area.low));
  ImGui::Dummy(vec(area.size()));
}

void draw_status(Frame& frame, const Page& page, Rect line) {
  if (!page.status) return;
  Painter painter(frame);
  const float size = label_size * frame.scale;
  const Point start{line.low.x, line.centre().y};
  const float used =
      painter.label(page.title, start, size, Mark::none, Face::bold, line.width()) + 12 * frame.scale;
  painter.label(page.status->text, start + Point{used, 0}, size, page.status->mark, Face::sans,
                line.width() - used);
}

}  // namespace

float PageView::text_need(const Frame& frame, const Page& page, float width) {
  const float em = text_type * frame.unit();
  // An exercise has its question in the prompt, which may be longer for it.
  if (!page.question.empty())
    return (2.5F + DocumentLayout(page.document, frame.type_style(), width / em).size().y) * em;
  if (!page.run || page.run->empty()) return (page.run ? 7.0F : 3.0F) * em;
  auto& [run, measured_width, need] = text_need_;
  if (run == page.run && measured_width == width) return need;
  text_need_ = {page.run, width, 0};
  for (const Glimpse& step : *page.run) {
    const Point aside = step.aside ? aside_size({*step.aside, frame.type_style()}, frame.unit()) : Point();
    const bool is_beside = aside.x <= aside_share * width;
    const float text_width = width - (is_beside ? aside.x : 0) - 3 * space * frame.unit();
    const float text = DocumentLayout(step.account, frame.type_style(), text_width / em).size().y * em;
    // The last step has no prompt.
    need = std::max({need, text - (&step == &page.run->back() ? usual_prompt * frame.unit() : 0),
                     is_beside ? aside.y : 0});
  }
  return need += space * frame.unit();
}

Stage::Room PageView::stage_room(const Frame& frame, const Page& page, const Room& room, Point actual) {
  const float unit = frame.unit();
  Point usual = room.usual;
  const float line = (room.is_usually_narrow ? thumb_size + space : usual_line) * unit;
  // A phone held sideways has all its buttons in one line, and its prompt in another.
  const bool is_sideways = room.is_usually_narrow && is_short(room.usual) && room.usual.x > 700 * unit;
  usual.y -= has_zone(page, Zone::answer) && !is_sideways ? 2 * line : line;
  usual.y -= (page.status ? usual_line * unit : 0) +
             (page.run && page.status ? (is_sideways ? usual_line : usual_prompt) * unit : 0);
  float height = usual.y;
  float largest = 30;
  if (room.is_usually_narrow) {
    usual.x -= (page.status && is_short(room.usual) ? 12 + choices_width : 12) * unit;
    if (page.status && !is_short(room.usual)) height -= 2 * line;  // For the variables to choose.
    largest = page.lead == Page::Lead::exhibits ? 24 : 18;
  } else if (page.lead == Page::Lead::exhibits) {
    height = std::max(usual.y - text_need(frame, page, usual.x), 0.5F * usual.y);
  } else {
    height = 0.32F * usual.y;
    largest = 20;
  }
  const float utmost = room.is_usually_narrow
                           ? height
                           : std::max(height, (page.lead == Page::Lead::exhibits ? 0.7F : 0.5F) * usual.y);
  const bool scrolls = frame.is_narrow || page.lead == Page::Lead::neither;
  const float figure = frame.is_narrow
                           ? std::clamp(actual.y - (page.status ? 30 * frame.scale : 0), 190 * frame.scale,
                                        std::max(0.95F * actual.x, 220 * frame.scale))
                       : page.lead == Page::Lead::exhibits ? height
                                                           : 250 * frame.scale;
  // In a column a grid may be taller than the view, up to a size at which its heads must stay in sight.
  if (scrolls) actual.y = std::max({actual.y, figure, 320 * frame.scale});
  return {
      {{usual.x, height}, utmost, actual, unit, frame.zoom(), largest, room.is_usually_narrow ? 18.0F : 0},
      figure,
      16 * frame.scale,
      scrolls};
}

void PageView::draw_head(Frame& frame, const Page& page, Rect spare, Rect& area) {
  const auto flow = ControlsView::flow(frame, page, {Zone::head}, area.width());
  if (!page.status && flow.size.x <= spare.width())
    return controls_.draw(frame, page, flow, {spare.high.x - flow.size.x, spare.low.y});
  const float left = area.high.x - flow.size.x;
  draw_status(frame, page, {area.low, {left - space * frame.scale, area.low.y + ImGui::GetFrameHeight()}});
  controls_.draw(frame, page, flow, {left, area.low.y});
  area.low.y += std::max(flow.size.y, ImGui::GetFrameHeight()) + ImGui::GetStyle().ItemSpacing.y;
}

void PageView::draw_foot(Frame& frame, const Page& page, Rect& area) {
  const auto take = [&](const ControlsView::Flow& flow) {
    if (flow.items.empty()) return;
    controls_.draw(frame, page, flow, {area.low.x, area.high.y - flow.size.y});
    area.high.y -= flow.size.y + space * frame.scale;
  };
  const auto flow = [&](std::initializer_list<Zone> zones) {
    return ControlsView::flow(frame, page, zones, area.width());
  };
  auto main = flow({Zone::main});
  if (frame.is_narrow) {
    // A short screen has them in one line, where they fit.
    const auto both = flow({Zone::answer, Zone::main});
    if (has_zone(page, Zone::answer) && both.size.y <= main.size.y) return take(both);
    ControlsView::justify(main, area.width());
    take(main);
  } else if (const auto options = flow({Zone::options});
             main.size.x + options.size.x + space * frame.scale <= area.width()) {
    controls_.draw(frame, page, options, area.high - options.size);
    take(main);
  } else {
    take(flow({Zone::main, Zone::options}));
  }
  take(flow({Zone::answer}));
}

bool PageView::draw_prompt(Frame& frame, const Page& page, Rect& area) {
  if (page.prompt.empty()) return true;
  const float em = frame.prose_size() * (frame.is_narrow ? 0.92F : 1);
  const float indent = 12 * frame.scale;
  const float width = area.width() - indent;
  const float text = prompt_.lay_out(frame, page.prompt, em, width).y;
  if (text > 0.45F * area.height()) return false;
  const Rect strip{{area.low.x, area.high.y - std::ceil(text + 4 * frame.scale)}, area.high};
  const Mark mark = std::get<Paragraph>(page.prompt.front()).mark;
  Painter(frame).rule({strip.low, {strip.low.x + 3 * frame.scale, strip.high.y}},
                      mark == Mark::none ? Mark::entering : mark);
  ImGui::SetCursorScreenPos(vec(strip.low + Point{indent, 2 * frame.scale}));
  prompt_.draw(frame, "prompt", page.prompt, em, width);
  area.high.y = strip.low.y - space * frame.scale;
  return true;
}

void PageView::draw_flow(Frame& frame, const Page& page, std::initializer_list<Zone> zones) {
  const auto flow = ControlsView::flow(frame, page, zones, column_width());
  if (flow.items.empty()) return;
  const Point corner = cursor();
  controls_.draw(frame, page, flow, corner);
  move_below({corner, corner + flow.size});
}

// The aside stands beside the text only where it takes little of the width, and cuts off none of the text.
void PageView::draw_text(Frame& frame, const Page& page) {
  // A question that has no exhibit has the room to itself.
  const bool stands_alone = !page.question.empty() && page.exhibits.empty() && !frame.is_narrow;
  const float em = (stands_alone ? question_type : text_type) * frame.scale;
  const float whole = column_width();
  const Point corner = cursor();
  const GridLayout* aside =
      page.aside ? &aside_.get(frame, [&] { return GridLayout(*page.aside, frame.type_style()); }) : nullptr;
  const Point offered = Point{0.85F * aside_share * whole, ImGui::GetWindowHeight()} * (1 / frame.scale) -
                        Point{2, aside_caption + 4};
  float type =
      aside == nullptr
          ? 0
          : std::clamp(std::min(offered.x / aside->size().x, offered.y / aside->size().y), aside_type, 15.0F);
  Point side = aside != nullptr ? aside_size(*aside, frame.scale, type) : Point();
  const float beside = whole - side.x - space * frame.scale;
  const bool is_beside = aside != nullptr && !frame.is_narrow &&
                         side.x <= aside_share * ImGui::GetWindowWidth() &&
                         narrowed_.lay_out(frame, page.document, em, beside).y <= ImGui::GetWindowHeight();
  if (aside != nullptr && !is_beside) {
    type = std::clamp(whole / frame.scale / aside->size().x - 1, aside_type, 14.0F);
    side = aside_size(*aside, frame.scale, type);
  }
  const auto hit = (is_beside ? narrowed_ : document_)
                       .draw(frame, text_name_, page.document, em, is_beside ? beside : whole);
  if (hit && hit->cell.link) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  if (hit && hit->cell.link && hit->clicked)
    frame.act(std::get<Button>(page.controls.at(*hit->cell.link).kind).effects);
  draw_flow(frame, page, {Zone::ending});
  if (aside == nullptr) return;
  const Point low = is_beside ? corner + Point{whole - side.x, 0} : cursor();
  if (side.x > whole) side.y += ImGui::GetStyle().ScrollbarSize;
  const Rect area{low, low + Point{std::min(side.x, whole), std::min(side.y, 300 * frame.scale)}};
  Painter(frame).label(aside->grid().caption, low + Point{4, 8} * frame.scale, 12 * frame.scale, Mark::muted,
                       Face::bold);
  GridView{"previous", type * frame.scale, false}.draw(
      frame, *aside, {low + Point{0, aside_caption * frame.scale}, area.high});
}

void PageView::draw_column(Frame& frame, const Page& page, const Room& room, bool has_prompt) {
  const float width = column_width();
  const bool has_keyboard = frame.state.surroundings.keyboard_height > 0;
  if (frame.is_narrow && page.status && !has_keyboard) {
    const Rect line{cursor(), cursor() + Point{width, 20 * frame.scale}};
    draw_status(frame, page, line);
    move_below(line);
  }
  if (has_prompt) prompt_.draw(frame, "prompt", page.prompt, text_type * frame.scale, width);
  draw_flow(frame, page, {Zone::inputs});
  const bool has_side = frame.is_narrow && page.status && room.is_usually_narrow && is_short(room.usual) &&
                        width > 2 * choices_width * frame.scale && !has_keyboard;
  if (!page.exhibits.empty()) {
    const float side = has_side ? std::min(choices_width * frame.scale, width / 2) : 0;
    const float height = stage_.plan(
        frame, page.exhibits, page.run,
        stage_room(frame, page, room,
                   {width - side, ImGui::GetWindowHeight() + frame.state.surroundings.keyboard_height}));
    Rect area{cursor(), cursor() + Point{width - side, height}};
    stage_.draw(frame, page.exhibits, area);
    if (has_side) {
      const auto choices = ControlsView::flow(frame, page, {Zone::choices}, side);
      controls_.draw(frame, page, choices, {area.high.x, area.low.y});
      area.high.y = std::max(area.high.y, area.low.y + choices.size.y);
    }
    move_below(area);
  }
  if (frame.is_narrow && !has_side) draw_flow(frame, page, {Zone::choices});
  draw_text(frame, page);
  if (frame.is_narrow) draw_flow(frame, page, {Zone::head, Zone::options});
}

// The stage is as high as the whole run needs. It shares what the text of the run leaves over, but gives that
// up to a text that turns out longer.
void PageView::draw_held_stage(Frame& frame, const Page& page, const Room& room, Rect area,
                               float prompt_height) {
  const float gap = space * frame.scale;
  const Stage::Room offered = stage_room(
      frame, page, room,
      {area.width(), std::max(area.height() + prompt_height - 5 * frame.prose_size(), 0.5F * area.height())});
  const float wanted = stage_.plan(frame, page.exhibits, page.run, offered);
  const float width = area.width() - ImGui::GetStyle().ScrollbarSize;
  const float text = document_.lay_out(frame, page.document, text_type * frame.scale, width).y + 2 * gap;
  const float left_over =
      page.lead == Page::Lead::exhibits ? std::max(offered.grids.usual.y - wanted, 0.0F) : 0;
  const float least = is<Grids>(page.exhibits.front()) ? wanted : 0.55F * area.height();
  const float height = std::min(
      std::max(std::min(wanted + (page.document.empty() ? 1 : 0.6F) * left_over, area.height() - text),
               least),
      area.height() - (page.document.empty() ? 0 : 3 * gap));
  const float split = std::floor(area.low.y + height);
  stage_.draw(frame, page.exhibits, {area.low, {area.high.x, split}});
  if (page.document.empty()) return;
  Painter(frame).fill({{area.low.x, split}, {area.high.x, split}}, frame.palette().line);
  const Pane pane("text", {{area.low.x, split + gap}, area.high}, {}, 0, Pane::Scroll::both);
  if (std::exchange(scrolled_for_, frame.work().current) != frame.work().current && page.status)
    ImGui::SetScrollY(0);
  draw_text(frame, page);
  frame.report("scrolls", text - 2 * gap > ImGui::GetWindowHeight() + 1 ? "yes" : "no");
}

// Above a phone's keyboard, or at a great zoom, there is no height to hold anything still in.
void PageView::draw_cramped(Frame& frame, const Page& page, const Room& room) {
  const auto draw_prompt_in_turn = [&] {
    prompt_.draw(frame, "prompt", page.prompt, 15 * frame.scale, column_width());
  };
  const Rect& area = room.area;
  const bool has_side = area.width() >= 560 * frame.scale;
  const float split = has_side ? area.low.x + 0.55F * area.width() : area.high.x;
  {
    const Rect column{area.low, {split, area.high.y}};
    frame.landmark("column", column);
    const Pane pane("column", column, {}, 0, Pane::Scroll::both);
    draw_column(frame, page, room, false);
    if (!has_side) {
      draw_prompt_in_turn();
      return draw_flow(frame, page, {Zone::answer, Zone::main});
    }
  }
  const Pane pane("side", {{split + space * frame.scale, area.low.y}, area.high}, {}, 0,
                  Pane::Scroll::vertical);
  draw_flow(frame, page, {Zone::answer});
  draw_prompt_in_turn();
  draw_flow(frame, page, {Zone::main});
}

void PageView::draw(Frame& frame, const Page& page, const std::string& name, const std::string& text_name,
                    const Room& room) {
  text_name_ = text_name;
  controls_.follow_question(page);
  ImGui::PushID(name.c_str());
  if (frame.is_narrow && room.area.height() < cramped_height * frame.unit()) {
    draw_cramped(frame, page, room);
    return ImGui::PopID();
  }
  Rect area = room.area;
  if (!frame.is_narrow) draw_head(frame, page, room.spare, area);
  draw_foot(frame, page, area);
  const float above_foot = area.height();
  const bool has_strip = draw_prompt(frame, page, area);
  if (frame.is_narrow || page.lead == Page::Lead::neither || page.exhibits.empty() || !has_strip ||
      has_zone(page, Zone::inputs)) {
    frame.landmark("column", area);
    const Pane pane("column", area, {}, 0, Pane::Scroll::both);
    draw_column(frame, page, room, !has_strip);
  } else {
    draw_held_stage(frame, page, room, area, above_foot - area.height());
  }
  ImGui::PopID();
}

}  // namespace pivotlab::gui
