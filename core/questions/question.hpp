#pragma once

#include <functional>

#include "core/document/sentence.hpp"
#include "core/geometry/picture.hpp"
#include "core/homework/diagnosis.hpp"
#include "core/worksheet/worksheet.hpp"

// A kind of question is one file, which the window, the terminal, the marker and the key all call.

namespace pivotlab {

struct Progress;

/// What a question is about.
struct Setting {
  const Worksheet& work;
  const Progress& progress;
  std::string given;
  /// The right answers to its earlier parts, as they were typed.
  std::vector<std::string> replies;

  const Problem& problem() const { return work.problem(); }
  /// In the notation that the questions were set in.
  Names names_of(const State& state) const;
  State first() const;
  /// The end of the default rule's run, and so the same for everyone. Throws InputError if it is no optimum.
  State optimum() const;
};

/// One thing to be answered. Every answer is a line of text, however it is put together in the window.
struct Part {
  struct Field {
    Text label;
    std::string example;
    float letters = 22;
    bool holds_numbers = false;
  };
  /// An answer that needs no typing.
  struct Word {
    Word(std::string own_line, std::string_view own_label) : line(std::move(own_line)), label(own_label) {}

    std::string line;
    std::string label;
  };
  /// A picture in which a click changes what is typed.
  struct Plane {
    std::function<Scene(const std::string& typed)> scene;
    ViewBox box;
    /// `reach` is how far, along each axis, a click may miss.
    std::function<std::string(const std::string& typed, const Vector& at, const Vector& reach)> click;
  };

  std::size_t number = 0;  ///< Within its question. A run of pivots is one part.
  bool shows_problem = true;
  Document shown{};
  Text prompt{};
  std::array<Text, hint_levels> hints{};  ///< The question to ask, where to look, the answer.
  /// Throws InputError on a text that cannot be read.
  std::function<Judgement(const std::string&)> judge{};
  std::string right{};  ///< One right answer. No judge compares with it.
  Document working{};   ///< How that is found.

  std::vector<Field> fields{};  ///< Their texts are joined by semicolons. With none, the answer is a problem.
  std::vector<Word> words{};
  std::optional<State> pivots_in{};  ///< A click in it fills the two fields.
  std::optional<Plane> plane{};
  Text typed_prompt{};  ///< For a terminal, where `prompt` asks for a click.
  /// Where answers are recorded as something other than a `Reply`.
  std::function<decltype(Answer::what)(const std::string&)> read{};
};

struct QuestionKind {
  Sentence label;
  /// What is to be given: the lecturer's choice, or else one that suits the problem. Throws InputError if the
  /// question cannot be asked so.
  std::string (*pose)(const Setting& at) = nullptr;
  /// The whole question, as it stands on paper below the problem.
  Document (*statement)(const Setting& at) = nullptr;
  /// Nothing once all are answered.
  std::optional<Part> (*next_part)(const Setting& at) = nullptr;
  bool hides_problem = false;
};

const QuestionKind& kind_of(Ask ask);

/// Gives up a part: it earns nothing, and the later parts go on from its right answer.
inline constexpr std::string_view skip_word = "skip";

}  // namespace pivotlab
