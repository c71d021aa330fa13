#pragma once

#include "core/questions/exercise.hpp"

namespace pivotlab {

/// What was given out: an assignment with its terms, or only a problem.
struct Issued {
  std::string file;  ///< Without its folder.
  Worksheet worksheet;
};

/// A file that was handed in.
struct HandIn {
  std::string file;  ///< Its path, which goes on through any archives.
  std::string bytes;
  std::string error{};  ///< Why there are no bytes.
};

/// What a replay shows of one worksheet.
struct Check {
  HandIn hand_in;
  std::string warning;  ///< Of the worksheet, if its problem is not quite the one that the student saw.
  std::string error;    ///< Why it could not be read; then nothing else is known.
  Cover cover;
  std::optional<Recipe> recipe;
  std::optional<std::size_t> issued;  ///< Which of the issued files it was held to.
  std::optional<bool> is_assigned;    ///< Unknown without a problem or a recipe to compare with.
  bool steps_are_right = true;        ///< Of the steps that stand. Mistakes that were put right do not count.
  bool is_finished = false;
  Status status = Status::unfinished;
  /// The first is the first wrong step that stands, if one does.
  std::vector<MadeMistake> mistakes;
  StepId last;
  std::size_t pivots = 0;
  std::size_t hints = 0;
  std::size_t deepest_hint = 0;
  std::size_t undos = 0;
  Assignment terms;
  Rational points;
  std::string answers;  ///< As the file has them, if they hold mistakes enough to be unlike other people's.

  std::string seed() const { return recipe ? recipe->seed : ""; }
  /// "correct", "corrected", "wrong", "unfinished", "other-problem" or "damaged".
  std::string result() const;
  bool passes() const { return result().starts_with("correct"); }
};

/// The terms of what was issued, if it has any, take the place of those that the file claims, and `scheme`
/// takes the place of both.
Check check_worksheet(HandIn hand_in, const std::vector<Issued>& issued,
                      const std::optional<Scheme>& scheme = {});

}  // namespace pivotlab
