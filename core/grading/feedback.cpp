#include "core/grading/feedback.hpp"

#include "core/document/problem_grid.hpp"
#include "core/document/step_grids.hpp"
#include "core/homework/terms.hpp"
#include "core/log/export.hpp"
#include "core/storage/open.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/grading.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

Document feedback_on(const Check& check) {
  const Worksheet work = at_first_wrong_step(check);
  const Scheme& scheme = check.terms.scheme;
  const Text outcome = check.passes()                                  ? say<s::feedback_finished>()
                       : check.steps_are_right && work.has_questions() ? say<s::feedback_unanswered>()
                       : check.steps_are_right
                           ? say<s::feedback_unfinished>(count(work.history[check.last].depth))
                           : say<s::feedback_wrong>();
  Document page{
      Paragraph{sentences(
          {outcome, say<s::feedback_counts>(count(check.mistakes.size()), count(check.hints)),
           say<s::summary_points>(words(points_text(check.points)), words(points_text(scheme.full)))})},
      Paragraph{scheme_text(check.terms), Mark::muted}};
  append(page, typeset_problem(work.problem()));
  if (check.mistakes.empty() && (check.passes() || work.has_questions())) return page;
  page.push_back(Heading{check.mistakes.empty() ? say<s::feedback_last>() : say<s::feedback_first>()});
  if (check.mistakes.empty() || !check.mistakes[0].reply)
    page.push_back(display(primal_grid(work.state(), work.names(), {})));
  for (const auto k : up_to(check.mistakes.size())) {
    if (k == 1) page.push_back(Heading{say<s::feedback_later>()});
    page.push_back(Paragraph{check.mistakes[k].told(hint_levels)});
  }
  return page;
}

Document feedback_for(const Marks& marks, const Marks::Line& line) {
  const Marks::Paper* paper = marks.counted(line);
  if (paper == nullptr) {
    const auto names =
        mapped(line.skipped, [](const std::string& file) { return file.substr(file.rfind('/') + 1); });
    return {Paragraph{
        sentences({say<s::feedback_missing>(),
                   names.empty() ? Text() : say<s::feedback_other_files>(words(joined(names, ", ")))})}};
  }
  if (!paper->check.error.empty()) return {Paragraph{say<s::feedback_damaged>(words(paper->check.error))}};
  if (paper->has(Flag::other_student)) return {Paragraph{say<s::feedback_other_student>()}};
  if (paper->check.is_assigned == false) return {Paragraph{say<s::feedback_other_problem>()}};
  return feedback_on(paper->check);
}

}  // namespace

Worksheet at_first_wrong_step(const Check& check) {
  Worksheet work = open_bytes(check.hand_in.bytes, std::nullopt).worksheet.value();
  work.current = check.mistakes.empty() ? check.last : check.mistakes.front().at;
  return work;
}

std::string feedback_page(const Marks& marks, const Marks::Line& line) {
  const Marks::Paper* paper = marks.counted(line);
  Cover cover = paper != nullptr && !paper->has(Flag::other_exercise) ? paper->check.cover : Cover();
  cover.name = line.student.name.empty() ? line.student.seed : line.student.name;
  Document page{Heading{say<s::feedback_title>(), 0}, Paragraph{words(cover_text(cover))}};
  append(page, feedback_for(marks, line));
  return export_report({std::move(page), {}}, LogFormat::html, {}).whole();
}

}  // namespace pivotlab
