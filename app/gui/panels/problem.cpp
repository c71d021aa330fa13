#include "app/gui/panels/problem.hpp"

#include <imgui_stdlib.h>

#include <cmath>
#include <utility>

#include "app/gui/draw/imgui_versions.hpp"
#include "app/gui/draw/widgets.hpp"
#include "core/document/problem_grid.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/svg.hpp"
#include "core/writers/writer.hpp"

namespace pivotlab::gui {
namespace {

/// A longer text is read when the user says so, and not at every keystroke.
constexpr std::size_t live_size = 8000;

void underline(const Frame& frame, const std::string& text, const Diagnostic& diagnostic) {
  if (diagnostic.severity == Severity::note || diagnostic.span.end > text.size()) return;
  const auto overlay = overlay_of_last_text_field();
  if (!overlay) return;
  const std::size_t begin = diagnostic.span.begin;
  const std::size_t line_start = begin == 0 ? 0 : text.rfind('\n', begin - 1) + 1;
  const std::size_t end =
      std::clamp(diagnostic.span.end, begin, std::min(text.find('\n', begin), text.size()));
  const auto x_of = [&](std::size_t at) {
    return overlay->origin.x + (at == line_start ? 0 : ImGui::CalcTextSize(&text[line_start], &text[at]).x);
  };
  const float bottom =
      overlay->origin.y + ImGui::GetFontSize() * static_cast<float>(locate(text, begin).line);
  const float right = std::max(x_of(end), x_of(begin) + 7 * frame.scale);
  const ImU32 colour =
      diagnostic.severity == Severity::error ? frame.palette().trouble : frame.palette().leaving;
  overlay->list->PushClipRect(vec(overlay->clip.low), vec(overlay->clip.high));
  overlay->list->AddRectFilled({x_of(begin), bottom - ImGui::GetFontSize()}, {right, bottom},
                               with_opacity(colour, 0.18F));
  overlay->list->AddRectFilled({x_of(begin), bottom - frame.scale}, {right, bottom + frame.scale}, colour);
  overlay->list->PopClipRect();
}

/// The text as markup, with its first error or warning marked.
std::string with_mark(const std::string& text, const std::vector<Diagnostic>& diagnostics) {
  const auto at = position_if(diagnostics, [&](const Diagnostic& d) {
    return d.severity != Severity::note && d.span.end <= text.size();
  });
  if (!at || text.size() > live_size) return "";
  const auto escaped = [&](std::size_t begin, std::size_t end) {
    return joined(mapped(split(text.substr(begin, end - begin), '\n'), xml_escaped), "\n");
  };
  const Span span = diagnostics[*at].span;
  return escaped(0, span.begin) + "<mark>" + escaped(span.begin, span.end) + "</mark>" +
         escaped(span.end, text.size());
}

}  // namespace

float ProblemPanel::wanted_width(const Frame& frame, float scale) {
  const float screen = ImGui::GetIO().DisplaySize.x;
  const float usual =
      std::floor(std::min(std::clamp(screen * 0.215F, 200 * scale, 340 * scale), screen * 0.28F));
  // It widens for a grid or for long lines, as long as the middle keeps the room that it needs.
  const float most =
      std::max(usual, screen - (frame.state.preferences.history_panel ? 780.0F : 610.0F) * scale);
  if (frame.state.preferences.grid_editor)
    return std::floor(std::clamp(CoefficientGrid::width(frame) * scale, usual, most));
  const std::string& text = frame.work().text;
  float longest = 0;
  for (const std::string& line : split(text.size() < live_size ? text : "", '\n')) {
    if (!line.starts_with("title:")) longest = std::max(longest, frame.glyphs.advance(Face::sans, line));
  }
  const float step = 30 * scale;
  const float wanted = usual + step * std::ceil(((longest * label_size + 50) * scale - usual) / step);
  return std::floor(wanted <= std::min(most, usual * 1.35F) ? std::max(usual, wanted) : usual);
}

// Dear ImGui's field has no bar for scrolling sideways. So it is made as large as its text, in a pane that
// has both bars and follows the cursor.
void ProblemPanel::draw_editor(Frame& frame, float height) {
  const Desk& desk = frame.desk();
  const Rect area{cursor(), cursor() + Point{room().x, height}};
  if (is_mirrored(frame)) {
    if (std::exchange(wants_keyboard_, false)) focus_next_field(frame);
    const MirroredField field{"editor",
                              std::string(s::problem_text),
                              "",
                              false,
                              text_.size() > live_size,
                              true,
                              desk.has_fixed_problem(),
                              false,
                              with_mark(text_, desk.diagnostics)};
    if (mirror_field(frame, field, text_, area).has_changed) frame.act(action::EditText{text_, true});
  }
  const Pane pane("editor", area, {}, 0, Pane::Scroll::both);
  const FieldLook look(frame);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, vec(Point{9, 5} * frame.scale));
  const Point padding = point_of(ImGui::GetStyle().FramePadding);
  const float line = ImGui::GetFontSize();
  const auto measure = [&] { return point_of(ImGui::CalcTextSize((text_ + " ").c_str())); };
  const Point need = text_size_.get(frame, measure, static_cast<float>(text_.size()) + line) + padding * 2;
  const float bar = ImGui::GetStyle().ScrollbarSize;
  const bool is_wide = need.x > area.width() - (need.y > height ? bar : 0);
  const bool is_tall = need.y > height - (is_wide ? bar : 0);
  const Point view = area.size() - Point{is_tall ? bar : 0, is_wide ? bar : 0};
  int at = -1;
  const auto note_cursor = [](ImGuiInputTextCallbackData* data) {
    *static_cast<int*>(data->UserData) = data->CursorPos;
    return 0;
  };
  if (std::exchange(wants_keyboard_, false)) focus_next_field(frame);
  if (ImGui::InputTextMultiline(
          "##problem", &text_,
          {std::floor(is_wide ? need.x + 2 * line : view.x), std::floor(is_tall ? need.y + line : view.y)},
          ImGuiInputTextFlags_CallbackAlways | ImGuiInputTextFlags_NoHorizontalScroll |
              (desk.has_fixed_problem() ? ImGuiInputTextFlags_ReadOnly : 0),
          note_cursor, &at)) {
    awaits_apply_ = text_.size() > live_size;
    if (!awaits_apply_) frame.act(action::EditText{text_, true});
  }
  frame.landmark("editor", area);
  if (at >= 0 && std::exchange(cursor_, at) != at) {
    const std::size_t end = std::min(static_cast<std::size_t>(at), text_.size());
    const std::size_t start = end == 0 ? 0 : text_.rfind('\n', end - 1) + 1;
    const Point place{ImGui::CalcTextSize(text_.substr(start, end - start).c_str()).x,
                      line * static_cast<float>(locate(text_, end).line - 1)};
    ImGui::SetScrollX(std::min(std::max(ImGui::GetScrollX(), place.x + 2 * padding.x + line - view.x),
                               std::max(place.x - line, 0.0F)));
    ImGui::SetScrollY(
        std::min(std::max(ImGui::GetScrollY(), place.y + 2 * padding.y + line - view.y), place.y));
  }
  if (awaits_apply_ && !ImGui::IsItemActive()) {
    awaits_apply_ = false;
    frame.act(action::EditText{text_});
  }
  if (text_ == desk.editor_text()) {
    for (const Diagnostic& diagnostic : desk.diagnostics) underline(frame, text_, diagnostic);
  }
  ImGui::PopStyleVar();
}

void ProblemPanel::draw_diagnostics(Frame& frame) {
  const std::string& text = frame.desk().editor_text();
  for (const Diagnostic& diagnostic : frame.desk().diagnostics) {
    const bool is_error = diagnostic.severity == Severity::error;
    const Position at = locate(text, diagnostic.span.begin);
    const std::string message = is_error ? tell<s::error_at>(at.line, at.column, diagnostic.message)
                                : diagnostic.severity == Severity::note
                                    ? tell<s::note_at>(at.line, diagnostic.message)
                                    : tell<s::warning_at>(at.line, diagnostic.message);
    wrapped_text(frame, message,
                 is_error                                   ? Mark::trouble
                 : diagnostic.severity == Severity::warning ? Mark::leaving
                                                            : Mark::muted);
    frame.report(is_error ? "error" : "note", message);
    if (is_error && frame.mirror != nullptr) frame.mirror->announcements.push_back({message, ""});
    if (frame.desk().has_fixed_problem()) continue;
    ImGui::PushID(&diagnostic);
    for (const Fix& fix : diagnostic.fixes) {
      if (&fix != &diagnostic.fixes.front()) same_line_or_wrap(button_width(fix.label));
      if (button(frame, fix.label)) frame.act(action::EditText{fix.applied_to(text)});
    }
    ImGui::PopID();
  }
}

void ProblemPanel::draw_font_warning(Frame& frame) {
  const std::string& warning = font_warning_.get(frame, [&] {
    const Problem& problem = frame.work().problem();
    std::set<char32_t> missing;
    for (const char32_t c : characters(frame.work().title + joined(problem.variable_names(), "") +
                                       joined(problem.row_names(), ""))) {
      if (c >= 0x80 && !frame.glyphs.can_draw(c)) missing.insert(c);
    }
    return missing.empty() ? "" : tell<s::no_font_has>(listed_characters(missing));
  });
  if (warning.empty()) return;
  wrapped_text(frame, warning, Mark::leaving);
  frame.report("fonts", warning);
}

void ProblemPanel::draw(Frame& frame) {
  const Desk& desk = frame.desk();
  if (revision_ != frame.state.revision && !awaits_apply_ && text_ != desk.editor_text()) {
    text_ = desk.editor_text();
    leave_text_field();
  }
  revision_ = frame.state.revision;
  // A text that does not read can only be mended as text.
  const bool as_grid = frame.state.preferences.grid_editor && !desk.work.draft && !desk.has_fixed_problem();
  // Above a phone's keyboard there is room for the cells alone.
  if (as_grid && frame.state.surroundings.keyboard_height > 0) return grid_.draw(frame, room().y);
  heading(frame, s::problem);
  if (desk.hides_problem) return wrapped_text(frame, s::problem_is_the_answer, Mark::muted);
  align_right(segments_width(s::editors));
  if (const auto picked = segments(frame, s::editors, as_grid ? 1 : 0))
    frame.edit_preferences([&](Preferences& p) { p.grid_editor = picked == 1; });

  const auto lines = static_cast<float>(std::count(text_.begin(), text_.end(), '\n'));
  if (as_grid) {
    grid_.draw(frame, room().y * (frame.is_narrow ? 0.75F : 0.55F));
  } else {
    draw_editor(frame, std::min(std::max(lines + 2.5F, 10.5F) * ImGui::GetFontSize(), room().y * 0.48F));
    if (awaits_apply_) button(frame, s::apply);
  }

  const Pane pane("understood", rest_of_pane(), {}, 0, Pane::Scroll::both);
  ImGui::PushTextWrapPos(ImGui::GetWindowWidth() - ImGui::GetStyle().ScrollbarSize);
  const bool needs_attention =
      any_of(desk.diagnostics, [](const Diagnostic& d) { return d.severity != Severity::note; });
  if (needs_attention) draw_diagnostics(frame);
  draw_font_warning(frame);
  if (!desk.lesson.empty()) wrapped_text(frame, desk.lesson);
  label(frame, words(desk.work.draft ? s::the_last_problem_that_could : s::as_understood), Mark::muted);
  const float em = 16.5F * frame.scale;
  const auto statement = [&] {
    constexpr std::size_t most_entries = 2000;
    const Problem& problem = desk.work.history[desk.work.current].form->problem();
    const bool is_small = problem.variables.size() * problem.constraints.size() <= most_entries;
    const bool wraps =
        is_small &&
        GridLayout(problem_grid(problem), frame.type_style()).size().x * em * 0.82F > ImGui::GetWindowWidth();
    return wraps ? problem_in_lines(problem) : typeset_problem(problem);
  };
  understood_.draw(frame, "understood", statement_.get(frame, statement, ImGui::GetWindowWidth()), em);
  if (!needs_attention) draw_diagnostics(frame);
  ImGui::PopTextWrapPos();
}

}  // namespace pivotlab::gui
