#include "core/grading/check.hpp"

#include <nlohmann/json.hpp>

#include "core/homework/generate.hpp"
#include "core/storage/open.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

/// Titles, the rows' names and the order of the variables make no difference.
bool is_same_problem(const Problem& a, const Problem& b) {
  if (a.sense != b.sense || a.constant != b.constant || a.variables.size() != b.variables.size() ||
      a.constraints.size() != b.constraints.size())
    return false;
  std::vector<std::size_t> in_b;
  for (const auto& variable : a.variables) {
    const auto j = b.find_variable(variable.name);
    if (!j || b.variables[*j] != variable) return false;
    in_b.push_back(*j);
  }
  return all_of(up_to(a.constraints.size()), [&](std::size_t i) {
    const Vector row = dense(b.constraints[i].terms, in_b.size());
    return a.constraints[i].limits() == b.constraints[i].limits() &&
           a.constraints[i].terms == sparse(mapped(in_b, [&](std::size_t j) { return row[j]; }));
  });
}

std::optional<bool> is_assigned(const Worksheet& work, const Worksheet* assigned) {
  if (assigned != nullptr) return is_same_problem(work.problem(), assigned->problem());
  try {
    return work.recipe ? std::optional(is_same_problem(work.problem(), generate(*work.recipe)))
                       : std::nullopt;
  } catch (const ImpossibleExercise&) {
    return false;
  }
}

/// Where the work ends. Someone who has looked back before saving has still done the later steps, and what
/// follows a verdict is exploration.
StepId last_step(const Worksheet& work, const Progress& progress) {
  const History& history = work.history;
  StepId last = progress.declared_at.value_or(work.current);
  while (history[last].status == Status::unfinished && !history[last].children.empty())
    last = history[last].children.back();
  for (const StepId id : history.path_to(last)) {
    if (id != History::root && is<ChangeProblem>(history[id].move.value()) &&
        history[history[id].parent.value()].status != Status::unfinished)
      return *history[id].parent;
  }
  return last;
}

void replay(const Worksheet& work, Check& check) {
  const History& history = work.history;
  const Progress progress(work);
  const StepId last = last_step(work, progress);
  if (!progress.mistakes.empty())
    check.first_wrong = {history[progress.mistakes[0].first].depth + 1, progress.mistakes[0].second};
  check.mistakes = progress.mistakes.size();
  bool has_typed_all = true;
  const NameCache names(work.settings.notation);
  for (const StepId id : history.path_to(last)) {
    const Step& step = history[id];
    if (!step.parent) continue;
    const bool was_reached_by_hand =
        progress.declared_at && step.depth <= history[*progress.declared_at].depth;
    has_typed_all = has_typed_all && (!was_reached_by_hand || progress.untyped(work, id).empty());
    const auto mistake = judge_move(history.state(*step.parent), step.move.value(),
                                    fixed_strategy(work, *step.parent), names.of(history[*step.parent].form));
    if (!mistake) continue;
    if (check.steps_are_right) check.first_wrong = {step.depth, *mistake};
    check.steps_are_right = false;
    ++check.mistakes;
  }
  check.status = history[last].status;
  const bool must_type = work.practice && work.practice->assignment.is_set_by_lecturer;
  check.is_finished = check.status != Status::unfinished && (!work.practice || progress.is_finished()) &&
                      (has_typed_all || !must_type);
  check.pivots = history[last].pivots;
  check.hints = progress.hints;
  check.undos = progress.undos;
}

Json check_json(const Check& check) {
  Json json{{"file", check.file}, {"result", check.result()}};
  if (!check.error.empty()) {
    json["error"] = check.error;
    return json;
  }
  const auto& wrong = check.first_wrong;
  json.update({{"name", check.cover.name},
               {"course", check.cover.course},
               {"exercise", check.cover.exercise},
               {"seed", check.seed},
               {"assigned", check.is_assigned ? Json(*check.is_assigned) : Json()},
               {"finished", check.is_finished},
               {"status", spell(check.status)},
               {"first_wrong_step", wrong ? Json{{"step", wrong->step},
                                                 {"kind", spell(wrong->mistake.slip)},
                                                 {"why", plain_text(wrong->mistake.why)}}
                                          : Json()},
               {"pivots", check.pivots},
               {"mistakes", check.mistakes},
               {"hints", check.hints},
               {"undos", check.undos}});
  if (!check.warning.empty()) json["warning"] = check.warning;
  return json;
}

}  // namespace

std::string Check::result() const {
  if (!error.empty()) return "damaged";
  if (is_assigned == false) return "other-problem";
  if (!steps_are_right) return "wrong";
  return !is_finished ? "unfinished" : mistakes > 0 ? "corrected" : "correct";
}

Check check_worksheet(std::string file, std::string_view bytes, const Worksheet* assigned) {
  Check check;
  check.file = std::move(file);
  Opened opened = open_bytes(bytes, std::nullopt);
  if (!opened.worksheet) {
    check.error = opened.is_worksheet || opened.text.empty() ? opened.diagnostics.back().message
                                                             : "this is not a worksheet";
    return check;
  }
  Worksheet& work = *opened.worksheet;
  if (assigned != nullptr && assigned->practice) {
    work.practice = Practice{assigned->practice->assignment,
                             work.practice ? work.practice->answers : std::vector<Answer>()};
    work.settings.strategy = assigned->settings.strategy;
  }
  check.warning = work.warning;
  check.cover = work.cover;
  check.seed = work.recipe ? work.recipe->seed : "";
  check.is_assigned = is_assigned(work, assigned);
  replay(work, check);
  return check;
}

Report check_report(const std::vector<Check>& checks, bool as_one_table) {
  std::vector<Text> heads;
  for (const char* head : {"file", "name", "seed", "result", "assigned", "finished", "pivots", "mistakes",
                           "hints", "undos", "first wrong step"})
    heads.push_back(words(head));
  if (as_one_table) heads.push_back(words("why"));
  std::vector<std::vector<Cell>> lines{muted_cells(heads)};
  Document remarks;
  Json json = Json::array();
  const auto yes_no = [](std::optional<bool> fact) { return words(!fact ? "" : *fact ? "yes" : "no"); };
  for (const Check& check : checks) {
    json.push_back(check_json(check));
    auto& line = lines.emplace_back(std::vector<Cell>{words(check.file), words(check.cover.name),
                                                      words(check.seed), words(check.result())});
    if (check.error.empty()) {
      append(line, {yes_no(check.is_assigned), yes_no(check.is_finished), count(check.pivots),
                    count(check.mistakes), count(check.hints), count(check.undos),
                    check.first_wrong ? count(check.first_wrong->step) : Text()});
    }
    line.resize(heads.size());
    const Text why = words(check.warning.empty() ? "" : "Warning: " + check.warning + ". ") +
                     (check.first_wrong ? check.first_wrong->mistake.why : words(check.error));
    if (as_one_table) line.back() = why;
    if (!as_one_table && !why.empty()) remarks.push_back(Paragraph{words(check.file + ": ") + why});
  }
  Report report{
      {display(Grid::table(std::vector<GridColumn>(heads.size(), {Align::left}), std::move(lines)))}, {}};
  append(report.document, std::move(remarks));
  report.add("worksheets", json);
  return report;
}

}  // namespace pivotlab
