#include <utility>
#include "app/gui/shell/shell.hpp"
#include "app/platform/course_package.hpp"
#include "app/platform/files.hpp"
#include "core/questions/exercise.hpp"
#include "core/storage/file.hpp"

namespace pivotlab::gui {
namespace {

/// The desk that has come furthest with the course's assignment.
std::optional<std::size_t> course_desk(const AppState& state, const CourseRecord& course) {
  std::optional<std::size_t> best;
  for (const auto k : up_to(state.desks.size())) {
    const Worksheet& work = state.desks[k].work;
    if (course.is_continued_by(work) &&
        (!best ||
         work.practice.value().answers.size() > state.desks[*best].work.practice.value().answers.size()))
      best = k;
  }
  return best;
}

}  // namespace

void Shell::export_package(const request::ExportPackage& package) {
  guarded(s::nothing_exported, [&] {
    Worksheet source = state_.desk().work;
    source.cover.name.clear();
    const CourseExercise exercise = match(
        package.what, [&](const Assignment& terms) -> CourseExercise { return for_practice(source, terms); },
        [](const Series& series) -> CourseExercise { return series; });
    const auto warning = try_course_exercise(exercise);
    host::with_site([this, exercise, warning](const std::function<std::string()>& site) {
      guarded(s::nothing_exported, [&] {
        Export zip = Export::of(course_package(exercise, site()));
        if (warning) zip.warnings = [text = *warning] { return std::vector{text}; };
        ask_to_export(s::export_for_a_course_label, ".zip", [zip](const Worksheet& /*open*/) { return zip; });
      });
    });
  });
}

void Shell::join_course(const Launch& launch) {
  const CourseRecord record(exercise_for_student(launch.exercise, launch.student_id, launch.student_name),
                            launch.suspend_data, launch.room);
  const auto open_work = [&](const Worksheet& work) { act(action::OpenBytes{"", write_worksheet(work)}); };
  if (const auto& other = record.other_work();
      other && !any_of(state_.desks, [&](const Desk& desk) { return keeps_answers(*other, desk.work); }))
    open_work(*other);
  const auto kept = course_desk(state_, record);
  kept ? act(action::SwitchDesk{*kept}) : open_work(record.work());
  const bool has_more = kept && !keeps_answers(state_.desk().work, record.work());
  const Sentence news = !launch.has_course_system
                            ? (record.work().recipe ? s::no_course_system_for_seed : s::no_course_system)
                        : record.was_damaged() && !has_more   ? s::course_record_damaged
                        : record.lacks_answers() && !has_more ? s::course_lacks_answers
                        : record.other_work()                 ? s::course_exercise_changed
                                                              : "";
  if (!news.empty()) act(action::Say{{std::string(news), true}});
  if (launch.has_course_system) course_ = record;
}

// Work elsewhere is warned of when it is turned to, and again when it is finished.
void Shell::point_to_marked_desk(std::optional<std::size_t> marked) {
  for (const auto k : up_to(state_.desks.size())) state_.desks[k].is_marked = k == marked;
  const Desk& open = state_.desk();
  const bool is_astray = !open.is_marked && open.work.practice;
  const auto astray =
      is_astray ? std::optional(std::pair(state_.active, open.exercise_is_finished)) : std::nullopt;
  if (std::exchange(warned_of_, astray) == astray || !astray) return;
  const Sentence where = marked ? s::course_marks_tab : s::course_marks_no_tab;
  update(state_, action::Say{{course_.value().is_in_other_name(open.work) ? tell<s::course_other_name>(where)
                                                                          : tell<s::course_lacks_this>(where),
                              true}});
}

void Shell::report_to_course() {
  const auto desk = course_desk(state_, course_.value());
  point_to_marked_desk(desk);
  if (!desk) return;
  const CourseReport report = course_.value().report(state_.desks[*desk].work);
  if (report == reported_) return;
  const auto say = [&](Message message) { update(state_, action::Say{std::move(message)}); };
  const bool is_taken = host::tell_course_system(report);
  course_has_all_ = is_taken && !report.is_cut_off;
  if (!is_taken) {
    reported_.reset();
    if (!std::exchange(course_has_refused_, true)) say({tell<s::course_refused>(), true, true});
    return;
  }
  if (std::exchange(course_has_refused_, false)) say({});
  const CourseReport before = std::exchange(reported_, report).value_or(CourseReport());
  if (report.is_cut_off && !before.is_cut_off && !course_.value().lacks_answers()) {
    say({std::string(is_autosaved() ? s::course_is_full : s::course_is_full_and_unstored), true, true});
  } else if (report.is_finished && !before.is_finished) {
    say({tell<s::course_took_mark>(report.score), false, true});
  }
}

}  // namespace pivotlab::gui
