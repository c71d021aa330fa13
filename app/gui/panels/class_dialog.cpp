#include "app/gui/panels/class_dialog.hpp"

#include <utility>

#include "app/gui/draw/widgets.hpp"
#include "core/grading/report.hpp"

namespace pivotlab::gui {
namespace {

std::string basis_of_marks(const Grading& grading) {
  const std::string held = grading.issued.empty()       ? tell<s::terms_are_claimed>()
                           : grading.issued.size() == 1 ? tell<s::held_to_one>(grading.issued[0].file)
                                                        : tell<s::held_to_many>(grading.issued.size());
  return grading.roster ? held + " " + tell<s::roster_read>(grading.roster->understood) : held;
}

/// Where each student has a problem of their own: the files whose seed is in none of the issued ones.
std::size_t with_other_seeds(const Grading& grading) {
  if (grading.issued.empty() || !grading.issued[0].worksheet.recipe) return 0;
  const auto& papers = grading.marks.value().papers;
  return static_cast<std::size_t>(std::count_if(papers.begin(), papers.end(), [&](const Marks::Paper& paper) {
    return paper.check.recipe && !any_of(grading.issued, [&](const Issued& one) {
             return one.worksheet.recipe && one.worksheet.recipe->seed == paper.check.recipe->seed;
           });
  }));
}

}  // namespace

void ClassDialog::draw(Frame& frame) {
  using Part = request::ClassFile::Part;
  if (!frame.state.grading) return close_button(frame, s::close);
  const Grading& grading = *frame.state.grading;
  const Message& message = frame.state.message;
  if (shown_ != frame.state.grading || message_ != message.text) {
    shown_ = frame.state.grading;
    message_ = message.text;
    document_ = class_table(grading.marks.value());
    document_.insert(document_.begin(), Paragraph{words(basis_of_marks(grading)), Mark::muted});
    document_.insert(document_.begin() + 2, Paragraph{say<s::click_a_student>(), Mark::muted});
    if (const std::size_t others = with_other_seeds(grading); others > 0)
      document_.insert(document_.begin() + 1,
                       Paragraph{say<s::seeds_not_issued>(count(others)), Mark::trouble});
    // The dialog may cover the message bar.
    if (!message_.empty())
      document_.insert(document_.begin(),
                       Paragraph{words(message_), message.is_error ? Mark::trouble : Mark::entering});
  }
  {
    const float em = 16 * frame.scale;
    const float width = room().x - ImGui::GetStyle().ScrollbarSize;
    const float most =
        ImGui::GetIO().DisplaySize.y * 0.9F -
        (frame.is_narrow && room().x < 500 * frame.scale ? 5.0F : 3.0F) * ImGui::GetFrameHeightWithSpacing();
    const float height = std::min(view_.lay_out(frame, document_, em, width).y + em, most);
    const Pane pane("class", {cursor(), cursor() + Point{room().x, height}}, {}, 0, Pane::Scroll::both);
    const auto hit = view_.draw(frame, "class", document_, em, width);
    const Marks& marks = grading.marks.value();
    for (const auto k : up_to(is_mirrored(frame) ? marks.papers.size() : 0)) {
      if (mirror_button(frame, {link_name(k), student_label(marks.lines[marks.papers[k].student].student)},
                        {}))
        frame.act(action::OpenPaper{k});
    }
    if (hit && hit->cell.link) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (hit && hit->cell.link && hit->clicked) frame.act(action::OpenPaper{*hit->cell.link});
  }
  for (const auto& [label, part] : {std::pair(s::choose_issued, Part::issued),
                                    {s::choose_roster, Part::roster},
                                    {s::save_gradebook, Part::gradebook},
                                    {s::fill_sheet, Part::sheet},
                                    {s::write_feedback, Part::feedback},
                                    {s::mark_the_folder, Part::folder}}) {
    if (part == Part::folder && grading.folder.empty()) continue;
    if (part != Part::issued) same_line_or_wrap(button_width(label));
    if (!button(frame, label, {}, part != Part::sheet || grading.roster)) continue;
    frame.act(action::ShowDialog{Dialog::none});
    frame.ask(request::ClassFile{part});
  }
  same_line_or_wrap(button_width(s::close));
  close_button(frame, s::close);
}

}  // namespace pivotlab::gui
