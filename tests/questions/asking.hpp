#pragma once

#include "core/questions/exercise.hpp"
#include "core/questions/kinds.hpp"
#include "core/writers/plain.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {

/// One question on a problem, answered line by line.
struct Asking {
  Asking(const Problem& problem, Ask kind, const std::string& given = "", Style style = Style::indexed)
      : work("", problem) {
    work.settings.notation.style = style;
    Assignment terms;
    terms.questions = {{kind, given}};
    work = for_practice(work, terms);
  }

  Worksheet work;

  Part part() const { return Progress(work).part(work); }
  bool is_finished() const { return Progress(work).is_finished(); }

  /// "right", "unreadable", or the name of the slip. Nothing is recorded.
  std::string judged(const std::string& text) const {
    try {
      const Judgement mistake = part().judge(text);
      return mistake ? spell(mistake->slip) : "right";
    } catch (const InputError& error) {
      return std::string("unreadable: ") + error.what();
    }
  }

  void give(const std::string& text) {
    INFO(text);
    REQUIRE_FALSE(answer(work, Progress(work).read(work, text)));
  }
};

/// Calls `check` on generated problems of every kind that has an optimum, and of both senses.
void for_exercises(Shape shape, std::size_t count, const std::function<void(const Problem&, Random&)>& check,
                   std::size_t most_columns = 3);

template <class Item>
void shuffle(std::vector<Item>& items, Random& random) {
  for (std::size_t k = items.size(); k > 1; --k) std::swap(items[k - 1], items[random.below(k)]);
}

/// The same row, multiplied through.
Constraint times(Constraint row, const Rational& factor);
/// The same problem with its rows scaled and shuffled, and with other names if asked.
Problem dressed(Problem problem, Random& random, bool renames, bool may_turn_rows);

}  // namespace pivotlab::test
