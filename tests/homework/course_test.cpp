#include "core/grading/check.hpp"
#include "core/grading/course_record.hpp"
#include "core/homework/generate.hpp"
#include "core/questions/exercise.hpp"
#include "core/storage/course_exercise.hpp"
#include "core/storage/file.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

Series course_series() {
  Series series{
      {3, 3, ExerciseKind::phase1, "", {}, Level::easy, "week 4"}, {}, {true}, {"", "LP", "Week 4"}};
  series.settings.notation.style = Style::vanderbei;
  series.assignment.questions = {{Ask::solve}, {Ask::slackness}};
  return series;
}

void answer_rightly(Worksheet& work) {
  const Progress progress(work);
  REQUIRE_FALSE(answer(work, progress.read(work, progress.part(work).right)));
}

TEST_CASE("a package gives each id the assignment that a class set gives that seed") {
  const Series series = course_series();
  for (const char* id : {"20417", "müller"})
    CHECK(write_worksheet(exercise_for_student(write_course_exercise(series), id, "A")) ==
          write_worksheet(series.exercise_for(id, "A")));
}

TEST_CASE("whatever room there is, the suspend data fits, resumes, and never takes back a score") {
  const Worksheet issued = course_series().exercise_for("1");
  const std::size_t blank = CourseRecord(issued, "", most_suspend_data).report(issued).suspend_data.size();
  for (const std::size_t room : {std::size_t{20}, blank + 10, blank + 90, most_suspend_data}) {
    INFO(room);
    Worksheet work = issued;
    CourseRecord record(issued, "", room);
    CourseReport report = record.report(work);
    while (!report.is_finished) {
      answer_rightly(work);
      report = record.report(work);
      CHECK(report.suspend_data.size() <= room);
      CourseRecord resumed(issued, report.suspend_data, room);
      CHECK(resumed.lacks_answers() == report.is_cut_off);
      CHECK(keeps_answers(work, resumed.work()) == !report.is_cut_off);
      CHECK(resumed.is_continued_by(work));
      CHECK(resumed.report(resumed.work()).score == report.score);
    }
    CHECK(report.score == "100");
    CHECK(report.is_cut_off == (room < most_suspend_data));
  }
}

TEST_CASE("a classmate's file does not continue the work, but a record under a former name does") {
  Worksheet theirs = course_series().exercise_for("1", "Ada");
  CourseRecord record(theirs, "", most_suspend_data);
  answer_rightly(theirs);
  const Worksheet issued = course_series().exercise_for("1", "Bob");
  CHECK_FALSE(CourseRecord(issued, "", most_suspend_data).is_continued_by(theirs));
  const CourseRecord renamed(issued, record.report(theirs).suspend_data, most_suspend_data);
  CHECK(renamed.work().has_answers());
  CHECK(renamed.is_continued_by(renamed.work()));
}

TEST_CASE("suspended work on another exercise, or damaged, earns nothing and is not passed over in silence") {
  Worksheet other = course_series().exercise_for("2");
  CourseRecord theirs(other, "", most_suspend_data);
  answer_rightly(other);
  const std::string data = theirs.report(other).suspend_data;
  const Worksheet issued = course_series().exercise_for("1");
  const CourseRecord record(issued, data, most_suspend_data);
  CHECK(keeps_answers(other, record.other_work().value()));
  CHECK_FALSE(record.work().has_answers());
  CHECK_FALSE(record.is_continued_by(other));
  for (const std::string& damaged : {data.substr(0, 80), std::string("bookmark 3")})
    CHECK(CourseRecord(issued, damaged, most_suspend_data).was_damaged());
}

}  // namespace

}  // namespace pivotlab::test
