#include "core/log/log.hpp"

#include "core/document/problem_grid.hpp"
#include "core/document/shown_step.hpp"
#include "core/document/step_grids.hpp"
#include "core/log/reports.hpp"
#include "core/pages/pages.hpp"
#include "core/pages/printing.hpp"
#include "core/questions/exercise.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/duality_report.hpp"
#include "core/teach/explain_form.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/explain_verdict.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sensitivity_report.hpp"
#include "core/teach/sentences/form.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/teach/sentences/sensitivity.hpp"
#include "core/teach/sentences/steps.hpp"
#include "core/teach/sentences/verdicts.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {

namespace s = sentence;

Log::Log(const Worksheet& worksheet, LogOptions options)
    : worksheet_(worksheet),
      options_(std::move(options)),
      names_(worksheet.settings.notation),
      trail_(worksheet.history, worksheet.settings.strategy.refactorise_every),
      path_(worksheet.history.path_to(worksheet.current)) {
  for (std::size_t depth = worksheet.history[options_.from].depth; depth < path_.size() && options_.steps;
       ++depth) {
    const auto& move = worksheet.history[path_[depth]].move;
    if (!move || !is<Conclude>(*move)) steps_.push_back(path_[depth]);
  }
}

std::optional<Move> Log::move_after(std::size_t k) const {
  const History& history = worksheet_.history;
  if (k + 1 < steps_.size()) return history[steps_[k + 1]].move;
  return steps_[k] == worksheet_.current ? std::nullopt : history[worksheet_.current].move;
}

std::size_t Log::pivots() const {
  return worksheet_.history[worksheet_.current].pivots - worksheet_.history[options_.from].pivots;
}

std::optional<std::size_t> Log::cycle_length() const {
  const History& history = worksheet_.history;
  for (std::size_t depth = history[options_.from].depth; depth < path_.size(); ++depth) {
    const Step& step = history[path_[depth]];
    if (step.closes_cycle) return step.pivots - history[step.repeats.value()].pivots;
  }
  return std::nullopt;
}

bool Log::stopped_cycling() const {
  const Step& last = worksheet_.history[worksheet_.current];
  return last.closes_cycle && last.status == Status::unfinished &&
         worksheet_.settings.on_cycle == OnCycle::stop;
}

bool Log::has_skipped() const {
  return any_of(path_, [&](StepId id) {
    const auto& move = worksheet_.history[id].move;
    return move && is<JumpToBasis>(*move) && std::get<JumpToBasis>(*move).skips_steps;
  });
}

Front Log::front() const {
  const Cover& cover = worksheet_.cover;
  const Problem& problem = worksheet_.history[worksheet_.current].form->problem();
  std::vector<std::string> given{worksheet_.title,
                                 cover.name,
                                 cover.course,
                                 cover.exercise,
                                 problem.objective_name,
                                 worksheet_.settings.notation.objective_letter,
                                 plain_text(options_.appendix.document)};
  append(given, problem.variable_names());
  append(given, problem.row_names());
  for (const auto& note : worksheet_.notes) given.push_back(note.second);
  for (const Pin& pin : pins()) {
    given.push_back(pin.view.page);
    for (const auto& input : pin.view.inputs) given.push_back(input.first + input.second);
  }
  if (worksheet_.practice) given.push_back(plain_text(exercise_summary(worksheet_, Progress(worksheet_))));
  return {worksheet_.title,
          options_.figure || options_.integer || !pins().empty() ||
              any_of(options_.appendix.document, is<Figure, Block>),
          options_.fragment, joined(given, "\n")};
}

Report& Report::operator+=(Report more) {
  append(document, std::move(more.document));
  append(json, std::move(more.json));
  return *this;
}

Document Log::cover() const {
  Document document;
  if (!worksheet_.title.empty()) document.push_back(Heading{words(worksheet_.title), 0});
  const Cover& cover = worksheet_.cover;
  for (const auto& [label, text] :
       {std::pair("Name: ", &cover.name), {"Course: ", &cover.course}, {"Exercise: ", &cover.exercise}}) {
    if (!text->empty()) document.push_back(Paragraph{words(label + *text)});
    if (text == &cover.name && text->empty() && options_.blank)
      document.push_back(Paragraph{words(label + std::string(30, '_'))});
  }
  return document;
}

Document Log::opening() const {
  Document document = cover();
  if (!options_.steps) return document;
  document.push_back(Heading{say<s::problem_heading>()});
  append(document, typeset_problem(worksheet_.problem()));
  if (options_.from != History::root || options_.blank) return document;
  document.push_back(Heading{say<s::standard_form_heading>()});
  append(document, explain_standard_form(names_at(History::root)));
  return document;
}

Document Log::blank_step(std::size_t k) const {
  const State state = worksheet_.history.state(steps_[k]);
  Emphasis empty;
  empty.trouble = empty.arrows = false;
  empty.hides_names = true;
  empty.mask = [](const Place& /*place*/) { return blank_cell(); };
  Document page{Heading{words("Step ") + count(k)}, display(primal_grid(state, names_at(steps_[k]), empty))};
  if (const auto next = move_after(k); next && is<Pivot>(*next))
    page.push_back(Paragraph{say<s::blank_step>()});
  return page;
}

Document Log::step(std::size_t k) const {
  if (options_.blank) return blank_step(k);
  const History& history = worksheet_.history;
  const Step& step = history[steps_[k]];
  const Names names = names_at(steps_[k]);
  Document document{
      Heading{step.parent ? step_heading(step) + words(": ") + step_label(step, names) : step_heading(step)}};
  append_blocks(document, explain_step(history, steps_[k], names, worksheet_.settings.rule_after_cycle()));
  if (options_.algebra) append(document, show_algebra(history, steps_[k], names));
  const State state = history.state(steps_[k]);
  const auto next = move_after(k);
  const Emphasis emphasis = next ? Emphasis::of_move(state, *next) : Emphasis();
  Grid primal = primal_grid(state, names, emphasis);
  if (options_.dual) {
    Grid dual = dual_grid(state, names, emphasis);
    primal.caption = say<s::primal>();
    dual.caption = say<s::dual>();
    document.push_back(Display{{std::move(primal), std::move(dual)}});
  } else {
    document.push_back(display(std::move(primal)));
  }
  append(document, remarks(k));
  return document;
}

Document Log::remarks(std::size_t k) const {
  const State state = worksheet_.history.state(steps_[k]);
  const Names names = names_at(steps_[k]);
  const auto next = move_after(k);
  Document document;
  if (const auto note = worksheet_.notes.find(steps_[k]); note != worksheet_.notes.end())
    document.push_back(Paragraph{say<s::note_label>(words(note->second))});
  if (options_.pairs) append(document, explain_pairs(state, names));
  for (const MatrixView view : all_values<MatrixView>()) {
    const bool is_its_method =
        view == MatrixView::factors && worksheet_.settings.strategy.method == Method::revised;
    if (is_its_method || contains(options_.matrices, view))
      append(document, matrix_form(view, trail_, steps_[k], state, next, names));
  }
  return document;
}

Document Log::result() const {
  const State state = worksheet_.state();
  const Names names = names_at(worksheet_.current);
  Document document{Heading{say<s::result_heading>()}};
  if (options_.blank) return {document.front(), Paragraph{say<s::blank_result>()}};
  append_blocks(document, explain_verdict(state, names));
  const auto cycle = cycle_length();
  if (document.size() == 1)
    document.push_back(
        Paragraph{stopped_cycling() ? say<s::cycling>(count(cycle.value())) : say<s::unfinished>()});
  document.push_back(
      Paragraph{sentences({say<s::pivots_taken>(count(pivots())),
                           cycle && !stopped_cycling() ? say<s::cycle_met>(count(*cycle)) : Text(),
                           has_skipped() ? say<s::steps_were_skipped>() : Text(),
                           worksheet_.history[worksheet_.current].pivots_in_a_row == most_pivots_in_a_row &&
                                   status_of(state) == Status::unfinished
                               ? say<s::at_pivot_limit>(words(with_thousands(most_pivots_in_a_row)))
                               : Text()})});
  return document;
}

Document Log::reports(bool with_figure) const {
  Document document;
  if (options_.blank) return document;
  if (options_.sensitivity) {
    document.push_back(Heading{say<s::sensitivity_heading>()});
    if (worksheet_.problem().has_integers()) document.push_back(Paragraph{say<s::speaks_of_relaxation>()});
    append(document, sensitivity_report(worksheet_.state(), names_at(worksheet_.current)));
  }
  if (with_figure) append(document, geometry_report(scene_of(worksheet_)).document);
  if (worksheet_.practice) {
    document.push_back(Heading{say<s::summary_heading>()});
    append(document, exercise_summary(worksheet_, Progress(worksheet_)));
  }
  append(document, options_.appendix.document);
  return document;
}

std::vector<Pin> Log::pins() const {
  return options_.steps && !options_.blank && options_.from == History::root ? worksheet_.pins
                                                                             : std::vector<Pin>();
}

Document Log::closing() const {
  Document document = result();
  append(document, reports(options_.figure));
  if (options_.integer) append(document, options_.integer->document);
  for (const Pin& pin : pins()) append(document, printed(page_of({worksheet_, pin.view, pin.step})));
  return document;
}

}  // namespace pivotlab
