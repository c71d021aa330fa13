#include "core/document/problem_grid.hpp"
#include "core/document/step_grids.hpp"
#include "core/pages/answering.hpp"
#include "core/pages/parts.hpp"
#include "core/questions/kinds.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

Grid problem_card(const Problem& problem, const Text& caption) {
  const auto lines = mapped(problem_in_lines(problem), [](const Block& line) {
    return std::vector<Cell>{std::get<Paragraph>(line).text};
  });
  return captioned(Grid::of({{Align::left}}, lines), caption);
}

/// What the part shows. Its first grid has the problem beside it, and what has been typed as it is
/// understood.
Document with_cards(const Situation& at, const Part& part) {
  Document document = part.shown;
  Display cards;
  if (part.shows_problem && !part.plane)
    cards.pieces.emplace_back(problem_card(at.work.problem(), say<sentence::problem_caption>()));
  const std::string typed = at.draft(field_name(part, 0));
  Document remarks;
  try {
    if (part.fields.empty() && !trimmed(typed).empty())
      cards.pieces.emplace_back(problem_card(read_answer_problem(typed), say<sentence::understood_as>()));
  } catch (const InputError& error) {
    remarks.push_back(Paragraph{say<sentence::not_read_yet>(words(error.what())), Mark::muted});
  }
  if (const auto first = position_if(document, is<Display, Block>);
      first && (part.shows_problem || part.fields.empty())) {
    auto& pieces = std::get<Display>(document[*first]).pieces;
    if (Text& caption = std::get<Grid>(pieces.front()).caption; caption.empty())
      caption = say<sentence::step_caption>();
    append(pieces, std::move(cards.pieces));
  } else if (!cards.pieces.empty()) {
    document.emplace_back(std::move(cards));
  }
  append(document, std::move(remarks));
  return document;
}

void add_clickable(const Situation& at, const Progress& progress, const Part& part, Page& page) {
  const std::string name = field_name(part, 0);
  if (part.plane) {
    const auto on_click = [name, typed = at.draft(name), click = part.plane->click](const Vector& point,
                                                                                    const Vector& reach) {
      return Effects{action::SetDraft{name, click(typed, point, reach)}};
    };
    page.exhibits = {RegionPicture{part.plane->scene(at.draft(name)), part.plane->box,
                                   read_camera(at.draft("camera")), on_click},
                     lone_grid("problem", problem_card(at.work.problem(), say<sentence::problem_caption>()))};
  } else if (part.pivots_in) {
    const Names names = progress.setting(at.work, progress.current).names_of(*part.pivots_in);
    const Dictionary& d = part.pivots_in->dictionary;
    Emphasis chosen;
    chosen.trouble = false;
    if (const auto entering = names.find(at.draft(name)); entering && d.column_of(*entering))
      chosen.entering = entering;
    if (const auto leaving = names.find(at.draft(field_name(part, 1))); leaving && d.row_of(*leaving))
      chosen.leaving = leaving;
    page.exhibits = {
        Grids{{{"primal", primal_grid(*part.pivots_in, names, chosen), Side::primal}}, false, true}};
  }
  if (!page.exhibits.empty()) page.lead = Page::Lead::exhibits;
}

}  // namespace

std::string field_name(const Part& part, std::size_t field) {
  return part.fields.size() < 2 ? "answer" : field == 0 ? "first" : "second";
}

void add_field(const Situation& at, Page& page, const std::string& name, const Text& label, TextField field) {
  if (page.first_field.empty()) page.first_field = name;
  field.text = at.draft(name);
  field.keeps = TextField::Keeps::draft;
  page.controls.push_back({Zone::answer, name, label, std::move(field)});
}

void add_part(const Situation& at, const Progress& progress, const Part& part, Page& page) {
  const Text label = words(kind_of(progress.questions[progress.current].posed.kind).label);
  page.title =
      at.work.has_questions() && progress.questions.size() > 1
          ? say<sentence::question_of>(count(progress.current + 1), count(progress.questions.size()), label)
          : label;
  add_clickable(at, progress, part, page);
  page.document = with_cards(at, part);
  page.prompt = {Paragraph{part.prompt}};
  const auto texts = mapped(up_to(std::max<std::size_t>(part.fields.size(), 1)), [&](std::size_t k) {
    return std::string(trimmed(at.draft(field_name(part, k))));
  });
  const auto blank = position_of(texts, "");
  const Effects give{blank ? PageAction(action::Refuse{
                                 texts.size() > 1 ? say<sentence::field_is_empty>(part.fields[*blank].label)
                                                  : say<sentence::answer_is_empty>()})
                           : action::GiveLine{joined(texts, "; ")}};
  if (part.fields.empty())
    add_field(at, page, field_name(part, 0), {},
              {"", {}, 60, std::string(sentence::write_problem), {}, false, 5});
  for (const auto k : up_to(part.fields.size())) {
    const Part::Field& field = part.fields[k];
    add_field(at, page, field_name(part, k), field.label,
              {"",
               {},
               field.letters,
               field.example,
               k + 1 == part.fields.size() ? give : Effects(),
               false,
               1,
               field.holds_numbers});
  }
  // A field that has the keyboard would not show what a click puts into it.
  if (!page.exhibits.empty()) page.first_field.clear();
  page.controls.push_back(
      button_control(Zone::answer, sentence::check, {give, true, {}, Button::Look::main}));
  for (const auto& [word, meaning] : part.words)
    page.controls.push_back({Zone::answer, word, words(meaning), Button{{action::GiveLine{word}}}});
}

}  // namespace pivotlab
