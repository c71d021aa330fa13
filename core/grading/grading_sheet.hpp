#pragma once

#include "core/grading/marks.hpp"

namespace pivotlab {

struct FilledSheet {
  std::string bytes;
  std::vector<std::string> notes;  ///< What was done, and who has no mark and why.
};

struct FillOptions {
  std::optional<std::string> column{};  ///< The head of the marks, where the sheet does not make it plain.
  bool replaces = false;                ///< Whether a mark that is there already gives way.
};

/// The sheet that a course system exported, with the marks in it and every other byte as it was. `roster` was
/// read from `bytes`, and `marks` made with it. Throws InputError, with a place in the decoded text.
FilledSheet fill_sheet(std::string_view bytes, const Roster& roster, const Marks& marks,
                       const FillOptions& options);

}  // namespace pivotlab
