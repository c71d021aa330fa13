#include "core/log/lecture_slides.hpp"

#include "core/pages/parts.hpp"
#include "core/pages/printing.hpp"
#include "core/teach/explain_step.hpp"

namespace pivotlab {

std::string lecture_part(const Log& log, Writer& writer, std::size_t part) {
  const Worksheet& work = log.worksheet();
  const LogOptions& options = log.options();
  const auto at = [&](const PageKind& kind, StepId step) {
    return Situation{work, {std::string(kind.name)}, step};
  };
  const auto slides = [&](const Situation& shown) {
    return slides_source(page_of(shown), writer, work.settings.notation.numbers);
  };
  std::string source;
  if (part == 0) {
    // The statement carries the title, so a title page is for a name or a course.
    if (work.cover != Cover() || !options.steps) source += writer.part(log.cover());
    if (options.steps) source += slides(at(statement_page, History::root));
    if (options.steps && options.from == History::root)
      source += slides(at(standard_form_page, History::root));
    return source;
  }
  if (part > log.steps().size()) {
    const bool is_proved = work.history[work.current].status != Status::unfinished;
    Situation proof = at(proof_page, work.current);
    // Without its steps, a search is told by its report.
    proof.has_search_ahead = options.integer && options.steps && options.search->nodes.back().first;
    source += is_proved ? slides(proof) : writer.part(log.result());
    if (options.integer && !proof.has_search_ahead) source += writer.part(options.integer->document);
    source += writer.part(log.reports(false));
    if (options.figure) source += slides(at(picture_page, work.current));
    for (const Pin& pin : log.pins()) source += slides({work, pin.view, pin.step});
    return source;
  }
  const StepId step = log.steps()[part - 1];
  if (options.algebra && !show_algebra(work.history, step, log.names_at(step)).empty())
    source += slides(at(algebra_page, step));
  Situation pivot = at(steps_page, step);
  pivot.showing.sides = options.dual ? Sides::automatic : Sides::primal;
  pivot.plan = [next = log.move_after(part - 1)] { return next; };
  source += slides(pivot);
  Document remarks = log.remarks(part - 1);
  remarks.insert(remarks.begin(), Heading{step_title(pivot)});
  return source + writer.part(remarks);
}

}  // namespace pivotlab
