#include <utility>

#include "app/gui/state/handlers.hpp"
#include "core/formats/read.hpp"
#include "core/questions/exercise.hpp"

namespace pivotlab::gui {
namespace {

constexpr std::size_t undo_depth = 200;

/// Reads the text, and leaves its notes or its error on the desk.
std::optional<Reading> read_into(Desk& desk, const std::string& text) {
  try {
    // An edit does not change the format, as long as the text stays valid in it.
    const Format format = desk.work.format;
    Reading reading = read_problem(text, text == desk.work.text   ? FormatHint(format)
                                         : format == Format::text ? FormatHint()
                                                                  : FormatHint({}, {format}));
    desk.diagnostics = reading.notes;
    drop_relaxation_warning(desk.diagnostics);
    return reading;
  } catch (const InputError& error) {
    desk.diagnostics = {error.diagnostic};
    return std::nullopt;
  }
}

Displaced swap_in(Desk& desk, Displaced other) {
  std::swap(desk.work, other.work);
  std::swap(desk.lesson, other.lesson);
  desk.comparison.clear();
  desk.lecture.reset();
  desk.last_child.clear();
  desk.leaps.clear();
  desk.unsaved = true;
  desk.is_typing = false;
  show_step(desk, desk.work.current);
  refresh_diagnostics(desk);
  return other;
}

void keep_for_undo(Desk& desk, Displaced old) {
  if (desk.earlier.size() == undo_depth) desk.earlier.erase(desk.earlier.begin());
  desk.earlier.push_back(std::move(old));
}

void go_on_to(Desk& desk, StepId step) {
  const Worksheet& work = desk.work;
  if (work.problem().has_integers() && !work.practice && step != work.current &&
      work.history[step].parent != work.current)
    desk.leaps.emplace_back(work.current, step);
  show_step(desk, step);
}

}  // namespace

std::optional<StepId> Desk::next_step() const {
  const auto& children = work.history[work.current].children;
  if (const auto last = last_child.find(work.current); last != last_child.end()) return last->second;
  return children.empty() ? std::nullopt : std::optional(children.front());
}

void refresh_diagnostics(Desk& desk) {
  read_into(desk, desk.editor_text());
  follow_exercise(desk);
}

void show_step(Desk& desk, StepId step) {
  const History& history = desk.work.history;
  // Forward must lead back to the step that is being left.
  for (StepId at = desk.work.current; history[at].depth > history[step].depth;
       at = history[at].parent.value()) {
    if (history[history[at].parent.value()].children.size() > 1) desk.last_child[*history[at].parent] = at;
  }
  desk.work.current = step;
  desk.choice = {};
  desk.run.reset();
}

void arrive(Desk& desk, StepId step) {
  go_on_to(desk, step);
  desk.undone.clear();
  desk.unsaved = true;
  desk.is_typing = false;
}

void displace(Desk& desk, Worksheet work) {
  keep_for_undo(desk, swap_in(desk, {std::move(work), ""}));
  desk.undone.clear();
}

void handle(Desk& desk, action::GoTo go) {
  if (go.step.index >= desk.work.history.size()) return;
  show_step(desk, go.step);
  std::erase_if(desk.undone, [](const auto& entry) { return is<StepId>(entry); });
}

void handle(Desk& desk, action::Back /*unused*/) {
  handle(desk, action::GoTo{desk.work.history[desk.work.current].parent.value_or(History::root)});
}

void handle(Desk& desk, action::Forward /*unused*/) {
  handle(desk, action::GoTo{desk.next_step().value_or(desk.work.current)});
}

void handle(Desk& desk, action::Undo /*unused*/) {
  if (const auto removed = std::exchange(desk.removed_pin, std::nullopt)) {
    desk.work.pins.insert(desk.work.pins.begin() + static_cast<std::ptrdiff_t>(removed->first),
                          removed->second);
  } else if (const auto parent = desk.work.history[desk.work.current].parent; parent && !desk.is_typing) {
    desk.undone.emplace_back(desk.work.current);
    const bool has_leapt = !desk.leaps.empty() && desk.leaps.back().second == desk.work.current;
    show_step(desk, has_leapt ? desk.leaps.back().first : *parent);
    if (has_leapt) desk.leaps.pop_back();
  } else if (!desk.earlier.empty()) {
    Displaced old = std::move(desk.earlier.back());
    desk.earlier.pop_back();
    desk.undone.emplace_back(swap_in(desk, std::move(old)));
  }
}

void handle(Desk& desk, action::Redo /*unused*/) {
  if (desk.undone.empty()) return handle(desk, action::Forward{});
  auto entry = std::move(desk.undone.back());
  desk.undone.pop_back();
  match(
      entry, [&](StepId step) { go_on_to(desk, step); },
      [&](Displaced& later) { keep_for_undo(desk, swap_in(desk, std::move(later))); });
}

void handle(Desk& desk, const action::EditText& edit) {
  if (edit.text == desk.editor_text()) return;
  if (!desk.is_typing || !edit.is_keystroke) keep_for_undo(desk, {desk.work, desk.lesson});
  desk.is_typing = true;
  desk.unsaved = true;
  desk.lesson.clear();
  desk.undone.clear();
  const auto reading = read_into(desk, edit.text);
  if (!reading) {
    desk.work.draft = edit.text;
    return;
  }
  // Typing one's way back to the problem brings its pivots back.
  const Worksheet& before = desk.earlier.back().work;
  const auto is_same = [&](const Worksheet& work) {
    Problem retitled = work.problem();
    retitled.title = reading->problem.title;
    return retitled == reading->problem && work.settings.equalities == desk.work.settings.equalities;
  };
  const Settings settings = desk.work.settings;
  if (!is_same(desk.work)) {
    Worksheet fresh(edit.text, *reading, settings);
    fresh.cover = desk.work.cover;
    fresh.views = desk.work.views;
    if (desk.is_practising()) fresh = for_practice(fresh, desk.work.practice->assignment);
    desk.work = is_same(before) ? before : fresh;
    desk.lecture.reset();
    desk.last_child.clear();
    desk.leaps.clear();
    desk.comparison.clear();
    show_step(desk, desk.work.current);
  }
  desk.work.text = edit.text;
  desk.work.title = reading->problem.title;
  desk.work.format = reading->format;
  desk.work.was_misread = reading->was_misread;
  desk.work.settings = settings;
  desk.work.draft.reset();
  follow_exercise(desk);
}

void handle(Desk& desk, const action::SetSettings& set) {
  Settings settings = set.settings;
  Worksheet& work = desk.work;
  // A start with artificial variables gives equalities one too, as long as no work would be displaced.
  const bool wants_artificials = uses_artificials(settings.strategy.start);
  if (wants_artificials != uses_artificials(work.settings.strategy.start) && work.history.size() == 1) {
    settings.equalities = wants_artificials ? Equalities::artificial : Equalities::solve;
  }
  if (settings.equalities != work.settings.equalities) {
    Worksheet fresh = work.afresh(settings);
    fresh.views = work.views;
    if (desk.is_practising()) fresh = for_practice(fresh, work.practice->assignment);
    const std::string lesson = desk.lesson;
    displace(desk, std::move(fresh));
    desk.lesson = lesson;
  }
  work.settings = settings;
  desk.choice.refusal = {};
  desk.unsaved = true;
}

}  // namespace pivotlab::gui
