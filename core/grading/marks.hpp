#pragma once

#include "core/grading/class_list.hpp"

namespace pivotlab {

/// A fact about a hand-in that its lecturer should know. None changes a result.
enum class Flag {
  shared_seed,
  same_answers,
  name_differs,
  other_student,
  owner_unclear,
  resubmitted,
  late,
  other_exercise,
  extra_hints,
  not_in_class
};
template <>
struct Spelling<Flag> {
  static constexpr std::array words = {"shared-seed",   "same-answers", "name-differs", "other-student",
                                       "owner-unclear", "resubmitted",  "late",         "other-exercise",
                                       "extra-hints",   "not-in-class"};
};

struct Skipped {
  std::string file;
  std::string why;
};

/// A class's hand-ins, and whose they are.
struct Marks {
  struct Paper {
    Check check;
    std::size_t student = 0;
    std::vector<std::pair<Flag, std::string>> flags{};  ///< Each with its sentence.

    bool has(Flag flag) const {
      return any_of(flags, [&](const auto& own) { return own.first == flag; });
    }
  };

  struct Line {
    Member student;
    std::vector<std::size_t> papers{};
    /// Of their own files, the one with the most points; the last of several such.
    std::optional<std::size_t> counted{};
    std::vector<std::string> skipped{};  ///< What else they sent.
  };

  Marks(std::vector<Check> checks, std::vector<Skipped> others, const std::vector<Issued>& issued,
        const std::vector<Student>& roster);

  std::vector<Paper> papers;
  std::vector<Line> lines;  ///< One for each student, with the roster's first.
  std::vector<Skipped> skipped;

  const Paper* counted(const Line& line) const { return line.counted ? &papers[*line.counted] : nullptr; }
  /// The flags of all of a student's files.
  std::vector<Flag> flags(const Line& line) const;
};

}  // namespace pivotlab
