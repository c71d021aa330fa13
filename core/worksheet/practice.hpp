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

enum class Level { easy, standard, hard };
template <>
struct Spelling<Level> {
  static constexpr std::array words = {"easy", "standard", "hard"};
};

enum class Ask {
  solve,
  standard_form,
  dual,
  slackness,
  prices,
  ranges,
  reoptimise,
  matrix,
  recover,
  graphical,
  model,
  branch,
  cut
};
template <>
struct Spelling<Ask> {
  static constexpr std::array words = {"solve",  "standard-form", "dual",   "slackness", "prices",
                                       "ranges", "reoptimise",    "matrix", "recover",   "graphical",
                                       "model",  "branch",        "cut"};
};

/// A question as it was set.
struct Posed {
  Ask kind = Ask::solve;
  std::string given{};  ///< What was chosen for it, as text: a point, a change, a story.
  friend bool operator==(const Posed&, const Posed&) = default;
};

/// `mixed` has either sense, rows of both directions and a free variable; `general` has an equality too.
enum class Shape { plain, mixed, general, story, integer };
template <>
struct Spelling<Shape> {
  static constexpr std::array words = {"plain", "mixed", "general", "story", "integer"};
};

/// All that a generated problem depends on.
struct Recipe {
  std::size_t rows = 3;
  std::size_t columns = 2;
  ExerciseKind kind = ExerciseKind::optimal;
  std::string seed;
  std::optional<std::size_t> steps{};
  std::optional<Level> level{};
  std::string variant{};
  /// With a level, its pivots and fractions are those of this rule and this start.
  Rule rule = Rule::largest;
  Start start = Start::x0;
  Shape shape = Shape::plain;

  /// Whether a program that knows no levels and variants would make another problem of it.
  bool is_extended() const { return level || !variant.empty() || shape != Shape::plain; }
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

/// How work becomes points.
struct Scheme {
  Rational full = 10;
  Rational per_mistake = 1;
  Rational per_hint{1, 2};
  Rational least = 5;  ///< For finished work. Unfinished work gets the share of it that is done.

  /// In the same proportions.
  Scheme out_of(const Rational& points) const {
    const Rational factor = full.is_zero() ? 0 : points / full;
    return {points, per_mistake * factor, per_hint * factor, least * factor};
  }
  friend bool operator==(const Scheme&, const Scheme&) = default;
};

/// The terms of an exercise.
struct Assignment {
  bool is_set_by_lecturer = false;  ///< Then the learner cannot change them, or leave Practise mode early.
  bool fixes_rule = false;          ///< The worksheet's rule must be followed.
  bool types_dictionaries = false;
  bool asks_ranges = false;
  std::size_t hints = hint_levels;  ///< How many of the levels may be asked for.
  bool fixes_method = false;
  bool fixes_start = false;
  Scheme scheme{};
  /// In their order. With none, the problem is to be solved, and then `asks_ranges` counts.
  std::vector<Posed> questions{};
  Style style = Style::indexed;  ///< The names and signs of those questions, whatever is on display.

  bool fixes_strategy() const { return fixes_rule || fixes_method || fixes_start; }
  friend bool operator==(const Assignment&, const Assignment&) = default;
};

/// The verdict, with the value and the point as they were typed.
struct Declaration {
  Status status = Status::optimal;
  std::string value;
  std::string point;
  friend bool operator==(const Declaration&, const Declaration&) = default;
};

/// A number of the step's dictionary, typed in the signs of this layout and style.
struct TypedEntry {
  Place place;
  std::string text;
  Layout layout = Layout::dictionary;
  Style style = Style::indexed;
  friend bool operator==(const TypedEntry&, const TypedEntry&) = default;
};

struct RangeAnswer {
  std::size_t question = 0;
  std::string low;
  std::string high;
  friend bool operator==(const RangeAnswer&, const RangeAnswer&) = default;
};

/// What was typed for the part of a question that was being asked.
struct Reply {
  std::size_t question = 0;
  std::string text;
  friend bool operator==(const Reply&, const Reply&) = default;
};

struct HintTaken {
  friend bool operator==(HintTaken, HintTaken) = default;
};
struct Undone {
  friend bool operator==(Undone, Undone) = default;
};

struct Answer {
  StepId at;
  std::variant<Move, Declaration, TypedEntry, RangeAnswer, HintTaken, Undone, Reply> what;
  friend bool operator==(const Answer&, const Answer&) = default;
};

struct Practice {
  Assignment assignment;
  std::vector<Answer> answers;
};

}  // namespace pivotlab
