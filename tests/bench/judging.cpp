// Times the judging of a right and of a wrong answer to each part of each kind of question, at 12 by 12.

#include <chrono>
#include <iostream>

#include "core/homework/generate.hpp"
#include "core/questions/exercise.hpp"
#include "core/support/formatted.hpp"

namespace pivotlab {
namespace {

/// All that follows an answer: the earlier ones are judged again, and then this one. The least of five turns.
double milliseconds(const Worksheet& work, const std::string& text) {
  double least = 1e9;
  for (int turn = 0; turn < 5; ++turn) {
    Worksheet copy = work;

    const auto start = std::chrono::steady_clock::now();
    try {
      answer(copy, Progress(copy).read(copy, text));
    } catch (const InputError&) {
      return 0;
    }
    least = std::min(
        least, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  return least;
}

/// With its last right side, or else its last digit, changed.
std::string spoilt(std::string text) {
  const std::size_t row = text.rfind("= ", text.rfind(';'));
  const std::size_t at =
      row != std::string::npos ? text.find_first_of("0123456789", row) : text.find_last_of("0123456789");
  if (at != std::string::npos) text[at] = text[at] == '1' ? '2' : '1';
  return text;
}

void time_kind(Ask kind) {
  double right = 0;
  double wrong = 0;
  for (const char* seed : {"1", "2", "3"}) {
    Assignment terms;
    terms.questions = {{kind, kind == Ask::model ? "A story." : ""}};
    Recipe recipe{12, kind == Ask::graphical ? 2U : 12U, ExerciseKind::optimal, seed};
    if (kind == Ask::model || kind == Ask::dual || kind == Ask::standard_form) recipe.shape = Shape::general;
    if (kind == Ask::branch || kind == Ask::cut) recipe = recipe_for(kind, seed);
    for (Worksheet work = for_practice(generated_worksheet(recipe, {}), terms);
         !Progress(work).is_finished();) {
      const std::string text = Progress(work).part(work).right;
      right = std::max(right, milliseconds(work, text));
      wrong = std::max(wrong, milliseconds(work, spoilt(text)));
      answer(work, Progress(work).read(work, text));
    }
  }
  std::cout << formatted("{:16}{:8.1f}{:8.1f}\n", spell(kind), right, wrong);
}

}  // namespace
}  // namespace pivotlab

int main() {
  std::cout << "slowest, in ms     right   wrong\n";
  try {
    for (const auto kind : pivotlab::all_values<pivotlab::Ask>()) pivotlab::time_kind(kind);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
