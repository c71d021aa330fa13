#pragma once

#include <variant>

#include "core/document/document.hpp"
#include "core/document/notation.hpp"
#include "core/simplex/history.hpp"

// What a worksheet records of practice. It holds what the learner did, and never whether that was right:
// that is worked out again whenever it is needed.

namespace pivotlab {

enum class ExerciseKind { optimal, degenerate, phase1, infeasible, unbounded, multiple, dual_feasible };
template <>
struct Spelling<ExerciseKind> {
  static constexpr std::array words = {"optimal",   "degenerate", "phase1",       "infeasible",
                                       "unbounded", "multiple",   "dual-feasible"};
};

/// All that a generated problem depends on.
struct Recipe {
  std::size_t rows = 3;
  std::size_t columns = 2;
  ExerciseKind kind = ExerciseKind::optimal;
  std::string seed;
  std::optional<std::size_t> steps{};
  friend bool operator==(const Recipe&, const Recipe&) = default;
};

/// Whose work this is.
struct Cover {
  std::string name;
  std::string course;
  std::string exercise;
  friend bool operator==(const Cover&, const Cover&) = default;
};

inline constexpr std::size_t hint_levels = 3;

/// The terms of an exercise.
struct Assignment {
  bool is_set_by_lecturer = false;  ///< Then the learner cannot change them, or leave Practise mode early.
  bool fixes_rule = false;          ///< The worksheet's method and rule must be followed.
  bool types_dictionaries = false;
  bool asks_ranges = false;
  std::size_t hints = hint_levels;  ///< How many of the levels may be asked for.
  friend bool operator==(const Assignment&, const Assignment&) = default;
};

/// The verdict, with the value and the point as they were typed.
struct Declaration {
  Status status = Status::optimal;
  std::string value;
  std::string point;
};

/// A number of the step's dictionary, typed in the signs of this layout and style.
struct TypedEntry {
  Place place;
  std::string text;
  Layout layout = Layout::dictionary;
  Style style = Style::indexed;
};

struct RangeAnswer {
  std::size_t question = 0;
  std::string low;
  std::string high;
};

struct HintTaken {};
struct Undone {};

struct Answer {
  StepId at;
  std::variant<Move, Declaration, TypedEntry, RangeAnswer, HintTaken, Undone> what;
};

struct Practice {
  Assignment assignment;
  std::vector<Answer> answers;
};

}  // namespace pivotlab
