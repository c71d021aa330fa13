#pragma once

#include <optional>
#include <string>
#include "core/worksheet/worksheet.hpp"

namespace pivotlab {

/// In characters, by SCORM 1.2.
inline constexpr std::size_t most_suspend_data = 4096;

/// What a course system is told of one student's work.
struct CourseReport {
  std::string score;  ///< From 0 to 100.
  bool is_finished = false;
  std::string suspend_data;
  bool is_cut_off = false;  ///< The suspend data ends before the last answer.

  friend bool operator==(const CourseReport&, const CourseReport&) = default;
};

/// Follows the work on an assignment, and marks it as `check` would.
///
/// The suspend data is a link to the worksheet. Once that no longer fits, it is +SCORE and the last link that
/// did.
class CourseRecord {
 public:
  /// `room` is the most characters of suspend data.
  CourseRecord(Worksheet issued, std::string_view suspend_data, std::size_t room);

  /// The furthest that is known.
  const Worksheet& work() const { return work_; }
  /// Work that was suspended, and belongs to another problem or to other terms.
  const std::optional<Worksheet>& other_work() const { return other_work_; }
  bool was_damaged() const { return was_damaged_; }
  /// Whether there were more answers than `work` has.
  bool lacks_answers() const { return earlier_score_.has_value(); }

  bool is_in_other_name(const Worksheet& work) const;
  bool is_continued_by(const Worksheet& work) const {
    return has_all_answers(work) && !is_in_other_name(work);
  }
  /// Takes a worksheet that continues it.
  CourseReport report(const Worksheet& work);

 private:
  /// Whether it is this assignment, with every answer that is known.
  bool has_all_answers(const Worksheet& work) const;

  Worksheet issued_;
  Worksheet work_;
  std::size_t room_;
  std::string link_;  ///< The last that fitted.
  std::optional<Worksheet> other_work_;
  bool was_damaged_ = false;
  std::optional<Rational> earlier_score_;  ///< Of the answers that did not fit.
};

}  // namespace pivotlab
