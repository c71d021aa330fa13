#include "core/grading/check.hpp"

#include <nlohmann/json.hpp>

#include "core/homework/generate.hpp"
#include "core/homework/terms.hpp"
#include "core/storage/open.hpp"
#include "core/storage/practice_json.hpp"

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
    if (id != History::root && changes_problem(history[id].move.value()) &&
        history[history[id].parent.value()].status != Status::unfinished)
      return *history[id].parent;
  }
  return last;
}

/// By the file's name, or else by its seed, or else by its problem. Work that matches none is held to the
/// first, and so fails.
std::size_t issued_for(const std::string& file, const Worksheet& work, const std::vector<Issued>& issued) {
  const std::string name = file.substr(file.find_last_of("/\\") + 1);
  auto at = position_if(issued, [&](const Issued& one) { return one.file == name; });
  if (!at && work.recipe) {
    at = position_if(issued, [&](const Issued& one) { return one.worksheet.recipe == work.recipe; });
  }
  if (!at && work.recipe) {
    at = position_if(issued, [&](const Issued& one) {
      return one.worksheet.recipe && one.worksheet.recipe->seed == work.recipe->seed;
    });
  }
  if (!at)
    at = position_if(
        issued, [&](const Issued& one) { return is_same_problem(work.problem(), one.worksheet.problem()); });
  return at.value_or(0);
}

/// Of the rule's pivots, the verdict and the ranges: the share that is no longer needed at a step.
Rational share_done(const Worksheet& work, const Progress& progress, StepId reached) {
  constexpr std::size_t longest_run = 1000;
  Worksheet trial = work;
  const auto pivots_from = [&](StepId from) {
    trial.current = from;
    trial.run(trial.history[from].pivots + longest_run);
    return trial.history[trial.current].pivots - trial.history[from].pivots;
  };
  const std::size_t all = pivots_from(History::root);
  const bool asks_ranges = work.practice && work.practice->assignment.asks_ranges &&
                           trial.history[trial.current].status == Status::optimal;
  const std::size_t ranges = asks_ranges ? range_questions(work.problem()).size() : 0;
  const std::size_t answered = asks_ranges ? progress.questions.back().replies.size() : 0;
  const std::size_t done = all - std::min(all, pivots_from(reached)) +
                           (progress.declared_at && ranges > answered ? 1 + answered : 0);
  return {static_cast<std::int64_t>(done), static_cast<std::int64_t>(all + 1 + ranges)};
}

void replay(const Worksheet& work, Check& check) {
  const History& history = work.history;
  const Progress progress(work);
  const bool asks_to_solve = !work.has_questions() || contains(work.practice->assignment.questions, Posed{});
  const StepId last = !asks_to_solve         ? History::root
                      : progress.given_up_at ? *progress.given_up_at
                                             : last_step(work, progress);
  check.mistakes = progress.mistakes;
  const bool must_type = work.practice && work.practice->assignment.is_set_by_lecturer;
  bool has_typed_all = true;
  StepId reached = History::root;  // By right steps, with all their entries.
  const NameCache names(work.settings.notation);
  for (const StepId id : history.path_to(last)) {
    const Step& step = history[id];
    if (!step.parent) continue;
    const bool is_asked =
        must_type && (!progress.declared_at || step.depth <= history[*progress.declared_at].depth);
    has_typed_all = has_typed_all && (!is_asked || progress.untyped(work, id).empty());
    if (auto mistake =
            judge_step(work, *step.parent, step.move.value(), names.of(history[*step.parent].form))) {
      check.mistakes.emplace(check.steps_are_right ? check.mistakes.begin() : check.mistakes.end(), history,
                             Answer{*step.parent, *step.move}, std::move(*mistake));
      check.steps_are_right = false;
    }
    if (check.steps_are_right && has_typed_all) reached = id;
  }
  check.last = last;
  check.status = history[last].status;
  check.is_finished = (check.status != Status::unfinished || !asks_to_solve) &&
                      (!work.practice || (progress.is_finished() && !progress.has_skipped())) &&
                      has_typed_all;
  check.pivots = history[last].pivots;
  check.hints = progress.hints;
  check.deepest_hint = progress.deepest_hint;
  check.undos = progress.undos;
  if (check.is_assigned == false) return;
  const Scheme& scheme = check.terms.scheme;
  if (work.has_questions()) {
    const bool is_solved = !asks_to_solve || (progress.declared_at && check.steps_are_right && has_typed_all);
    check.points =
        points_for_questions(work, progress, scheme,
                             is_solved ? std::nullopt : std::optional(share_done(work, progress, reached)));
    return;
  }
  check.points = check.passes() ? points_if_finished(scheme, check.mistakes.size(), check.hints)
                                : scheme.least * share_done(work, progress, reached);
}

}  // namespace

std::string Check::result() const {
  if (!error.empty()) return "damaged";
  if (is_assigned == false) return "other-problem";
  if (!steps_are_right) return "wrong";
  return !is_finished ? "unfinished" : mistakes.empty() ? "correct" : "corrected";
}

Check check_worksheet(HandIn hand_in, const std::vector<Issued>& issued,
                      const std::optional<Scheme>& scheme) {
  Check check;
  check.hand_in = std::move(hand_in);
  check.error = check.hand_in.error;
  if (!issued.empty() && issued[0].worksheet.practice) check.terms = issued[0].worksheet.practice->assignment;
  check.terms.scheme = scheme.value_or(check.terms.scheme);
  if (!check.error.empty()) return check;
  Opened opened = open_bytes(check.hand_in.bytes, std::nullopt);
  if (!opened.worksheet) {
    check.error = opened.is_worksheet || opened.text.empty() ? opened.diagnostics.back().message
                                                             : "this is not a worksheet";
    return check;
  }
  Worksheet& work = *opened.worksheet;
  if (!issued.empty()) check.issued = issued_for(check.hand_in.file, work, issued);
  const Worksheet* assigned = check.issued ? &issued[*check.issued].worksheet : nullptr;
  const auto questions = [](const Worksheet& of) {
    return of.practice ? of.practice->assignment.questions : std::vector<Posed>();
  };
  // Answers can be judged only by the questions that they were given to.
  const bool has_other_questions =
      assigned != nullptr && assigned->practice &&
      (questions(work) != questions(*assigned) ||
       (work.has_questions() && !is_same_problem(work.problem(), assigned->problem())));
  if (assigned != nullptr && assigned->practice && !has_other_questions) {
    work.practice = Practice{assigned->practice->assignment,
                             work.practice ? work.practice->answers : std::vector<Answer>()};
    work.settings.strategy = assigned->settings.strategy;
  }
  if (work.practice) check.terms = work.practice->assignment;
  check.terms.scheme = scheme.value_or(check.terms.scheme);
  check.warning = work.warning;
  check.cover = work.cover;
  check.recipe = work.recipe;
  try {
    check.is_assigned = has_other_questions ? false : is_assigned(work, assigned);
    replay(work, check);
  } catch (const std::exception& error) {
    check.error = error.what();
    return check;
  }
  if (work.has_answers() && check.mistakes.size() > 1) {
    Json file;
    write_homework(work, file);
    check.answers = compact(file["answers"]);
  }
  return check;
}

}  // namespace pivotlab
