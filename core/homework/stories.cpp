#include "core/homework/stories.hpp"

#include "core/document/sentence.hpp"
#include "core/formats/text/reader.hpp"
#include "core/support/random.hpp"

namespace pivotlab {
namespace {

/// Each slot stands for a number from a range. They come in the same order in the story and in the ranges.
struct Template {
  Sentence story;
  Sentence model;
  std::vector<std::pair<int, int>> ranges;
};

std::vector<Template> templates() {
  return {
      {"A joinery makes tables and chairs. A table earns {a} and a chair {b}. A table takes {c} hours at the "
       "bench and a chair 2, and the week has {d} bench hours. "
       "There is wood for {e} chairs, and a table uses as much as 4 chairs. At least {f} chairs must be made "
       "for each table. The joinery wants to earn as much as it can.",
       "max {a} tables + {b} chairs\n bench: {c} tables + 2 chairs <= {d}\n wood: 4 tables + chairs <= {e}\n "
       "sets: chairs - {f} tables >= 0",
       {{70, 90}, {10, 16}, {3, 6}, {60, 90}, {36, 56}, {2, 4}}},
      {"A stable mixes oats and barley. A kilogram of oats costs {a} cents, and one of barley {b}. Oats give "
       "{c} units of protein in a kilogram and barley 2. Both give 3 units of energy. "
       "A day's feed needs at least {d} units of protein and {e} of energy, and oats may be at most half of "
       "its weight. The stable wants the cheapest feed, in kilograms of each.",
       "min {a} oats + {b} barley\n protein: {c} oats + 2 barley >= {d}\n energy: 3 oats + 3 barley >= {e}\n "
       "share: oats - barley <= 0",
       {{30, 40}, {20, 28}, {4, 6}, {24, 36}, {21, 27}}},
      {"A fund places exactly {a} million, in bonds, shares and cash. A million returns {b} thousand a year "
       "in bonds, {c} thousand in shares, and 5 thousand in cash. At least {d} million stay in cash. "
       "Shares may come to at most {e} times the bonds and the cash together. The fund wants the greatest "
       "return, in thousands, from the millions in each.",
       "max {b} bonds + {c} shares + 5 cash\n total: bonds + shares + cash = {a}\n reserve: cash >= {d}\n "
       "risk: shares - {e} bonds - {e} cash <= 0",
       {{24, 60}, {20, 35}, {50, 80}, {2, 5}, {2, 3}}},
      {"A dairy has to deliver at least {a} tonnes of milk, by road or by rail. A tonne costs {b} by road "
       "and {c} by rail, and the depot costs {d} whatever is sent. The railway takes at most {e} tonnes. "
       "No more than three quarters of what is sent may go by road. The dairy wants the least total cost, "
       "from the tonnes sent each way.",
       "min {b} road + {c} rail + {d}\n demand: road + rail >= {a}\n wagons: rail <= {e}\n share: road - 3 "
       "rail <= 0",
       {{40, 80}, {5, 8}, {9, 12}, {100, 150}, {25, 35}}}};
}

}  // namespace

Story story_for(const Recipe& recipe) {
  Random random("story " + recipe.variant + "\n" + recipe.seed);
  const Template chosen = random.pick(templates());
  std::vector<std::string> numbers;
  numbers.reserve(chosen.ranges.size());
  for (const auto& range : chosen.ranges)
    numbers.push_back(std::to_string(random.between(range.first, range.second)));
  std::string model(chosen.model);
  for (std::size_t at = model.find('{'); at != std::string::npos; at = model.find('{', at))
    model.replace(at, 3, numbers.at(static_cast<std::size_t>(model[at + 1] - 'a')));
  return {fill_plainly(chosen.story, numbers), read_text(model).problem};
}

}  // namespace pivotlab
