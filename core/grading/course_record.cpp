#include "core/grading/course_record.hpp"

#include "core/grading/check.hpp"
#include "core/homework/terms.hpp"
#include "core/questions/exercise.hpp"
#include "core/storage/file.hpp"
#include "core/storage/link.hpp"
#include "core/storage/open.hpp"

namespace pivotlab {
namespace {

constexpr std::string_view longest_score = "+99.99";

}  // namespace

CourseRecord::CourseRecord(Worksheet issued, std::string_view suspend_data, std::size_t room)
    : issued_(std::move(issued)), work_(issued_), room_(room) {
  if (suspend_data.empty()) return;
  const std::size_t start = std::min(suspend_data.find('#'), suspend_data.size());
  const std::string_view link = suspend_data.substr(start);
  auto suspended = link.empty() ? issued_ : open_bytes(link, std::nullopt).worksheet;
  was_damaged_ = !suspended || (start > 0 && !suspend_data.starts_with('+'));
  if (was_damaged_) return;
  if (!has_all_answers(suspended.value())) {
    if (suspended.value().has_answers()) other_work_ = std::move(suspended);
    return;
  }
  work_ = std::move(suspended.value());
  work_.cover.name = issued_.cover.name;
  link_ = link;
  if (start > 0) earlier_score_ = Rational::parse(suspend_data.substr(1, start - 1));
}

bool CourseRecord::is_in_other_name(const Worksheet& work) const {
  return !issued_.cover.name.empty() && work.cover.name != issued_.cover.name;
}

bool CourseRecord::has_all_answers(const Worksheet& work) const {
  return work.practice && work.practice->assignment == issued_.practice.value().assignment &&
         work.problem() == issued_.problem() && keeps_answers(work_, work);
}

CourseReport CourseRecord::report(const Worksheet& work) {
  work_ = work;
  const Check check = check_worksheet({"", write_worksheet(work)}, {{"", issued_}});
  const Rational& full = check.terms.scheme.full;
  Rational score = full.is_zero() ? 0 : 100 * check.points / full;
  const bool is_finished = Progress(work).is_finished();
  // Work that begins again from the part that fitted does not take back what was earned.
  if (earlier_score_ && (is_finished || *Rational::parse(points_text(score)) >= *earlier_score_))
    earlier_score_.reset();
  score = earlier_score_.value_or(score);
  const std::string link = link_to(work, "");
  const bool fits = link.size() + longest_score.size() <= room_;
  if (fits) link_ = link;
  const bool is_cut_off = !fits || earlier_score_;
  return {points_text(score), is_finished, (is_cut_off ? "+" + points_text(score) : "") + link_, is_cut_off};
}

}  // namespace pivotlab
