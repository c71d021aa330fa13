#pragma once

#include "core/homework/exercise.hpp"
#include "core/log/log.hpp"

namespace pivotlab {

/// What a replay shows of one worksheet.
struct Check {
  struct WrongStep {
    std::size_t step = 0;  ///< The one that the mistake would have led to.
    Mistake mistake;
  };

  std::string file;
  std::string warning;  ///< Of the worksheet, if its problem is not quite the one that the student saw.
  std::string error;    ///< Why it could not be read; then nothing else is known.
  Cover cover;
  std::string seed;
  std::optional<bool> is_assigned;  ///< Unknown without a problem or a recipe to compare with.
  bool steps_are_right = true;      ///< Of the steps that stand. Mistakes that were put right do not count.
  bool is_finished = false;
  Status status = Status::unfinished;
  std::optional<WrongStep> first_wrong;
  std::size_t pivots = 0;
  std::size_t mistakes = 0;
  std::size_t hints = 0;
  std::size_t undos = 0;

  /// "correct", "corrected", "wrong", "unfinished", "other-problem" or "damaged".
  std::string result() const;
  bool passes() const { return result().starts_with("correct"); }
};

/// The terms of `assigned`, if it has any, take the place of those that the file claims.
Check check_worksheet(std::string file, std::string_view bytes, const Worksheet* assigned);

/// A table of the checks, with a line for each.
Report check_report(const std::vector<Check>& checks, bool as_one_table);

}  // namespace pivotlab
